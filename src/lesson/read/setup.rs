//! The keys that set the panes up. Where the explorer has a flag, the key has its name and meaning.

use gray_core::{
    Position, Width,
    circuit::{Circuit, GateForm},
    constellation::{Constellation, Scheme},
    hypercube::Hypercube,
    logic::{Form, Table},
    notation::{Radix, parse_position},
    sequence::Sequence,
    shortened::{Cut, Length, ShortCode},
    tables::Code,
    text::counted,
};

use super::{
    ask::Question,
    fields::{Fields, named},
};
use crate::{
    lesson::{Ask, GivenFunction, Setup, Shown, View},
    recipe::Recipe,
    wording::marking::shortened,
};

pub const USUAL_WIDTH: Width = Width::clamped(4);
/// More of a function or a sequence than this is left to the panes.
const LONGEST_IN_WORDS: usize = 600;

/// A task that has none of these, and no target, has no panes.
const KEYS: [&str; 10] = [
    "bits", "at", "view", "length", "circuit", "from", "output", "function", "convert", "sequence",
];
const CUTS: &[(&str, Cut)] = &[("middle", Cut::Middle), ("ends", Cut::Ends)];
const FORMS: &[(&str, Form)] = &[("sop", Form::SumOfProducts), ("pos", Form::ProductOfSums)];
const GATES: &[(&str, GateForm)] = &[
    ("and-or", GateForm::AndOr),
    ("or-and", GateForm::OrAnd),
    ("nand", GateForm::Nand),
    ("nor", GateForm::Nor),
];
const VIEWS: &[(&str, View)] = &[
    ("panes", View::Panes),
    ("algorithm", View::Algorithm),
    ("matrix", View::Matrix),
    ("map", View::Map),
    ("word-map", View::WordMap),
    ("cube", View::Cube),
    ("hanoi", View::Tower),
    ("pam", View::Signals(Scheme::Pam)),
    ("psk", View::Signals(Scheme::Psk)),
    ("qam", View::Signals(Scheme::Qam)),
    ("changes", View::Changes),
    ("circuit", View::Circuit),
    ("waveforms", View::Waveforms),
    ("table", View::Table),
    ("method", View::Method),
    ("chart", View::Chart),
    ("shaft", View::Shaft),
    ("crossing", View::Crossing),
    ("compare", View::Compare),
];

/// A subject, before the cursor and the view are known.
struct Subject {
    shown: Shown,
    first: Position,
    in_words: Option<String>,
}

pub fn read(fields: &mut Fields, question: Option<&Question>) -> Option<Setup> {
    let ask = question.and_then(Question::ask);
    let cycle = if let Some(Ask::Sequence(length)) = ask { Some(*length) } else { None };
    let is_wanted = cycle.is_some() || fields.has("reach") || KEYS.iter().any(|it| fields.has(it));
    if !is_wanted || matches!(ask, Some(Ask::Practice(_))) {
        return None;
    }
    let view = fields.one_of("view", VIEWS);
    let bits = bits(fields);
    let Subject { shown, first, mut in_words } = if fields.has("function") || fields.has("convert")
    {
        function(fields, bits)?
    } else if fields.has("sequence") || cycle.is_some() {
        sequence(fields, bits, cycle)?
    } else {
        code(fields, bits)?
    };
    let at = fields
        .read("at", |text| position(text, &shown, first).map(|at| (at, place_in_words(text, at))));
    if let (Some((_, place)), Shown::Code { .. }) = (&at, &shown) {
        // The cursor may be put on the answer, to be seen once the panes are uncovered.
        let answer = ask.and_then(Ask::model_answer);
        let is_answer = answer.is_some_and(|answer| place.ends_with(&format!(" {answer}")));
        let code = in_words.unwrap_or_else(|| format!("the {}-bit code", first.width()));
        in_words = Some(if is_answer { code } else { format!("{code}, at {place}") });
    }
    let is_function = matches!(shown, Shown::Function(_));
    // Above a task, one of three panes has room for just two rows of a map.
    let needs_room = cycle.is_some() && first.width() >= USUAL_WIDTH;
    let view = view.unwrap_or(if is_function || needs_room { View::Map } else { View::Panes });
    let is_marked = question.is_some() && !matches!(ask, Some(Ask::Text { .. }));
    let is_done_on_panes = cycle.is_some() || matches!(question, Some(Question::Groups { .. }));
    let has_choice = is_function || (question.is_some() && !is_done_on_panes);
    let hides_answer =
        has_choice.then(|| fields.flag("hide-answer")).flatten().unwrap_or(is_marked);
    if is_done_on_panes && !hides_answer {
        fields
            .blame("hide-answer", "the map would show the groups that are asked for; leave it out");
    }
    let start = at.map_or(first, |(position, _)| position);
    let in_words = in_words.map(|text| shortened(text, LONGEST_IN_WORDS));
    let setup = Setup { shown, start, view, hides_answer, in_words };
    fields.check("view", can_show(&setup));
    Some(setup)
}

