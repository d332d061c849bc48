//! The map with its groups as letters, then the expression.

use std::io::{self, Write};

use gray_core::{
    Width,
    kmap::{Axis, Cell, KMap},
    text::printable,
};
use unicode_width::UnicodeWidthStr;

use super::Solved;
use crate::wording::{self, group_letter};

/// A wider map would not fit a page.
const WIDEST_MAP: Width = Width::clamped(8);

pub fn write<'a>(outputs: impl Iterator<Item = Solved<'a>>, out: &mut dyn Write) -> io::Result<()> {
    for (index, solved) in outputs.enumerate() {
        for line in (index > 0).then(String::new).into_iter().chain(lines(&solved)) {
            writeln!(out, "{}", printable(line.trim_end()))?;
        }
        out.flush()?;
    }
    Ok(())
}

fn lines(solved: &Solved) -> Vec<String> {
    let Solved { inputs, output, solution, .. } = solved;
    let (name, function, best) = (&output.name, &output.function, solution.best());
    let mut lines = vec![
        format!("{name}({}) = {}", inputs.join(","), function.cell_lists(best.form())),
        String::new(),
    ];
    if function.width() <= WIDEST_MAP {
        lines.extend(map(solved));
        lines.push(String::new());
        let terms: Vec<_> =
            best.terms().iter().map(|term| printable(&term.expression(inputs))).collect();
        let widest = terms.iter().map(|term| term.width()).max().unwrap_or(0);
        for (index, (term, text)) in best.terms().iter().zip(terms).enumerate() {
            let (letter, padding) =
                (group_letter(index, best).unwrap_or(' '), " ".repeat(widest - text.width()));
            lines.push(format!(
                "  {letter}  {text}{padding}  {}  {}",
                term.cube,
                if term.is_essential { "essential" } else { "" }
            ));
        }
        lines.extend((!best.terms().is_empty()).then(String::new));
    }
    lines.extend(
        solution.answers().iter().map(|cover| format!("{name} = {}", cover.expression(inputs))),
    );
    if let Some(parity) =
        function.parity().filter(|parity| parity.variables.value().count_ones() > 1)
    {
        lines.push(format!("As an XOR: {}", parity.expression(inputs, " xor ")));
    }
    lines.push(solved.verdict());
    lines
}

fn map(Solved { inputs, output, solution, .. }: &Solved) -> Vec<String> {
    let map = KMap::new(output.function.width());
    let label =
        |axis: Axis, index| axis.label(index).map_or_else(String::new, |bits| bits.to_string());
    let (row_names, column_names) = wording::axis_names(inputs);
    let mut rows = vec![
        [format!("{row_names}\\{column_names}")]
            .into_iter()
            .chain((0..map.columns().count()).map(|column| label(map.columns(), column)))
            .collect::<Vec<_>>(),
    ];
    for row in 0..map.rows().count() {
        let cells =
            (0..map.columns().count()).map(|column| map.word(Cell { row, column })).map(|word| {
                let letters: String =
                    wording::letters_at(word, solution.best()).map(|(_, letter)| letter).collect();
                format!("{}{letters}", output.function.get(word))
            });
        rows.push([label(map.rows(), row)].into_iter().chain(cells).collect());
    }
    let corner = rows[0][0].width();
    let pitch = rows.iter().flat_map(|row| &row[1..]).map(String::len).max().unwrap_or(0) + 2;
    let line = |row: &Vec<String>| {
        let cells: String = row[1..].iter().map(|cell| format!("{cell:pitch$}")).collect();
        format!("  {}{}  {cells}", " ".repeat(corner.saturating_sub(row[0].width())), row[0])
    };
    rows.iter().map(line).collect()
}
