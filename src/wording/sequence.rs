//! What is said of a sequence, by the explorer and by `check`.

use gray_core::{
    sequence::{Likeness, Sequence, Step},
    shortened::Cut,
    text::{counted, list},
};

use super::{WIDEST_QUOTED, bit_names, clause};

/// More wrong words than these are counted.
const MOST_LISTED: u128 = 6;

/// `A Gray code` or `Not a Gray code: 1 jump`.
pub fn heading(sequence: &Sequence) -> String {
    if sequence.words().is_empty() {
        return "No words yet".to_owned();
    }
    if sequence.is_gray() {
        return "A Gray code".to_owned();
    }
    let faults = [(jump_count(sequence), "jump"), (sequence.repeats().len(), "repeat")];
    let faults = faults.into_iter().filter(|&(count, _)| count > 0);
    format!("Not a Gray code: {}", list(faults.map(|(count, noun)| counted(count, noun))))
}

/// A step that changes no bit is a break, but it is told as the repeat that it also is.
fn jump_count(sequence: &Sequence) -> usize {
    let steps = sequence.breaks().iter().filter_map(|&index| sequence.step_to(index));
    steps.filter(|step| step.bit_count() > 1).count()
}

/// The whole verdict: a Gray code or not, cyclic, complete, and the reflected one or another.
pub fn verdict(sequence: &Sequence) -> String {
    let heading = heading(sequence);
    if sequence.words().is_empty() {
        return format!("{heading}.");
    }
    let cyclic = if sequence.is_cyclic() { "cyclic" } else { "not cyclic" };
    let complete = if sequence.is_complete() {
        "complete".to_owned()
    } else {
        format!(
            "not complete ({} of {} words)",
            sequence.distinct_count(),
            sequence.width().word_count()
        )
    };
    if sequence.is_gray() {
        format!("{heading}: {cyclic}, {complete}, {}.", likeness(sequence))
    } else {
        let ends = if sequence.is_cyclic() { " (its ends are one bit apart)" } else { "" };
        format!("{heading}. The list is {cyclic}{ends}, and it is {complete}.")
    }
}

fn likeness(sequence: &Sequence) -> String {
    match sequence.likeness() {
        Likeness::Reflected => "the reflected one".to_owned(),
        Likeness::Shortened(code) => match code.cut() {
            Cut::Middle => "the reflected one cut at its mirror".to_owned(),
            Cut::Ends => "the reflected one cut at both ends".to_owned(),
        },
        Likeness::Stretch { start, is_backwards } => {
            let way = if is_backwards { "backwards " } else { "" };
            let which = if sequence.is_complete() {
                "the reflected cycle"
            } else {
                "part of the reflected one,"
            };
            format!("{which} {way}from position {start}")
        }
        Likeness::Other => "not the reflected one".to_owned(),
    }
}

/// `101 to 010 changes 3 bits: g2, g1 and g0`.
pub fn step(step: Step) -> String {
    let ends = if step.from.width().get() <= WIDEST_QUOTED {
        format!("{} to {}", step.from, step.to)
    } else {
        "this step".to_owned()
    };
    let bits = list(bit_names('g', step.bits()));
    match step.bit_count() {
        0 => format!("{ends} changes no bit"),
        1 => format!("{ends} changes only {bits}"),
        count => format!("{ends} changes {count} bits: {bits}"),
    }
}

/// What a reader could see in the middle of a step.
pub fn readings(step: Step) -> String {
    let count = step.wrong_word_count();
    if count == 0 {
        let bits = clause(bit_names('g', step.bits()), "changes", "change");
        return match step.bit_count() {
            0 => "Nothing changes, so the step cannot be seen.".to_owned(),
            _ => format!("Only {bits}, so a reader gets the old word or the new."),
        };
    }
    if count > MOST_LISTED || step.from.width().get() > WIDEST_QUOTED {
        return format!("Any of {count} wrong words could be read on the way.");
    }
    let words: Vec<_> = step.wrong_words().map(|word| word.to_string()).collect();
    format!(
        "On the way it could be misread as {}.",
        words.join(" or ").replacen(" or ", ", ", words.len() - 2)
    )
}

/// Each bit's name and how often it changes, from the top bit down.
pub fn changes(sequence: &Sequence) -> impl Iterator<Item = (String, usize)> {
    sequence
        .changes_as_given()
        .into_iter()
        .enumerate()
        .rev()
        .map(|(bit, count)| (format!("g{bit}"), count))
}
