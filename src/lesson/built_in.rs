//! The lessons that the program carries, from the files in `lessons/`.

use std::sync::{Arc, OnceLock};

use super::Lesson;

#[derive(Debug)]
pub struct BuiltIn {
    /// What `--lab` and the `lab` subcommands call it.
    pub name: &'static str,
    source: &'static str,
    lesson: OnceLock<Arc<Lesson>>,
}

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(BuiltIn {
            name: $name,
            source: include_str!(concat!("../../lessons/", $name, ".toml")),
            lesson: OnceLock::new(),
        }),*]
    };
}

pub const CHAPTER_COUNT: usize = 9;
/// The first so many labs are full ones. The rest are short, and are found with the palette.
pub const LABS_IN_MENU: usize = 2;

/// The tour, in order.
pub static CHAPTERS: [BuiltIn; CHAPTER_COUNT] = built_in![
    "tour-1", "tour-2", "tour-3", "tour-4", "tour-5", "tour-6", "tour-7", "tour-8", "tour-9"
];

pub static LABS: [BuiltIn; 9] = built_in![
    "gray-codes",
    "converter",
    "quadrature",
    "fifo-flags",
    "registered",
    "switching",
    "signalling",
    "hanoi",
    "genetic"
];

/// What `lab new` prints.
pub const EXAMPLE: &str = include_str!("../../lessons/example.toml");

impl BuiltIn {
    pub fn lesson(&self) -> &Arc<Lesson> {
        let read = || Lesson::read(self.source).expect("a test reads every built-in lesson");
        self.lesson.get_or_init(|| Arc::new(read()))
    }
}

pub fn all() -> impl Iterator<Item = &'static BuiltIn> {
    LABS.iter().chain(&CHAPTERS)
}

impl Lesson {
    /// Which chapter of the tour it is, from 0, or `None` for a lab.
    pub fn chapter(&self) -> Option<usize> {
        CHAPTERS.iter().position(|chapter| chapter.source == self.source)
    }
}
