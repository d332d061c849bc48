//! The paper's opening example: a shaft encoder whose sensors are not quite in line.
//!
//! ```
//! use gray_core::{Position, Width, shaft::{Angle, Disc, Sensors}};
//!
//! let width = Width::new(4)?;
//! let mut sensors = Sensors::default();
//! sensors.set_offset(3, 2);
//! let late_in_sector_7 = Angle::new(Position::new(7, width)?, 6);
//! assert_eq!(sensors.read(Disc::Binary, late_in_sector_7).error, 8);
//! assert_eq!(sensors.read(Disc::Gray, late_in_sector_7).error, 1);
//! # Ok::<(), gray_core::RangeError>(())
//! ```

use crate::{Position, Width, Word, shortened::ShortCode};

/// The code that a disc's tracks carry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Disc {
    /// Each sector's number in binary.
    Binary,
    /// Each sector's Gray word.
    Gray,
}

impl Disc {
    /// The tracks' levels in one sector, a bit for each track.
    pub fn pattern(self, sector: Position) -> Word {
        match self {
            Self::Binary => sector.binary(),
            Self::Gray => sector.gray(),
        }
    }
}

/// The angle that one sector spans: 45° on a disc of three tracks.
pub fn sector_degrees(width: Width) -> f64 {
    360.0 / width.word_count() as f64
}

/// A place round the disc: a sector, and a tick within it.
///
/// A disc has a sector for each word of its code, which may be a shortened one. A sector is
/// given as the position that has its number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Angle {
    code: ShortCode,
    sector: Position,
    tick: u8,
}

impl Angle {
    /// The ticks in a sector.
    pub const TICKS: u8 = 8;

    /// The angle `tick` ticks on from the start of a sector, on a disc of the whole code.
    pub fn new(sector: Position, tick: u8) -> Self {
        Self::on(ShortCode::whole(sector.width()), sector, tick)
    }

    /// The same on a disc of any code, in the sector that carries the Gray word at `position`. A
    /// word that no sector carries stands for the next that one does.
    pub fn on(code: ShortCode, position: Position, tick: u8) -> Self {
        let index = code.index_of(position).or_else(|_| code.index_of(code.offset(position, 1)));
        let sector = Position::wrapping(index.unwrap_or(0), code.width());
        Self { code, sector, tick: 0 }.turned(tick.into())
    }

    /// The tick that holds so many degrees, which may be negative or more than a turn.
    pub fn at_degrees(code: ShortCode, degrees: f64) -> Self {
        // Without it, an angle that is just on a boundary could be rounded to the tick before.
        const LEEWAY: f64 = 1e-6;
        let in_a_turn = code.length().get() * u128::from(Self::TICKS);
        let ticks =
            (degrees.rem_euclid(360.0) / 360.0 * in_a_turn as f64 + LEEWAY) as u128 % in_a_turn;
        let sector = Position::wrapping((ticks / u128::from(Self::TICKS)) as u64, code.width());
        Self { code, sector, tick: (ticks % u128::from(Self::TICKS)) as u8 }
    }

    /// The code on its disc.
    pub fn code(self) -> ShortCode {
        self.code
    }

    /// Where its sector's Gray word stands in the whole code.
    pub fn position(self) -> Position {
        self.code.position(self.sector.index()).unwrap_or(self.code.first())
    }

    /// The levels of a disc's tracks in its sector.
    pub fn pattern(self, disc: Disc) -> Word {
        match disc {
            Disc::Binary => self.sector.binary(),
            Disc::Gray => self.position().gray(),
        }
    }

    /// The start of the sector so many further on, or back if negative.
    #[must_use]
    pub fn sectors_on(self, sectors: i64) -> Self {
        let index = i128::from(self.sector.index()) + i128::from(sectors);
        let index = index.rem_euclid(self.code.length().get() as i128) as u64;
        Self { sector: Position::wrapping(index, self.code.width()), tick: 0, ..self }
    }

    /// The angle that one sector of its disc spans.
    pub fn sector_degrees(self) -> f64 {
        360.0 / self.code.length().get() as f64
    }

    /// The sector that it lies in.
    pub fn sector(self) -> Position {
        self.sector
    }

    /// How far into that sector it lies, from 0 to 7.
    pub fn tick(self) -> u8 {
        self.tick
    }

