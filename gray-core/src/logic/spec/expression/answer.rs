//! An answer: an expression over the variables of a function that is already known.

use super::{
    Equation, declared, doubts, grammar,
    head::Head,
    lexer::{Body, Kind, Token},
    lookup::{self, Lookup, Miss},
    undeclared,
};
use crate::{
    logic::{
        Expression, Function, Table,
        cover::{operand, product},
        spec::{
            AnswerReading, LocatedSpecError, SpecError,
            build::span_of,
            fault::Fault,
            names::{Mark, Name},
            parse::is_cells,
            source::{Source, Span},
            variables::expanded,
        },
    },
    text::{printable, quoted},
};

pub fn read(text: &str, table: &Table) -> Result<AnswerReading, LocatedSpecError> {
    let source = Source::of_answer(text, table.inputs());
    let Equation { head, body } = match Equation::read(&source, &(0..source.text().len())) {
        Ok(equation) => equation,
        Err(_) if is_cells(Source::new(text).text()) => {
            return Err(LocatedSpecError::new(SpecError::CellsInAnswer, text, 0..text.len()));
        }
        Err(fault) => return Err(for_an_answer(fault.locate(&source))),
    };
    refuse_complement(&head, table)
        .and_then(|()| build(&head, &body, table.inputs(), &source))
        .map_err(|fault| fault.locate(&source))
}

/// `F' = AB` is no answer for F.
fn refuse_complement(head: &Head, table: &Table) -> Result<(), Fault> {
    if let Some(primed) = head.declaration.as_ref().filter(|it| it.mark == Some(Mark::Prime))
        && !table.outputs().iter().any(|output| output.name == primed.name.text)
    {
        let advice = "is a complement; give the function itself, as in F = (AB)'";
        return Err(Fault::unclear(primed.name.span.clone(), advice));
    }
    Ok(())
}

/// A SPEC's syntax error suggests a list of cells, which would be refused next.
fn for_an_answer(mut located: LocatedSpecError) -> LocatedSpecError {
    if let SpecError::Syntax { expected, rest } = located.error {
        located.error = SpecError::AnswerSyntax { expected, rest };
    }
    located
}

fn build(
    head: &Head,
    body: &Body,
    inputs: &[String],
    source: &Source,
) -> Result<AnswerReading, Fault> {
    let heading = heading_tokens(head.declaration.as_ref().map_or(&[], |head| &head.inputs))?;
    let mut reader = Reader { inputs, source, lookup: Lookup::new(inputs), case_note: None };
    let named = reader.resolve(&heading).map_err(|miss| reader.heading_fault(miss, &heading))?;
    let tokens = reader.resolve(&body.tokens).map_err(|miss| reader.fault(miss, head, body))?;
    if !body.dont_cares.is_empty() {
        return Err(Fault::new(body.end..source.text().len(), SpecError::DontCaresInAnswer));
    }
    let expression = grammar::tree(&tokens, body.end)?;

    let mut notes = Vec::from_iter(reader.case_note);
    if !places(&named).is_sorted() {
        let order = printable(&inputs.join(", "));
        notes.push(format!("variables are matched by name, and their order stays {order}"));
    }
    // In a SPEC, a lone 0 or 1 may be a cell. Here it cannot.
    if !matches!(expression, Expression::Constant(_)) {
        notes.extend(doubts::notes(&tokens, source));
    }
    let name = head.declaration.as_ref().map(|head| declared::spelling(&head.name, source));
    Ok(AnswerReading { expression, notes, name })
}

/// The names in a heading's brackets, to be looked up as the expression's are.
fn heading_tokens(names: &[Name]) -> Result<Vec<Token>, Fault> {
    if names.iter().any(|name| name.ends_range) {
        let token = |name| Token { kind: Kind::Word(name), span: span_of(names) };
        return Ok(expanded(names)?.into_iter().map(token).collect());
    }
    let token = |name: &Name| {
        let text = name.text.clone();
        let kind = if name.is_quoted { Kind::Quoted(text) } else { Kind::Word(text) };
        Token { kind, span: name.span.clone() }
    };
    Ok(names.iter().map(token).collect())
}

