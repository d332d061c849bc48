//! What the Algorithm pane and `minimize --steps` both say of the Quine–McCluskey working.

use gray_core::{
    logic::{Cube, Decision, Reason, Tabulation, Term, Value},
    text::counted,
};

/// A longer list of cells is cut short.
const MOST_CELLS_LISTED: usize = 4;

/// A group's cells, as `0,2,8,10` or `8,9,10,..`.
pub fn cells(cube: Cube) -> String {
    let numbers: Vec<_> = cube.cells().map(|cell| cell.value().to_string()).collect();
    if numbers.len() > MOST_CELLS_LISTED {
        format!("{},..", numbers[..MOST_CELLS_LISTED - 1].join(","))
    } else {
        numbers.join(",")
    }
}

pub fn has_dont_cares(tabulation: &Tabulation) -> bool {
    tabulation.function().values().contains(&Value::DontCare)
}

pub fn grouping(tabulation: &Tabulation) -> String {
    let value = tabulation.form().grouped();
    if tabulation.columns()[0].count == 0 {
        format!("No cell holds {value}, so there is nothing to group: the function is a constant.")
    } else if has_dont_cares(tabulation) {
        format!(
            "Cells that hold {value} are sorted by the 1s in their bits, as only neighbouring bands can differ in one bit. Don't-cares (X) join in, to help groups grow."
        )
    } else {
        format!(
            "The cells that hold {value} are sorted by how many 1s their bits have, because two that differ in just one bit must then be in neighbouring bands."
        )
    }
}

/// What the rows of a column are, counting columns from 0.
fn column_name(index: usize) -> String {
    match index {
        0 => "single cells".to_owned(),
        1 => "pairs".to_owned(),
        2 => "fours".to_owned(),
        3 => "eights".to_owned(),
        _ => format!("groups of {}", 1 << index),
    }
}

/// What came of a pass, counted from 1.
pub fn pass(tabulation: &Tabulation, pass: usize) -> String {
    let columns = tabulation.columns();
    let primes = counted(columns[pass - 1].prime_count, "prime");
    let rows = column_name(pass - 1);
    match columns.get(pass) {
        Some(next) => format!(
            "Pass {pass} joins {rows} into {}, with a dash for the one bit that differs: {}. Any left over is prime: {primes} among the {rows}.",
            column_name(pass),
            counted(next.count, "new row")
        ),
        None => format!(
            "Pass {pass} finds no two {rows} with the same dashes that differ in one bit. Nothing more can grow, so combining ends, with {primes} among the {rows}."
        ),
    }
}

pub fn primes(tabulation: &Tabulation) -> String {
    let count = counted(tabulation.primes().len(), "prime");
    let spare = if has_dont_cares(tabulation) { " Any of only Xs is left out." } else { "" };
    format!(
        "{count} in all: the groups that cannot grow. A larger group is a shorter term, so a cheapest answer needs only primes.{spare}"
    )
}

pub fn chart(tabulation: &Tabulation) -> String {
    let value = tabulation.form().grouped();
    if !tabulation.is_in_full() {
        return format!(
            "The chart has a row for each prime ({}) and a column for each {value} ({}). Past {} variables it is too large to draw.",
            tabulation.primes().len(),
            tabulation.cells().len(),
            Tabulation::MOST_IN_FULL
        );
    }
    let spare = if has_dont_cares(tabulation) { " An X needs no cover, so has none." } else { "" };
    format!(
        "The chart marks which cells each prime covers. Each {value} has a column, and the answer needs a mark in every one.{spare}"
    )
}

pub fn essentials(tabulation: &Tabulation) -> String {
    match tabulation.essentials().len() {
        0 => "No prime is essential, because no cell is covered by one prime alone.".to_owned(),
        count => format!(
            "{count} of {} {} essential: the only cover of some cell, and so in every answer.",
            counted(tabulation.primes().len(), "prime"),
            if count == 1 { "is" } else { "are" }
        ),
    }
}

/// Why a prime is taken or struck out. `name` writes a term.
pub fn decision(decision: Decision, name: &dyn Fn(Term) -> String) -> String {
    let prime = name(decision.prime);
    match decision.reason {
        Reason::Essential(cell) => format!(
            "{prime} is essential: m{} is in no other prime, so every answer must have it.",
            cell.value()
        ),
        Reason::LastLeft(cell) => format!(
            "{prime} is taken: with the others struck out, it is the last prime left that covers m{}.",
            cell.value()
        ),
        Reason::Searched => format!(
            "{prime} is taken by trial. It is not essential, so the minimiser searched the ways to finish, and the cheapest that it found has this prime."
        ),
        Reason::Extra => format!("{prime} covers no new cell. It is taken to remove a hazard."),
        Reason::Spent => {
            format!("{prime} is struck out: the primes already taken cover all that it would.")
        }
        Reason::Dominated(better) => format!(
            "{prime} is struck out: {} covers every uncovered cell that it does, with a term at least as short, so nothing is lost.",
            name(better)
        ),
    }
}
