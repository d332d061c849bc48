//! The Algorithm pane: the mirror or the finished matrix, then Table 4 and the STEPs.

mod contrast;
mod folded;
mod matrix;
mod mirror;
mod steps;
mod table;

use gray_core::algorithm::{Step, Stepper};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::Widget,
};

use self::{
    contrast::Contrast, matrix::Matrix, mirror::Mirror, steps::StepList, table::IterationTable,
};
use super::{
    Look,
    draw::{Panel, padded},
};

/// From this width the STEPs and Table 4 stand beside the mirror, not below it.
const TWO_COLUMNS: u16 = 76;
/// The mirror of a wider code needs the pane's whole width.
const MOST_BITS_IN_TWO_COLUMNS: u32 = 16;
/// Table 4's heading and its current row.
const LEAST_TABLE_ROWS: u16 = 2;
/// The heading and the rows for n = 4. A longer table scrolls unless there is room to spare.
const USUAL_TABLE_ROWS: u16 = 6;
/// A heading, the mirror, and eight words on each side of it.
const LARGE_PICTURE_ROWS: u16 = 18;

pub struct AlgorithmPane {
    pub cursor: Stepper,
    /// A lesson leaves out the STEPs, which only make sense once the idea is known.
    pub shows_steps: bool,
    pub look: Look,
    pub is_focused: bool,
}

struct Areas {
    steps: Rect,
    table: Rect,
    /// For the mirror or the matrix.
    picture: Rect,
}

impl Widget for AlgorithmPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { cursor, shows_steps, look, is_focused } = self;
        let theme = look.theme;
        let inner = padded(Panel::inner(area));
        let mut areas = self.two_columns(inner).unwrap_or_else(|| self.one_column(inner));
        let shows_table = shows_steps || !self.shows_matrix();
        if !shows_table {
            let rows = (cursor.width().word_count() + 1).min(inner.height.into());
            areas.picture = inner.centered_vertically(Length(rows as u16));
        }

        let mut panel = Panel::new("Algorithm", theme).focused(is_focused);
        if shows_steps {
            let k = format!("k = {} of {}", cursor.k(), cursor.width());
            let step = cursor.step().number();
            panel =
                panel.top_note([format!("STEP {step}, bits: {k}"), format!("STEP {step}, {k}"), k]);
            StepList { current: cursor.step(), look }.render(areas.steps, buffer);
        }
        if shows_table {
            IterationTable { cursor, theme }.render(areas.table, buffer);
        }
        if Contrast::fits(cursor, areas.picture) {
            Contrast { cursor, theme }.render(areas.picture, buffer);
        } else if self.shows_matrix() {
            let matrix = Matrix { cursor, theme };
            panel = panel.bottom_note(matrix.whereabouts(areas.picture));
            matrix.render(areas.picture, buffer);
        } else {
            Mirror::new(cursor, theme).render(areas.picture, buffer);
        }
        panel.render(area, buffer);
    }
}

impl AlgorithmPane {
    fn shows_matrix(&self) -> bool {
        self.cursor.step() >= Step::Transpose
    }

    fn whole_table_rows(&self, width: u16) -> u16 {
        IterationTable { cursor: self.cursor, theme: self.look.theme }.height(width)
    }

    fn two_columns(&self, area: Rect) -> Option<Areas> {
        if area.width < TWO_COLUMNS
            || self.cursor.width().get() > MOST_BITS_IN_TWO_COLUMNS
            || area.height < steps::SHORT_ROWS + 4
        {
            return None;
        }
        let [picture, right] = area.layout(&Layout::horizontal([Fill(1); 2]).spacing(2));
        let whole_table = self.whole_table_rows(right.width);
        let table_rows = whole_table.min(USUAL_TABLE_ROWS);
        let step_rows = steps::rows_within(area.height.saturating_sub(table_rows));
        let table_rows = whole_table.min(area.height - step_rows - 1).max(table_rows);
        let gap = u16::from(table_rows + step_rows < area.height);
        let [table, steps] =
            right.layout(&Layout::vertical([Length(table_rows), Length(step_rows)]).spacing(gap));
        Some(Areas { steps, table, picture })
    }

    /// The picture comes first and then the table. Only a tall pane lists the STEPs.
    fn one_column(&self, area: Rect) -> Areas {
        let whole_picture = u16::try_from(self.cursor.width().word_count() + 2).unwrap_or(u16::MAX);
        let whole_table = self.whole_table_rows(area.width);
        let room = area.height.saturating_sub(1);
        let beside_picture = room.saturating_sub(whole_picture.min(folded::FOUR_BIT_ROWS));
        let least_table = whole_table.min(beside_picture.clamp(LEAST_TABLE_ROWS, USUAL_TABLE_ROWS));

        let spare = room.saturating_sub(whole_picture.min(LARGE_PICTURE_ROWS) + least_table);
        let step_rows = steps::rows_within(spare.saturating_sub(1));
        let for_steps = step_rows + step_rows.min(1);
        let table_rows = whole_table.min(least_table + spare - for_steps);
        let picture_rows = whole_picture.min(room.saturating_sub(table_rows + for_steps));
        let [picture, _, table, _, steps] = area.layout(&Layout::vertical(
            [picture_rows, 1, table_rows, step_rows.min(1), step_rows].map(Length),
        ));
        Areas { steps, table, picture }
    }
}
