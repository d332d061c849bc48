//! Boolean functions of up to 12 variables, and their exact two-level minimisation.
//!
//! The first variable is the top bit of a min-term.
//!
//! ```
//! use gray_core::logic::{Minimizer, Table};
//!
//! let table = Table::from_spec("F(A,B,C) = Σm(1,2,3,6) + d(4,5)", None)?;
//! let solution = Minimizer::default().solve(&table.outputs()[0].function);
//! assert_eq!(solution.best().expression(table.inputs()), "A'C + BC'");
//! assert!(solution.is_proven_minimal());
//! # Ok::<(), gray_core::logic::SpecError>(())
//! ```

mod converter;
mod cover;
mod covering;
mod cube;
mod essential;
mod expression;
mod function;
mod marking;
mod minimizer;
mod parity;
mod primes;
mod spec;
mod table;
mod tabulation;

pub use converter::ConverterBit;
pub use cover::{Cost, Cover, Form, Term};
pub use cube::{Cube, Stretch};
pub use expression::{Expression, Operator};
pub use function::{Function, TooManyVariables, Value};
pub use marking::{Finding, GroupError, Growth, Hint, Marking, Verdict};
pub use minimizer::{Hazards, Listing, Minimizer, Solution};
pub use parity::Parity;
pub use spec::{AnswerReading, LocatedSpecError, SpecError, SpecReading};
pub use table::{Output, Table, TableError};
pub use tabulation::{Column, Decision, Fate, Implicant, Merge, Reason, Tabulation};
