//! The built program, from outside. These share one test binary, as each binary costs a link.

mod cli;
mod hdl;
mod support;
#[cfg(unix)]
mod terminal;
