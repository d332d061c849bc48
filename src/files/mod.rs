//! Reading and writing users' files.

pub mod atomic;
pub mod lines;
mod unicode;
