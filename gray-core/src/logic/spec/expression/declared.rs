//! The variables of an expression that declares them: `F(A, Cin) = ACin`.

use super::{
    check_count,
    lexer::Token,
    lookup::{self, Lookup},
};
use crate::{
    logic::spec::{
        build::span_of,
        fault::Fault,
        names::Name,
        source::Source,
        unicode::is_styled,
        variables::{as_written, expanded, letters},
    },
    text::quoted,
};

const UNDECLARED: &str =
    "is not among the variables named before the =; add it there, or correct it";

/// The inputs, and the tokens with each name as a place among them and then among `outputs`.
pub fn variables(
    tokens: &[Token],
    names: &[Name],
    outputs: &[&str],
    source: &Source,
    notes: &mut Vec<String>,
) -> Result<(Vec<String>, Vec<Token>), Fault> {
    let inputs = if names.iter().any(|name| name.ends_range) {
        expanded(names)?
    } else {
        names.iter().map(|name| spelling(name, source)).collect()
    };
    check_count(inputs.len(), span_of(names))?;
    let fault = match resolve(tokens, &inputs, outputs, source) {
        Ok(tokens) => return Ok((inputs, tokens)),
        Err(fault) => fault,
    };
    // `F(ABC) = AB + C` has three variables.
    let [only] = names else { return Err(fault) };
    let parts = letters(&only.text);
    let Ok(tokens) = resolve(tokens, &parts, outputs, source) else { return Err(fault) };
    let written = quoted(&only.text);
    notes.push(format!("{written} is read as {} variables: {}", parts.len(), parts.join(", ")));
    Ok((parts, tokens))
}

/// The name as written, unless it is in the mathematical font of a pasted formula.
pub fn spelling(name: &Name, source: &Source) -> String {
    let written = as_written(name, source);
    if written.contains(is_styled) { name.text.clone() } else { written }
}

fn resolve(
    tokens: &[Token],
    inputs: &[String],
    outputs: &[&str],
    source: &Source,
) -> Result<Vec<Token>, Fault> {
    // An output that has an input's name cannot be used, and an empty name matches nothing.
    let usable =
        |&name: &&str| if inputs.iter().any(|it| it == name) { "" } else { name }.to_owned();
    let names: Vec<_> = inputs.iter().cloned().chain(outputs.iter().map(usable)).collect();
    let lookup = Lookup::new(&names);
    lookup::resolve(tokens, |token| lookup.exactly(token, source))
        .map_err(|miss| miss.fault(|span| Fault::unclear(span, UNDECLARED)))
}
