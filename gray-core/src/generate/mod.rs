//! Producing the code in bulk: as positions, as a table of numbers, or as text.

mod kernels;
mod lines;
mod slice;

pub(crate) use kernels::{count_then_convert, stream};
pub use kernels::{fill, fill_by_reflection};
pub use lines::BinaryLines;
pub use slice::Slice;
