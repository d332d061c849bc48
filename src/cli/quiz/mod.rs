mod topics;

use std::io::Write;

use color_eyre::Result;
use gray_core::quiz::{Quiz, Topic};
pub use topics::Topics;

use super::{
    exit::usage,
    options::{Bits, number_in},
};
use crate::{
    app::practice::{FIRST_SEED, QUESTIONS_A_ROUND},
    wording::wrapping,
};

const MAX_QUESTIONS: usize = 1000;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    /// The same seed and width give the same questions, here and on the Practice screen
    #[arg(long, value_name = "S", default_value_t = FIRST_SEED, value_parser = number_in(0..=u64::MAX))]
    seed: u64,
    /// How many questions, up to 1000
    #[arg(long, value_name = "K", default_value_t = QUESTIONS_A_ROUND, value_parser = number_in(1..=MAX_QUESTIONS))]
    count: usize,
    #[command(flatten)]
    topics: Topics,
    /// Give each question's answer and working
    #[arg(long)]
    answers: bool,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let width = self.bits.or_default();
        let topics = self.topics.chosen();
        let quiz = Quiz::with_topics(width, self.seed, topics.as_deref().unwrap_or(Topic::DEFAULT))
            .map_err(|error| usage(format!("--topics: {error}")))?;
        let title = if self.answers { "answer key" } else { "worksheet" };
        writeln!(out, "Gray code {title}: n = {width}, seed {}", self.seed)?;
        for (number, question) in (1..).zip(quiz.take(self.count)) {
            let label = format!("{number:>2}. ");
            let indent = " ".repeat(label.len());
            // The first line asks the question, and any others hold its data.
            let lines = question.text();
            let layout = wrapping(78).initial_indent(&label).subsequent_indent(&indent);
            writeln!(out, "\n{}", textwrap::fill(&lines[0], layout))?;
            for data in &lines[1..] {
                writeln!(out, "{indent}    {data}")?;
            }
            if self.answers {
                writeln!(out, "{indent}Answer: {}", question.answer())?;
                for step in question.working("") {
                    writeln!(out, "{indent}  {step}")?;
                }
            } else {
                writeln!(out, "{indent}Answer ({}): __________", question.answer_form())?;
            }
        }
        Ok(())
    }
}
