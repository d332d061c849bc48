//! The border that every pane and pop-up shares.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect},
    text::Line,
    widgets::{Block, BorderType, Clear, Widget},
};

use super::{Theme, fit};

pub struct Frame<'a> {
    pub title: &'a str,
    pub is_focused: bool,
    pub theme: Theme,
}

impl Frame<'_> {
    /// Draws the border, and returns the area inside it.
    pub fn draw(&self, area: Rect, buffer: &mut Buffer) -> Rect {
        let (border, title) = if self.is_focused {
            (self.theme.focused(), self.theme.cursor())
        } else {
            (self.theme.faint(), self.theme.strong().not_dim())
        };
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(border)
            .title(Line::styled(format!(" {} ", self.title), title));
        let inner = block.inner(area);
        block.render(area, buffer);
        inner
    }

    /// As [`draw`](Self::draw), hiding what lay there.
    pub fn pop_up(&self, area: Rect, buffer: &mut Buffer) -> Rect {
        Clear.render(area, buffer);
        self.draw(area, buffer)
    }

    /// Writes the first wording that fits at the right of the top border.
    pub fn top_note(
        &self,
        area: Rect,
        buffer: &mut Buffer,
        wordings: impl IntoIterator<Item = String>,
    ) {
        let taken = self.title.len() as u16 + 3;
        let row = Rect {
            x: area.x + taken.min(area.width),
            width: area.width.saturating_sub(taken),
            ..area
        };
        self.note(row.rows().next(), buffer, wordings);
    }

    /// Writes the first wording that fits at the right of the bottom border.
    pub fn bottom_note(
        &self,
        area: Rect,
        buffer: &mut Buffer,
        wordings: impl IntoIterator<Item = String>,
    ) {
        self.note(area.rows().next_back(), buffer, wordings);
    }

    fn note(
        &self,
        row: Option<Rect>,
        buffer: &mut Buffer,
        wordings: impl IntoIterator<Item = String>,
    ) {
        let Some(row) = row else { return };
        let note = fit::first_that_fits(usize::from(row.width).saturating_sub(4), wordings);
        if !note.is_empty() {
            let line = Line::raw(format!(" {note} "));
            let width = line.width() as u16;
            let place = Rect { x: row.right() - 1 - width, width, ..row };
            Clear.render(place, buffer);
            line.render(place, buffer);
        }
    }
}

/// The area less a column on each side, which keeps text off a border.
pub fn padded(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}
