//! One code's wires, run on the event simulator.

use super::{Code, Crossing};
use crate::{
    Position, Width, Word,
    circuit::{Delay, NetId, Network, Run, Time},
};

/// No gate is instant, so the counter is driven this much early and every wire takes this much
/// longer. Think of it as the time that the counter's own flip-flops take.
const LEAD: Time = 1;

#[derive(Debug, Clone)]
pub(super) struct Link {
    network: Network,
    run: Run,
    round: Time,
}

impl Link {
    /// Runs the counter round twice. The wires start at rest, which those of a running counter need
    /// not be, so only the second round is read. Every later round is the same as that one.
    pub(super) fn simulate(code: Code, width: Width, delays: &[Time]) -> Self {
        let delay = |ticks: &Time| {
            Delay::new((ticks + LEAD) as u32).expect("the skew is far less than the longest delay")
        };
        let network = Network::of_wires(code.letter(), delays.iter().map(delay));
        let counts = width.word_count() as i64;
        let first = Position::first(width);
        let step = |step| (step * Crossing::COUNTER_PERIOD - LEAD, code.word(first.offset(step)));
        let run = network.play(code.word(first), (1..2 * counts).map(step));
        Self { network, run, round: counts * Crossing::COUNTER_PERIOD }
    }

    pub(super) fn word_at(&self, time: Time) -> Word {
        self.run.output(self.in_second_round(time))
    }

    /// Whether more changes have entered a wire than have left it.
    pub(super) fn is_in_flight(&self, bit: u32, time: Time) -> bool {
        let time = self.in_second_round(time);
        let changes_by = |ends: &[NetId], time| {
            let edges = self.run.edges(*ends.get(bit as usize)?);
            Some(edges.partition_point(|&edge| edge <= time))
        };
        changes_by(self.network.inputs(), time - LEAD) > changes_by(self.network.outputs(), time)
    }

    fn in_second_round(&self, time: Time) -> Time {
        self.round + time.rem_euclid(self.round)
    }
}
