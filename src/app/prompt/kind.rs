//! The questions that a prompt can ask, and how each reads its text.

use std::{error::Error, path::PathBuf};

use gray_core::{circuit::Network, shortened::ShortCode};

use super::{
    answer::TypedAnswer,
    destination,
    function::{Preview, TypedFunction},
    length,
    reply::Reply,
    sequence::TypedSequence,
    target::{self, BareBits},
};
use crate::app::{Destination, SaveFormat};

/// What is asked for, with all that is needed to read the answer.
#[derive(Debug)]
pub enum PromptKind {
    Position(ShortCode, BareBits),
    /// The same text, for a word whose conversion is wanted.
    Conversion(ShortCode),
    /// With the code as it is now.
    Length(ShortCode),
    Delay(Box<Network>),
    Function(Box<TypedFunction>),
    Answer(Box<TypedAnswer>),
    Sequence(Box<TypedSequence>),
    Open,
    Save {
        /// The path that a blank answer stands for, if any.
        usual_path: Option<PathBuf>,
        is_counter: bool,
    },
}

impl PromptKind {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Position(..) => "Go to",
            Self::Conversion(_) => "Convert",
            Self::Length(_) => "Length",
            Self::Delay(_) => "Delay",
            Self::Function(_) => "Function",
            Self::Answer(_) => "Your answer",
            Self::Sequence(_) => "Sequence",
            Self::Open => "Open",
            Self::Save { .. } => "Save as",
        }
    }

    pub fn advice(&self) -> String {
        let advice = match self {
            Self::Answer(typed) => return typed.advice(),
            Self::Length(present) => return length::advice(*present),
            Self::Position(code, _) if code.dropped_count() > 0 => {
                "A position in the shortened code (3), a Gray word (g110) or a min-term (m6)."
            }
            Self::Conversion(_) => {
                "Bits such as 101101, or a decimal. For a Gray word, put g in front: g111011."
            }
            Self::Position(..) => {
                "A position (9), a min-term (m13), a Gray word (g1101) or binary (b1001). One that needs more bits widens the code."
            }
            Self::Delay(_) => {
                "NET=TIME sets one gate's delay, and TIME alone sets all. From 1 to 1000."
            }
            Self::Function(_) => "Such as A'B + C, m(1,3,5)+d(2), M(0,4-7) or F(A,B,C) = m(1,2).",
            Self::Sequence(_) => {
                "Words parted by spaces or commas, such as 00 01 11 10. A decimal is written with its width, as 2'd3."
            }
            Self::Open => {
                "A CSV, Markdown, Logisim or PLA file; then a flag such as --inputs K, if asked."
            }
            Self::Save { .. } => destination::ADVICE,
        };
        advice.to_owned()
    }

    pub fn preview(&self) -> Option<&Preview> {
        match self {
            Self::Function(typed) => Some(&typed.preview),
            Self::Answer(typed) => Some(&typed.preview),
            Self::Sequence(typed) => Some(&typed.preview),
            Self::Position(..)
            | Self::Conversion(_)
            | Self::Length(_)
            | Self::Delay(_)
            | Self::Open
            | Self::Save { .. } => None,
        }
    }

    /// Brings the preview up to date with the text.
    pub fn reread(&mut self, text: &str) {
        match self {
            Self::Function(typed) => **typed = TypedFunction::read(text, typed.width),
            Self::Answer(typed) => {
                **typed = TypedAnswer::read(text, typed.table.clone(), typed.form)
            }
            Self::Sequence(typed) => **typed = TypedSequence::read(text),
            Self::Position(..)
            | Self::Conversion(_)
            | Self::Length(_)
            | Self::Delay(_)
            | Self::Open
            | Self::Save { .. } => {}
        }
    }

    /// `None` if nothing is typed, and a blank stands for nothing.
    pub fn reply(&self, text: &str, chosen: usize) -> Result<Option<Reply>, Box<dyn Error>> {
        let is_blank = text.trim().is_empty();
        let reply = match self {
            Self::Save { usual_path: Some(usual), .. } if is_blank => {
                Reply::Save(Destination { path: usual.clone(), format: SaveFormat::Csv })
            }
            Self::Length(present) if is_blank && present.dropped_count() > 0 => {
                Reply::Length(ShortCode::whole(present.width()))
            }
            _ if is_blank => return Ok(None),
            Self::Position(code, bare_bits) => {
                Reply::Position(target::read(text, *code, *bare_bits)?[chosen], *code)
            }
            Self::Conversion(code) => {
                Reply::Conversion(target::read(text, *code, BareBits::Binary)?[chosen], *code)
            }
            Self::Length(_) => Reply::Length(length::read(text)?[chosen]),
            Self::Delay(network) => {
                let setting = text.parse()?;
                network.clone().set_delay(&setting)?;
                Reply::Delay(setting)
            }
            Self::Function(typed) => Reply::Function(typed.spec.clone()?),
            Self::Answer(typed) => Reply::Answer(typed.answer.clone()?.expression, typed.form),
            Self::Sequence(typed) => Reply::Sequence(typed.reading.clone()?),
            Self::Open => Reply::Open(text.trim().to_owned()),
            Self::Save { .. } => Reply::Save(destination::read(text.trim())?),
        };
        Ok(Some(reply))
    }
}
