//! Ways to run the program and outside tools.

pub mod program;
#[cfg(unix)]
pub mod pty;
pub mod tools;
