//! From the text of an expression to its tokens, and the don't-cares after them.

use winnow::{
    Parser,
    combinator::{alt, delimited, opt, peek, preceded, repeat, terminated},
    stream::Stream,
    token::{take_till, take_while},
};

use super::{
    head::Head,
    signs::{self, FOREIGN_SIGNS, OVERLINES, SIGNS},
};
use crate::logic::{
    Operator, Table,
    spec::{
        SpecError, cells,
        fault::Fault,
        lists, names,
        parse::{LINKING_WORDS, List},
        source::{Source, Span},
        tokens::{
            COMMAS, Input, Parsed, any_of, comes_next, digits, is_at_end, last_end, next_start,
            opening, skip, space,
        },
        unicode::is_subscript_digit,
    },
};

/// Twelve of the longest names side by side fit in this.
const LONGEST_WORD: usize = 12 * Table::LONGEST_NAME;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    /// One name, or several side by side.
    Word(String),
    Quoted(String),
    /// What words and quoted names become: a place among the inputs.
    Variable(usize),
    Constant(bool),
    /// A NOT before its operand.
    Not,
    /// A NOT after its operand.
    Prime,
    Sign(Operator),
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    /// A gate's name before its operands, as in `And(p, q)`.
    Call(Operator),
    /// What parts a call's operands.
    Comma,
    /// Something that no expression holds, with what to say of it. Nothing after it is read.
    Stray(Option<&'static str>),
}

impl Kind {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    pub fn is_name(&self) -> bool {
        matches!(self, Self::Word(_) | Self::Quoted(_) | Self::Variable(_))
    }

    pub fn starts_operand(&self) -> bool {
        self.is_name()
            || matches!(self, Self::Constant(_) | Self::Not | Self::Open(_) | Self::Call(_))
    }

    pub fn ends_operand(&self) -> bool {
        self.is_name() || matches!(self, Self::Constant(_) | Self::Prime | Self::Close(_))
    }
}

#[derive(Debug, Clone)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

pub struct Body {
    pub tokens: Vec<Token>,
    /// Where the tokens stop.
    pub end: usize,
    pub dont_cares: Vec<List>,
}

pub fn body(input: &mut Input, source: &Source, head: &Head) -> Parsed<Body> {
    let allows_indices = head.allows_indices(input);
    let mut tokens: Vec<Token> = Vec::new();
    let mut has_calls = false;
    // Where `x(0)` is a bit, it is no list of don't-cares.
    let mut has_indices = head.is_hdl;
    loop {
        let may_end = tokens.last().is_some_and(|last| last.kind.ends_operand());
        let is_at_list = || !has_indices && is_at_dont_cares(input);
        if is_at_end(input) || (may_end && (is_at_stop(input) || is_at_list())) {
            break;
        }
        if late_subscript(input, &mut tokens, source)? || (may_end && skip_present(input, head)) {
            continue;
        }
        let start = next_start(input);
        if tokens.len() == Table::LONGEST_EXPRESSION {
            return Fault::new(start..start, SpecError::ExpressionTooLong).cut();
        }
        let kind = if let Some(operator) = opt(call.verify(|_| !may_end)).parse_next(input)? {
            has_calls = true;
            Kind::Call(operator)
        } else if let Some(name) =
            opt(bit_of_bus.verify(|_: &str| allows_indices)).parse_next(input)?
        {
            has_indices = true;
            Kind::Word(name)
        } else if has_calls && skip(input, &[","]) {
            Kind::Comma
        } else {
            kind(input, head, may_end)?
        };
        let is_stray = matches!(kind, Kind::Stray(_));
        tokens.push(Token { kind, span: start..last_end(input).max(start) });
        if is_stray {
            return Ok(Body { tokens, end: start, dont_cares: Vec::new() });
        }
    }
    let end = next_start(input);
    let mut dont_cares = Vec::new();
    while is_at_dont_cares(input) {
        link(input)?;
        dont_cares.push(List { lead: lists::dont_care_lead(input)?, cells: cells::cells(input)? });
    }
    if !is_at_stop(input) {
        return Fault::expected("the end, after the don't-cares,", next_start(input)).cut();
    }
    Ok(Body { tokens, end, dont_cares })
}

