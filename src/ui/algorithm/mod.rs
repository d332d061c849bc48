//! The Algorithm pane: the STEPs, Table 4, and below them the mirror or the finished matrix.

mod glossary;
mod matrix;
mod mirror;
mod steps;
mod table;

use gray_core::algorithm::Step;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    widgets::{Paragraph, Widget},
};

use super::{View, frame::Frame};

/// From this width the STEPs and Table 4 stand beside the mirror, not above it.
const TWO_COLUMNS: u16 = 76;

pub fn draw(view: View, frame: &Frame, area: Rect, buffer: &mut Buffer) {
    let cursor = view.app.cursor;
    let inner = frame.draw(area, buffer).inner(Margin::new(1, 0));
    let k = format!("k = {} of {}", cursor.k(), cursor.width());
    frame.top_note(area, buffer, [format!("STEP {}, {k}", cursor.step().number()), k]);

    let shows_matrix = cursor.step() >= Step::Transpose;
    let whole_table = cursor.width().get() as u16 + 1;
    let (steps, table, below);
    if inner.width >= TWO_COLUMNS
        && cursor.width().get() <= 16
        && inner.height >= steps::SHORT_ROWS + 4
    {
        let [left, right] = inner.layout(&Layout::horizontal([Fill(1); 2]).spacing(2));
        let has_room = inner.height > steps::FULL_ROWS + whole_table.min(5);
        [steps, table] = left.layout(
            &Layout::vertical([
                Length(if has_room { steps::FULL_ROWS } else { steps::SHORT_ROWS }),
                Fill(1),
            ])
            .spacing(1),
        );
        below = right;
    } else {
        let wanted_below =
            if shows_matrix { matrix::rows_wanted(view, inner.width) } else { mirror::LEAST_ROWS };
        let step_rows = match inner.height {
            30.. => steps::FULL_ROWS,
            16.. => steps::SHORT_ROWS,
            _ => 1,
        };
        let rest = inner.height.saturating_sub(step_rows + 2);
        let spare = rest.saturating_sub(wanted_below).max(2);
        let table_rows = whole_table.min(spare).min(rest.div_ceil(2).max(2));
        [steps, table, below] = inner
            .layout(&Layout::vertical([Length(step_rows), Length(table_rows), Fill(1)]).spacing(1));
    }

    Paragraph::new(steps::lines(view, steps.height)).render(steps, buffer);
    table::draw(view, table, buffer);
    if shows_matrix {
        let window = matrix::draw(view, below, buffer);
        frame.bottom_note(area, buffer, window);
    } else {
        // The room is that of the last iteration, so that the glossary does not come and go.
        let words = glossary::lines(view, below.width);
        let rows = words.len() as u16;
        let has_room = u128::from(below.height)
            > u128::from(rows + mirror::LEAST_ROWS) + cursor.width().word_count().min(16) - 2;
        let [above, foot] =
            below.layout(&Layout::vertical([Fill(1), Length(if has_room { rows } else { 0 })]));
        mirror::draw(view, above, buffer);
        Paragraph::new(words).render(foot, buffer);
    }
}
