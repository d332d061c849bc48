//! A handout: for each output its function, its map, any working, and the answer.

use std::io::{self, Write};

use gray_core::{
    Width,
    logic::{Cover, Term},
};

use super::{Solved, steps};
use crate::cli::{
    kmap::{
        Map,
        latex::{STYLES, sample, write_map},
    },
    latex::{
        PREAMBLE, Variables, cell_lists, name_math,
        table::{self, Heading},
    },
};

const MAX_MAP_WIDTH: Width = Width::clamped(6);
/// Lines are spaced so that a bar does not touch what is above it.
const SETTINGS: &str = r"\setlength{\parskip}{3pt}
\setlength{\lineskiplimit}{2pt}
\setlength{\lineskip}{3pt}
\setlength{\tabcolsep}{0.5mm}
\renewcommand{\arraystretch}{1.15}
\begin{document}
\raggedright";

pub fn write<'a>(outputs: impl Iterator<Item = Solved<'a>>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}\n{STYLES}\n{SETTINGS}")?;
    for solved in outputs {
        write_output(&solved, out)?;
    }
    writeln!(out, "\n\\end{{document}}")
}

fn write_output(solved: &Solved, out: &mut dyn Write) -> io::Result<()> {
    let output = name_math(&solved.output.name);
    let function = &solved.output.function;
    let variables = Variables::new(solved.inputs);
    let best = solved.solution.best();

    writeln!(out, "\n\\section*{{\\boldmath Minimising ${output}$}}")?;
    write!(out, "${} = ", variables.applied(&output))?;
    if let Some(written) = solved.written {
        write!(out, "{} = ", variables.expression(written))?;
    }
    writeln!(out, "{}$", cell_lists(function, best.form()))?;
    if function.width() <= MAX_MAP_WIDTH {
        writeln!(out, "\\nopagebreak\n\\begin{{center}}")?;
        write_map(&Map::grouped(solved.inputs, function, best), out)?;
        writeln!(out, "\\end{{center}}")?;
        write_legend(best, &variables, out)?;
    }
    steps::latex::write(solved, &variables, out)?;
    writeln!(out, "\n\\subsection*{{The answer}}")?;
    for cover in solved.solution.answers() {
        writeln!(out, "\n\\medskip\n${output} = {}$", variables.cover(cover))?;
    }
    writeln!(out, "\n\\medskip\n{}", solved.verdict())
}

fn write_legend(cover: &Cover, variables: &Variables, out: &mut dyn Write) -> io::Result<()> {
    if cover.terms().is_empty() {
        return Ok(());
    }
    let names = variables.term_names(cover.terms());
    let row = |(index, term): (usize, &Term)| {
        vec![
            format!("{}\\enspace ${}$", sample(index), names[index]),
            variables.fitted_term(term),
            table::cells(term.cube),
            if term.is_essential { "yes" } else { "no" }.to_owned(),
        ]
    };
    let rows = cover.terms().iter().enumerate().map(row).collect();
    let cubes = cover.terms().iter().map(|term| term.cube);
    let headings = [
        Heading::new("Group", 'l', 16),
        Heading::new("Term", 'l', variables.term_width()),
        Heading::new("Cells", 'l', table::cells_width(cubes)),
        Heading::new("Essential", 'c', 16),
    ];
    table::write_table(&headings, &[rows], out)
}
