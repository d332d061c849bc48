//! Gray codes by reflection, with the K-maps and circuits that go with them.
//!
//! The algorithm is that of A. Ahmad and M. M. Bait Suwailam, "A Less Complex Algorithmic
//! Procedure for Computing Gray Codes" (accepted 2008), and keeps the paper's words: V, Vi, k,
//! min-term and the STEP numbers. Bits count from 0, the least significant.
//!
//! The crate does no I/O, reads no clock and starts no thread.
//!
//! ```
//! use gray_core::{Position, Width};
//!
//! let position = Position::new(9, Width::new(4)?)?;
//! assert_eq!(position.binary().to_string(), "1001");
//! assert_eq!(position.gray().to_string(), "1101");
//! assert_eq!(position.gray().value(), 13); // the min-term m13
//! # Ok::<(), gray_core::RangeError>(())
//! ```

pub mod algorithm;
pub mod circuit;
pub mod compare;
pub mod generate;
pub mod kmap;
pub mod logic;
pub mod notation;
mod position;
pub mod quiz;
pub mod shaft;
pub mod text;
mod word;

pub use position::Position;
pub use word::{RangeError, Width, Word};
