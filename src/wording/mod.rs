//! Phrases that the panes and the subcommands share.

pub mod bus;
pub mod causes;
pub mod comparison;
pub mod glossary;
pub mod length;
pub mod marking;
pub mod method;
pub mod sequence;
pub mod shaft;
pub mod signals;
pub mod strays;
pub mod terms;
pub mod working;

use gray_core::{
    Width,
    circuit::{DelaySetting, GateForm, Netlist},
    kmap::{Axis, Direction},
    logic::{Cover, Form, Function, Parity, Solution, Value},
    text::{counted, list, printable},
};

/// A sentence leaves wider words than this to the header.
pub const WIDEST_QUOTED: u32 = 16;
pub const TOO_MANY_VARIABLES: &str =
    "The minimiser stops at 12 variables. Press - for a narrower map.";

/// The name of a function's module or entity, unless another is given.
pub const FUNCTION_MODULE: &str = "circuit";
pub const COUNTER_MODULE: &str = "counter";

pub fn bit_names(letter: char, bits: impl IntoIterator<Item = u32>) -> Vec<String> {
    bits.into_iter().map(|bit| format!("{letter}{bit}")).collect()
}

/// Names followed by the verb that agrees with them.
pub fn clause(names: Vec<String>, singular: &str, plural: &str) -> String {
    let verb = if names.len() == 1 { singular } else { plural };
    format!("{} {verb}", list(names))
}

pub fn direction(direction: Direction) -> &'static str {
    match direction {
        Direction::Up => "up",
        Direction::Down => "down",
        Direction::Left => "left",
        Direction::Right => "right",
    }
}

pub fn width(width: Width) -> String {
    format!("n = {width}: the code has {} words.", width.word_count())
}

/// `kind` is `function` or `sequence`, of which these other widths have one.
pub fn own_width(kind: &str, others: &[Width]) -> String {
    match others {
        [] => format!("Each width has its own {kind}."),
        _ => format!(
            "Each width has its own {kind}. {} + and - lead there.",
            elsewhere(kind, others)
        ),
    }
}

pub fn elsewhere(kind: &str, widths: &[Width]) -> String {
    format!("You have a {kind} at n = {}.", list(widths.iter().map(Width::to_string)))
}

pub fn no_such_bit(bit: u32, width: Width) -> String {
    format!("There is no bit {bit} when n = {width}. Press + for a wider word.")
}

pub fn delay(setting: &DelaySetting) -> String {
    format!("{} has delay {}.", setting.net.as_deref().unwrap_or("Every gate"), setting.delay)
}

/// A circuit's gates, and its flip-flops if it has any: `3 gates`, `4 flip-flops`.
pub fn parts(netlist: &Netlist) -> Vec<String> {
    let flip_flops = netlist.gates().iter().filter(|gate| gate.kind.is_flip_flop()).count();
    let gates = counted(netlist.gates().len() - flip_flops, "gate");
    [gates].into_iter().chain((flip_flops > 0).then(|| counted(flip_flops, "flip-flop"))).collect()
}

pub fn gate_form(form: GateForm) -> &'static str {
    match form {
        GateForm::AsWritten => "as written",
        GateForm::AndOr => "AND-OR",
        GateForm::OrAnd => "OR-AND",
        GateForm::Nand => "NAND only",
        GateForm::Nor => "NOR only",
    }
}

pub fn cost(cover: &Cover, solution: &Solution) -> String {
    let proof = if solution.is_proven_minimal() { "proven minimal" } else { "not proven minimal" };
    format!("{}, {proof}", marking::cost(cover.cost()))
}

/// Whether an XOR matches the function only by giving some don't-care another value than `cover` does.
pub fn leans_on_dont_cares(parity: Parity, cover: &Cover, function: &Function) -> bool {
    function.cells(Value::DontCare).any(|cell| parity.evaluate(cell) != cover.evaluate(cell))
}

/// The cover's expression, or at least this many characters of it. Writing out thousands of terms
/// would take longer than the rest of a frame.
pub fn expression_start(cover: &Cover, names: &[String], characters: usize) -> String {
    const MOST_WHOLE_TERMS: usize = 64;
    if cover.terms().len() <= MOST_WHOLE_TERMS {
        return cover.expression(names);
    }
    let separator = match cover.form() {
        Form::SumOfProducts => " + ",
        Form::ProductOfSums => " ",
    };
    let mut terms = Vec::new();
    let mut length = 0;
    for term in cover.terms() {
        let text = term.expression(names);
        length += text.chars().count();
        terms.push(text);
        if length > characters {
            break;
        }
    }
    terms.join(separator)
}

/// The names on the rows and on the columns of a map that is not transposed.
pub fn axis_names(inputs: &[String]) -> (String, String) {
    let (rows, columns) = inputs.split_at(inputs.len() / 2);
    (joined_names(rows, inputs), joined_names(columns, inputs))
}

/// The names on one axis of a map of these inputs.
pub fn names_on(axis: Axis, inputs: &[String]) -> String {
    // The first input is the top bit.
    let place = |bit: u32| inputs.len().saturating_sub(bit as usize);
    joined_names(&inputs[place(axis.bits().end)..place(axis.bits().start)], inputs)
}

/// Some of the inputs, as `AB`, `g3g2`, `x,sel` or `g9..g5`.
fn joined_names(names: &[String], inputs: &[String]) -> String {
    let is_numbered = |name: &String| {
        name.len() > 1 && name.chars().skip(1).all(|character| character.is_ascii_digit())
    };
    let joined = match names {
        [first, _, _, .., last] if inputs.iter().all(is_numbered) => format!("{first}..{last}"),
        _ if inputs.iter().all(|name| name.chars().count() == 1 || is_numbered(name)) => {
            names.concat()
        }
        _ => names.join(","),
    };
    printable(&joined)
}

/// Lines break at spaces only, so that `two-stage` and `2-10` stay whole.
pub fn wrapping(columns: usize) -> textwrap::Options<'static> {
    textwrap::Options::new(columns.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation)
}
