//! One-line questions. Each shows how it reads what is typed before it is accepted.

mod answer;
mod destination;
mod function;
mod length;
mod sequence;
mod target;

use std::{error::Error, ops::Range, path::PathBuf};

use answer::TypedAnswer;
use function::{Preview, TypedFunction};
use gray_core::{
    Width,
    circuit::{DelaySetting, Network},
    logic::{Expression, Form, SpecReading, Table},
    sequence::SequenceReading,
    shortened::ShortCode,
    text::printable,
};
use sequence::TypedSequence;
use target::Target;
use tui_input::Input;

use super::{
    Action, Command, Destination, Job, SaveFormat, Way,
    context::Context,
    cursor::{CursorCommand, Move},
    kmap::GroupingCommand,
    length::LengthCommand,
    text_field::Edit,
};
use crate::wording;

/// What is asked for, with all that is needed to read the answer.
#[derive(Debug)]
enum PromptKind {
    Position(ShortCode),
    /// With the code as it is now.
    Length(ShortCode),
    Delay(Box<Network>),
    Function(Box<TypedFunction>),
    Answer(Box<TypedAnswer>),
    Sequence(Box<TypedSequence>),
    Open,
    /// With the path that a blank answer stands for, if any.
    Save(Option<PathBuf>),
}

enum Reply {
    /// With the code as it is now.
    Position(Target, ShortCode),
    Length(ShortCode),
    Delay(DelaySetting),
    Function(SpecReading),
    Answer(Expression, Form),
    Sequence(SequenceReading),
    Open(String),
    Save(Destination),
}

#[derive(Debug)]
pub struct Prompt {
    kind: PromptKind,
    input: Input,
    /// Which reading Enter takes, when the text has several.
    chosen: usize,
}

impl Prompt {
    pub(super) fn position(code: ShortCode) -> Self {
        Self::blank(PromptKind::Position(code))
    }

    pub(super) fn length(present: ShortCode) -> Self {
        Self::blank(PromptKind::Length(present))
    }

    pub(super) fn delay(network: &Network, start: String) -> Self {
        Self {
            kind: PromptKind::Delay(Box::new(network.clone())),
            input: Input::new(start),
            chosen: 0,
        }
    }

    pub(super) fn function(width: Width) -> Self {
        Self::blank(PromptKind::Function(Box::new(TypedFunction::read("", width))))
    }

    pub(super) fn answer(table: Table, form: Form) -> Self {
        Self::blank(PromptKind::Answer(Box::new(TypedAnswer::read("", table, form))))
    }

    pub(super) fn sequence(start: String) -> Self {
        let kind = PromptKind::Sequence(Box::new(TypedSequence::read(&start)));
        Self { kind, input: Input::new(start), chosen: 0 }
    }

    pub(super) fn open() -> Self {
        Self::blank(PromptKind::Open)
    }

    pub(super) fn save(usual_path: Option<PathBuf>) -> Self {
        Self::blank(PromptKind::Save(usual_path))
    }

    fn blank(kind: PromptKind) -> Self {
        Self { kind, input: Input::default(), chosen: 0 }
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn title(&self) -> &'static str {
        match self.kind {
            PromptKind::Position(_) => "Go to",
            PromptKind::Length(_) => "Length",
            PromptKind::Delay(_) => "Delay",
            PromptKind::Function(_) => "Function",
            PromptKind::Answer(_) => "Your answer",
            PromptKind::Sequence(_) => "Sequence",
            PromptKind::Open => "Open",
            PromptKind::Save(_) => "Save as",
        }
    }

    /// The readings to choose from, if the text has more than one.
    pub fn choices(&self) -> Vec<String> {
        let mut choices = Vec::new();
        if let PromptKind::Position(code) = self.kind {
            let targets = target::read(self.text(), code).unwrap_or_default();
            choices.extend(targets.iter().map(|target| target.describe(code)));
        } else if let PromptKind::Length(_) = self.kind {
            let codes = length::read(self.text()).unwrap_or_default();
            choices.extend(codes.into_iter().map(length::describe));
        }
        if choices.len() > 1 { choices } else { Vec::new() }
    }

