//! Which columns are inputs. A flag or a divider says so; failing those, the header and then the
//! rows may. Where they leave two readings, the user is asked.

use gray_core::{
    Width,
    logic::{Function, Value},
    text::{counted, list, printable, quoted},
};

use super::{
    Hints, ReadError,
    columns::{Columns, Row, Signal},
    hints, rows,
};

const MOST_INPUTS: usize = Function::MOST_VARIABLES.get() as usize;

/// For each signal, whether it is an output.
type Roles = Vec<bool>;

/// Moves the inputs to the front, and returns how many there are.
pub fn put_inputs_first(
    columns: &mut Columns,
    hints: &Hints,
    notes: &mut Vec<String>,
) -> Result<usize, ReadError> {
    let at_header = |problem: String| ReadError::at(columns.header_line, problem);
    let count = columns.signals.len();
    if count < 2 {
        return Err(at_header(
            "only one column holds bits; give each input and each output a column of its own, or name a column of numbers as a bus such as N[3..0]"
                .to_owned(),
        ));
    }
    let given = given(columns, hints).map_err(at_header)?;
    let is_guessed = given.is_none();
    let roles = match given.or_else(|| by_header(columns)) {
        Some(roles) => roles,
        None => by_rows(columns, hints).map_err(at_header)?,
    };
    let inputs = roles.iter().filter(|&&is_output| !is_output).count();
    if inputs == count {
        let inputs = counted(inputs, "input");
        return Err(at_header(format!(
            "with {inputs} no column is left for an output; add one, or lower --inputs"
        )));
    } else if inputs == 0 {
        return Err(at_header("no column is left for an input; name fewer --outputs".to_owned()));
    }
    // Rows that count through every column but the last can be read in no other way.
    let is_evident = roles == first(count - 1, count) && (count == 2 || counts(columns, &roles));
    columns.signals = inputs_first(&columns.signals, &roles);
    columns.rows = reordered(&columns.rows, &roles);
    if is_guessed && !is_evident {
        let names = list(columns.names(inputs).0.iter().map(|name| printable(name)));
        notes.push(format!("the inputs are taken to be {names} (--inputs K changes that)"));
    }
    Ok(inputs)
}

fn given(columns: &Columns, hints: &Hints) -> Result<Option<Roles>, String> {
    let count = columns.signals.len();
    if hints.outputs.is_some() {
        let mut roles = vec![false; count];
        for name in hints::listed(hints.outputs.as_deref()) {
            let is_named = |signal: &Signal| signal.name == name || signal.heading == name;
            let is_numbered = |signal: &Signal| name.parse() == Ok(signal.column + 1);
            let is_meant = |signal: &Signal| is_named(signal) || is_numbered(signal);
            if !columns.signals.iter().any(is_meant) {
                return Err(format!(
                    "no column of bits is called {}; correct --outputs",
                    quoted(name)
                ));
            }
            for (is_output, signal) in roles.iter_mut().zip(&columns.signals) {
                *is_output |= is_meant(signal);
            }
        }
        return Ok(Some(roles));
    }
    match (hints.inputs.map(usize::from), columns.divider) {
        (Some(given), Some(divided)) if given != divided => Err(format!(
            "the divider marks {}, not {given}; leave out --inputs, or pass --outputs NAMES",
            counted(divided, "input")
        )),
        // A header such as `F(A,B),,A,B` puts the outputs first.
        (None, Some(divided)) if by_header(columns) == Some(last(count - divided, count)) => {
            Ok(None)
        }
        (Some(inputs), _) | (_, Some(inputs)) => Ok(Some(first(inputs, count))),
        (None, None) => Ok(None),
    }
}

