//! Converters, counters and any function as gates, and an event-driven simulator that runs them.
//!
//! ```
//! use gray_core::{Position, Width, Word, circuit::{Circuit, DelayModel, Netlist}};
//!
//! let width = Width::new(4)?;
//! let decoder = Netlist::new(Circuit::Decoder, width);
//! let to = Position::of_gray(Word::new(0b1010, width)?);
//! let run = decoder.switch(Position::first(width), to, DelayModel::Transport);
//!
//! let words: Vec<_> = run.output_changes().iter().map(|(_, word)| word.to_string()).collect();
//! assert_eq!(words, ["1000", "1110", "1101", "1100"]);
//! assert_eq!(run.glitching_bits(), [1, 0]);
//! # Ok::<(), gray_core::RangeError>(())
//! ```

mod catalogue;
mod cause;
mod delay;
mod function;
mod gate;
pub mod hdl;
mod history;
mod machine;
mod netlist;
mod network;
mod run;
mod simulator;
mod wires;

pub use catalogue::Circuit;
pub use cause::{Edge, Race};
pub use delay::{CriticalPath, Delay, DelayError, DelayModel, DelaySetting};
pub use function::{GateForm, NetworkError};
pub use gate::{Gate, Kind, NetId};
pub use history::History;
pub use machine::{Machine, MachineError, Stray};
pub use netlist::Netlist;
pub use network::{Network, Signal};
pub use run::{Glitch, Run, Time};
