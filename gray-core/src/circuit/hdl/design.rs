//! What the two writers need to know: a network, its ports, and what each net is called.

use super::{Language, verilog, vhdl};
use crate::{
    Width, Word,
    circuit::{Gate, NetId, Network},
};

/// A port's name, and its width if it is a vector.
#[derive(Debug, Clone)]
pub enum Port {
    ClockAndReset,
    Input(String, Option<Width>),
    Output(String, Option<Width>),
}

/// A network with every name settled for one language.
#[derive(Debug, Clone)]
pub struct Design<'a> {
    pub network: &'a Network,
    pub language: Language,
    pub name: &'a str,
    /// The lines of the opening comment.
    pub comments: Vec<String>,
    pub ports: Vec<Port>,
    /// How the code refers to each net, such as `t1` or `b[2]`.
    pub nets: Vec<String>,
    /// How it refers to each bit of the output, bit 0 first.
    pub outputs: Vec<String>,
    /// The gates that drive a signal of their own, and not a port.
    pub declared: Vec<&'a Gate>,
    /// Whether a VHDL counter has the generic that sets the count after a reset.
    pub has_reset_count: bool,
    /// The word that `rst` gives at a clock. Without one, it clears every flip-flop at once.
    pub synchronous_reset: Option<Word>,
}

impl Design<'_> {
    pub fn source(&self) -> String {
        match self.language {
            Language::Verilog => verilog::source(self),
            Language::Vhdl => vhdl::source(self),
        }
    }

    pub fn net(&self, net: NetId) -> &str {
        &self.nets[net.index()]
    }

    /// The level that a flip-flop is reset to, if that waits for a clock.
    pub fn synchronous_level(&self, flip_flop: &Gate) -> Option<u8> {
        Some(self.synchronous_reset?.bit(flip_flop.bit?).into())
    }

    /// Each output that no gate drives directly, with the net that does, from the top bit down.
    pub fn output_wires(&self) -> impl Iterator<Item = (&str, &str)> {
        let pairs = self.outputs.iter().zip(self.network.outputs()).rev();
        pairs.map(|(port, &net)| (port.as_str(), self.net(net))).filter(|(port, net)| port != net)
    }
}
