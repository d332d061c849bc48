//! Turning elapsed time into the beats of an animation.

use std::time::Duration;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Speed(u32);

impl Speed {
    const ALL: [Self; 5] = [Self(1), Self(2), Self(4), Self(10), Self(30)];

    pub fn per_second(self) -> u32 {
        self.0
    }

    pub(super) fn next(self) -> Self {
        super::Way::Forward.cycle(&Self::ALL, self)
    }

    pub(super) fn interval(self) -> Duration {
        Duration::from_secs(1) / self.0
    }
}

impl Default for Speed {
    fn default() -> Self {
        Self(2)
    }
}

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
