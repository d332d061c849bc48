//! The workbook as it goes to disk and comes back: the work, and where the student had got to.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use gray_core::{Position, logic::Form, shortened::ShortCode};

use super::{
    App,
    base::{Effect, Said, say},
    keys::Dialog,
    overlays::{Overlay, prompt::Reply},
    panes::Pane,
    screens::{SceneCommand, Screen, practice::PracticeState},
    subject::{
        PaneCommand, Subject,
        code::{CodeCommand, WELCOME, WHAT_IT_IS},
    },
    work::{Contents, Filing},
};
use crate::lesson::{Answer, Ask, Lesson, Sheet};

/// It shares its tables and sequences with the workbook, so taking one costs little.
#[derive(Debug)]
pub struct Snapshot {
    pub bookmark: Bookmark,
    pub contents: Contents,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bookmark {
    pub subject: Subject,
    pub position: Position,
    pub length: Option<ShortCode>,
    pub form: Form,
    pub hides_answer: bool,
    pub is_practising: bool,
    /// Whether the last of the workbook's labs was on show, over all that.
    pub is_in_lab: bool,
}

/// The recovery copy of an earlier run.
#[derive(Debug, Clone)]
pub struct EarlierRun {
    pub path: PathBuf,
    /// `5 minutes ago`.
    pub age: String,
    /// What tells it from the others: a lab, a function, or what it holds.
    pub title: String,
}

impl App {
    /// In a lesson, the bookmark is where the student will come back to.
    pub fn snapshot(&self) -> Snapshot {
        let (scene, cursor) = self.own_scene();
        let mut contents = self.desk.work.contents();
        // Groups that are drawn for a question are kept as the answer that would be typed for them.
        if let Some(round) = contents.rounds.last_mut()
            && round.input.value().is_empty()
            && let Some(groups) = scene.practice.drawn_groups(round)
        {
            round.input = groups.into();
            contents.has_own_work = true;
        }
        if let Some(sheet) = self.sheet_with_half_typed_text() {
            contents.sheets.pop();
            contents.sheets.push(sheet);
            contents.has_own_work = true;
        }
        let bookmark = Bookmark {
            subject: scene.panes.subject(),
            position: cursor.position(),
            length: scene.panes.code.length(),
            form: scene.panes.function.form(),
            hides_answer: scene.panes.function.is_by_hand(),
            is_practising: scene.screen == Screen::Practice,
            is_in_lab: self.lab_on_show().is_some(),
        };
        Snapshot { bookmark, contents }
    }

    /// The lab on show, as it would be if the free answer that is being typed were accepted.
    fn sheet_with_half_typed_text(&self) -> Option<Sheet> {
        self.lab_on_show()?;
        let lesson = self.lesson().filter(|it| matches!(it.ask(), Some(Ask::Text { .. })))?;
        let mut overlays = self.overlay.iter().chain(&self.covered);
        let text = overlays.find_map(|overlay| {
            let Overlay::Prompt(prompt) = overlay else { return None };
            let Reply::Task(text) = prompt.reply()? else { return None };
            Some(text.clone())
        })?;
        let mut sheet = lesson.sheet.clone();
        sheet.set_answer(sheet.place, Some(Answer::typed(text)));
        Some(sheet)
    }

