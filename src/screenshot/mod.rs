//! A drawn screen as text or as a picture, and several as an animation.

mod animation;
mod palette;
mod shapes;
mod svg;

pub use animation::Animation;
pub use palette::Paper;
use ratatui::buffer::{Buffer, Cell};
pub use svg::svg;
use unicode_width::UnicodeWidthStr;

pub fn text(buffer: &Buffer) -> String {
    let mut text = String::new();
    for y in 0..buffer.area.height {
        let line: String = visible_cells(buffer, y).map(|(_, cell)| cell.symbol()).collect();
        text.push_str(line.trim_end());
        text.push('\n');
    }
    text
}

/// A row's cells with their columns, less those that a wide character covers.
fn visible_cells(buffer: &Buffer, y: u16) -> impl Iterator<Item = (u16, &Cell)> {
    let mut next = 0;
    (0..buffer.area.width).filter_map(move |x| {
        if x < next {
            return None;
        }
        let cell = &buffer[(x, y)];
        next = x + cell.symbol().width() as u16;
        Some((x, cell))
    })
}