fn places(tokens: &[Token]) -> impl Iterator<Item = usize> {
    tokens.iter().filter_map(|token| {
        let Kind::Variable(place) = token.kind else { return None };
        Some(place)
    })
}

struct Reader<'a> {
    inputs: &'a [String],
    source: &'a Source<'a>,
    lookup: Lookup<'a>,
    /// About the first name that was in the wrong letter case.
    case_note: Option<String>,
}

impl Reader<'_> {
    fn resolve(&mut self, tokens: &[Token]) -> Result<Vec<Token>, Miss> {
        lookup::resolve(tokens, |token| match self.lookup.exactly(token, self.source) {
            Err(Miss::Unknown(span)) => self.in_any_case(token, span),
            found @ (Ok(_) | Err(Miss::Ambiguous(_))) => found,
        })
    }

    /// `unknown` is the part of the token that is no variable as it is written.
    fn in_any_case(&mut self, token: &Token, unknown: Span) -> Result<Vec<usize>, Miss> {
        let places = match self.lookup.in_any_case(token) {
            Ok(places) => places,
            Err(_) if self.lookup.needs_case() => return Err(Miss::Unknown(unknown)),
            Err(miss) => return Err(miss),
        };
        if self.case_note.is_none() {
            let written = quoted(self.source.quote(&token.span));
            let factors: Vec<_> =
                places.iter().map(|&place| operand(&self.inputs[place])).collect();
            let meant = printable(&product(&factors, self.inputs));
            self.case_note = Some(format!("letter case is ignored: {written} is read as {meant}"));
        }
        Ok(places)
    }

    fn heading_fault(&self, miss: Miss, heading: &[Token]) -> Fault {
        let names = heading.iter().map(|token| self.source.quote(&token.span).to_owned());
        let mut names: Vec<_> = names.collect();
        // The names of a range all have the span of the whole.
        names.dedup();
        miss.fault(|span| self.unknown(span, Some(names)))
    }

    fn fault(&self, miss: Miss, head: &Head, body: &Body) -> Fault {
        if doubts::are_cells(&body.tokens) && is_cells(self.source.text()) {
            return Fault::new(body.tokens[0].span.start..body.end, SpecError::CellsInAnswer);
        }
        miss.fault(|span| {
            if let Err(sign) = doubts::refuse_letters_as_signs(&body.tokens, self.source)
                && sign.span == span
            {
                return sign;
            }
            let own =
                undeclared::variables(&body.tokens, &[], head.is_hdl, self.source, &mut Vec::new());
            let own = own.ok().map(|(names, _)| names.iter().map(|name| operand(name)).collect());
            self.unknown(span, own.filter(|own: &Vec<String>| self.could_be_renamed(own)))
        })
    }

    /// Whether these are simply other names for the variables, as w, x, y, z are for A, B, C, D.
    fn could_be_renamed(&self, names: &[String]) -> bool {
        let is_input = |name: &String| self.inputs.iter().any(|own| own.eq_ignore_ascii_case(name));
        names.len() == self.inputs.len() && !names.iter().any(is_input)
    }

    /// `m(1,3)` has only A and B, but an answer with a C suggests that A, B and C were meant.
    fn letters_up_to(&self, name: &str) -> Option<Vec<String>> {
        let mut letters = Table::default_inputs(Function::MOST_VARIABLES);
        letters.truncate(letters.iter().position(|letter| letter == name)? + 1);
        letters.starts_with(self.inputs).then_some(letters)
    }

    fn unknown(&self, span: Span, example: Option<Vec<String>>) -> Fault {
        let name = self.source.quote(&span).trim().to_owned();
        let example = example.or_else(|| self.letters_up_to(&name)).unwrap_or_default();
        Fault::new(span, SpecError::UnknownVariable { name, inputs: self.inputs.into(), example })
    }
}