    /// The degrees from the start of sector 0. Past 44 bits the result is rounded, and may be 360.
    ///
    /// ```
    /// use gray_core::{Position, Width, shaft::Angle};
    ///
    /// let sector = Position::new(3, Width::new(3)?)?;
    /// assert_eq!(Angle::new(sector, 0).degrees(), 135.0);
    /// assert_eq!(Angle::new(sector, 4).degrees(), 157.5);
    /// # Ok::<(), gray_core::RangeError>(())
    /// ```
    pub fn degrees(self) -> f64 {
        let sectors = self.sector.index() as f64 + f64::from(self.tick) / f64::from(Self::TICKS);
        sectors * 360.0 / self.code.length().get() as f64
    }

    /// The angle so many ticks further on, or back if negative.
    #[must_use]
    pub fn turned(self, ticks: i32) -> Self {
        let total = i64::from(self.tick) + i64::from(ticks);
        let per_sector = i64::from(Self::TICKS);
        Self {
            tick: total.rem_euclid(per_sector) as u8,
            ..self.sectors_on(total.div_euclid(per_sector))
        }
    }
}

/// What the sensors report.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The level under each sensor.
    pub word: Word,
    /// The sector that this word stands for.
    pub sector: Position,
    /// How many sectors that is from the true one, the short way round.
    pub error: u64,
    /// Whether any sector carries the word, as one always does on a disc of the whole code. If
    /// none does, `sector` is the true one and `error` is half a turn.
    pub is_sector: bool,
}

/// Why a reading is wrong: a sensor stands across a boundary at which its track changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Misread {
    /// The sensor's track.
    pub bit: u32,
    /// The sector that starts at that boundary.
    pub boundary: Position,
    /// Whether the sensor is ahead of the line, and so sees the change too soon.
    pub is_early: bool,
}

/// One sensor for each track, each ahead of or behind the line on which it should stand.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sensors {
    offsets: [i8; 64],
}

impl Default for Sensors {
    fn default() -> Self {
        Self { offsets: [0; 64] }
    }
}

impl Sensors {
    /// How many ticks out a sensor can be, either way: a sector and a half.
    pub const FURTHEST: i8 = 12;

    /// How many ticks ahead the sensor of track `bit` stands; negative if behind.
    pub fn offset(&self, bit: u32) -> i8 {
        self.offsets.get(bit as usize).copied().unwrap_or(0)
    }

    /// Moves a sensor, as far as [`FURTHEST`](Self::FURTHEST) allows.
    pub fn set_offset(&mut self, bit: u32, ticks: i8) {
        if let Some(offset) = self.offsets.get_mut(bit as usize) {
            *offset = ticks.clamp(-Self::FURTHEST, Self::FURTHEST);
        }
    }

    /// Reads each track at the place under its own sensor.
    pub fn read(&self, disc: Disc, angle: Angle) -> Reading {
        let width = angle.sector.width();
        let word = Word::from_fn(width, |bit| {
            angle.turned(self.offset(bit).into()).pattern(disc).bit(bit)
        });
        let count = angle.code.length().get();
        let index = match disc {
            Disc::Binary => Some(word.value()).filter(|&index| u128::from(index) < count),
            Disc::Gray => angle.code.index_of(Position::of_gray(word)).ok(),
        };
        let Some(index) = index else {
            return Reading {
                word,
                sector: angle.sector,
                error: (count / 2) as u64,
                is_sector: false,
            };
        };
        let apart = u128::from(index.abs_diff(angle.sector.index()));
        let error = apart.min(count - apart) as u64;
        Reading { word, sector: Position::wrapping(index, width), error, is_sector: true }
    }

    /// The cause of the reading's top wrong bit, or `None` if the reading is right.
    pub fn misread(&self, disc: Disc, angle: Angle) -> Option<Misread> {
        let truth = angle.pattern(disc);
        let bit = self.read(disc, angle).word.differences(truth).next()?;
        let is_early = self.offset(bit) > 0;
        let step = if is_early { 1 } else { -1 };
        // A sensor can be more than a sector out, so the change may not be at the nearest boundary.
        let mut seen = angle.sectors_on(step);
        while seen.pattern(disc).bit(bit) == truth.bit(bit) {
            seen = seen.sectors_on(step);
        }
        let boundary = if is_early { seen } else { seen.sectors_on(1) }.sector;
        Some(Misread { bit, boundary, is_early })
    }

    /// The worst reading in the `ticks` ticks from `start`, or at `start` alone if there are none.
    pub fn worst(&self, disc: Disc, start: Angle, ticks: u16) -> Reading {
        let mut worst = self.read(disc, start);
        for tick in 1..ticks {
            let reading = self.read(disc, start.turned(tick.into()));
            if (!reading.is_sector, reading.error) > (!worst.is_sector, worst.error) {
                worst = reading;
            }
        }
        worst
    }
}
