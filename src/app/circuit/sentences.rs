//! What the Circuit pane says of its circuits and settings.

use gray_core::circuit::{Circuit, DelayModel, Network};

use super::Converter;
use crate::app::Way;

/// A longer critical path is given by its two ends.
const LONGEST_QUOTED_PATH: usize = 6;

pub const WHOLE_CODE: &str = "This circuit is the whole code's, and drops no word. Its binary side counts the dropped words too, so it can differ from the position above.";
pub const PRESET_PAST_DROPPED_WORDS: &str = "This counter is the whole code's, and would count through the dropped words. It was preset to the last of them, and then clocked once.";

pub fn introduction(is_function: bool) -> &'static str {
    if is_function {
        "Your function as gates: a dot joins a gate to a rail, and a heavy wire is 1. Space toggles an input, G changes the gates' form, H finds hazards, z zooms."
    } else {
        "A heavy wire is 1 and a light one 0. z zooms in or out, w shows waveforms, v loads the next circuit, and e explains the last move."
    }
}

/// Introduces a circuit that has just been loaded, and is replaying the latest move.
pub fn loaded(converter: &Converter) -> String {
    let run = converter.simulation().history().latest();
    let offer = if !run.glitches().is_empty() {
        " Your last move glitches: e says why."
    } else if !run.wrong_words().is_empty() {
        " Wrong words pass: e says why."
    } else if !run.moments().is_empty() {
        " Press e to explain the last move."
    } else {
        ""
    };
    format!("{}{offer}", circuit(converter.netlist().circuit()))
}

fn circuit(circuit: Circuit) -> &'static str {
    match circuit {
        Circuit::Encoder => {
            "Encoder, binary to Gray: copy the top bit, then XOR each binary bit with the binary bit on its left."
        }
        Circuit::Decoder => {
            "Decoder, Gray to binary: copy the top bit, then XOR each Gray bit with the binary bit just made, on its left."
        }
        Circuit::PrefixDecoder => {
            "Prefix decoder: Gray to binary again, but the gates form a tree, so a change passes through fewer of them."
        }
        Circuit::Counter => {
            "Ripple counter: n clocks it. It counts in binary, each flip-flop clocking the next, then encodes the count."
        }
        Circuit::GrayCounter => {
            "Gray counter: n clocks it. It cannot glitch, as each output is a flip-flop and only one toggles at each clock."
        }
        // The core may add circuits. Clippy fails here until a new one is listed above.
        _ => circuit.name(),
    }
}

pub fn model(model: DelayModel) -> &'static str {
    match model {
        DelayModel::Inertial => "Inertial delays: a gate swallows a pulse shorter than its delay.",
        DelayModel::Transport => "Transport delays: a gate passes every pulse, however short.",
    }
}

pub fn end_of_time(way: Way) -> &'static str {
    match way {
        Way::Back => "Nothing earlier is kept. Press . to go forward.",
        Way::Forward => {
            "Nothing more changes. Press , to go back, e to explain the whole move, or n for the next word."
        }
    }
}

pub fn critical_path(network: &Network) -> String {
    let path = network.critical_path();
    let mut names: Vec<_> = path.nets.iter().map(|&net| network.name(net)).collect();
    if names.len() > LONGEST_QUOTED_PATH {
        names.splice(3..names.len() - 2, ["..."]);
    }
    format!("Critical path, marked *: {}. Its delay is {}.", names.join(" → "), path.delay)
}
