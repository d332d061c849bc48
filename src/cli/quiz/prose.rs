//! The quiz's plain text in LaTeX, with its formulas set as mathematics.

use crate::cli::latex::{escape, name_math};

/// What stands under a question: an equation, a remark, or words that must line up.
pub fn data(line: &str) -> String {
    if line.starts_with("F(") {
        equation(line)
    } else if line.contains(" = ") || line.starts_with('*') {
        prose(line)
    } else {
        let spelt: String = line.chars().map(escape).collect();
        format!("\\texttt{{{}}}", spelt.replace(' ', "\\ "))
    }
}

/// Such as `F(A,B,C) = M(0,4-7) * d(1)`.
fn equation(text: &str) -> String {
    let mut math = text.to_owned();
    for (plain, set) in [
        ("= m(", "= \\sum m("),
        ("+ d(", "+ \\sum d("),
        ("= M(", "= \\prod M("),
        ("* d(", "\\cdot \\prod d("),
        ("-", ",\\ldots,"),
        (",", ",\\allowbreak "),
    ] {
        math = math.replace(plain, set);
    }
    format!("${math}$")
}

pub fn prose(text: &str) -> String {
    let spell_part = |part: &str| {
        let characters: Vec<_> = part.chars().collect();
        let is_in_word = |c: &char| c.is_ascii_alphanumeric() || *c == '\'';
        let runs = characters.chunk_by(|a, b| is_in_word(a) && is_in_word(b));
        runs.map(|run| word(&String::from_iter(run))).collect::<String>()
    };
    text.split("2^(k-1)").map(spell_part).collect::<Vec<_>>().join("$2^{k-1}$")
}

/// A word, or a single sign. The variables of a question's map are the first capitals.
fn word(text: &str) -> String {
    let is_product = text.chars().all(|c| matches!(c, 'A'..='F' | '\''));
    let is_numbered = text.strip_prefix(['b', 'g', 'm']).is_some_and(|n| n.parse::<u64>().is_ok());
    let is_plain = text.chars().all(|c| c.is_ascii_alphanumeric() || " .,:;?'()[]+=-*".contains(c));
    match text {
        "xor" => "$\\oplus$".to_owned(),
        "Vi" => "$V_i$".to_owned(),
        "V" | "k" | "n" => format!("${text}$"),
        _ if is_product => format!("${text}$"),
        _ if is_numbered => format!("${}$", name_math(text)),
        _ if is_plain => text.to_owned(),
        _ => format!("\\texttt{{{}}}", text.chars().map(escape).collect::<String>()),
    }
}