    /// What stands under the choices.
    pub fn how_to_choose(&self) -> &'static str {
        if let PromptKind::Length(_) = self.kind {
            "Up and Down choose where to cut, and Enter shortens the code."
        } else {
            "Up and Down choose a reading, and Enter goes there."
        }
    }

    /// Which of the [`choices`](Self::choices) Enter takes.
    pub fn chosen(&self) -> usize {
        self.chosen
    }

    /// How the text reads so far, or what is wrong with it.
    pub fn reading(&self) -> Result<String, String> {
        let advice = self.advice();
        if self.text().ends_with('=') {
            return Ok(advice);
        }
        if let Some(preview) = self.preview().filter(|_| !self.text().is_empty()) {
            return preview.reading.clone();
        }
        let Some(reply) = self.reply().map_err(|error| error.to_string())? else {
            return Ok(advice);
        };
        Ok(match reply {
            Reply::Position(target, code) => target.describe(code),
            Reply::Length(_) if self.text().is_empty() => advice,
            Reply::Length(code) => length::describe(code),
            Reply::Delay(setting) => wording::delay(&setting),
            Reply::Save(to) if self.text().is_empty() => printable(&format!(
                "Enter saves as {}. Or type another path, and --logisim for Logisim. NAME.v or NAME.vhd writes the gates.",
                to.path.display()
            )),
            Reply::Save(Destination { format: SaveFormat::Hdl(_), .. }) => {
                destination::GATES.to_owned()
            }
            Reply::Function(_)
            | Reply::Answer(..)
            | Reply::Sequence(_)
            | Reply::Open(_)
            | Reply::Save(_) => advice,
        })
    }

    /// The bytes of the text that hold its first mistake, where that is known.
    pub fn mistake(&self) -> Option<Range<usize>> {
        self.preview()?.mistake.clone().filter(|_| self.reading().is_err())
    }

    pub(super) fn edit(&mut self, edit: Edit, context: &mut Context) {
        let before = self.input.value().to_owned();
        edit.apply(&mut self.input, context);
        if self.text() != before.trim() {
            self.chosen = 0;
        }
        let text = self.input.value();
        if text == before {
            return;
        }
        if let PromptKind::Function(typed) = &mut self.kind {
            **typed = TypedFunction::read(text, typed.width);
        } else if let PromptKind::Answer(typed) = &mut self.kind {
            **typed = TypedAnswer::read(text, typed.table.clone(), typed.form);
        } else if let PromptKind::Sequence(typed) = &mut self.kind {
            **typed = TypedSequence::read(text);
        }
    }

    pub(super) fn choose(&mut self, way: Way) {
        self.chosen = way.wrap(self.chosen, self.choices().len());
    }

    /// Acts on the text. If that fails, here or in a job, the prompt stays open with it.
    pub(super) fn submit(&self, context: &mut Context) {
        let Ok(reply) = self.reply() else {
            context.refuse("That cannot be read yet. Correct it, or press Esc to cancel.");
            return;
        };
        let waits_for_a_file = matches!(reply, Some(Reply::Open(_) | Reply::Save(_)));
        match reply {
            Some(Reply::Position(Target { position, .. }, _)) => {
                context.send(Command::Cursor(CursorCommand::Widen(position.width())));
                context.send(Move::To(position).command());
            }
            Some(Reply::Length(code)) => context.send(Command::Length(LengthCommand::Set(code))),
            Some(Reply::Delay(setting)) => context.send(Action::SetDelay(setting)),
            Some(Reply::Function(reading)) => context.send(Action::TypeFunction(reading)),
            Some(Reply::Answer(answer, form)) => {
                context.send(Action::SetAnswer(answer, form));
                context.send(GroupingCommand::Mark.command());
            }
            Some(Reply::Sequence(reading)) => {
                context.send(Action::OpenSequence { reading, is_given: false })
            }
            Some(Reply::Open(text)) => context.start(Job::Open(text)),
            Some(Reply::Save(to)) => {
                context.send(Action::SaveFunction { to, may_overwrite: false });
            }
            None => {}
        }
        if !waits_for_a_file {
            context.send(Command::CloseOverlay);
        }
    }

    fn preview(&self) -> Option<&Preview> {
        match &self.kind {
            PromptKind::Function(typed) => Some(&typed.preview),
            PromptKind::Answer(typed) => Some(&typed.preview),
            PromptKind::Sequence(typed) => Some(&typed.preview),
            PromptKind::Position(_)
            | PromptKind::Length(_)
            | PromptKind::Delay(_)
            | PromptKind::Open
            | PromptKind::Save(_) => None,
        }
    }

    fn text(&self) -> &str {
        self.input.value().trim()
    }

    /// `None` if nothing is typed, and a blank stands for nothing.
    fn reply(&self) -> Result<Option<Reply>, Box<dyn Error>> {
        let text = self.input.value();
        let reply = match &self.kind {
            PromptKind::Save(Some(usual)) if self.text().is_empty() => {
                Reply::Save(Destination { path: usual.clone(), format: SaveFormat::Csv })
            }
            PromptKind::Length(present)
                if self.text().is_empty() && present.dropped_count() > 0 =>
            {
                Reply::Length(ShortCode::whole(present.width()))
            }
            _ if self.text().is_empty() => return Ok(None),
            PromptKind::Position(code) => {
                Reply::Position(target::read(text, *code)?[self.chosen], *code)
            }
            PromptKind::Length(_) => Reply::Length(length::read(text)?[self.chosen]),
            PromptKind::Delay(network) => {
                let setting = text.parse()?;
                network.clone().set_delay(&setting)?;
                Reply::Delay(setting)
            }
            PromptKind::Function(typed) => Reply::Function(typed.spec.clone()?),
            PromptKind::Answer(typed) => {
                Reply::Answer(typed.answer.clone()?.expression, typed.form)
            }
            PromptKind::Sequence(typed) => Reply::Sequence(typed.reading.clone()?),
            PromptKind::Open => Reply::Open(self.text().to_owned()),
            PromptKind::Save(_) => Reply::Save(destination::read(self.text())?),
        };
        Ok(Some(reply))
    }

    fn advice(&self) -> String {
        let advice = match &self.kind {
            PromptKind::Answer(typed) => return typed.advice(),
            PromptKind::Length(present) => return length::advice(*present),
            PromptKind::Position(code) if code.dropped_count() > 0 => {
                "A position in the shortened code (3), a Gray word (g110) or a min-term (m6)."
            }
            PromptKind::Position(_) => {
                "A position (9), a min-term (m13), a Gray word (g1101) or binary (b1001). One that needs more bits widens the code."
            }
            PromptKind::Delay(_) => {
                "NET=TIME sets one gate's delay, and TIME alone sets all. From 1 to 1000."
            }
            PromptKind::Function(_) => {
                "Such as A'B + C, m(1,3,5)+d(2), M(0,4-7) or F(A,B,C) = m(1,2)."
            }
            PromptKind::Sequence(_) => {
                "Words parted by spaces or commas, such as 00 01 11 10. Write a decimal as 0d3."
            }
            PromptKind::Open => {
                "A CSV, Markdown, Logisim or PLA file; then a flag such as --inputs K, if asked."
            }
            PromptKind::Save(_) => destination::ADVICE,
        };
        advice.to_owned()
    }
}
