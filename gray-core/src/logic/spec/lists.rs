//! What leads a list of cells and gives their value: `Σm`, `Π_{A,B}`, `d(A,B) = Σ` or `maxterms:`.

use winnow::{
    Parser,
    combinator::{alt, fail, opt, peek, repeat, separated, terminated},
};

use super::{
    cells,
    fault::Fault,
    names::{self, Name},
    source::Span,
    tokens::{
        COMMAS, Input, Parsed, any_of, comes_next, is_at_end, last_end, next_start, opening, skip,
    },
    variables,
};
use crate::logic::Value;

// In each of these, a word comes before any that it begins with.
/// `å` and `Õ` are what the Symbol font's signs become when the font is lost.
const SUMS: &[&str] = &[
    "Σ",
    "∑",
    "Ʃ",
    "⅀",
    "σ",
    "å",
    "\\sum",
    "summation",
    "sum of products",
    "sum",
    "sigma",
    "sop",
    "s",
];
const PRODUCTS: &[&str] =
    &["Π", "∏", "П", "π", "Õ", "\\prod", "product of sums", "product", "prod", "pos", "pi", "p"];
const ONES: &[&str] =
    &["minterms", "minterm", "min-terms", "min-term", "min terms", "min term", "min", "ones"];
const ZEROS: &[&str] = &[
    "maxterms",
    "maxterm",
    "max-terms",
    "max-term",
    "max terms",
    "max term",
    "max",
    "zeroes",
    "zeros",
];
const DONT_CARE_LETTERS: &[&str] = &["d.c.", "dc", "d", "x", "φ", "Φ", "ϕ", "Ø", "ø", "∅", "phi"];
const DEFINES: &[&str] = &["=", ":=", ":", "are", "at"];

/// The words before a list's cells.
pub struct Lead {
    pub value: Value,
    /// The variables that it names, if any.
    pub inputs: Vec<Name>,
    pub span: Span,
    /// Whether the words could have been meant otherwise.
    pub is_guess: bool,
}

pub fn lead(input: &mut Input) -> Parsed<Lead> {
    let start = next_start(input);
    // `phi` would otherwise be taken for the operator `p`.
    let is_phi = comes_next(input, any_of(&["phi"]));
    let operator = if is_phi { None } else { opt(operator).parse_next(input)? };
    skip(input, &["_"]);
    let mut inputs = Vec::new();
    if operator.is_some() {
        skip(input, &["of"]);
        let cells_follow = (opt(letter), alt((opening_of_cells, cells::is_next)));
        if !comes_next(input, cells_follow) && !comes_next(input, alt((term_word, phrase))) {
            inputs = opt(subscript).parse_next(input)?.unwrap_or_default();
        }
    }
    if let Some(lead) = opt(dont_care_lead).parse_next(input)? {
        inputs = if lead.inputs.is_empty() { inputs } else { lead.inputs };
        return Ok(Lead { inputs, span: start..lead.span.end, ..lead });
    }
    let word = opt(term_word).parse_next(input)?;
    let letter = if word.is_none() { opt(letter).parse_next(input)? } else { None };
    let Some(value) = operator.or(word).or(letter) else {
        return fail(input);
    };
    let span = start..last_end(input);
    if word.is_some_and(|word| word != value) {
        return Fault::unclear(span, "mixes two forms; write Σm for the 1s or ΠM for the 0s").cut();
    }
    // What only begins like one of these words, as `Summatoin` does, is none of them.
    let is_cut_short = input.starts_with(|next: char| next.is_ascii_alphabetic());
    if is_cut_short && !comes_next(input, cells::is_next) {
        return fail(input);
    }
    // A lone `M =` or `Sum =` would begin another function.
    if word.is_some() || (operator.is_some() && letter.is_some()) {
        skip(input, DEFINES);
    }
    Ok(Lead { value, inputs, span, is_guess: letter.is_some_and(|letter| letter != value) })
}

