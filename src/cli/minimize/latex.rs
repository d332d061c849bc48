//! A whole document that needs no package, so that the barest pdflatex compiles it.

use std::io::{self, Write};

use gray_core::{
    Width,
    logic::{Cover, Form, Term},
};

use super::{Solved, steps};
use crate::cli::kmap::{
    Map,
    latex::{name_math, term_math, write_legend, write_map},
};

const MAX_MAP_WIDTH: Width = Width::clamped(6);
/// TeX holds a paragraph in memory whole.
const TERMS_PER_PARAGRAPH: usize = 60;

pub fn write<'a>(outputs: impl Iterator<Item = Solved<'a>>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\\documentclass{{article}}\n\\begin{{document}}\n\\raggedright")?;
    for solved in outputs {
        let output = name_math(&solved.output.name);
        let inputs: Vec<_> = solved.inputs.iter().map(|input| name_math(input)).collect();
        writeln!(out, "\n\\section*{{${output}$}}")?;
        if solved.output.function.width() <= MAX_MAP_WIDTH {
            let map = Map::grouped(solved.inputs, &solved.output.function, solved.solution.best());
            write_map(&map, out)?;
            write_legend(solved.solution.best(), &inputs, out)?;
        }
        for line in steps::latex(&solved, &|term| format!("${}$", term_math(&term, &inputs))) {
            writeln!(out, "{line}")?;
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
    let term = |term: &Term| term_math(term, names);
    let separator = if is_sum { " +\n" } else { "\\,\\allowbreak\n" };
    let paragraphs: Vec<_> = cover
        .terms()
        .chunks(TERMS_PER_PARAGRAPH)
        .map(|terms| terms.iter().map(term).collect::<Vec<_>>().join(separator))
        .collect();
    if paragraphs.is_empty() {
        cover.expression(&[])
    } else {
        paragraphs.join(&format!("{separator}$\n\n$"))
    }
}
