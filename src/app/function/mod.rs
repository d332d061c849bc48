//! The user's own functions: editing, undo, opening and saving.
//!
//! Undo works on two levels. It first takes back the present document's edits, and then the
//! opening or typing of that document, which brings back the one before with its own file.

mod document;
mod ready;

use std::{
    collections::{BTreeMap, btree_map::Entry},
    path::Path,
    sync::Arc,
};

use document::FunctionDocument;
use gray_core::{
    Width,
    logic::{Expression, Output, SpecReading, Table},
    tables::Blueprint,
};
pub use ready::ReadyMade;

use super::{
    Action, Command, Destination, Job, OpenedTable, Way,
    context::Context,
    explore::{ExploreCommand, Pane},
    kmap::{KmapCommand, MapView},
    prompt::Prompt,
    timeline::{Timeline, describe_step},
};
use crate::wording::TOO_MANY_VARIABLES;

type Documents = Timeline<FunctionDocument>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FunctionCommand {
    CycleCell,
    Undo,
    Redo,
    NextOutput,
    AskSpec,
    AskOpen,
    AskSave,
}

/// The output on show.
#[derive(Debug)]
pub struct ShownOutput {
    pub inputs: Vec<String>,
    pub output: Output,
    pub written: Option<Expression>,
    pub status: Status,
}

#[derive(Debug, Clone, Copy)]
pub struct Status {
    /// Which output it is, from 0, and of how many.
    pub index: usize,
    pub count: usize,
    pub is_saved: bool,
}

#[derive(Debug, Default)]
pub struct Functions {
    /// Each width has its own, so that a change of width loses nothing.
    by_width: BTreeMap<Width, Documents>,
    /// What the tour shows in place of the user's function of that width. Its edits are not kept.
    sample: Option<Documents>,
}

impl Functions {
    /// A SPEC for each function that quitting would lose: those on the map, at any width, and edited
    /// ones that another has since been opened or typed over.
    pub fn unsaved_specs(&self) -> Vec<String> {
        let mut specs = Vec::new();
        for documents in self.by_width.values() {
            let replaced = documents.past().filter(|document| document.is_edited());
            for document in replaced.chain([documents.present()]) {
                for spec in document.unsaved_specs() {
                    if !specs.contains(&spec) {
                        specs.push(spec);
                    }
                }
            }
        }
        specs
    }

    /// The whole table at this width, unless it is still the blank one.
    pub fn table(&self, width: Width) -> Option<&Table> {
        Some(self.present(width)?.table())
    }

    /// The table at this width, if it began as a ready-made one.
    pub(super) fn ready_made(&self, width: Width) -> Option<ReadyMade> {
        self.present(width)?.ready_made()
    }

    pub(super) fn is_counter(&self, width: Width) -> bool {
        self.present(width).is_some_and(FunctionDocument::is_counter)
    }

    /// `None` past the minimiser's limit.
    pub(super) fn shown(&self, width: Width) -> Option<ShownOutput> {
        let document = match self.present(width) {
            Some(document) => document,
            None => &FunctionDocument::blank(width)?,
        };
        Some(ShownOutput {
            inputs: document.table().inputs().to_vec(),
            output: document.output().clone(),
            written: document.written().cloned(),
            status: Status {
                index: document.output_index(),
                count: document.table().outputs().len(),
                is_saved: document.is_saved(),
            },
        })
    }

    pub(super) fn update(&mut self, command: FunctionCommand, context: &mut Context) {
        let width = context.width();
        match (command, self.documents(width)) {
            (FunctionCommand::AskSpec, _) => context.send(Action::Ask(Prompt::function(width))),
            (FunctionCommand::AskOpen, _) => context.send(Action::Ask(Prompt::open())),
            (_, None) => context.refuse(TOO_MANY_VARIABLES),
            (FunctionCommand::AskSave, Some(documents)) => {
                let usual_path = documents.present().save_path().map(Path::to_owned);
                let is_counter = documents.present().is_counter();
                context.send(Action::Ask(Prompt::save(usual_path, is_counter)));
            }
            (FunctionCommand::CycleCell, Some(documents)) => {
                let cell = context.position().gray();
                let value = documents.present_mut().cycle_cell(cell);
                documents.forget_future();
                context.say(format!("Cell m{} is now {value}. Press u to undo.", cell.value()));
            }
            (FunctionCommand::Undo, Some(documents)) => step(documents, Way::Back, context),
            (FunctionCommand::Redo, Some(documents)) => step(documents, Way::Forward, context),
            (FunctionCommand::NextOutput, Some(documents)) => {
                next_output(documents.present_mut(), context);
            }
        }
    }

    pub(super) fn set_sample(&mut self, table: Option<Table>) {
        self.sample = table.map(|table| Timeline::new(FunctionDocument::opened(table, None)));
    }

