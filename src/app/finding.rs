//! What the palette lists, and going to what is chosen in it.

use gray_core::text::counted;

use super::{
    App,
    base::{Effect, Said, say},
    input,
    keys::{self, Command, Dialog, Named, Scope},
    lesson::sentences::progress,
    overlays::{
        Overlay,
        menu::{Destination, MENU},
        palette::{Entry, Palette, Target},
        tables::PRESETS,
    },
    panes::Pane,
    screens::{SceneCommand, Screen},
    subject::{PaneCommand, Subject, function},
    work::{FunctionPage, Page, PageId, Round, SequencePage},
};
use crate::{
    lesson::{
        Lesson, Sheet, Task,
        built_in::{CHAPTERS, LABS, LABS_IN_MENU},
    },
    wording::{glossary::TERMS, marking::shortened, sequence::heading},
};

/// No row has room for more of a function or a sequence.
const LONGEST_NAME: usize = 120;

impl App {
    /// The student's own work leads, then the screens, what can be done here, and all the rest.
    pub(super) fn palette(&self) -> Palette {
        let work = &self.desk.work;
        let mut entries = Vec::new();
        entries.extend(work.sheets.all().iter().enumerate().rev().filter_map(sheet_entry));
        entries.extend(work.functions.made().rev().map(function_entry));
        entries.extend(work.sequences.made().rev().map(sequence_entry));
        entries.extend(work.rounds.latest_begun().into_iter().map(round_entry));

        let scopes = input::screen_scopes(self);
        let works_here = keys::works_in(&scopes);
        let (here, elsewhere): (Vec<_>, Vec<_>) =
            keys::named().enumerate().partition(|(_, it)| works_here(it));
        let is_reachable = |(_, it): &(usize, Named)| it.scope.way_there(Subject::Code).is_some();
        let command_entry = |(index, named): (usize, Named)| Entry {
            target: Target::Command(index),
            name: named.name.to_owned(),
            keys: named.key.to_string(),
            place: (!works_here(&named)).then(|| named.scope.title()),
            about: named.help.to_owned(),
            words: named.words,
        };
        entries.extend(MENU.iter().filter(|entry| entry.is_in_palette()).map(|entry| Entry {
            target: Target::Go(entry.destination),
            name: entry.name.to_owned(),
            keys: format!("m {}", entry.letter),
            place: None,
            about: entry.about.to_owned(),
            words: entry.words,
        }));
        entries.extend(PRESETS.iter().map(|preset| Entry {
            target: Target::Table(preset),
            name: preset.name.to_owned(),
            keys: "m r".to_owned(),
            place: None,
            about: preset.about.to_owned(),
            words: preset.words,
        }));
        entries.extend(here.into_iter().map(command_entry));
        entries.extend(elsewhere.into_iter().filter(is_reachable).map(command_entry));
        entries.extend((1..).zip(&CHAPTERS).map(|(number, chapter)| Entry {
            target: Target::Go(Destination::Chapter(number - 1)),
            name: format!("Tour: {}", chapter.lesson().title),
            keys: format!("m {number}"),
            place: None,
            about: contents(chapter.lesson()),
            words: "lesson chapter",
        }));
        entries.extend(LABS.iter().enumerate().map(|(index, lab)| Entry {
            target: Target::Go(Destination::Lab(index)),
            name: format!(
                "{}: {}",
                if index < LABS_IN_MENU { "Lab" } else { "Lesson" },
                lab.lesson().title
            ),
            keys: String::new(),
            place: None,
            about: if index < LABS_IN_MENU {
                format!("{}, marked as you go", counted(lab.lesson().tasks.len(), "task"))
            } else {
                contents(lab.lesson())
            },
            words: "lesson sheet exercises",
        }));
        entries.extend(self.earlier_runs.iter().enumerate().map(|(index, run)| Entry {
            target: Target::Continue(run.path.clone()),
            name: format!(
                "Continue the work of {}: {}",
                run.age,
                shortened(run.title.clone(), LONGEST_NAME)
            ),
            keys: if index == 0 { "m o" } else { "" }.to_owned(),
            place: None,
            about: "adds the recovery copy of an earlier run to what you have here".to_owned(),
            words: "resume restore recover",
        }));
        entries.extend(TERMS.iter().map(|term| Entry {
            target: Target::Explain(term),
            name: format!("What is: {}", term.name),
            keys: "?".to_owned(),
            place: None,
            about: term.meaning.to_owned(),
            words: "glossary meaning",
        }));
        Palette::new(entries)
    }

