//! Gate delays, and what follows from them without simulating.

use std::{fmt, str::FromStr};

use super::{NetId, Network, Time};
use crate::text::{printable, quoted};

/// A message names every gate of a circuit up to this many, which fit on a line.
const MOST_GATES_LISTED: usize = 11;

/// Why a delay could not be set.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DelayError {
    /// The text or number is not a delay.
    #[error("{} is not a delay; give a whole number from 1 to {}", quoted(.0), Delay::MAX)]
    OutOfRange(String),
    /// No gate drives a net of this name.
    #[error("no gate drives a net named {}; {known}", quoted(name))]
    UnknownGate {
        /// The name given.
        name: String,
        /// A phrase that lists the circuit's gates.
        known: String,
    },
}

/// How long a gate takes to respond: 1 to 1,000 time units, and 1 by default.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Delay(u16);

impl Delay {
    /// The longest delay.
    pub const MAX: Self = Self(1000);

    /// Checks that `units` is from 1 to [`Delay::MAX`].
    ///
    /// # Errors
    /// [`DelayError::OutOfRange`] if it is not.
    pub fn new(units: u32) -> Result<Self, DelayError> {
        if !(1..=u32::from(Self::MAX.0)).contains(&units) {
            return Err(DelayError::OutOfRange(units.to_string()));
        }
        Ok(Self(units as u16))
    }

    /// The delay in time units.
    pub fn get(self) -> Time {
        self.0.into()
    }
}

impl Default for Delay {
    fn default() -> Self {
        Self(1)
    }
}

impl fmt::Display for Delay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What a gate does with a pulse shorter than its delay.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum DelayModel {
    /// It passes every pulse.
    #[default]
    Transport,
    /// It swallows the pulse. One exactly as long as the delay passes.
    Inertial,
}

/// A delay for every gate, written `3`, or for the gate that drives one net, written `b1=3`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DelaySetting {
    /// The net's name, or `None` for all gates.
    pub net: Option<String>,
    /// The delay to set.
    pub delay: Delay,
}

impl FromStr for DelaySetting {
    type Err = DelayError;

    fn from_str(text: &str) -> Result<Self, DelayError> {
        let (net, units) = match text.rsplit_once('=') {
            Some((net, units)) => (Some(folded(net)), units),
            None => (None, text),
        };
        let units = units.trim().parse().map_err(|_| DelayError::OutOfRange(units.to_owned()))?;
        Ok(Self { net, delay: Delay::new(units)? })
    }
}

/// A net's name as a [`DelaySetting`] holds it, so that `B[1]` names `b1`.
pub(super) fn folded(name: &str) -> String {
    folded_letters(name).collect()
}

fn folded_letters(name: &str) -> impl Iterator<Item = char> {
    name.trim().chars().filter(|it| !matches!(it, '[' | ']')).flat_map(char::to_lowercase)
}

/// The slowest route from an input or clock through the gates.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CriticalPath {
    /// The nets along it, from the input on.
    pub nets: Vec<NetId>,
    /// The sum of its delays. No change comes later than this after its cause.
    pub delay: Time,
}

impl Network {
    /// Changes the delay of one gate, or of all. A name's letter case and square brackets do not count.
    ///
    /// # Errors
    /// [`DelayError::UnknownGate`] if no gate drives the net that is named. Nothing is changed then.
    pub fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError> {
        let wanted = setting.net.as_deref().map(folded);
        let mut found = false;
        for gate in &mut self.gates {
            let own = folded_letters(&self.names[gate.output.index()]);
            if wanted.as_ref().is_none_or(|name| name.chars().eq(own)) {
                gate.delay = setting.delay;
                found = true;
            }
        }
        if let Some(name) = &setting.net
            && !found
        {
            return Err(DelayError::UnknownGate { name: name.clone(), known: self.list_gates() });
        }
        Ok(())
    }

    /// The route with the most delay. Of equals, the one that ends at the gate listed last.
    pub fn critical_path(&self) -> CriticalPath {
        self.longest_path(Delay::get)
    }

    /// The most gates and flip-flops that one change passes through.
    pub fn depth(&self) -> usize {
        self.longest_path(|_| 1).nets.len() - 1
    }

    /// The time between a counter's clocks: the least even time that outlasts the critical path.
    pub fn clock_period(&self) -> Time {
        (self.critical_path().delay / 2 + 1) * 2
    }

    fn longest_path(&self, length: impl Fn(Delay) -> Time) -> CriticalPath {
        let mut arrival = vec![0; self.names.len()];
        let mut cause = vec![None; self.names.len()];
        for gate in &self.gates {
            let latest =
                gate.triggers().iter().rev().copied().max_by_key(|net| arrival[net.index()]);
            cause[gate.output.index()] = latest;
            arrival[gate.output.index()] =
                latest.map_or(0, |net| arrival[net.index()] + length(gate.delay));
        }
        let end = self.gates.iter().map(|gate| gate.output).max_by_key(|net| arrival[net.index()]);
        let end = end.unwrap_or(self.outputs[0]);
        let mut nets: Vec<_> = std::iter::successors(Some(end), |net| cause[net.index()]).collect();
        nets.reverse();
        CriticalPath { nets, delay: arrival[end.index()] }
    }

    fn list_gates(&self) -> String {
        let names: Vec<_> =
            self.gates.iter().map(|gate| printable(self.name(gate.output))).collect();
        match names.as_slice() {
            [] if !self.terms.is_empty() => "the circuit is only wires".to_owned(),
            [] => "at this width the circuit is only a wire".to_owned(),
            [first, second, .., last] if names.len() > MOST_GATES_LISTED => {
                format!("the gates are {first}, {second}, ..., {last}")
            }
            _ => format!("the gates are {}", names.join(", ")),
        }
    }
}
