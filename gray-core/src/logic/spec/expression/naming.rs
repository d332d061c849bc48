//! Which names in some equations are inputs, and which are each other's outputs.

use super::{
    Equation, declared, doubts, grammar,
    lexer::{Kind, Token},
    outputs::{self, Meaning},
    undeclared,
};
use crate::{
    logic::{
        Expression,
        spec::{fault::Fault, names::Name, source::Source},
    },
    text::{list, quoted},
};

/// The names that some equations use.
pub struct Variables {
    pub inputs: Vec<String>,
    /// What each variable of `written` stands for.
    pub meanings: Vec<Meaning>,
    pub written: Vec<Expression>,
}

pub(super) fn variables(
    equations: &[Equation],
    declared: &[Name],
    source: &Source,
    notes: &mut Vec<String>,
) -> Result<Variables, Fault> {
    // Names are found in all the equations at once, so that a run is cut alike in each.
    // A stray token parts them, since no equation that has been read holds one.
    let mut tokens = Vec::new();
    for Equation { body, .. } in equations {
        tokens.extend_from_slice(&body.tokens);
        tokens.push(Token { kind: Kind::Stray(None), span: body.end..body.end });
    }
    tokens.pop();
    let plain_name = |equation| Equation::name(equation).map_or("", |name| name.text.as_str());
    let outputs: Vec<_> =
        equations.iter().filter(|_| equations.len() > 1).map(plain_name).collect();
    let is_hdl = equations.iter().any(|equation| equation.head.is_hdl);
    let (names, tokens) = if declared.is_empty() {
        doubts::refuse_letters_as_signs(&tokens, source)?;
        undeclared::variables(&tokens, &outputs, is_hdl, source, notes)?
    } else {
        declared::variables(&tokens, declared, &outputs, source, notes)?
    };
    notes.extend(doubts::notes(&tokens, source));
    let bodies = tokens.split(|token| token.kind == Kind::Stray(None)).zip(equations);
    let written = bodies.map(|(tokens, equation)| grammar::tree(tokens, equation.body.end));
    let written = written.collect::<Result<Vec<_>, _>>()?;

    let mut variables = Variables { inputs: Vec::new(), meanings: Vec::new(), written };
    for (place, name) in names.into_iter().enumerate() {
        let plain = Source::new(&name);
        let output = outputs.iter().position(|it| undeclared::is_same(it, plain.text(), is_hdl));
        // In a subtractor's `B = A'B`, the B on the right is an input.
        let is_output = |&output: &usize| {
            declared.is_empty() && !outputs::uses(&variables.written[output], place)
        };
        if let Some(output) = output.filter(is_output) {
            variables.meanings.push(Meaning::Output(output));
        } else {
            variables.meanings.push(Meaning::Input(variables.inputs.len()));
            variables.inputs.push(name);
        }
    }
    if !declared.is_empty() {
        variables.meanings.extend((0..outputs.len()).map(Meaning::Output));
    }
    notes.extend(variables.output_note(&outputs));
    Ok(variables)
}

impl Variables {
    fn output_note(&self, outputs: &[&str]) -> Option<String> {
        let mut used = Vec::new();
        for (place, meaning) in self.meanings.iter().enumerate() {
            if let Meaning::Output(output) = meaning
                && self.written.iter().any(|expression| outputs::uses(expression, place))
            {
                used.push(quoted(outputs[*output]));
            }
        }
        (!used.is_empty())
            .then(|| format!("an output that is used stands for its equation: {}", list(used)))
    }
}
