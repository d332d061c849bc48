//! A drawn screen as text or as a picture.

mod svg;

use ratatui::buffer::{Buffer, Cell};
pub use svg::{Paper, svg};
use unicode_width::UnicodeWidthStr;

pub fn text(buffer: &Buffer) -> String {
    let line = |y| {
        row(buffer, y).map(|(_, cell)| cell.symbol()).collect::<String>().trim_end().to_owned()
            + "\n"
    };
    (0..buffer.area.height).map(line).collect()
}

/// A row's cells with their columns, less those that a wide character covers.
fn row(buffer: &Buffer, y: u16) -> impl Iterator<Item = (u16, &Cell)> {
    let mut next = 0;
    (0..buffer.area.width).filter_map(move |x| {
        let cell = &buffer[(x, y)];
        (x >= next).then(|| {
            next = x + cell.symbol().width() as u16;
            (x, cell)
        })
    })
}
