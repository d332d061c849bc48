//! How the text in the Function and Your answer prompts reads.

use gray_core::{
    Width,
    logic::{Expression, Form, LocatedSpecError, Output, SpecError, SpecReading, Table},
};

use super::{Reading, Reply};

/// `width` is the map's, which a list of cells keeps if it names no variables and fits.
pub fn read_spec(text: &str, width: Width) -> Reading {
    let mut spec = match Table::read_spec(text, None) {
        Ok(spec) => spec,
        Err(located) => return mistake(located),
    };
    let mut fewest = None;
    if !names_a_variable(&spec)
        && let Ok(wide) = Table::read_spec(text, Some(width))
    {
        fewest = (spec.table.width() < width).then(|| spec.table.inputs().join(","));
        spec = wide;
    }
    let text = noted(&spec.notes, describe(&spec, fewest));
    Reading::of(Reply::Function(spec), text)
}

pub fn read_answer(text: &str, table: &Table, form: Form) -> Reading {
    table.read_answer(text).map_or_else(mistake, |answer| {
        let text =
            format!("{} = {}", table.outputs()[0].name, answer.expression.text(table.inputs()));
        Reading::of(Reply::Answer(answer.expression, form), noted(&answer.notes, text))
    })
}

/// The notes come first, as a long reading is cut short.
pub fn noted(notes: &[String], text: String) -> String {
    notes.iter().map(|note| format!("Note: {note}. ")).chain([text]).collect()
}

fn names_a_variable(spec: &SpecReading) -> bool {
    spec.expressions.iter().any(|expression| !matches!(expression, Expression::Constant(_)))
}

fn describe(spec: &SpecReading, fewest: Option<String>) -> String {
    let inputs = spec.table.inputs();
    let equation = |(index, output): (usize, &Output)| match spec.expressions.get(index) {
        Some(expression) => output.spec_as(inputs, expression),
        None => output.spec(inputs),
    };
    let equations: Vec<_> = spec.table.outputs().iter().enumerate().map(equation).collect();
    let mut text = equations.join("; ");
    if let Some(fewest) = fewest {
        text += &format!(". For fewer variables, start with F({fewest}) =");
    }
    text
}

/// A text that only stops short is not yet wrong.
fn mistake(located: LocatedSpecError) -> Reading {
    if let SpecError::Syntax { expected, rest } = &located.error
        && rest.is_empty()
    {
        return Reading::Unfinished(format!("Go on: {expected} comes next."));
    }
    Reading::Wrong(located.to_string(), Some(located.span))
}