/// What a row such as `Inputs,,Outputs` or a name such as `F(A,B)` says, if the rows bear it out.
fn by_header(columns: &Columns) -> Option<Roles> {
    let signals = &columns.signals;
    let grouped: Option<Roles> = signals.iter().map(|signal| signal.is_grouped_as_output).collect();
    let mut arguments = Vec::new();
    for signal in signals {
        let inside = signal.name.strip_suffix(')').and_then(|name| name.split_once('('));
        let names: Vec<_> =
            inside.map_or("", |(_, names)| names).split(',').map(str::trim).collect();
        if names.iter().all(|&name| signals.iter().any(|signal| signal.name == name)) {
            arguments.extend(names);
        }
    }
    let called: Roles = signals.iter().map(|signal| !arguments.contains(&&*signal.name)).collect();
    [grouped, Some(called)].into_iter().flatten().find(|roles| fit(columns, roles).is_some())
}

fn by_rows(columns: &Columns, hints: &Hints) -> Result<Roles, String> {
    let signals = &columns.signals;
    let count = signals.len();
    let most = (count - 1).min(MOST_INPUTS);
    let fits = (1..=most).filter_map(|inputs| Some((inputs, fit(columns, &first(inputs, count))?)));
    let mut fits: Vec<_> = fits.collect();
    // Neither a packed column nor a run such as r2 r1 r0 is cut, if there is another way.
    fits.retain(|&(inputs, _)| signals[inputs - 1].column != signals[inputs].column);
    let cuts_a_run = |inputs: usize| is_one_run(&signals[inputs - 1], &signals[inputs]);
    if fits.iter().any(|&(inputs, _)| !cuts_a_run(inputs)) {
        fits.retain(|&(inputs, _)| !cuts_a_run(inputs));
    }
    let whole = fits.iter().find(|(_, fit)| *fit == Fit::Whole).map(|&(inputs, _)| inputs);
    if let Some(roles) = outputs_first(columns, whole, !fits.is_empty(), hints)? {
        return Ok(roles);
    }

    let may_be_partial =
        |inputs| hints.missing.is_some() || may_be_whole_by_chance(columns, inputs);
    match (whole, &fits[..]) {
        (Some(inputs), _) if !may_be_partial(inputs) => Ok(first(inputs, count)),
        (_, &[(inputs, _)]) => Ok(first(inputs, count)),
        (_, &[(fewest, _), .., (most, _)]) => Err(format!(
            "anything from {fewest} to {most} of the columns could be inputs; pass --inputs K, and --missing 0 or x if rows are left out"
        )),
        (_, []) => {
            // The reading with the most inputs is the one whose conflict is worth reporting.
            let last_column = signals[count - 1].column;
            match signals.iter().position(|signal| signal.column == last_column) {
                Some(inputs @ 1..=MOST_INPUTS) => Ok(first(inputs, count)),
                _ => Err(format!(
                    "the first {most} columns do not settle the rest, and the limit is {MOST_INPUTS} inputs; remove rows that conflict, or use fewer inputs"
                )),
            }
        }
    }
}

/// Whether the column after these inputs could well be one more, in a table that leaves rows out.
fn may_be_whole_by_chance(columns: &Columns, inputs: usize) -> bool {
    let Columns { signals, rows, .. } = columns;
    let lists_only_ones = rows.iter().all(|row| row.values.last() != Some(&Value::Zero));
    // A priority encoder's Xs run on into it. With two requests, they begin there.
    let is_on_stairs =
        |row: &Row| row.values[1..=inputs].iter().rev().take(2).all(|&it| it == Value::DontCare);
    // In `A,B,C,Y`, the names say that C is no output.
    let (last_input, next) = (signals[inputs - 1].name.as_bytes(), signals[inputs].name.as_bytes());
    let is_next_letter = matches!((last_input, next), ([one], [other]) if one + 1 == *other);
    let ends_with_output =
        signals.last().is_some_and(is_output_name) && !is_output_name(&signals[inputs]);
    lists_only_ones || rows.iter().any(is_on_stairs) || (is_next_letter && ends_with_output)
}

