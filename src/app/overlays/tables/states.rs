//! The words that a counter can step through.

use std::sync::Arc;

use gray_core::{
    Position, Width,
    generate::Slice,
    sequence::Sequence,
    shortened::ShortCode,
    tables::{Blueprint, Counter, CounterError},
};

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

    pub(super) fn blueprint(
        &self,
        counter: Counter,
        bits: Width,
    ) -> Result<Blueprint, CounterError> {
        match self {
            Self::Reflected => Blueprint::counter(
                counter,
                Slice::to_end(Position::first(bits)).map(Position::gray),
            ),
            Self::Shortened(code) => {
                Blueprint::counter(counter, code.positions().map(Position::gray))
            }
            Self::Own(sequence) => Blueprint::counter(counter, sequence.words().iter().copied()),
        }
    }
}
