//! The tour: short chapters, whose stops set up the real panes and say what to look at.

mod code;
mod function;
mod maps;
mod others;
mod stop;
mod time;

pub use stop::{Chapter, Stop};

use super::{base::Way, panes::Desk, screens::Scene};

pub const CHAPTERS: [Chapter; 9] = [
    code::WHY,
    code::REFLECTION,
    code::CONVERTING,
    maps::MAP,
    maps::GROUPS,
    time::TIME,
    function::FUNCTION,
    code::CLAIM,
    others::OTHERS,
];

/// A stop's chapter and its place in that chapter, both from 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Place {
    pub chapter: usize,
    pub stop: usize,
}

impl Place {
    pub fn all() -> impl Iterator<Item = Self> {
        let stops_of = |chapter: usize| {
            (0..CHAPTERS[chapter].stops.len()).map(move |stop| Self { chapter, stop })
        };
        (0..CHAPTERS.len()).flat_map(stops_of)
    }

    pub fn stop(self) -> &'static Stop {
        &CHAPTERS[self.chapter].stops[self.stop]
    }

    /// The stop beside this one. Going back stops at the first; after the last there is none.
    pub fn beside(self, way: Way) -> Option<Self> {
        let index = Self::all().take_while(|&place| place != self).count();
        Self::all().nth(index.saturating_add_signed(way.sign().into()))
    }
}

/// It is kept when the tour is left, so that the tour resumes there.
#[derive(Debug, Default)]
pub struct Tour {
    place: Place,
    is_done: bool,
}

impl Tour {
    pub fn at(place: Place) -> Self {
        Self { place, is_done: false }
    }

    pub fn place(&self) -> Place {
        self.place
    }

    /// Whether the student has tried what this stop suggests.
    pub fn is_done(&self) -> bool {
        self.is_done
    }

    /// Looks whether they now have.
    pub fn watch(&mut self, scene: &Scene, desk: &Desk) {
        self.is_done |= (self.place.stop().is_done)(scene, desk);
    }
}
