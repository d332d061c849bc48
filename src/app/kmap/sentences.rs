//! What the K-map pane says.

use gray_core::{
    Position, Word,
    circuit::GateForm,
    kmap::{Cell, Edges, KMap},
    logic::{Cover, Form, Listing, Solution},
    text::{counted, list},
};

use super::{MapFunction, Source, reasons};
use crate::wording::{TOO_MANY_VARIABLES, WIDEST_QUOTED, bit_names, letters_at, names_on};

pub const WHAT_NEXT: &str = "Letters name groups, and e explains each. Shift-Tab shows the working and G the gates. \
    d lets you try it, and y checks an answer.";

pub fn view(function: Option<&MapFunction>) -> String {
    let Some(MapFunction { name, source, .. }) = function else {
        return "A K-map has a cell for each word, placed so that neighbours differ in one bit. m3 names the cell whose bits read as 3. The arrows trace the code."
            .to_owned();
    };
    match source {
        Source::Converter(..) => {
            format!("This K-map has a cell for each input, holding output {name}. A small number is the cell's min-term: its bits as a number. o: next output.")
        }
        Source::Own(_) => {
            "A K-map has a cell for each input, holding your function's value, 0 or 1. Space edits a cell, f types a function, F opens a file, z zooms."
                .to_owned()
        }
        Source::Missing => TOO_MANY_VARIABLES.to_owned(),
    }
}

pub fn labels(as_bits: bool) -> &'static str {
    if as_bits {
        "Each cell shows its bits: its row's label, then its column's."
    } else {
        "Each cell shows its name, or min-term: m, then its bits read as a number."
    }
}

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

pub fn gate_form(form: GateForm) -> &'static str {
    match form {
        GateForm::AsWritten => {
            "As written: a gate for each operation that you typed. G: the cheapest forms."
        }
        GateForm::AndOr => {
            "AND-OR, the cheapest in two levels, not the terms as typed: an AND for each group of 1s, and an OR to join them. G: NAND only."
        }
        GateForm::Nand => {
            "NAND only, the cheapest in two levels, not the terms as typed. Each NAND inverts a term; a NAND of those is their OR (De Morgan). G: OR-AND."
        }
        GateForm::OrAnd => {
            "OR-AND, the cheapest in two levels, not the terms as typed: an OR for each group of 0s, and an AND to join them. G: NOR only."
        }
        GateForm::Nor => {
            "NOR only, the cheapest in two levels, not the terms as typed. Each NOR inverts a term; a NOR of those is their AND (De Morgan). G: first form."
        }
    }
}

pub fn gates_of_attempt(form: GateForm) -> &'static str {
    match form {
        GateForm::AsWritten => {
            "Your answer has more than two levels, so it is built as you typed it."
        }
        GateForm::AndOr => {
            "Your groups as AND-OR: an AND for each, and an OR to join them. G: NAND only."
        }
        GateForm::OrAnd => {
            "Your groups as OR-AND: an OR for each, and an AND to join them. G: NOR only."
        }
        GateForm::Nand => {
            "Your groups in NAND gates only. Each inverts a term; a NAND of those is their OR (De Morgan)."
        }
        GateForm::Nor => {
            "Your groups in NOR gates only. Each inverts a term; a NOR of those is their AND (De Morgan)."
        }
    }
}

pub const TOO_DEEP_FOR_HAZARDS: &str = "Your expression is not two levels of plain terms, so its hazards are not analysed: ! marks the cheapest form's. Its gates still show any glitch.";
pub const REBUILT_IN_TWO_LEVELS: &str = "Hazards are found only in two-level circuits, so the gates are now the cheapest AND-OR, not your expression. Press W to play a hazard of these.";

pub fn no_hazard(form: Form) -> String {
    format!(
        "No static hazard: any two neighbouring {}s share a group, whose gate holds the output steady between them.",
        form.grouped()
    )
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

pub fn hazards(form: Form) -> String {
    format!(
        "! marks a hazard: neighbouring {}s that share no group. Between them one term may let go before the next takes over, so the output blinks to {}.",
        form.grouped(),
        reasons::blink(form)
    )
}

pub fn axes(map: KMap, function: &MapFunction) -> String {
    if function.inputs.is_empty() {
        return TOO_MANY_VARIABLES.to_owned();
    }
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

pub fn no_answer(is_coming: bool) -> &'static str {
    if is_coming {
        "The minimiser is still at work. Try again in a moment."
    } else {
        TOO_MANY_VARIABLES
    }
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

pub fn move_on_path(map: KMap, from: Position, to: Position) -> String {
    let changed = bit_names('g', from.gray().differences(to.gray()));
    let only = if changed.len() == 1 { "only " } else { "" };
    let edges = edges(map, map.cell(from), map.cell(to), |bit| Some(format!("g{bit}")));
    let is_next = to == from.offset(1);
    let place = match edges {
        Some(edges) if is_next => format!("The path wraps round to its start. {edges}"),
        Some(edges) => edges,
        None if !is_next => format!("It is position {to} on the path."),
        None if to.index() == 0 => "The path wraps round to its start.".to_owned(),
        None => "It is the next cell on the path.".to_owned(),
    };
    format!(
        "From m{} to m{} {only}{} changed. {place}",
        from.gray().value(),
        to.gray().value(),
        list(changed)
    )
}

pub fn cell(function: &MapFunction, word: Word, cover: Option<&Cover>) -> String {
    let Some(value) = function.value(word) else { return TOO_MANY_VARIABLES.to_owned() };
    let letters: Vec<_> = match cover {
        Some(cover) => letters_at(word, cover).map(|(_, letter)| letter.to_string()).collect(),
        None => Vec::new(),
    };
    let groups = match letters.len() {
        0 => String::new(),
        1 => format!(", in group {}", letters[0]),
        _ => format!(", in groups {}", list(letters)),
    };
    format!("Cell m{}: {} = {value}{groups}.", word.value(), function.name)
}

pub fn no_term(count: usize) -> &'static str {
    if count > 0 { "Every group is shown." } else { "A constant has no terms." }
}
