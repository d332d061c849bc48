//! The smallest parsers. Each skips the white space before its token.

use winnow::{
    LocatingSlice, ModalResult, Parser,
    combinator::{opt, peek, preceded},
    error::ErrMode,
    stream::{Location, Stream},
    token::take_while,
};

use super::{fault::Fault, source::Span};

pub type Input<'a> = LocatingSlice<&'a str>;
pub type Parsed<T> = ModalResult<T, Fault>;

/// A parser of a SPEC's plain text.
pub trait Rule<'a, T>: Parser<Input<'a>, T, ErrMode<Fault>> {}
impl<'a, T, P: Parser<Input<'a>, T, ErrMode<Fault>>> Rule<'a, T> for P {}

pub const ELLIPSES: &[&str] = &["...", ".."];
pub const COMMAS: &[&str] = &[",", ";"];

/// One part of a text, whose places still count from the start of the whole.
pub fn input_at<'a>(text: &'a str, span: &Span) -> Input<'a> {
    let mut input = Input::new(&text[..span.end]);
    input.next_slice(span.start);
    input
}

pub fn space(input: &mut Input) -> Parsed<()> {
    take_while(0.., char::is_whitespace).void().parse_next(input)
}

/// Where the next token starts.
pub fn next_start(input: &Input) -> usize {
    input.current_token_start() + input.len() - input.trim_start().len()
}

/// Where the last token ended.
pub fn last_end(input: &Input) -> usize {
    input.previous_token_end()
}

pub fn is_at_end(input: &Input) -> bool {
    input.trim_start().is_empty()
}

/// The first of `words` that comes next, in any ASCII case. No space need follow, as in `summ(1)`.
pub fn any_of<'a>(words: &'static [&'static str]) -> impl Rule<'a, &'a str> {
    preceded(space, move |input: &mut Input<'a>| {
        let comes_next = |word: &&&str| {
            input.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        match words.iter().find(comes_next) {
            Some(word) => Ok(input.next_slice(word.len())),
            None => Err(ErrMode::Backtrack(Fault::expected(words[0], next_start(input)))),
        }
    })
}

/// One or more characters of a kind.
pub fn run_of<'a>(belongs: fn(char) -> bool) -> impl Rule<'a, &'a str> {
    preceded(space, take_while(1.., belongs))
}

pub fn digits<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    run_of(|character| character.is_ascii_digit()).parse_next(input)
}

/// An opening bracket. Returns the one that closes it.
pub fn opening(input: &mut Input) -> Parsed<&'static [&'static str]> {
    Ok(match any_of(&["(", "{", "["]).parse_next(input)? {
        "(" => &[")"],
        "{" => &["}"],
        _ => &["]"],
    })
}

/// Skips one of `words` if it comes next.
pub fn skip(input: &mut Input, words: &'static [&'static str]) -> bool {
    matches!(opt(any_of(words)).parse_next(input), Ok(Some(_)))
}

/// Whether `rule` could read what comes next. Nothing is consumed.
pub fn comes_next<'a, T>(input: &Input<'a>, rule: impl Rule<'a, T>) -> bool {
    peek(rule).parse_next(&mut input.clone()).is_ok()
}

/// Runs `rule`, and if it does not match ends the parse by saying `what` was expected.
pub fn require<'a, T>(
    input: &mut Input<'a>,
    rule: impl Rule<'a, T>,
    what: &'static str,
) -> Parsed<T> {
    match opt(rule).parse_next(input)? {
        Some(found) => Ok(found),
        None => Fault::expected(what, next_start(input)).cut(),
    }
}
