//! A circuit, its recent past, and a time cursor in that past.

use std::time::Duration;

use gray_core::{
    Position,
    circuit::{DelayError, DelayModel, DelaySetting, History, NetId, Network, Run, Time},
};

use super::{Kind, Wiring};
use crate::app::base::{Cursor, Pacer, Scroll, Way};

/// How long a change rests at each gate, unless that would make the whole travel too long.
const GATE_PAUSE: Duration = Duration::from_millis(300);
const LONGEST_TRAVEL: Duration = Duration::from_secs(3);

/// A subject holds one of its own kind of wiring. Code that serves any kind takes `&Simulation`.
#[derive(Debug)]
pub struct Simulation<W: ?Sized = dyn Wiring> {
    model: DelayModel,
    /// Each is kept with the circuit that it was set for, so that a change of circuit loses none.
    delays: Vec<(Kind, DelaySetting)>,
    /// The latest move.
    from: Position,
    to: Position,
    history: History,
    time: Time,
    /// Paces the time cursor while a change travels through the gates.
    travel: Option<Pacer>,
    /// The input that Space toggles.
    pub chosen_bit: u32,
    pub scroll: Scroll,
    /// Whether a hazard has been played, so that the waveforms matter more than the gates.
    pub is_watching_hazard: bool,
    wiring: W,
}

impl<W: Wiring> Simulation<W> {
    pub fn new(wiring: W, at: Position) -> Self {
        let model = DelayModel::default();
        let mut simulation = Self {
            model,
            delays: Vec::new(),
            from: at,
            to: at,
            history: History::new(wiring.run(at, at, model)),
            time: 0,
            travel: None,
            chosen_bit: 0,
            scroll: Scroll::default(),
            is_watching_hazard: false,
            wiring,
        };
        simulation.start_travel(LONGEST_TRAVEL);
        simulation
    }

    /// Puts another circuit in this one's place, and shows the latest move on it.
    pub fn rewire(&mut self, mut wiring: W, at: Position) {
        let kind = wiring.kind();
        for (_, setting) in self.delays.iter().filter(|(owner, _)| *owner == kind) {
            // This circuit may lack the gate; its delay waits for one that has it.
            let _ = wiring.set_delay(setting);
        }
        self.wiring = wiring;
        self.scroll = Scroll::default();
        self.chosen_bit = self.chosen_bit.min(at.width().get() - 1);
        let from = if at.width() != self.to.width() {
            at
        } else if at != self.to {
            self.to
        } else {
            self.from
        };
        self.play(from, at);
    }
}

impl<W: Wiring + ?Sized> Simulation<W> {
    pub fn wiring(&self) -> &W {
        &self.wiring
    }

    pub fn network(&self) -> &Network {
        self.wiring.network()
    }

    pub fn model(&self) -> DelayModel {
        self.model
    }

    /// Whether a delay, or the way that delays act, has been changed.
    pub fn has_own_delays(&self) -> bool {
        !self.delays.is_empty() || self.model != DelayModel::default()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// Whether any wire has changed yet.
    pub fn has_moved(&self) -> bool {
        self.history.runs().any(|(_, run)| !run.moments().is_empty())
    }

    pub fn latest_run(&self) -> &Run {
        self.history.latest()
    }

    /// Where the latest move began and ended.
    pub fn latest_move(&self) -> (Position, Position) {
        (self.from, self.to)
    }

    /// The moment on show. The latest move began at 0.
    pub fn time(&self) -> Time {
        self.time
    }

    /// A net's level at the moment on show.
    pub fn level(&self, net: NetId) -> bool {
        let (run, time) = self.history.at(self.time);
        run.level(net, time)
    }

    /// Whether the net changes at the moment on show, with more still to come.
    pub fn is_switching(&self, net: NetId) -> bool {
        let (run, time) = self.history.at(self.time);
        let in_motion = self.travel.is_some() || self.history.next_change(self.time).is_some();
        run.edges(net).binary_search(&time).is_ok() && in_motion
    }

    pub fn next_tick(&self) -> Option<Duration> {
        self.travel.as_ref().map(Pacer::remaining)
    }

    /// Shows the cursor's move, if it has made one. In a run, the change arrives before the next.
    pub fn feed(&mut self, cursor: &Cursor) {
        if cursor.position() != self.to {
            self.advance(cursor);
        }
    }

    /// The same even if it has stayed, as it does when a counter is clocked but not enabled.
    pub fn advance(&mut self, cursor: &Cursor) {
        let to = cursor.position();
        let is_preset = !self.wiring.can_follow(self.to, to);
        let run = self.wiring.run(self.to, to, self.model);
        if is_preset || self.latest_run().moments().is_empty() {
            self.history = History::new(run);
        } else {
            self.history.push(run);
        }
        self.from = self.to;
        self.to = to;
        let next_move = cursor.running_speed().map(|speed| Duration::from_secs(1) / speed);
        self.start_travel(next_move.unwrap_or(LONGEST_TRAVEL));
    }

    /// Shows a move with no past.
    pub fn play(&mut self, from: Position, to: Position) {
        self.from = from;
        self.to = to;
        self.history = History::new(self.wiring.run(from, to, self.model));
        self.start_travel(LONGEST_TRAVEL);
    }

    pub(super) fn set_model(&mut self, model: DelayModel) {
        self.model = model;
        self.play(self.from, self.to);
    }

    pub(super) fn keep_delay(&mut self, setting: DelaySetting) -> Result<(), DelayError> {
        self.wiring.set_delay(&setting)?;
        let kind = self.wiring.kind();
        let is_replaced = |old: &DelaySetting| setting.net.is_none() || old.net == setting.net;
        self.delays.retain(|(owner, old)| *owner != kind || !is_replaced(old));
        self.delays.push((kind, setting));
        self.play(self.from, self.to);
        Ok(())
    }

    pub fn tick(&mut self, elapsed: Duration) {
        let Some(pacer) = &mut self.travel else { return };
        for _ in 0..pacer.beats(elapsed) {
            let Some(time) = self.history.next_change(self.time) else {
                self.travel = None;
                break;
            };
            self.time = time;
        }
    }

    /// Ends the animation at the settled state.
    pub fn settle(&mut self) {
        if self.travel.take().is_some() {
            self.time = self.latest_run().moments().last().copied().unwrap_or(0);
        }
    }

    /// Moves the time cursor to the next change that way, and says whether there was one.
    pub(super) fn step_time(&mut self, way: Way) -> bool {
        self.travel = None;
        let before = self.time;
        self.time = match way {
            Way::Back => self.history.previous_change(before).unwrap_or(self.history.start()),
            Way::Forward => self.history.next_change(before).unwrap_or(before),
        };
        self.time != before
    }

    fn start_travel(&mut self, within: Duration) {
        let moments = self.latest_run().moments().len() as u32;
        let pause = GATE_PAUSE.min(within / (moments + 1));
        self.time = 0;
        self.travel = (moments > 0).then(|| Pacer::new(pause));
    }
}
