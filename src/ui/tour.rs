//! The tour's box, under the screen that it talks about.

use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Margin, Rect,
    },
    widgets::{Paragraph, Widget},
};

use super::{View, canvas::Canvas, fit, frame::Frame};
use crate::app::{STOPS, Stop};

/// Longer lines are hard to read.
const WIDEST_TEXT: u16 = 110;
const LEAST_ROWS_ABOVE: u16 = 13;

/// Draws the box at the foot of the area, and returns what is left above it, if that is enough to use.
pub fn draw(
    View { app, theme, .. }: View,
    stop: &Stop,
    area: Rect,
    buffer: &mut Buffer,
) -> Option<Rect> {
    let room = area.width.saturating_sub(4).min(WIDEST_TEXT);
    let task = format!("Try: {}", stop.try_this);
    // On the border the task saves a row, which the panes need at 24 rows.
    let fits_border = task.len() <= room.into();
    let mut lines = fit::wrapped(stop.look, room, theme.plain());
    lines.extend(fit::wrapped(&task, room, theme.related()).into_iter().filter(|_| !fits_border));
    let [rest, area] = area.layout(&Layout::vertical([Fill(1), Length(lines.len() as u16 + 2)]));

    let title = format!("Tour {} of {}: {}", app.tour.index + 1, STOPS.len(), stop.title);
    let frame = Frame { title: &title, is_focused: true, theme };
    let inner = frame.draw(area, buffer).inner(Margin::new(1, 0));
    frame.top_note(area, buffer, ["t next  T back  Esc leave".to_owned(), "t next".to_owned()]);
    Paragraph::new(lines).render(inner, buffer);
    if fits_border {
        Canvas::new(area, buffer).text(
            (1, i32::from(area.height) - 1),
            &format!(" {task} "),
            theme.related(),
        );
    }
    if rest.height >= LEAST_ROWS_ABOVE {
        return Some(rest);
    }
    let advice = "There is no room for the picture. Enlarge the terminal to 80x24, or press Esc to leave the tour.";
    Paragraph::new(fit::wrapped(advice, room, theme.strong()))
        .render(rest.inner(Margin::new(2, 0)), buffer);
    None
}
