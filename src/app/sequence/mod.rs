//! The panes' third subject: a sequence of the user's own, and the cursor's place in it.

mod sentences;
mod work;

use std::sync::Arc;

use gray_core::{
    Position, Width, Word,
    algorithm::Stepper,
    sequence::{Sequence, Step},
};
pub use sentences::HOW_TO_BUILD;
pub use work::{SequenceEdit, Sequences};

use super::{
    Command, Way,
    circuit::CircuitCommand,
    context::Context,
    cursor::{CursorCommand, Move},
    explore::Pane,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SequenceCommand {
    /// A move by hand of so many words, which pauses a run.
    Move(i64),
    /// Goes to this word, or to the last if there are fewer.
    GoTo(usize),
    /// Goes to the next jump or repeat that way.
    Fault(Way),
    /// One beat of a run.
    Beat,
    Toggle(u32),
    /// Removes the cursor's word or, if that is not in the sequence, the last.
    Remove,
}

impl SequenceCommand {
    pub const fn command(self) -> Command {
        Command::Sequence(self)
    }
}

#[derive(Debug, Default)]
pub struct SequenceState {
    /// `None` while the panes show another subject.
    shown: Option<Arc<Sequence>>,
    /// Where the cursor is in it, or last was. The word alone would not tell one visit from another.
    index: usize,
    is_on_path: bool,
}

impl SequenceState {
    pub fn shown(&self) -> Option<&Sequence> {
        self.shown.as_deref()
    }

    /// The cursor's place, unless its word is not in the sequence.
    pub fn index(&self) -> Option<usize> {
        self.is_on_path.then_some(self.index)
    }

    /// The place that the lists keep in view.
    pub fn focus(&self) -> usize {
        self.index
    }

    /// How many steps lie behind the cursor. As on the reading path, the step that closes a cycle
    /// comes with the last word.
    pub fn steps_read(&self) -> usize {
        let is_at_end =
            self.shown().is_some_and(|sequence| self.index + 1 == sequence.words().len());
        self.index + usize::from(is_at_end)
    }

    /// The step that reaches the cursor's word. At the first word, that is the one that closes the cycle.
    pub fn step(&self) -> Option<Step> {
        let sequence = self.shown()?;
        sequence.step_to(self.index()?).or(sequence.closing_step())
    }

    /// Shows the user's sequence at the cursor's width, or an empty one.
    pub(super) fn follow(&mut self, sequence: Option<&Arc<Sequence>>, cursor: Word) {
        let sequence =
            sequence.cloned().unwrap_or_else(|| Arc::new(Sequence::empty(cursor.width())));
        let visits = sequence.visits(cursor);
        // Of several visits, the one meant is the next along the path.
        let next = visits.get(visits.partition_point(|&visit| visit < self.index));
        self.is_on_path = !visits.is_empty();
        self.index = match next.or(visits.first()) {
            Some(&visit) => visit,
            None => self.index.min(sequence.words().len().saturating_sub(1)),
        };
        self.shown = Some(sequence);
    }

    pub(super) fn hide(&mut self) {
        self.shown = None;
    }

    /// The keys that walk the reflected code walk the sequence instead, and a digit toggles its bit.
    pub(super) fn redirect(&self, command: Command) -> Option<SequenceCommand> {
        self.shown.as_ref()?;
        if let Command::Cursor(CursorCommand::Move(Move::Words(words))) = command {
            Some(SequenceCommand::Move(words))
        } else if let Command::Circuit(CircuitCommand::Toggle(bit)) = command {
            Some(SequenceCommand::Toggle(bit))
        } else if command == Move::First.command() {
            Some(SequenceCommand::GoTo(0))
        } else if command == Move::Last.command() {
            Some(SequenceCommand::GoTo(usize::MAX))
        } else {
            (command == Command::Cursor(CursorCommand::Beat)).then_some(SequenceCommand::Beat)
        }
    }

    pub(super) fn update(&mut self, command: SequenceCommand, context: &mut Context) {
        let Some(sequence) = self.shown.clone() else { return };
        let last = sequence.words().len().checked_sub(1);
        if command != SequenceCommand::Beat || last.is_none() {
            context.cursor.pause();
        }
        match (command, last) {
            (SequenceCommand::Toggle(bit), _) => toggle(bit, context),
            (_, None) => context.say(format!("There are no words yet. {HOW_TO_BUILD}")),
            (SequenceCommand::Move(words), Some(last)) => {
                self.go_to(self.words_away(words, last), context)
            }
            (SequenceCommand::Beat, Some(last)) => self.go_to(self.words_away(1, last), context),
            (SequenceCommand::GoTo(index), Some(last)) => self.go_to(index.min(last), context),
            (SequenceCommand::Fault(way), _) => match self.next_fault(&sequence, way) {
                Some(index) => self.go_to(index, context),
                None => context.say("There is no jump and no repeat: it is a Gray code."),
            },
            (SequenceCommand::Remove, Some(last)) => {
                context.send(SequenceEdit::Remove(self.index().unwrap_or(last)).command());
            }
        }
    }

    pub(super) fn introduce(&self, pane: Pane, context: &mut Context) {
        if let Some(sequence) = self.shown() {
            context.say(sentences::introduction(pane, sequence));
        }
    }

    pub(super) fn describe_move(&self, context: &mut Context) {
        let Some(sequence) = self.shown() else { return };
        context.say(match self.index() {
            Some(index) => sentences::word(sequence, index),
            None => sentences::off_path(sequence, context.position().gray()),
        });
    }

    /// One word on from the last is the first, but a page stops at the ends.
    fn words_away(&self, words: i64, last: usize) -> usize {
        match words {
            1 => Way::Forward.wrap(self.index, last + 1),
            -1 => Way::Back.wrap(self.index, last + 1),
            _ => self.index.saturating_add_signed(words as isize).min(last),
        }
    }

    /// The nearest that way, round the end if need be.
    fn next_fault(&self, sequence: &Sequence, way: Way) -> Option<usize> {
        let count = sequence.words().len();
        let faults = sequence.breaks().iter().chain(sequence.repeats()).copied();
        faults.min_by_key(|&fault| match way {
            Way::Forward => (fault + count - self.index - 1) % count,
            Way::Back => (self.index + count - fault - 1) % count,
        })
    }

    fn go_to(&mut self, index: usize, context: &mut Context) {
        let Some(&word) = self.shown().and_then(|sequence| sequence.words().get(index)) else {
            return;
        };
        self.index = index;
        context.move_to(Stepper::making(Position::of_gray(word)));
    }
}

fn toggle(bit: u32, context: &mut Context) {
    match context.position().gray().toggled(bit) {
        Some(word) => context.move_to(Stepper::making(Position::of_gray(word))),
        None => {
            context.refuse(format!("There is no g{bit}: the words have {} bits.", context.width()))
        }
    }
}

pub(super) fn describe_width(from: Width, context: &mut Context) {
    context.say(format!(
        "Each width has its own sequence. The one for n = {from} is kept for your return."
    ));
}
