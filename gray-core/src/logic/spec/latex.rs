//! The plain text that LaTeX's markup stands for.

/// Commands that stand for text. `\sum` and `\prod` are words of the grammar itself.
const SYMBOLS: &[(&[&str], &str)] = &[
    (&["Sigma", "varSigma", "sigma"], "∑"),
    (&["Pi", "varPi", "pi"], "∏"),
    (&["phi", "varphi", "Phi", "emptyset", "varnothing"], "φ"),
    (&["cdot", "bullet", "times"], "·"),
    (&["dots", "ldots", "cdots", "dotsc"], "..."),
    (&["{", "lbrace"], "{"),
    (&["}", "rbrace"], "}"),
    (&["_"], "_"),
    (&["(", ")", "[", "]", ",", ";", ":", "!", " ", "space"], " "),
    (&["\\", "quad", "qquad", "newline"], "\n"),
    (&["left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr"], " "),
    (&["limits", "nolimits", "displaystyle", "textstyle", "rm", "bf", "it"], " "),
];

/// Commands that stand for the operators of an expression.
const OPERATORS: &[(&[&str], &str)] = &[
    (&["overline", "bar", "widebar", "neg", "lnot", "sim"], "¬"),
    (&["prime"], "'"),
    (&["land", "wedge"], "∧"),
    (&["&"], "&"),
    (&["ast"], "*"),
    (&["lor", "vee"], "∨"),
    (&["oplus", "veebar"], "⊕"),
    (&["odot"], "⊙"),
    (&["uparrow", "barwedge"], "↑"),
    (&["downarrow"], "↓"),
    (&["to", "rightarrow", "Rightarrow", "implies"], "→"),
    (&["leftrightarrow", "Leftrightarrow", "iff"], "↔"),
    (&["allowbreak", "bigg", "Bigg", "biggl", "biggr"], " "),
];

/// Commands that only choose a font for what follows in braces.
const FONTS: &[&str] = &[
    "text",
    "textrm",
    "textit",
    "textbf",
    "texttt",
    "mathrm",
    "mathit",
    "mathbf",
    "mathsf",
    "mathtt",
    "mathcal",
    "mathop",
    "mbox",
    "boldsymbol",
    "operatorname",
    "boxed",
];

/// The commands for α to ω, in Unicode's order.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/// How a group that is not a list of cells may begin, as in `\sum{m(1,2)}`.
const GROUP_STARTS: &[&str] = &["(", "m(", "M(", "d(", "\\"];

/// A piece of markup.
pub struct Markup {
    /// Its length in bytes.
    pub length: usize,
    /// What it stands for.
    pub plain: &'static str,
    /// Whether it ends with a `{`, whose `}` is markup too.
    pub opens_group: bool,
}

impl Markup {
    fn symbol(length: usize, plain: &'static str) -> Self {
        Self { length, plain, opens_group: false }
    }

    fn group(length: usize, plain: &'static str) -> Self {
        Self { length, plain, opens_group: true }
    }
}

/// The markup that `text` starts with, if any.
pub fn markup(text: &str) -> Option<Markup> {
    let (first, rest) = text.split_at_checked(1)?;
    match first {
        "\\" => command(rest),
        "_" if rest.starts_with("{}^{}") => Some(Markup::symbol(6, " ")),
        "^" if rest.starts_with("{}") => Some(Markup::symbol(3, " ")),
        "&" => aligned_sign(text),
        "_" if is_group_of(rest, char::is_ascii_alphanumeric) => Some(Markup::group(2, "_")),
        "_" if rest.strip_prefix("{\\").and_then(command).is_some_and(|it| it.opens_group) => {
            Some(Markup::group(2, "_"))
        }
        "{" if is_group_of(text, char::is_ascii_alphabetic) => Some(Markup::group(1, "")),
        "{" if GROUP_STARTS.iter().any(|start| rest.starts_with(start)) => {
            Some(Markup::group(1, ""))
        }
        _ => None,
    }
}

/// The same in an expression, where bare braces are brackets.
pub fn expression_markup(text: &str) -> Option<Markup> {
    const RAISED_PRIMES: &[(&str, &str)] =
        &[("^{\\prime", "'"), ("^{'", "'"), ("^{\\,\\prime", "'")];
    if let Some((start, plain)) = RAISED_PRIMES.iter().find(|(start, _)| text.starts_with(start)) {
        return Some(Markup::group(start.len(), plain));
    }
    if text.starts_with("^\\prime") || text.starts_with("^'") {
        return Some(Markup::symbol(1, ""));
    }
    // An empty group only keeps two bars apart.
    if text.starts_with("{}") {
        return Some(Markup::symbol(2, " "));
    }
    // The backslash of a sign drawn in ASCII begins no command.
    if let Some((_, plain)) =
        [("/\\", "∧"), ("\\/", "∨")].iter().find(|(sign, _)| text.starts_with(sign))
    {
        return Some(Markup::symbol(2, plain));
    }
    if text.starts_with('{') {
        return None;
    }
    if let Some(rest) = text.strip_prefix('\\') {
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name = rest.get(..letters.max(1))?;
        if let Some((_, plain)) = OPERATORS.iter().find(|(names, _)| names.contains(&name)) {
            return Some(Markup::symbol(1 + name.len(), plain));
        }
    }
    markup(text)
}

