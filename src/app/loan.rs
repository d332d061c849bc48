//! Lending the panes to a lesson, or to a practice question's case.
//!
//! The borrower gets a fresh scene, cursor and layout, and every key works on them as usual. The
//! workbook stays where it is, so what the student makes in the meantime is kept.

use std::mem;

use gray_core::Position;

use super::{
    App,
    base::{Cursor, Effect, Said, say},
    lesson::{Sitting, sentences},
    panes::{Desk, Layout},
    screens::{Scene, practice},
};

#[derive(Debug)]
pub enum Borrower {
    Lesson(Box<Sitting>),
    /// The question may be one of a lab's round.
    Practice {
        is_in_lab: bool,
    },
}

/// What is given back.
#[derive(Debug)]
pub struct Loan {
    borrower: Borrower,
    scene: Scene,
    cursor: Cursor,
    layout: Layout,
    /// That of the workbook's pages, which the scene's lit term and stage belong to.
    revision: u64,
}

impl Loan {
    pub fn sitting(&self) -> Option<&Sitting> {
        match &self.borrower {
            Borrower::Lesson(sitting) => Some(sitting),
            Borrower::Practice { .. } => None,
        }
    }

    pub fn sitting_mut(&mut self) -> Option<&mut Sitting> {
        match &mut self.borrower {
            Borrower::Lesson(sitting) => Some(sitting),
            Borrower::Practice { .. } => None,
        }
    }
}

impl App {
    pub fn is_visiting(&self) -> bool {
        self.loan.as_ref().is_some_and(|loan| loan.sitting().is_none())
    }

    /// The student's own scene and cursor, even while they are set aside.
    pub(super) fn own_scene(&self) -> (&Scene, &Cursor) {
        self.loan
            .as_ref()
            .map_or((&self.scene, &self.desk.cursor), |loan| (&loan.scene, &loan.cursor))
    }

    pub(super) fn visit(&mut self) -> Said {
        let question = self.desk.work.rounds.present().question()?;
        let is_in_lab = self.lesson().is_some();
        self.lend(question.position(), |scene, desk| {
            practice::show_case(question, &mut scene.panes, desk);
            Borrower::Practice { is_in_lab }
        });
        say(format!("The answer was {}. Press x to go back to the questions.", question.answer()))
    }

    pub(super) fn end_visit(&mut self) -> Said {
        match self.loan.as_ref()?.borrower {
            Borrower::Practice { is_in_lab: true } => self.resume_lesson(),
            Borrower::Practice { is_in_lab: false } | Borrower::Lesson(_) => self.end_loan(),
        }
    }

    pub(super) fn end_loan(&mut self) -> Said {
        match self.give_back()? {
            Borrower::Lesson(_) => say(sentences::farewell(self.desk.work.sheets.all())?),
            Borrower::Practice { .. } => self.scene.introduce(&mut self.desk),
        }
    }

    /// Sets the student's scene aside, and has `set_up` prepare a fresh one.
    pub(super) fn lend(
        &mut self,
        start: Position,
        set_up: impl FnOnce(&mut Scene, &mut Desk) -> Borrower,
    ) {
        self.give_back();
        self.desk.cursor.pause();
        self.stop_measuring();
        let revision = self.desk.work.revision_of_pages();
        let scene = mem::replace(&mut self.scene, Scene::new(start));
        let cursor = mem::replace(&mut self.desk.cursor, Cursor::new(start));
        let layout = mem::take(&mut self.desk.layout);
        let borrower = set_up(&mut self.scene, &mut self.desk);
        self.loan = Some(Loan { borrower, scene, cursor, layout, revision });
    }

    fn give_back(&mut self) -> Option<Borrower> {
        let Loan { borrower, scene, cursor, layout, revision } = self.loan.take()?;
        self.scene = scene;
        self.desk.cursor = cursor;
        self.desk.layout = layout;
        self.desk.work.remove_samples();
        self.stop_measuring();
        if self.desk.work.revision_of_pages() != revision {
            self.scene.panes.forget_places();
        }
        Some(borrower)
    }

    /// A measurement belongs to the scene that asked for it.
    fn stop_measuring(&mut self) {
        self.effects.extend(self.measuring.take().map(|_| Effect::StopMeasuring));
    }
}
