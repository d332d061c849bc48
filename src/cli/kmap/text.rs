//! A map in plain text, with its groups as letters.

use gray_core::{
    kmap::{Axis, Cell},
    logic::Cover,
    text::printable,
};
use unicode_width::UnicodeWidthStr;

use super::Map;
use crate::wording::{self, group_letter};

/// A cell that is left to be filled in.
const BLANK: &str = "___";

/// A line for each group, such as `a  A'C  0-1  essential`.
pub fn legend(cover: &Cover, inputs: &[String]) -> Vec<String> {
    let expressions: Vec<_> =
        cover.terms().iter().map(|term| printable(&term.expression(inputs))).collect();
    let widest = expressions.iter().map(|text| text.width()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (index, (term, text)) in cover.terms().iter().zip(expressions).enumerate() {
        let letter = group_letter(index, cover).unwrap_or(' ');
        let padding = " ".repeat(widest - text.width());
        let remark = if term.is_essential { "essential" } else { "" };
        lines.push(format!("  {letter}  {text}{padding}  {}  {remark}", term.cube));
    }
    lines
}

/// The map's labels and cells, lined up in columns.
pub fn map_lines(map: &Map) -> Vec<String> {
    let rows = map_rows(map);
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
fn map_rows(map: &Map) -> Vec<Vec<String>> {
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
                text => format!("{text}{}", map.letters(word)),
            });
        }
        rows.push(cells);
    }
    rows
}
