//! Finding known variables in an expression's words: A and Cin in `ACin`.

use super::{
    lexer::{Kind, Token},
    signs::{short_names, stem_and_number},
};
use crate::logic::spec::{
    fault::Fault,
    source::{Source, Span},
};

/// Why a word is not made of the known variables.
pub enum Miss {
    /// This much of it is no variable.
    Unknown(Span),
    /// It is made of them in two ways.
    Ambiguous(Span),
}

impl Miss {
    /// `unknown` gives the fault for the span of an unknown name.
    pub fn fault(self, unknown: impl FnOnce(Span) -> Fault) -> Fault {
        match self {
            Self::Unknown(span) => unknown(span),
            Self::Ambiguous(span) => Fault::unclear(
                span,
                "can be cut into the variables in two ways; put * between them",
            ),
        }
    }
}

/// The variables that names are looked up among. Each method takes a name's token and gives
/// places among the inputs.
pub struct Lookup<'a> {
    inputs: &'a [String],
    /// The inputs in plain text, as words are: `x₁` is `x1`.
    plain: Vec<String>,
    /// The same in lower case. Two that would be the same are empty, and so match nothing.
    lower: Vec<String>,
}

impl<'a> Lookup<'a> {
    pub fn new(inputs: &'a [String]) -> Self {
        let plain: Vec<_> =
            inputs.iter().map(|input| Source::new(input).text().to_owned()).collect();
        let all: Vec<_> = plain.iter().map(|name| name.to_lowercase()).collect();
        let if_unique = |name: &String| {
            let is_unique = all.iter().filter(|&other| other == name).count() == 1;
            if is_unique { name.clone() } else { String::new() }
        };
        let lower = all.iter().map(if_unique).collect();
        Self { inputs, plain, lower }
    }

    pub fn exactly(&self, token: &Token, source: &Source) -> Result<Vec<usize>, Miss> {
        let Kind::Word(word) = &token.kind else { return whole(token, self.inputs, str::to_owned) };
        // Its span is shorter if its number came after a bar.
        let is_whole = token.span.len() == word.len();
        let written = source.quote(&token.span);
        match self.inputs.iter().position(|input| input == written).filter(|_| is_whole) {
            Some(place) => Ok(vec![place]),
            None => places(word, token, &self.plain),
        }
    }

    pub fn in_any_case(&self, token: &Token) -> Result<Vec<usize>, Miss> {
        let Kind::Word(word) = &token.kind else {
            return whole(token, &self.lower, str::to_lowercase);
        };
        places(&word.to_lowercase(), token, &self.lower)
    }

    /// Whether letter case is all that tells two of the variables apart.
    pub fn needs_case(&self) -> bool {
        self.lower.iter().any(String::is_empty)
    }
}

/// The tokens with each name replaced by the variables that `places` finds in it.
pub fn resolve(
    tokens: &[Token],
    mut places: impl FnMut(&Token) -> Result<Vec<usize>, Miss>,
) -> Result<Vec<Token>, Miss> {
    let mut resolved = Vec::new();
    for token in tokens {
        if token.kind.is_name() {
            let variable = |place| Token { kind: Kind::Variable(place), span: token.span.clone() };
            resolved.extend(places(token)?.into_iter().map(variable));
        } else {
            resolved.push(token.clone());
        }
    }
    Ok(resolved)
}

/// A quoted name is one variable, whatever its letters.
fn whole(token: &Token, names: &[String], fold: fn(&str) -> String) -> Result<Vec<usize>, Miss> {
    if let Kind::Quoted(quoted) = &token.kind
        && !quoted.is_empty()
        && let Some(place) = names.iter().position(|name| *name == fold(quoted))
    {
        return Ok(vec![place]);
    }
    Err(Miss::Unknown(token.span.clone()))
}

/// The variables that a word is made of.
fn places(word: &str, token: &Token, names: &[String]) -> Result<Vec<usize>, Miss> {
    let find = |part: &str| {
        let is_alike = |name: &String| stem_and_number(name) == stem_and_number(part);
        names.iter().position(|name| name == part).or_else(|| names.iter().position(is_alike))
    };
    if let Some(place) = find(word) {
        return Ok(vec![place]);
    }
    match cuts(word, names).as_slice() {
        [only] => return Ok(only.clone()),
        [] => {}
        _ => return Err(Miss::Ambiguous(token.span.clone())),
    }
    let parts = short_names(word);
    if !parts.iter().any(|part| find(part).is_some()) {
        return Err(Miss::Unknown(token.span.clone()));
    }
    let mut start = token.span.start;
    let place = |part: &str| {
        let span = start..token.span.end.min(start + part.len());
        start = span.end;
        find(part).ok_or(Miss::Unknown(span))
    };
    parts.into_iter().map(place).collect()
}

/// Up to two ways of writing a word as names side by side.
fn cuts(word: &str, names: &[String]) -> Vec<Vec<usize>> {
    // For each length, the ways of writing that much of the word.
    let mut ways: Vec<Vec<Vec<usize>>> = vec![Vec::new(); word.len() + 1];
    ways[0].push(Vec::new());
    for (start, _) in word.char_indices() {
        for way in std::mem::take(&mut ways[start]) {
            for (place, name) in names.iter().enumerate() {
                let end = start + name.len();
                if word[start..].starts_with(name) && end > start && ways[end].len() < 2 {
                    ways[end].push([&way[..], &[place]].concat());
                }
            }
        }
    }
    ways.pop().unwrap_or_default()
}
