//! A count that crosses wires of unequal delay, and is sampled by another clock.
//!
//! Here the counter has just gone from 0111 to 1000. Only b3 has arrived, so the reader sees 1111.
//!
//! ```
//! use gray_core::{Width, crossing::{Code, Crossing, Verdict}};
//!
//! let crossing = Crossing::new(Width::new(4)?, 6, 11)?;
//! let sample = crossing.samples()[0];
//! assert_eq!(sample.held().map(|count| count.index()).collect::<Vec<_>>(), [7, 8]);
//! assert_eq!(sample.reading(Code::Binary).word.to_string(), "1111");
//! assert_eq!(sample.reading(Code::Binary).verdict, Verdict::Wrong);
//! assert_eq!(sample.reading(Code::Gray).count.index(), 8);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # The model
//!
//! Time is in whole ticks. The counter takes the count 0 at time 0, steps every
//! [`COUNTER_PERIOD`](Crossing::COUNTER_PERIOD) ticks, and goes round for ever. The top bit's wire
//! takes no time, bit 0's takes `skew` ticks, and the others are spread evenly between, rounded up.
//! A delay that all the wires shared would only make every sample older, so there is none.
//!
//! So the bits sampled at time t left the counter from t − skew to t. A sample is right if the
//! counter held that value at some moment of that span, and otherwise [wrong](Verdict::Wrong).
//! While the skew is at most the counter's period the span holds at most one step, in which a Gray
//! word changes one bit. So the reader gets the old word or the new, whatever its own rate.
//!
//! Metastability is not modelled. A bit that arrives on the very tick of an edge is read as
//! arrived, where a real flip-flop could hover between 0 and 1 and then settle on either.

mod link;
mod sample;

use link::Link;
pub use sample::{Code, Reading, Sample, Verdict};

use crate::{Position, Width, Word, circuit::Time};

/// Why a crossing could not be simulated.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CrossingError {
    /// The counter has too many bits.
    #[error("a counter of {0} bits is too wide; give at most {most}", most = Crossing::MAX_WIDTH)]
    TooWide(Width),
    /// The skew is too long.
    #[error("a skew of {0} ticks is too long; give at most {most}", most = Crossing::MAX_SKEW)]
    TooMuchSkew(u32),
    /// The reader's clock has a period of 0.
    #[error("the reader's clock needs a period; give at least 1 tick")]
    NoPeriod,
}

/// A binary count and a Gray count, sent over like wires and sampled by one clock.
#[derive(Debug, Clone)]
pub struct Crossing {
    width: Width,
    reader_period: Time,
    /// Bit 0's first.
    delays: Vec<Time>,
    binary: Link,
    gray: Link,
    samples: Vec<Sample>,
}

impl Crossing {
    /// The ticks for which the counter holds each count.
    pub const COUNTER_PERIOD: Time = 8;
    /// The longest skew, which is two of the counter's periods.
    pub const MAX_SKEW: u32 = 16;
    /// The widest counter. Every count is simulated, so each further bit doubles the work.
    pub const MAX_WIDTH: Width = Width::clamped(6);

    /// Simulates both counts, and samples them every `reader_period` ticks.
    ///
    /// # Errors
    /// A [`CrossingError`] if the width or the skew is past its limit, or the period is 0.
    pub fn new(width: Width, skew: u32, reader_period: u32) -> Result<Self, CrossingError> {
        if width > Self::MAX_WIDTH {
            return Err(CrossingError::TooWide(width));
        }
        if skew > Self::MAX_SKEW {
            return Err(CrossingError::TooMuchSkew(skew));
        }
        if reader_period == 0 {
            return Err(CrossingError::NoPeriod);
        }
        // In a Gray count every other change is to bit 0, so one change can overtake the last only
        // if bit 0's wire differs from another by more than a period. Making it the slowest lets
        // that happen as soon as the skew allows.
        let top = width.get() - 1;
        let delay = |bit: u32| Time::from((skew * (top - bit)).div_ceil(top.max(1)));
        let delays: Vec<_> = (0..=top).map(delay).collect();
        let mut crossing = Self {
            width,
            reader_period: reader_period.into(),
            binary: Link::simulate(Code::Binary, width, &delays),
            gray: Link::simulate(Code::Gray, width, &delays),
            delays,
            samples: Vec::new(),
        };
        let first = crossing.round() / 2 + 1;
        let times = (0..crossing.round()).map(|edge| first + edge * crossing.reader_period);
        crossing.samples = times.map(|time| crossing.sample_at(time)).collect();
        Ok(crossing)
    }

    /// The counter's width.
    pub fn width(&self) -> Width {
        self.width
    }

    /// The ticks between the reader's edges.
    pub fn reader_period(&self) -> Time {
        self.reader_period
    }

    /// The ticks that each wire takes, bit 0's first.
    pub fn delays(&self) -> &[Time] {
        &self.delays
    }

    /// How much longer the slowest wire takes than the fastest. A single wire has no skew.
    pub fn skew(&self) -> Time {
        self.delays[0]
    }

    /// The ticks in which the counter goes once round.
    pub fn round(&self) -> Time {
        self.width.word_count() as Time * Self::COUNTER_PERIOD
    }

    /// The count that the counter holds at any time.
    pub fn count_at(&self, time: Time) -> Position {
        Position::first(self.width).offset(time.div_euclid(Self::COUNTER_PERIOD))
    }

    /// The word at the far ends of one code's wires at any time.
    pub fn word_at(&self, code: Code, time: Time) -> Word {
        self.link(code).word_at(time)
    }

    /// Whether a change of this bit has left the counter and has yet to arrive.
    pub fn is_in_flight(&self, code: Code, bit: u32, time: Time) -> bool {
        self.link(code).is_in_flight(bit, time)
    }

    /// What an edge at any time would read.
    pub fn sample_at(&self, time: Time) -> Sample {
        Sample {
            time,
            oldest: self.count_at(time.saturating_sub(self.skew())),
            newest: self.count_at(time),
            binary: self.word_at(Code::Binary, time),
            gray: self.word_at(Code::Gray, time),
        }
    }

    /// As many samples as a [`round`](Self::round) has ticks, after which they repeat. The first
    /// comes one tick after the top bit rises.
    ///
    /// If the reader's period is odd they fall once on each tick of the round, and so show all that
    /// can happen. An even period keeps missing some ticks, and may miss every wrong word.
    pub fn samples(&self) -> &[Sample] {
        &self.samples
    }

    /// How many of the samples have this verdict in one code.
    pub fn total(&self, code: Code, verdict: Verdict) -> usize {
        self.samples.iter().filter(|sample| sample.reading(code).verdict == verdict).count()
    }

    fn link(&self, code: Code) -> &Link {
        match code {
            Code::Binary => &self.binary,
            Code::Gray => &self.gray,
        }
    }
}
