//! A function on the K-map: the student's own, or an output of a converter.
//!
//! [`MapState`] is the few choices that are stored. [`FunctionMap`] is all that follows from them,
//! borrowed from the workbook and the minimiser for as long as a frame or a key takes.

mod commands;
pub mod reasons;
mod sentences;

use std::borrow::Cow;

pub use commands::{MapCommand, MapView, bring_into_view};
use gray_core::{
    Position, Width, Word,
    circuit::{Circuit, Netlist},
    kmap::{Cell, KMap},
    logic::{ConverterBit, Cover, Expression, Form, Function, Hazards, Solution, Term, Value},
};
pub use sentences::{HIDDEN, STILL_MINIMISING, UNFINISHED, edges};

use super::Desk;
use crate::{
    app::{
        base::{Analysis, Problem},
        work::{Attempt, FunctionPage, Page, Written},
    },
    wording::terms::TermNames,
};

/// Whose terms the three panes show.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Answer {
    /// A function that was typed as an expression is built so. Any other has its cheapest answer.
    #[default]
    AsWritten,
    Cheapest,
    /// The student's own, with the minimiser's hidden.
    ByHand,
}

/// The terms on show once some have been added against hazards, and the hazards that are left.
#[derive(Debug)]
pub struct Cured {
    pub cover: Cover,
    pub hazards: Hazards,
    pub added: Vec<Term>,
}

#[derive(Debug, Default)]
pub struct MapState {
    form: Form,
    pub answer: Answer,
    /// Which of the equally cheap answers is meant.
    pub cheapest: usize,
    /// Which of [`FunctionMap::terms`] is lit.
    pub lit: Option<usize>,
    pub wants_hazards: bool,
    /// The cells of the hazard that was played last.
    pub watched: Option<(Word, Word)>,
    pub cured: Option<Cured>,
}

impl MapState {
    pub fn form(&self) -> Form {
        self.form
    }

    pub fn set_form(&mut self, form: Form) {
        if form != self.form {
            self.form = form;
            self.cheapest = 0;
            self.start_afresh();
        }
    }

    /// Forgets what belonged to the terms that were on show.
    pub fn start_afresh(&mut self) {
        self.lit = None;
        self.watched = None;
        self.cured = None;
    }

    /// Builds `answer` from now on, unless the student is grouping by hand.
    pub fn prefer(&mut self, answer: Answer) {
        if self.answer != Answer::ByHand {
            self.answer = answer;
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub enum Source<'a> {
    Converter(Circuit, ConverterBit),
    Own(&'a FunctionPage),
}

#[derive(Debug)]
pub struct FunctionMap<'a> {
    pub source: Source<'a>,
    pub name: Cow<'a, str>,
    pub inputs: Cow<'a, [String]>,
    /// `None` for a converter past the minimiser's limit.
    pub function: Option<Cow<'a, Function>>,
    pub state: &'a MapState,
    attempt: Option<Cow<'a, Attempt>>,
    desk: &'a Desk,
}

impl<'a> FunctionMap<'a> {
    pub fn of_converter(netlist: &Netlist, bit: u32, state: &'a MapState, desk: &'a Desk) -> Self {
        let bit = ConverterBit::new(netlist.circuit(), netlist.width(), bit);
        Self {
            source: Source::Converter(netlist.circuit(), bit),
            name: bit.name().into(),
            inputs: bit.inputs().into(),
            function: bit.function().ok().map(Cow::Owned),
            state,
            attempt: None,
            desk,
        }
    }

    pub fn of_page(page: &'a FunctionPage, state: &'a MapState, desk: &'a Desk) -> Self {
        Self {
            source: Source::Own(page),
            name: Cow::Borrowed(&page.output().name),
            inputs: page.table().inputs().into(),
            function: Some(Cow::Borrowed(&page.output().function)),
            state,
            attempt: (state.answer == Answer::ByHand).then(|| page.attempt(state.form)),
            desk,
        }
    }

    pub fn converter(&self) -> Option<ConverterBit> {
        match self.source {
            Source::Converter(_, bit) => Some(bit),
            Source::Own(_) => None,
        }
    }

    /// The expression that the student typed as the function, while no cell differs from it.
    pub fn written(&self) -> Option<&'a Written> {
        match self.source {
            Source::Converter(..) => None,
            Source::Own(page) => page.written(),
        }
    }

    /// Whether a lesson or a question has put it there, so that it is not the student's own.
    pub fn is_lent(&self) -> bool {
        self.desk.work.functions.has_sample_at(self.desk.width())
    }

    /// Whether a file of the student's holds the function and its groups.
    pub fn is_saved(&self) -> bool {
        match self.source {
            Source::Converter(..) => true,
            Source::Own(page) => !page.has_own_work() || self.desk.work.is_filed(),
        }
    }

    /// The widths that have a function, if this map is blank and so may not be the one that is wanted.
    pub fn work_elsewhere(&self) -> Vec<Width> {
        match self.source {
            Source::Own(page) if page.is_blank() => {
                self.desk.work.functions.other_widths(page.width())
            }
            Source::Own(_) | Source::Converter(..) => Vec::new(),
        }
    }

    pub fn has_other_outputs(&self) -> bool {
        match self.source {
            Source::Converter(..) => self.inputs.len() > 1,
            Source::Own(page) => page.table().outputs().len() > 1,
        }
    }

    pub fn has_other_answers(&self) -> bool {
        let has_several = self.solution().is_some_and(|solution| solution.answers().len() > 1);
        self.attempt.is_none() && (has_several || self.written_terms().is_some())
    }

    /// The name of the input that is this bit of a min-term.
    pub fn input(&self, bit: u32) -> Option<&String> {
        self.inputs.iter().rev().nth(bit as usize)
    }

    pub fn value(&self, cell: Word) -> Value {
        match self.source {
            Source::Converter(_, bit) => bit.level(cell).into(),
            Source::Own(page) => page.output().function.get(cell),
        }
    }

    /// The map as it is drawn.
    pub fn grid(&self) -> KMap {
        let map = KMap::new(self.desk.width());
        if self.desk.layout.is_transposed { map.transposed() } else { map }
    }

    /// The cell at a position. A converter's map is over its inputs, and not the Gray word.
    pub fn word_at(&self, position: Position) -> Word {
        match self.source {
            Source::Converter(circuit, _) => circuit.input_at(position),
            Source::Own(_) => position.gray(),
        }
    }

    pub fn position_of(&self, cell: Word) -> Position {
        match self.source {
            Source::Converter(circuit, _) => circuit.position_of(cell),
            Source::Own(_) => Position::of_gray(cell),
        }
    }

    /// Where the map shows the cursor.
    pub fn cursor(&self) -> Cell {
        self.grid().cell(Position::of_gray(self.word_at(self.desk.cursor.position())))
    }

    /// A product of sums, as written, has its groups on the 0s.
    pub fn form(&self) -> Form {
        self.written_terms().map_or(self.state.form, Cover::form)
    }

    pub fn problem(&self) -> Option<Problem> {
        Some(Problem { function: self.function.as_deref()?.clone(), form: self.form() })
    }

    /// `None` while the minimiser is at work.
    pub fn analysis(&self) -> Option<&'a Analysis> {
        self.desk.minimiser.get(self.function.as_deref()?, self.form())
    }

