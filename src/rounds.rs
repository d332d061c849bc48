//! What a round of questions is, for Practice, a worksheet and a lab alike.

use gray_core::quiz::{Question, Quiz};

pub const FIRST_SEED: u64 = 1;
/// A round is longer only if that lets each topic come up.
const QUESTIONS_A_ROUND: usize = 8;

pub fn length(quiz: &Quiz) -> usize {
    QUESTIONS_A_ROUND.max(quiz.topics().len())
}

pub fn questions(quiz: Quiz) -> Vec<Question> {
    let count = length(&quiz);
    quiz.take(count).collect()
}
