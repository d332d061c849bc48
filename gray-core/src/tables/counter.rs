//! Tables of what each flip-flop of a counter must be given, so that it takes its next value.

use std::{collections::HashMap, fmt};

use super::bits;
use crate::{
    Position, Width, Word,
    generate::Slice,
    logic::{Function, Table, TableError, Value},
};

/// A kind of flip-flop. It displays as `D`, `T` or `JK`.
///
/// | Now | Next | D | T | J | K |
/// |---|---|---|---|---|---|
/// | 0 | 0 | 0 | 0 | 0 | X |
/// | 0 | 1 | 1 | 1 | 1 | X |
/// | 1 | 0 | 0 | 1 | X | 1 |
/// | 1 | 1 | 1 | 0 | X | 0 |
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FlipFlop {
    /// It takes the value of D.
    D,
    /// It toggles if T is 1.
    T,
    /// J sets it, K clears it, and both together toggle it.
    Jk,
}

/// An input of a flip-flop: its letter, and what it must be for a bit's value now and next.
type Pin = (char, fn(bool, bool) -> Value);

impl FlipFlop {
    /// Every kind.
    pub const ALL: &'static [Self] = &[Self::D, Self::T, Self::Jk];

    /// Its name on a command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::D => "d",
            Self::T => "t",
            Self::Jk => "jk",
        }
    }

    pub(super) fn pins(self) -> &'static [Pin] {
        match self {
            Self::D => &[('D', |_, next| next.into())],
            Self::T => &[('T', |now, next| (now != next).into())],
            Self::Jk => &[
                ('J', |now, next| if now { Value::DontCare } else { next.into() }),
                ('K', |now, next| if now { (!next).into() } else { Value::DontCare }),
            ],
        }
    }
}

impl fmt::Display for FlipFlop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().to_uppercase())
    }
}

/// Why some words do not make a counter.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CounterError {
    /// There are no words.
    #[error("a counter needs a state; give at least one word")]
    Empty,
    /// The second word is not as wide as the first.
    #[error("{0} and {1} differ in width; give every state as many bits")]
    Widths(Word, Word),
    /// A word comes twice, so it would have two next states.
    #[error(
        "{0} comes twice, so a counter could not tell what follows it; drop one, or add a bit that tells them apart"
    )]
    Repeated(Word),
    /// The states, with `up` if there is one, make too many inputs.
    #[error(
        "a table has up to {} inputs, so this counter can have {most} bits and not {width}; use fewer",
        Function::MOST_VARIABLES
    )]
    #[non_exhaustive]
    TooWide {
        /// The width of the states.
        width: Width,
        /// The most bits that they could have.
        most: Width,
    },
}

/// A kind of synchronous counter, which can be given any states to count through.
///
/// Its table's inputs are `up`, if it counts both ways, and then the state, such as `Q1` and `Q0`.
/// The outputs are the flip-flops' inputs from the top bit down, such as `J1`, `K1`, `J0` and `K0`.
/// A state that is not used has don't-cares, so nothing promises that the counter would leave it.
///
/// ```
/// use gray_core::{Width, logic::Minimizer, tables::{Counter, FlipFlop}};
///
/// // 00, 01, 11, 10: the top bit copies the low one, which copies the top one inverted.
/// let table = Counter::new(FlipFlop::D).gray_table(Width::new(2)?)?;
/// let equations = table.outputs().iter().map(|output| {
///     let solution = Minimizer::new().solve(&output.function);
///     format!("{} = {}", output.name, solution.best().expression(table.inputs()))
/// });
/// assert!(equations.eq(["D1 = Q0", "D0 = Q1'"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Counter {
    flip_flop: FlipFlop,
    is_up_down: bool,
}

impl Counter {
    /// A counter that only counts up.
    pub fn new(flip_flop: FlipFlop) -> Self {
        Self { flip_flop, is_up_down: false }
    }

    /// Whether it has an input `up`, and counts backwards while that is 0.
    pub fn with_up_down(self, is_up_down: bool) -> Self {
        Self { is_up_down, ..self }
    }

