//! The words that a counter can step through.

use gray_core::{
    Position, Width,
    logic::Table,
    shortened::ShortCode,
    tables::{Counter, CounterError},
};

#[derive(Debug, Clone)]
pub enum States {
    /// The whole reflected code, at the width on the form.
    Reflected,
    Shortened(ShortCode),
}

impl States {
    /// The reflected code, and the user's shortened one if there is one.
    pub fn offered(code: ShortCode) -> Vec<Self> {
        let mut offered = vec![Self::Reflected];
        if code.dropped_count() > 0 {
            offered.push(Self::Shortened(code));
        }
        offered
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Reflected => "the Gray code".to_owned(),
            Self::Shortened(code) => format!("your {code}"),
        }
    }

    /// Whether the form sets its width.
    pub(super) fn has_any_width(&self) -> bool {
        matches!(self, Self::Reflected)
    }

    pub(super) fn table(&self, counter: Counter, bits: Width) -> Result<Table, CounterError> {
        match self {
            Self::Reflected => counter.gray_table(bits),
            Self::Shortened(code) => counter.table(code.positions().map(Position::gray)),
        }
    }
}
