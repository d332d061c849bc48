//! Running the comparison so that other programs move its figures as little as possible.

use std::{
    ops::RangeInclusive,
    time::{Duration, Instant},
};

use gray_core::{
    Width,
    compare::{CompareError, Trial},
};

use super::clock::Clock;
use crate::timing::{Conditions, TimedTrial};

/// The machine is busy if a trial lasts this many times as long as its thread ran.
const BUSY_RATIO: f64 = 1.25;
/// A neighbour on the same core is seldom busy for this long without a rest. A debug build's
/// times mean little anyway, so it does not wait.
const REFINING_TIME: Duration =
    Duration::from_millis(if cfg!(debug_assertions) { 10 } else { 3000 });
/// Beyond this, making new tables for a few batches costs more than the batches.
const WIDEST_REFINED: Width = Width::clamped(20);

/// Times each width in turn, and then goes round them all again to refine their least times.
///
/// `preview` gets the first figures of each width but the last, so that the last means the end.
pub fn measure(
    widths: RangeInclusive<Width>,
    is_cancelled: &dyn Fn() -> bool,
    preview: &mut dyn FnMut(TimedTrial),
) -> Result<Vec<TimedTrial>, CompareError> {
    let clock = Clock::best();
    let mut trials = Vec::new();
    for bits in widths.start().get()..=widths.end().get() {
        let timed = measure_width(Width::clamped(bits), clock, is_cancelled)?;
        if bits < widths.end().get() {
            preview(timed.clone());
        }
        trials.push(timed);
    }

    let refined_count = trials.partition_point(|timed| timed.trial.width() <= WIDEST_REFINED);
    let start = Instant::now();
    while refined_count > 0 && start.elapsed() < REFINING_TIME {
        for timed in &mut trials[..refined_count] {
            // In a virtual machine the thread's clock can lose microseconds, which would make a
            // short batch seem faster than it was. The wall clock can only make it seem slower.
            timed.trial.refine(&mut || start.elapsed(), is_cancelled)?;
        }
    }
    Ok(trials)
}

fn measure_width(
    width: Width,
    clock: Clock,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<TimedTrial, CompareError> {
    let wall_start = Instant::now();
    let start = clock.now();
    let trial = Trial::run(width, &mut || clock.now(), is_cancelled)?;
    let ran = clock.now().saturating_sub(start);
    let conditions = match clock {
        Clock::Wall(_) => Conditions::Unknown,
        Clock::Thread if wall_start.elapsed() > ran.mul_f64(BUSY_RATIO) => Conditions::Busy,
        Clock::Thread => Conditions::Quiet,
    };
    Ok(TimedTrial { trial, conditions })
}
