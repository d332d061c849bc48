//! A worksheet, or its key.

mod item;
pub mod latex;
mod prose;
pub mod text;
mod topics;

use std::io::Write;

use color_eyre::Result;
use gray_core::{
    Width,
    quiz::{Quiz, Topic},
};
pub use item::Item;
pub use topics::Topics;

use super::{
    exit::{tell, usage},
    options::{Bits, number_in},
};
use crate::rounds::{self, FIRST_SEED};

const MAX_QUESTIONS: usize = 1000;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    /// The same seed, width and topics give the same questions, here and on the Practice screen
    #[arg(long, value_name = "S", default_value_t = FIRST_SEED, value_parser = number_in(0..=u64::MAX))]
    seed: u64,
    /// How many questions, up to 1000 [default: 8, or one on each topic if there are more]
    #[arg(long, value_name = "K", value_parser = number_in(1..=MAX_QUESTIONS))]
    count: Option<usize>,
    #[command(flatten)]
    topics: Topics,
    /// Give each question's answer and working
    #[arg(long)]
    answers: bool,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Latex,
}

/// All that is printed, in either format.
struct Sheet {
    is_key: bool,
    width: Width,
    seed: u64,
    /// The topics, if they were chosen.
    topics: Option<Vec<Topic>>,
    items: Vec<Item>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let width = self.bits.or_default();
        let topics = self.topics.chosen();
        let quiz = Quiz::with_topics(width, self.seed, topics.as_deref().unwrap_or(Topic::DEFAULT))
            .map_err(|error| usage(format!("--topics: {error}")))?;
        for topic in topics.iter().flatten().filter(|topic| !topic.is_asked_at(width)) {
            tell(format!(
                "note: {} has no question at n = {width}, and is left out",
                topic.short_name()
            ));
        }
        let count = self.count.unwrap_or(rounds::length(&quiz));
        // The plain sheet was released without maps, and must stay as it was.
        let has_maps = topics.is_some() || self.format == Format::Latex;
        let items = quiz.take(count).map(|question| Item::new(question, self.answers, has_maps));
        let sheet =
            Sheet { is_key: self.answers, width, seed: self.seed, topics, items: items.collect() };
        match self.format {
            Format::Text => text::write(&sheet, out)?,
            Format::Latex => latex::write(&sheet, out)?,
        }
        Ok(())
    }
}

impl Sheet {
    fn title(&self) -> &'static str {
        if self.is_key { "Gray code answer key" } else { "Gray code worksheet" }
    }

    /// What must be given to print the same questions again.
    fn settings(&self) -> String {
        let mut settings = format!("n = {}, seed {}", self.width, self.seed);
        if let Some(topics) = &self.topics {
            let names: Vec<_> = topics.iter().map(|topic| topic.short_name()).collect();
            settings.push_str(&format!(", topics {}", names.join(", ")));
        }
        settings
    }
}
