//! The Algorithm pane: the student's function as a truth table, and then Quine–McCluskey step by step.

mod sentences;
mod working;

use std::collections::HashSet;

use gray_core::{
    Position, Word,
    logic::{Cube, Form, Function, Table, Term},
};
pub use working::{Place, Stage, Step, Working};

use super::{FunctionView, page};
use crate::app::{
    base::{Move, PAGE, Said, Way, say, wait},
    panes::{
        Desk, View,
        map::{HIDDEN, bring_into_view},
    },
    work::ReadyMade,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MethodCommand {
    Stage(Way),
    Step(Way),
    Page(Way),
    /// Goes to a stage's result, even before the working is ready.
    Show(Stage),
}

/// All that the pane shows.
#[derive(Debug, Clone, Copy)]
pub struct Method<'a> {
    pub table: &'a Table,
    pub inputs: &'a [String],
    /// The output on show.
    pub name: &'a str,
    pub function: &'a Function,
    pub form: Form,
    pub ready_made: Option<ReadyMade<'a>>,
    /// Whether the student is grouping it by hand, so that the working would give the answer away.
    pub is_answer_hidden: bool,
    /// `None` while it is hidden, or the minimiser is at work.
    pub working: Option<Working<'a>>,
    pub place: Place,
}

/// What the map shows of the method.
#[derive(Debug)]
pub struct Found {
    pub lit: Option<Cube>,
    /// The primes, until the choice among them begins.
    pub candidates: Vec<Term>,
    pub taken: HashSet<Cube>,
}

impl Method<'_> {
    /// `None` at the truth table, where the map shows its answer as usual.
    pub fn found(&self) -> Option<Found> {
        let stage = self.place.stage;
        let working = self.working.filter(|_| stage != Stage::Table)?;
        let mut candidates = Vec::new();
        if matches!(stage, Stage::Primes | Stage::Chart) && working.tabulation.is_in_full() {
            candidates.extend(working.tabulation.primes());
        }
        let taken = working.decided(self.place).iter().filter(|decision| decision.is_taken());
        Some(Found {
            lit: working.step(self.place).map(Step::cube),
            candidates,
            taken: taken.map(|decision| decision.prime.cube).collect(),
        })
    }

    pub(super) fn introduce(&self) -> Said {
        match &self.working {
            Some(working) => say(sentences::place(self, working, self.place)),
            None if self.place.stage == Stage::Table => say(sentences::TABLE),
            None => wait(sentences::WAITING),
        }
    }

    pub(super) fn describe_row(&self, row: Word) -> Said {
        say(sentences::row(self, row))
    }

    fn stage_beside(&self, way: Way) -> Option<Place> {
        let stage = self.place.stage;
        Some(Place::result_of(match (self.working, way) {
            (None, Way::Back) => Stage::Table,
            (None, Way::Forward) => stage.max(Stage::Grouping),
            (Some(working), Way::Back) => working.stage_before(stage)?,
            (Some(_), Way::Forward) if self.place.step.is_some() => stage,
            (Some(working), Way::Forward) => working.stage_after(stage)?,
        }))
    }

    fn steps_away(&self, way: Way, count: usize) -> Option<Place> {
        let Some(working) = self.working else { return self.stage_beside(way) };
        let next = |&place: &Place| match way {
            Way::Back => working.before(place),
            Way::Forward => working.after(place),
        };
        std::iter::successors(next(&self.place), next).take(count).last()
    }
}

impl FunctionView {
    pub fn method<'a>(&'a self, desk: &'a Desk) -> Option<Method<'a>> {
        let page = page(desk)?;
        let map = self.function_map(desk)?;
        let analysis = map.analysis().filter(|_| !self.is_by_hand());
        let working = analysis.and_then(|analysis| Working::towards(map.state.cheapest, analysis));
        Some(Method {
            table: page.table(),
            inputs: page.table().inputs(),
            name: &page.output().name,
            function: &page.output().function,
            form: map.form(),
            ready_made: page.ready_made(),
            is_answer_hidden: self.is_by_hand(),
            working,
            place: working.map_or(self.place, |working| working.nearest(self.place)),
        })
    }

    pub(super) fn update_method(&mut self, command: MethodCommand, desk: &mut Desk) -> Said {
        desk.cursor.pause();
        let (way, to) = match command {
            MethodCommand::Stage(way) => (way, self.method(desk)?.stage_beside(way)),
            MethodCommand::Step(way) => return self.step(way, 1, desk),
            MethodCommand::Page(way) => return self.step(way, PAGE, desk),
            MethodCommand::Show(stage) => (Way::Forward, Some(Place::result_of(stage))),
        };
        self.go_to_place(to, way, desk)
    }

    /// A run stops at the answer, and one that begins there starts again.
    pub(super) fn run_method(&mut self, desk: &mut Desk) -> Said {
        if self.is_by_hand() {
            desk.cursor.pause();
            return say(HIDDEN);
        }
        let method = self.method(desk)?;
        let next = method.working?.after(method.place).unwrap_or_default();
        if method.working?.after(next).is_none() {
            desk.cursor.pause();
        }
        self.go_to_place(Some(next), Way::Forward, desk)
    }

    /// The table's rows come first, and then the steps of the working.
    fn step(&mut self, way: Way, count: i64, desk: &mut Desk) -> Said {
        let method = self.method(desk)?;
        let row = desk.cursor.word();
        let to = row.value().saturating_add_signed(count * i64::from(way.sign()));
        let to = Word::wrapping(to.min(row.width().max_value()), row.width());
        if method.place.stage == Stage::Table && to != row {
            return self.go(Move::To(Position::of_gray(to)), desk);
        }
        self.go_to_place(method.steps_away(way, count as usize), way, desk)
    }

    /// `None` stands for what would lie past the end, that way.
    fn go_to_place(&mut self, place: Option<Place>, way: Way, desk: &mut Desk) -> Said {
        let Some(place) = place else { return say(sentences::end(way)) };
        if self.is_by_hand() && place.stage != Stage::Table {
            return say(HIDDEN);
        }
        self.place = place;
        let method = self.method(desk)?;
        let said = method.introduce();
        let step = method.working.and_then(|working| working.step(method.place));
        if let Some(cell) = step.and_then(|step| bring_into_view(step.cube(), desk.cursor.word())) {
            desk.cursor.set_word(cell);
        }
        said
    }
}
