//! A terminal explorer for teaching Gray codes.
//!
//! This crate is the `gray-tui` program. For a library, see [`gray_core`].
//!
//! Data flows one way: a key becomes an action, `app` applies it to the state, and `ui` draws the
//! state. `terminal` runs that loop on a real terminal and `headless` runs it without one.

mod app;
#[doc(hidden)]
pub mod bench;
mod cli;
mod comparison;
mod files;
mod headless;
mod jobs;
mod screenshot;
mod terminal;
#[cfg(test)]
mod tests;
mod ui;
mod wording;

pub use cli::run;
