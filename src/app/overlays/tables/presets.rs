//! The tables that the palette finds by name. Each opens the form already filled in.

use gray_core::{Width, tables::Code};

use super::{Kind, States, TableForm};

#[derive(Debug)]
pub struct Preset {
    pub name: &'static str,
    pub about: &'static str,
    /// What else a course might call it.
    pub words: &'static str,
    /// A converter's two codes. A counter has none.
    codes: Option<(Code, Code)>,
}

pub const PRESETS: &[Preset] = &[
    Preset {
        name: "Design a counter",
        about: "from the Gray code or your own sequence, to run or to write as Verilog",
        words: "D T JK flip-flop enable synchronous reset self-starting recover unused state",
        codes: None,
    },
    Preset {
        name: "BCD to seven-segment",
        about: "the table that lights a digit's bars, with seven maps and equations",
        words: "7-segment display",
        codes: Some((Code::Bcd, Code::SevenSegment)),
    },
    Preset {
        name: "Converter from 2421",
        about: "a table from the code whose bits are worth 2, 4, 2 and 1",
        words: "Aiken weighted",
        codes: Some((Code::Aiken, Code::Excess3)),
    },
    Preset {
        name: "Converter from 84-2-1",
        about: "a table from the code whose bits are worth 8, 4, -2 and -1",
        words: "weighted",
        codes: Some((Code::NegativelyWeighted, Code::Bcd)),
    },
];

impl TableForm {
    /// A counter follows the student's sequence of `own_width`, if there is one.
    pub fn fill_in(&mut self, preset: &Preset, own_width: Option<Width>) {
        if let Some(codes) = preset.codes {
            (self.from, self.to) = codes;
            self.has_more_codes = true;
            return;
        }
        let is_own =
            |states: &States| matches!(states, States::Own(it) if Some(it.width()) == own_width);
        self.kind = Kind::Counter;
        self.states = self.offered.iter().position(is_own).unwrap_or(0);
    }
}
