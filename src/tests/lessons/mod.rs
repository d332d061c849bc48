//! The tour, the built-in labs and a lecturer's own.

mod built_in;
mod doing;
mod reading;
mod tour;

use super::*;
use crate::lesson::{Lesson, Sheet, Status};

/// The lines that every lab file starts with.
const HEAD: &str = "format = 1\ntitle = \"Lab 3\"\n";

fn in_lab(source: &str, keys: &str) -> Headless {
    let mut app = App::new(Position::first(Width::clamped(4)));
    let said = app.open_lab(Lesson::read(source).unwrap().into());
    app.tell(said);
    let mut explorer = Headless::new(app);
    explorer.may_measure = false;
    explorer.settle();
    explorer.play(keys);
    explorer
}

impl Headless {
    fn sheet(&self) -> &Sheet {
        self.app().desk().work.sheets.present().unwrap()
    }

    /// That of the task on show.
    fn status(&self) -> Status {
        self.sheet().mark(self.sheet().place).status
    }

    #[track_caller]
    fn hides(&self, secret: &str) -> &Self {
        for size in [STANDARD, LARGE] {
            assert!(!self.text(size).contains(secret), "{secret:?} is in\n{}", self.text(size));
        }
        self
    }
}
