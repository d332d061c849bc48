//! What stands before an expression, and what that says of its spelling.

use winnow::{
    Parser,
    combinator::{alt, delimited, opt, preceded},
};

use super::{lexer::word, signs};
use crate::logic::spec::{
    names::{self, Declaration, Mark, Name},
    parse::label,
    tokens::{Input, Parsed, any_of, digits, last_end, next_start, run_of},
};

#[derive(Default)]
pub struct Head {
    pub declaration: Option<Declaration>,
    /// Whether it is an assignment in Verilog or VHDL, where names never run together.
    pub is_hdl: bool,
    /// Whether it is one bit of a bus, as in `g(1) =`.
    is_indexed: bool,
}

impl Head {
    /// Whether `x(0)` is a bit of x, as in VHDL, in the expression that follows.
    pub fn allows_indices(&self, expression: &str) -> bool {
        let mut words = expression.split(|character: char| !character.is_alphanumeric());
        self.is_hdl || self.is_indexed || words.any(signs::is_keyword)
    }

    /// The `t` of `Q(t+1) =`, after which `Q(t)` is simply Q.
    pub fn clock(&self) -> Option<char> {
        match self.declaration.as_ref()?.mark? {
            Mark::Next(letter) => letter,
            Mark::Prime => None,
        }
    }
}

pub fn head(input: &mut Input) -> Parsed<Head> {
    let is_keyword = |word: &str| ["assign", "wire"].contains(&word);
    let keyword = run_of(names::is_name_character).verify(is_keyword);
    let declared = |is_hdl| {
        move |declaration| Head { declaration: Some(declaration), is_hdl, is_indexed: false }
    };
    let head = alt((
        preceded(keyword, names::declaration).map(declared(true)),
        assignment,
        names::declaration.map(declared(false)),
        preceded(label, names::declaration).map(declared(false)),
    ));
    Ok(opt(head).parse_next(input)?.unwrap_or_default())
}

/// `Y <=`, `g(1) <=` or `g(1) =`.
fn assignment(input: &mut Input) -> Parsed<Head> {
    let start = next_start(input);
    let mut text = word(input)?.to_owned();
    let index = opt(delimited(any_of(&["("]), digits, any_of(&[")"]))).parse_next(input)?;
    text.extend(index.map(|index| format!("[{index}]")));
    let name = Name { text, span: start..last_end(input), is_quoted: false, ends_range: false };
    let is_indexed = index.is_some();
    let sign = any_of(if is_indexed { &["<=", "="] } else { &["<="] }).parse_next(input)?;
    let declaration = Some(Declaration { name, inputs: Vec::new(), mark: None });
    Ok(Head { declaration, is_hdl: sign == "<=", is_indexed })
}
