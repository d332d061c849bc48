//! How each operator is spelt, and what a name may be made of.

use super::lexer::Kind;
use crate::logic::Operator;

/// The combining overline and macron.
pub const OVERLINES: &[&str] = &["\u{305}", "\u{304}"];

/// A spelling comes before any that it begins with.
pub const SIGNS: &[(&[&str], Kind)] = &[
    (&["~^", "⊙", "!$", ":*:"], Kind::Sign(Operator::Xnor)),
    (&["'", "ʹ", "ʼ", "`", "\u{305}", "\u{304}"], Kind::Prime),
    (&["+", "||", "|", "∨", "⋁", "#"], Kind::Sign(Operator::Or)),
    (&["*", "&&", "&", "·", "⋅", "∙", "•", ".", "∧", "⋀", "×", "∗"], Kind::Sign(Operator::And)),
    (&["("], Kind::Open(')')),
    (&[")"], Kind::Close(')')),
    (&["!", "~", "¬", "∼", "/"], Kind::Not),
    (&["^", "⊕", "⨁", "⊻", "$", ":+:"], Kind::Sign(Operator::Xor)),
    (&["["], Kind::Open(']')),
    (&["]"], Kind::Close(']')),
    (&["{"], Kind::Open('}')),
    (&["}"], Kind::Close('}')),
    (&["↑", "⊼"], Kind::Sign(Operator::Nand)),
    (&["↓", "⊽"], Kind::Sign(Operator::Nor)),
];

/// Signs of other notations, each with what it is and what to write instead. They are looked for first.
pub const FOREIGN_SIGNS: &[(&[&str], &str)] = &[
    (&["<->", "<=>", "↔", "⇔"], "is an equivalence; write (p XNOR q) for p <-> q"),
    (&["->", "=>", "→", "⇒", "⊃"], "is an implication; write (p' + q) for p -> q"),
    (&["==", "!=", "/=", "≠"], "is a comparison; write XNOR for equal, or XOR for different"),
    (&["?"], "begins a choice; write (s*a + s'*b) for s ? a : b"),
    (&["//", "/*", "--"], "begins a comment; leave that out"),
    (&["-"], "is a minus; for NOT, write ' after a name or ! before it"),
];

const KEYWORDS: &[(&str, Kind)] = &[
    ("not", Kind::Not),
    ("and", Kind::Sign(Operator::And)),
    ("or", Kind::Sign(Operator::Or)),
    ("xor", Kind::Sign(Operator::Xor)),
    ("nand", Kind::Sign(Operator::Nand)),
    ("nor", Kind::Sign(Operator::Nor)),
    ("xnor", Kind::Sign(Operator::Xnor)),
    ("true", Kind::Constant(true)),
    ("false", Kind::Constant(false)),
];

pub fn keyword(word: &str) -> Option<Kind> {
    let (_, kind) = KEYWORDS.iter().find(|(keyword, _)| keyword.eq_ignore_ascii_case(word))?;
    Some(kind.clone())
}

pub fn is_keyword(word: &str) -> bool {
    keyword(word).is_some()
}

/// Unicode counts two of the primes as letters. The signs that lead lists of cells are letters too.
pub fn is_in_word(character: char) -> bool {
    (character.is_alphanumeric() || character == '_') && !"ʹʼΣΠ".contains(character)
}

/// Whether a name reads as itself with no quotes around it: `sel`, `x_1` or `x[1]`.
pub fn is_plain_name(name: &str) -> bool {
    let indexed = name.strip_suffix(']').and_then(|rest| rest.split_once('['));
    let (word, index) = indexed.unwrap_or((name, "0"));
    word.starts_with(char::is_alphabetic)
        && word.chars().all(is_in_word)
        && !is_keyword(word)
        && index.parse::<u32>().is_ok()
        && !index.starts_with('+')
}

/// `x1`, `x_1` and `x[1]` all give `x` and 1.
pub fn stem_and_number(name: &str) -> (&str, Option<u64>) {
    let bare = name.strip_suffix(']').unwrap_or(name);
    let stem = bare.trim_end_matches(|character: char| character.is_ascii_digit());
    match bare[stem.len()..].parse() {
        Ok(number) => (stem.strip_suffix(['_', '[']).unwrap_or(stem), Some(number)),
        Err(_) => (name, None),
    }
}

/// A word cut before each letter: `Ax_1y[2]C_in` gives `A`, `x_1`, `y[2]` and `C_in`. It gives nothing
/// unless each part is a letter with an optional number or subscript.
pub fn short_names(word: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut rest = word;
    while let Some(after) = rest.strip_prefix(char::is_alphabetic) {
        let (part, next) = rest.split_at(rest.len() - after.len() + subscript_length(after));
        parts.push(part);
        rest = next;
    }
    if rest.is_empty() { parts } else { Vec::new() }
}

/// The bytes of a leading `12`, `[1]`, `_1`, `_in` or `_A`. In `_AQ_B`, the Q begins the next name.
pub fn subscript_length(text: &str) -> usize {
    let length =
        |text: &str, belongs: fn(char) -> bool| text.len() - text.trim_start_matches(belongs).len();
    if text.starts_with('[') {
        return text.find(']').map_or(0, |end| end + 1);
    }
    let Some(lowered) = text.strip_prefix('_') else {
        return length(text, |it| it.is_ascii_digit());
    };
    let length = match lowered.chars().next() {
        Some('0'..='9') => length(lowered, |it| it.is_ascii_digit()),
        Some('a'..='z') => length(lowered, |it| it.is_ascii_lowercase() || it.is_ascii_digit()),
        Some('A'..='Z') => {
            let capitals = length(lowered, |it| it.is_ascii_uppercase() || it.is_ascii_digit());
            capitals - usize::from(capitals > 1 && lowered[capitals..].starts_with('_'))
        }
        Some(_) | None => return 0,
    };
    1 + length
}
