//! The columns of combining, side by side as far as they fit.
//!
//! ```text
//! 1s cells    1s pairs
//! 1  1 001 ✓  1  1,3 0-1 *
//! 2  3 011 ✓
//! ```

use std::collections::HashSet;

use gray_core::logic::{Cube, Fate, Implicant, Value};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
};

use super::{View, render_heading, render_rows};
use crate::{
    app::subject::function::method::{Stage, Step},
    wording::method,
};

const GAP: usize = 2;
/// A row's group number, its mark, and the spaces between its parts.
const TRIMMINGS: usize = 5;

/// A column as far as it has been written.
struct Written<'a> {
    rows: &'a [Implicant],
    /// While its pass is under way, the rows that are ticked so far.
    ticked: Option<HashSet<Cube>>,
    cells_width: usize,
}

pub fn render(view: View, area: Rect, buffer: &mut Buffer) {
    let mut columns = written(view);
    let bits = view.subject.inputs.len();
    let total = |columns: &[Written]| {
        columns.iter().map(|column| column.cells_width + bits + TRIMMINGS + GAP).sum::<usize>()
    };
    let room = usize::from(area.width) + GAP;
    // The pass's own two columns must show. Earlier ones go first, and then the lists of cells.
    let mut first = 0;
    while columns.len() - first > 2 && total(&columns[first..]) > room {
        first += 1;
    }
    for index in (first..columns.len()).rev() {
        if total(&columns[first..]) > room {
            columns[index].cells_width = 0;
        }
    }
    let mut x = area.x;
    for (index, column) in columns.iter().enumerate().skip(first) {
        let width = (column.cells_width + bits + TRIMMINGS) as u16;
        let place = Rect { x, width, ..area }.intersection(area);
        x = x.saturating_add(width + GAP as u16);
        let heading = match index {
            0 => "1s cells".to_owned(),
            1 => "1s pairs".to_owned(),
            2 => "1s fours".to_owned(),
            3 => "1s eights".to_owned(),
            _ => format!("1s {} cells", 1 << index),
        };
        let body = render_heading(Line::styled(heading, view.theme.faint()), place, buffer);
        let is_lit = |row: &Implicant| lit_cubes(view).contains(&row.cube);
        let low = column.rows.iter().position(is_lit).unwrap_or(0);
        let high = column.rows.iter().rposition(is_lit).unwrap_or(0);
        // Both rows of a pair show, if they fit between the two rows that say what is hidden.
        let focus = if high - low + 2 < body.height.into() { low.midpoint(high) } else { low };
        render_rows(column.rows.len(), focus, |row| line(view, column, row), body, buffer);
    }
}

fn written(view: View<'_>) -> Vec<Written<'_>> {
    let all = view.working.tabulation.columns();
    let pass = if let Stage::Pass(pass) = view.place.stage { pass } else { 0 };
    let mut columns = Vec::new();
    for (index, column) in all.iter().enumerate().take(pass + 1) {
        let mut rows = &column.rows[..];
        let mut ticked = (index == pass).then(HashSet::new);
        match view.place.step {
            Some(step) if pass == 0 => rows = &rows[..=step],
            Some(step) if index == pass => {
                let made = all[pass - 1].merges[..=step].iter().filter(|merge| !merge.is_repeat);
                rows = &rows[..made.count()];
            }
            Some(step) if index + 1 == pass => {
                let merges = column.merges[..=step].iter();
                ticked = Some(merges.flat_map(|merge| [merge.low, merge.high]).collect());
            }
            Some(_) | None => {}
        }
        let widths = column.rows.iter().map(|row| method::cells(row.cube).len());
        columns.push(Written { rows, ticked, cells_width: widths.max().unwrap_or(0) });
    }
    columns
}

fn lit_cubes(view: View) -> Vec<Cube> {
    match view.step() {
        Some(Step::Combine(merge)) => vec![merge.low, merge.high, merge.result],
        step => step.map(Step::cube).into_iter().collect(),
    }
}

fn line(view: View, column: &Written, index: usize) -> Line<'static> {
    let theme = view.theme;
    let row = column.rows[index];
    let is_lit = lit_cubes(view).contains(&row.cube);
    let starts_group = index == 0 || column.rows[index - 1].ones != row.ones;
    let group = if starts_group { row.ones.to_string() } else { " ".to_owned() };
    let cells = if column.cells_width > 0 { method::cells(row.cube) } else { String::new() };
    let style = if is_lit { theme.related().reversed() } else { theme.plain() };

    let mut line = Line::from(Span::styled(group, theme.focused()));
    line.push_span(if is_lit { "▶" } else { " " });
    line.push_span(Span::styled(format!("{cells:>0$} ", column.cells_width), theme.faint()));
    for (place, symbol) in row.cube.to_string().chars().enumerate() {
        let differs = matches!(view.step(), Some(Step::Combine(merge)) if merge.place == place);
        let style = if is_lit && differs { theme.changed() } else { style };
        line.push_span(Span::styled(symbol.to_string(), style));
    }
    let is_spare = row.cube.cells().all(|cell| view.subject.function.get(cell) == Value::DontCare);
    let (tick, style) = match (&column.ticked, row.fate) {
        (Some(ticked), _) if ticked.contains(&row.cube) => ('✓', theme.plain()),
        (None, Fate::Combined) => ('✓', theme.plain()),
        (None, Fate::Prime) => ('*', theme.related()),
        (Some(_), _) | (None, Fate::OnlyDontCares) => (' ', theme.plain()),
    };
    line.push_span(if is_spare { "X" } else { " " });
    line.push_span(Span::styled(tick.to_string(), style));
    line
}
