use std::io::Write;

use color_eyre::Result;
use gray_core::quiz::Quiz;

use super::options::{Bits, number_in};
use crate::{
    app::{FIRST_SEED, ROUND},
    wording::wrapping,
};

const MOST_QUESTIONS: usize = 1000;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    /// The same seed and width give the same questions, here and on the Practice screen
    #[arg(long, value_name = "S", default_value_t = FIRST_SEED, value_parser = number_in(0..=u64::MAX))]
    seed: u64,
    /// How many questions, up to 1000
    #[arg(long, value_name = "K", default_value_t = ROUND, value_parser = number_in(1..=MOST_QUESTIONS))]
    count: usize,
    /// Give each question's answer and working
    #[arg(long)]
    answers: bool,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let width = self.bits.or_default();
        writeln!(
            out,
            "Gray code {}: n = {width}, seed {}",
            if self.answers { "answer key" } else { "worksheet" },
            self.seed
        )?;
        for (number, question) in (1..).zip(Quiz::new(width, self.seed).take(self.count)) {
            let (mut lines, label) = (question.text(), format!("{number:>2}. "));
            let indent = " ".repeat(label.len());
            writeln!(
                out,
                "\n{}",
                textwrap::fill(
                    &lines.remove(0),
                    wrapping(78).initial_indent(&label).subsequent_indent(&indent)
                )
            )?;
            lines.iter_mut().for_each(|data| data.insert_str(0, "    "));
            if self.answers {
                lines.push(format!("Answer: {}", question.answer()));
                lines.extend(question.working("").iter().map(|step| format!("  {step}")));
            } else {
                lines.push(format!("Answer ({}): __________", question.answer_form()));
            }
            lines.iter().try_for_each(|line| writeln!(out, "{indent}{line}"))?;
        }
        Ok(())
    }
}
