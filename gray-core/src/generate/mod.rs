//! Producing the code in bulk.

mod slice;

pub use slice::Slice;
