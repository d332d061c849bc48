//! How the text in the Function prompt reads.

use std::ops::Range;

use gray_core::{
    Width,
    logic::{Expression, LocatedSpecError, SpecError, SpecReading, Table},
};

/// What the prompt shows of an expression. It is worked out once for each edit, since a long one
/// would slow every frame.
#[derive(Debug)]
pub struct Preview {
    /// How it reads so far, or what is wrong with it.
    pub reading: Result<String, String>,
    /// The bytes at fault.
    pub mistake: Option<Range<usize>>,
}

impl Preview {
    /// From the notes on a text and its reading. The notes come first, as a long reading is cut short.
    pub fn of(read: Result<(&[String], String), &LocatedSpecError>) -> Self {
        match read {
            Ok((notes, text)) => {
                let notes: String = notes.iter().map(|note| format!("Note: {note}. ")).collect();
                Self { reading: Ok(notes + &text), mistake: None }
            }
            Err(located) => match unfinished(&located.error) {
                Some(advice) => Self { reading: Ok(advice), mistake: None },
                None => {
                    Self { reading: Err(located.to_string()), mistake: Some(located.span.clone()) }
                }
            },
        }
    }
}

#[derive(Debug)]
pub struct TypedFunction {
    pub width: Width,
    pub spec: Result<SpecReading, LocatedSpecError>,
    pub preview: Preview,
}

impl TypedFunction {
    /// `width` is the map's, which a list of cells keeps if it names no variables and fits.
    pub fn read(text: &str, width: Width) -> Self {
        let mut spec = Table::read_spec(text, None);
        let mut fewest = None;
        if let Ok(narrow) = &spec
            && !names_a_variable(narrow)
            && let Ok(wide) = Table::read_spec(text, Some(width))
        {
            fewest = (narrow.table.width() < width).then(|| narrow.table.inputs().join(","));
            spec = Ok(wide);
        }
        let preview =
            Preview::of(spec.as_ref().map(|spec| (&spec.notes[..], describe(spec, fewest))));
        Self { width, spec, preview }
    }
}

fn names_a_variable(spec: &SpecReading) -> bool {
    spec.expression
        .as_ref()
        .is_some_and(|expression| !matches!(expression, Expression::Constant(_)))
}

fn describe(spec: &SpecReading, fewest: Option<String>) -> String {
    let inputs = spec.table.inputs();
    let output = &spec.table.outputs()[0];
    let mut text = match &spec.expression {
        Some(expression) => output.spec_as(inputs, expression),
        None => output.spec(inputs),
    };
    if let Some(fewest) = fewest {
        text += &format!(". For fewer variables, start with F({fewest}) =");
    }
    text
}

/// A text that only stops short is not yet wrong.
fn unfinished(error: &SpecError) -> Option<String> {
    let SpecError::Syntax { expected, rest } = error else { return None };
    rest.is_empty().then(|| format!("Go on: {expected} comes next."))
}
