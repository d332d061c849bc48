//! One table with its edits, the file that it belongs to, and what that file holds.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use gray_core::{
    Width, Word,
    logic::{Expression, Function, Output, Table, Value},
    tables::Blueprint,
};

use super::ReadyMade;
use crate::app::{Way, timeline::Timeline};

/// Tables share the columns that an edit leaves alone, so each step costs one column.
const MOST_UNDO_STEPS: usize = 1000;

#[derive(Debug, Clone)]
struct Origin {
    /// The table as it can be had again: from its file, or from the command line.
    table: Table,
    file: Option<PathBuf>,
    /// Where a save goes unless another path is typed.
    save_path: Option<PathBuf>,
}

#[derive(Debug)]
pub struct FunctionDocument {
    tables: Timeline<Table>,
    origin: Origin,
    /// The expression that it began as, with the table that stands for it.
    written: Option<(Expression, Table)>,
    /// What it was made for, if it began as a ready-made table.
    blueprint: Option<Arc<Blueprint>>,
    /// Which output is on show.
    output: usize,
}

impl FunctionDocument {
    /// All zeros, or `None` past the minimiser's limit.
    pub fn blank(width: Width) -> Option<Self> {
        let zeros = Function::from_fn(width, |_| Value::Zero).ok()?;
        Some(Self::opened(Table::of(zeros), None))
    }

    pub fn opened(table: Table, file: Option<PathBuf>) -> Self {
        // Saving writes a CSV, which must not replace a file of another format.
        let save_path = file.as_ref().map(|file| file.with_extension("csv"));
        let origin = Origin { table: table.clone(), file, save_path };
        Self { tables: Timeline::new(table), origin, written: None, blueprint: None, output: 0 }
    }

    /// A typed table that takes this one's place, and so belongs to the same file.
    pub fn retyped(&self, table: Table) -> Self {
        Self { origin: self.origin.clone(), ..Self::opened(table, None) }
    }

    /// Notes the expression that the present table was read from.
    pub fn written_as(self, expression: Option<Expression>) -> Self {
        let written = expression.map(|expression| (expression, self.table().clone()));
        Self { written, ..self }
    }

    /// Notes what the present table was made for.
    pub fn set_blueprint(&mut self, blueprint: Arc<Blueprint>) {
        self.blueprint = Some(blueprint);
    }

    pub fn ready_made(&self) -> Option<ReadyMade> {
        let blueprint = self.blueprint.clone()?;
        Some(ReadyMade { blueprint, table: self.table().clone(), output: self.output })
    }

    pub fn is_counter(&self) -> bool {
        self.blueprint.as_ref().is_some_and(|blueprint| blueprint.flip_flops().is_some())
    }

    /// The expression that it began as, unless a cell now differs.
    pub fn written(&self) -> Option<&Expression> {
        let (expression, table) = self.written.as_ref()?;
        (table == self.table()).then_some(expression)
    }

    pub fn table(&self) -> &Table {
        self.tables.present()
    }

    pub fn output_index(&self) -> usize {
        self.output
    }

    pub fn output(&self) -> &Output {
        &self.table().outputs()[self.output]
    }

    pub fn save_path(&self) -> Option<&Path> {
        self.origin.save_path.as_deref()
    }

    pub fn is_saved(&self) -> bool {
        *self.table() == self.origin.table
    }

    /// Whether any cell has been changed since it was opened or typed.
    pub fn is_edited(&self) -> bool {
        self.tables.past().len() > 0
    }

    /// A SPEC for each output that cannot be had again.
    pub fn unsaved_specs(&self) -> impl Iterator<Item = String> {
        let table = self.table();
        let saved = &self.origin.table;
        let is_saved =
            move |output| table.inputs() == saved.inputs() && saved.outputs().contains(output);
        let unsaved = table.outputs().iter().filter(move |&output| !is_saved(output));
        unsaved.map(|output| match self.written() {
            Some(expression) => output.spec_as(table.inputs(), expression),
            None => output.spec(table.inputs()),
        })
    }

    pub fn next_output(&mut self) {
        self.output = Way::Forward.wrap(self.output, self.table().outputs().len());
    }

    /// Changes a cell from 0 to 1 to X, and returns its new value.
    pub fn cycle_cell(&mut self, cell: Word) -> Value {
        let values = [Value::Zero, Value::One, Value::DontCare];
        let value = Way::Forward.cycle(&values, self.output().function.get(cell));
        let mut table = self.table().clone();
        table.set(self.output, cell, value);
        self.tables.push(table);
        self.tables.limit_past(MOST_UNDO_STEPS);
        value
    }

    /// Undoes or redoes an edit and shows the output that it changed. Says whether there was one.
    pub fn step(&mut self, way: Way) -> bool {
        let before = self.table().clone();
        let has_stepped = self.tables.step(way);
        let mut pairs = before.outputs().iter().zip(self.table().outputs());
        if let Some(changed) = pairs.position(|(old, new)| old != new) {
            self.output = changed;
        }
        has_stepped
    }

    pub fn forget_redo(&mut self) {
        self.tables.forget_future();
    }

    /// From now on it belongs to the file that `table` was just saved in.
    pub fn saved_as(&mut self, path: &Path, table: &Table) {
        let path = Some(path.to_owned());
        self.origin = Origin { table: table.clone(), file: path.clone(), save_path: path };
    }

    /// Takes note that a file now holds `table`, in case that file is its own.
    pub fn file_replaced(&mut self, path: &Path, table: &Table) {
        if self.origin.file.as_deref() == Some(path) {
            self.origin.table = table.clone();
        }
    }
}
