//! Why a term is as it is: what drops out, whether it is essential, and what hazard it removes.

use gray_core::{
    Word,
    logic::{Cover, Cube, Form, Function, Hazards, Term},
};

use super::FunctionMap;
use crate::wording::clause;

/// What two lines of the notice surely hold at 80 columns, where they break at a space.
const NOTICE_ROOM: usize = 150;

/// Explains one of the answer's terms.
pub fn term(term: Term, cover: &Cover, function: &Function, inputs: &[String]) -> String {
    reading(term, inputs, &role(term, cover, function, inputs))
}

/// How a group reads as its term, in as much detail as leaves room for the sentence after it.
pub fn reading(term: Term, inputs: &[String], sequel: &str) -> String {
    let name = term.expression(inputs);
    let dropped = names_at(None, term.cube, inputs);
    let each = match dropped.len() {
        0 => return format!("{name} is a single cell, so no variable drops out. {sequel}"),
        1 => "it",
        _ => "each",
    };
    let drop = format!("{} out: {each} takes both values", clause(dropped, "drops", "drop"));
    let mut stays = Vec::new();
    for level in [false, true] {
        let names = names_at(Some(level), term.cube, inputs);
        if !names.is_empty() {
            stays.push(format!("{} {}", clause(names, "stays", "stay"), u8::from(level)));
        }
    }
    let full = format!("In {name}, {drop}, while {}. {sequel}", stays.join(" and "));
    if !stays.is_empty() && full.chars().count() <= NOTICE_ROOM {
        full
    } else {
        format!("In {name}, {drop}. {sequel}")
    }
}

/// Explains a term that the user wrote, which need not be as large as it could be.
pub fn written_term(term: Term, inputs: &[String]) -> String {
    format!(
        "{} is a term as you wrote it. While H is on, the groups are those of your own circuit; a shows a cheapest answer's.",
        term.expression(inputs)
    )
}

/// Explains a term that has been added to cure a hazard.
pub fn added_term(term: Term, inputs: &[String], can_remove: bool) -> String {
    let removal = if can_remove { "Backspace removes it." } else { "Turning H off removes it." };
    format!(
        "{} was added to cure a hazard, and covers no cell that the other terms miss. {removal}",
        term.expression(inputs)
    )
}

/// The variables that stay at `level` in a group's cells, or with `None` those that drop out.
pub fn names_at(level: Option<bool>, cube: Cube, inputs: &[String]) -> Vec<String> {
    let literals = inputs.iter().zip(cube.literals());
    literals.filter(|&(_, own)| own == level).map(|(name, _)| name.clone()).collect()
}

fn role(term: Term, cover: &Cover, function: &Function, inputs: &[String]) -> String {
    if let Some(cell) = term.essential_cells(function).next() {
        return format!("Essential: no other full-sized group covers m{}.", cell.value());
    }
    // The cell that the answer has this term for shows best that there was a choice.
    let is_left_to_it = |cell: &Word| {
        cover.terms().iter().all(|other| *other == term || !other.cube.contains(*cell))
    };
    let example = term.cube.cells().filter(is_left_to_it).find_map(|cell| {
        let rival = term.rival(function, cell)?;
        Some(format!(", as m{} fits {}", cell.value(), rival.expression(inputs)))
    });
    let grouped = term.form.grouped();
    format!("Not essential: each {grouped} fits another group{}.", example.unwrap_or_default())
}

/// Explains a term that is added to the answer to remove a hazard.
pub fn remedy(term: Term, hazards: &Hazards, cover: &Cover, function: &FunctionMap) -> String {
    let name = term.expression(&function.inputs);
    let mut pairs = hazards.pairs.iter();
    let pair = pairs.find(|(a, b)| term.cube.contains(*a) && term.cube.contains(*b));
    let story = pair.and_then(|&(from, to)| hazard(from, to, cover, function));
    let held = term.form.grouped();
    format!("{name} removes a hazard by staying {held}. {}", story.unwrap_or_default())
}

/// What can happen between two neighbours that share no term, and why.
pub fn hazard(from: Word, to: Word, cover: &Cover, function: &FunctionMap) -> Option<String> {
    let term_at = |cell| {
        let term = cover.terms().iter().find(|term| term.cube.contains(cell))?;
        Some(term.expression(&function.inputs))
    };
    let changing = function.input(from.differences(to).next()?)?;
    let held = cover.form().grouped();
    let blink = blink(cover.form());
    Some(format!(
        "As {changing} changes, m{} to m{}, {} may go to {blink} before {} goes to {held}, so {} blinks to {blink}.",
        from.value(),
        to.value(),
        term_at(from)?,
        term_at(to)?,
        function.name,
    ))
}

/// The wrong value that a hazard lets through.
pub fn blink(form: Form) -> u8 {
    match form {
        Form::SumOfProducts => 0,
        Form::ProductOfSums => 1,
    }
}
