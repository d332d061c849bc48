//! The keys that do the same on every circuit.

use gray_core::circuit::{DelayModel, DelaySetting, Network};

use super::{Simulation, moment, outcome};
use crate::{
    app::{
        base::{Said, Way, refuse, say},
        panes::Desk,
    },
    wording,
};

/// A longer critical path is given by its two ends.
const LONGEST_QUOTED_PATH: usize = 6;
const BLOCK_OPEN: &str = "odd is 1 if the word has an odd number of 1s. It passes left, as z1, z2..., while the bits are 0. t finds where it stops. A circle inverts.";
const BLOCK_CLOSED: &str =
    "The block reads the word and sets T on one flip-flop, which toggles at the next clock.";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CircuitCommand {
    /// Forward is towards the top bit.
    Choose(Way),
    ChooseBit(u32),
    Explain,
    Time(Way),
    DelayModel,
    CriticalPath,
    Waveforms,
    OpenBlock,
    Scroll(Way),
}

impl Simulation {
    pub fn update(&mut self, command: CircuitCommand, desk: &mut Desk) -> Said {
        match command {
            CircuitCommand::Choose(way) => {
                let bits = desk.width().get() as usize;
                self.chosen_bit = way.wrap(self.chosen_bit as usize, bits) as u32;
            }
            CircuitCommand::ChooseBit(bit) => self.chosen_bit = bit,
            CircuitCommand::Explain => return self.describe_move(),
            CircuitCommand::Time(way) => {
                desk.cursor.pause();
                let has_stepped = self.step_time(way);
                return if has_stepped {
                    say(moment::describe(self))
                } else {
                    say(end_of_time(way))
                };
            }
            CircuitCommand::DelayModel => {
                self.set_model(match self.model() {
                    DelayModel::Transport => DelayModel::Inertial,
                    DelayModel::Inertial => DelayModel::Transport,
                });
                return say(outcome::after(model(self.model()), self));
            }
            CircuitCommand::CriticalPath => {
                desk.layout.shows_critical_path = !desk.layout.shows_critical_path;
                self.is_watching_hazard = false;
                return if desk.layout.shows_critical_path {
                    say(critical_path(self.network()))
                } else {
                    say("The critical path is hidden.")
                };
            }
            CircuitCommand::Waveforms => {
                desk.layout.waveforms_only = !desk.layout.waveforms_only;
                self.is_watching_hazard = false;
                return say(if desk.layout.waveforms_only {
                    "Each line is a wire against time: high is 1, and low is 0."
                } else {
                    "The gates again. A heavy wire is 1, and a light one is 0."
                });
            }
            CircuitCommand::OpenBlock => {
                desk.layout.opens_block = !desk.layout.opens_block;
                desk.layout.waveforms_only = false;
                return say(if desk.layout.opens_block { BLOCK_OPEN } else { BLOCK_CLOSED });
            }
            CircuitCommand::Scroll(way) => self.scroll.step(way),
        }
        None
    }

    pub fn describe_move(&self) -> Said {
        say(outcome::of_move(self))
    }

    pub fn set_delay(&mut self, setting: DelaySetting) -> Said {
        let change = wording::delay(&setting);
        match self.keep_delay(setting) {
            Ok(()) => say(outcome::after(&change, self)),
            Err(error) => refuse(error.to_string()),
        }
    }
}

fn model(model: DelayModel) -> &'static str {
    match model {
        DelayModel::Inertial => "Inertial delays: a gate swallows a pulse shorter than its delay.",
        DelayModel::Transport => "Transport delays: a gate passes every pulse, however short.",
    }
}

fn end_of_time(way: Way) -> &'static str {
    match way {
        Way::Back => "Nothing earlier is kept. Press . to go forward.",
        Way::Forward => {
            "Nothing more changes. Press , to go back, e to explain the whole move, or n for the next word."
        }
    }
}

fn critical_path(network: &Network) -> String {
    let path = network.critical_path();
    let mut names: Vec<_> = path.nets.iter().map(|&net| network.name(net)).collect();
    if names.len() > LONGEST_QUOTED_PATH {
        names.splice(3..names.len() - 2, ["..."]);
    }
    format!("Critical path, marked *: {}. Its delay is {}.", names.join(" → "), path.delay)
}
