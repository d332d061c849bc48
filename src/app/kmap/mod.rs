//! The K-map pane: the reading path or a function, and which answer and term are on show.

mod analysis;
mod commands;
mod cube;
mod design;
mod grouping;
mod hazards;
mod map_function;
mod reasons;
mod sentences;

use std::sync::Arc;

pub use analysis::{Analysis, Problem};
pub use commands::KmapCommand;
pub use cube::CUBE_TOO_WIDE;
pub use design::{Design, Unbuilt};
use gray_core::{
    Position, Width, Word,
    circuit::Circuit,
    kmap::{Cell, KMap},
    logic::{Cover, Form, Hazards, Solution, Tabulation, Term},
};
use grouping::Grouping;
pub use grouping::{Attempt, Depth, Feedback, GroupingCommand, HIDDEN};
use hazards::Cured;
pub use hazards::Hazard;
pub use map_function::{MapFunction, Source};

use super::{Job, context::Context, keymap::Scope};

/// Up to this many variables the whole map is always in view.
pub(super) const MOST_VARIABLES_IN_VIEW: u32 = 4;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum MapView {
    #[default]
    Path,
    /// The Circuit pane's chosen output, as a function of that circuit's inputs.
    Converter,
    Own,
    /// The path of the user's own sequence.
    Sequence,
}

#[derive(Debug, Default)]
pub struct KmapState {
    view: MapView,
    cells_as_bits: bool,
    prefers_cube: bool,
    is_transposed: bool,
    form: Form,
    shows_hazards: bool,
    answer: usize,
    term: Option<usize>,
    /// Whether an expression has been set aside for a cheapest answer.
    builds_cheapest: bool,
    /// Whether the gates are NAND only or NOR only.
    has_one_kind_of_gate: bool,
    /// The cells of the hazard that was played last.
    watched: Option<(Word, Word)>,
    cured: Option<Cured>,
    grouping: Grouping,
    function: Option<MapFunction>,
    /// The function's terms as they were typed, if they have two levels.
    written_terms: Option<Cover>,
    /// What the minimiser was last asked.
    problem: Option<Problem>,
    /// `None` while the problem is being solved.
    analysis: Option<Analysis>,
}

impl KmapState {
    pub fn view(&self) -> MapView {
        self.view
    }

    pub fn cells_as_bits(&self) -> bool {
        self.cells_as_bits
    }

    pub fn form(&self) -> Form {
        self.form
    }

    /// Which of the equally cheap answers is on show.
    pub fn answer(&self) -> usize {
        self.answer
    }

    /// Which of [`terms`](Self::terms) is lit.
    pub fn term(&self) -> Option<usize> {
        self.term
    }

    /// `None` on the reading path.
    pub fn function(&self) -> Option<&MapFunction> {
        self.function.as_ref()
    }

    /// `None` while the minimiser is at work.
    pub fn solution(&self) -> Option<&Solution> {
        self.analysis.as_ref().map(|analysis| &analysis.solution)
    }

    /// `None` while the minimiser is at work.
    pub fn tabulation(&self) -> Option<&Arc<Tabulation>> {
        self.analysis.as_ref().map(|analysis| &analysis.tabulation)
    }

    /// The chosen one of the cheapest answers, even while other terms are grouped on the map.
    pub fn chosen_answer(&self) -> Option<&Cover> {
        self.solution()?.answers().get(self.answer)
    }

    /// The terms that are grouped on the map.
    pub fn cover(&self) -> Option<&Cover> {
        if let Some(cured) = &self.cured {
            return Some(&cured.cover);
        }
        if let Some(attempt) = self.attempt() {
            return attempt.cover();
        }
        if self.shows_written_terms() {
            return self.written_terms.as_ref();
        }
        self.chosen_answer()
    }

    pub fn hazards(&self) -> Option<&Hazards> {
        if let Some(cured) = &self.cured {
            return Some(&cured.hazards);
        }
        if let Some(attempt) = self.attempt() {
            return attempt.hazards().filter(|_| self.shows_hazards);
        }
        let analysis = self.analysis.as_ref()?;
        if self.shows_written_terms() {
            return analysis.written_hazards.as_ref();
        }
        analysis.hazards.get(self.answer)
    }

    /// Whether there may be hazards to watch and cure.
    pub(super) fn offers_hazards(&self) -> bool {
        self.shows_hazards && self.view == MapView::Own
    }

