//! What is said while the student groups a map.

use gray_core::{
    kmap::KMap,
    logic::{Cover, Cube, Finding, Form, GroupError, Hint, Term, Value, Verdict},
    text::{counted, list},
};

use crate::{
    app::{
        panes::map::reasons,
        work::{Attempt, Depth},
    },
    wording::{
        direction,
        marking::{self, Marked},
        terms::TermNames,
    },
};

const NO_FUNCTION: &str = "This map is all 0s. Press f to type a function, such as m(1,3,5,6,7), or F to open a file. Its answer will stay hidden while you group it.";

pub fn introduction(attempt: &Attempt) -> String {
    if attempt.function().values().iter().all(|&value| value == Value::Zero) {
        return NO_FUNCTION.to_owned();
    }
    let cells = match attempt.form() {
        Form::SumOfProducts => "1",
        Form::ProductOfSums => "0 (P: the 1s)",
    };
    format!(
        "Cover every {cells} with as few and as large groups as you can. Space picks cells, and Enter makes them a group. c marks your work; i hints."
    )
}

pub fn picked(attempt: &Attempt) -> String {
    let picked = &attempt.picked;
    let opposite = attempt.form().other().grouped();
    if picked.is_empty() {
        return "No cell is picked. Space picks the one under the cursor.".to_owned();
    }
    let advice = match picked.iter().find(|&&cell| attempt.function().get(cell) == opposite) {
        Some(cell) => format!("But m{} is {opposite}, which no group may hold. Space takes a cell out again.", cell.value()),
        None => "Move on and pick more, or press Enter to make the group. b picks a whole rectangle, as far as the cursor.".to_owned(),
    };
    format!("Picked {}. {advice}", marking::cells(picked.iter().copied()))
}

pub fn refusal(error: GroupError, attempt: &Attempt, inputs: &[String]) -> String {
    let grouped = attempt.form().grouped();
    let opposite = attempt.form().other().grouped();
    match error {
        GroupError::Empty => {
            "Pick the group's cells first: move to each, and press Space.".to_owned()
        }
        GroupError::HoldsOpposite { cell } => format!(
            "Not a group: it holds a {opposite}, at m{}, and its term would be {grouped} there. A group holds only {grouped}s and Xs. Space takes a cell out; u starts again.",
            cell.value()
        ),
        GroupError::Size { count } => format!(
            "Not a group: {count} cells is not a power of two. Each variable that drops out doubles a group, so pick {} or {}. Groups may overlap.",
            count.next_power_of_two() / 2,
            count.next_power_of_two()
        ),
        GroupError::NotABlock { block, missing } => {
            let count = attempt.picked.len();
            format!(
                "Not a group: {} change among these cells, but in a group of {count} only {} may. A term without them would take in m{} too.",
                list(reasons::names_at(None, block, inputs)),
                counted(count.ilog2(), "variable"),
                missing.value()
            )
        }
    }
}

/// Of the group at `index`, which has just taken the place of so many others.
pub fn made(attempt: &Attempt, index: usize, replaced: usize, inputs: &[String]) -> String {
    let Some(cover) = attempt.cover() else { return String::new() };
    let next = match replaced {
        0 => "Draw another, or press c to be marked.".to_owned(),
        _ => format!("It replaces the {} inside it.", counted(replaced, "group")),
    };
    reasons::reading(cover.terms()[index], inputs, &next)
}

