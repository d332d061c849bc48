//! One of the student's functions: its table and its groups, which share one undo, and its file.

use std::{
    borrow::Cow,
    error::Error,
    sync::{Arc, OnceLock},
};

use gray_core::{
    Width, Word,
    logic::{Cover, Expression, Form, Function, Hazards, Output, Table, Value},
    tables::Blueprint,
};

use super::{Attempt, ReadyMade, shelf::Page, timeline::Timeline};
use crate::{
    app::base::{TableFile, Way},
    recipe::Recipe,
};

/// Versions share the columns and answers that an edit leaves alone, so each step costs little.
const MOST_UNDO_STEPS: usize = 1000;

/// What an edit changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Cell,
    Groups(Form),
}

#[derive(Debug, Clone)]
struct Version {
    table: Table,
    /// Each with the index of its output. An output may have one in each form.
    attempts: Vec<(usize, Attempt)>,
    /// The edit that made this version, and to which output.
    edit: Option<(usize, Change)>,
}

/// The expression that a function was typed as.
#[derive(Debug)]
pub struct Written {
    pub expression: Expression,
    /// Its terms, if it has two levels.
    pub terms: Option<Cover>,
    function: Function,
    hazards: OnceLock<Hazards>,
}

impl Written {
    pub fn hazards(&self) -> Option<&Hazards> {
        let terms = self.terms.as_ref()?;
        Some(self.hazards.get_or_init(|| terms.hazards(&self.function)))
    }
}

#[derive(Debug)]
pub struct FunctionPage {
    versions: Timeline<Version>,
    /// One for each output that was typed as an expression.
    written: Arc<[Option<Written>]>,
    /// Which output is on show.
    output: usize,
    /// What it was made for, if it began as a ready-made table.
    ready_made: Option<Arc<(Recipe, Blueprint)>>,
    /// The table as it can be had again with no file: from the menu or the command line.
    pub given: Option<Table>,
    /// The file that it came from or was saved in, as that is now.
    pub file: Option<TableFile>,
}

impl Page for FunctionPage {
    fn blank(width: Width) -> Option<Self> {
        Some(Self::sample(Table::of(Function::from_fn(width, |_| Value::Zero).ok()?)))
    }

    fn width(&self) -> Width {
        self.table().width()
    }

    fn is_blank(&self) -> bool {
        let is_zero =
            |output: &Output| output.function.values().iter().all(|&it| it == Value::Zero);
        // A table of 0s is work if it has names of its own.
        let is_usual = *self.table() == Table::of(self.output().function.clone());
        is_zero(self.output()) && is_usual && self.attempts().next().is_none()
    }

    fn as_it_stands(&self) -> Self {
        Self {
            versions: Timeline::new(self.versions.present().clone()),
            written: self.written.clone(),
            output: self.output,
            ready_made: self.ready_made.clone(),
            given: self.given.clone(),
            file: self.file.clone(),
        }
    }

    fn forget_redo(&mut self) {
        self.versions.forget_future();
    }
}

impl FunctionPage {
    /// `expressions` has what each output was typed as, or nothing.
    pub fn new(table: Table, expressions: impl IntoIterator<Item = Option<Expression>>) -> Self {
        let written = |(output, expression): (&Output, Option<Expression>)| {
            let (expression, function) = (expression?, output.function.clone());
            let terms = expression.cover(&function);
            Some(Written { expression, terms, function, hazards: OnceLock::new() })
        };
        let written = table.outputs().iter().zip(expressions).map(written).collect();
        let versions = Timeline::new(Version { table, attempts: Vec::new(), edit: None });
        Self { versions, written, output: 0, ready_made: None, given: None, file: None }
    }

    /// A table that needs no saving.
    pub fn sample(table: Table) -> Self {
        Self { given: Some(table.clone()), ..Self::new(table, []) }
    }

    /// It can be had again from the menu, so it needs no saving until it is edited.
    pub fn ready_made_from(recipe: Recipe) -> Result<Self, Box<dyn Error>> {
        let blueprint = recipe.blueprint()?;
        let mut page = Self::sample(blueprint.table().clone());
        page.ready_made = Some(Arc::new((recipe, blueprint)));
        Ok(page)
    }

    /// Notes what the table began as, although cells may since have changed.
    pub fn set_recipe(&mut self, recipe: Recipe) -> Result<(), Box<dyn Error>> {
        let first = Self::ready_made_from(recipe)?;
        let shape = |table: &Table| (table.width(), table.outputs().len());
        if shape(first.table()) != shape(self.table()) {
            return Err("it has other inputs or outputs than its ready-made table".into());
        }
        self.ready_made = first.ready_made;
        Ok(())
    }

    pub fn recipe(&self) -> Option<&Recipe> {
        Some(&self.ready_made.as_ref()?.0)
    }

    pub fn table(&self) -> &Table {
        &self.versions.present().table
    }

    /// The function as a SPEC, or the names of its outputs and inputs.
    pub fn title(&self) -> String {
        let inputs = self.table().inputs();
        match (self.table().outputs(), self.written()) {
            ([only], Some(written)) => only.spec_as(inputs, &written.expression),
            ([only], None) => only.spec(inputs),
            (several, _) => {
                let names: Vec<_> = several.iter().map(|output| output.name.as_str()).collect();
                format!("{} of {}", names.join(", "), inputs.join(", "))
            }
        }
    }

    pub fn output_index(&self) -> usize {
        self.output
    }

