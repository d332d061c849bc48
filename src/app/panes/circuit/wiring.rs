//! What a simulation needs to know of its circuit.

use std::fmt::Debug;

use gray_core::{
    Position,
    circuit::{Circuit, DelayError, DelayModel, DelaySetting, GateForm, Netlist, Network, Run},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Converter(Circuit),
    /// A function's gates.
    Gates(GateForm),
    /// A designed counter, with its flip-flops.
    Counter(GateForm),
}

pub trait Wiring: Debug {
    fn kind(&self) -> Kind;
    fn network(&self) -> &Network;
    fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError>;
    /// What the gates do as the cursor makes this move.
    fn run(&self, from: Position, to: Position, model: DelayModel) -> Run;
    /// Whether that run goes on from where the last one ended. A counter cannot jump, so it is
    /// preset and its past no longer applies.
    fn can_follow(&self, _from: Position, _to: Position) -> bool {
        true
    }
}

impl Wiring for Netlist {
    fn kind(&self) -> Kind {
        Kind::Converter(self.circuit())
    }

    fn network(&self) -> &Network {
        Netlist::network(self)
    }

    fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError> {
        Netlist::set_delay(self, setting)
    }

    fn run(&self, from: Position, to: Position, model: DelayModel) -> Run {
        if self.circuit().is_clocked() {
            self.count(to.offset(-1), 1, model)
        } else {
            self.switch(from, to, model)
        }
    }

    fn can_follow(&self, from: Position, to: Position) -> bool {
        !self.circuit().is_clocked() || to == from.offset(1)
    }
}
