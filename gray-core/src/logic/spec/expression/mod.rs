//! A SPEC that is a Boolean expression: `F(A,B,C) = A'B + C + d(0)`.
//!
//! ```text
//! AB' + C            `lexer` finds words and signs
//! A B ' + C          `declared` or `undeclared` cuts each word into variables
//! Or(And(A, B'), C)  `grammar` builds the tree
//! ```
//!
//! `doubts` refuses or notes whatever its writer may have meant otherwise. `answer` reads an
//! expression over the variables of a function that is already known.

pub mod answer;
mod declared;
mod doubts;
mod grammar;
mod lexer;
mod lookup;
mod signs;
mod undeclared;

use lexer::{Body, Kind, Token};
pub use signs::{is_keyword, is_plain_name};
use winnow::{
    Parser,
    combinator::{alt, opt, preceded},
};

use super::{
    SpecError, SpecReading,
    build::{output_name, span_of},
    fault::Fault,
    names::{self, Declaration},
    parse::{List, label},
    source::{Source, Span},
    tokens::{Input, Parsed, any_of, run_of},
    variables::expanded,
};
use crate::{
    Width, Word,
    logic::{Expression, Function, Table, TableError, TooManyVariables, Value},
};

/// Why a text is not an expression.
pub enum Refusal {
    /// It has the wrong shape, and may be a faulty list of cells.
    Shape(Fault),
    /// It is an expression, with something wrong in it.
    Content(Fault),
    /// It is a faulty list of cells, such as `m1 + M3`.
    Cells,
}

/// What stands before the expression.
struct Head {
    declaration: Option<Declaration>,
    /// Whether it is an assignment in Verilog or VHDL, where names never run together.
    is_hdl: bool,
}

pub fn read(source: &Source, wanted: Option<Width>) -> Result<SpecReading, Refusal> {
    let mut input = Input::new(source.text());
    let shape = |error| Refusal::Shape(Fault::of(error, source.text()));
    let head = head(&mut input).map_err(shape)?;
    let body = lexer::body(&mut input, source, head.is_hdl).map_err(shape)?;
    let is_declared = head.declaration.as_ref().is_some_and(|head| !head.inputs.is_empty());
    if !is_declared && doubts::are_cells(&body.tokens) {
        return Err(Refusal::Cells);
    }
    // The shape is checked before the names, which mean little in a text that is no expression.
    grammar::tree(&body.tokens, body.end).map_err(Refusal::Shape)?;
    build(&head, &body, source, wanted).map_err(Refusal::Content)
}

fn head(input: &mut Input) -> Parsed<Head> {
    let is_keyword = |word: &str| ["assign", "wire"].contains(&word);
    let keyword = run_of(names::is_name_character).verify(is_keyword);
    if let Some(declaration) = opt(preceded(keyword, names::declaration)).parse_next(input)? {
        return Ok(Head { declaration: Some(declaration), is_hdl: true });
    }
    if let Some(declaration) = opt(signal_assignment).parse_next(input)? {
        return Ok(Head { declaration: Some(declaration), is_hdl: true });
    }
    let labelled = preceded(label, names::declaration);
    let declaration = opt(alt((names::declaration, labelled))).parse_next(input)?;
    Ok(Head { declaration, is_hdl: false })
}

/// VHDL's `Y <=`.
fn signal_assignment(input: &mut Input) -> Parsed<Declaration> {
    let (text, span) = run_of(signs::is_in_word).with_span().parse_next(input)?;
    any_of(&["<="]).parse_next(input)?;
    let span = span.end - text.len()..span.end;
    let name = names::Name { text: text.to_owned(), span, is_quoted: false, ends_range: false };
    Ok(Declaration { name, inputs: Vec::new() })
}

