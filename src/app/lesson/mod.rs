//! The task on show: setting the panes up for it, and following what the student does there.
//!
//! The lesson and its answers are in the workbook. A [`Sitting`] lasts only while one task is on show.

mod answers;
pub mod sentences;
mod stage;
mod targets;

use gray_core::Position;

use self::targets::{Picture, Setting};
use super::{
    base::{Said, Way},
    panes::Desk,
    screens::Scene,
    work::Phase,
};
use crate::lesson::{Answer, Ask, Goal, Sheet, Status, Task};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LessonCommand {
    /// To the task beside this one. Outside a lesson, back into the latest.
    Step(Way),
    /// The same, staying in the list.
    Choose(Way),
    /// Takes up what is chosen in the list.
    Enter,
    Hint,
}

#[derive(Debug)]
pub struct Sitting {
    /// If not, the list of tasks stands in their place.
    shows_panes: bool,
    /// How the panes were set up, if the task has a target.
    setting: Option<Setting>,
    /// What they showed, which is all that any other task takes for granted.
    picture: Picture,
    /// Where the cursor was before its latest move, and where it is.
    latest_move: (Position, Position),
    has_opened_palette: bool,
    aim: Aim,
}

/// How the screen, as it now is, stands to the task's target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    NotYet,
    /// It holds, but what is said of a move is not yet true while the gates work through it.
    Arriving,
    OnTarget,
    /// The panes are no longer those that the task speaks of.
    Astray,
}

/// All that is shown of a lesson.
#[derive(Debug, Clone, Copy)]
pub struct OnShow<'a> {
    pub sheet: &'a Sheet,
    pub shows_panes: bool,
    pub aim: Aim,
}

impl Sitting {
    /// Sets a fresh scene up for the task at the present sheet's place.
    pub fn begin(is_listing: bool, scene: &mut Scene, desk: &mut Desk) -> Self {
        let sheet = desk.work.sheets.present().cloned();
        let shown = sheet.as_ref().filter(|sheet| !is_listing && has_panes_to_show(sheet));
        let mut setting = None;
        if let Some(sheet) = shown
            && let Some(task) = sheet.task()
        {
            stage::set_up(task, sheet.answer(sheet.place), scene, desk);
            if let Goal::Reach(target) = task.goal {
                setting = Some(Setting::of(target, scene, desk));
            }
        }
        let here = desk.cursor.position();
        Self {
            shows_panes: shown.is_some(),
            setting,
            picture: Picture::of(scene, desk),
            latest_move: (here, here),
            has_opened_palette: false,
            aim: Aim::NotYet,
        }
    }

    pub fn on_show<'a>(&self, sheet: &'a Sheet) -> OnShow<'a> {
        OnShow { sheet, shows_panes: self.shows_panes, aim: self.aim }
    }

    pub fn note_palette(&mut self) {
        self.has_opened_palette = true;
    }

    /// Notes in the sheet what the student has done on the screen, and says what that came to.
    pub fn follow(&mut self, scene: &Scene, desk: &mut Desk) -> Said {
        let sheet = desk.work.sheets.present()?;
        let task = sheet.task()?;
        let is_astray = self.shows_panes && self.picture != Picture::of(scene, desk);
        self.aim = if is_astray { Aim::Astray } else { Aim::NotYet };
        let answer = match &task.goal {
            Goal::Read if self.shows_panes || task.setup.is_none() => Some(Answer::Reached),
            _ if !self.shows_panes => return None,
            Goal::Read => return None,
            &Goal::Reach(target) => {
                if desk.cursor.position() != self.latest_move.1 {
                    self.latest_move = (self.latest_move.1, desk.cursor.position());
                }
                self.aim = self.aim_at(target, task.setup.as_ref()?, scene, desk);
                Some(matches!(self.aim, Aim::Arriving | Aim::OnTarget).then_some(Answer::Reached)?)
            }
            Goal::Ask(ask) if ask.is_given_on_screen() => answers::on_screen(sheet, scene, desk),
            Goal::Ask(_) => return None,
        };
        let is_round = matches!(task.ask(), Some(Ask::Practice(_)));
        let is_news = desk.work.sheets.record(answer);
        let sheet = desk.work.sheets.present()?;
        if is_round {
            // Practice has said its own piece, until its last question is left.
            self.shows_panes = desk.work.rounds.present().phase() != Phase::Finished;
            return sentences::verdict(sheet).filter(|_| !self.shows_panes);
        }
        let has_own_marking = sheet.mark(sheet.place).status != Status::Done
            && answers::has_fault_on_map(scene, desk);
        sentences::verdict(sheet).filter(|_| is_news && !has_own_marking)
    }
}

impl<'a> OnShow<'a> {
    /// `None` at the end of a lab.
    pub fn task(&self) -> Option<&'a Task> {
        self.sheet.task()
    }

    pub fn ask(&self) -> Option<&'a Ask> {
        self.task()?.ask()
    }

    /// Whether `y` can answer it.
    pub fn is_typed(&self) -> bool {
        !matches!(self.ask(), None | Some(Ask::Practice(_)))
    }

    /// Which chapter of the tour it is, from 0, or `None` for a lab.
    pub fn chapter(&self) -> Option<usize> {
        self.sheet.lesson().chapter()
    }

    pub fn is_done(&self) -> bool {
        self.task().is_some() && self.sheet.mark(self.sheet.place).status == Status::Done
    }

    /// Whether the panes must still keep the answer back.
    pub fn has_secret(&self) -> bool {
        self.task().is_some_and(Task::has_secret) && !self.is_done()
    }

    /// Whether the task would have anything to show in place of the list.
    pub fn has_panes_to_show(&self) -> bool {
        has_panes_to_show(self.sheet)
    }
}

fn has_panes_to_show(sheet: &Sheet) -> bool {
    let Some(task) = sheet.task() else { return false };
    let status = sheet.mark(sheet.place).status;
    match task.ask() {
        Some(Ask::Practice(_)) => status == Status::Open,
        Some(_) | None => task.setup.is_some() && (status == Status::Done || !task.covers_panes()),
    }
}
