//! Finding the variables of an expression that declares none, and their order.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{
    check_count,
    lexer::{Kind, Token},
    runs::{Cut, Runs},
    signs::{short_names, stem_and_number},
};
use crate::{
    logic::spec::{fault::Fault, source::Source, unicode::is_styled},
    text::{list, quoted},
};

const DECLARE: &str = "may be several variables or one; name them first, as in F(A, Cin) = A Cin";

/// The names, and the tokens with each as a place among them. `outputs` are those of the other
/// equations, which are names whatever their letters.
pub fn variables(
    tokens: &[Token],
    outputs: &[&str],
    is_hdl: bool,
    source: &Source,
    notes: &mut Vec<String>,
) -> Result<(Vec<String>, Vec<Token>), Fault> {
    let runs = Runs::of(tokens, is_hdl, source);
    // Each variable's plain name and its spelling, in the order found.
    let mut found: Vec<(&str, &str)> = Vec::new();
    let mut resolved = Vec::new();
    // The runs that were guessed at, and whether each is one name.
    let mut guesses = BTreeMap::new();
    let mut follows_long_name = false;
    for token in tokens {
        let parts = if let Kind::Quoted(name) = &token.kind {
            vec![name.as_str()]
        } else if let Some(word) = token.kind.word() {
            let cut = if outputs.contains(&word) {
                Some(Cut { names: vec![word], is_guess: false })
            } else {
                runs.cut(word, source.quote(&token.span))
            };
            let cut = cut.ok_or_else(|| Fault::unclear(token.span.clone(), DECLARE))?;
            let is_long_name = cut.names.len() == 1 && short_names(word).len() != 1;
            if is_long_name && follows_long_name {
                let advice = "follows another long name; put an operator such as & between them";
                return Err(Fault::unclear(token.span.clone(), advice));
            }
            follows_long_name = is_long_name;
            if cut.is_guess {
                guesses.insert(word, is_long_name);
            }
            cut.names
        } else {
            follows_long_name = false;
            resolved.push(token.clone());
            continue;
        };
        let mut start = token.span.start;
        for part in parts {
            let span = start..token.span.end.min(start + part.len());
            start = span.end;
            let place = found.iter().position(|&(name, _)| is_same(name, part, is_hdl));
            let place = place.unwrap_or(found.len());
            if place == found.len() {
                found.push((part, spelling(part, source.quote(&span))));
                check_count(found.len().saturating_sub(outputs.len()), span)?;
            }
            resolved.push(Token { kind: Kind::Variable(place), span: token.span.clone() });
        }
    }
    notes.extend([true, false].into_iter().filter_map(|is_name| guess_note(&guesses, is_name)));
    let names: Vec<_> = found.iter().map(|&(name, _)| name).collect();
    notes.extend(name_note(&names));

    let order = order(&names);
    for token in &mut resolved {
        if let Kind::Variable(place) = &mut token.kind {
            *place = order.iter().take_while(|&index| index != place).count();
        }
    }
    Ok((order.iter().map(|&index| found[index].1.to_owned()).collect(), resolved))
}

/// `x1` is `x_1`, but in an HDL it and `x[1]` are two signals.
pub fn is_same(one: &str, other: &str, is_hdl: bool) -> bool {
    one == other || (!is_hdl && stem_and_number(one) == stem_and_number(other))
}

/// About the runs that were taken for one name, or about those taken for products.
fn guess_note(guesses: &BTreeMap<&str, bool>, is_name: bool) -> Option<String> {
    let words: Vec<_> = guesses.keys().filter(|&word| guesses[word] == is_name).collect();
    let first = words.first()?;
    let product = short_names(first).join("*");
    let all = list(words.iter().map(|word| quoted(word)));
    Some(match (is_name, words.len()) {
        (true, 1) => format!("{all} is read as one variable; for a product, write {product}"),
        (true, _) => format!("{all} are each read as one variable; for a product, write {product}"),
        (false, 1) => format!("{all} is read as {product}; for one variable, write \"{first}\""),
        (false, _) => format!("{all} are read as products; for one variable, write \"{first}\""),
    })
}

/// `B₂` stays as it is written, but markup and mathematical fonts are no part of a name.
fn spelling<'a>(plain: &'a str, written: &'a str) -> &'a str {
    let is_bare = written.chars().all(|letter| letter.is_alphanumeric() && !is_styled(letter));
    if is_bare && Source::new(written).text() == plain { written } else { plain }
}

/// Alphabetical, but a numbered family that includes 0 goes from its highest down.
pub fn order(names: &[&str]) -> Vec<usize> {
    let mut order: Vec<_> = (0..names.len()).collect();
    order.sort_by_cached_key(|&index| {
        let (stem, number) = stem_and_number(names[index]);
        let has_zero = names.iter().any(|name| stem_and_number(name) == (stem, Some(0)));
        let falling = number.filter(|_| has_zero).map(Reverse);
        (stem.to_lowercase(), stem, falling, number)
    });
    order
}

fn name_note(names: &[&str]) -> Option<String> {
    let mut by_lower_case = BTreeMap::new();
    for name in names {
        if let Some(other) = by_lower_case.insert(name.to_lowercase(), name) {
            return Some(format!("{} and {} are two variables", quoted(other), quoted(name)));
        }
    }
    let cell = names.iter().find(|name| matches!(stem_and_number(name), ("m" | "M", Some(_))))?;
    Some(format!("{} is read as a variable, not as a cell", quoted(cell)))
}
