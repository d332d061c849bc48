//! One-line questions. Each shows how it reads what is typed before it is accepted.

mod answer;
mod destination;
mod function;
mod kind;
mod length;
mod reply;
mod sequence;
mod target;

use std::{error::Error, ops::Range, path::PathBuf};

use answer::TypedAnswer;
use function::TypedFunction;
use gray_core::{
    Width,
    circuit::Network,
    logic::{Form, Table},
    shortened::ShortCode,
    text::printable,
};
use kind::PromptKind;
use reply::Reply;
use sequence::TypedSequence;
pub(super) use target::BareBits;
use tui_input::Input;

use super::{Command, Destination, SaveFormat, Way, context::Context, text_field::Edit};
use crate::wording;

#[derive(Debug)]
pub struct Prompt {
    kind: PromptKind,
    input: Input,
    /// Which reading Enter takes, when the text has several.
    chosen: usize,
}

impl Prompt {
    pub(super) fn position(code: ShortCode, bare_bits: BareBits) -> Self {
        Self::blank(PromptKind::Position(code, bare_bits))
    }

    pub(super) fn conversion(width: Width) -> Self {
        Self::blank(PromptKind::Conversion(ShortCode::whole(width)))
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

    pub(super) fn save(usual_path: Option<PathBuf>, is_counter: bool) -> Self {
        Self::blank(PromptKind::Save { usual_path, is_counter })
    }

    fn blank(kind: PromptKind) -> Self {
        Self { kind, input: Input::default(), chosen: 0 }
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn title(&self) -> &'static str {
        self.kind.title()
    }

    /// The readings to choose from, if the text has more than one.
    pub fn choices(&self) -> Vec<String> {
        let mut choices = Vec::new();
        let targets = |code, bare_bits| {
            let targets = target::read(self.text(), code, bare_bits).unwrap_or_default();
            targets.into_iter().map(move |target| target.describe(code))
        };
        if let PromptKind::Position(code, bare_bits) = self.kind {
            choices.extend(targets(code, bare_bits));
        } else if let PromptKind::Conversion(code) = self.kind {
            choices.extend(targets(code, BareBits::Binary));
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
        let advice = self.kind.advice();
        if self.text().ends_with('=') {
            return Ok(advice);
        }
        if let Some(preview) = self.kind.preview().filter(|_| !self.text().is_empty()) {
            return preview.reading.clone();
        }
        let Some(reply) = self.reply().map_err(|error| error.to_string())? else {
            return Ok(advice);
        };
        Ok(match reply {
            Reply::Position(target, code) | Reply::Conversion(target, code) => {
                target.describe(code)
            }
            Reply::Length(_) if self.text().is_empty() => advice,
            Reply::Length(code) => length::describe(code),
            Reply::Delay(setting) => wording::delay(&setting),
            Reply::Save(to) if self.text().is_empty() => printable(&format!(
                "Enter saves as {}. Or type another path, and --logisim for Logisim. NAME.v or NAME.vhd writes the gates.",
                to.path.display()
            )),
            Reply::Save(Destination { format: SaveFormat::Hdl(_), .. }) => {
                let is_counter = matches!(self.kind, PromptKind::Save { is_counter: true, .. });
                if is_counter { destination::COUNTER_GATES } else { destination::GATES }.to_owned()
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
        self.kind.preview()?.mistake.clone().filter(|_| self.reading().is_err())
    }

    pub(super) fn edit(&mut self, edit: Edit, context: &mut Context) {
        let before = self.input.value().to_owned();
        edit.apply(&mut self.input, context);
        if self.text() != before.trim() {
            self.chosen = 0;
        }
        if self.input.value() != before {
            self.kind.reread(self.input.value());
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
        let waits_for_a_file = reply.as_ref().is_some_and(Reply::waits_for_a_file);
        if let Some(reply) = reply {
            reply.carry_out(context);
        }
        if !waits_for_a_file {
            context.send(Command::CloseOverlay);
        }
    }

    fn reply(&self) -> Result<Option<Reply>, Box<dyn Error>> {
        self.kind.reply(self.input.value(), self.chosen)
    }

    fn text(&self) -> &str {
        self.input.value().trim()
    }
}