/// The reading in which the last columns are the inputs, if only that one makes sense.
///
/// In `Y,A,B` with Y = A xor B, any two columns make a whole table, but only A and B count upwards.
fn outputs_first(
    columns: &Columns,
    whole: Option<usize>,
    has_usual_reading: bool,
    hints: &Hints,
) -> Result<Option<Roles>, String> {
    let signals = &columns.signals;
    let count = signals.len();
    let starts_with_output = is_output_name(&signals[0]);
    let ends_with_output = is_output_name(&signals[count - 1]);
    let is_named_so = starts_with_output && !ends_with_output;
    let is_usual = whole.is_some_and(|inputs| counts(columns, &first(inputs, count)));
    if is_usual || (ends_with_output && !starts_with_output) {
        return Ok(None);
    }
    let readings = (2..count.min(MOST_INPUTS + 1)).map(|inputs| last(inputs, count));
    let mut whole_readings = readings.filter(|roles| fit(columns, roles) == Some(Fit::Whole));
    let Some(roles) = whole_readings.find(|roles| is_named_so || counts(columns, roles)) else {
        return Ok(None);
    };
    if !has_usual_reading || (is_named_so && counts(columns, &roles)) {
        return Ok(Some(roles));
    }
    // `--missing` speaks of rows that only the usual reading lacks.
    if whole.is_none() && hints.missing.is_some() && !is_named_so {
        return Ok(None);
    }
    Err("the outputs could be the first columns or the last; pass --outputs NAMES, or --inputs K if the inputs come first".to_owned())
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Fit {
    Whole,
    RowsMissing,
}

/// `None` if rows conflict.
fn fit(columns: &Columns, roles: &[bool]) -> Option<Fit> {
    let inputs = roles.iter().filter(|&&is_output| !is_output).count();
    let width = rows::input_width(inputs).ok().filter(|_| inputs < roles.len())?;
    let owners = rows::owners(&reordered(&columns.rows, roles), width).ok()?;
    Some(if owners.contains(&None) { Fit::RowsMissing } else { Fit::Whole })
}

/// Whether the inputs go through every word in a usual order: counting up or down with the top bit
/// at either end, or in Gray code.
fn counts(columns: &Columns, roles: &[bool]) -> bool {
    let inputs = roles.iter().filter(|&&is_output| !is_output).count();
    if inputs > MOST_INPUTS || columns.rows.len() != 1 << inputs {
        return false;
    }
    let top = Width::clamped(inputs as u32).max_value();
    let word = |row: &Row| {
        let bits = row.values.iter().zip(roles).filter(|(_, is_output)| !**is_output);
        bits.fold(0, |word, (&bit, _)| word << 1 | u64::from(bit == Value::One))
    };
    let words: Vec<_> = columns.rows.iter().map(word).collect();
    let mirrored = |word: u64| word.reverse_bits() >> (64 - inputs);
    let orders: [&dyn Fn(u64) -> u64; 5] =
        [&|n| n, &|n| top - n, &mirrored, &|n| mirrored(top - n), &|n| n ^ (n >> 1)];
    orders.iter().any(|order| (0..=top).map(order).eq(words.iter().copied()))
}

fn stem(signal: &Signal) -> &str {
    signal.name.trim_end_matches(|sign: char| sign.is_ascii_digit() || "[]_".contains(sign))
}

fn is_one_run(left: &Signal, right: &Signal) -> bool {
    stem(left) == stem(right) && stem(left) != left.name && stem(right) != right.name
}

fn is_output_name(signal: &Signal) -> bool {
    ["f", "y", "z", "out", "output", "result"].contains(&&*stem(signal).to_lowercase())
}

fn first(inputs: usize, count: usize) -> Roles {
    (0..count).map(|index| index >= inputs).collect()
}

fn last(inputs: usize, count: usize) -> Roles {
    (0..count).map(|index| index + inputs < count).collect()
}

fn inputs_first<T: Clone>(items: &[T], roles: &[bool]) -> Vec<T> {
    let having = |role: bool| items.iter().zip(roles).filter(move |(_, other)| **other == role);
    having(false).chain(having(true)).map(|(item, _)| item.clone()).collect()
}

fn reordered(rows: &[Row], roles: &[bool]) -> Vec<Row> {
    rows.iter()
        .map(|row| Row { line: row.line, values: inputs_first(&row.values, roles) })
        .collect()
}
