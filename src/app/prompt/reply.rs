//! What a prompt's text asks for, once it has been read.

use gray_core::{
    circuit::{Circuit, DelaySetting},
    logic::{Expression, Form, SpecReading},
    sequence::SequenceReading,
    shortened::ShortCode,
};

use super::target::Target;
use crate::app::{
    Action, Command, Destination, Job,
    circuit::CircuitCommand,
    context::Context,
    cursor::{CursorCommand, Move},
    kmap::GroupingCommand,
    length::LengthCommand,
};

pub enum Reply {
    /// With the code as it is now.
    Position(Target, ShortCode),
    Conversion(Target, ShortCode),
    Length(ShortCode),
    Delay(DelaySetting),
    Function(SpecReading),
    Answer(Expression, Form),
    Sequence(SequenceReading),
    Open(String),
    Save(Destination),
}

impl Reply {
    /// Whether a job must first open or write a file, which may fail.
    pub fn waits_for_a_file(&self) -> bool {
        matches!(self, Self::Open(_) | Self::Save(_))
    }

    pub fn carry_out(self, context: &mut Context) {
        match self {
            Self::Position(Target { position, .. }, _) => {
                context.send(Command::Cursor(CursorCommand::Widen(position.width())));
                context.send(Move::To(position).command());
            }
            Self::Conversion(target, code) => {
                Self::Position(target, code).carry_out(context);
                show_conversion(target, context);
            }
            Self::Length(code) => context.send(Command::Length(LengthCommand::Set(code))),
            Self::Delay(setting) => context.send(Action::SetDelay(setting)),
            Self::Function(reading) => context.send(Action::TypeFunction(reading)),
            Self::Answer(answer, form) => {
                context.send(Action::SetAnswer(answer, form));
                context.send(GroupingCommand::Mark.command());
            }
            Self::Sequence(reading) => {
                context.send(Action::OpenSequence { reading, is_given: false })
            }
            Self::Open(text) => context.start(Job::Open(text)),
            Self::Save(to) => context.send(Action::SaveFunction { to, may_overwrite: false }),
        }
    }
}

/// Loads the converter that works the way that was asked, already settled on its answer.
fn show_conversion(Target { position, is_gray, .. }: Target, context: &mut Context) {
    let (binary, gray) = (position.binary(), position.gray());
    let circuit = if is_gray { Circuit::Decoder } else { Circuit::Encoder };
    context.send(Command::Circuit(CircuitCommand::Load(circuit)));
    context.send(Command::Circuit(CircuitCommand::Settle));
    let result = if is_gray {
        format!("Gray {gray} is binary {binary}, or {position}.")
    } else {
        format!("Binary {binary} is Gray {gray}.")
    };
    context
        .say(format!("{result} XOR gives 1 if its two bits differ. Press m, then v, for another."));
}
