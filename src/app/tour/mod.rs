//! The tour: short chapters, whose stops set up the real panes and say what to look at.

mod code;
mod function;
mod maps;
mod others;
mod stop;
mod time;

use gray_core::logic::Table;
pub use stop::{Chapter, Stop};

use super::{
    Action, Command, Scene, Way, context::Context, practice::PracticeCommand,
    sequence::SequenceEdit,
};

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TourCommand {
    /// Opens the tour where it was left, or moves it one stop.
    Step(Way),
    /// Opens it at the start of this chapter, counting from 0.
    Chapter(usize),
    Leave,
}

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
    fn beside(self, way: Way) -> Option<Self> {
        let index = Self::all().take_while(|&place| place != self).count();
        Self::all().nth(index.saturating_add_signed(way.sign().into()))
    }
}

#[derive(Debug, Default)]
pub struct TourState {
    is_open: bool,
    /// Kept when the tour is left, so that it resumes there.
    place: Place,
    is_done: bool,
}

impl TourState {
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn place(&self) -> Place {
        self.place
    }

    /// Whether the student has tried what this stop suggests.
    pub fn is_done(&self) -> bool {
        self.is_done
    }

    pub(super) fn update(&mut self, command: TourCommand, context: &mut Context) {
        match command {
            TourCommand::Step(_) if !self.is_open => self.go_to(self.place, context),
            TourCommand::Step(way) => match self.place.beside(way) {
                Some(place) => self.go_to(place, context),
                None => {
                    self.close(context);
                    self.place = Place::default();
                    context.say("That was the tour. Press m, then p, to test yourself.");
                }
            },
            TourCommand::Chapter(chapter) => self.go_to(Place { chapter, stop: 0 }, context),
            TourCommand::Leave if self.is_open => {
                self.close(context);
                context.say(format!(
                    "Press t to resume the tour at \"{}\", or m to pick a chapter.",
                    self.place.stop().title
                ));
            }
            TourCommand::Leave => {}
        }
    }

    /// Looks whether the student has now done what the stop suggests.
    pub(super) fn watch(&mut self, scene: &Scene) {
        if self.is_open && (self.place.stop().is_done)(scene) {
            self.is_done = true;
        }
    }

    fn go_to(&mut self, place: Place, context: &mut Context) {
        *self = Self { is_open: true, place, is_done: false };
        let stop = place.stop();
        // Only one feature can have borrowed the scene.
        context.send(Command::Practice(PracticeCommand::Return));
        context.send(Command::BorrowScene(stop.start));
        context.send(Action::SetSample(
            stop.sample.and_then(|spec| Table::from_spec(spec, None).ok()),
        ));
        context.send(SequenceEdit::Sample(None).command());
        for &command in stop.set_up {
            context.send(command);
        }
        // The stop's own text is enough to read, and a pane's sentence may use words still to come.
        context.say("");
    }

    fn close(&mut self, context: &mut Context) {
        self.is_open = false;
        context.send(Action::SetSample(None));
        context.send(SequenceEdit::Sample(None).command());
        context.send(Command::ReturnScene);
    }
}
