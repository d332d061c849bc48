//! A task that asks for a function's groups, and its marking.

use std::sync::OnceLock;

use gray_core::{
    Width,
    logic::{Cover, Expression, Form, Marking, Minimizer, Output, Solution, Table, Verdict},
};

use crate::wording::marking::{self, Marked, form_name};

#[derive(Debug)]
pub struct Grouping {
    table: Table,
    output: usize,
    /// `None` if either will do.
    pub form: Option<Form>,
    pub must_be_minimal: bool,
    /// In each form. A class's answers are all set against these.
    cheapest: [OnceLock<Solution>; 2],
}

impl Grouping {
    /// Marking waits for the minimiser, which up to here takes milliseconds.
    pub const MOST_VARIABLES: Width = Width::clamped(8);

    pub fn new(table: Table, output: usize, form: Option<Form>, must_be_minimal: bool) -> Self {
        Self { table, output, form, must_be_minimal, cheapest: Default::default() }
    }

    pub fn inputs(&self) -> &[String] {
        self.table.inputs()
    }

    pub fn output(&self) -> &Output {
        &self.table.outputs()[self.output]
    }

    /// An answer for the key.
    pub fn cheapest(&self) -> &Cover {
        self.solution(self.form.unwrap_or_default()).best()
    }

    pub fn read(&self, text: &str) -> Result<Expression, String> {
        let reading = self.table.read_answer(text).map_err(|error| error.to_string())?;
        Ok(reading.expression)
    }

    /// Says what is wrong with an answer, if anything is. One such as `AB` has both forms, and
    /// is right if it is right in either. Otherwise its fault is told in the form that was `meant`.
    pub(super) fn judge(&self, text: &str, meant: Form) -> Result<(), String> {
        let answer = self.read(text).map_err(|error| format!("It cannot be read: {error}."))?;
        let judge_in = |form| self.judge_in(form, &answer);
        match self.form {
            Some(form) => judge_in(form),
            None => judge_in(meant).or_else(|fault| judge_in(meant.other()).map_err(|_| fault)),
        }
    }

    fn judge_in(&self, preferred: Form, answer: &Expression) -> Result<(), String> {
        let Output { name, function, .. } = self.output();
        let marked = Marked { name, inputs: self.inputs(), function };
        let marking = Marking::of_expression(answer, function, preferred);
        if let Some(&cell) = marking.wrong_cells().first() {
            return Err(marked.wrong_cell(cell, &marking, answer));
        }
        if let Some(form) = self.form.filter(|&it| marking.cover().map(Cover::form) != Some(it)) {
            return Err(format!("It equals {name}, but this task asks for a {}.", form_name(form)));
        }
        if !self.must_be_minimal {
            return Ok(());
        }
        let Some(cover) = marking.cover() else {
            return Err(format!(
                "It equals {name}, but this task asks for a sum of products or a product of sums."
            ));
        };
        if let Some(&finding) = marking.findings().first() {
            let reason = marked.finding(finding, cover, &marking);
            return Err(format!("It equals {name}, but is not minimal. {reason}"));
        }
        let verdict = marking.verdict_against(self.solution(cover.form()));
        if let Verdict::Dearer { .. } = verdict {
            let (_, reason) = marking::verdict(verdict, &marking);
            return Err(format!("It equals {name}, but is not minimal. {reason}"));
        }
        Ok(())
    }

    fn solution(&self, form: Form) -> &Solution {
        let solve = || Minimizer::new().with_form(form).solve(&self.output().function);
        self.cheapest[usize::from(form == Form::ProductOfSums)].get_or_init(solve)
    }
}
