//! The questions that a prompt can ask, and what their answers ask for.

use std::{path::PathBuf, sync::Arc};

use gray_core::{
    Position, Width,
    circuit::{DelayError, DelaySetting, Network},
    logic::{Expression, Form, SpecReading, Table},
    notation::Radix,
    sequence::{Sequence, SequenceError, SequenceReading},
    shaft::Angle,
    shortened::ShortCode,
    text::counted,
};

use super::{Reading, Target, destination, function, length, target, task};
use crate::{
    app::{
        base::{Destination, as_lines},
        panes::Numbering,
    },
    lesson::Lesson,
    wording,
};

/// What is asked for, with all that is needed to read the answer.
#[derive(Debug)]
pub enum Question {
    GoTo(Numbering),
    /// The same text, for a word whose conversion is wanted.
    Conversion(Width),
    /// The word from which to list this code.
    Cycle(ShortCode),
    /// With the code as it is now.
    Length(ShortCode),
    Delay(Network),
    /// With the map's width.
    Function(Width),
    /// With the function as a table of one output, and the form that `AB` is taken to have.
    Answer(Table, Form),
    /// The answer to the task that has this index.
    Task(Arc<Lesson>, usize),
    Sequence,
    Open,
    Save {
        /// The path that a blank answer stands for, if any.
        usual_path: Option<PathBuf>,
        is_counter: bool,
    },
    SaveWorkbook,
}

#[derive(Debug, Clone)]
pub enum Reply {
    Nothing,
    GoTo(Target),
    Angle(Angle),
    Conversion(Target),
    Cycle(Position),
    Length(ShortCode),
    Delay(DelaySetting),
    Function(SpecReading),
    Answer(Expression, Form),
    Task(String),
    Sequence(SequenceReading),
    Open(String),
    OpenWorkbook(PathBuf),
    Save(Destination),
}

impl Question {
    pub fn title(&self) -> &'static str {
        match self {
            Self::GoTo(_) => "Go to",
            Self::Conversion(_) => "Convert",
            Self::Cycle(_) => "Cyclic order from",
            Self::Length(_) => "Length",
            Self::Delay(_) => "Delay",
            Self::Function(_) => "Function",
            Self::Answer(..) | Self::Task(..) => "Your answer",
            Self::Sequence => "Sequence",
            Self::Open => "Open",
            Self::Save { .. } => "Save as",
            Self::SaveWorkbook => "Save all your work as",
        }
    }

    /// What stands under the choices, when there are several.
    pub fn how_to_choose(&self) -> &'static str {
        if let Self::Length(_) = self {
            "Up and Down choose where to cut, and Enter shortens the code."
        } else if let Self::Task(..) = self {
            "Up and Down choose, or type part of one. Enter has it marked."
        } else {
            "Up and Down choose a reading, and Enter goes there."
        }
    }

    fn advice(&self) -> String {
        let advice = match self {
            Self::Answer(table, _) => &format!(
                "An expression in {}. ' after a name is NOT, side by side is AND, and + is OR.",
                table.inputs().join(", ")
            ),
            Self::Task(..) => "",
            Self::Length(present) => &length::advice(*present),
            Self::GoTo(numbering) => target::advice(numbering),
            Self::Conversion(_) => {
                "Bits such as 101101, or a decimal. For a Gray word, put g in front: g111011."
            }
            Self::Cycle(code) => &format!(
                "The number to start from, such as 2. The words have {}; for another width, first press Esc and then + or -.",
                counted(code.width(), "bit")
            ),
            Self::Delay(_) => {
                "NET=TIME sets one gate's delay, and TIME alone sets all. From 1 to 1000."
            }
            Self::Function(_) => {
                "Such as A'B + C, m(1,3,5)+d(2) or F(A,B,C) = M(0,4-7). Put ; between equations, or paste a K-map."
            }
            Self::Sequence => {
                "Words parted by spaces or commas, such as 00 01 11 10. A decimal is written as 0d3."
            }
            Self::Open => {
                "A file's name: your saved work, such as work.gray, a lab, such as week4.toml, or a truth table or K-map in CSV, Markdown, LaTeX, Logisim or PLA."
            }
            Self::Save { is_counter: true, .. } => destination::COUNTER_ADVICE,
            Self::Save { .. } | Self::SaveWorkbook => destination::ADVICE,
        };
        advice.to_owned()
    }

    pub(super) fn read(&self, text: &str) -> Reading {
        let trimmed = text.trim();
        let reading = match self {
            Self::Save { usual_path: Some(usual), .. } if trimmed.is_empty() => {
                destination::usual(usual)
            }
            Self::Length(present) if trimmed.is_empty() && present.dropped_count() > 0 => {
                Reading::of(Reply::Length(ShortCode::whole(present.width())), self.advice())
            }
            Self::SaveWorkbook => destination::workbook(trimmed),
            Self::Task(lesson, index) => return task::read(trimmed, &lesson.tasks[*index]),
            _ if trimmed.is_empty() => Reading::of(Reply::Nothing, self.advice()),
            Self::GoTo(numbering) => target::read(trimmed, numbering),
            Self::Conversion(width) => target::read_conversion(trimmed, *width),
            Self::Cycle(code) => target::read_cycle(trimmed, *code),
            Self::Length(_) => length::read(text).unwrap_or_else(Reading::wrong),
            Self::Delay(network) => read_delay(text, network).unwrap_or_else(Reading::wrong),
            Self::Function(width) => function::read_spec(&as_lines(text), *width),
            Self::Answer(table, form) => function::read_answer(text, table, *form),
            Self::Sequence => read_sequence(&as_lines(text)),
            Self::Open if let Some(path) = destination::workbook_path(trimmed) => Reading::of(
                Reply::OpenWorkbook(path),
                "Enter opens that work. If you already have work here, it adds a copy to that and leaves the file as it is.",
            ),
            Self::Open => Reading::of(Reply::Open(trimmed.to_owned()), self.advice()),
            Self::Save { is_counter, .. } => {
                destination::read(trimmed, *is_counter).unwrap_or_else(Reading::wrong)
            }
        };
        // What comes after the sign has yet to be typed.
        if trimmed.ends_with('=') && !matches!(reading, Reading::Ready(_)) {
            return Reading::Unfinished(self.advice());
        }
        reading
    }
}

fn read_delay(text: &str, network: &Network) -> Result<Reading, DelayError> {
    let setting = text.parse()?;
    network.clone().set_delay(&setting)?;
    let change = wording::delay(&setting);
    Ok(Reading::of(Reply::Delay(setting), change))
}

fn read_sequence(text: &str) -> Reading {
    match Sequence::read(text, Radix::Binary, None) {
        Ok(reading) => {
            let words = counted(reading.sequence.words().len(), "word");
            let bits = counted(reading.sequence.width(), "bit");
            let heading = wording::sequence::heading(&reading.sequence);
            let text = function::noted(&reading.notes, format!("{words} of {bits}. {heading}."));
            Reading::of(Reply::Sequence(reading), text)
        }
        // The last word may only be half typed.
        Err(SequenceError::Uneven { usual, odd })
            if odd.width() < usual.width() && text.ends_with(&format!(" {odd}")) =>
        {
            Reading::Unfinished(format!("Go on: each word has {} bits.", usual.width()))
        }
        Err(error) => Reading::wrong(error),
    }
}