    pub(super) fn type_in(&mut self, reading: SpecReading, context: &mut Context) {
        let SpecReading { table, expression, .. } = reading;
        self.sample = None;
        let Some(documents) = self.documents(table.width()) else { return };
        let document = documents.present().retyped(table).written_as(expression);
        show(document, documents, context);
        context.send(Action::ShowedFunction { news: "Press u to undo.".to_owned() });
    }

    pub(super) fn open(&mut self, opened: OpenedTable, context: &mut Context) {
        let OpenedTable { table, expression, path, notes } = opened;
        self.sample = None;
        let Some(documents) = self.documents(table.width()) else { return };
        let mut news = Vec::new();
        if !documents.present().is_saved() {
            news.push("u brings back your unsaved edits.".to_owned());
        }
        if table.outputs().len() > 1 {
            news.push(format!("o steps through its {} outputs.", table.outputs().len()));
        }
        if !notes.is_empty() {
            news.push(format!("Note: {}.", notes.join("; ")));
        }
        show(FunctionDocument::opened(table, path).written_as(expression), documents, context);
        context.send(Command::CloseOverlay);
        context.send(Action::ShowedFunction { news: news.join(" ") });
    }

    /// It can be had again from the menu, so it needs no saving until it is edited.
    pub(super) fn open_ready_made(&mut self, blueprint: Arc<Blueprint>, context: &mut Context) {
        let table = blueprint.table().clone();
        let width = table.width();
        self.open(OpenedTable { table, expression: None, path: None, notes: Vec::new() }, context);
        if let Some(documents) = self.documents(width) {
            documents.present_mut().set_blueprint(blueprint);
        }
    }

    pub(super) fn save(&mut self, to: Destination, may_overwrite: bool, context: &mut Context) {
        let Some(documents) = self.documents(context.width()) else { return };
        let table = documents.present().table().clone();
        context.start(Job::Save { to, table, may_overwrite });
    }

    pub(super) fn mark_saved(&mut self, path: &Path, table: &Table, context: &mut Context) {
        for document in self.by_width.values_mut().flat_map(Timeline::all_mut) {
            document.file_replaced(path, table);
        }
        if let Some(documents) = self.documents(table.width()) {
            documents.present_mut().saved_as(path, table);
        }
        context.send(Command::CloseOverlay);
        context.say(format!("Saved {}.", path.display()));
    }

    /// The copy may have other names, so it does not become the function's own file.
    pub(super) fn mark_exported(
        &mut self,
        path: &Path,
        table: &Table,
        note: Option<String>,
        context: &mut Context,
    ) {
        for document in self.by_width.values_mut().flat_map(Timeline::all_mut) {
            document.file_replaced(path, table);
        }
        let note = note.map_or(String::new(), |note| format!(" Note: {note}."));
        context.send(Command::CloseOverlay);
        context.say(format!("Wrote {} for Logisim.{note}", path.display()));
    }

    fn present(&self, width: Width) -> Option<&FunctionDocument> {
        Some(self.sample_at(width).or(self.by_width.get(&width))?.present())
    }

    fn sample_at(&self, width: Width) -> Option<&Documents> {
        self.sample.as_ref().filter(|sample| sample.present().table().width() == width)
    }

    /// `None` past the minimiser's limit.
    fn documents(&mut self, width: Width) -> Option<&mut Documents> {
        if self.sample_at(width).is_some() {
            return self.sample.as_mut();
        }
        Some(match self.by_width.entry(width) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Timeline::new(FunctionDocument::blank(width)?)),
        })
    }
}

pub(super) fn describe_width(from: Width, context: &mut Context) {
    context.say(format!(
        "Each width has its own function. The one for n = {from} is kept for your return."
    ));
}

/// Makes a document the present one, and puts it on the map.
fn show(document: FunctionDocument, documents: &mut Documents, context: &mut Context) {
    let stepper = context.cursor.stepper().with_width(document.table().width());
    context.cursor.set(stepper);
    documents.present_mut().forget_redo();
    documents.push(document);
    context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Map)));
    context.send(Command::Kmap(KmapCommand::View(MapView::Own)));
}

fn step(documents: &mut Documents, way: Way, context: &mut Context) {
    let has_stepped = documents.present_mut().step(way) || documents.step(way);
    context.say(describe_step(way, has_stepped));
}

fn next_output(document: &mut FunctionDocument, context: &mut Context) {
    let count = document.table().outputs().len();
    if count == 1 {
        context.say("This function is the only output. A file (F) or a ready-made table (m r) can have more.");
        return;
    }
    document.next_output();
    let number = document.output_index() + 1;
    let mut text = format!("Output {number} of {count}: {}.", document.output().name);
    let row = context.position().gray();
    if let Some(reason) = document.ready_made().and_then(|ready| ready.reason(row)) {
        text += &format!(" {reason}");
    }
    context.say(text);
}
