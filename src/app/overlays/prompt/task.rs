//! How the answer to a task reads. It is not marked until Enter.

use super::{Choice, Reading, Reply};
use crate::lesson::{Ask, Task};

pub fn read(text: &str, task: &Task) -> Reading {
    let Some(ask) = task.ask() else { return Reading::of(Reply::Nothing, "") };
    if let Ask::Choice { choices, .. } = ask {
        return choose(text, choices);
    }
    if text.is_empty() {
        return Reading::of(Reply::Nothing, format!("Answer with {}.", ask.answer_form()));
    }
    match (ask.misfit(text), ask) {
        (Some(misfit), _) => Reading::Unfinished(format!("Not an answer yet: {misfit}.")),
        (None, Ask::Text { .. }) => Reading::of(Reply::Task(text.to_owned()), text),
        (None, _) => Reading::of(Reply::Task(text.to_owned()), format!("Enter has {text} marked.")),
    }
}

/// The choices that hold the text: first the one that is just that, then those that start with it.
fn choose(text: &str, choices: &[String]) -> Reading {
    let typed = text.to_lowercase();
    let rank = |choice: &String| Some((choice != text, choice.to_lowercase().find(&typed)? > 0));
    let mut found: Vec<_> = choices.iter().filter(|choice| rank(choice).is_some()).collect();
    found.sort_by_key(|choice| rank(choice));
    if found.is_empty() {
        return Reading::wrong("No choice has that in it. Delete it to see them all.");
    }
    let offer =
        |choice: &String| Choice { reply: Reply::Task(choice.clone()), text: choice.clone() };
    Reading::Ready(found.into_iter().map(offer).collect())
}
