//! The explorer's state. Nothing here draws or does I/O.
//!
//! Each folder is a floor, and imports only from the floors below it. From the top:
//!
//! | Floor | Holds |
//! |---|---|
//! | the files beside this one | [`App`], which routes a command and does what spans features |
//! | [`keys`] | the key table |
//! | [`overlays`] | the menu, the help, the prompts |
//! | [`lesson`] | the task on show |
//! | [`screens`] | the demonstrations and Practice, and the scene that holds every screen |
//! | [`subject`] | Code, Function and Sequence |
//! | [`panes`] | what subjects are built from |
//! | [`work`] | the workbook |
//! | [`base`] | the cursor, the notice, effects and the minimiser's cache |

pub mod base;
mod dialogs;
mod files;
mod finding;
mod guard;
pub mod input;
pub mod keys;
pub mod lesson;
mod lessons;
mod loan;
pub mod overlays;
pub mod panes;
pub mod screens;
mod snapshot;
pub mod subject;
mod verbs;
pub mod work;

use std::{mem, path::PathBuf, time::Duration};

use gray_core::{Position, Width};
pub use snapshot::{Bookmark, EarlierRun, Snapshot};

use self::{
    base::{Edit, Effect, Job, Notice, Outcome, Said, Tone, refuse, say},
    keys::{Command, Key},
    loan::Loan,
    overlays::Overlay,
    panes::Desk,
    screens::{Scene, SceneCommand},
};

/// The only way in which a running explorer's state changes.
#[derive(Debug)]
pub enum Action {
    Command(Command),
    Edit(Edit),
    /// A key that means nothing here.
    Unbound(Key),
    /// This much time has passed.
    Tick(Duration),
    /// A job has something to report.
    Finished(Outcome),
    /// A workbook has been read.
    Restore(Box<Snapshot>),
}

#[derive(Debug)]
pub struct App {
    desk: Desk,
    scene: Scene,
    /// The student's own scene, while a lesson or a practice visit shows another.
    loan: Option<Loan>,
    overlay: Option<Overlay>,
    /// The overlay that Ctrl-S interrupted, which comes back afterwards.
    covered: Option<Overlay>,
    notice: Notice,
    /// The student's own file for the workbook, once it has one.
    home: Option<PathBuf>,
    earlier_runs: Vec<EarlierRun>,
    /// The widest code that the worker has been asked to measure, while it is at that.
    measuring: Option<Width>,
    effects: Vec<Effect>,
}

impl App {
    pub fn new(start: Position) -> Self {
        Self {
            desk: Desk::new(start),
            scene: Scene::new(start),
            loan: None,
            overlay: None,
            notice: say(subject::code::WELCOME).unwrap_or_default(),
            covered: None,
            home: None,
            earlier_runs: Vec::new(),
            measuring: None,
            effects: Vec::new(),
        }
    }

    pub fn desk(&self) -> &Desk {
        &self.desk
    }

    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    pub fn overlay(&self) -> Option<&Overlay> {
        self.overlay.as_ref()
    }

    pub fn notice(&self) -> &Notice {
        &self.notice
    }

    /// How long until something moves by itself, or `None` if nothing will.
    pub fn next_tick(&self) -> Option<Duration> {
        let travel = self.scene.panes.view().simulation().and_then(|it| it.next_tick());
        travel.into_iter().chain(self.desk.cursor.next_tick()).min()
    }

    /// Applies an action, and returns what must now be done outside.
    pub fn update(&mut self, action: Action) -> Vec<Effect> {
        let said = match action {
            Action::Command(command) => self.run(command),
            Action::Edit(edit) => self.edit(edit),
            Action::Unbound(key) => say(format!("{key} does nothing here. {}", self.way_on())),
            Action::Tick(elapsed) => self.scene.tick(elapsed, &mut self.desk),
            Action::Finished(outcome) => self.receive(outcome),
            Action::Restore(snapshot) => self.restore(*snapshot),
        };
        self.tell(said);
        self.scene.panes.view_mut().simulate(&self.desk);
        let said = self.follow_task();
        self.tell(said);
        self.request_jobs();
        mem::take(&mut self.effects)
    }

    pub fn tell(&mut self, said: Said) {
        if let Some(notice) = said {
            self.notice = notice;
        }
    }

