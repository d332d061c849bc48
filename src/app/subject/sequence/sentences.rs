//! What the panes say of the user's sequence.

use gray_core::{Word, sequence::Sequence};

use crate::{app::panes::Pane, wording::sequence as wording};

pub const HOW_TO_BUILD: &str =
    "Press Y to type or paste words. Or move about the map, and press Space to add each cell.";

pub fn no_words() -> String {
    format!("There are no words yet. {HOW_TO_BUILD}")
}

pub fn introduction(pane: Pane, sequence: &Sequence) -> String {
    if sequence.words().is_empty() {
        return format!("This is for a sequence of your own. {HOW_TO_BUILD}");
    }
    match pane {
        Pane::Algorithm => "Each row is a word, with the bits that changed to reach it. In a Gray code that is always one bit, and no word comes twice.",
        Pane::Map => "Each cell shows its place in your sequence. A step of one bit goes to a neighbour; any other is a jump. Space adds the cursor's cell at the end.",
        Pane::Circuit => "Each bit is drawn against time. Wires never switch quite together, so a jump passes through wrong words, marked ?.",
    }
    .to_owned()
}

/// The verdict, then the first fault.
pub fn opened(sequence: &Sequence, fault: usize, notes: &[String]) -> String {
    let notes: String = notes.iter().map(|note| format!(" Note: {note}.")).collect();
    if sequence.is_gray() {
        format!("{} n walks it.{notes}", wording::verdict(sequence))
    } else {
        format!("{}. {}{notes}", wording::heading(sequence), word(sequence, fault))
    }
}

pub fn word(sequence: &Sequence, index: usize) -> String {
    let first_visit = sequence.visits(sequence.words()[index])[0];
    let repeat = if first_visit < index {
        format!(" It repeats word {first_visit}.")
    } else {
        String::new()
    };
    match (sequence.step_to(index), sequence.closing_step()) {
        (Some(step), _) if step.bit_count() > 1 => {
            format!("Word {index} is a jump, as {}.{repeat}", wording::step(step))
        }
        (Some(step), _) => format!("Word {index}: {}.{repeat}", wording::step(step)),
        (None, Some(_)) => format!("Word 0. {}", closed(sequence)),
        (None, None) => "Word 0 is the only word so far.".to_owned(),
    }
}

/// The step from the last word to the first.
pub fn closed(sequence: &Sequence) -> String {
    let Some(step) = sequence.closing_step() else {
        return "That is the first word already. Move to a neighbour, and press Space there."
            .to_owned();
    };
    let outcome = if step.is_one_bit() { "the cycle closes" } else { "it is not cyclic" };
    format!("From the last word back to the first, {}, so {outcome}.", wording::step(step))
}

pub fn added(sequence: &Sequence) -> String {
    match sequence.words().len() {
        1 => "That is word 0. Move to a neighbour, and press Space there.".to_owned(),
        count => format!("{} Backspace takes it back.", word(sequence, count - 1)),
    }
}

pub fn off_path(sequence: &Sequence, word: Word) -> String {
    let advice = "Space, on the map, adds it";
    match sequence.words().last().map(|&last| last.differences(word).count()) {
        None => format!("{word} is not in your sequence. {advice} as the first word."),
        Some(1) => format!("{word} is not in your sequence. {advice}, one bit from the last word."),
        Some(count) => format!(
            "{word} is not in your sequence. {advice}, but as a jump of {count} bits from the last word."
        ),
    }
}
