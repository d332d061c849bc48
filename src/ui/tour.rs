//! The tour's box, under the screen that it talks about.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    style::Style,
    text::Line,
    widgets::{Paragraph, Widget},
};

use super::{
    Look, Theme,
    draw::{Panel, fit, padded},
};
use crate::app::tour::{CHAPTERS, Tour};

/// Longer lines are hard to read.
const WIDEST_TEXT: u16 = 110;
/// Every stop gets these, so that the picture above stays put from one to the next.
const LEAST_TEXT_ROWS: usize = 3;
const LEAST_ROWS_ABOVE: u16 = 13;
const NO_ROOM: &str = "There is no room for the picture. Enlarge the terminal to 80x24, or press Esc to leave the tour.";

/// Takes the foot of its area.
pub struct TourBox {
    title: String,
    lines: Vec<Line<'static>>,
    /// The task, if it fits on the border. There it saves a row, which the panes need at 24 rows.
    caption: Option<String>,
    task_style: Style,
    text_width: u16,
    theme: Theme,
}

impl TourBox {
    /// Wraps the stop's text for a box of that width.
    pub fn new(tour: &Tour, look: Look, width: u16) -> Self {
        let theme = look.theme;
        let place = tour.place();
        let stop = place.stop();
        let text_width = width.saturating_sub(Panel::SIDES).min(WIDEST_TEXT);
        let mut lines = fit::wrapped(&look.charset.spelled(stop.look), text_width, theme.plain());
        lines.resize(lines.len().max(LEAST_TEXT_ROWS), Line::default());

        let (task, task_style) = if tour.is_done() {
            (format!("Done: {}", stop.when_done), theme.wire(true))
        } else {
            (format!("Try: {}", stop.try_this), theme.related())
        };
        let fits_border = task.len() <= text_width.into();
        if !fits_border {
            lines.extend(fit::wrapped(&task, text_width, task_style));
        }
        let count = CHAPTERS[place.chapter].stops.len();
        let title =
            format!("Chapter {}, {} of {count}: {}", place.chapter + 1, place.stop + 1, stop.title);
        Self { title, lines, caption: fits_border.then_some(task), task_style, text_width, theme }
    }

    /// What the box leaves of the area, if that is enough to use.
    pub fn room_above(&self, area: Rect) -> Option<Rect> {
        let [above, _] = self.split(area);
        (above.height >= LEAST_ROWS_ABOVE).then_some(above)
    }

    fn split(&self, area: Rect) -> [Rect; 2] {
        let height = self.lines.len() as u16 + Panel::BORDER_ROWS;
        area.layout(&Layout::vertical([Fill(1), Length(height)]))
    }
}

impl Widget for TourBox {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let [above, foot] = self.split(area);
        if self.room_above(area).is_none() {
            fit::paragraph(NO_ROOM, self.text_width, self.theme.strong())
                .render(above.inner(Margin::new(2, 0)), buffer);
        }
        let mut panel = Panel::new(&self.title, self.theme);
        if let Some(task) = &self.caption {
            panel = panel.caption(task, self.task_style);
        }
        panel.render(foot, buffer);
        Paragraph::new(self.lines).render(padded(Panel::inner(foot)), buffer);
    }
}
