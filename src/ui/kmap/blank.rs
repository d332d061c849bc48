//! A map with nothing in its cells, on which Practice asks for one of them.

use gray_core::{
    Width,
    kmap::{Cell, KMap},
};
use ratatui::{buffer::Buffer, layout::Rect, style::Style, widgets::Widget};

use super::boxes::Boxes;
use crate::{
    ui::{
        Theme,
        draw::{Panel, fit},
    },
    wording::bit_names,
};

pub struct BlankMapPane {
    pub width: Width,
    pub cursor: Option<Cell>,
    /// The cell that was asked for, once it may be shown. Every cell then has its min-term's number.
    pub answer: Option<Cell>,
    pub theme: Theme,
}

impl Widget for BlankMapPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let map = KMap::new(self.width);
        let names = bit_names('g', (0..self.width.get()).rev());
        let focus = self.answer.or(self.cursor).unwrap_or(Cell { row: 0, column: 0 });
        let boxes = Boxes::for_min_terms(map, &names, focus, Panel::inner(area)).centred();
        boxes.draw_labels(Some(focus), theme, buffer);
        let mut painter = boxes.painter(buffer);
        boxes.draw_rules(&mut painter, theme);
        for cell in boxes.cells() {
            let columns = boxes.across.text(cell.column);
            let (text, style) = self.contents(cell, columns.len());
            let middle = (columns.start.midpoint(columns.end - 1), boxes.down.text(cell.row).start);
            painter.centred(middle, &text, style);
        }
        Panel::new("K-map", theme)
            .focused(self.answer.is_none())
            .bottom_note(boxes.whereabouts())
            .render(area, buffer);
    }
}

impl BlankMapPane {
    fn contents(&self, cell: Cell, room: usize) -> (String, Style) {
        let theme = self.theme;
        let is_cursor = self.cursor == Some(cell);
        let Some(answer) = self.answer else {
            let text = if is_cursor { "[ ? ]" } else { "" };
            return (text.to_owned(), theme.cursor());
        };
        let number = KMap::new(self.width).word(cell).value();
        let name = format!("m{}", fit::tail(number, room - "[m]".len()));
        if cell == answer {
            (format!("[{name}]"), theme.cursor())
        } else if is_cursor {
            (format!("×{name}"), theme.problem())
        } else {
            (name, theme.plain())
        }
    }
}
