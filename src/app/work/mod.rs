//! The workbook: all that the student has made, with its undo. No view, width or lesson can lose it.

mod attempt;
mod function;
mod ready;
mod round;
mod sequence;
mod sheets;
mod shelf;
mod timeline;

pub use attempt::{Attempt, Depth, Feedback};
pub use function::{Change, FunctionPage, Written};
use gray_core::{
    Width,
    quiz::Topic,
    text::{counted, list},
};
pub use ready::ReadyMade;
pub use round::{Phase, Round, Rounds};
pub use sequence::SequencePage;
pub use sheets::Sheets;
pub use shelf::{Kept, Page, PageId, Shelf};
pub use timeline::describe_step;

use crate::{lesson::Sheet, rounds::FIRST_SEED};

#[derive(Debug)]
pub struct Workbook {
    pub functions: Shelf<FunctionPage>,
    pub sequences: Shelf<SequencePage>,
    pub rounds: Rounds,
    pub sheets: Sheets,
    pub filing: Filing,
}

/// Whether a file of the student's own holds the workbook. A recovery copy does not count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Filing {
    Never,
    /// As it was at this [revision](Workbook::revision).
    At(u64),
    /// The file is kept up to date.
    Always,
    /// It should be, but cannot be written.
    Failed,
}

/// What a workbook holds, without its undo.
#[derive(Debug)]
pub struct Contents {
    pub functions: Vec<Kept<FunctionPage>>,
    pub sequences: Vec<Kept<SequencePage>>,
    /// The present one is last.
    pub rounds: Vec<Round>,
    /// So is the present one of these.
    pub sheets: Vec<Sheet>,
    pub has_own_work: bool,
}

impl Workbook {
    pub fn new(width: Width) -> Self {
        let rounds = Rounds::new(width, FIRST_SEED, Topic::DEFAULT.to_vec());
        Self {
            functions: Shelf::new(),
            sequences: Shelf::new(),
            rounds,
            sheets: Sheets::default(),
            filing: Filing::Never,
        }
    }

    /// Goes up whenever a function or a sequence may have changed.
    pub fn revision_of_pages(&self) -> u64 {
        self.functions.revision() + self.sequences.revision()
    }

    /// The same, or a lesson's answer.
    pub fn revision(&self) -> u64 {
        self.revision_of_pages() + self.sheets.revision()
    }

    pub fn is_filed(&self) -> bool {
        self.filing == Filing::Always || self.filing == Filing::At(self.revision())
    }

    /// Whether there is anything that a file, the menu or the command line could not give again.
    pub fn has_own_work(&self) -> bool {
        self.functions.made().any(|(_, page)| page.has_own_work())
            || self.sequences.made().any(|(_, page)| page.has_own_work())
            || self.rounds.has_begun()
            || self.sheets.all().iter().any(Sheet::is_begun)
    }

    pub fn contents(&self) -> Contents {
        let (functions, sequences) = (self.functions.contents(), self.sequences.contents());
        Contents {
            functions,
            sequences,
            rounds: self.rounds.contents(),
            sheets: self.sheets.contents(),
            has_own_work: self.has_own_work(),
        }
    }

    pub fn add(&mut self, contents: Contents) {
        self.functions.extend(contents.functions);
        self.sequences.extend(contents.sequences);
        contents.rounds.into_iter().for_each(|round| self.rounds.take_up(round));
        self.sheets.extend(contents.sheets);
    }

    /// Takes away what a lesson or Practice had put in place of the student's work.
    pub fn remove_samples(&mut self) {
        self.functions.set_sample(None);
        self.sequences.set_sample(None);
        self.rounds.set_sample(None);
    }
}

impl Contents {
    /// `2 functions and 1 sequence`, or `None` if there is nothing.
    pub fn summary(&self) -> Option<String> {
        let rounds = self.rounds.iter().filter(|round| round.is_begun()).count();
        let counts = [
            (self.functions.len(), "function"),
            (self.sequences.len(), "sequence"),
            (rounds, "practice round"),
            (self.sheets.iter().filter(|sheet| sheet.is_begun()).count(), "lab"),
        ];
        let held = counts.into_iter().filter(|&(count, _)| count > 0);
        Some(list(held.map(|(count, noun)| counted(count, noun)))).filter(|text| !text.is_empty())
    }
}
