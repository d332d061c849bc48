//! The Circuit pane on any circuit: a converter, a counter, or a function's gates.

mod commands;
mod moment;
mod outcome;
mod simulation;
mod wiring;

pub use commands::CircuitCommand;
pub use simulation::Simulation;
pub use wiring::{Kind, Wiring};
