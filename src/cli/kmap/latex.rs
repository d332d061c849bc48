//! A map as a LaTeX picture, with its groups as loops. It needs no package.

use std::io::{self, Write};

use gray_core::{
    kmap::Cell,
    logic::{Cover, Form, Stretch, Term},
    text::printable,
};

use super::Map;
use crate::wording;

/// How far, in cells, a loop that wraps reaches past the edge of the map.
const OVERHANG: f64 = 0.15;

/// A term with its complements barred. The `names` are already mathematics.
pub fn term_math(term: &Term, names: &[String]) -> String {
    let literal = |(place, is_barred): (usize, bool)| {
        if is_barred { format!("\\overline{{{}}}", names[place]) } else { names[place].clone() }
    };
    let literals: Vec<_> = term.literals().map(literal).collect();
    if literals.is_empty() {
        term.form.grouped().to_string()
    } else if term.form == Form::ProductOfSums && literals.len() > 1 {
        format!("({})", literals.join(" + "))
    } else {
        literals.join("\\,")
    }
}

/// A picture with one unit to a cell, and the origin at the bottom left of the cells.
pub fn write_map(map: &Map, out: &mut dyn Write) -> io::Result<()> {
    let inputs: Vec<_> = map.inputs.iter().map(|input| name_math(input)).collect();
    let layout = map.layout();
    let rows = layout.rows().count();
    let columns = layout.columns().count();
    let height = rows as f64;
    let width = columns as f64;

    // The picture leaves room for the labels above the cells and to their left.
    writeln!(out, "\\setlength{{\\unitlength}}{{11mm}}")?;
    writeln!(out, "\\begin{{picture}}({},{})(-2,-0.3)", width + 2.5, height + 1.5)?;
    writeln!(out, "\\multiput(0,0)(1,0){{{}}}{{\\line(0,1){{{rows}}}}}", columns + 1)?;
    writeln!(out, "\\multiput(0,0)(0,1){{{}}}{{\\line(1,0){{{columns}}}}}", rows + 1)?;

    let mut put = |x: f64, y: f64, align: &str, text: &str| {
        writeln!(out, "\\put({x:.2},{y:.2}){{\\makebox(0,0){align}{{{text}}}}}")
    };
    let (row_names, column_names) = inputs.split_at(layout.rows().bits().len());
    put(width / 2.0, height + 0.85, "", &format!("${}$", column_names.join("\\,")))?;
    put(-0.9, height / 2.0, "[r]", &format!("${{}}{}$", row_names.join("\\,")))?;
    for column in 0..columns {
        if let Some(label) = map.label(layout.columns(), column) {
            put(column as f64 + 0.5, height + 0.35, "", &label.to_string())?;
        }
    }
    for row in 0..rows {
        let y = height - row as f64 - 0.5;
        if let Some(label) = map.label(layout.rows(), row) {
            put(-0.25, y, "[r]", &label.to_string())?;
        }
        for column in 0..columns {
            let word = layout.word(Cell { row, column });
            let letters = map.letters(word);
            let text = format!("{}$_{{\\mathrm{{{letters}}}}}$", map.cell(word));
            put(column as f64 + 0.5, y, "", &text)?;
        }
    }

    writeln!(out, "\\thicklines")?;
    for (index, term) in map.terms().iter().enumerate() {
        // Three insets in turn keep overlapping loops apart.
        let inset = 0.07 + 0.06 * (index % 3) as f64;
        for across in term.cube.stretches(layout.columns()) {
            for down in term.cube.stretches(layout.rows()) {
                writeln!(out, "{}", oval(&across, &down, height, inset))?;
            }
        }
    }
    writeln!(out, "\\end{{picture}}")
}

/// Each group's letter with its term.
pub fn write_legend(cover: &Cover, inputs: &[String], out: &mut dyn Write) -> io::Result<()> {
    let mut entries = Vec::new();
    for (index, term) in cover.terms().iter().enumerate() {
        if let Some(letter) = wording::group_letter(index, cover) {
            entries.push(format!("{letter}:~${}$", term_math(term, inputs)));
        }
    }
    writeln!(out, "\n{}", entries.join("\\quad\n"))
}

/// A loop, or the half or quarter of one whose middle lies just past the edge that it wraps round.
fn oval(across: &Stretch, down: &Stretch, height: f64, inset: f64) -> String {
    let (x, width, side) = extent(across, inset, ["r", "l"]);
    let (y, depth, half) = extent(down, inset, ["b", "t"]);
    format!("\\put({x:.2},{:.2}){{\\oval({width:.2},{depth:.2})[{half}{side}]}}", height - y)
}

/// An oval's middle and size along one axis, and `\oval`'s letter for the half to draw, if only one.
fn extent(
    stretch: &Stretch,
    inset: f64,
    [far_half, near_half]: [&'static str; 2],
) -> (f64, f64, &'static str) {
    let start = *stretch.indices.start() as f64 + inset;
    let end = *stretch.indices.end() as f64 + 1.0 - inset;
    let wrapped_size = 2.0 * (end - start + inset + OVERHANG);
    if stretch.wraps_before {
        (start - inset - OVERHANG, wrapped_size, far_half)
    } else if stretch.wraps_after {
        (end + inset + OVERHANG, wrapped_size, near_half)
    } else {
        ((start + end) / 2.0, end - start, "")
    }
}

/// A name as mathematics. Whatever could be a command, or lacks a glyph, is spelt out.
pub fn name_math(name: &str) -> String {
    let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
    let number = &name[stem.len()..];
    match stem.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() && number.is_empty() => stem.to_owned(),
        [letter] if letter.is_ascii_alphabetic() => format!("{stem}_{{{number}}}"),
        _ => format!(
            "\\mbox{{\\texttt{{{}}}}}",
            printable(name).chars().map(escape).collect::<String>()
        ),
    }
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
