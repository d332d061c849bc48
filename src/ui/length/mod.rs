//! The Algorithm pane while a length is set: the kept and dropped words, and why the cycle closes.

mod list;
mod pairs;

use gray_core::{
    Position,
    shortened::{Cut, ShortCode},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::{Paragraph, Widget},
};

use self::list::WordList;
use super::{
    Theme,
    draw::{Painter, Panel, fit, padded},
};
use crate::wording::length::word_name;

/// In less room than this the reason would be a word to a line, so it goes under the list.
const LEAST_REASON_WIDTH: u16 = 14;
/// A longer line is hard to read.
const MOST_REASON_WIDTH: u16 = 40;
/// The heading, the mirror, and five rows on each side of it. The reason does not take these.
const LEAST_LIST_ROWS: u16 = 12;

pub struct LengthPane {
    pub code: ShortCode,
    pub cursor: Position,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for LengthPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { code, theme, is_focused, .. } = self;
        let inner = padded(Panel::inner(area));
        let list = self.list(inner);
        let beside = inner.width.saturating_sub(list.width() + 1);
        if beside >= LEAST_REASON_WIDTH {
            let width = beside.min(MOST_REASON_WIDTH);
            let both = inner.centered_horizontally(Length(list.width() + 1 + width));
            self.render_list(&list, both, buffer);
            let columns = Layout::horizontal([Fill(1), Length(width)]);
            let [_, right] = both.layout(&columns);
            let [_, under_heading] = right.layout(&Layout::vertical([Length(1), Fill(1)]));
            let lines = fit::wrapped(&self.reason(), width, theme.plain());
            let place = under_heading.centered_vertically(Length(lines.len() as u16));
            Paragraph::new(lines).render(place, buffer);
        } else {
            let lines = fit::wrapped(&self.reason(), inner.width, theme.plain());
            let fits = inner.height >= LEAST_LIST_ROWS + lines.len() as u16;
            let rows = if fits { lines.len() as u16 } else { 0 };
            let [above, below] = inner.layout(&Layout::vertical([Fill(1), Length(rows)]));
            self.render_list(&self.list(above), above, buffer);
            Paragraph::new(lines).render(below, buffer);
        }

        let (length, whole) = (code.length(), code.width().word_count());
        let cut = match code.cut() {
            Cut::Middle => "middle cut",
            Cut::Ends => "ends cut",
        };
        Panel::new("Algorithm", theme)
            .focused(is_focused)
            .top_note([
                format!("{length} of {whole} words, {cut}"),
                format!("{length} of {whole}, {cut}"),
                cut.to_owned(),
            ])
            .render(area, buffer);
    }
}

impl LengthPane {
    /// As much of the list as fits under its heading.
    fn list(&self, area: Rect) -> WordList {
        WordList::new(self.code, self.cursor, self.theme, area.width, area.height.saturating_sub(1))
    }

    fn render_list(&self, list: &WordList, area: Rect, buffer: &mut Buffer) {
        let area = area.centered_vertically(Length(list.height() + 1));
        let heading = fit::first_that_fits(area.width.into(), list.headings());
        let mut painter = Painter::new(area, buffer);
        painter.text((0, 0), &heading, self.theme.faint());
        list.draw(&mut painter, 1);
    }

    fn reason(&self) -> String {
        let (before, after) = self.code.link();
        format!(
            "{} and {} now meet. They are mirror images, so they differ only in the top bit.",
            word_name(before),
            word_name(after)
        )
    }
}
