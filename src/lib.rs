//! A terminal explorer for teaching Gray codes.
//!
//! This crate is the `gray-tui` program. For a library, see [`gray_core`].
//!
//! Data flows one way: a key becomes an action, `app` applies it to the state, and `ui` draws the
//! state. `runtime` runs that loop, on a real terminal or without one.

mod app;
mod cli;
mod files;
mod lesson;
mod recipe;
mod rounds;
mod runtime;
mod screenshot;
#[cfg(test)]
mod tests;
mod timing;
mod ui;
mod wording;

pub use cli::run;
#[doc(hidden)]
pub use runtime::bench;
