//! What is said of a function's map.

use gray_core::{
    Word,
    kmap::{Cell, Edges, KMap},
    logic::{Cover, Form, Listing, Solution},
    text::{counted, list},
};

use super::{FunctionMap, reasons};
use crate::wording::{WIDEST_QUOTED, names_on};

pub const STILL_MINIMISING: &str = "The minimiser is still at work. Try again in a moment.";
pub const HIDDEN: &str =
    "The answer is hidden while you group the map. Press d on the map to see it.";
pub const UNFINISHED: &str = "The terms that cure hazards could give the answer away, so H waits until your groups are right and none can grow or go.";
const TOO_DEEP_FOR_HAZARDS: &str = "Your expression is not two levels of plain terms, so its hazards are not analysed: the map has the cheapest form's. Its gates still show any glitch.";

pub fn form(form: Form) -> &'static str {
    match form {
        Form::SumOfProducts => {
            "Sum of products: the groups are of 1s. Each is an AND that is 1 just there, and the function is their OR."
        }
        Form::ProductOfSums => {
            "Product of sums: the groups are of 0s. Each is an OR that is 0 just there, and the function is their AND."
        }
    }
}

pub fn hazards_hidden(added_terms: usize) -> String {
    match added_terms {
        0 => "Hazards are hidden.".to_owned(),
        _ => format!(
            "Hazards are hidden, and the circuit is without the {} again.",
            counted(added_terms, "added term")
        ),
    }
}

/// The terms as typed may have other hazards than the cheapest, so it says which are meant.
pub fn hazards(map: &FunctionMap) -> String {
    if map.is_circuit_too_deep() {
        return TOO_DEEP_FOR_HAZARDS.to_owned();
    }
    let advice = if map.converter().is_none() { " W plays one." } else { "" };
    let form = map.form();
    let (grouped, blink) = (form.grouped(), reasons::blink(form));
    let is_written = map.written_terms().is_some();
    let Some(hazards) = map.hazards() else {
        return format!(
            "A hazard is two neighbouring {grouped}s that share no group. The map marks any with !."
        );
    };
    let whose = match map.written() {
        Some(_) if is_written => " in your terms as typed",
        Some(_) if map.attempt().is_none() && map.added_terms().is_empty() => {
            " in the cheapest answer"
        }
        Some(_) | None => "",
    };
    match hazards.pairs.len() {
        0 if is_written => format!(
            "No hazard{whose}, which the map now shows as groups of {grouped}s. The cheapest answer may have some: press a on the map."
        ),
        0 => format!("No hazard{whose}: any two neighbouring {grouped}s share a group."),
        count => format!(
            "{}{whose}, marked ! on the map: neighbouring {grouped}s that share no group. Between them the output may blink to {blink}.{advice}",
            counted(count, "hazard")
        ),
    }
}

pub fn axes(map: KMap, function: &FunctionMap) -> String {
    let [rows, columns] = [map.rows(), map.columns()].map(|axis| {
        let names = names_on(axis, &function.inputs);
        if names.is_empty() { "nothing".to_owned() } else { names }
    });
    format!(
        "The rows now carry {rows}, and the columns {columns}. Books differ in this; the min-terms and the groups are the same."
    )
}

/// Why a move round the map's edges is a step to a neighbour, if it was such a move.
pub fn edges(
    map: KMap,
    from: Cell,
    to: Cell,
    name_of: impl Fn(u32) -> Option<String>,
) -> Option<String> {
    let (lines, axis, left, reached) = match map.edges_between(from, to)? {
        Edges::TopAndBottom => ("rows", map.rows(), from.row, to.row),
        Edges::LeftAndRight => ("columns", map.columns(), from.column, to.column),
    };
    let name = name_of(map.word(from).differences(map.word(to)).next()?)?;
    let which = if map.word(to).width().get() <= WIDEST_QUOTED {
        format!("{lines} {} and {}", axis.label(left)?, axis.label(reached)?)
    } else {
        format!("the first and last {lines}")
    };
    Some(format!("The edges are neighbours, because {which} differ only in {name}."))
}

pub fn answer(index: usize, solution: &Solution) -> String {
    let number = index + 1;
    let count = solution.answers().len();
    match solution.listing() {
        Listing::Complete if count == 1 => "This is the only answer that is this cheap.".to_owned(),
        Listing::Complete => format!("Answer {number} of {count}, all equally cheap."),
        Listing::Capped => format!("Answer {number} of the first {count}; there are more."),
        Listing::Unfinished => {
            format!("Answer {number} of the {count} found before the work budget ran out.")
        }
    }
}

pub fn cell(function: &FunctionMap, word: Word) -> String {
    let value = function.value(word);
    let terms = function.cover().map_or(&[][..], Cover::terms);
    let names = function.term_names();
    let holders = (0..terms.len()).filter(|&index| terms[index].cube.contains(word));
    let holders: Vec<_> = holders.map(|index| names.get(index)).collect();
    let groups = match holders.len() {
        0 => String::new(),
        1 => format!(", in group {}", holders[0]),
        _ => format!(", in groups {}", list(holders)),
    };
    format!("Cell m{}: {} = {value}{groups}.", word.value(), function.name)
}

pub fn no_term(count: usize) -> &'static str {
    if count > 0 { "Every group is shown." } else { "A constant has no terms." }
}
