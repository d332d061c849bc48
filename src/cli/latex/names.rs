//! A user's names and sentences, which may hold anything, as text that TeX only prints.

use gray_core::text::printable;

/// A name as mathematics. Whatever could be a command, or lacks a glyph, is spelt out.
pub fn name_math(name: &str) -> String {
    symbol(name).unwrap_or_else(|| {
        let spelt: String = printable(name).chars().map(escape).collect();
        format!("\\mbox{{\\texttt{{{spelt}}}}}")
    })
}

/// A name of one letter, with any number after it as its subscript.
pub fn symbol(name: &str) -> Option<String> {
    let digit = |character: char| match character {
        '₀'..='₉' => char::from_digit(u32::from(character) - u32::from('₀'), 10),
        _ => character.is_ascii_digit().then_some(character),
    };
    let mut characters = name.chars();
    let letter = characters.next().filter(char::is_ascii_alphabetic)?;
    let number: String = characters.map(digit).collect::<Option<_>>()?;
    Some(if number.is_empty() { letter.into() } else { format!("{letter}_{{{number}}}") })
}

/// A sentence, in the page's own font as far as that has its signs.
pub fn plain(text: &str) -> String {
    let spell = |character: char| match character {
        'Σ' => "$\\Sigma$".to_owned(),
        'Π' => "$\\Pi$".to_owned(),
        _ if character.is_alphanumeric() => escape(character),
        ' ' | '.' | ',' | ':' | ';' | '?' | '!' | '(' | ')' | '[' | ']' | '+' | '=' | '/' | '*'
        | '@' => character.to_string(),
        // The braces keep two of these from joining into a dash or a quotation mark.
        '-' | '\'' => format!("{character}{{}}"),
        '#' | '$' | '%' | '&' => format!("\\{character}"),
        '‘' | '’' | '“' | '”' | '–' | '—' | '…' => character.to_string(),
        '⊕' => "$\\oplus$".to_owned(),
        '×' => "$\\times$".to_owned(),
        '·' => "$\\cdot$".to_owned(),
        '→' => "$\\to$".to_owned(),
        '≤' => "$\\le$".to_owned(),
        '≥' => "$\\ge$".to_owned(),
        '°' => "$^\\circ$".to_owned(),
        '▲' => "$\\blacktriangle$".to_owned(),
        _ => format!("\\texttt{{{}}}", escape(character)),
    };
    printable(text).chars().map(spell).collect()
}

/// A character in the typewriter font.
pub fn escape(character: char) -> String {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
    const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";
    if character.is_ascii_alphanumeric() || character == ' ' || ACCENTED.contains(character) {
        return character.to_string();
    }
    match character {
        // The typewriter font has every ASCII sign at its own code.
        '!'..='~' => format!("{{\\char{}}}", u32::from(character)),
        // TeX has no command for omicron.
        'α'..='ω' if character != 'ο' => {
            let name = GREEK.split(' ').nth(character as usize - 'α' as usize).unwrap_or_default();
            format!("$\\{name}$")
        }
        _ => format!("[U+{:04X}]", u32::from(character)),
    }
}
