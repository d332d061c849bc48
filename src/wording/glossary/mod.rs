//! The words that a newcomer will not know. The help and `docs/glossary.md` both come from here.

mod terms;

pub use terms::TERMS;

#[derive(Debug)]
pub struct Term {
    pub name: &'static str,
    pub meaning: &'static str,
    pub example: &'static str,
    /// How to tell that a text uses it.
    signs: &'static [Sign],
}

#[derive(Debug)]
enum Sign {
    /// A word that starts so, in any letter case.
    Stem(&'static str),
    /// Just this word.
    Word(&'static str),
    /// This text anywhere.
    Text(&'static str),
    /// This letter before a number, as in `m13`.
    Numbered(char),
    /// The mark in `A'` and `b2'b1`, but not that in `cell's`.
    Prime,
}

/// A text with its words, which are found once and searched for every term.
pub struct Passage<'a> {
    text: &'a str,
    words: Vec<&'a str>,
}

impl<'a> Passage<'a> {
    pub fn new(text: &'a str) -> Self {
        let is_in_word = |character: char| character.is_alphanumeric() || character == '-';
        let words = text.split(|character| !is_in_word(character));
        Self { text, words: words.filter(|word| !word.is_empty()).collect() }
    }
}

impl Term {
    pub fn is_used_in(&self, passage: &Passage) -> bool {
        let text = passage.text;
        let words = || passage.words.iter().copied();
        self.signs.iter().any(|sign| match *sign {
            Sign::Stem(stem) => words()
                .filter_map(|word| word.get(..stem.len()))
                .any(|start| start.eq_ignore_ascii_case(stem)),
            Sign::Word(whole) => words().any(|word| word == whole),
            Sign::Text(part) => text.contains(part),
            Sign::Numbered(letter) => words()
                .filter_map(|word| word.strip_prefix(letter))
                .any(|rest| rest.parse::<u64>().is_ok()),
            Sign::Prime => text.match_indices('\'').any(|(at, _)| {
                text[..at].ends_with(char::is_alphanumeric) && !text[at + 1..].starts_with('s')
            }),
        })
    }
}

/// Every term: those that the first text uses, then those of the second, and so on to the unused.
pub fn in_order_of_use(texts: &[String]) -> Vec<&'static Term> {
    let mut terms: Vec<_> = TERMS.iter().collect();
    let texts: Vec<_> = texts.iter().map(|text| Passage::new(text)).collect();
    terms.sort_by_cached_key(|term| texts.iter().take_while(|text| !term.is_used_in(text)).count());
    terms
}
