//! Where each equation of a SPEC begins: `S = A ^ B, C = AB` has two.

use winnow::{Parser, combinator::opt, error::ErrMode};

use super::{
    cells,
    expression::head,
    lists,
    source::Span,
    tokens::{comes_next, input_at, opening},
};
use crate::logic::Table;

/// Two spaces are what is left of `$ $` between formulas.
const SEPARATORS: &[&str] = &[",", ";", "\n", "\t", "  ", " and "];

/// An equation begins at a name and its `=`, after a separator that is in no bracket.
/// It stops looking at one more than a table can hold.
pub fn spans(text: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut start = 0;
    let mut gap: Option<Span> = None;
    let mut depth = 0_usize;
    let mut is_in_quotes = false;
    for (at, character) in text.char_indices() {
        let separator = SEPARATORS.iter().find(|&separator| text[at..].starts_with(separator));
        if let Some(separator) = separator.filter(|_| depth == 0 && !is_in_quotes) {
            gap = Some(gap.map_or(at, |gap| gap.start)..at + separator.len());
        }
        if character.is_whitespace() || gap.as_ref().is_some_and(|gap| gap.contains(&at)) {
            continue;
        }
        if let Some(gap) = gap.take()
            && gap.start > 0
            && spans.len() < Table::MOST_OUTPUTS
            && begins_equation(text, at, &text[start..gap.start])
        {
            spans.push(start..gap.start);
            start = at;
        }
        match character {
            '"' => is_in_quotes = !is_in_quotes,
            '(' | '[' | '{' if !is_in_quotes => depth += 1,
            ')' | ']' | '}' if !is_in_quotes => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    spans.push(start..text.len());
    spans
}

/// `d = Σ(2)` gives the don't-cares of the equation before it, unless that is a display's segment c.
fn begins_equation(text: &str, at: usize, before: &str) -> bool {
    let input = input_at(text, &(at..text.len()));
    let follows_segment =
        || before.trim_start().strip_prefix('c').is_some_and(|it| it.starts_with([' ', '=', '(']));
    let is_clause = || {
        let list = (lists::dont_care_lead, opt(opening), cells::is_next).parse_peek(input);
        input.starts_with('d') && !matches!(list, Err(ErrMode::Backtrack(_)))
    };
    comes_next(&input, head::head.verify(|head| head.declaration.is_some()))
        && (!is_clause() || follows_segment())
}