fn build(
    head: &Head,
    body: &Body,
    source: &Source,
    wanted: Option<Width>,
) -> Result<SpecReading, Fault> {
    let mut notes = Vec::new();
    let declared = head.declaration.as_ref().map_or(&[][..], |head| &head.inputs);
    let (mut inputs, mut tokens) = if declared.is_empty() {
        doubts::refuse_letters_as_signs(&body.tokens, source)?;
        undeclared::variables(&body.tokens, head.is_hdl, source, &mut notes)?
    } else {
        declared::variables(&body.tokens, declared, source, &mut notes)?
    };
    notes.extend(doubts::notes(&tokens, source));

    let name = head.declaration.as_ref().map(|head| declared::spelling(&head.name, source));
    let whole = body.tokens[0].span.start..body.end;
    let names_span = if declared.is_empty() { whole } else { span_of(declared) };
    if inputs.is_empty() {
        let count = wanted.map_or(1, |wanted| wanted.get() as usize);
        let letters = ('A'..='Z').map(String::from);
        inputs = letters.filter(|input| name.as_ref() != Some(input)).take(count).collect();
    } else if let Some(wanted) = wanted
        && wanted.get() as usize != inputs.len()
    {
        let error = SpecError::Disagreement { named: inputs.len(), wanted };
        let filled = filled_up(&inputs, &mut tokens, wanted).filter(|_| declared.is_empty());
        inputs = filled.ok_or_else(|| Fault::new(names_span.clone(), error))?;
        notes.push(format!("the {wanted} variables are taken to be {}", inputs.join(", ")));
    }

    let expression = grammar::tree(&tokens, body.end)?;
    let mut function = expression
        .function(inputs.len())
        .map_err(|error| Fault::new(names_span.clone(), TableError::from(error)))?;
    mark_dont_cares(&mut function, &body.dont_cares, &inputs)?;
    notes.extend(overridden_ones(&function, &expression));
    let name = output_name(name, &inputs, &mut notes);
    let table = Table::new(inputs, vec![(name, function)]);
    let table = table.map_err(|error| Fault::new(names_span, error))?;
    Ok(SpecReading { table, notes, expression: Some(expression) })
}

/// The first `wanted` letters, if the variables are among them. The tokens are renumbered to suit.
fn filled_up(inputs: &[String], tokens: &mut [Token], wanted: Width) -> Option<Vec<String>> {
    let letters = if inputs[0].starts_with(char::is_lowercase) { 'a'..='z' } else { 'A'..='Z' };
    let all: Vec<_> = letters.take(wanted.get() as usize).map(String::from).collect();
    for token in tokens {
        if let Kind::Variable(place) = &mut token.kind {
            *place = all.iter().position(|name| *name == inputs[*place])?;
        }
    }
    Some(all)
}

fn mark_dont_cares(
    function: &mut Function,
    lists: &[List],
    inputs: &[String],
) -> Result<(), Fault> {
    let width = function.width();
    let mut ranges = Vec::new();
    for List { lead, cells } in lists {
        if !lead.inputs.is_empty() && expanded(&lead.inputs)?.concat() != inputs.concat() {
            let advice = "differs from the expression's variables; name the same before its =";
            return Err(Fault::unclear(span_of(&lead.inputs), advice));
        }
        for cells in cells {
            let (first, last) = cells.range.clone().into_inner();
            if last > width.max_value() {
                let error = SpecError::PastTheEnd { cell: last.to_string(), width };
                return Err(Fault::new(cells.span.clone(), error));
            }
            ranges.push((first, last));
        }
    }
    // In order, so that a cell is marked once however often it is listed.
    ranges.sort_unstable();
    let mut next = 0;
    for (first, last) in ranges {
        for cell in first.max(next)..=last {
            function.set(Word::wrapping(cell, width), Value::DontCare);
        }
        next = next.max(last + 1);
    }
    Ok(())
}

fn overridden_ones(function: &Function, expression: &Expression) -> Option<String> {
    let mut dont_cares = function.cells(Value::DontCare).peekable();
    dont_cares.peek()?;
    let bare = expression.function(function.width().get() as usize).ok()?;
    let cell = dont_cares.find(|&cell| bare.get(cell) == Value::One)?.value();
    Some(format!("cell {cell} is a don't-care, although the expression makes it 1"))
}

fn check_count(count: usize, span: Span) -> Result<(), Fault> {
    if count > Function::MOST_VARIABLES.get() as usize {
        return Err(Fault::new(span, TableError::from(TooManyVariables { count })));
    }
    Ok(())
}
