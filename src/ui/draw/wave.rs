//! One column of a waveform: a level, or an upright edge.

use std::ops::RangeInclusive;

use ratatui::style::Style;

use super::Painter;

/// Draws 1 on the first of the rows and 0 on the last. `levels` are the last column's and this one's.
pub fn column(
    painter: &mut Painter,
    x: i32,
    rows: RangeInclusive<i32>,
    levels: (bool, bool),
    style: Style,
) {
    let (top, base) = rows.into_inner();
    let [upper, middle, lower] = match levels {
        (false, true) => ['┌', '│', '┘'],
        (true, false) => ['┐', '│', '└'],
        (true, true) => ['─', ' ', ' '],
        (false, false) => [' ', ' ', '─'],
    };
    if top == base {
        // One row has no room for an edge, so 1 is a block.
        painter.set((x, base), if levels.1 { '▄' } else { '▁' }, style);
        return;
    }
    painter.set((x, top), upper, style);
    for y in top + 1..base {
        painter.set((x, y), middle, style);
    }
    painter.set((x, base), lower, style);
}
