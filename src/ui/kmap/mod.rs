//! The K-map pane.

mod grid;
mod path;

use ratatui::{buffer::Buffer, layout::Rect};

use super::{View, frame::Frame};

pub fn draw(view: View, frame: &Frame, area: Rect, buffer: &mut Buffer) {
    let inner = frame.draw(area, buffer);
    frame.top_note(area, buffer, ["reading path".to_owned()]);
    let note = path::draw(view, inner, buffer);
    frame.bottom_note(area, buffer, note);
}
