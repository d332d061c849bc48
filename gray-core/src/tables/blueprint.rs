//! A converter's or a counter's table, together with the reason for each of its rows.

use super::{
    Code, ConverterError, Counter, CounterError, FlipFlop, converter,
    counter::{Cycle, Step},
};
use crate::{
    Width, Word,
    logic::{Table, Value},
};

/// A table that remembers what it was made for, and so can say why a cell holds its value.
///
/// ```
/// use gray_core::{Width, Word, tables::{Blueprint, Code, Explanation}};
///
/// let blueprint = Blueprint::converter(Code::Gray, Code::Binary, Width::new(3)?)?;
/// let row = Word::new(0b111, Width::new(3)?)?;
/// let explanation = blueprint.explain(blueprint.table(), row, 0);
/// assert!(matches!(explanation, Some(Explanation::Converted { number: 5, .. })));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Blueprint {
    table: Table,
    purpose: Purpose,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Purpose {
    Converter { from: Code, to: Code },
    Counter(Counter, Cycle),
}

/// Why a cell of a [`Blueprint`]'s table holds its value.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Explanation {
    /// The row is a number in one code, and the outputs are that number in the other.
    #[non_exhaustive]
    Converted {
        /// The inputs' code.
        from: Code,
        /// The outputs' code.
        to: Code,
        /// What the row stands for.
        number: u64,
        /// The outputs, or `None` if `to` has no word for the number and they are don't-cares.
        word: Option<Word>,
    },
    /// The inputs' code does not use the row's word, so the outputs are don't-cares.
    UnusedWord(Code),
    /// The counter goes from one state to the next, and the output helps one bit to follow.
    #[non_exhaustive]
    Counted {
        /// The input `up`, if the counter has one.
        up: Option<bool>,
        /// Whether the input `en` is 0, so that the state is kept.
        is_held: bool,
        /// The state before the clock ticks.
        state: Word,
        /// The state after it.
        next: Word,
        /// The bit whose flip-flop the output feeds.
        bit: u32,
        /// The name of each input of that flip-flop, and the value that it needs.
        needs: Vec<(String, Value)>,
    },
    /// This word is not one of the counter's states, so the outputs are don't-cares.
    UnusedState(Word),
}

impl Blueprint {
    /// For the table that [`converter()`] makes.
    ///
    /// # Errors
    /// Those of [`converter()`].
    pub fn converter(from: Code, to: Code, width: Width) -> Result<Self, ConverterError> {
        Ok(Self { table: converter(from, to, width)?, purpose: Purpose::Converter { from, to } })
    }

    /// For the table that [`Counter::table`] makes.
    ///
    /// # Errors
    /// Those of [`Counter::table`].
    pub fn counter(
        counter: Counter,
        states: impl IntoIterator<Item = Word>,
    ) -> Result<Self, CounterError> {
        let cycle = Cycle::new(states, counter.most_bits())?;
        Ok(Self { table: counter.table_of(&cycle)?, purpose: Purpose::Counter(counter, cycle) })
    }

    /// The table as it was made.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// A counter's kind of flip-flop and how many it has, or `None` for a converter.
    pub fn flip_flops(&self) -> Option<(FlipFlop, Width)> {
        match &self.purpose {
            Purpose::Converter { .. } => None,
            Purpose::Counter(counter, cycle) => Some((counter.flip_flop(), cycle.width())),
        }
    }

    /// Why `table`, which may be an edited copy of this one, has its value in this row and output.
    ///
    /// It is `None` if there is no such cell, or if the row no longer does what it was made to do.
    /// Filling in a don't-care leaves a row its purpose, unless the whole row was unused.
    pub fn explain(&self, table: &Table, row: Word, output: usize) -> Option<Explanation> {
        if output >= self.table.outputs().len() || !self.is_row_kept(table, row) {
            return None;
        }
        Some(match self.purpose {
            Purpose::Converter { from, to } => match from.read(row) {
                Some(number) => {
                    Explanation::Converted { from, to, number, word: to.write(number, row.width()) }
                }
                None => Explanation::UnusedWord(from),
            },
            Purpose::Counter(counter, ref cycle) => {
                let Step { up, is_held, state, next } = counter.step(cycle, row);
                let Some(next) = next else { return Some(Explanation::UnusedState(state)) };
                // The outputs run from the top flip-flop down, with each one's inputs together.
                let pins = counter.flip_flop().pins().len();
                let from_top = output / pins;
                let inputs = &self.table.outputs()[from_top * pins..][..pins];
                let needs = inputs.iter().map(|pin| (pin.name.clone(), pin.function.get(row)));
                let bit = state.width().get() - 1 - from_top as u32;
                Explanation::Counted { up, is_held, state, next, bit, needs: needs.collect() }
            }
        })
    }

    fn is_row_kept(&self, table: &Table, row: Word) -> bool {
        let has_same_shape = table.inputs() == self.table.inputs()
            && table.outputs().len() == self.table.outputs().len();
        if !has_same_shape || row.width() != table.width() {
            return false;
        }
        let is_used = values(&self.table, row).any(|value| value != Value::DontCare);
        let mut pairs = values(&self.table, row).zip(values(table, row));
        pairs.all(|(made, now)| made == now || (is_used && made == Value::DontCare))
    }
}

fn values(table: &Table, row: Word) -> impl Iterator<Item = Value> {
    table.outputs().iter().map(move |output| output.function.get(row))
}
