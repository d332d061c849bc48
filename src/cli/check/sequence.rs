//! `check --sequence`: whether some words are a Gray code.

use color_eyre::Result;
use gray_core::{
    Width,
    sequence::{Likeness, Sequence},
    text::counted,
};
use serde_json::json;

use super::Report;
use crate::{
    cli::{convert::Base, words::open_sequence},
    wording::sequence as wording,
};

/// The text names this many jumps and as many repeats. The JSON has them all.
const MOST_TOLD: usize = 20;

#[derive(Debug, clap::Args)]
#[group(id = "words", multiple = true, requires = "sequence", conflicts_with_all = ["spec", "vars", "file", "answer", "output", "form"])]
pub struct Args {
    /// Up to 65536 words, such as "00 01 11 10", parted by spaces, commas or lines; - is stdin
    #[arg(long, value_name = "WORDS", num_args = 1..)]
    sequence: Vec<String>,
    /// The width of the words, from 1 to 64 [default: as wide as they are written]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
    /// The base of words that have no prefix [default: bin]
    #[arg(long, value_enum)]
    input: Option<Base>,
}

impl Args {
    /// `None` if no sequence was given.
    pub fn read(&self) -> Result<Option<Sequence>> {
        if self.sequence.is_empty() {
            return Ok(None);
        }
        let radix = self.input.unwrap_or(Base::Bin).into();
        Ok(Some(open_sequence(&self.sequence.join(" "), radix, self.bits)?.sequence))
    }
}

impl Report for Sequence {
    fn is_correct(&self) -> bool {
        self.is_gray()
    }

    fn lines(&self) -> Vec<String> {
        let size =
            format!("{} of {}", counted(self.words().len(), "word"), counted(self.width(), "bit"));
        let mut lines =
            vec![wording::verdict(self), String::new(), format!("It has {size}, numbered from 0.")];
        for &index in self.breaks().iter().take(MOST_TOLD) {
            lines.extend(self.step_to(index).map(|step| {
                format!("Word {index}: {}. {}", wording::step(step), wording::readings(step))
            }));
        }
        for &index in self.repeats().iter().take(MOST_TOLD) {
            let word = self.words()[index];
            lines.push(format!("Word {index}: {word} repeats word {}.", self.visits(word)[0]));
        }
        if self.breaks().len().max(self.repeats().len()) > MOST_TOLD {
            lines.push("There are more; --format json lists them all.".to_owned());
        }
        lines.extend(
            self.closing_step().map(|step| format!("Back to the start: {}.", wording::step(step))),
        );
        let changes: Vec<_> =
            wording::changes(self).map(|(name, count)| format!("{name} {count}")).collect();
        let total: usize = self.changes_as_given().iter().sum();
        lines.push(format!("Changes of each bit: {}. That is {total} in all.", changes.join(", ")));
        lines
    }

    fn json(&self) -> serde_json::Value {
        json!({
            "gray": self.is_gray(),
            "cyclic": self.is_cyclic(),
            "complete": self.is_complete(),
            "breaks": self.breaks(),
            "repeats": self.repeats(),
            "reflected": self.likeness() == Likeness::Reflected,
            "bits": self.width().get(),
            "length": self.words().len(),
            "changes": wording::changes(self).map(|(_, count)| count).collect::<Vec<_>>(),
        })
    }
}
