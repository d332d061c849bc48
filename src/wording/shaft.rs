//! Phrases that the Shaft screen and its notices share.

use gray_core::{
    shaft::{Angle, Disc, Reading},
    text::counted,
};

/// `b3` or `g3`.
pub fn track_name(disc: Disc, bit: u32) -> String {
    match disc {
        Disc::Binary => format!("b{bit}"),
        Disc::Gray => format!("g{bit}"),
    }
}

/// `in line`, or `2/8 of a sector early`.
pub fn sensor_place(ticks: i8) -> String {
    if ticks == 0 {
        return "in line".to_owned();
    }
    format!("{}/{} of a sector {}", ticks.abs(), Angle::TICKS, early_or_late(ticks))
}

/// A sensor that stands ahead of the line meets each boundary early.
pub fn early_or_late(ticks: i8) -> &'static str {
    if ticks > 0 { "early" } else { "late" }
}

/// `correct`, or `8 sectors off`.
pub fn reading_verdict(reading: Reading) -> String {
    match reading.error {
        _ if !reading.is_sector => "no sector at all".to_owned(),
        0 => "correct".to_owned(),
        error => format!("{} off", counted(error, "sector")),
    }
}
