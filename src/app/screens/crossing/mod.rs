//! The Clock crossing screen: the skew, the reader's clock and the chosen sample.
//!
//! It has a counter of its own, so it takes only its width from the cursor.

mod sentences;

use std::cell::OnceCell;

use gray_core::{
    Width,
    crossing::{Code, Crossing, Sample, Verdict},
    shortened::ShortCode,
};

use crate::{
    app::base::{Cursor, Said, Way, refuse, say},
    wording,
};

/// The ticks between the reader's edges, from faster than the counter to ten times slower. Each is
/// odd, so that the edges fall on every tick of the counter's round and can miss no wrong word.
const READER_PERIODS: [u32; 7] = [3, 5, 7, 11, 17, 41, 81];
const FIRST_READER_PERIOD: u32 = 11;
/// Enough to spoil the first binary sample, and short of what spoils a Gray one.
const FIRST_SKEW: u32 = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CrossingCommand {
    /// A step by hand, which pauses a run.
    Step(Way),
    First,
    NextWrong(Code),
    Skew(Way),
    /// Takes the skew away, or brings it back.
    Align,
    /// Forward makes the reader's clock slower.
    ReaderPeriod(Way),
}

#[derive(Debug)]
pub struct CrossingState {
    width: Width,
    skew: u32,
    reader_period: u32,
    /// Simulated when first needed, and emptied by a change of setting. Most scenes never need it.
    crossing: OnceCell<Crossing>,
    chosen: usize,
}

impl CrossingState {
    pub(super) fn new(width: Width) -> Self {
        Self {
            width: width.min(Crossing::MAX_WIDTH),
            skew: FIRST_SKEW,
            reader_period: FIRST_READER_PERIOD,
            crossing: OnceCell::new(),
            chosen: 0,
        }
    }

    pub fn crossing(&self) -> &Crossing {
        self.crossing.get_or_init(|| {
            Crossing::new(self.width, self.skew, self.reader_period)
                .expect("the keys keep each setting within its limit")
        })
    }

    /// The chosen sample's place among them all, from 0.
    pub fn chosen(&self) -> usize {
        self.chosen
    }

    pub fn sample(&self) -> Sample {
        self.crossing().samples()[self.chosen]
    }

    pub(super) fn update(&mut self, command: CrossingCommand, cursor: &mut Cursor) -> Said {
        match command {
            CrossingCommand::Step(way) => {
                cursor.pause();
                self.step(way)
            }
            CrossingCommand::First => {
                cursor.pause();
                self.choose(0)
            }
            CrossingCommand::NextWrong(code) => {
                cursor.pause();
                self.find_wrong(code)
            }
            CrossingCommand::Skew(way) => {
                self.set_skew(self.skew.checked_add_signed(way.sign().into()))
            }
            CrossingCommand::Align => {
                self.set_skew(Some(if self.skew == 0 { FIRST_SKEW } else { 0 }))
            }
            CrossingCommand::ReaderPeriod(way) => self.change_reader(way),
        }
    }

    /// On opening. A length is for the three panes, and a user who has set one must not expect it here.
    pub(super) fn welcome(&mut self, width: Width, length: Option<ShortCode>) -> Said {
        self.set_width(width);
        match length {
            Some(code) => say(sentences::whole_code(self.crossing(), code)),
            None => self.choose(self.chosen),
        }
    }

    pub(super) fn change_width(&mut self, width: Width, has_dropped_length: bool) -> Said {
        self.set_width(width);
        if width > Crossing::MAX_WIDTH {
            say(sentences::too_wide(width))
        } else if has_dropped_length {
            // A sample's sentence would leave no room for that news.
            say(wording::width(width))
        } else {
            self.choose(self.chosen)
        }
    }

    pub(super) fn step(&mut self, way: Way) -> Said {
        self.choose(way.wrap(self.chosen, self.crossing().samples().len()))
    }

    /// Starts again from the first sample if the counter's width must change.
    fn set_width(&mut self, width: Width) {
        let width = width.min(Crossing::MAX_WIDTH);
        if width != self.width {
            self.width = width;
            self.crossing = OnceCell::new();
            self.chosen = 0;
        }
    }

    fn choose(&mut self, sample: usize) -> Said {
        self.chosen = sample;
        say(sentences::sample(&self.sample()))
    }

    fn find_wrong(&mut self, code: Code) -> Said {
        let samples = self.crossing().samples();
        let mut onward = (1..=samples.len()).map(|ahead| (self.chosen + ahead) % samples.len());
        match onward.find(|&index| samples[index].reading(code).verdict == Verdict::Wrong) {
            Some(index) => self.choose(index),
            None => say(sentences::none_wrong(self.crossing(), code)),
        }
    }

    fn set_skew(&mut self, skew: Option<u32>) -> Said {
        if self.width == Width::MIN {
            return refuse(sentences::ONE_WIRE);
        }
        let Some(skew) = skew.filter(|&skew| skew <= Crossing::MAX_SKEW) else {
            return refuse(sentences::skew_limit(self.skew));
        };
        self.skew = skew;
        self.crossing = OnceCell::new();
        say(sentences::skew(self.crossing(), &self.sample()))
    }

    /// The chosen edge keeps its place in the counter's round, and the other edges move about it.
    fn change_reader(&mut self, way: Way) -> Said {
        let mut periods = READER_PERIODS.into_iter();
        let next = match way {
            Way::Back => periods.rfind(|&period| period < self.reader_period),
            Way::Forward => periods.find(|&period| period > self.reader_period),
        };
        if let Some(period) = next {
            let time = self.sample().time;
            self.reader_period = period;
            self.crossing = OnceCell::new();
            let is_same_tick =
                |sample: &Sample| (sample.time - time) % self.crossing().round() == 0;
            self.chosen = self.crossing().samples().iter().position(is_same_tick).unwrap_or(0);
        }
        let end = next.is_none().then_some(way);
        say(sentences::reader(self.crossing(), end))
    }
}
