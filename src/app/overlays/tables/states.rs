//! The words that a counter can step through.

use std::sync::Arc;

use gray_core::{Position, Width, Word, logic::Function, sequence::Sequence, shortened::ShortCode};

const MOST_STATES: usize = 1 << Function::MOST_VARIABLES.get();

#[derive(Debug, Clone)]
pub enum States {
    /// The whole reflected code, at the width on the form.
    Reflected,
    Shortened(ShortCode),
    Own(Arc<Sequence>),
}

impl States {
    /// The reflected code, and whatever else the user has made.
    pub fn offered<'a>(
        code: ShortCode,
        sequences: impl IntoIterator<Item = &'a Arc<Sequence>>,
    ) -> Vec<Self> {
        let mut offered = vec![Self::Reflected];
        if code.dropped_count() > 0 {
            offered.push(Self::Shortened(code));
        }
        offered.extend(sequences.into_iter().cloned().map(Self::Own));
        offered
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Reflected => "the Gray code".to_owned(),
            Self::Shortened(code) => format!("your {code}"),
            Self::Own(sequence) => format!("your {}-bit sequence", sequence.width()),
        }
    }

    /// Whether the form sets its width.
    pub(super) fn has_any_width(&self) -> bool {
        matches!(self, Self::Reflected)
    }

    /// A shortened code can have more words than memory would hold, and one past a counter's limit
    /// is enough to have it refused.
    pub(super) fn words(&self, bits: Width) -> Vec<Word> {
        let of =
            |code: ShortCode| code.positions().map(Position::gray).take(MOST_STATES + 1).collect();
        match self {
            Self::Reflected => of(ShortCode::whole(bits)),
            Self::Shortened(code) => of(*code),
            Self::Own(sequence) => sequence.words().to_vec(),
        }
    }
}