    pub fn output(&self) -> &Output {
        &self.table().outputs()[self.output]
    }

    /// The expression that the output on show began as, unless a cell now differs.
    pub fn written(&self) -> Option<&Written> {
        self.written_for(self.output)
    }

    pub fn written_for(&self, output: usize) -> Option<&Written> {
        let function = &self.table().outputs().get(output)?.function;
        self.written.get(output)?.as_ref().filter(|written| written.function == *function)
    }

    pub fn ready_made(&self) -> Option<ReadyMade<'_>> {
        Some(ReadyMade {
            blueprint: &self.ready_made.as_ref()?.1,
            table: self.table(),
            output: self.output,
        })
    }

    pub fn is_counter(&self) -> bool {
        matches!(self.recipe(), Some(Recipe::Counter { .. }))
    }

    /// For a counter with an enable, whose first rows only keep their state: where it starts to count.
    pub fn first_enabled_row(&self) -> Option<Word> {
        let Recipe::Counter { counter, states } = self.recipe()? else { return None };
        let inputs = u64::MAX << states[0].width().get();
        counter
            .has_enable()
            .then(|| Word::wrapping(inputs | states[0].value(), self.table().width()))
    }

    pub fn is_saved(&self) -> bool {
        self.saved_table() == Some(self.table())
    }

    /// Whether it has groups, or cells that neither its file nor the menu could give again.
    pub fn has_own_work(&self) -> bool {
        !self.is_saved() || self.attempts().next().is_some()
    }

    fn saved_table(&self) -> Option<&Table> {
        self.file.as_ref().map(|file| &file.table).or(self.given.as_ref())
    }

    /// Each answer that has been begun, with the index of its output.
    pub fn attempts(&self) -> impl Iterator<Item = &(usize, Attempt)> {
        let attempts = self.versions.present().attempts.iter();
        attempts.filter(|(_, attempt)| !attempt.is_blank() || !attempt.picked.is_empty())
    }

    /// The student's answer for the output on show.
    pub fn attempt(&self, form: Form) -> Cow<'_, Attempt> {
        match self.attempt_index(form) {
            Some(index) => Cow::Borrowed(&self.versions.present().attempts[index].1),
            None => Cow::Owned(Attempt::drawn(Vec::new(), &self.output().function, form)),
        }
    }

    /// The same, to pick cells or show marks, which are no steps of undo.
    pub fn attempt_mut(&mut self, form: Form) -> &mut Attempt {
        let index = self.attempt_index(form).unwrap_or_else(|| {
            let blank = self.attempt(form).into_owned();
            let attempts = &mut self.versions.present_mut().attempts;
            attempts.push((self.output, blank));
            attempts.len() - 1
        });
        &mut self.versions.present_mut().attempts[index].1
    }

    pub fn set_attempt(&mut self, attempt: Attempt) {
        let form = attempt.form();
        self.begin_edit(Change::Groups(form));
        *self.attempt_mut(form) = attempt;
    }

    /// Takes over earlier work on the same table.
    pub fn take_up(&mut self, attempts: Vec<(usize, Attempt)>, output: usize) {
        self.versions.present_mut().attempts = attempts;
        self.output = output;
    }

    pub fn next_output(&mut self) {
        self.output = Way::Forward.wrap(self.output, self.table().outputs().len());
    }

    /// Changes a cell from 0 to 1 to X, and returns its new value. The groups stay.
    pub fn cycle_cell(&mut self, cell: Word) -> Value {
        let values = [Value::Zero, Value::One, Value::DontCare];
        let value = Way::Forward.cycle(&values, self.output().function.get(cell));
        self.begin_edit(Change::Cell);
        let Version { table, attempts, .. } = self.versions.present_mut();
        table.set(self.output, cell, value);
        for (_, attempt) in attempts.iter_mut().filter(|(output, _)| *output == self.output) {
            *attempt = attempt.carried_to(&table.outputs()[self.output].function);
        }
        value
    }

    /// Undoes or redoes an edit, if there is one, and shows the output that it changed.
    pub fn step(&mut self, way: Way) -> Option<Change> {
        let undone = self.versions.present().edit;
        if !self.versions.step(way) {
            return None;
        }
        let version = self.versions.present_mut();
        version.attempts.iter_mut().for_each(|(_, attempt)| attempt.clear_marks());
        let (output, change) = match way {
            Way::Back => undone?,
            Way::Forward => version.edit?,
        };
        self.output = output;
        Some(change)
    }

    #[cfg(test)]
    pub fn describe_versions(&self) -> impl Iterator<Item = String> {
        self.versions.done().map(|Version { table, attempts, .. }| {
            let drawn = attempts.iter().filter(|(_, attempt)| !attempt.is_blank());
            let answers: Vec<_> =
                drawn.map(|(_, it)| it.expression().text(table.inputs())).collect();
            let specs: Vec<_> = table.outputs().iter().map(|it| it.spec(table.inputs())).collect();
            format!("{specs:?} {answers:?}")
        })
    }

    fn begin_edit(&mut self, change: Change) {
        let next = Version { edit: Some((self.output, change)), ..self.versions.present().clone() };
        self.versions.push(next, MOST_UNDO_STEPS);
    }

    fn attempt_index(&self, form: Form) -> Option<usize> {
        let mut attempts = self.versions.present().attempts.iter();
        attempts.position(|(output, attempt)| *output == self.output && attempt.form() == form)
    }
}
