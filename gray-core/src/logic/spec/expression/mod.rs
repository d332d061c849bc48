//! A SPEC that is a Boolean expression: `F(A,B,C) = A'B + C + d(0)`.
//!
//! ```text
//! AB' + C            `lexer` finds words and signs
//! A B ' + C          `declared` or `undeclared` cuts each word into variables
//! Or(And(A, B'), C)  `grammar` builds the tree
//! ```
//!
//! `runs` has the rule for where a name ends, and `outputs` writes out an equation that another uses.
//! `doubts` refuses or notes whatever its writer may have meant otherwise. `answer` reads an
//! expression over the variables of a function that is already known.

pub mod answer;
mod declared;
mod doubts;
mod grammar;
pub mod head;
mod lexer;
mod lookup;
mod naming;
mod outputs;
mod runs;
mod signs;
mod undeclared;

use head::Head;
use lexer::Body;
use naming::{Variables, variables};
use outputs::Meaning;
pub use signs::{is_keyword, is_plain_name, short_names};
pub use undeclared::order;

use super::{
    SpecError, SpecReading,
    build::{agreed, output_names, prime_note, span_of, unnamed_inputs},
    fault::Fault,
    names::Name,
    parse::List,
    source::{Source, Span},
    tokens::input_at,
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

struct Equation {
    head: Head,
    body: Body,
}

impl Equation {
    /// Its shape is checked before its names, which mean little in a text that is no expression.
    fn read(source: &Source, span: &Span) -> Result<Self, Fault> {
        let mut input = input_at(source.text(), span);
        let fault = |error| Fault::of(error, source.text());
        let head = head::head(&mut input).map_err(fault)?;
        let body = lexer::body(&mut input, source, &head).map_err(fault)?;
        grammar::tree(&body.tokens, body.end)?;
        doubts::refuse_unclear_signs(&body.tokens, source)?;
        Ok(Self { head, body })
    }

    fn name(&self) -> Option<&Name> {
        Some(&self.head.declaration.as_ref()?.name)
    }

    fn is_cells(&self) -> bool {
        let is_declared = self.head.declaration.as_ref().is_some_and(|it| !it.inputs.is_empty());
        !is_declared && !self.head.is_hdl && doubts::are_cells(&self.body.tokens)
    }
}

/// Reads an equation at each span. There is at least one.
pub fn read(
    source: &Source,
    spans: &[Span],
    wanted: Option<Width>,
) -> Result<SpecReading, Refusal> {
    let equations: Result<Vec<_>, _> = spans.iter().map(|at| Equation::read(source, at)).collect();
    let equations = equations.map_err(Refusal::Shape)?;
    if equations.iter().all(Equation::is_cells) {
        return Err(Refusal::Cells);
    }
    build(&equations, source, wanted).map_err(Refusal::Content)
}

fn build(
    equations: &[Equation],
    source: &Source,
    wanted: Option<Width>,
) -> Result<SpecReading, Fault> {
    let mut notes = Vec::new();
    let declarations: Vec<_> = equations.iter().map(|it| it.head.declaration.as_ref()).collect();
    let declared = agreed(declarations.iter().flatten().map(|it| &it.inputs))?;
    let Variables { mut inputs, mut meanings, written } =
        variables(equations, declared, source, &mut notes)?;

    let spelt = |equation: &Equation| Some(declared::spelling(equation.name()?, source));
    let given: Vec<_> = equations.iter().map(spelt).collect();
    let whole = equations[0].body.tokens[0].span.start..equations[equations.len() - 1].body.end;
    let names_span = if declared.is_empty() { whole.clone() } else { span_of(declared) };
    check_count(inputs.len(), names_span.clone())?;
    if inputs.is_empty() {
        inputs = unnamed_inputs(wanted.map_or(1, |wanted| wanted.get() as usize), &given);
    } else if let Some(wanted) = wanted
        && wanted.get() as usize != inputs.len()
    {
        let error = SpecError::Disagreement { named: inputs.len(), wanted };
        let filled = filled_up(&inputs, &mut meanings, wanted).filter(|_| declared.is_empty());
        inputs = filled.ok_or_else(|| Fault::new(names_span.clone(), error))?;
        notes.push(format!("the {wanted} variables are taken to be {}", inputs.join(", ")));
    }

    let name_span = |equation: &Equation| equation.name().map_or(&whole, |it| &it.span).clone();
    let name_spans: Vec<_> = equations.iter().map(name_span).collect();
    let expressions = outputs::over_inputs(&written, &meanings, &name_spans)?;
    let mut functions = Vec::new();
    for (equation, expression) in equations.iter().zip(&expressions) {
        let mut function = expression
            .function(inputs.len())
            .map_err(|error| Fault::new(names_span.clone(), TableError::from(error)))?;
        mark_dont_cares(&mut function, &equation.body.dont_cares, &inputs)?;
        notes.extend(overridden_ones(&function, expression));
        functions.push(function);
    }
    notes.extend(prime_note(&declarations));
    let outputs = output_names(given, &inputs, &mut notes).into_iter().zip(functions).collect();
    let table = Table::new(inputs, outputs).map_err(|error| Fault::new(names_span, error))?;
    Ok(SpecReading { table, notes, expression: expressions.first().cloned(), expressions })
}

/// The first `wanted` letters, if the variables are among them. The meanings are renumbered to suit.
fn filled_up(inputs: &[String], meanings: &mut [Meaning], wanted: Width) -> Option<Vec<String>> {
    let letters = if inputs[0].starts_with(char::is_lowercase) { 'a'..='z' } else { 'A'..='Z' };
    let all: Vec<_> = letters.take(wanted.get() as usize).map(String::from).collect();
    for meaning in meanings {
        if let Meaning::Input(place) = meaning {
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
