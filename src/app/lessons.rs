//! Going into a lesson, from task to task, and out again.

use std::sync::Arc;

use gray_core::{Position, sequence::Sequence};

use super::{
    App,
    base::{Said, Way, say},
    keys::Dialog,
    lesson::{LessonCommand, OnShow, Sitting, sentences},
    loan::Borrower,
    overlays::{Overlay, prompt::Question},
    panes::Pane,
    work::{Page, SequencePage},
};
use crate::lesson::{
    Answer, Ask, Lesson, Status,
    built_in::{CHAPTER_COUNT, CHAPTERS},
};

impl App {
    /// The lesson, while it is on show.
    pub fn lesson(&self) -> Option<OnShow<'_>> {
        Some(self.loan.as_ref()?.sitting()?.on_show(self.desk.work.sheets.present()?))
    }

    /// Whether a lab's list of tasks stands in place of the screen.
    pub fn is_listing(&self) -> bool {
        self.lesson().is_some_and(|lesson| !lesson.shows_panes)
    }

    /// Goes to the first task that is not done, or else to the end.
    pub fn open_lab(&mut self, lesson: Arc<Lesson>) -> Said {
        self.overlay = None;
        self.desk.work.sheets.open(lesson);
        let sheet = self.desk.work.sheets.present()?;
        let welcome = sentences::welcome(sheet);
        let place = sheet.marks().take_while(|mark| mark.status == Status::Done).count();
        let said = self.show_task(place, false).filter(|notice| !notice.text.is_empty());
        said.or(say(welcome))
    }

    pub(super) fn open_chapter(&mut self, chapter: usize) -> Said {
        self.turn_to_chapter(chapter);
        self.show_task(0, false)
    }

    pub(super) fn resume_tour(&mut self) -> Said {
        match self.desk.work.sheets.latest_chapter() {
            Some((_, sheet)) => self.resume_sheet(sheet),
            None => self.open_chapter(0),
        }
    }

    /// Goes back to where this one of the workbook's sheets was left.
    pub(super) fn resume_sheet(&mut self, index: usize) -> Said {
        self.desk.work.sheets.turn_to(index);
        self.show_task(self.desk.work.sheets.present()?.place, false)
    }

    /// The same for the latest, or else the tour begins.
    pub(super) fn resume_lesson(&mut self) -> Said {
        match self.desk.work.sheets.all().len().checked_sub(1) {
            Some(latest) => self.resume_sheet(latest),
            None => self.open_chapter(0),
        }
    }

    pub(super) fn update_lesson(&mut self, command: LessonCommand) -> Said {
        let Some(lesson) = self.lesson() else { return self.resume_lesson() };
        let (place, end) = (lesson.sheet.place, lesson.sheet.lesson().tasks.len());
        match (command, lesson.chapter()) {
            (LessonCommand::Step(Way::Forward), Some(chapter)) if place + 1 == end => {
                self.finish_chapter(chapter)
            }
            (LessonCommand::Step(Way::Back), Some(chapter @ 1..)) if place == 0 => {
                self.turn_to_chapter(chapter - 1);
                self.show_task(CHAPTERS[chapter - 1].lesson().tasks.len() - 1, false)
            }
            (LessonCommand::Step(way), _) => {
                self.show_task(place.saturating_add_signed(way.sign().into()).min(end), false)
            }
            (LessonCommand::Choose(way), _) => self.show_task(way.wrap(place, end + 1), true),
            (LessonCommand::Enter, _) if place == end => self.save_workbook(),
            (LessonCommand::Enter, _) if lesson.has_panes_to_show() => self.show_task(place, false),
            (LessonCommand::Enter, _) if lesson.is_typed() => self.open(Dialog::Task),
            (LessonCommand::Enter, _) => self.show_task(place + 1, false),
            (LessonCommand::Hint, _) => sentences::hint(lesson.task()?),
        }
    }

    /// From a lab's task to its list, and from there, or from the tour, out of the lesson.
    pub(super) fn escape_lesson(&mut self) -> Said {
        let lesson = self.lesson()?;
        let is_last = lesson.sheet.place + 1 == lesson.sheet.lesson().tasks.len();
        match lesson.chapter() {
            _ if self.has_picks() => self.scene.escape(&mut self.desk),
            Some(chapter) if is_last && lesson.is_done() => self.finish_chapter(chapter),
            None if lesson.shows_panes => self.show_task(lesson.sheet.place, true),
            Some(_) | None => self.end_loan(),
        }
    }

    /// Whether cells are picked for a group, which Esc lets go of before it leaves a task.
    pub(super) fn has_picks(&self) -> bool {
        let map = self.scene.panes.view().function_map(&self.desk);
        let on_map = map.is_some_and(|map| map.attempt().is_some_and(|it| !it.picked.is_empty()));
        on_map || self.scene.practice.has_picks(self.desk.width())
    }

    /// Opens the prompt for the answer. Groups and sequences have the panes' own.
    pub(super) fn ask_for_answer(&mut self) -> Said {
        let lesson = self.lesson()?;
        let (place, shows_panes) = (lesson.sheet.place, lesson.shows_panes);
        let dialog = match lesson.ask()? {
            Ask::Groups(_) => Dialog::Answer,
            Ask::Sequence(_) => Dialog::Sequence,
            ask @ (Ask::Word(_)
            | Ask::Number(_)
            | Ask::Choice { .. }
            | Ask::Text { .. }
            | Ask::Practice(_)) => {
                // Only words of one's own are worth editing.
                let earlier = lesson.sheet.given(place).filter(|_| matches!(ask, Ask::Text { .. }));
                let text = earlier.map(|given| given.text.clone()).unwrap_or_default();
                let question = Question::Task(lesson.sheet.lesson().clone(), place);
                self.overlay = Some(Overlay::asking(question, text));
                return None;
            }
        };
        if !shows_panes {
            self.show_task(place, false);
        }
        self.open(dialog)
    }

    pub(super) fn answer_task(&mut self, text: String) -> Said {
        self.desk.work.sheets.record(Some(Answer::typed(text)));
        let sheet = self.desk.work.sheets.present()?;
        if sheet.task()?.covers_panes() {
            return self.show_task(sheet.place, false);
        }
        sentences::verdict(sheet)
    }

    /// Puts typed words in place of those that were being built for the task.
    pub(super) fn answer_with_sequence(&mut self, sequence: Sequence) -> Said {
        let sequences = &mut self.desk.work.sequences;
        let width = sequence.width();
        self.desk.cursor.set_position(Position::of_gray(*sequence.words().last()?));
        if sequences.sample().is_some_and(|page| page.width() == width) {
            sequences.edit(width)?.set(sequence);
        } else {
            sequences.set_sample(Some(SequencePage::new(sequence)));
        }
        let text = sequences.sample()?.text();
        self.answer_task(text)
    }

    /// Notes what the latest action has done for the task on show.
    pub(super) fn follow_task(&mut self) -> Said {
        let sitting = self.loan.as_mut()?.sitting_mut()?;
        if let Some(Overlay::Palette(_)) = self.overlay {
            sitting.note_palette();
        }
        sitting.follow(&self.scene, &mut self.desk)
    }

    fn show_task(&mut self, place: usize, is_listing: bool) -> Said {
        self.desk.work.sheets.set_place(place);
        self.lend(self.desk.cursor.position(), |scene, desk| {
            Borrower::Lesson(Box::new(Sitting::begin(is_listing, scene, desk)))
        });
        self.follow_task();
        let lesson = self.lesson()?;
        let is_answered_there = lesson.shows_panes
            && lesson.ask().is_some_and(Ask::is_given_on_screen)
            && (self.desk.layout.focus == Pane::Map || !lesson.is_typed());
        match sentences::verdict(lesson.sheet) {
            None if is_answered_there => self.scene.introduce(&mut self.desk),
            // The task's own text is enough to read, and a pane's may use words still to come.
            None => say(""),
            verdict => verdict,
        }
    }

    fn turn_to_chapter(&mut self, chapter: usize) {
        self.desk.work.sheets.open(CHAPTERS[chapter].lesson().clone());
        self.desk.work.sheets.set_place(0);
    }

    /// The next chapter waits until it is asked for.
    fn finish_chapter(&mut self, chapter: usize) -> Said {
        self.end_loan();
        self.turn_to_chapter((chapter + 1) % CHAPTER_COUNT);
        say(sentences::end_of_chapter(chapter))
    }
}
