//! A map in plain text, in which each cell names the groups that hold it.

use gray_core::{
    Word,
    kmap::{Axis, Cell},
    logic::Cover,
    text::printable,
};
use unicode_width::UnicodeWidthStr;

use super::Map;
use crate::wording::{self, terms::TermNames};

/// A cell that is left to be filled in.
const BLANK: &str = "___";
/// There is no x, which could be taken for a don't-care.
const LETTERS: &str = "abcdefghijklmnopqrstuvwyz";

/// How the groups are told apart.
#[derive(Clone, Copy)]
pub enum Naming<'a> {
    /// `1(t1,t3)`, as in the explorer and the exported gates.
    Terms(&'a TermNames),
    /// `1ac`. A seed's worksheet must print as it always has.
    Letters,
}

impl Naming<'_> {
    fn name(self, index: usize) -> String {
        match self {
            Self::Terms(names) => names.get(index),
            Self::Letters => LETTERS.get(index..=index).unwrap_or_default().to_owned(),
        }
    }

    /// What follows a cell's value. More groups than there are letters would swamp a map.
    fn suffix(self, map: &Map, cell: Word) -> String {
        let terms = Some(map.terms()).filter(|it| it.len() <= LETTERS.len()).unwrap_or_default();
        let holders = (0..terms.len()).filter(|&index| terms[index].cube.contains(cell));
        let names: Vec<_> = holders.map(|index| self.name(index)).collect();
        match self {
            Self::Terms(_) if !names.is_empty() => format!("({})", names.join(",")),
            Self::Terms(_) | Self::Letters => names.concat(),
        }
    }
}

/// A line for each group, such as `t1  A'C  0-1  essential`.
pub fn legend(cover: &Cover, inputs: &[String], naming: Naming) -> Vec<String> {
    let expressions: Vec<_> =
        cover.terms().iter().map(|term| printable(&term.expression(inputs))).collect();
    let widest = expressions.iter().map(|text| text.width()).max().unwrap_or(0);
    let name_width = (0..expressions.len()).map(|it| naming.name(it).len()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (index, (term, text)) in cover.terms().iter().zip(expressions).enumerate() {
        let name = naming.name(index);
        let padding = " ".repeat(widest - text.width());
        let remark = if term.is_essential { "essential" } else { "" };
        lines.push(format!("  {name:name_width$}  {text}{padding}  {}  {remark}", term.cube));
    }
    lines
}

/// The map's labels and cells, lined up in columns.
pub fn map_lines(map: &Map, naming: Naming) -> Vec<String> {
    let rows = map_rows(map, naming);
    let label_width = rows[0][0].width();
    let cell_width = rows.iter().flat_map(|row| &row[1..]).map(String::len).max().unwrap_or(0) + 2;
    let line = |row: &Vec<String>| {
        let padding = " ".repeat(label_width.saturating_sub(row[0].width()));
        let cells: String = row[1..].iter().map(|cell| format!("{cell:cell_width$}")).collect();
        format!("  {padding}{}  {cells}", row[0])
    };
    rows.iter().map(line).collect()
}

/// A heading row, then the map's rows. Each starts with its label.
fn map_rows(map: &Map, naming: Naming) -> Vec<Vec<String>> {
    let layout = map.layout();
    let label = |axis: Axis, index| {
        map.label(axis, index)
            .map_or_else(|| ".".repeat(axis.bits().len()), |bits| bits.to_string())
    };
    let (row_names, column_names) = wording::axis_names(&map.inputs);
    let mut heading = vec![format!("{row_names}\\{column_names}")];
    heading.extend((0..layout.columns().count()).map(|column| label(layout.columns(), column)));

    let mut rows = vec![heading];
    for row in 0..layout.rows().count() {
        let mut cells = vec![label(layout.rows(), row)];
        for column in 0..layout.columns().count() {
            let word = layout.word(Cell { row, column });
            cells.push(match map.cell(word) {
                "" => BLANK.to_owned(),
                text => format!("{text}{}", naming.suffix(map, word)),
            });
        }
        rows.push(cells);
    }
    rows
}
