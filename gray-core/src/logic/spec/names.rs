//! Names, lists of names, and the declaration `F(a, b) =`.

use winnow::{
    Parser,
    combinator::{alt, delimited, opt, peek, preceded, repeat, terminated},
    error::ErrMode,
    token::take_till,
};

use super::{
    cells,
    fault::Fault,
    source::Span,
    tokens::{
        COMMAS, Input, Parsed, any_of, comes_next, last_end, next_start, opening, run_of, skip,
        space,
    },
};

#[derive(Clone)]
pub struct Name {
    /// Its plain text, or what is between its quotes.
    pub text: String,
    pub span: Span,
    pub is_quoted: bool,
    /// Whether it ends a range, as the `x4` of `x1, ..., x4` does.
    pub ends_range: bool,
}

/// `F =` or `F(A, B) =`.
pub struct Declaration {
    pub name: Name,
    pub inputs: Vec<Name>,
    pub mark: Option<Mark>,
}

/// What a function's name may carry. It stays in the name, and leaves the function as it is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// `G'` or `/G`: a complement to some books, and a next state to others.
    Prime,
    /// `Q+`, or `Q(t+1)` with the letter that counts time.
    Next(Option<char>),
}

pub fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || "_[]<>".contains(character)
}

pub fn declaration(input: &mut Input) -> Parsed<Declaration> {
    let (name, mark) = marked_name(input)?;
    // `m(1,2)` is a function of variables called 1 and 2 only if `=` follows.
    let may_be_cells = comes_next(input, (any_of(&["("]), alt((cells::is_next, closing))));
    let has_inputs = comes_next(input, any_of(&["("]));
    let inputs = if has_inputs { arguments(input)? } else { Vec::new() };
    // Web pages often lose the sign.
    let lost_its_sign = has_inputs && comes_next(input, any_of(&["Σ", "∑", "Π", "∏"]));
    let is_comparison = comes_next(input, any_of(&["=="]));
    if (!is_comparison && skip(input, &["="]))
        || (!may_be_cells && (skip(input, &[":=", ":", "≡"]) || lost_its_sign))
    {
        return Ok(Declaration { name, inputs, mark });
    }
    Err(ErrMode::Backtrack(Fault::expected("'='", next_start(input))))
}

/// A name and its mark, in one spelling: `k_{n+1}` is called `k(n+1)`, and `/G` is called `G'`.
fn marked_name(input: &mut Input) -> Parsed<(Name, Option<Mark>)> {
    let start = next_start(input);
    let barred = alt((name, delimited(any_of(&["{"]), name, any_of(&["}"]))));
    let negated = opt(preceded(any_of(&["/", "!", "~", "¬"]), barred)).parse_next(input)?;
    let is_negated = negated.is_some();
    let mut name = negated.map_or_else(|| name(input), Ok)?;
    let suffix = if is_negated {
        Some((Mark::Prime, "'".to_owned()))
    } else {
        opt(suffix).parse_next(input)?
    };
    let Some((mark, suffix)) = suffix else { return Ok((name, None)) };
    name.text = format!("{}{suffix}", name.text.trim_end_matches('_'));
    name.span = start..last_end(input);
    Ok((name, Some(mark)))
}

fn suffix(input: &mut Input) -> Parsed<(Mark, String)> {
    if skip(input, &["'", "\u{305}", "\u{304}"]) {
        return Ok((Mark::Prime, "'".to_owned()));
    }
    skip(input, &["^"]);
    let closing = opt(opening).parse_next(input)?;
    let plus_one = || (any_of(&["+"]), any_of(&["1"]));
    let letter = terminated(any_of(&["t", "n", "k"]), plus_one());
    let suffix = alt((
        letter.map(|time: &str| (Mark::Next(time.chars().next()), format!("({time}+1)"))),
        plus_one().map(|_| (Mark::Next(None), "+1".to_owned())),
        any_of(&["+", "⁺"]).map(|_| (Mark::Next(None), "+".to_owned())),
        any_of(&["*", "∗"]).map(|_| (Mark::Next(None), "*".to_owned())),
    ))
    .parse_next(input)?;
    if let Some(closing) = closing {
        any_of(closing).parse_next(input)?;
    }
    Ok(suffix)
}

/// `(a, b, c)`.
pub fn arguments(input: &mut Input) -> Parsed<Vec<Name>> {
    delimited(any_of(&["("]), names, closing).parse_next(input)
}

fn closing(input: &mut Input) -> Parsed<()> {
    if skip(input, &[")"]) {
        return Ok(());
    }
    Err(ErrMode::Backtrack(Fault::expected("a variable's name or ')'", next_start(input))))
}

/// `a, b c` or `x1, ..., x4`.
pub fn names(input: &mut Input) -> Parsed<Vec<Name>> {
    let item = |input: &mut Input| {
        let ends_range = skip(input, &["...", "..", ". . .", "-"]);
        if ends_range {
            skip(input, COMMAS);
        }
        Ok(Name { ends_range, ..name(input)? })
    };
    repeat(0.., terminated(item, opt(any_of(COMMAS)))).parse_next(input)
}

/// A bare name, or one in double quotes with `\u{…}` escapes.
pub fn name(input: &mut Input) -> Parsed<Name> {
    let start = next_start(input);
    let is_quoted = skip(input, &["\""]);
    let text = if is_quoted {
        terminated(take_till(0.., '"'), '"').verify_map(unescaped).parse_next(input)?
    } else {
        let run = peek(run_of(is_name_character)).parse_next(input)?;
        // The bracket after the X of `Σ[W,X]` is no part of its name.
        let name = if run.contains('[') { run } else { run.split(']').next().unwrap_or(run) };
        preceded(space, name).verify(|name: &str| !name.is_empty()).parse_next(input)?.to_owned()
    };
    Ok(Name { text, span: start..last_end(input), is_quoted, ends_range: false })
}

fn unescaped(quoted: &str) -> Option<String> {
    let mut parts = quoted.split("\\u{");
    let mut name = parts.next()?.to_owned();
    for part in parts {
        let (code, plain) = part.split_once('}')?;
        let code = u32::from_str_radix(code, 16).ok()?;
        name.push(char::from_u32(code)?);
        name.push_str(plain);
    }
    Some(name)
}
