//! The whole explorer, from keys to cells, with no terminal.

mod circuit;
mod explore;
mod functions;
mod keys;
mod looks;
mod random;

use gray_core::{Position, Width};
use ratatui::{buffer::Buffer, layout::Size, style::Style};

use crate::{
    app::App,
    headless::Headless,
    screenshot,
    ui::{Look, Theme},
};

const STANDARD: Size = Size::new(80, 24);
const LARGE: Size = Size::new(160, 48);
const THEME: Theme = Theme::Default;

fn explorer(bits: u32, keys: &str) -> Headless {
    let mut explorer = Headless::new(App::new(Position::first(Width::clamped(bits))));
    explorer.play(keys);
    explorer
}

impl Headless {
    fn text(&self, size: Size) -> String {
        screenshot::text(&self.draw(size, Look::default()))
    }

    #[track_caller]
    fn shows(&self, expected: &str) -> &Self {
        let screen = self.text(STANDARD);
        assert!(screen.contains(expected), "no {expected:?} in\n{screen}");
        self
    }

    /// Each run of cells in exactly this style, in reading order.
    fn styled(&self, style: Style) -> Vec<String> {
        runs(&self.draw(STANDARD, Look::default()), style)
    }
}

fn runs(buffer: &Buffer, style: Style) -> Vec<String> {
    let matches = |cell: &ratatui::buffer::Cell| {
        cell.fg == style.fg.unwrap_or_default() && cell.modifier == style.add_modifier
    };
    let rows = buffer.content.chunks(buffer.area.width.into());
    let runs = rows.flat_map(|row| row.split(|cell| !matches(cell)).filter(|run| !run.is_empty()));
    runs.map(|run| run.iter().map(|cell| cell.symbol()).collect::<String>().trim().to_owned())
        .collect()
}