/// The `&=` or `&=&` that lines up equations.
fn aligned_sign(text: &str) -> Option<Markup> {
    let after = text.strip_prefix('&')?.trim_start().strip_prefix('=')?;
    let after = after.trim_start().strip_prefix('&').unwrap_or(after);
    Some(Markup::symbol(text.len() - after.len(), "="))
}

/// Whether the `$` signs of a text enclose formulas, as in `$A$ + $B$`. In `p $ q $ r` they are XORs.
pub fn dollars_enclose(text: &str) -> bool {
    let unquoted: Vec<_> = text.split('"').step_by(2).collect();
    let text = unquoted.join("q");
    let pieces: Vec<_> = text.split('$').collect();
    let is_operator = |sides: &[&str]| {
        sides[0].trim_end().ends_with(|last: char| last.is_alphanumeric() || ")]'!".contains(last))
            && sides[1]
                .trim_start()
                .starts_with(|first: char| first.is_alphanumeric() || "(!~/".contains(first))
    };
    let stands_apart = |sides: &[&str]| sides[0].ends_with(' ') && sides[1].starts_with(' ');
    let are_operators = pieces.windows(2).all(is_operator)
        || pieces.windows(2).any(|sides| is_operator(sides) && stands_apart(sides));
    let are_paired = pieces.len() % 2 == 1;
    are_paired && (text.contains('\\') || !are_operators)
}

/// A name in the typewriter font, which is one variable whatever its letters.
pub struct TypedName {
    /// The length of its markup in bytes.
    pub length: usize,
    /// The name in double quotes, as the grammar reads it.
    pub quoted: String,
}

/// The name that `text` starts with, if any: `\mbox{\texttt{in{\char95}a}}` is `"in\u{5f}a"`.
pub fn typed_name(text: &str) -> Option<TypedName> {
    let mut rest = text.strip_prefix("\\mbox{\\texttt{")?;
    let mut name = String::new();
    while !rest.starts_with("}}") {
        if let Some((character, after)) = coded_character(rest).or_else(|| greek_letter(rest)) {
            name.extend(character.escape_unicode());
            rest = after;
        } else {
            let character = rest.chars().next().filter(|&c| !"{}\"".contains(c))?;
            name.push(character);
            rest = &rest[character.len_utf8()..];
        }
    }
    let length = text.len() - rest.len() + "}}".len();
    Some(TypedName { length, quoted: format!("\"{name}\"") })
}

/// The character of a leading `{\char95}` or `[U+0416]`, and the text after it.
fn coded_character(text: &str) -> Option<(char, &str)> {
    [("{\\char", 10, '}'), ("[U+", 16, ']')].into_iter().find_map(|(opening, radix, closing)| {
        let code = text.strip_prefix(opening)?;
        let (digits, rest) = code.split_at(code.find(|c: char| !c.is_digit(radix))?);
        let character = char::from_u32(u32::from_str_radix(digits, radix).ok()?)?;
        Some((character, rest.strip_prefix(closing)?))
    })
}

/// The letter of a leading `$\alpha$`, and the text after it.
fn greek_letter(text: &str) -> Option<(char, &str)> {
    let (name, rest) = text.strip_prefix("$\\")?.split_once('$')?;
    let (letter, _) = ('α'..='ω').zip(GREEK.split(' ')).find(|&(_, own)| own == name)?;
    Some((letter, rest))
}

/// `text` is what follows the backslash.
fn command(text: &str) -> Option<Markup> {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, rest) = text.split_at_checked(letters.max(1))?;
    let length = 1 + name.len();
    if FONTS.contains(&name) {
        // Converters from PDF write `\mathrm{~d}` for a letter with a space before it.
        let opening = ["{~", "{", " {"].into_iter().find(|opening| rest.starts_with(opening))?;
        return Some(Markup::group(length + opening.len(), ""));
    }
    if ["begin", "end"].contains(&name) && rest.starts_with('{') {
        let environment = rest[1..].bytes().take_while(|&b| b.is_ascii_alphabetic() || b == b'*');
        let close = 1 + environment.count();
        return rest[close..].starts_with('}').then(|| Markup::symbol(length + close + 1, " "));
    }
    // The `&` that indents a formula's next line is no AND.
    if name == "\\"
        && let Some(after) = rest.trim_start().strip_prefix('&')
    {
        return Some(Markup::symbol(1 + text.len() - after.len(), "\n"));
    }
    let (_, plain) = SYMBOLS.iter().find(|(names, _)| names.contains(&name))?;
    Some(Markup::symbol(length, plain))
}

/// Whether `text` starts with braces around one or more characters of a kind.
fn is_group_of(text: &str, belongs: fn(&char) -> bool) -> bool {
    text.strip_prefix('{').is_some_and(|inside| {
        let after = inside.trim_start_matches(|character| belongs(&character));
        after.len() < inside.len() && after.starts_with('}')
    })
}