pub fn marking(
    verdict: Verdict,
    fault: usize,
    attempt: &Attempt,
    marked: Marked,
    map: KMap,
) -> String {
    let own = attempt.marking();
    let (heading, mut reason) = marking::verdict(verdict, own);
    if let (Some(cover), Some(&finding)) = (own.cover(), attempt.faults().get(fault)) {
        reason = marked.finding(finding, cover, own);
        if let Finding::CanGrow { term, grown } = finding {
            reason += &format!(
                " Draw it again, {}.",
                way_to_grow(cover.terms()[term].cube, grown.cube, map)
            );
        } else if let Finding::Redundant { .. } = finding {
            reason += " Backspace removes it.";
        }
    } else if let Some(&cell) = own.wrong_cells().get(fault) {
        reason = marked.wrong_cell(cell, own, attempt.expression());
    } else if let Verdict::Dearer { .. } = verdict {
        reason += " i hints.";
    }
    match attempt.fault_count() {
        0 | 1 => format!("{heading}. {reason}"),
        count => format!("{heading} ({} of {count}; c: next). {reason}", fault + 1),
    }
}

/// `reaching left, round the edge`.
fn way_to_grow(group: Cube, grown: Cube, map: KMap) -> String {
    let growth = group.growth(grown, map);
    let Some(way) = growth.as_ref().and_then(|growth| growth.direction).map(direction) else {
        return "with its mirror image".to_owned();
    };
    let edge = if growth.is_some_and(|growth| growth.wraps) { ", round the edge" } else { "" };
    format!("reaching {way}{edge}")
}

pub fn hint(hint: Hint, depth: Depth, attempt: &Attempt, marked: Marked) -> String {
    let Some(cover) = attempt.cover() else { return String::new() };
    let grouped = attempt.form().grouped();
    let cells = |group: Term| counted(group.cube.cells().count(), "cell");
    let draw = |group: Term| {
        let which = marking::cells(group.cube.cells());
        format!(
            "Pick the lit cells, {which}, and press Enter. Their term is {}.",
            marked.term(group)
        )
    };
    let text = match (hint, depth) {
        (Hint::Add { group, .. }, Depth::Nudge) if group.is_essential => format!(
            "Look for a {grouped} that is in no group yet, and has only one largest group round it."
        ),
        (Hint::Add { .. }, Depth::Nudge) => format!(
            "Each {grouped} that is left fits more than one group. Choose those that finish the job in the fewest."
        ),
        (Hint::Add { cell, .. }, Depth::Place) => {
            format!(
                "Start from m{}, where the cursor now is. Which neighbours can join it?",
                cell.value()
            )
        }
        (Hint::Add { cell, group }, Depth::Size) => {
            format!("The group for m{} has {}.{}", cell.value(), cells(group), trick(group, marked))
        }
        (Hint::Grow { .. }, Depth::Nudge) => {
            "One of your groups can be larger. Edges are neighbours, and groups may overlap."
                .to_owned()
        }
        (Hint::Grow { term, .. }, Depth::Place) => {
            format!(
                "Look at {}. Could the same shape beside it join it?",
                named(term, cover, marked)
            )
        }
        (Hint::Grow { term, group }, Depth::Size) => {
            let name = named(term, cover, marked);
            format!("You can grow {name} to {}.{}", cells(group), trick(group, marked))
        }
        (Hint::Add { group, .. } | Hint::Grow { group, .. }, Depth::Group) => draw(group),
        (Hint::Remove { .. }, Depth::Nudge) => {
            "One of your groups should go. Which could you best do without?".to_owned()
        }
        (Hint::Remove { term }, Depth::Place | Depth::Size | Depth::Group) => format!(
            "A cheapest answer does without {}. Backspace removes it.",
            named(term, cover, marked)
        ),
    };
    let more = if depth == Depth::Group { "" } else { " (i: more)" };
    format!("Hint: {text}{more}")
}

/// `group t2 (A'C)`.
fn named(index: usize, cover: &Cover, marked: Marked) -> String {
    let name = TermNames::new(cover.terms(), marked.inputs, marked.name).get(index);
    format!("group {name} ({})", marked.term(cover.terms()[index]))
}

/// What makes a group easy to miss, if anything does.
fn trick(group: Term, marked: Marked) -> &'static str {
    let has_dont_care =
        group.cube.cells().any(|cell| marked.function.get(cell) != group.form.grouped());
    if has_dont_care { " It takes in an X." } else { "" }
}
