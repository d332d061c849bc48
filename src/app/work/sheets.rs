//! The student's answers to each lesson that they have opened.

use std::sync::Arc;

use crate::lesson::{Answer, Lesson, Sheet};

#[derive(Debug, Default)]
pub struct Sheets {
    /// The one that was last on show is last.
    all: Vec<Sheet>,
    revision: u64,
}

impl Sheets {
    pub fn all(&self) -> &[Sheet] {
        &self.all
    }

    pub fn present(&self) -> Option<&Sheet> {
        self.all.last()
    }

    /// Makes this one of [`all`](Self::all) the present one.
    pub fn turn_to(&mut self, index: usize) {
        self.all[index..].rotate_left(1);
    }

    /// Makes the lesson's sheet the present one, with any answers to another edition of it. If some
    /// of those have no task in this edition, their sheet is kept as well.
    pub fn open(&mut self, lesson: Arc<Lesson>) {
        let earlier = Sheet::latest_for(&lesson, &self.all);
        let Some(index) = earlier else { return self.all.push(Sheet::new(lesson)) };
        let carried = self.all[index].carried_to(lesson);
        if carried.answer_count() == self.all[index].answer_count() {
            self.all.remove(index);
        }
        self.all.push(carried);
    }

    /// The latest chapter of the tour that was opened, with its place among all the sheets.
    pub fn latest_chapter(&self) -> Option<(usize, usize)> {
        let mut sheets = self.all.iter().enumerate().rev();
        sheets.find_map(|(index, sheet)| Some((sheet.lesson().chapter()?, index)))
    }

    pub fn set_place(&mut self, place: usize) {
        if let Some(sheet) = self.all.last_mut() {
            sheet.place = place;
        }
    }

    /// Answers the task on show, and says whether that changed anything.
    pub fn record(&mut self, answer: Option<Answer>) -> bool {
        let Some(sheet) = self.all.last_mut() else { return false };
        if sheet.answer(sheet.place) == answer.as_ref() {
            return false;
        }
        let was_begun = sheet.is_begun();
        sheet.set_answer(sheet.place, answer);
        self.revision += u64::from(was_begun || sheet.is_begun());
        true
    }

    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    /// Those that are begun, and the present one if it is a lab, which could not be had again
    /// without its file.
    pub(super) fn contents(&self) -> Vec<Sheet> {
        let is_kept = |&(index, sheet): &(usize, &Sheet)| {
            let is_lab = sheet.lesson().chapter().is_none();
            sheet.is_begun() || (is_lab && index + 1 == self.all.len())
        };
        self.all.iter().enumerate().filter(is_kept).map(|(_, sheet)| sheet.clone()).collect()
    }

    /// Two sittings of one lab become one sheet, so that there is no doubt which is handed in.
    pub(super) fn extend(&mut self, sheets: Vec<Sheet>) {
        for sheet in sheets {
            self.revision += 1;
            let own = self.all.iter().rposition(|own| own.lesson().is_edition_of(sheet.lesson()));
            match own.and_then(|index| Some((index, self.all[index].joined_with(&sheet)?))) {
                Some((index, joined)) => {
                    self.all.remove(index);
                    self.all.push(joined);
                }
                None => self.all.push(sheet),
            }
        }
    }
}
