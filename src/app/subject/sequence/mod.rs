//! The third subject: a sequence of the student's own, and the cursor's place in it.

mod editing;
mod sentences;

use std::sync::Arc;

use gray_core::{
    Width, Word,
    kmap::Direction,
    sequence::{Sequence, Step},
};

use crate::{
    app::{
        base::{Move, Said, Way, paged, refuse, say},
        panes::{Desk, Numbering, Pane, View, path},
        work::SequencePage,
    },
    wording,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SequenceCommand {
    /// Goes to this word, or to the last if there are fewer.
    GoTo(usize),
    /// Goes to the next jump or repeat that way.
    Fault(Way),
    /// Adds the cursor's word at the end.
    Append,
    /// Removes the cursor's word or, if that is not in the sequence, the last.
    Remove,
    Clear,
    Undo(Way),
}

#[derive(Debug, Default)]
pub struct SequenceView {
    /// Where the cursor last was in it. The word alone would not tell one visit from another.
    index: usize,
}

/// The cursor's place in the sequence on show.
#[derive(Debug, Clone, Copy)]
pub struct SequencePlace<'a> {
    pub sequence: &'a Sequence,
    focus: usize,
    is_on_path: bool,
}

impl SequencePlace<'_> {
    /// `None` if the cursor's word is not in the sequence.
    pub fn index(&self) -> Option<usize> {
        self.is_on_path.then_some(self.focus)
    }

    /// The place that the lists keep in view.
    pub fn focus(&self) -> usize {
        self.focus
    }

    /// How many steps lie behind the cursor. As on the reading path, the step that closes a cycle
    /// comes with the last word.
    pub fn steps_read(&self) -> usize {
        self.focus + usize::from(self.focus + 1 == self.sequence.words().len())
    }

    /// The step that reaches the cursor's word. Only a cycle has one that reaches its first.
    pub fn step(&self) -> Option<Step> {
        let closing = self.sequence.closing_step().filter(|step| step.is_one_bit());
        self.sequence.step_to(self.index()?).or(closing)
    }
}

/// The page on show.
pub fn page(desk: &Desk) -> &SequencePage {
    desk.work.sequences.at(desk.width()).expect("every width has a sequence")
}

impl SequenceView {
    pub fn place<'a>(&self, desk: &'a Desk) -> SequencePlace<'a> {
        let sequence = page(desk).sequence();
        let visits = sequence.visits(desk.cursor.word());
        // Of several visits, the one meant is the next along the path.
        let next = visits.get(visits.partition_point(|&visit| visit < self.index));
        let focus = match next.or(visits.first()) {
            Some(&visit) => visit,
            None => self.index.min(sequence.words().len().saturating_sub(1)),
        };
        SequencePlace { sequence, focus, is_on_path: !visits.is_empty() }
    }

    pub(super) fn update(&mut self, command: SequenceCommand, desk: &mut Desk) -> Said {
        desk.cursor.pause();
        match command {
            SequenceCommand::GoTo(index) => self.go_to(index, desk),
            SequenceCommand::Fault(way) => match next_fault(self.place(desk), way) {
                Some(index) => self.go_to(index, desk),
                None if page(desk).sequence().words().is_empty() => say(sentences::no_words()),
                None => say("There is no jump and no repeat: it is a Gray code."),
            },
            SequenceCommand::Append => self.append(desk),
            SequenceCommand::Remove => self.remove(desk),
            SequenceCommand::Clear => editing::clear(desk),
            SequenceCommand::Undo(way) => editing::undo(way, desk),
        }
    }

    fn go_to(&mut self, index: usize, desk: &mut Desk) -> Said {
        let words = page(desk).sequence().words();
        let Some(last) = words.len().checked_sub(1) else {
            desk.cursor.pause();
            return say(sentences::no_words());
        };
        self.index = index.min(last);
        self.go_to_word(words[self.index], desk)
    }

    fn go_to_word(&mut self, word: Word, desk: &mut Desk) -> Said {
        desk.cursor.set_word(word);
        let place = self.place(desk);
        self.index = place.focus;
        say(match place.index() {
            Some(index) => sentences::word(place.sequence, index),
            None => sentences::off_path(place.sequence, word),
        })
    }
}

impl View for SequenceView {
    fn introduce(&self, desk: &Desk) -> Said {
        if desk.layout.focus == Pane::Map && desk.layout.prefers_cube() {
            return say(path::introduce_cube(desk.width()));
        }
        say(sentences::introduction(desk.layout.focus, page(desk).sequence()))
    }

    fn describe_width(&self, desk: &Desk) -> Said {
        say(wording::own_width("sequence", &desk.work.sequences.other_widths(desk.width())))
    }

    fn first_width(&self, desk: &Desk) -> Width {
        desk.work.sequences.width_of_work(desk.width())
    }

    fn numbering(&self, desk: &Desk) -> Numbering {
        Numbering::Words(Arc::clone(page(desk).sequence()))
    }

    fn go(&mut self, to: Move, desk: &mut Desk) -> Said {
        let place = self.place(desk);
        let last = place.sequence.words().len().saturating_sub(1);
        let words_away = |words| paged(place.focus as u64, words, last as u64) as usize;
        let index = match to {
            Move::Step(way) | Move::Iteration(way) => words_away(way.sign().into()),
            Move::Words(words) => words_away(words),
            Move::First => 0,
            Move::Last => last,
            Move::To(position) => return self.go_to_word(position.gray(), desk),
        };
        self.go_to(index, desk)
    }

    fn go_beside(&mut self, direction: Direction, desk: &mut Desk) -> Said {
        match path::neighbour(direction, desk) {
            Ok(word) => self.go_to_word(word, desk),
            Err(reason) => say(reason),
        }
    }

    fn toggle(&mut self, bit: u32, desk: &mut Desk) -> Said {
        match desk.cursor.word().toggled(bit) {
            Some(word) => self.go_to_word(word, desk),
            None => refuse(format!("There is no g{bit}: the words have {} bits.", desk.width())),
        }
    }

    fn beat(&mut self, desk: &mut Desk) -> Said {
        self.go(Move::Words(1), desk)
    }
}

/// The nearest that way, round the end if need be.
fn next_fault(SequencePlace { sequence, focus, .. }: SequencePlace, way: Way) -> Option<usize> {
    let count = sequence.words().len();
    let faults = sequence.breaks().iter().chain(sequence.repeats()).copied();
    faults.min_by_key(|&fault| match way {
        Way::Forward => (fault + count - focus - 1) % count,
        Way::Back => (focus + count - fault - 1) % count,
    })
}