/// The `And` of `And(p, q)`.
fn call(input: &mut Input) -> Parsed<Operator> {
    let operator = word.verify_map(|word| {
        let Kind::Sign(operator) = signs::keyword(word)? else { return None };
        Some(operator)
    });
    terminated(operator, peek(opening)).parse_next(input)
}

/// VHDL's `x(0)`, which is called `x[0]`.
fn bit_of_bus(input: &mut Input) -> Parsed<String> {
    let is_name = |word: &str| word.starts_with(char::is_alphabetic) && !signs::is_keyword(word);
    let (bus, index) =
        (word.verify(is_name), delimited('(', digits, any_of(&[")"]))).parse_next(input)?;
    Ok(format!("{bus}[{index}]"))
}

/// Skips the `(t)` or `^n` that marks a present state.
fn skip_present(input: &mut Input, head: &Head) -> bool {
    let Some(time) = head.clock() else { return false };
    let marks = [format!("({time})"), format!("^{{{time}}}"), format!("^{time}")];
    let mark = marks.iter().find(|&mark| input.starts_with(mark));
    mark.map(|mark| input.next_slice(mark.len())).is_some()
}

/// Whether nothing is left but a full stop, or a semicolon and a comment.
fn is_at_stop(input: &Input) -> bool {
    let mut rest = *input;
    if skip(&mut rest, &[";"]) {
        let _: Parsed<_> = opt((any_of(&["//", "--"]), take_till(0.., '\n'))).parse_next(&mut rest);
    } else {
        skip(&mut rest, &["."]);
    }
    is_at_end(&rest)
}

/// What joins a list of don't-cares to what is before it.
fn link(input: &mut Input) -> Parsed<()> {
    skip(input, &["+", "·", "⋅", "*"]);
    skip(input, COMMAS);
    while skip(input, LINKING_WORDS) {}
    Ok(())
}

fn is_at_dont_cares(input: &Input) -> bool {
    // With nothing before it, the `d` of `a'd(1)` is a variable.
    let is_linked = input.starts_with(|next: char| next.is_whitespace() || "+·⋅*,;".contains(next));
    let in_words = (lists::phrase, opt(any_of(&[":", "="])), digits).void();
    is_linked
        && comes_next(input, (link, alt(((lists::dont_care_lead, cell_list).void(), in_words))))
}

/// A bracket that holds cells, as `(1, 2)`, `(1)` and `()` do and `(1 + A)` does not.
fn cell_list(input: &mut Input) -> Parsed<()> {
    let closing = opening(input)?;
    let after_bit = alt((any_of(closing), any_of(&[",", "-", ".."]), digits));
    let number = digits.verify(|number: &str| !["0", "1"].contains(&number));
    alt((any_of(closing), number, preceded(digits, after_bit)))
        .verify(|_: &str| closing != ["]"])
        .void()
        .parse_next(input)
}