    /// Applies commands in turn, and returns the last thing that one of them said.
    pub fn set_up(&mut self, commands: &[SceneCommand]) -> Said {
        commands.iter().filter_map(|&command| self.scene.update(command, &mut self.desk)).last()
    }

    /// What to tell someone who has pressed a key that means nothing.
    fn way_on(&self) -> &'static str {
        match self.lesson() {
            Some(lesson) if lesson.chapter().is_some() => "Press t for the tour's next stop.",
            Some(lesson) if lesson.is_typed() => "Press y to answer, or ? for the keys.",
            Some(_) | None => "Press ? for the keys that do, or : to find anything.",
        }
    }

    fn run(&mut self, command: Command) -> Said {
        if let Some(reason) = self.guard(command) {
            return say(reason);
        }
        match command {
            Command::Scene(command) => return self.scene.update(command, &mut self.desk),
            Command::Overlay(command) => self.overlay.as_mut()?.update(command),
            Command::Open(dialog) => return self.open(dialog),
            Command::Replace => return self.replace_file(),
            Command::Accept => return self.accept(),
            Command::Go(destination) => return self.go(destination),
            Command::Lesson(command) => return self.update_lesson(command),
            Command::SaveWorkbook => return self.save_workbook(),
            Command::Visit => return self.visit(),
            Command::Escape if self.overlay.is_some() => return self.close_overlay(),
            Command::Escape if self.is_visiting() => return self.end_visit(),
            Command::Escape if self.loan.is_some() => return self.escape_lesson(),
            Command::Escape => return self.scene.escape(&mut self.desk),
            Command::Home => {
                self.end_loan();
                return self.scene.go_home(&mut self.desk);
            }
            Command::Redraw => self.effects.push(Effect::Redraw),
            Command::Suspend if cfg!(windows) => {
                return say("Windows cannot suspend a program. To undo an edit, press u.");
            }
            Command::Suspend => self.effects.push(Effect::Suspend),
            Command::Quit => self.effects.push(Effect::Quit),
        }
        None
    }

    pub fn receive(&mut self, outcome: Outcome) -> Said {
        match outcome {
            Outcome::Solved(analysis) => {
                self.desk.minimiser.receive(*analysis);
                let is_awaited = self.notice.tone == Tone::Waiting;
                is_awaited.then(|| self.scene.panes.function.resume(&self.desk))?
            }
            Outcome::Measured(trial) => {
                self.scene.compare.receive(trial);
                None
            }
            Outcome::Opened(opened) => self.open_table(opened),
            Outcome::OpenedLab(lesson) => self.open_lab(lesson),
            Outcome::Saved(file) => self.mark_saved(file),
            Outcome::Exported(file, report) => self.mark_exported(&file, report),
            Outcome::SavedGates(report) => {
                self.overlay = None;
                say(report)
            }
            Outcome::Exists(to, real_path) => self.ask_to_overwrite(to, &real_path),
            Outcome::SavedWorkbook { path, is_kept_up_to_date } => {
                self.mark_workbook_saved(&path, is_kept_up_to_date)
            }
            Outcome::AdoptedWorkbook { path, is_kept_up_to_date } => {
                self.mark_workbook_adopted(&path, is_kept_up_to_date)
            }
            Outcome::IsWorkbook(path) => self.open_workbook(path),
            Outcome::NotFiled(problem) => {
                self.desk.work.filing = work::Filing::Failed;
                refuse(problem)
            }
            Outcome::Failed(problem) => refuse(problem),
        }
    }

    /// Has the worker do what the scene now waits for.
    fn request_jobs(&mut self) {
        let wanted = self.scene.panes.view().problems(&self.desk);
        if let Some(problem) = self.desk.minimiser.next_job(&wanted) {
            self.effects.push(Effect::Start(Job::Solve(problem)));
        }
        let widths = self.scene.compare.unmeasured();
        let widest = widths.as_ref().map(|widths| *widths.end());
        if mem::replace(&mut self.measuring, widest) != widest {
            let start = |widths| Effect::Start(Job::Measure(widths));
            self.effects.push(widths.map_or(Effect::StopMeasuring, start));
        }
    }
}