    /// The most bits that its states can have.
    pub fn most_bits(self) -> Width {
        Width::clamped(Function::MOST_VARIABLES.get() - u32::from(self.is_up_down))
    }

    /// The table for counting through the whole reflected code.
    ///
    /// # Errors
    /// If `width` is more than [`most_bits`](Self::most_bits).
    pub fn gray_table(self, width: Width) -> Result<Table, CounterError> {
        self.table(Slice::to_end(Position::first(width)).map(Position::gray))
    }

    /// The table for counting through these states, and from the last back to the first. They need
    /// not be a Gray code. No more of them are read than a table could hold.
    ///
    /// # Errors
    /// If there are no states, if they differ in width or are wider than
    /// [`most_bits`](Self::most_bits), or if one comes twice.
    pub fn table(self, states: impl IntoIterator<Item = Word>) -> Result<Table, CounterError> {
        self.table_of(&Cycle::new(states, self.most_bits())?)
    }

    pub(super) fn flip_flop(self) -> FlipFlop {
        self.flip_flop
    }

    /// A row is `up` and then the state, so the state is its low bits.
    pub(super) fn step(self, cycle: &Cycle, row: Word) -> Step {
        let up = self.is_up_down.then(|| row.bit(cycle.width.get()));
        let state = Word::wrapping(row.value(), cycle.width);
        Step { up, state, next: cycle.beside(state, up.unwrap_or(true)) }
    }

    pub(super) fn table_of(self, cycle: &Cycle) -> Result<Table, CounterError> {
        let too_wide = CounterError::TooWide { width: cycle.width, most: self.most_bits() };
        // The names are sound, which leaves size as the one reason for a refusal.
        self.tabulate(cycle).map_err(|_| too_wide)
    }

    fn tabulate(self, cycle: &Cycle) -> Result<Table, TableError> {
        let width = cycle.width;
        let up = self.is_up_down.then(|| "up".to_owned());
        let inputs: Vec<_> =
            up.into_iter().chain(bits(width).map(|bit| format!("Q{bit}"))).collect();
        let mut outputs = Vec::new();
        for bit in bits(width) {
            for (letter, needed) in self.flip_flop.pins() {
                let value = |row: Word| match self.step(cycle, row).next {
                    Some(next) => needed(row.bit(bit), next.bit(bit)),
                    None => Value::DontCare,
                };
                let function = Function::from_fn(Width::clamped(inputs.len() as u32), value)?;
                outputs.push((format!("{letter}{bit}"), function));
            }
        }
        Table::new(inputs, outputs)
    }
}

/// What a counter does in one row of its table.
pub(super) struct Step {
    pub up: Option<bool>,
    pub state: Word,
    /// `None` if the state is not used.
    pub next: Option<Word>,
}

/// Distinct words of one width, in a ring.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Cycle {
    width: Width,
    states: Vec<Word>,
    /// Where each word stands among the states.
    places: HashMap<Word, usize>,
}

impl Cycle {
    pub(super) fn new(
        words: impl IntoIterator<Item = Word>,
        most: Width,
    ) -> Result<Self, CounterError> {
        let mut words = words.into_iter().peekable();
        let first = *words.peek().ok_or(CounterError::Empty)?;
        let width = first.width();
        if width > most {
            return Err(CounterError::TooWide { width, most });
        }
        let mut cycle = Self { width, states: Vec::new(), places: HashMap::new() };
        for word in words {
            if word.width() != width {
                return Err(CounterError::Widths(first, word));
            }
            if cycle.places.insert(word, cycle.states.len()).is_some() {
                return Err(CounterError::Repeated(word));
            }
            cycle.states.push(word);
        }
        Ok(cycle)
    }

    pub(super) fn width(&self) -> Width {
        self.width
    }

    /// The state after this one, or before it. `None` if the word is not a state.
    fn beside(&self, state: Word, is_after: bool) -> Option<Word> {
        let count = self.states.len();
        let step = if is_after { 1 } else { count - 1 };
        Some(self.states[(self.places.get(&state)? + step) % count])
    }
}