    pub(super) fn lit_term(&self) -> Option<Term> {
        self.terms().nth(self.term?).copied()
    }

    /// The answer's terms, then any that remove its hazards.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let answer = self.cover().map_or(&[][..], Cover::terms);
        let remedies = self.hazards().map_or(&[][..], |hazards| &hazards.remedies);
        answer.iter().chain(remedies)
    }

    /// The map as it is drawn. The reading path always runs along the rows, as the paper has it.
    pub fn map(&self, width: Width) -> KMap {
        let map = KMap::new(width);
        if self.is_transposed && self.function.is_some() { map.transposed() } else { map }
    }

    /// The cell at which the map shows the cursor.
    pub fn cell(&self, cursor: Position) -> Cell {
        self.map(cursor.width()).cell(Position::of_gray(self.word(cursor)))
    }

    pub(super) fn scopes(&self) -> &'static [Scope] {
        match self.view {
            MapView::Path if self.shows_cube() => &[Scope::OnCube],
            MapView::Path => &[Scope::Map, Scope::Cube, Scope::PathMap],
            MapView::Sequence if self.shows_cube() => {
                &[Scope::SequenceMap, Scope::OnCube, Scope::Sequence]
            }
            MapView::Sequence => &[Scope::SequenceMap, Scope::Map, Scope::Cube, Scope::Sequence],
            MapView::Converter => &[Scope::Map, Scope::FunctionMap],
            MapView::Own if self.attempt().is_some() => {
                &[Scope::Drawing, Scope::Marking, Scope::Map, Scope::FunctionMap]
            }
            MapView::Own => &[Scope::Map, Scope::OwnMap, Scope::FunctionMap],
        }
    }

    pub(super) fn follow(&mut self, function: Option<MapFunction>) {
        let old = self.function.as_ref().map(|shown| (&shown.function, &shown.written));
        let new = function.as_ref().map(|shown| (&shown.function, &shown.written));
        if new != old {
            self.written_terms = function
                .as_ref()
                .and_then(|shown| shown.written.as_ref()?.cover(shown.function.as_ref()?));
            self.builds_cheapest = false;
            self.start_afresh();
        }
        self.function = function;
        self.take_written_form();
        self.follow_with_attempt();
        if self.attempt().is_some_and(|attempt| !attempt.is_finished()) {
            self.shows_hazards = false;
        }
    }

    /// A product of sums, as written, has its groups on the 0s.
    fn take_written_form(&mut self) {
        if let Some(cover) = self.written_terms.as_ref().filter(|_| self.shows_written_terms()) {
            self.form = cover.form();
        }
    }

    /// Forgets what belonged to the terms that were on show.
    fn start_afresh(&mut self) {
        self.term = None;
        self.watched = None;
        self.cured = None;
    }

    /// Starts the minimiser, if the function or the question has changed.
    pub(super) fn request_minimization(&mut self, context: &mut Context) {
        let function = self.function().and_then(|shown| shown.function.clone());
        let problem = function.map(|function| Problem {
            function,
            form: self.form,
            wants_hazards: self.shows_hazards,
            written_terms: self.written_terms.clone().filter(|_| self.shows_hazards),
        });
        if problem == self.problem {
            return;
        }
        match (&problem, &self.problem) {
            (Some(new), Some(old)) if new.has_answers_of(old) => {}
            _ => self.answer = 0,
        }
        self.problem = problem;
        self.analysis = None;
        self.start_afresh();
        self.restart_job(context);
    }

    /// Starts the job that this state waits for, if it waits.
    pub(super) fn restart_job(&self, context: &mut Context) {
        if let Some(problem) = &self.problem
            && self.analysis.is_none()
        {
            context.start(Job::Solve(problem.clone()));
        }
    }

    pub(super) fn receive(&mut self, problem: &Problem, analysis: Analysis) {
        // The function may have changed while the answer was on its way.
        if self.problem.as_ref() == Some(problem) {
            self.analysis = Some(analysis);
        }
    }

    fn circuit(&self) -> Option<Circuit> {
        self.function()?.circuit()
    }

    /// A converter's map is over its inputs, and the others over the Gray word.
    fn word(&self, cursor: Position) -> Word {
        self.circuit().map_or(cursor.gray(), |circuit| circuit.input_at(cursor))
    }
}