    /// Adds a workbook's pages to those that are here, and goes to its bookmark.
    pub fn restore(&mut self, Snapshot { bookmark, contents }: Snapshot) -> Said {
        let has_answers_to = |lab: &Arc<Lesson>| Sheet::latest_for(lab, &contents.sheets).is_some();
        let continued_lab = self.lab_on_show().cloned().filter(has_answers_to);
        let is_in_lab = bookmark.is_in_lab && !contents.sheets.is_empty();
        self.end_loan();
        self.overlay = None;
        self.earlier_runs.clear();
        let summary = contents.summary();
        self.desk.work.add(contents);
        self.scene.practice = PracticeState::default();

        let Self { scene, desk, .. } = self;
        if let Some(code) = bookmark.length {
            scene.panes.update(PaneCommand::Code(CodeCommand::SetLength(code)), desk);
        }
        scene.panes.show(bookmark.subject, desk);
        scene.panes.forget_places();
        desk.cursor.set_position(bookmark.position);
        scene.panes.function.take_up(bookmark.form, bookmark.hides_answer);
        match bookmark.subject {
            Subject::Function => desk.layout.zoom_on(Pane::Map),
            Subject::Code | Subject::Sequence => desk.layout.is_zoomed = false,
        }
        scene.panes.view_mut().simulate(desk);
        let screen = if bookmark.is_practising { Screen::Practice } else { Screen::Explore };
        let introduction = scene.update(SceneCommand::Show(screen), desk);
        if let Some(lab) = continued_lab {
            return self.open_lab(lab);
        }
        if is_in_lab {
            self.resume_lesson();
        }
        match summary {
            None if is_in_lab => say("You are back where you stopped."),
            Some(summary) => say(format!(
                "You are back where you stopped, with {summary}. Press : to find any of it."
            )),
            None => introduction,
        }
    }

    /// Offers to continue one of these, the newest first. Nothing is restored unasked.
    pub fn offer(&mut self, runs: Vec<EarlierRun>) {
        if let Some(EarlierRun { age, .. }) = runs.first()
            && self.notice.text == WELCOME
        {
            self.tell(say(format!(
                "{WHAT_IT_IS} Continue the work of {age}? Press m, then Enter."
            )));
        }
        let start = self.lab_on_show().map(|lab| format!("{}, ", lab.title));
        let is_same_lab =
            |run: &EarlierRun| start.as_ref().is_some_and(|it| run.title.starts_with(it));
        if let Some(index) = runs.iter().position(is_same_lab) {
            let keys = if index == 0 { "m, then Enter" } else { ": and type continue" };
            let age = &runs[index].age;
            self.tell(say(format!(
                "This lab was begun on this account {age}. To bring those answers back, press {keys}."
            )));
        }
        self.earlier_runs = runs;
    }

    /// The workbook's own file, and whether that has all the work.
    pub fn file(&self) -> Option<(&Path, bool)> {
        Some((self.home.as_deref()?, self.desk.work.is_filed()))
    }

    fn lab_on_show(&self) -> Option<&Arc<Lesson>> {
        Some(self.lesson()?.sheet.lesson()).filter(|lesson| lesson.chapter().is_none())
    }

    /// The workbook now belongs to this file.
    pub fn set_home(&mut self, path: &Path, is_kept_up_to_date: bool) {
        self.home = Some(path.to_owned());
        let work = &mut self.desk.work;
        work.filing = if is_kept_up_to_date { Filing::Always } else { Filing::At(work.revision()) };
    }

    /// The file becomes the workbook's own, unless that would mix other work into it.
    pub(super) fn open_workbook(&mut self, path: PathBuf) -> Said {
        let is_fresh = self.home.is_none() && !self.desk.work.has_own_work();
        let open = if is_fresh { Effect::AdoptWorkbook } else { Effect::OpenWorkbook };
        self.effects.push(open(path));
        None
    }

    pub(super) fn mark_workbook_adopted(&mut self, path: &Path, is_kept_up_to_date: bool) -> Said {
        self.set_home(path, is_kept_up_to_date);
        let kept = if is_kept_up_to_date { "is kept up to date" } else { "is where Ctrl-S saves" };
        say(format!("{} {} {kept}.", self.notice.text, path.display()))
    }

    /// Saves to the workbook's file, or asks for one.
    pub(super) fn save_workbook(&mut self) -> Said {
        if self.home.is_none() || self.desk.work.filing == Filing::Failed {
            return self.open(Dialog::SaveWorkbook);
        }
        self.effects.push(Effect::SaveWorkbook(None));
        None
    }

    pub(super) fn mark_workbook_saved(&mut self, path: &Path, is_kept_up_to_date: bool) -> Said {
        if self.is_saving_workbook() {
            self.close_overlay();
        }
        self.set_home(path, is_kept_up_to_date);
        let path = path.display();
        let kept = if is_kept_up_to_date { ", which is now kept up to date" } else { "" };
        say(format!(
            "Saved all your work in {path}{kept}. To open it again: gray-tui --work {path}"
        ))
    }
}
