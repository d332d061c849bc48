//! The event queue. All changes due at one time land together, and only then do gates act, so the
//! result never depends on the order of events and no pulse has zero width.

use std::collections::VecDeque;

use super::{DelayModel, Gate, Kind, NetId, Network, Run, Time};
use crate::Word;

impl Network {
    /// Starts at rest with `from` on the inputs, switches them to `to` at time 0, and runs until
    /// nothing more happens. An input past a word's width gets 0. A counter has no such inputs, so
    /// it stays at the count `from`.
    pub fn switch(&self, from: Word, to: Word, model: DelayModel) -> Run {
        let mut simulator = Simulator::new(self, from, model);
        for (bit, &net) in (0..).zip(&self.inputs) {
            simulator.drive(net, to.bit(bit), 0);
        }
        simulator.settle();
        simulator.finish(None)
    }

    /// Starts at rest with `from` on the inputs, and switches them to each word at its time. The
    /// times must ascend. A word need not wait for the one before it to get through.
    pub(crate) fn play(&self, from: Word, words: impl IntoIterator<Item = (Time, Word)>) -> Run {
        let mut simulator = Simulator::new(self, from, DelayModel::Transport);
        for (time, word) in words {
            for (bit, &net) in (0..).zip(&self.inputs) {
                simulator.drive(net, word.bit(bit), time);
            }
        }
        simulator.settle();
        simulator.finish(None)
    }

    /// Starts at the count `from`, and gives `clocks` rising edges a clock period apart.
    pub(super) fn count(&self, from: Word, clocks: u32, model: DelayModel) -> Run {
        let mut simulator = Simulator::new(self, from, model);
        let Some(clock) = self.clock else { return simulator.finish(None) };
        let period = self.clock_period();
        for edge in (0..Time::from(clocks)).map(|count| count * period) {
            simulator.drive(clock, true, edge);
            simulator.drive(clock, false, edge + period / 2);
            simulator.settle();
        }
        simulator.finish(Some(period))
    }
}

struct Simulator<'a> {
    network: &'a Network,
    model: DelayModel,
    initial: Vec<bool>,
    levels: Vec<bool>,
    /// The level each net will have once its pending changes have landed.
    projected: Vec<bool>,
    /// When each net's latest scheduled change is due.
    due: Vec<Time>,
    /// The nets to invert at each time, earliest first.
    queue: VecDeque<(Time, Vec<NetId>)>,
    /// Emptied batches, kept so that a long run does not allocate for each moment.
    spare_batches: Vec<Vec<NetId>>,
    /// The nets that changed, in order, and each time with how many changes had come by its end.
    changes: Vec<NetId>,
    moments: Vec<(Time, usize)>,
}

impl<'a> Simulator<'a> {
    fn new(network: &'a Network, start: Word, model: DelayModel) -> Self {
        let levels = network.resting_levels(start);
        Self {
            network,
            model,
            initial: levels.clone(),
            projected: levels.clone(),
            due: vec![0; levels.len()],
            levels,
            queue: VecDeque::new(),
            spare_batches: Vec::new(),
            changes: Vec::new(),
            moments: Vec::new(),
        }
    }

    /// Schedules `net` to take `level` at `time`, unless it is already bound for that level.
    #[inline]
    fn drive(&mut self, net: NetId, level: bool, time: Time) {
        if self.projected[net.index()] == level {
            return;
        }
        self.projected[net.index()] = level;
        self.due[net.index()] = time;
        // With equal delays every change joins the last batch.
        match self.queue.back_mut() {
            Some((due, batch)) if *due == time => batch.push(net),
            Some(_) | None => self.enqueue(net, time),
        }
    }

    fn enqueue(&mut self, net: NetId, time: Time) {
        match self.queue.binary_search_by_key(&time, |&(due, _)| due) {
            Ok(slot) => self.queue[slot].1.push(net),
            Err(slot) => {
                let mut batch = self.spare_batches.pop().unwrap_or_default();
                batch.push(net);
                self.queue.insert(slot, (time, batch));
            }
        }
    }

    fn cancel(&mut self, net: NetId) {
        self.projected[net.index()] = self.levels[net.index()];
        if let Ok(slot) = self.queue.binary_search_by_key(&self.due[net.index()], |&(due, _)| due) {
            self.queue[slot].1.retain(|&pending| pending != net);
        }
    }

    fn settle(&mut self) {
        let network = self.network;
        while let Some((now, mut batch)) = self.queue.pop_front() {
            for &net in &batch {
                let level = &mut self.levels[net.index()];
                *level = !*level;
            }
            self.changes.extend_from_slice(&batch);
            // A batch is empty if all its changes were cancelled.
            if !batch.is_empty() {
                self.moments.push((now, self.changes.len()));
            }
            for net in batch.drain(..) {
                for &gate in &network.listeners[net.index()] {
                    self.update_gate(&network.gates[gate], now);
                }
            }
            self.spare_batches.push(batch);
        }
    }

    /// Schedules what a gate does about a change on its inputs.
    fn update_gate(&mut self, gate: &Gate, now: Time) {
        let output = gate.output.index();
        let level = match gate.evaluate(|net| self.levels[net.index()]) {
            Some(level) => level,
            None => self.next_state(gate),
        };
        let undoes_pending_change = level == self.levels[output] && level != self.projected[output];
        match self.model {
            DelayModel::Inertial if undoes_pending_change => self.cancel(gate.output),
            DelayModel::Inertial | DelayModel::Transport => {
                self.drive(gate.output, level, now + gate.delay.get())
            }
        }
    }

    /// The level that a flip-flop heads for, now that its clock has changed.
    fn next_state(&self, flip_flop: &Gate) -> bool {
        let clock = self.levels[flip_flop.inputs[0].index()];
        let is_triggered = if flip_flop.kind == Kind::FallingToggle { !clock } else { clock };
        let state = self.projected[flip_flop.output.index()];
        if is_triggered {
            flip_flop.when_clocked(state, |net| self.levels[net.index()])
        } else {
            state
        }
    }

    fn finish(self, period: Option<Time>) -> Run {
        Run::new(self.network, self.initial, &self.changes, &self.moments, period)
    }
}
