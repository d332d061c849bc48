//! What the Algorithm pane says. Up to four variables, each fits the notice's two lines.

use gray_core::{
    Word,
    logic::{Form, Implicant, Merge, Reason, Term, Value},
    text::{counted, list},
};

use super::{Method, Place, Stage, Step, Working};
use crate::{app::base::Way, wording::method};

pub const TABLE: &str = "A truth table has a row for each input, and Space edits one. Right starts Quine-McCluskey, which finds the map's groups from the bits alone.";
pub const WAITING: &str = "The minimiser is still at work. The working will follow in a moment.";
/// More essentials than this are left to the pane to name.
const MOST_NAMED: usize = 3;

pub fn end(way: Way) -> &'static str {
    match way {
        Way::Back => {
            "The truth table comes first. Down moves through its rows, and Right starts the method."
        }
        Way::Forward => {
            "This is the last step. Left or Up goes back, and Home returns to the table."
        }
    }
}

pub fn row(subject: &Method, row: Word) -> String {
    if let Some(reason) = subject.ready_made.and_then(|ready| ready.describe_row(row)) {
        return reason;
    }
    let value = subject.function.get(row);
    let meaning =
        if value == Value::DontCare { ", a don't-care: either value will do" } else { "" };
    format!(
        "Row {row} is the map's cell m{}. There {} = {value}{meaning}. Space changes it.",
        row.value(),
        subject.name
    )
}

pub fn place(subject: &Method, working: &Working, place: Place) -> String {
    match working.step(place) {
        Some(Step::List(row)) => listed(subject, row),
        Some(Step::Combine(merge)) => combined(subject, merge),
        Some(Step::Name(prime)) => named(subject, prime),
        Some(Step::Decide(decision)) => {
            method::decision(decision, &|term| term.expression(subject.inputs))
        }
        None => result(subject, working, place.stage),
    }
}

fn result(subject: &Method, working: &Working, stage: Stage) -> String {
    let tabulation = working.tabulation;
    match stage {
        Stage::Table => TABLE.to_owned(),
        Stage::Grouping => method::grouping(tabulation),
        Stage::Pass(pass) => method::pass(tabulation, pass),
        Stage::Primes => method::primes(tabulation),
        Stage::Chart => method::chart(tabulation),
        Stage::Essentials => essentials(subject, working),
        Stage::Choice => answer(working),
    }
}

fn listed(subject: &Method, row: Implicant) -> String {
    let cell = method::cells(row.cube);
    let is_dont_care = row.cube.cells().any(|cell| subject.function.get(cell) == Value::DontCare);
    let why = if is_dont_care {
        "is a don't-care, listed since it may help a group to grow".to_owned()
    } else {
        format!("holds {}, so it must be covered", subject.form.grouped())
    };
    let ones = row.ones;
    format!(
        "m{cell} {why}. Its bits, {}, have {}, so it goes in group {ones}.",
        row.cube,
        counted(ones, "one")
    )
}

fn combined(subject: &Method, merge: Merge) -> String {
    let Merge { low, high, result, .. } = merge;
    let name = &subject.inputs[merge.place];
    if merge.is_repeat {
        format!(
            "{low} and {high} differ only in {name}, and make {result} again: the same cells, paired another way. Both are ticked, but it is listed once."
        )
    } else {
        format!(
            "{low} and {high} differ only in {name}, so {name} does not matter there: they make {result}. Both are ticked, since the larger group covers them."
        )
    }
}

fn named(subject: &Method, prime: Term) -> String {
    let rule = match subject.form {
        Form::SumOfProducts => "an AND that is 1 just there: a 1 gives the variable, a 0 its NOT",
        Form::ProductOfSums => "an OR that is 0 just there: a 0 gives the variable, a 1 its NOT",
    };
    format!(
        "{} was never ticked, so it is prime. Its term is {}, {rule}.",
        prime.cube,
        prime.expression(subject.inputs)
    )
}

fn essentials(subject: &Method, working: &Working) -> String {
    let count = method::essentials(working.tabulation);
    let essentials = working.tabulation.essentials();
    if essentials.is_empty() {
        return count;
    }
    if essentials.len() > MOST_NAMED {
        return format!("{count} Up gives the cell for each.");
    }
    let reasons = essentials.iter().filter_map(|decision| {
        let name = decision.prime.expression(subject.inputs);
        Some(format!("{name} has m{}", decision.cell()?.value()))
    });
    format!("{count} {}.", list(reasons))
}

fn answer(working: &Working) -> String {
    let terms = working.answer.terms();
    if terms.is_empty() {
        let value = working.answer.form().grouped();
        return format!("There are no {value}s to cover, so the answer is a constant.");
    }
    let joined = match working.answer.form() {
        Form::SumOfProducts => "OR",
        Form::ProductOfSums => "AND",
    };
    let rest = counted(terms.iter().filter(|term| !term.is_essential).count(), "more prime");
    let decisions = working.decided(Place::result_of(Stage::Choice));
    let how = if terms.iter().all(|term| term.is_essential) {
        "The essentials cover every cell, so no other prime is needed.".to_owned()
    } else if decisions.iter().any(|decision| decision.reason == Reason::Searched) {
        format!(
            "The cells that no essential covers take {rest}, found by a search (Up shows each)."
        )
    } else {
        format!("The cells that no essential covers take {rest} (Up shows why).")
    };
    format!("{how} The answer is the {joined} of the primes taken.")
}
