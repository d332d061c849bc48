//! The tour: each stop sets up the real panes and says what to look at.

mod stops;

use gray_core::{Position, Width, algorithm::Stepper, circuit::Circuit, logic::Form};
pub use stops::{STOPS, Stop};

use super::{App, Effect, MapView, Pane, Screen, Way, Workbench};

#[derive(Debug, Default)]
pub struct Tour {
    pub is_open: bool,
    /// Kept when the tour is left, so that it resumes there.
    pub index: usize,
}

impl Tour {
    pub fn stop(&self) -> Option<&'static Stop> {
        STOPS.get(self.index).filter(|_| self.is_open)
    }
}

impl App {
    /// Opens the tour where it was left, or moves it one stop.
    pub(super) fn step_tour(&mut self, way: Way) -> Option<Effect> {
        if std::mem::replace(&mut self.tour.is_open, true) {
            self.tour.index = self.tour.index.saturating_add_signed(way.sign() as isize);
        }
        let Some(stop) = self.tour.stop() else {
            self.tour = Tour::default();
            self.stage(4, 0, Pane::Algorithm, Circuit::Encoder);
            self.say("That was the tour. Press m, then p, to test yourself.");
            return None;
        };
        (stop.set_up)(self);
        (self.screen == Screen::Compare).then(|| self.experiment.resume())
    }

    pub(super) fn leave_tour(&mut self) {
        self.tour.is_open = false;
        self.say(format!("Press t to resume the tour at stop {}.", self.tour.index + 1));
    }

    /// Puts the Explore screen in a known state. The user's own functions are left alone.
    fn stage(&mut self, bits: u32, index: u64, focus: Pane, circuit: Circuit) {
        let at = Position::wrapping(index, Width::clamped(bits));
        (self.cursor, self.workbench) = (Stepper::making(at), Workbench::new(at));
        self.workbench.load(circuit);
        (self.focus, self.zoomed) = (focus, focus == Pane::Circuit);
        let map = &mut self.map;
        (map.view, map.cells_as_bits, map.form, map.shows_hazards) =
            (MapView::Path, false, Form::default(), false);
        self.show(Screen::Explore);
    }
}
