//! Turning elapsed time into the beats of an animation.

use std::time::Duration;

#[derive(Debug, Clone)]
pub struct Pacer {
    interval: Duration,
    since_beat: Duration,
}

impl Pacer {
    /// After a stall, such as a suspend, an animation carries on and does not race to catch up.
    const LONGEST_GAP: Duration = Duration::from_secs(1);

    pub fn new(interval: Duration) -> Self {
        Self { interval: interval.max(Duration::from_micros(100)), since_beat: Duration::ZERO }
    }

    /// How many beats fall in the time that has passed.
    pub fn beats(&mut self, elapsed: Duration) -> u32 {
        let total = self.since_beat + elapsed.min(Self::LONGEST_GAP);
        let beats = (total.as_nanos() / self.interval.as_nanos()) as u32;
        self.since_beat = total - self.interval * beats;
        beats
    }

    pub fn remaining(&self) -> Duration {
        self.interval - self.since_beat
    }
}