pub fn bits(fields: &mut Fields) -> Option<Width> {
    fields.number("bits", 1..=Width::MAX.get()).map(Width::clamped)
}

/// A word as `--at` reads it. `any` is a position at the right width.
pub fn position(text: &str, shown: &Shown, any: Position) -> Result<Position, String> {
    if text.len() == any.width().get() as usize
        && text.len() > 2
        && text.trim_matches(['0', '1']).is_empty()
    {
        return Err(format!(
            "say which bits these are: g{text} is a Gray word or a cell, and b{text} is binary"
        ));
    }
    match shown {
        Shown::Code { length: Some(code), .. } => {
            code.parse_position(text).map_err(|error| error.to_string())
        }
        Shown::Code { .. } | Shown::Function(_) | Shown::Sequence(_) => {
            parse_position(text, any.width()).map_err(|error| error.to_string())
        }
    }
}

/// In the terms in which it was written.
fn place_in_words(text: &str, at: Position) -> String {
    match text.chars().next() {
        Some('g' | 'G') => format!("the word {}", at.gray()),
        Some('b' | 'B') => format!("binary {}", at.binary()),
        Some('m' | 'M') => format!("min-term {}", at.gray().value()),
        Some(_) | None => format!("position {text}"),
    }
}

fn code(fields: &mut Fields, bits: Option<Width>) -> Option<Subject> {
    let circuits: Vec<_> = Circuit::ALL.iter().map(|&circuit| (circuit.name(), circuit)).collect();
    let circuit = fields.one_of("circuit", &circuits).unwrap_or(Circuit::Encoder);
    let mut length = None;
    if fields.has("length") {
        let cut = fields.one_of("cut", CUTS).unwrap_or(Cut::Middle);
        length = Some(ShortCode::new(fields.read("length", str::parse::<Length>)?, cut));
    }
    let code = length.unwrap_or(ShortCode::whole(bits.unwrap_or(USUAL_WIDTH)));
    if bits.is_some_and(|bits| bits != code.width()) {
        let needed = counted(code.width(), "bit");
        fields.blame("bits", format!("that length makes words of {needed}; leave bits out"));
    }
    let from = fields.read("from", |text| code.parse_position(text));
    let names: Vec<_> =
        (0..code.width().get()).map(|bit| format!("{}{bit}", circuit.output_letter())).collect();
    let outputs: Vec<_> = names.iter().map(String::as_str).zip(0..).collect();
    let output = (!circuit.is_clocked()).then(|| fields.one_of("output", &outputs)).flatten();
    let name = match length {
        Some(code) => format!("the {code}"),
        None => format!("the {}-bit code", code.width()),
    };
    let in_words = if fields.has("circuit") {
        Some(format!("the {} circuit for {name}", circuit.name()))
    } else {
        (length.is_some() || bits.is_some()).then_some(name)
    };
    let shown = Shown::Code { length, circuit, output, from };
    Some(Subject { shown, first: code.first(), in_words })
}

