//! A way in for this package's benchmarks. It is not part of the interface, and may change.

use crossterm::event::Event;
use gray_core::{Position, Width};
use ratatui::buffer::Buffer;

use crate::{
    app::{App, keys::Key},
    files::workbook,
    lesson::Lesson,
    runtime::headless::Headless,
    ui::{self, Look},
};

pub struct Explorer(Headless);

impl Explorer {
    pub fn new(width: Width, keys: &str) -> Self {
        let mut explorer =
            Headless::new(App::new(Position::wrapping(width.max_value() / 3 * 2, width)));
        explorer.play(keys);
        Self(explorer)
    }

    pub fn press_and_draw(&mut self, key: char, buffer: &mut Buffer) {
        self.0.send(Event::Key(Key::Char(key).to_event()));
        ui::draw(self.0.app(), Look::default(), buffer);
    }
}

/// The workbook of a student who has pressed these keys in this lab.
pub fn hand_in(lab: &str, keys: &str) -> String {
    let mut app = App::new(Position::first(Width::MIN));
    app.open_lab(Lesson::read(lab).expect("the benchmark's lab has no mistakes").into());
    let mut explorer = Headless::new(app);
    explorer.play(keys);
    workbook::to_text(&explorer.app().snapshot()).expect("one lab is within the limits")
}