/// `d`, `d(A,B) = Σm` or `don't-care conditions:`.
pub fn dont_care_lead(input: &mut Input) -> Parsed<Lead> {
    let start = next_start(input);
    let has_phrase = opt(phrase).parse_next(input)?.is_some();
    if has_phrase {
        skip(input, DEFINES);
        skip(input, &[","]);
    }
    let letter = opt(any_of(DONT_CARE_LETTERS)).parse_next(input)?;
    if !has_phrase && letter.is_none() {
        return fail(input);
    }
    let inputs = if comes_next(input, opening_of_cells) {
        Vec::new()
    } else {
        let declared = terminated(names::arguments, peek(any_of(DEFINES)));
        opt(declared).parse_next(input)?.unwrap_or_default()
    };
    let is_defined = skip(input, DEFINES);
    let may_be_output = is_defined && !has_phrase;
    if may_be_output && matches!(letter, Some("x" | "X")) {
        let advice = "may begin another function; write d for don't-cares, or put ; before it";
        return Fault::unclear(start..last_end(input), advice).cut();
    }
    let mut after_zero = *input;
    if is_defined
        && skip(&mut after_zero, &["0"])
        && (is_at_end(&after_zero) || after_zero.trim() == ".")
    {
        let advice = "may mean that there are none; leave it out, or write d(0) for cell 0";
        return Fault::unclear(start..last_end(&after_zero), advice).cut();
    }
    let operator = opt(operator).parse_next(input)?;
    if is_defined || has_phrase || operator.is_some() {
        skip(input, &["_"]);
        opt(self::letter).parse_next(input)?;
    }
    let is_guess = operator == Some(Value::Zero) || (may_be_output && letter == Some("D"));
    Ok(Lead { value: Value::DontCare, inputs, span: start..last_end(input), is_guess })
}

fn operator(input: &mut Input) -> Parsed<Value> {
    alt((any_of(SUMS).value(Value::One), any_of(PRODUCTS).value(Value::Zero))).parse_next(input)
}

fn term_word(input: &mut Input) -> Parsed<Value> {
    alt((any_of(ONES).value(Value::One), any_of(ZEROS).value(Value::Zero))).parse_next(input)
}

/// `m`, `M`, or a letter for don't-cares.
fn letter(input: &mut Input) -> Parsed<Value> {
    let by_case = |letter| if letter == "M" { Value::Zero } else { Value::One };
    alt((any_of(DONT_CARE_LETTERS).value(Value::DontCare), any_of(&["m"]).map(by_case)))
        .parse_next(input)
}

/// `don't care`, however it is spelt, with any noun after it.
pub fn phrase(input: &mut Input) -> Parsed<Value> {
    const NOUNS: &[&str] =
        &["conditions", "condition", "minterms", "terms", "cells", "states", "values", "inputs"];
    any_of(&["don't", "donʼt", "don t", "dont", "do not", "do-not"]).parse_next(input)?;
    skip(input, &["-", "_"]);
    any_of(&["cares", "care's", "care"]).parse_next(input)?;
    repeat(0.., any_of(NOUNS)).map(|()| Value::DontCare).parse_next(input)
}

/// An opening bracket with a cell after it, or nothing in it.
fn opening_of_cells(input: &mut Input) -> Parsed<()> {
    let closing = opening(input)?;
    alt((cells::is_next, any_of(closing).void())).parse_next(input)
}

/// The variables under an operator: `{A,B,C}`, or `A,B,C` as a PDF gives them.
fn subscript(input: &mut Input) -> Parsed<Vec<Name>> {
    let cells_follow = peek((opt(letter), opening_of_cells));
    if let Some(closing) = opt(opening).parse_next(input)? {
        return terminated(names::names, (any_of(closing), cells_follow)).parse_next(input);
    }
    // With no brackets, longer names are more likely the words of a sentence.
    let are_variables = |names: &Vec<Name>| match names.as_slice() {
        [only] => variables::is_run_of_variables(&only.text),
        several => several.iter().all(|name| variables::letters(&name.text).len() == 1),
    };
    // Commas are needed, or the `m` of `ΣA,B m(1)` would be a third variable.
    let names = separated(1.., names::name, any_of(COMMAS)).verify(are_variables);
    terminated(names, cells_follow).parse_next(input)
}
