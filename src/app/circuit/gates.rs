//! The user's function as gates, following the cursor.

use std::time::Duration;

use gray_core::{
    Word,
    circuit::{DelayError, DelayModel, DelaySetting, GateForm, NetId, Network, NetworkError, Run},
    logic::{Cover, Term},
};

use super::{Simulation, delays::Delays};
use crate::app::kmap::Design;

#[derive(Debug)]
pub struct Gates {
    design: Design,
    pub(super) simulation: Simulation,
    /// The latest move.
    from: Word,
    to: Word,
    delays: Delays<GateForm>,
}

impl Gates {
    pub(super) fn new(design: Design, at: Word) -> Result<Self, NetworkError> {
        let network = build(&design)?;
        let model = DelayModel::default();
        let run = network.switch(at, at, model);
        let simulation = Simulation::new(network, model, run);
        Ok(Self { design, simulation, from: at, to: at, delays: Delays::new() })
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn simulation(&self) -> &Simulation {
        &self.simulation
    }

    /// The cells from which and to which the latest move went.
    pub fn latest_move(&self) -> (Word, Word) {
        (self.from, self.to)
    }

    /// The nets of the terms that cover both cells of the latest move.
    pub fn holding_nets(&self) -> Vec<NetId> {
        let holds = |term: Term| term.cube.contains(self.from) && term.cube.contains(self.to);
        self.terms().filter(|&(term, _)| holds(term)).map(|(_, net)| net).collect()
    }

    /// Each term with its net. There are none if brackets have given the terms other gates.
    pub fn terms(&self) -> impl Iterator<Item = (Term, NetId)> {
        let network = self.simulation.network();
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
    pub(super) fn net_of(&self, term: Term) -> Option<NetId> {
        let is_same = |own: Term| own.cube == term.cube && own.form == term.form;
        self.terms().find(|&(own, _)| is_same(own)).map(|(_, net)| net)
    }

    /// Follows the map and the cursor. The change travels within `deadline`.
    pub(super) fn follow(
        &mut self,
        design: Design,
        to: Word,
        deadline: Option<Duration>,
    ) -> Result<(), NetworkError> {
        let rebuilt = if design == self.design { None } else { Some(build(&design)?) };
        let has_moved = to != self.to;
        if has_moved {
            self.from = if to.width() == self.to.width() { self.to } else { to };
            self.to = to;
        }
        if let Some(mut network) = rebuilt {
            for setting in self.delays.of(design.form) {
                // This circuit may lack the gate; its delay waits for one that has it.
                let _ = network.set_delay(setting);
            }
            self.design = design;
            self.replay_on(network, self.simulation.model());
        } else if has_moved {
            self.simulation.append(self.simulate(self.from, to), deadline);
        }
        Ok(())
    }

    /// Plays the move between two cells in a direction that glitches, if one does.
    pub(super) fn play(&mut self, (low, high): (Word, Word)) {
        let glitches = |from, to| !self.simulate(from, to).glitches().is_empty();
        let goes_up = !glitches(high, low) && glitches(low, high);
        self.from = if goes_up { low } else { high };
        self.to = if goes_up { high } else { low };
        self.simulation.restart(self.simulate(self.from, self.to), None);
    }

    pub(super) fn set_delay(&mut self, setting: DelaySetting) -> Result<(), DelayError> {
        let mut network = self.simulation.network().clone();
        network.set_delay(&setting)?;
        self.delays.keep(self.design.form, setting);
        self.replay_on(network, self.simulation.model());
        Ok(())
    }

    pub(super) fn replay(&mut self, model: DelayModel) {
        self.replay_on(self.simulation.network().clone(), model);
    }

    fn replay_on(&mut self, network: Network, model: DelayModel) {
        let run = network.switch(self.from, self.to, model);
        self.simulation = Simulation::new(network, model, run);
    }

    fn simulate(&self, from: Word, to: Word) -> Run {
        self.simulation.network().switch(from, to, self.simulation.model())
    }
}

fn build(design: &Design) -> Result<Network, NetworkError> {
    let outputs = [(design.output.clone(), design.expression())];
    Network::of_expressions(&design.inputs, &outputs, design.form)
}
