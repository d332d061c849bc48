//! Questions about a function of three or four variables. Each task has a file of its own.

mod diagram;
mod draw;
mod glitch;
mod hazard;
mod minimize;
mod primes;
mod problem;
mod term;

pub use diagram::Diagram;
use problem::Problem;

use super::{Mark, UnreadableAnswer};
use crate::Word;

/// The topics that are asked here.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Task {
    GroupTerm,
    Minimize,
    CountPrimes,
    FindHazard,
    PredictGlitch,
}

/// A question on one of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MapQuestion {
    Term(term::GroupTerm),
    Minimize(minimize::Minimize),
    Primes(primes::CountPrimes),
    Hazard(hazard::FindHazard),
    Glitch(glitch::PredictGlitch),
}

/// What each task supplies. The methods are described where [`Question`](super::Question) has them.
pub trait Exercise {
    /// The cell that matters most, and the bit that changes there, if one does.
    fn focus(&self) -> (Word, Option<u32>);
    fn diagram(&self) -> Diagram;
    fn text(&self) -> Vec<String>;
    fn answer_form(&self) -> &'static str;
    fn answer(&self) -> String;
    fn mark(&self, text: &str) -> Result<Mark, UnreadableAnswer>;
    fn working(&self, typed: &str) -> Vec<String>;
}

impl MapQuestion {
    pub fn exercise(&self) -> &dyn Exercise {
        match self {
            Self::Term(question) => question,
            Self::Minimize(question) => question,
            Self::Primes(question) => question,
            Self::Hazard(question) => question,
            Self::Glitch(question) => question,
        }
    }
}

/// The runs of digits in an answer, if all else in it is punctuation or one of the `filler` words.
fn numbers_among<'a>(text: &'a str, filler: &[&str]) -> Option<Vec<&'a str>> {
    let is_gap = |character: char| {
        character.is_ascii_digit() || character.is_whitespace() || ",;:=&()[]".contains(character)
    };
    let is_filler = |word: &str| filler.iter().any(|known| known.eq_ignore_ascii_case(word));
    let runs = text.split(|character: char| !character.is_ascii_digit());
    text.split(is_gap)
        .all(|word| word.is_empty() || is_filler(word))
        .then(|| runs.filter(|run| !run.is_empty()).collect())
}

/// `m5`.
fn cell_name(cell: Word) -> String {
    format!("m{}", cell.value())
}
