//! Lending the panes to the tour, or to a practice question's case.
//!
//! The borrower gets a fresh scene, cursor and layout, and every key works on them as usual. The
//! workbook stays where it is, so what the student makes in the meantime is kept.

use std::mem;

use gray_core::Position;

use super::{
    App,
    base::{Cursor, Effect, Said, Way, say},
    panes::Layout,
    screens::{Scene, practice},
    tour::{Place, Tour},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Borrower {
    Tour,
    Practice,
}

/// What is given back.
#[derive(Debug)]
pub struct Loan {
    borrower: Borrower,
    scene: Scene,
    cursor: Cursor,
    layout: Layout,
    /// The workbook's, which the scene's lit term and stage belong to.
    revision: u64,
}

impl App {
    /// The tour, while it is on show.
    pub fn tour(&self) -> Option<&Tour> {
        self.is_lent_to(Borrower::Tour).then_some(&self.tour)
    }

    pub fn is_visiting(&self) -> bool {
        self.is_lent_to(Borrower::Practice)
    }

    /// The student's own scene and cursor, even while they are set aside.
    pub(super) fn own_scene(&self) -> (&Scene, &Cursor) {
        self.loan
            .as_ref()
            .map_or((&self.scene, &self.desk.cursor), |loan| (&loan.scene, &loan.cursor))
    }

    pub(super) fn step_tour(&mut self, way: Way) -> Said {
        let place = self.tour.place();
        let next = if self.tour().is_some() { place.beside(way) } else { Some(place) };
        let Some(next) = next else {
            self.give_back();
            self.tour = Tour::default();
            return say("That was the tour. Press m, then p, to test yourself.");
        };
        self.show_stop(next)
    }

    pub(super) fn show_stop(&mut self, place: Place) -> Said {
        self.tour = Tour::at(place);
        self.lend(Borrower::Tour, place.stop().start);
        self.set_up(place.stop().set_up);
        // The stop's own text is enough to read, and a pane's sentence may use words still to come.
        say("")
    }

    pub(super) fn visit(&mut self) -> Said {
        let question = self.desk.work.rounds.present().question()?;
        self.lend(Borrower::Practice, question.position());
        practice::show_case(question, &mut self.scene.panes, &mut self.desk);
        say(format!("The answer was {}. Press x to go back to the questions.", question.answer()))
    }

    pub(super) fn end_loan(&mut self) -> Said {
        match self.give_back()? {
            Borrower::Tour => say(format!(
                "Press t to resume the tour at \"{}\", or m to pick a chapter.",
                self.tour.place().stop().title
            )),
            Borrower::Practice => self.scene.introduce(&mut self.desk),
        }
    }

    fn is_lent_to(&self, borrower: Borrower) -> bool {
        self.loan.as_ref().is_some_and(|loan| loan.borrower == borrower)
    }

    fn lend(&mut self, borrower: Borrower, start: Position) {
        self.give_back();
        self.desk.cursor.pause();
        self.stop_measuring();
        self.loan = Some(Loan {
            borrower,
            revision: self.desk.work.revision(),
            scene: mem::replace(&mut self.scene, Scene::new(start)),
            cursor: mem::replace(&mut self.desk.cursor, Cursor::new(start)),
            layout: mem::take(&mut self.desk.layout),
        });
    }

    fn give_back(&mut self) -> Option<Borrower> {
        let Loan { borrower, scene, cursor, layout, revision } = self.loan.take()?;
        self.scene = scene;
        self.desk.cursor = cursor;
        self.desk.layout = layout;
        self.desk.work.remove_samples();
        self.stop_measuring();
        if self.desk.work.revision() != revision {
            self.scene.panes.forget_places();
        }
        Some(borrower)
    }

    /// A measurement belongs to the scene that asked for it.
    fn stop_measuring(&mut self) {
        self.effects.extend(self.measuring.take().map(|_| Effect::StopMeasuring));
    }
}
