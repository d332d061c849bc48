//! The working in LaTeX.

use std::io::{self, Write};

use gray_core::{
    Word,
    logic::{Column, Cover, Fate, Implicant, Tabulation, Term},
};

use super::{Block, Solved, blocks, source};
use crate::cli::latex::{
    Variables,
    table::{Heading, bits, cells, cells_width, write_table},
};

/// The millimetres of a line that a chart has for its terms and its marks.
const CHART_WIDTH: u32 = 142;
/// A column of marks has a millimetre between it and the next.
const MARK_WIDTH: u32 = 5;

pub fn write(solved: &Solved, variables: &Variables, out: &mut dyn Write) -> io::Result<()> {
    let answer = solved.solution.best();
    let name = |term: Term| match name_in(answer, term, variables) {
        Some(name) => format!("${name} = {}$", variables.term(&term)),
        None => format!("${}$", variables.term(&term)),
    };
    for block in blocks(solved, &name) {
        match block {
            Block::Heading(heading) => writeln!(out, "\n\\subsection*{{{heading}}}")?,
            Block::Sentence(sentence) => writeln!(out, "{}\\par", with_subscripts(&sentence))?,
            Block::Column(column, before) => write_column(column, before, out)?,
            Block::Chart(tabulation) => write_charts(tabulation, answer, variables, out)?,
        }
    }
    Ok(())
}

/// The name that a prime has on the map, if it is in the answer.
fn name_in(answer: &Cover, prime: Term, variables: &Variables) -> Option<String> {
    let index = answer.terms().iter().position(|term| term.cube == prime.cube)?;
    Some(variables.term_names(answer.terms()).swap_remove(index))
}

/// Sets each min-term, such as `m5`, as mathematics.
fn with_subscripts(sentence: &str) -> String {
    let spell = |word: &str| {
        let bare = word.trim_end_matches('.');
        match bare.strip_prefix('m').and_then(|number| number.parse::<u16>().ok()) {
            Some(number) => format!("$m_{{{number}}}${}", &word[bare.len()..]),
            None => word.to_owned(),
        }
    };
    sentence.split(' ').map(spell).collect::<Vec<_>>().join(" ")
}

fn write_column(column: &Column, before: Option<&Column>, out: &mut dyn Write) -> io::Result<()> {
    let row = |(index, row): (usize, &Implicant)| {
        let ones = if index == 0 { row.ones.to_string() } else { String::new() };
        let from = source(row.cube, before)
            .map(|merge| format!("{} and {}", bits(merge.low), bits(merge.high)));
        let fate = match row.fate {
            Fate::Combined => "\\checkmark",
            Fate::Prime => "\\textbf{prime}",
            Fate::OnlyDontCares => "only Xs",
        };
        let mut entries = vec![ones, cells(row.cube), bits(row.cube)];
        entries.extend(from);
        entries.push(fate.to_owned());
        entries
    };
    let runs = column.rows.chunk_by(|a, b| a.ones == b.ones);
    let runs: Vec<_> = runs.map(|run| run.iter().enumerate().map(row).collect()).collect();
    let mut headings = vec![
        Heading::new("1s", 'l', 10),
        Heading::new("Cells", 'l', cells_width(column.rows.iter().map(|row| row.cube))),
        Heading::new("Bits", 'c', 18),
    ];
    headings.extend(before.map(|_| Heading::new("From", 'c', 36)));
    headings.push(Heading::new("Combines", 'c', 18));
    write_table(&headings, &runs, out)
}

fn write_charts(
    tabulation: &Tabulation,
    answer: &Cover,
    variables: &Variables,
    out: &mut dyn Write,
) -> io::Result<()> {
    let primes = tabulation.primes();
    let is_alone = |cell| primes.iter().filter(|prime| prime.cube.contains(cell)).count() == 1;
    if !tabulation.essentials().is_empty() {
        writeln!(out, "A ringed mark is the only one in its column.\\par")?;
    }
    let room = (CHART_WIDTH - variables.term_width()) / (MARK_WIDTH + 1);
    // Parts of equal width, so that the last is not a stub.
    let parts = tabulation.cells().len().div_ceil(room as usize);
    let width = tabulation.cells().len().div_ceil(parts.max(1));
    for cells in tabulation.cells().chunks(width.max(1)) {
        let row = |prime: &Term| {
            let mark = |&cell: &Word| match prime.cube.contains(cell) {
                true if is_alone(cell) => "$\\otimes$",
                true => "$\\times$",
                false => "\\textcolor{black!40}{$\\cdot$}",
            };
            let name = name_in(answer, *prime, variables);
            let mut entries = vec![
                name.map_or(String::new(), |name| format!("${name}$")),
                variables.fitted_term(prime),
                bits(prime.cube),
            ];
            entries.extend(cells.iter().map(mark).map(String::from));
            entries
        };
        let mut headings = vec![
            Heading::new("", 'l', 6),
            Heading::new("Prime", 'l', variables.term_width()),
            Heading::new("Bits", 'c', 14),
        ];
        headings.extend(cells.iter().map(|cell| Heading::new(cell.value(), 'c', MARK_WIDTH)));
        write_table(&headings, &[primes.iter().map(row).collect()], out)?;
    }
    Ok(())
}
