//! Reading and writing users' files.

pub mod atomic;
pub mod lines;
pub mod table;
pub mod unicode;
pub mod workbook;
