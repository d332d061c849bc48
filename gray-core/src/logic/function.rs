use std::{fmt, sync::Arc};

use crate::{Width, Word};

/// A function has more variables than a table is kept for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{count} variables are past the limit of {}; use fewer", Function::MOST_VARIABLES)]
#[non_exhaustive]
pub struct TooManyVariables {
    /// How many were asked for.
    pub count: usize,
}

/// What a cell holds. It displays as `0`, `1` or `X`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Value {
    /// 0.
    Zero,
    /// 1.
    One,
    /// Either will do.
    DontCare,
}

impl From<bool> for Value {
    fn from(level: bool) -> Self {
        if level { Self::One } else { Self::Zero }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Zero => "0",
            Self::One => "1",
            Self::DontCare => "X",
        })
    }
}

/// One column of a truth table. It is cheap to clone.
#[derive(Debug, Clone, Eq)]
pub struct Function {
    width: Width,
    values: Arc<[Value]>,
}

/// A function is often compared with its own clone, and then its cells need not be read.
impl PartialEq for Function {
    fn eq(&self, other: &Function) -> bool {
        Arc::ptr_eq(&self.values, &other.values) || self.values == other.values
    }
}

impl Function {
    /// The most variables that a function can have.
    pub const MOST_VARIABLES: Width = Width::clamped(12);

    /// Asks `value` for each min-term in turn.
    ///
    /// # Errors
    /// If `width` is more than [`MOST_VARIABLES`](Self::MOST_VARIABLES).
    pub fn from_fn(
        width: Width,
        value: impl FnMut(Word) -> Value,
    ) -> Result<Self, TooManyVariables> {
        if width > Self::MOST_VARIABLES {
            return Err(TooManyVariables { count: width.get() as usize });
        }
        Ok(Self { width, values: words(width).map(value).collect() })
    }

    /// How many variables it has.
    pub fn width(&self) -> Width {
        self.width
    }

    /// The value at a min-term. Bits past the function's width are ignored.
    pub fn get(&self, min_term: Word) -> Value {
        self.values[self.index(min_term)]
    }

    /// Changes the value at a min-term.
    pub fn set(&mut self, min_term: Word, value: Value) {
        let index = self.index(min_term);
        Arc::make_mut(&mut self.values)[index] = value;
    }

    /// The min-terms that hold `value`, in rising order.
    pub fn cells(&self, value: Value) -> impl Iterator<Item = Word> {
        words(self.width).filter(move |&word| self.get(word) == value)
    }

    /// Every value, by min-term.
    pub fn values(&self) -> &[Value] {
        &self.values
    }

    fn index(&self, min_term: Word) -> usize {
        (min_term.value() & self.width.max_value()) as usize
    }
}

fn words(width: Width) -> impl Iterator<Item = Word> {
    (0..=width.max_value()).map(move |value| Word::wrapping(value, width))
}