fn function(fields: &mut Fields, bits: Option<Width>) -> Option<Subject> {
    let gates = fields.one_of("gates", GATES);
    let of_gates = gates.map(|gates| match gates {
        GateForm::OrAnd | GateForm::Nor => Form::ProductOfSums,
        GateForm::AsWritten | GateForm::AndOr | GateForm::Nand => Form::SumOfProducts,
    });
    let form = fields.one_of("form", FORMS).or(of_gates);
    if of_gates.is_some() && form != of_gates {
        fields.blame("form", "those gates are built from the other form; leave it out");
    }
    let marks_hazards = fields.flag("hazards").unwrap_or(false);
    let (table, expressions, recipe) = if fields.has("function") {
        let reading = fields.read("function", |text| Table::read_spec(text, bits))?;
        reading.notes.iter().for_each(|note| fields.note("function", note));
        (reading.table, reading.expressions, None)
    } else {
        let codes = fields.list("convert")?;
        let (table, recipe) = fields.check("convert", converter(&codes, bits))?;
        (table, Vec::new(), Some(recipe))
    };
    let outputs: Vec<_> = table.outputs().iter().map(|it| it.name.as_str()).zip(0..).collect();
    let exactly = |name: &str| outputs.iter().find(|(own, _)| *own == name).map(|&(_, it)| it);
    let output =
        fields.read("output", |name| exactly(name).map_or_else(|| named(name, &outputs), Ok));
    let output = output.unwrap_or(0);

    let shown_output = &table.outputs()[output];
    let in_words = Some(match expressions.get(output) {
        Some(expression) => shown_output.spec_as(table.inputs(), expression),
        None => shown_output.spec(table.inputs()),
    });
    let first = Position::first(table.width());
    let given = GivenFunction { table, expressions, recipe, output, form, gates, marks_hazards };
    Some(Subject { shown: Shown::Function(given), first, in_words })
}

fn converter(names: &[String], bits: Option<Width>) -> Result<(Table, Recipe), String> {
    let codes: Vec<_> = Code::OUTPUTS.iter().map(|&code| (code.name(), code)).collect();
    let [from, to] = names else {
        return Err("give two codes, as in convert = [\"bcd\", \"excess-3\"]".to_owned());
    };
    let (from, to) = (named(from, &codes)?, named(to, &codes)?);
    let recipe = Recipe::Converter { from, to, width: bits.unwrap_or(USUAL_WIDTH) };
    let blueprint = recipe.blueprint().map_err(|error| error.to_string())?;
    Ok((blueprint.table().clone(), recipe))
}

/// With no words given, it is an empty one that is wide enough for the `cycle` that is asked for.
fn sequence(fields: &mut Fields, bits: Option<Width>, cycle: Option<Length>) -> Option<Subject> {
    let sequence = if fields.has("sequence") {
        let reading = fields.read("sequence", |text| Sequence::read(text, Radix::Binary, bits))?;
        reading.notes.iter().for_each(|note| fields.note("sequence", note));
        reading.sequence
    } else {
        Sequence::empty(bits.or(cycle.map(Length::width))?)
    };
    let words: Vec<_> = sequence.words().iter().map(ToString::to_string).collect();
    let first = sequence.words().first().copied();
    Some(Subject {
        first: first.map_or(Position::first(sequence.width()), Position::of_gray),
        in_words: first.map(|_| words.join(" ")),
        shown: Shown::Sequence(sequence),
    })
}

fn can_show(setup: &Setup) -> Result<(), &'static str> {
    let is_code = matches!(setup.shown, Shown::Code { .. });
    let function = setup.function();
    let is_working = matches!(setup.view, View::Method | View::Chart);
    if setup.hides_answer && function.is_some_and(|it| it.marks_hazards || is_working) {
        return Err("the working and the hazards would show the answer; add hide-answer = false");
    }
    let width = setup.start.width();
    let (fits, need) = match setup.view {
        View::Panes | View::Algorithm | View::Map | View::Circuit | View::Waveforms => {
            return Ok(());
        }
        View::Table | View::Method | View::Chart => {
            (function.is_some(), "that one shows a function; give one")
        }
        View::Cube => (
            function.is_none() && Hypercube::new(width).is_some(),
            "the cube shows the code or a sequence, of up to 4 bits; use map",
        ),
        View::Signals(scheme) => (
            is_code && Constellation::new(scheme, width).is_ok(),
            "a constellation shows the code, of up to 8 bits, and of an even number for qam",
        ),
        View::Matrix
        | View::WordMap
        | View::Tower
        | View::Changes
        | View::Shaft
        | View::Crossing
        | View::Compare => {
            (is_code, "that one shows the code, and not a function or a sequence; choose another")
        }
    };
    if fits { Ok(()) } else { Err(need) }
}
