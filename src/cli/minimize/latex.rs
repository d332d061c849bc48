//! A whole document that needs no package, so that the barest pdflatex compiles it.

use std::io::{self, Write};

use gray_core::{
    Width,
    kmap::{Cell, KMap},
    logic::{Cover, Form, Stretch, Term},
    text::printable,
};

use super::Solved;
use crate::wording;

const WIDEST_MAP: Width = Width::clamped(6);
/// TeX holds a paragraph in memory whole.
const TERMS_TO_A_PARAGRAPH: usize = 60;

pub fn write<'a>(outputs: impl Iterator<Item = Solved<'a>>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\\documentclass{{article}}\n\\begin{{document}}\n\\raggedright")?;
    for solved in outputs {
        let output = name(&solved.output.name);
        let inputs: Vec<_> = solved.inputs.iter().map(|input| name(input)).collect();
        writeln!(out, "\n\\section*{{${output}$}}")?;
        if solved.output.function.width() <= WIDEST_MAP {
            write_map(&solved, &inputs, out)?;
        }
        for cover in solved.solution.answers() {
            writeln!(out, "\n\\medskip\n${output} = {}$", expression(cover, &inputs))?;
        }
        writeln!(out, "\n\\medskip\n{}", solved.verdict())?;
    }
    writeln!(out, "\n\\end{{document}}")
}

fn expression(cover: &Cover, names: &[String]) -> String {
    let is_sum = cover.form() == Form::SumOfProducts;
    let term = |term: &Term| term_alone(term, names);
    let joint = if is_sum { " +\n" } else { "\\,\\allowbreak\n" };
    let paragraphs: Vec<_> = cover
        .terms()
        .chunks(TERMS_TO_A_PARAGRAPH)
        .map(|terms| terms.iter().map(term).collect::<Vec<_>>().join(joint))
        .collect();
    if paragraphs.is_empty() {
        cover.expression(&[])
    } else {
        paragraphs.join(&format!("{joint}$\n\n$"))
    }
}

fn term_alone(term: &Term, names: &[String]) -> String {
    let literal = |(place, is_barred): (usize, bool)| {
        if is_barred { format!("\\overline{{{}}}", names[place]) } else { names[place].clone() }
    };
    let literals: Vec<_> = term.literals().map(literal).collect();
    match (term.form, literals.len()) {
        (form, 0) => form.grouped().to_string(),
        (Form::ProductOfSums, 2..) => format!("({})", literals.join(" + ")),
        _ => literals.join("\\,"),
    }
}

/// A picture with one unit to a cell, and the origin at the bottom left of the cells.
fn write_map(solved: &Solved, inputs: &[String], out: &mut dyn Write) -> io::Result<()> {
    let (function, cover) = (&solved.output.function, solved.solution.best());
    let map = KMap::new(function.width());
    let (rows, columns) = (map.rows().count(), map.columns().count());
    let (row_names, column_names) = inputs.split_at(map.rows().bits().len());
    let put = |x: f64, y: f64, align: &str, text: &str| {
        format!("\\put({x:.2},{y:.2}){{\\makebox(0,0){align}{{{text}}}}}")
    };
    let (height, width) = (rows as f64, columns as f64);

    let mut lines = vec![
        format!(
            "\\setlength{{\\unitlength}}{{11mm}}\n\\begin{{picture}}({},{})(-2,-0.3)",
            width + 2.5,
            height + 1.5
        ),
        format!("\\multiput(0,0)(1,0){{{}}}{{\\line(0,1){{{rows}}}}}", columns + 1),
        format!("\\multiput(0,0)(0,1){{{}}}{{\\line(1,0){{{columns}}}}}", rows + 1),
        put(width / 2.0, height + 0.85, "", &format!("${}$", column_names.join("\\,"))),
        put(-0.9, height / 2.0, "[r]", &format!("${{}}{}$", row_names.join("\\,"))),
    ];
    lines.extend((0..columns).filter_map(|column| {
        Some(put(column as f64 + 0.5, height + 0.35, "", &map.columns().label(column)?.to_string()))
    }));
    for row in 0..rows {
        let y = height - row as f64 - 0.5;
        lines.extend(map.rows().label(row).map(|label| put(-0.25, y, "[r]", &label.to_string())));
        for column in 0..columns {
            let word = map.word(Cell { row, column });
            let letters: String =
                wording::letters_at(word, cover).map(|(_, letter)| letter).collect();
            lines.push(put(
                column as f64 + 0.5,
                y,
                "",
                &format!("{}$_{{\\mathrm{{{letters}}}}}$", function.get(word)),
            ));
        }
    }
    lines.push("\\thicklines".to_owned());
    for (index, term) in cover.terms().iter().enumerate() {
        for across in term.cube.stretches(map.columns()) {
            lines.extend(
                term.cube
                    .stretches(map.rows())
                    .iter()
                    .map(|down| oval(&across, down, height, 0.07 + 0.06 * (index % 3) as f64)),
            );
        }
    }
    writeln!(out, "{}\n\\end{{picture}}", lines.join("\n"))?;
    let key = |(index, term): (usize, &Term)| {
        Some(format!("{}:~${}$", wording::group_letter(index, cover)?, term_alone(term, inputs)))
    };
    writeln!(
        out,
        "\n{}",
        cover.terms().iter().enumerate().filter_map(key).collect::<Vec<_>>().join("\\quad\n")
    )
}

/// A loop, or the half or quarter of one whose middle lies just past the edge that it wraps round.
fn oval(across: &Stretch, down: &Stretch, height: f64, inset: f64) -> String {
    let extent = |stretch: &Stretch, [before, after]: [&'static str; 2]| {
        let (start, end) =
            (*stretch.indices.start() as f64 + inset, *stretch.indices.end() as f64 + 1.0 - inset);
        match (stretch.wraps_before, stretch.wraps_after) {
            (true, _) => (start - inset - 0.15, 2.0 * (end - start + inset + 0.15), before),
            (_, true) => (end + inset + 0.15, 2.0 * (end - start + inset + 0.15), after),
            _ => ((start + end) / 2.0, end - start, ""),
        }
    };
    let ((x, width, side), (y, depth, half)) =
        (extent(across, ["r", "l"]), extent(down, ["b", "t"]));
    format!("\\put({x:.2},{:.2}){{\\oval({width:.2},{depth:.2})[{half}{side}]}}", height - y)
}

/// A name as mathematics. Whatever could be a command, or lacks a glyph, is spelt out.
fn name(name: &str) -> String {
    let (stem, number) =
        name.split_at(name.trim_end_matches(|character: char| character.is_ascii_digit()).len());
    match stem.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() && number.is_empty() => stem.to_owned(),
        [letter] if letter.is_ascii_alphabetic() => format!("{stem}_{{{number}}}"),
        _ => format!(
            "\\mbox{{\\texttt{{{}}}}}",
            printable(name).chars().map(glyph).collect::<String>()
        ),
    }
}

fn glyph(character: char) -> String {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
    const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";
    match character {
        _ if character.is_ascii_alphanumeric()
            || character == ' '
            || ACCENTED.contains(character) =>
        {
            character.to_string()
        }
        // The typewriter font has every ASCII sign at its own code.
        '!'..='~' => format!("{{\\char{}}}", u32::from(character)),
        'α'..='ω' if character != 'ο' => {
            let name = GREEK.split(' ').nth(character as usize - 'α' as usize).unwrap_or_default();
            format!("$\\{name}$")
        }
        _ => format!("[U+{:04X}]", u32::from(character)),
    }
}
