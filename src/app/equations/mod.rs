//! The equations of all of a table's outputs, of which the map shows only one.
//!
//! The outputs are minimised one to a job, so the map's own job never waits for more than one.

mod hdl;

use gray_core::{
    Width,
    logic::{Cover, Form, Function, Minimizer, Solution, Table},
};
pub use hdl::HdlFile;

use super::{
    Job,
    context::Context,
    kmap::{KmapState, Source},
};

/// Past this many inputs, minimising every output unasked could keep a core busy for minutes.
pub const MOST_INPUTS: Width = Width::clamped(8);

/// One output to minimise.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct OutputProblem {
    pub function: Function,
    form: Form,
}

impl OutputProblem {
    /// It lists every answer as the map does, so that both put the same one first.
    pub fn solve(&self, is_cancelled: &dyn Fn() -> bool) -> Solution {
        let minimizer = Minimizer::new().with_form(self.form).with_all(true);
        minimizer.solve_until(&self.function, is_cancelled)
    }
}

#[derive(Debug)]
pub struct Equation<'a> {
    pub name: &'a str,
    /// `None` while the minimiser is at work.
    pub cover: Option<&'a Cover>,
    pub is_on_map: bool,
}

/// A table that has equations to list.
#[derive(Debug)]
struct Listed {
    table: Table,
    form: Form,
    /// Which output is on the map, and the terms that it has there.
    on_map: usize,
    map_cover: Option<Cover>,
}

impl Listed {
    fn problems(&self) -> impl Iterator<Item = OutputProblem> {
        let functions = self.table.outputs().iter().map(|output| output.function.clone());
        functions.map(|function| OutputProblem { function, form: self.form })
    }
}

#[derive(Debug, Default)]
pub struct EquationsState {
    listed: Option<Listed>,
    is_past_limit: bool,
    /// They outlast an edit to another output, and a change of form.
    solved: Vec<(OutputProblem, Cover)>,
    /// What the minimiser is working on.
    asked: Option<OutputProblem>,
}

impl EquationsState {
    /// One for each output. There are none for a table of one output, or past [`MOST_INPUTS`].
    pub fn equations(&self) -> Vec<Equation<'_>> {
        let Some(listed) = &self.listed else { return Vec::new() };
        let outputs = listed.table.outputs().iter().zip(listed.problems()).enumerate();
        outputs
            .map(|(index, (output, problem))| {
                let is_on_map = index == listed.on_map;
                let map_cover = listed.map_cover.as_ref().filter(|_| is_on_map);
                let cover = map_cover.or_else(|| self.cheapest(&problem));
                Equation { name: &output.name, cover, is_on_map }
            })
            .collect()
    }

    /// Whether the table has several outputs, but too many inputs for their equations.
    pub fn is_past_limit(&self) -> bool {
        self.is_past_limit
    }

    /// Keeps up with the user's table, while one of its outputs is on the map.
    pub(super) fn follow(&mut self, table: Option<&Table>, kmap: &KmapState) {
        let table = table.filter(|table| table.outputs().len() > 1);
        self.is_past_limit = table.is_some_and(|table| table.width() > MOST_INPUTS);
        let table = table.filter(|_| !self.is_past_limit);
        let source = kmap.function().map(|shown| shown.source);
        let (Some(table), Some(Source::Own(status))) = (table, source) else {
            self.listed = None;
            return;
        };
        self.solved.retain(|(problem, _)| {
            table.outputs().iter().any(|output| output.function == problem.function)
        });
        self.listed = Some(Listed {
            table: table.clone(),
            form: kmap.form(),
            on_map: status.index,
            map_cover: kmap.design().ok().and_then(|design| design.cover),
        });
    }

    /// Starts the minimiser on the first output that has no equation yet.
    pub(super) fn request_minimization(&mut self, context: &mut Context) {
        let is_unsolved = |problem: &OutputProblem| self.cheapest(problem).is_none();
        let next = self.listed.iter().flat_map(Listed::problems).find(is_unsolved);
        if next != self.asked {
            self.asked = next;
            self.restart_job(context);
        }
    }

    /// Starts the job that this state waits for, if it waits.
    pub(super) fn restart_job(&self, context: &mut Context) {
        if let Some(problem) = &self.asked {
            context.start(Job::SolveOutput(problem.clone()));
        }
    }

    pub(super) fn receive(&mut self, problem: OutputProblem, cover: Cover) {
        if self.asked.as_ref() == Some(&problem) {
            self.asked = None;
            self.solved.push((problem, cover));
        }
    }

    fn cheapest(&self, problem: &OutputProblem) -> Option<&Cover> {
        self.solved.iter().find(|(solved, _)| solved == problem).map(|(_, cover)| cover)
    }
}
