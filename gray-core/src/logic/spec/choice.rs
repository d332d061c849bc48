//! Whether a SPEC is a list of cells or an expression, and whose mistake to report if it is neither.

use std::cmp::Ordering;

use super::{
    LocatedSpecError, SpecError, SpecReading, build, equations,
    expression::{self, Refusal},
    parse,
    source::{Source, Span},
};
use crate::Width;

const READ_AS_CELLS: &str =
    "this is read as a list of cells; if they are variables, put it in brackets, as in (m1 + m3)";

/// A text is one function if it can be, and otherwise one for each of its equations.
pub fn read(text: &str, variables: Option<Width>) -> Result<SpecReading, LocatedSpecError> {
    let whole = |plain: &str| std::iter::once(0..plain.len()).collect();
    read_parts(text, whole, variables).or_else(|_| read_parts(text, equations::spans, variables))
}

/// A text that reads both ways is cells, unless it is made of numbered variables.
fn read_parts(
    text: &str,
    parts: fn(&str) -> Vec<Span>,
    variables: Option<Width>,
) -> Result<SpecReading, LocatedSpecError> {
    let source = Source::new(text);
    let specs: Result<Vec<_>, _> =
        parts(source.text()).iter().map(|span| parse::parse(source.text(), span)).collect();
    let as_cells = specs
        .and_then(|specs| build::build(&specs, &source, variables))
        .map_err(|fault| fault.locate(&source));
    let source = Source::of_expression(text);
    let spans = parts(source.text());
    match as_cells {
        Ok(mut reading) => {
            let Ok(as_expression) = expression::read(&source, &spans, None) else {
                return Ok(reading);
            };
            if as_expression.table.inputs().iter().all(|name| is_numbered_variable(name)) {
                return Ok(expression::read(&source, &spans, variables).unwrap_or(as_expression));
            }
            reading.notes.insert(0, READ_AS_CELLS.to_owned());
            Ok(reading)
        }
        Err(of_cells) => {
            expression::read(&source, &spans, variables).map_err(|refusal| match refusal {
                Refusal::Cells => of_cells,
                Refusal::Content(fault) => fault.locate(&source),
                Refusal::Shape(fault) => likelier(of_cells, fault.locate(&source), text),
            })
        }
    }
}

/// `x1` could be a don't-care and `s0` a min-term, but nobody lists a function's cells so. `m1` is
/// how they do list them, and so is `sum(1)`, which VHDL would call `sum[1]`.
fn is_numbered_variable(name: &str) -> bool {
    name.starts_with(|letter: char| letter.is_ascii_alphabetic() && !matches!(letter, 'm' | 'M'))
        && name.contains(|character: char| character.is_ascii_digit())
        && name.find('[').is_none_or(|letters| letters == 1)
}

/// The reading that got further is the one that was meant.
fn likelier(
    of_cells: LocatedSpecError,
    of_expression: LocatedSpecError,
    text: &str,
) -> LocatedSpecError {
    let is_syntax = matches!(of_cells.error, SpecError::Syntax { .. });
    let rest = &text[of_expression.span.start..];
    let rest = rest.strip_prefix('-').filter(|it| it.starts_with(char::is_numeric)).unwrap_or(rest);
    // Only a list can go wrong at a word, a number or a sum's sign that both have reached.
    let is_at_word = rest.starts_with(|next: char| next.is_alphanumeric() || "∑∏".contains(next));
    let is_cells = match of_cells.span.start.cmp(&of_expression.span.start) {
        Ordering::Greater => true,
        Ordering::Equal => is_at_word || !is_syntax,
        Ordering::Less => is_at_word && !is_syntax,
    };
    if is_cells { of_cells } else { of_expression }
}
