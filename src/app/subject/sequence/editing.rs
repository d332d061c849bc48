//! Changing the student's sequence, which is in the workbook.

use gray_core::{
    sequence::{Sequence, SequenceReading},
    text::counted,
};

use super::{SequenceView, page, sentences};
use crate::app::{
    base::{Said, Way, refuse, say},
    panes::Desk,
    work::{SequencePage, describe_step},
};

impl SequenceView {
    /// Shows a sequence that has been typed, with the cursor at its first fault.
    pub fn open(&mut self, reading: SequenceReading, is_given: bool, desk: &mut Desk) -> Said {
        let SequenceReading { sequence, notes, .. } = reading;
        let first_fault = sequence.breaks().iter().take(1).chain(sequence.repeats().first()).min();
        let index = first_fault.copied().unwrap_or(0);
        let mut news = sentences::opened(&sequence, index, &notes);
        let before = desk.width();
        desk.work.sequences.set_sample(None);
        if before != sequence.width() && !page(desk).sequence().words().is_empty() {
            let bits = counted(before, "bit");
            news += &format!(" Your sequence of {bits} is kept: + and - change the width.");
        }
        desk.cursor.pause();
        desk.cursor.set_width(sequence.width());
        desk.layout.is_zoomed = false;
        let mut page = SequencePage::new(sequence);
        page.given = is_given.then(|| page.sequence().clone());
        desk.work.sequences.add(page, before);
        self.go_to(index, desk);
        say(news)
    }

    pub(super) fn append(&mut self, desk: &mut Desk) -> Said {
        let word = desk.cursor.word();
        let present = page(desk).sequence();
        let count = present.words().len();
        if present.words().first() == Some(&word) {
            return say(sentences::closed(present));
        }
        // The Enter that follows a typed answer must not spoil it.
        if present.words().last() == Some(&word) && desk.work.sequences.has_sample_at(word.width())
        {
            return say("That is the last word already. Move to a neighbour to add another.");
        }
        match Sequence::new(present.width(), present.words().iter().copied().chain([word])) {
            Ok(longer) => {
                let news = sentences::added(&longer);
                desk.work.sequences.edit(word.width())?.set(longer);
                self.go_to(count, desk);
                say(news)
            }
            Err(error) => refuse(format!("Not added: {error}.")),
        }
    }

    pub(super) fn remove(&mut self, desk: &mut Desk) -> Said {
        let place = self.place(desk);
        let mut words = place.sequence.words().to_vec();
        let Some(index) = place.index().or(words.len().checked_sub(1)) else {
            return say(sentences::no_words());
        };
        let removed = words.remove(index);
        // The word that is now the last must not be taken for one that only closes the cycle.
        let is_closed = place.sequence.is_closed_by_a_jump() || words.first() == words.last();
        words.extend(words.first().copied().filter(|_| is_closed));
        let shorter = Sequence::new(removed.width(), words).ok()?;
        desk.work.sequences.edit(removed.width())?.set(shorter);
        self.go_to(index.saturating_sub(1), desk);
        say(format!("Removed word {index}, {removed}. Press u to bring it back."))
    }
}

pub fn clear(desk: &mut Desk) -> Said {
    let width = desk.width();
    if page(desk).sequence().words().is_empty() {
        return say(sentences::no_words());
    }
    // A new page would take the student out of a lesson's own.
    if desk.work.sequences.has_sample_at(width) {
        desk.work.sequences.edit(width)?.set(Sequence::empty(width));
    } else {
        desk.work.sequences.add(SequencePage::new(Sequence::empty(width)), width);
    }
    say(format!("{} u brings the old one back.", sentences::HOW_TO_BUILD))
}

pub fn undo(way: Way, desk: &mut Desk) -> Said {
    let width = desk.width();
    if desk.work.sequences.at_mut(width)?.step(way) {
        return say(describe_step(way, true));
    }
    let turned_to = desk.work.sequences.step(width, way);
    desk.cursor.set_width(turned_to.unwrap_or(width));
    say(describe_step(way, turned_to.is_some()))
}
