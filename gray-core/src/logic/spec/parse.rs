//! The grammar of a SPEC that lists cells: a declaration, if any, and then lists of cells joined by signs or words.

use winnow::{
    Parser,
    combinator::{alt, opt, preceded},
    error::ErrMode,
};

use super::{
    SpecError,
    cells::{self, Cells},
    fault::Fault,
    lists::{self, Lead},
    names::{self, Declaration},
    source::Span,
    tokens::{
        COMMAS, Input, Parsed, any_of, comes_next, digits, input_at, is_at_end, last_end,
        next_start, opening, require, run_of, skip,
    },
};
use crate::logic::Value;

const OR_SIGNS: &[&str] = &["+", "∪"];
const AND_SIGNS: &[&str] = &["·", "⋅", "∙", "•", "×", "*", ".", "&"];
/// What may stand before a clause, as in `, which has the don't-care conditions`.
pub const LINKING_WORDS: &[&str] =
    &["and", "together", "with", "where", "which has", "having", "the"];
const A_LIST: &str = "m(...), M(...) or d(...)";

pub struct Spec {
    pub declaration: Option<Declaration>,
    /// There is at least one.
    pub lists: Vec<List>,
}

pub struct List {
    /// Its span is empty if the numbers are bare.
    pub lead: Lead,
    pub cells: Vec<Cells>,
}

/// The function at one span of the text.
pub fn parse(text: &str, span: &Span) -> Result<Spec, Fault> {
    spec(&mut input_at(text, span)).map_err(|error| Fault::of(error, text))
}

pub fn is_cells(text: &str) -> bool {
    parse(text, &(0..text.len())).is_ok()
}

fn spec(input: &mut Input) -> Parsed<Spec> {
    let start = *input;
    let labelled = preceded(label, names::declaration);
    let declaration = opt(alt((names::declaration, labelled))).parse_next(input)?;
    if let Some(declaration) = declaration {
        if !comes_next(input, bare_numbers) || !names_a_list(&declaration)? {
            return Ok(Spec { declaration: Some(declaration), lists: lists(input)? });
        }
        *input = start;
    }
    match lists(input) {
        Ok(lists) => Ok(Spec { declaration: None, lists }),
        Err(ErrMode::Cut(fault)) if fault.is_syntax() && start.contains('=') => {
            // The mistake may be in a declaration. The reading that got further is the likelier.
            match names::declaration(&mut start.clone()) {
                Err(ErrMode::Backtrack(other)) if other.span.start > fault.span.start => {
                    other.cut()
                }
                Ok(_) | Err(_) => fault.cut(),
            }
        }
        Err(error) => Err(error),
    }
}

/// An exercise's `(a)`, `b)` or `3.`.
pub fn label(input: &mut Input) -> Parsed<()> {
    let letters = run_of(|character| character.is_ascii_alphabetic())
        .verify(|word: &str| word.len() == 1 || word.chars().all(|letter| "ivx".contains(letter)));
    (opt(any_of(&["("])), alt((digits, letters)), any_of(&[")", "."])).void().parse_next(input)
}

/// Before bare numbers, whether the name says what they are: `maxterms = 0, 4` names no function.
fn names_a_list(declaration: &Declaration) -> Parsed<bool> {
    let name = &declaration.name;
    let mut word = Input::new(&name.text);
    let value = match lists::lead(&mut word) {
        Ok(lead) if word.is_empty() && !name.is_quoted => lead.value,
        Ok(_) | Err(_) => return Ok(false),
    };
    let lower = name.text.to_ascii_lowercase();
    let starts = ["min", "max", "ones", "zero", "dont", "dc", "Σm", "Πm"];
    if declaration.inputs.is_empty() && starts.iter().any(|start| lower.starts_with(start)) {
        return Ok(true);
    }
    if value == Value::Zero && lower != "p" {
        let advice = "may be a name or mean the 0s; write m(...) for the 1s or M(...) for the 0s";
        return Fault::unclear(name.span.clone(), advice).cut();
    }
    Ok(false)
}

fn lists(input: &mut Input) -> Parsed<Vec<List>> {
    let is_bare = comes_next(input, bare_numbers);
    let mut listed = is_bare.then_some(Value::One);
    let first = if is_bare { bare_list(input)? } else { list(input, &mut listed)? };
    let mut lists = vec![first];
    loop {
        let sign_start = next_start(input);
        let sign = alt((any_of(OR_SIGNS).value(Value::One), any_of(AND_SIGNS).value(Value::Zero)));
        let mut joins = opt(sign).parse_next(input)?;
        skip(input, COMMAS);
        if is_at_end(input) {
            return Ok(lists);
        }
        if comes_next(input, any_of(&["and"])) {
            joins = Some(Value::Zero);
        }
        while skip(input, LINKING_WORDS) {}

        let start = *input;
        let had_list = listed.is_some();
        let list = list(input, &mut listed).map_err(|error| or_second_function(error, &start))?;
        let value = list.lead.value;
        // m(1) * m(2) is 0 and M(1) + M(2) is 1, which no one who writes them means.
        if had_list && joins.is_some_and(|joins| joins != value) {
            match value {
                Value::One => return Fault::expected("+ between min-terms", sign_start).cut(),
                Value::Zero => return Fault::expected("* between max-terms", sign_start).cut(),
                Value::DontCare => {}
            }
        }
        lists.push(list);
    }
}

/// The error of the list at `start`, unless what stands there is another function.
fn or_second_function(error: ErrMode<Fault>, start: &Input) -> ErrMode<Fault> {
    let is_syntax = matches!(&error, ErrMode::Cut(fault) if fault.is_syntax());
    if !is_syntax
        || comes_next(start, lists::dont_care_lead)
        || !comes_next(start, names::declaration)
    {
        return error;
    }
    ErrMode::Cut(Fault::expected("a ; before another equation", next_start(start)))
}

/// `listed` is the value of the lists so far, don't-cares apart.
fn list(input: &mut Input, listed: &mut Option<Value>) -> Parsed<List> {
    let lead = require(input, lists::lead, A_LIST)?;
    if lead.value != Value::DontCare {
        let earlier = listed.replace(lead.value);
        if earlier.is_some_and(|earlier| earlier != lead.value) {
            return Fault::new(lead.span, SpecError::Mixed).cut();
        }
    }
    Ok(List { lead, cells: cells::cells(input)? })
}

fn bare_numbers(input: &mut Input) -> Parsed<()> {
    (opt(opening), digits).void().parse_next(input)
}

/// `0, 2, 4`, which is taken for the 1s unless it could be bits or a constant.
fn bare_list(input: &mut Input) -> Parsed<List> {
    let start = next_start(input);
    let text = input.trim_start();
    let cells = cells::cells(input)?;
    let span = start..last_end(input);
    let written = &text[..span.len()];
    let is_binary = !written.contains(|character| ('2'..='9').contains(&character));
    let is_zero_and_one =
        matches!(cells.as_slice(), [a, b] if a.range == (0..=0) && b.range == (1..=1));
    if (is_binary && !is_zero_and_one) || written.contains('M') {
        let advice = "may not be a list of the 1s; if it is, write it inside m(...), in decimal";
        return Fault::unclear(span, advice).cut();
    }
    let lead = Lead { value: Value::One, inputs: Vec::new(), span: start..start, is_guess: true };
    Ok(List { lead, cells })
}
