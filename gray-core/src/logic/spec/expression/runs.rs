//! Where a name ends, in an expression that declares none: `ABC` is three variables, and `door` one.
//!
//! A variable is one letter, with its number or subscript. A run of letters is one name if
//!
//! - every AND is spelt `&` or `and`, as in a program, or
//! - its letters are not a textbook's, and it is written as a word or every AND is spelt out.
//!
//! A run that could well have been read the other way is a guess, and gets a note.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    lexer::{Kind, Token},
    signs::{short_names, stem_and_number},
};
use crate::logic::{Operator, spec::source::Source};

/// A textbook draws a term's variables from one of these.
const ALPHABETS: [&str; 2] = ["abcdefghwxyz", "pqrsuvwxyz"];

/// How an expression writes its ANDs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// Verilog or VHDL.
    Hdl,
    /// Always spelt out, as `&` or `and`.
    Program,
    /// Always spelt out, as a product in algebra.
    Dotted,
    /// Side by side, or not at all.
    Textbook,
}

/// The names in a run of letters.
pub struct Cut<'a> {
    pub names: Vec<&'a str>,
    pub is_guess: bool,
}

/// What the rest of an expression says about any run in it.
pub struct Runs<'a> {
    style: Style,
    /// The names that are somewhere a whole word.
    alone: BTreeSet<&'a str>,
    /// Those, and the names in every run of a textbook's letters.
    known: BTreeSet<&'a str>,
    /// How many different words hold each short name.
    uses: BTreeMap<&'a str, usize>,
}

impl<'a> Runs<'a> {
    pub fn of(tokens: &'a [Token], is_hdl: bool, source: &Source) -> Self {
        let style = if is_hdl { Style::Hdl } else { style(tokens, source) };
        let (alone, known, uses) = Default::default();
        let mut runs = Self { style, alone, known, uses };
        let words: BTreeSet<_> = tokens.iter().filter_map(|token| token.kind.word()).collect();
        for parts in words.into_iter().map(short_names) {
            if let [only] = parts[..] {
                runs.alone.insert(only);
            }
            let is_plain = !parts.iter().any(|part| has_letter_subscript(part));
            if parts.len() == 1 || (is_plain && are_usual(&letters(&parts))) {
                runs.known.extend(&parts);
            }
            for part in BTreeSet::from_iter(parts) {
                *runs.uses.entry(part).or_default() += 1;
            }
        }
        runs
    }

    /// `None` if there is no telling. `written` is the word with any markup.
    pub fn cut(&self, word: &'a str, written: &str) -> Option<Cut<'a>> {
        let parts = short_names(word);
        let name = |is_guess| Some(Cut { names: vec![word], is_guess });
        if parts.len() < 2 || self.style == Style::Hdl {
            return name(false);
        }
        let letters = letters(&parts);
        let new: Vec<_> = letters.iter().copied().filter(|it| !self.known.contains(it)).collect();
        let is_usual = are_usual(&new) || are_usual(&letters);
        let is_word = is_written_as_word(word);

        if parts.iter().any(|part| has_letter_subscript(part)) {
            // An underscore also joins words, as in `data_in` and `CS_n`, but LaTeX's braces do not.
            let is_known = |part: &&str| has_letter_subscript(part) && self.alone.contains(part);
            let is_product = new.is_empty() || written.contains("_{") || parts.iter().any(is_known);
            if is_word || !is_product || self.style == Style::Program {
                return name(!is_word && self.style == Style::Textbook);
            }
            return Some(Cut { names: parts, is_guess: false });
        }
        let unseen: Vec<_> =
            letters.iter().copied().filter(|it| !self.alone.contains(it)).collect();
        match self.style {
            Style::Program if !unseen.is_empty() => name(is_usual),
            Style::Dotted if !is_usual || !is_alphabetical(&unseen) => name(!is_word),
            Style::Textbook if !is_usual && is_word => name(true),
            Style::Textbook if !is_usual && may_hide_a_name(word, &letters) => None,
            Style::Hdl | Style::Program | Style::Dotted | Style::Textbook => {
                Some(Cut { is_guess: !self.is_plainly_a_product(&parts, &letters), names: parts })
            }
        }
    }

    fn is_plainly_a_product(&self, parts: &[&str], letters: &[&str]) -> bool {
        let is_in_order = are_usual(letters) && is_alphabetical(letters);
        let all_recur = letters.iter().all(|letter| self.uses[letter] > 1);
        let unseen = letters.iter().filter(|&letter| !self.alone.contains(letter)).count();
        // `sw1` may well be one name.
        let is_half_numbered = letters.len() < parts.len() && letters.first() == parts.first();
        let is_natural = self.style == Style::Textbook && !is_half_numbered;
        letters.is_empty() || (is_natural && (is_in_order || all_recur || unseen <= 1))
    }
}

fn style(tokens: &[Token], source: &Source) -> Style {
    let side_by_side =
        |pair: &[Token]| pair[0].kind.ends_operand() && pair[1].kind.starts_operand();
    let ands = tokens
        .iter()
        .filter(|token| matches!(token.kind, Kind::Sign(Operator::And) | Kind::Call(_)));
    let mut signs = ands.map(|token| &source.text()[token.span.clone()]).peekable();
    if signs.peek().is_none() || tokens.windows(2).any(side_by_side) {
        Style::Textbook
    } else if signs
        .any(|sign| sign.starts_with(|first: char| first == '&' || first.is_alphabetic()))
    {
        Style::Program
    } else {
        Style::Dotted
    }
}

/// The parts that are a letter and no more. One with a number or subscript is always a variable's.
fn letters<'a>(parts: &[&'a str]) -> Vec<&'a str> {
    parts.iter().copied().filter(|part| part.chars().count() == 1).collect()
}

fn has_letter_subscript(part: &str) -> bool {
    part.contains('_') && stem_and_number(part).0.chars().count() > 1
}

/// Whether they are a textbook's: from one of its alphabets, or a stretch such as `ijkl`.
fn are_usual(letters: &[&str]) -> bool {
    let run = letters.concat().to_lowercase();
    let is_from = |alphabet: &&str| run.chars().all(|it| alphabet.contains(it) || !it.is_ascii());
    let is_stretch = run.len() > 3 && run.as_bytes().windows(2).all(|pair| pair[0] + 1 == pair[1]);
    ALPHABETS.iter().any(is_from) || is_stretch
}

fn is_alphabetical(letters: &[&str]) -> bool {
    letters.is_sorted_by_key(|letter| letter.to_lowercase())
}

/// Three or more characters before any underscore, of which all but the first are small: `Cin`, `in1`.
fn is_written_as_word(word: &str) -> bool {
    let head = word.split('_').next().unwrap_or(word);
    let mut tail = head.chars().skip(1);
    head.chars().count() > 2
        && tail.next().is_some_and(char::is_lowercase)
        && !tail.any(char::is_uppercase)
}

/// `BCin` has small letters together among capitals, and `QCQD` has a letter twice.
fn may_hide_a_name(word: &str, letters: &[&str]) -> bool {
    let is_small = |letter: &&str| letter.starts_with(char::is_lowercase);
    let has_small_pair = letters.windows(2).any(|pair| pair.iter().all(is_small));
    let repeats = BTreeSet::from_iter(letters).len() < letters.len();
    letters.len() > 2 && (repeats || (has_small_pair && word.contains(char::is_uppercase)))
}
