//! Marking someone's work. The exit code says whether it is right.

mod answer;
mod sequence;

use std::io::{ErrorKind, Write};

use color_eyre::Result;
use gray_core::text::printable;

use super::{exit::Incorrect, minimize::escape_unprintable, options::TextOrJson};

#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    answer: answer::Args,
    #[command(flatten)]
    sequence: sequence::Args,
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

/// What a check found.
trait Report {
    fn is_correct(&self) -> bool;
    /// The verdict comes first.
    fn lines(&self) -> Vec<String>;
    fn json(&self) -> serde_json::Value;
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        match self.sequence.read()? {
            Some(sequence) => self.print(&sequence, out),
            None => self.print(&self.answer.mark()?, out),
        }
    }

    fn print(&self, report: &dyn Report, out: &mut dyn Write) -> Result<()> {
        let lines = match self.format {
            TextOrJson::Text => report.lines().iter().map(|line| printable(line)).collect(),
            TextOrJson::Json => vec![escape_unprintable(&report.json().to_string())],
        };
        let written = writeln!(out, "{}", lines.join("\n")).and_then(|()| out.flush());
        match written {
            // A closed pipe would count as success, whatever the verdict.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            Ok(()) | Err(_) if report.is_correct() => Ok(()),
            Ok(()) | Err(_) => Err(Incorrect.into()),
        }
    }
}
