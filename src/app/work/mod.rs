//! The workbook: all that the student has made, with its undo. No view, width or tour can lose it.

mod attempt;
mod function;
mod ready;
mod round;
mod sequence;
mod shelf;
mod timeline;

pub use attempt::{Attempt, Depth, Feedback};
pub use function::{Change, FunctionPage, Written};
use gray_core::{Width, quiz::Topic};
pub use ready::ReadyMade;
pub use round::{FIRST_SEED, Phase, QUESTIONS_A_ROUND, Round, Rounds};
pub use sequence::SequencePage;
use shelf::Shelf;
pub use timeline::describe_step;

#[derive(Debug)]
pub struct Workbook {
    pub functions: Shelf<FunctionPage>,
    pub sequences: Shelf<SequencePage>,
    pub rounds: Rounds,
}

impl Workbook {
    pub fn new(width: Width) -> Self {
        let rounds = Rounds::new(width, FIRST_SEED, Topic::DEFAULT.to_vec());
        Self { functions: Shelf::new(), sequences: Shelf::new(), rounds }
    }

    /// A SPEC for each function that quitting would lose: those on show, and edited ones that
    /// another has since been opened or typed over.
    pub fn unsaved_specs(&self) -> Vec<String> {
        let replaced = self.functions.made().filter(|page| page.is_edited());
        let mut specs = Vec::new();
        for spec in replaced.chain(self.functions.on_show()).flat_map(FunctionPage::unsaved_specs) {
            if !specs.contains(&spec) {
                specs.push(spec);
            }
        }
        specs
    }

    /// Each sequence that quitting would lose, as text that reads back the same.
    pub fn unsaved_words(&self) -> impl Iterator<Item = String> {
        self.sequences.on_show().filter(|page| !page.is_saved()).map(SequencePage::text)
    }

    /// Takes away what the tour or Practice had put in place of the student's work.
    pub fn remove_samples(&mut self) {
        self.functions.set_sample(None);
        self.sequences.set_sample(None);
    }
}
