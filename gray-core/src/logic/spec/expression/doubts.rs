//! What other notations write the same way and mean otherwise.

use super::{
    lexer::{Kind, Token},
    signs::{OVERLINES, short_names, stem_and_number},
};
use crate::logic::{
    Operator,
    spec::{fault::Fault, source::Source},
};

/// Whether it is only cells and signs, as `m1 * M3` is.
pub fn are_cells(tokens: &[Token]) -> bool {
    let is_cell = |name: &&str| matches!(stem_and_number(name), ("m" | "M" | "d", Some(_)));
    let is_listed = |token: &Token| {
        matches!(&token.kind, Kind::Word(word) if short_names(word).first().is_some_and(is_cell))
            || matches!(token.kind, Kind::Sign(Operator::And | Operator::Or))
    };
    let is_term = |token: &Token| matches!(&token.kind, Kind::Word(word) if !word.starts_with('d'));
    tokens.iter().all(is_listed) && tokens.iter().any(is_term)
}

/// Refuses the `v` of `p v q` and the `x` of `A x B`.
pub fn refuse_letters_as_signs(tokens: &[Token], source: &Source) -> Result<(), Fault> {
    let text = source.text();
    for three in tokens.windows(3) {
        let [before, letter, after] = three else { continue };
        let stands_between = before.kind.ends_operand()
            && after.kind.starts_operand()
            && before.span.end < letter.span.start
            && letter.span.end < after.span.start;
        let follows_capital = !text[before.span.clone()].contains(char::is_lowercase);
        let advice = match &text[letter.span.clone()] {
            "v" | "V" => "may mean OR; write + for that, or put * before a variable",
            "x" if follows_capital => "may mean AND; write * for that, or put * before a variable",
            _ => continue,
        };
        if stands_between {
            return Err(Fault::unclear(letter.span.clone(), advice));
        }
    }
    Ok(())
}

/// Refuses the signs of CUPL and ABEL where they have two meanings.
pub fn refuse_unclear_signs(tokens: &[Token], source: &Source) -> Result<(), Fault> {
    let text = |token: &Token| &source.text()[token.span.clone()];
    let is_or = |token: &&Token| token.kind == Kind::Sign(Operator::Or);
    if let Some(hash) = tokens.iter().find(|token| text(token) == "#")
        && tokens.iter().filter(is_or).any(|token| text(token) != "#")
    {
        let advice = "may be OR or begin a comment; write every OR alike, or leave the comment out";
        return Err(Fault::unclear(hash.span.clone(), advice));
    }
    // For each bracket that is open, its `$` and whether it has an OR.
    let mut levels = vec![(None, false)];
    for token in tokens {
        if let Kind::Open(_) = token.kind {
            levels.push((None, false));
        } else if let Kind::Close(_) = token.kind {
            levels.pop();
        } else if let Some((dollar, has_or)) = levels.last_mut() {
            *has_or |= is_or(&token);
            *dollar = dollar.or(Some(token).filter(|token| text(token).ends_with('$')));
            if let Some(dollar) = dollar.filter(|_| *has_or) {
                let advice =
                    "needs brackets beside an OR, since CUPL and ABEL order them differently";
                return Err(Fault::unclear(dollar.span.clone(), advice));
            }
        }
    }
    Ok(())
}

/// The tokens' names have become variables.
pub fn notes(tokens: &[Token], source: &Source) -> Vec<String> {
    let text = |token: &Token| &source.text()[token.span.clone()];
    let has = |signs: &[&str]| tokens.iter().any(|token| signs.contains(&text(token)));
    let has_run = |length, fits: &dyn Fn(&[Token]) -> bool| tokens.windows(length).any(fits);
    let is_bar = |token: &Token| OVERLINES.contains(&text(token));
    let is_latex = source.written().contains('\\');

    let bars_touch = has_run(3, &|run| {
        is_bar(&run[0]) && run[0].span.end == run[1].span.start && is_bar(&run[2])
    });
    let not_before_product = has_run(3, &|run| {
        text(&run[0]).eq_ignore_ascii_case("not") && run[1].kind.is_name() && run[2].kind.is_name()
    });
    let lines_touch = has_run(2, &|run| {
        let gap = source.text().get(run[0].span.end..run[1].span.start).unwrap_or("");
        run[0].kind.ends_operand() && run[1].kind.starts_operand() && gap.contains('\n')
    });
    let slash_follows = has_run(2, &|run| run[0].kind.ends_operand() && text(&run[1]) == "/");
    let starts_with_label = matches!(tokens, [open, letter, close, next, ..]
        if text(open) == "(" && text(close) == ")" && next.kind.starts_operand()
            && close.span.end < next.span.start && text(letter).starts_with(char::is_lowercase));
    let xnors_chain =
        has_run(3, &|run| run[0].kind == Kind::Sign(Operator::Xnor) && run[2].kind == run[0].kind);
    let is_constant = matches!(tokens, [Token { kind: Kind::Constant(_), .. }]);

    let doubts = [
        (
            bars_touch,
            "each overline is read as its own letter's; for one bar over both, write (AB)'",
        ),
        (not_before_product, "NOT takes only the variable after it; for more, write NOT (AB)"),
        (lines_touch && !is_latex, "lines with no sign between them are joined by AND"),
        (
            starts_with_label,
            "the first bracket is read as a variable; if it is a label, leave it out",
        ),
        (
            xnors_chain,
            "XNORs are taken two operands at a time; for one wide gate, write (A ^ B ^ C)'",
        ),
        (is_constant, "a lone 0 or 1 is read as a constant; for a cell, write m(0) or m(1)"),
        (has(&["^"]) && has(&["∨"]) && !has(&["∧"]), "^ is read as XOR; for AND, write ∧ or &"),
        (
            has(&["&&"]) && has(&["|", "^", "~^"]),
            "&& is read as binding before | and ^, unlike in C and Verilog; add brackets to be sure",
        ),
        (has(&["#"]), "# is read as OR, and not as the start of a comment"),
        (slash_follows, "/ is read as the NOT of what comes after it"),
        (is_latex && has(&["~"]), "~ is read as NOT, and not as LaTeX's space"),
    ];
    doubts.iter().filter(|(applies, _)| *applies).map(|(_, note)| (*note).to_owned()).collect()
}