    pub(super) fn go_to_found(&mut self, target: Target) -> Said {
        self.overlay = None;
        match target {
            Target::Command(index) => self.run_named(keys::named().nth(index)?),
            Target::Go(destination) => self.go(destination),
            Target::Table(preset) => {
                let said = self.go(Destination::Tables);
                let is_on_sequence = self.scene.panes.subject() == Subject::Sequence;
                if let Some(Overlay::Tables(form)) = &mut self.overlay {
                    form.fill_in(preset, is_on_sequence.then(|| self.desk.width()));
                }
                said
            }
            Target::Function(page) => {
                self.show_subject(Subject::Function);
                let width = self.desk.work.functions.turn_to(page, self.desk.cursor.width());
                self.scene.panes.set_width(width, &mut self.desk);
                self.desk.layout.zoom_on(Pane::Map);
                // One that was being grouped opens so, lest its answer be given away.
                let form = function::page(&self.desk)?.attempts().next().map(|(_, it)| it.form());
                if let Some(form) = form {
                    self.scene.panes.function.take_up(form, true);
                }
                self.scene.introduce(&mut self.desk)
            }
            Target::Sequence(page) => {
                self.show_subject(Subject::Sequence);
                let width = self.desk.work.sequences.turn_to(page, self.desk.cursor.width());
                self.scene.panes.set_width(width, &mut self.desk);
                self.scene.introduce(&mut self.desk)
            }
            Target::Round(width) => {
                self.end_loan();
                self.desk.cursor.set_width(width);
                self.scene.panes.view_mut().start_afresh();
                self.set_up(&[SceneCommand::Show(Screen::Practice)])
            }
            Target::Sheet(index) => self.resume_sheet(index),
            Target::Continue(path) => {
                self.effects.push(Effect::OpenWorkbook(path));
                None
            }
            Target::Explain(term) => {
                say(format!("{}: {} E.g. {}", term.name, term.meaning, term.example))
            }
        }
    }

    fn show_subject(&mut self, subject: Subject) {
        self.end_loan();
        self.set_up(&[
            SceneCommand::Show(Screen::Explore),
            SceneCommand::Panes(PaneCommand::Resume(subject)),
        ]);
    }

    /// A command that needs another subject, pane or screen goes there first.
    fn run_named(&mut self, named: Named) -> Said {
        let scopes = input::screen_scopes(self);
        if keys::works_in(&scopes)(&named) {
            return self.run(named.command);
        }
        if self.is_listing() || matches!(named.scope, Scope::Screen(_)) {
            self.end_loan();
        }
        let way_there = named.scope.way_there(self.scene.panes.subject())?;
        if let Some(reason) = way_there.iter().find_map(|&step| self.guard(Command::Scene(step))) {
            return say(reason);
        }
        self.set_up(&way_there);
        let introduction = self.scene.introduce(&mut self.desk);
        let is_blank = self.scene.screen == Screen::Explore
            && self.scene.panes.subject() == Subject::Function
            && function::page(&self.desk).is_some_and(Page::is_blank);
        let fills_it = matches!(named.command, Command::Open(dialog) if dialog != Dialog::Save);
        if is_blank && !fills_it {
            return say(
                "That is for a function of your own, and this one is still blank. Press f to type one, or m and then r for a converter or a counter.",
            );
        }
        self.run(named.command).or(introduction)
    }
}

fn contents(lesson: &Lesson) -> String {
    lesson.tasks.iter().map(Task::name).collect::<Vec<_>>().join("; ")
}

/// A lab that has been opened. The tour has entries of its own.
fn sheet_entry((index, sheet): (usize, &Sheet)) -> Option<Entry> {
    sheet.lesson().chapter().is_none().then(|| Entry {
        target: Target::Sheet(index),
        name: format!("Your lab: {}", shortened(sheet.lesson().title.clone(), LONGEST_NAME)),
        keys: String::new(),
        place: None,
        about: progress(sheet),
        words: "my work workbook answers tasks",
    })
}

fn function_entry((id, page): (PageId, &FunctionPage)) -> Entry {
    let groups: usize = page.attempts().map(|(_, attempt)| attempt.groups().len()).sum();
    let drawn = if groups > 0 {
        format!(", with {} of yours", counted(groups, "group"))
    } else {
        String::new()
    };
    Entry {
        target: Target::Function(id),
        name: format!("Your {}", shortened(page.title(), LONGEST_NAME)),
        keys: String::new(),
        place: None,
        about: format!("your function of {}{drawn}", counted(page.width(), "variable")),
        words: "my work workbook",
    }
}

fn sequence_entry((id, page): (PageId, &SequencePage)) -> Entry {
    let sequence = page.sequence();
    let words: Vec<_> =
        sequence.words().iter().take(LONGEST_NAME).map(ToString::to_string).collect();
    Entry {
        target: Target::Sequence(id),
        name: format!("Your sequence {}", shortened(words.join(" "), LONGEST_NAME)),
        keys: String::new(),
        place: None,
        about: format!("{}. {}", counted(sequence.words().len(), "word"), heading(sequence)),
        words: "my work workbook",
    }
}

fn round_entry(round: &Round) -> Entry {
    let (right, given, all) = (round.right_count(), round.marks().len(), round.questions().len());
    Entry {
        target: Target::Round(round.width()),
        name: format!("Your practice round for n = {}", round.width()),
        keys: String::new(),
        place: None,
        about: format!("seed {}: {given} of {all} answered, {right} right", round.seed()),
        words: "my work workbook score",
    }
}
