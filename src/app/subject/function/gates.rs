//! The student's function as a circuit that can be simulated.

use gray_core::{
    Position,
    circuit::{DelayError, DelayModel, DelaySetting, NetId, Network, Run},
    logic::{Cover, Term},
};

use super::design::{Design, Unbuilt};
use crate::app::panes::circuit::{Kind, Wiring};

#[derive(Debug)]
pub struct Gates {
    pub design: Design,
    network: Network,
}

impl Gates {
    pub(super) fn new(design: Design) -> Result<Self, Unbuilt> {
        let outputs = [(design.output.clone(), design.expression())];
        // The map gives sound ports and terms, which leaves size as the one reason for a refusal.
        let network = Network::of_expressions(&design.inputs, &outputs, design.form)
            .map_err(|_| Unbuilt::TooManyGates)?;
        Ok(Self { design, network })
    }

    /// The nets of the terms that cover both cells of a move.
    pub fn holding_nets(&self, (from, to): (Position, Position)) -> Vec<NetId> {
        let holds = |term: Term| term.cube.contains(from.gray()) && term.cube.contains(to.gray());
        self.terms().filter(|&(term, _)| holds(term)).map(|(_, net)| net).collect()
    }

    /// Each term with its net. There are none if brackets have given the terms other gates.
    pub fn terms(&self) -> impl Iterator<Item = (Term, NetId)> {
        let network = &self.network;
        let terms = self.design.cover.as_ref().map_or(&[][..], Cover::terms);
        let has_net = |index| network.term_net(0, index).is_some();
        let is_one_each = !has_net(terms.len()) && has_net(terms.len().saturating_sub(1));
        terms.iter().enumerate().filter_map(move |(index, &term)| {
            let net = match terms.len() {
                1 => network.outputs()[0],
                _ => network.term_net(0, index).filter(|_| is_one_each)?,
            };
            Some((term, net))
        })
    }

    /// The net that carries a term, if the circuit has that term.
    pub fn net_of(&self, term: Term) -> Option<NetId> {
        let is_same = |own: Term| own.cube == term.cube && own.form == term.form;
        self.terms().find(|&(own, _)| is_same(own)).map(|(_, net)| net)
    }
}

impl Wiring for Gates {
    fn kind(&self) -> Kind {
        Kind::Gates(self.design.form)
    }

    fn network(&self) -> &Network {
        &self.network
    }

    fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError> {
        self.network.set_delay(setting)
    }

    fn run(&self, from: Position, to: Position, model: DelayModel) -> Run {
        self.network.switch(from.gray(), to.gray(), model)
    }
}
