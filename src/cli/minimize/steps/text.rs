//! The working in plain text.

use gray_core::{
    Word,
    logic::{Column, Fate, Term},
    text::printable,
};
use unicode_width::UnicodeWidthStr;

use super::{Block, Solved, blocks, source};
use crate::wording::{method, wrapping};

const TEXT_WIDTH: usize = 79;
/// A chart with more columns is cut into several, to fit a page.
const CHART_COLUMNS: usize = 16;

pub fn lines(solved: &Solved) -> Vec<String> {
    let name = |term: Term| printable(&term.expression(solved.inputs));
    let mut lines: Vec<String> = Vec::new();
    for block in blocks(solved, &name) {
        match block {
            Block::Heading(heading) => {
                if !lines.is_empty() {
                    lines.push(String::new());
                }
                lines.push(format!("{heading}:"));
            }
            Block::Sentence(sentence) => {
                let options = wrapping(TEXT_WIDTH).initial_indent("  ").subsequent_indent("  ");
                lines.extend(textwrap::wrap(&sentence, options).into_iter().map(String::from));
            }
            Block::Column(column, before) => lines.extend(table(&column_rows(column, before))),
            Block::Chart(tabulation) => {
                for cells in tabulation.cells().chunks(CHART_COLUMNS) {
                    lines.extend(table(&chart_rows(tabulation.primes(), cells, &name)));
                }
            }
        }
    }
    if !lines.is_empty() {
        lines.extend([String::new(), "The answer:".to_owned()]);
    }
    lines
}

fn column_rows(column: &Column, before: Option<&Column>) -> Vec<Vec<String>> {
    let from = if before.is_some() { "from" } else { "" };
    let mut rows = vec![["1s", "cells", "bits", from, ""].map(String::from).into()];
    for row in &column.rows {
        let from = source(row.cube, before)
            .map_or(String::new(), |merge| format!("{} with {}", merge.low, merge.high));
        let fate = match row.fate {
            Fate::Combined => "combines",
            Fate::Prime => "prime",
            Fate::OnlyDontCares => "only Xs",
        };
        let cells = method::cells(row.cube);
        rows.push(vec![row.ones.to_string(), cells, row.cube.to_string(), from, fate.to_owned()]);
    }
    rows
}

fn chart_rows(primes: &[Term], cells: &[Word], name: &dyn Fn(Term) -> String) -> Vec<Vec<String>> {
    let mut heading = vec!["term".to_owned(), "bits".to_owned()];
    heading.extend(cells.iter().map(|cell| cell.value().to_string()));
    let mut rows = vec![heading];
    for &prime in primes {
        let mark = |&cell: &Word| if prime.cube.contains(cell) { "x" } else { "." };
        let mut row = vec![name(prime), prime.cube.to_string()];
        row.extend(cells.iter().map(mark).map(String::from));
        rows.push(row);
    }
    rows
}

/// An empty line, and then the rows with their columns lined up.
fn table(rows: &[Vec<String>]) -> Vec<String> {
    let widest = |column: usize| rows.iter().map(|row| row[column].width()).max();
    let widths: Vec<_> = (0..rows[0].len()).filter_map(widest).collect();
    let mut lines = vec![String::new()];
    for row in rows {
        let mut line = String::new();
        for (text, width) in row.iter().zip(&widths) {
            line += &format!("  {text}{}", " ".repeat(width - text.width()));
        }
        lines.push(line);
    }
    lines
}