fn kind(input: &mut Input, head: &Head, follows_operand: bool) -> Parsed<Kind> {
    let start = next_start(input);
    if input.trim_start().starts_with(char::is_alphabetic) && comes_next(input, word) {
        let word = word(input)?;
        let span = start..last_end(input);
        if let Some(keyword) = signs::keyword(word) {
            return Ok(keyword);
        }
        if comes_next(input, cell_list) {
            let advice = "is followed by a number in brackets; for one bit of it, write x1 or x[1]";
            return Fault::unclear(span, advice).cut();
        }
        if word.ends_with('_') && input.starts_with('{') {
            let advice =
                "begins a subscript that is not only letters and digits; write a simpler one";
            return Fault::unclear(span.end - 1..span.end + 1, advice).cut();
        }
        if word.chars().count() > LONGEST_WORD {
            return Fault::unclear(span, "is too long for a term; leave out its repeats").cut();
        }
        return Ok(Kind::Word(word.to_owned()));
    }
    if let Some((_, advice)) = FOREIGN_SIGNS.iter().find(|(spellings, _)| skip(input, spellings)) {
        return Ok(Kind::Stray(Some(advice)));
    }
    if follows_operand && head.declaration.is_some() && skip(input, &["="]) {
        let advice =
            "begins a second form; give one function in one form, or put ; between equations";
        return Ok(Kind::Stray(Some(advice)));
    }
    if opt((any_of(&["\\"]), take_while(1.., char::is_alphabetic))).parse_next(input)?.is_some() {
        return Ok(Kind::Stray(Some("is LaTeX that is not read here; write that part plainly")));
    }
    if head.is_hdl {
        if skip(input, &["+"]) {
            let advice = "adds numbers in Verilog and VHDL; write | for OR, or ^ for XOR";
            return Fault::unclear(start..last_end(input), advice).cut();
        }
        if skip(input, &["^~"]) {
            return Ok(Kind::Sign(Operator::Xnor));
        }
        if let Some(bit) = opt(any_of(&["'0'", "'1'"])).parse_next(input)? {
            return Ok(Kind::Constant(bit == "'1'"));
        }
    }
    if let Some((_, kind)) = SIGNS.iter().find(|(spellings, _)| skip(input, spellings)) {
        return Ok(kind.clone());
    }
    if let Some(bit) = opt(any_of(&["1'b0", "1'b1"])).parse_next(input)? {
        return Ok(Kind::Constant(bit.ends_with('1')));
    }
    let bit = digits.verify(|number: &str| ["0", "1"].contains(&number));
    if let Some(bit) = opt(bit).parse_next(input)? {
        return Ok(Kind::Constant(bit == "1"));
    }
    let quoted = opt(names::name.verify(|name| name.is_quoted)).parse_next(input)?;
    Ok(quoted.map_or(Kind::Stray(None), |name| Kind::Quoted(name.text)))
}

/// `AB`, `sel_2` or `x[1]x[0]`.
pub fn word<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let index = ('[', take_while(1.., '0'..='9'), ']');
    let piece = (take_while(1.., signs::is_in_word), opt(index));
    preceded(space, repeat(1.., piece).map(|()| ()).take()).parse_next(input)
}

/// Gives a letter the subscript that comes after its bar or prime: `\bar{x}_1`, `Q'_A` or `x̄1`.
fn late_subscript(input: &mut Input, tokens: &mut [Token], source: &Source) -> Parsed<bool> {
    let at = last_end(input);
    let is_barred = OVERLINES.iter().any(|bar| source.text()[..at].ends_with(bar));
    let is_lowered = input.starts_with('_')
        || source.written()[source.origin(&(at..at)).start..].starts_with(is_subscript_digit);
    if !is_barred && !is_lowered {
        return Ok(false);
    }
    let word = match tokens {
        [.., Token { kind: Kind::Word(word), .. }, Token { kind: Kind::Prime, .. }] => word,
        [
            ..,
            Token { kind: Kind::Open('}'), .. },
            Token { kind: Kind::Word(word), .. },
            Token { kind: Kind::Close('}'), .. },
        ] => word,
        _ => return Ok(false),
    };
    if input.strip_prefix('_').is_some_and(|it| it.starts_with(|c: char| c.is_ascii_alphabetic())) {
        word.push_str(input.next_slice(signs::subscript_length(input)));
        return Ok(true);
    }
    // A bar that runs on over the number is still one bar.
    let digit = (
        take_while(1.., '0'..='9'),
        take_while(0..=usize::from(is_barred), ['\u{305}', '\u{304}']),
    );
    let number = (opt('_'), repeat(1.., digit).map(|()| ())).take();
    let Some(number) = opt(number).parse_next(input)? else { return Ok(false) };
    word.extend(number.chars().filter(char::is_ascii));
    Ok(true)
}
