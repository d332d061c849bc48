//! The five converters and counters in the Circuit pane, and what it says of them.

use gray_core::circuit::{Circuit, Netlist};

use super::CodeView;
use crate::{
    app::{
        base::{Said, Way, say},
        panes::{Desk, circuit::Simulation},
    },
    wording::length::outside,
};

const INTRODUCTION: &str = "A heavy wire is 1 and a light one 0. z zooms in or out, w shows waveforms, v loads the next circuit, and e explains the last move.";
const WHOLE_CODE: &str = "This circuit is the whole code's, and drops no word. Its binary side counts the dropped words too, so it can differ from the position above.";
const PRESET_PAST_DROPPED_WORDS: &str = "This counter is the whole code's, and would count through the dropped words. It was preset to the last of them, and then clocked once.";

impl CodeView {
    pub fn circuit(&self) -> Circuit {
        self.converter.wiring().circuit()
    }

    pub(super) fn load(&mut self, circuit: Circuit, desk: &Desk) {
        self.converter.rewire(Netlist::new(circuit, desk.width()), desk.cursor.position());
        self.map_state.start_afresh();
    }

    /// Loads the next circuit, which replays the latest move.
    pub(super) fn load_next(&mut self, desk: &Desk) -> Said {
        self.load(Way::Forward.cycle(Circuit::ALL, self.circuit()), desk);
        let run = self.converter.latest_run();
        let offer = if !run.glitches().is_empty() {
            " The move on show glitches: e says why."
        } else if !run.wrong_words().is_empty() {
            " Wrong words pass: e says why."
        } else if !run.moments().is_empty() {
            " Press e to explain the last move."
        } else {
            ""
        };
        say(format!("{}{offer}", about(self.circuit())))
    }

    pub(super) fn introduce_circuit(&self, desk: &Desk) -> Said {
        say(if self.short_code(desk).is_some() { WHOLE_CODE } else { INTRODUCTION })
    }

    pub(super) fn explain_circuit(&self, desk: &Desk) -> Said {
        let at = desk.cursor.position();
        match self.short_code(desk) {
            Some(code) if !code.keeps(at) => say(outside(code, at)),
            Some(code) if self.circuit().is_clocked() && at == code.link().1 => {
                say(PRESET_PAST_DROPPED_WORDS)
            }
            Some(_) | None => <Simulation>::describe_move(&self.converter),
        }
    }
}

fn about(circuit: Circuit) -> &'static str {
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
