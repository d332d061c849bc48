//! The tour's box, under the screen that it talks about.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    widgets::{Paragraph, Widget},
};

use super::{View, fit, frame::Frame};
use crate::app::{STOPS, Stop};

/// Longer lines are hard to read.
const WIDEST_TEXT: u16 = 110;

/// Draws the box at the foot of the area, and returns what is left above it.
pub fn draw(View { app, theme, .. }: View, stop: &Stop, area: Rect, buffer: &mut Buffer) -> Rect {
    let room = area.width.saturating_sub(4).min(WIDEST_TEXT);
    let lines = fit::wrapped(stop.look, room, theme.plain());
    let [rest, area] = area.layout(&Layout::vertical([
        Fill(1),
        Length(lines.len() as u16 + 2 + u16::from(room < 76) * 2),
    ]));

    let title = format!("Tour {} of {}: {}", app.tour.index + 1, STOPS.len(), stop.title);
    let frame = Frame { title: &title, is_focused: true, theme };
    let inner = frame.draw(area, buffer).inner(Margin::new(1, 0));
    frame.top_note(area, buffer, ["t next  T back  Esc leave".to_owned(), "t next".to_owned()]);
    let task = format!("Try: {}", stop.try_this);
    if room < 76 {
        Paragraph::new([lines, fit::wrapped(&task, room, theme.related())].concat())
            .render(inner, buffer);
    } else {
        // On the border it saves a row, which the panes need at 24 rows.
        Paragraph::new(lines).render(inner, buffer);
        super::canvas::Canvas::new(area, buffer).text(
            (1, i32::from(area.height) - 1),
            &format!(" {task} "),
            theme.related(),
        );
    }
    rest
}
