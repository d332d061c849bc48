//! The user's sequences: one for each width, each with its own undo.

use std::{collections::BTreeMap, sync::Arc};

use gray_core::{
    Width, Word,
    algorithm::Stepper,
    notation::Radix,
    sequence::{Sequence, SequenceReading},
    text::counted,
};

use super::{SequenceCommand, sentences};
use crate::app::{
    Action, Command, Screen, Way,
    context::Context,
    explore::ExploreCommand,
    kmap::{KmapCommand, MapView},
    prompt::Prompt,
    text_field::LONGEST_TEXT,
    timeline::{Timeline, describe_step},
};

/// Each step of undo holds a whole sequence, so a long one gets fewer steps.
const MOST_UNDO_WORDS: usize = 1 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SequenceEdit {
    /// Opens an empty prompt.
    Ask,
    /// Opens a prompt that holds the words.
    Retype,
    /// Adds the cursor's word at the end.
    Append,
    Remove(usize),
    Clear,
    Step(Way),
    /// Puts these words of the tour's in place of the user's, or takes them away.
    Sample(Option<&'static str>),
}

impl SequenceEdit {
    pub const fn command(self) -> Command {
        Command::EditSequence(self)
    }
}

type History = Timeline<Arc<Sequence>>;

#[derive(Debug, Default)]
pub struct Sequences {
    by_width: BTreeMap<Width, History>,
    /// What the tour shows in place of the user's sequence of that width. Its edits are not kept.
    sample: Option<History>,
    /// What came from the command line, and so can be had again.
    given: Option<Arc<Sequence>>,
}

impl Sequences {
    /// The sequence at this width, unless none has been begun.
    pub fn at(&self, width: Width) -> Option<&Arc<Sequence>> {
        let sample = self.sample.as_ref().filter(|sample| sample.present().width() == width);
        Some(sample.or(self.by_width.get(&width))?.present())
    }

    /// The user's sequence at each width, the narrowest first.
    pub fn all(&self) -> impl Iterator<Item = &Arc<Sequence>> {
        self.by_width.values().map(Timeline::present)
    }

    /// Each sequence that quitting would lose, as text that reads back the same.
    pub fn unsaved_words(&self) -> impl Iterator<Item = String> {
        let unsaved =
            self.all().filter(|&own| !own.words().is_empty() && Some(own) != self.given.as_ref());
        unsaved.map(|sequence| text(sequence))
    }

    pub(in crate::app) fn update(&mut self, edit: SequenceEdit, context: &mut Context) {
        let width = context.width();
        let present = self.history(width).present().clone();
        match edit {
            SequenceEdit::Ask => context.send(Action::Ask(Prompt::sequence(String::new()))),
            SequenceEdit::Retype => match text(&present) {
                words if words.len() <= LONGEST_TEXT => context.send(Action::Ask(Prompt::sequence(words))),
                _ => context.refuse(format!(
                    "A prompt holds up to {LONGEST_TEXT} characters. Edit a longer sequence in a file, and open that with --sequence -."
                )),
            },
            SequenceEdit::Append => self.append(&present, context),
            SequenceEdit::Remove(index) => self.remove(index, &present, context),
            SequenceEdit::Sample(words) => {
                let reading = words.and_then(|words| Sequence::read(words, Radix::Binary, None).ok());
                self.sample = reading.map(|reading| Timeline::new(Arc::new(reading.sequence)));
            }
            SequenceEdit::Clear => {
                self.push(Sequence::empty(width));
                context.say(format!("{} u brings the old one back.", sentences::HOW_TO_BUILD));
            }
            SequenceEdit::Step(way) => {
                let has_stepped = self.history(width).step(way);
                context.say(describe_step(way, has_stepped));
            }
        }
    }

    /// Puts a typed sequence on the three panes, with the cursor at its first fault.
    pub(in crate::app) fn open(
        &mut self,
        reading: SequenceReading,
        is_given: bool,
        context: &mut Context,
    ) {
        let SequenceReading { sequence, notes, .. } = reading;
        let first_fault = sequence.breaks().iter().take(1).chain(sequence.repeats().first()).min();
        let index = first_fault.copied().unwrap_or(0);
        let mut news = sentences::opened(&sequence, index, &notes);
        let before = context.width();
        if before != sequence.width()
            && self.by_width.get(&before).is_some_and(|own| !own.present().words().is_empty())
        {
            news += &format!(
                " Your sequence of {} is kept: + and - change the width.",
                counted(before, "bit")
            );
        }
        context.cursor.set(Stepper::new(sequence.width()));
        self.sample = None;
        self.push(sequence);
        if is_given {
            self.given = self.at(context.width()).cloned();
        }
        context.send(Command::Explore(ExploreCommand::ZoomOut));
        context.send(Command::Kmap(KmapCommand::View(MapView::Sequence)));
        context.send(Command::Show(Screen::Explore));
        context.send(SequenceCommand::GoTo(index).command());
        context.say(news);
    }

    fn append(&mut self, present: &Sequence, context: &mut Context) {
        let word = context.position().gray();
        let words = present.words();
        if words.first() == Some(&word) {
            context.say(sentences::closed(present));
            return;
        }
        match Sequence::new(present.width(), words.iter().copied().chain([word])) {
            Ok(longer) => {
                let news = sentences::added(&longer);
                self.push(longer);
                context.send(SequenceCommand::GoTo(words.len()).command());
                context.say(news);
            }
            Err(error) => context.refuse(format!("Not added: {error}.")),
        }
    }

    fn remove(&mut self, index: usize, present: &Sequence, context: &mut Context) {
        let mut words = present.words().to_vec();
        let removed = words.remove(index);
        // The word that is now the last must not be taken for one that only closes the cycle.
        words.extend(words.first().copied());
        let Ok(shorter) = Sequence::new(present.width(), words) else { return };
        self.push(shorter);
        context.send(SequenceCommand::GoTo(index.saturating_sub(1)).command());
        context.say(format!("Removed word {index}, {removed}. Press u to bring it back."));
    }

    fn push(&mut self, sequence: Sequence) {
        let most_steps = MOST_UNDO_WORDS / sequence.words().len().max(1);
        let history = self.history(sequence.width());
        history.push(Arc::new(sequence));
        history.limit_past(most_steps);
    }

    fn history(&mut self, width: Width) -> &mut History {
        match &mut self.sample {
            Some(sample) if sample.present().width() == width => sample,
            Some(_) | None => {
                let blank = || Timeline::new(Arc::new(Sequence::empty(width)));
                self.by_width.entry(width).or_insert_with(blank)
            }
        }
    }
}

fn text(sequence: &Sequence) -> String {
    let words = sequence.words();
    // Read back, a last word that equals the first would be left out.
    let closing = words.first().filter(|&first| words.len() > 1 && words.last() == Some(first));
    words.iter().chain(closing).map(Word::to_string).collect::<Vec<_>>().join(" ")
}
