//! The truth tables that labs ask for: converters between codes, and counters.
//!
//! Each is an ordinary [`Table`], ready to be minimised or built from gates. In the converter from
//! BCD to excess-3, the lowest output turns out to be the lowest input inverted.
//!
//! ```
//! use gray_core::{logic::Minimizer, tables::{self, Code}};
//!
//! let table = tables::converter(Code::Bcd, Code::Excess3, Code::DIGIT_WIDTH)?;
//! let lowest = &table.outputs()[3];
//! let solution = Minimizer::new().solve(&lowest.function);
//! assert_eq!(lowest.name, "e0");
//! assert_eq!(solution.best().expression(table.inputs()), "d0'");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Blueprint`] holds such a table together with the reason for each of its rows.
//!
//! Every name is legal in Verilog and in VHDL, and no two differ only in their letter case.
//!
//! [`Table`]: crate::logic::Table

mod blueprint;
mod converter;
mod counter;

pub use blueprint::{Blueprint, Explanation};
pub use converter::{Code, ConverterError, converter};
pub(crate) use counter::Cycle;
pub use counter::{Counter, CounterError, FlipFlop};

use crate::Width;

/// The bits of a word in the order of a table's columns, which is from the top down.
fn bits(width: Width) -> impl Iterator<Item = u32> {
    (0..width.get()).rev()
}
