//! A SPEC as it was written, and as the plain text that the grammar reads.

use std::ops::Range;

use super::{latex, names, tokens::Input, unicode};

/// Bytes of the plain text.
pub type Span = Range<usize>;

/// `𝐹 = \Sigma(4–7)` has the plain text `F = ∑(4-7)`. What is in double quotes is left as it is.
pub struct Source<'a> {
    written: &'a str,
    text: String,
    /// For each byte of `text`, the bytes of `written` that it came from.
    origins: Vec<Range<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    Cells,
    Expression {
        /// Whether `Ā` is the complement of A, and not a letter of its own.
        splits_macrons: bool,
    },
}

impl<'a> Source<'a> {
    pub fn new(written: &'a str) -> Self {
        Self::folded(written, inside_quotes(written), Notation::Cells)
    }

    /// The same for an expression: `\overline{A}Ē` has the plain text `¬{A}E` and a macron.
    pub fn of_expression(written: &'a str) -> Self {
        // In a declared name, a macron is part of the spelling.
        let head = written.split_once('=').map_or("", |(head, _)| head);
        let notation = Notation::Expression { splits_macrons: !has_macron(head) };
        Self::folded(written, inside_quotes(written), notation)
    }

    /// The same for an expression over known inputs, whose names stay as they are spelt.
    pub fn of_answer(written: &'a str, inputs: &[String]) -> Self {
        let splits_macrons = !inputs.iter().any(|input| has_macron(input));
        // The marks around a lone `"carry in"` belong to the name.
        let first_name = names::name(&mut Input::new(written));
        let is_name = first_name.is_ok_and(|name| name.is_quoted && inputs.contains(&name.text));
        let range = if is_name { 0..written.len() } else { inside_quotes(written) };
        Self::folded(written, range, Notation::Expression { splits_macrons })
    }

    fn folded(written: &'a str, range: Range<usize>, notation: Notation) -> Self {
        let is_expression = notation != Notation::Cells;
        let markup = if is_expression { latex::expression_markup } else { latex::markup };
        let splits_macrons = notation == Notation::Expression { splits_macrons: true };
        let has_formulas = latex::dollars_enclose(&written[range.clone()]);
        // In an expression a backtick is a prime.
        let has_code =
            !is_expression && written[range.clone()].matches('`').count().is_multiple_of(2);
        // A group that nothing closes is no markup.
        let last_brace = written.rfind('}');
        let mut source = Self { written, text: String::new(), origins: Vec::new() };
        // For each `{` that is open, whether it is markup.
        let mut braces = Vec::new();
        let Range { start: mut at, end } = range;
        while let Some(character) = written[at..end].chars().next() {
            let rest = &written[at..end];
            let origin = at..at + character.len_utf8();
            if is_expression && let Some(name) = latex::typed_name(rest) {
                source.push_markup(&name.quoted, at..at + name.length);
                at += name.length;
            } else if (character == '$' && has_formulas) || (character == '`' && has_code) {
                at = origin.end;
                source.push_markup(" ", origin);
            } else if let Some(markup) =
                markup(rest).filter(|it| !it.opens_group || last_brace > Some(at))
            {
                if markup.opens_group {
                    braces.push(true);
                }
                source.push_markup(markup.plain, at..at + markup.length);
                at += markup.length;
            } else if matches!(character, '"' | '“' | '„') {
                at = source.push_quoted(origin, end);
            } else {
                at = origin.end;
                if character == '{' {
                    braces.push(false);
                }
                if character == '}' && braces.pop() == Some(true) {
                    // The `m` of `Σ_{AB}m(1)` is a word of its own.
                    let word_follows = written[at..].starts_with(char::is_alphabetic);
                    source.push_markup(if word_follows { " " } else { "" }, origin);
                } else if splits_macrons && let Some(letter) = unicode::under_macron(character) {
                    source.push(letter, origin.clone());
                    source.push('\u{304}', origin);
                } else {
                    source.push_folded(character, origin);
                }
            }
        }
        source
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn written(&self) -> &'a str {
        self.written
    }

    /// The bytes of the written text that a span came from.
    pub fn origin(&self, span: &Span) -> Range<usize> {
        let start = self.origins.get(span.start).map_or(self.written.len(), |origin| origin.start);
        if span.is_empty() { start..start } else { start..self.origins[span.end - 1].end }
    }

    /// A span as it was written.
    pub fn quote(&self, span: &Span) -> &'a str {
        &self.written[self.origin(span)]
    }

    fn push(&mut self, character: char, origin: Range<usize>) {
        self.text.push(character);
        self.origins.resize(self.text.len(), origin);
    }

    fn push_markup(&mut self, plain: &str, origin: Range<usize>) {
        // `\mathbf{1}\mathbf{2}` is not to become 12, nor 1 and 2.
        if plain.is_empty() && self.is_between_digits(&origin) {
            self.push(char::REPLACEMENT_CHARACTER, origin);
            return;
        }
        for character in plain.chars() {
            self.push(character, origin.clone());
        }
    }

    /// What would join two numbers is kept, for the grammar to refuse: a PDF may show a soft hyphen
    /// between 4 and 7 as a range, and `101₂` is not 1012.
    fn push_folded(&mut self, character: char, origin: Range<usize>) {
        if unicode::is_invisible(character) {
            if self.is_between_digits(&origin) {
                self.push(character, origin);
            }
        } else if unicode::is_subscript_digit(character) && self.ends_with_full_size_digit() {
            self.push(character, origin);
        } else {
            unicode::fold(character, |plain| self.push(plain, origin.clone()));
        }
    }

    /// Copies a quoted name from its opening mark on, and returns where it ends.
    fn push_quoted(&mut self, opening: Range<usize>, end: usize) -> usize {
        let written = self.written;
        let is_smart = &written[opening.clone()] != "\"";
        self.push('"', opening.clone());
        for (offset, character) in written[opening.end..end].char_indices() {
            let at = opening.end + offset;
            let after = at + character.len_utf8();
            if character == '"' || (is_smart && matches!(character, '”' | '“')) {
                self.push('"', at..after);
                return after;
            }
            self.push(character, at..after);
        }
        end
    }

    fn ends_with_digit(&self) -> bool {
        self.text.ends_with(|character: char| character.is_ascii_digit())
    }

    fn ends_with_full_size_digit(&self) -> bool {
        let last = self.origins.last().map_or("", |origin| &self.written[origin.clone()]);
        self.ends_with_digit() && !last.starts_with(unicode::is_subscript_digit)
    }

    fn is_between_digits(&self, origin: &Range<usize>) -> bool {
        self.ends_with_digit() && self.written[origin.end..].starts_with(char::is_numeric)
    }
}

fn has_macron(text: &str) -> bool {
    text.contains(|character| unicode::under_macron(character).is_some())
}

/// The whole text, less any pair of quotation marks around all of it.
fn inside_quotes(text: &str) -> Range<usize> {
    const MARKS: [char; 7] = ['"', '“', '”', '\'', '‘', '’', '`'];
    let inside = text.trim().strip_prefix(MARKS).and_then(|rest| rest.strip_suffix(MARKS));
    match inside {
        Some(inside) if !inside.contains(['"', '“', '”']) => {
            let after_mark = text.trim_start().strip_prefix(MARKS).unwrap_or(text);
            let start = text.len() - after_mark.len();
            start..start + inside.len()
        }
        Some(_) | None => 0..text.len(),
    }
}
