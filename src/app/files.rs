//! Opening the student's work, and saving a function.

use std::path::Path;

use gray_core::{logic::SpecReading, quiz::Topic, sequence::SequenceReading};

use super::{
    App,
    base::{Destination, Effect, Job, OpenedTable, Said, SaveFormat, TableFile, refuse, say},
    overlays::Overlay,
    screens::{Screen, practice::PracticeState},
    subject::{Subject, function},
    work::{FunctionPage, Round},
};

impl App {
    pub fn open_table(&mut self, opened: OpenedTable) -> Said {
        let OpenedTable { table, expressions, file, notes } = opened;
        let mut news = Vec::new();
        self.desk.work.functions.set_sample(None);
        if self.desk.work.functions.at(table.width()).is_some_and(|page| !page.is_saved()) {
            news.push("u brings back your unsaved edits.".to_owned());
        }
        if table.outputs().len() > 1 {
            news.push(format!("o steps through its {} outputs.", table.outputs().len()));
        }
        if !notes.is_empty() {
            news.push(format!("Note: {}.", notes.join("; ")));
        }
        let mut page = FunctionPage::new(table.clone(), expressions.into_iter().map(Some));
        page.given = Some(table);
        page.file = file;
        self.open_function(page, &news.join(" "))
    }

    pub fn open_sequence(&mut self, reading: SequenceReading, is_given: bool) -> Said {
        self.scene.panes.show(Subject::Sequence, &self.desk);
        self.scene.panes.sequence.open(reading, is_given, &mut self.desk)
    }

    /// Gives Practice a new round.
    pub fn seed_practice(&mut self, seed: u64, topics: &[Topic]) {
        self.desk.work.rounds.take_up(Round::new(self.desk.width(), seed, topics));
        self.scene.practice = PracticeState::default();
    }

    pub(super) fn open_typed(&mut self, reading: SpecReading) -> Said {
        let news = match reading.table.outputs().len() {
            1 => "Press u to undo.".to_owned(),
            count => format!("o steps through its {count} outputs."),
        };
        let page = FunctionPage::new(reading.table, reading.expressions.into_iter().map(Some));
        self.open_function(page, &news)
    }

    pub(super) fn open_function(&mut self, page: FunctionPage, news: &str) -> Said {
        self.overlay = None;
        self.scene.screen = Screen::Explore;
        self.scene.panes.show(Subject::Function, &self.desk);
        self.scene.panes.function.open(page, news, &mut self.desk)
    }

    pub(super) fn save(&mut self, to: Destination) -> Said {
        let job = match to.format {
            SaveFormat::Workbook => {
                self.effects.push(Effect::SaveWorkbook(Some(to)));
                return None;
            }
            SaveFormat::Csv | SaveFormat::Logisim | SaveFormat::Digital => {
                Job::Save { to, table: function::page(&self.desk)?.table().clone() }
            }
            SaveFormat::Hdl(language) => {
                match self.scene.panes.function.to_hdl(language, &to.path, &self.desk) {
                    Ok(file) => Job::SaveGates { to, file },
                    Err(reason) => return refuse(reason),
                }
            }
            SaveFormat::WholeCounter(language) => {
                match self.scene.panes.function.counter_to_hdl(language, &to.path, &self.desk) {
                    Ok(file) => Job::SaveGates { to, file },
                    Err(reason) => return refuse(reason),
                }
            }
        };
        self.effects.push(Effect::Start(job));
        None
    }

    pub(super) fn ask_to_overwrite(&mut self, to: Destination, real_path: &Path) -> Said {
        let mut files = self.desk.work.functions.all_mut().filter_map(|page| page.file.as_ref());
        let known = files.find(|file| file.real_path == real_path);
        let lost_columns = known.map(|file| file.other_columns.clone()).unwrap_or_default();
        self.overlay = Some(Overlay::Overwrite { to, lost_columns, is_replace_chosen: false });
        None
    }

    /// From now on the function belongs to this file.
    pub(super) fn mark_saved(&mut self, file: TableFile) -> Said {
        self.note_written(&file);
        let said = say(format!("Saved {}.", file.path.display()));
        let page = self.desk.work.functions.at_mut(file.table.width())?;
        page.file = Some(file);
        said
    }

    /// The copy may have other names, so it does not become the function's own file.
    pub(super) fn mark_exported(&mut self, file: &TableFile, report: String) -> Said {
        self.note_written(file);
        say(report)
    }

    /// Any function that the file held is no longer saved there.
    fn note_written(&mut self, written: &TableFile) {
        self.overlay = None;
        let files = self.desk.work.functions.all_mut().filter_map(|page| page.file.as_mut());
        for file in files.filter(|file| file.real_path == written.real_path) {
            *file = written.clone();
        }
    }
}
