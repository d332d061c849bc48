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
    /// The states, with `en` and `up` if it has them, make too many inputs.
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
/// Its table's inputs are `en`, if it has an enable, `up`, if it counts both ways, and then
/// the state, such as `Q1` and `Q0`.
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
    has_enable: bool,
}

impl Counter {
    /// A counter that only counts up.
    pub fn new(flip_flop: FlipFlop) -> Self {
        Self { flip_flop, is_up_down: false, has_enable: false }
    }

    /// Whether it has an input `up`, and counts backwards while that is 0.
    pub fn with_up_down(self, is_up_down: bool) -> Self {
        Self { is_up_down, ..self }
    }

    /// Whether it has an input `en`, and keeps its state while that is 0.
    pub fn with_enable(self, has_enable: bool) -> Self {
        Self { has_enable, ..self }
    }

    /// Its kind of flip-flop.
    pub fn flip_flop(self) -> FlipFlop {
        self.flip_flop
    }

    /// Whether it has the input `up`.
    pub fn is_up_down(self) -> bool {
        self.is_up_down
    }

    /// Whether it has the input `en`.
    pub fn has_enable(self) -> bool {
        self.has_enable
    }

    /// The most bits that its states can have.
    pub fn most_bits(self) -> Width {
        Width::clamped(Function::MOST_VARIABLES.get() - self.controls().count() as u32)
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

    pub(crate) fn input_names(self, width: Width) -> Vec<String> {
        self.controls().map(str::to_owned).chain(bits(width).map(|bit| format!("Q{bit}"))).collect()
    }

    pub(crate) fn output_names(self, width: Width) -> Vec<String> {
        self.pins(width).map(|(bit, (letter, _))| format!("{letter}{bit}")).collect()
    }

    fn controls(self) -> impl Iterator<Item = &'static str> {
        self.has_enable.then_some("en").into_iter().chain(self.is_up_down.then_some("up"))
    }

    /// Each input of each flip-flop, with its bit, in the order of the table's outputs.
    fn pins(self, width: Width) -> impl Iterator<Item = (u32, &'static Pin)> {
        bits(width).flat_map(move |bit| self.flip_flop.pins().iter().map(move |pin| (bit, pin)))
    }

    /// A row is `en`, `up` and then the state, so the state is its low bits.
    pub(crate) fn step(self, cycle: &Cycle, row: Word) -> Step {
        let up = self.is_up_down.then(|| row.bit(cycle.width.get()));
        let is_held = self.has_enable && !row.bit(row.width().get() - 1);
        let state = Word::wrapping(row.value(), cycle.width);
        let next =
            cycle.beside(state, up.unwrap_or(true)).map(|next| if is_held { state } else { next });
        Step { up, is_held, state, next }
    }

    pub(super) fn table_of(self, cycle: &Cycle) -> Result<Table, CounterError> {
        let too_wide = CounterError::TooWide { width: cycle.width, most: self.most_bits() };
        // The names are sound, which leaves size as the one reason for a refusal.
        self.tabulate(cycle).map_err(|_| too_wide)
    }

    fn tabulate(self, cycle: &Cycle) -> Result<Table, TableError> {
        let inputs = self.input_names(cycle.width);
        let mut outputs = Vec::new();
        for (name, (bit, (_, needed))) in
            self.output_names(cycle.width).into_iter().zip(self.pins(cycle.width))
        {
            let value = |row: Word| match self.step(cycle, row).next {
                Some(next) => needed(row.bit(bit), next.bit(bit)),
                None => Value::DontCare,
            };
            outputs.push((name, Function::from_fn(Width::clamped(inputs.len() as u32), value)?));
        }
        Table::new(inputs, outputs)
    }
}

/// What a counter does in one row of its table.
pub(crate) struct Step {
    pub up: Option<bool>,
    pub is_held: bool,
    pub state: Word,
    /// `None` if the state is not used.
    pub next: Option<Word>,
}

/// Distinct words of one width, in a ring.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Cycle {
    width: Width,
    states: Vec<Word>,
    /// Where each word stands among the states.
    places: HashMap<Word, usize>,
}

impl Cycle {
    pub(crate) fn new(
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

    pub(crate) fn width(&self) -> Width {
        self.width
    }

    pub(crate) fn states(&self) -> &[Word] {
        &self.states
    }

    pub(crate) fn contains(&self, state: Word) -> bool {
        self.places.contains_key(&state)
    }

    /// The state after this one, or before it. `None` if the word is not a state.
    fn beside(&self, state: Word, is_after: bool) -> Option<Word> {
        let count = self.states.len();
        let step = if is_after { 1 } else { count - 1 };
        Some(self.states[(self.places.get(&state)? + step) % count])
    }
}