    pub fn solution(&self) -> Option<&'a Solution> {
        Some(&self.analysis()?.solution)
    }

    /// The chosen one of the cheapest answers, even while other terms are grouped on the map.
    pub fn cheapest(&self) -> Option<&'a Cover> {
        self.analysis()?.answer(self.state.cheapest)
    }

    /// The student's own answer, while the minimiser's is hidden.
    pub fn attempt(&self) -> Option<&Attempt> {
        self.attempt.as_deref()
    }

    /// The expression that the gates are built from, if they are not built from terms. The
    /// student's own answer is built from its groups, unless it is too deep to have any.
    pub fn built_expression(&self) -> Option<&Expression> {
        match self.state.answer {
            Answer::AsWritten => Some(&self.written()?.expression),
            Answer::Cheapest => None,
            Answer::ByHand => {
                self.attempt().filter(|it| it.cover().is_none()).map(Attempt::expression)
            }
        }
    }

    /// The terms as the student wrote them, while the map groups those to show their hazards.
    pub fn written_terms(&self) -> Option<&'a Cover> {
        let is_shown = self.state.wants_hazards && self.state.answer == Answer::AsWritten;
        self.written().filter(|_| is_shown)?.terms.as_ref()
    }

    /// Whether the circuit has more than two levels, so that the hazards on show are not its own.
    pub fn is_circuit_too_deep(&self) -> bool {
        let has_terms =
            self.attempt.is_none() && self.written().is_some_and(|it| it.terms.is_some());
        self.built_expression().is_some() && !has_terms
    }

    /// The answer's own terms.
    pub fn uncured(&self) -> Option<&Cover> {
        match self.attempt() {
            Some(attempt) => attempt.cover(),
            None => self.written_terms().or_else(|| self.cheapest()),
        }
    }

    /// The terms that are grouped on the map: the answer's, and then any that were added.
    pub fn cover(&self) -> Option<&Cover> {
        self.state.cured.as_ref().map(|cured| &cured.cover).or_else(|| self.uncured())
    }

    pub fn added_terms(&self) -> &'a [Term] {
        self.state.cured.as_ref().map_or(&[], |cured| &cured.added)
    }

    /// The terms that cure hazards could give a hidden answer away, so they wait for a finished one.
    pub fn shows_hazards(&self) -> bool {
        self.state.wants_hazards && self.attempt().is_none_or(Attempt::is_finished)
    }

    /// The hazards of the answer's own terms, if they are on show.
    pub fn uncured_hazards(&self) -> Option<&Hazards> {
        match self.attempt() {
            _ if !self.shows_hazards() => None,
            Some(attempt) => attempt.hazards(),
            None if self.written_terms().is_some() => self.written()?.hazards(),
            None => self.analysis()?.hazards(self.state.cheapest),
        }
    }

    pub fn hazards(&self) -> Option<&Hazards> {
        self.state.cured.as_ref().map(|cured| &cured.hazards).or_else(|| self.uncured_hazards())
    }

    /// The grouped terms, then any that would remove their hazards.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let answer = self.cover().map_or(&[][..], Cover::terms);
        let remedies = self.hazards().map_or(&[][..], |hazards| &hazards.remedies);
        answer.iter().chain(remedies)
    }

    /// The names of the terms of [`cover`](Self::cover), which agree with the gates on show.
    pub fn term_names(&self) -> TermNames {
        let terms = self.cover().map_or(&[][..], Cover::terms);
        let names = TermNames::new(terms, &self.inputs, &self.name);
        let is_as_written = self.state.answer == Answer::AsWritten && self.added_terms().is_empty();
        match self.written().filter(|_| is_as_written) {
            Some(written) => names.beside(terms, &written.expression, written.terms.as_ref()),
            None => names,
        }
    }

    pub fn lit_term(&self) -> Option<Term> {
        self.terms().nth(self.state.lit?).copied()
    }
}
