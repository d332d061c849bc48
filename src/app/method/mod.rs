//! The Method pane: the user's function as a truth table, and then Quine–McCluskey step by step.

mod sentences;
mod working;

use std::{collections::HashSet, mem};

use gray_core::{
    Position, Word,
    algorithm::Stepper,
    logic::{Cube, Form, Function},
};
pub use working::{Place, Stage, Step, Working};

use super::{
    Way,
    context::Context,
    function::ReadyMade,
    kmap::{HIDDEN, KmapState, MOST_VARIABLES_IN_VIEW, MapView},
};

/// The rows or steps of a page.
const PAGE: u64 = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MethodCommand {
    Stage(Way),
    Step(Way),
    Page(Way),
    /// Goes to a stage's result. It may be sent before the working is ready.
    Show(Stage),
    /// One beat of a run.
    Beat,
    /// The minimiser has answered, so a stage that waited for it can be told.
    Resume,
}

/// The function on show.
#[derive(Debug)]
pub struct Subject {
    pub name: String,
    pub inputs: Vec<String>,
    pub function: Function,
    pub form: Form,
    /// Whether the student is grouping it by hand, so that the working would give the answer away.
    pub is_answer_hidden: bool,
    /// The table that it is an output of, if that began as a ready-made one.
    pub ready_made: Option<ReadyMade>,
}

/// What the map shows of the method.
#[derive(Debug)]
pub struct Found {
    pub lit: Option<Cube>,
    /// The primes, until the choice among them begins.
    pub candidates: Vec<Cube>,
    pub taken: HashSet<Cube>,
}

#[derive(Debug, Default)]
pub struct MethodState {
    /// `None` while the K-map shows something else.
    subject: Option<Subject>,
    /// `None` while the minimiser is at work.
    working: Option<Working>,
    place: Place,
    is_waiting_to_tell: bool,
}

impl MethodState {
    pub fn is_shown(&self) -> bool {
        self.subject.is_some()
    }

    pub fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref()
    }

    pub fn working(&self) -> Option<&Working> {
        self.working.as_ref()
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn stage(&self) -> Stage {
        self.place.stage
    }

    /// `None` at the truth table, where the map shows its answer as usual.
    pub fn found(&self) -> Option<Found> {
        let working = self.working().filter(|_| self.stage() != Stage::Table)?;
        let mut candidates = Vec::new();
        if matches!(self.stage(), Stage::Primes | Stage::Chart) && working.tabulation.is_in_full() {
            candidates.extend(working.tabulation.primes().iter().map(|prime| prime.cube));
        }
        let taken = working.decided(self.place).iter().filter(|decision| decision.is_taken());
        Some(Found {
            lit: working.step(self.place).map(Step::cube),
            candidates,
            taken: taken.map(|decision| decision.prime.cube).collect(),
        })
    }

    /// Keeps up with the map. Another function starts again at its table; another form or answer
    /// keeps the stage.
    pub(super) fn follow(&mut self, kmap: &KmapState, ready_made: Option<ReadyMade>) {
        let shown = kmap.function().filter(|_| kmap.view() == MapView::Own);
        let subject = shown.and_then(|shown| {
            Some(Subject {
                name: shown.name.clone(),
                inputs: shown.inputs.clone(),
                function: shown.function.clone()?,
                form: kmap.form(),
                is_answer_hidden: kmap.attempt().is_some(),
                ready_made,
            })
        });
        let Some(subject) = subject else {
            *self = Self::default();
            return;
        };
        if subject.is_answer_hidden {
            *self = Self { subject: Some(subject), ..Self::default() };
            return;
        }
        match &self.subject {
            Some(old) if old.function != subject.function => *self = Self::default(),
            Some(old) if old.form != subject.form => {
                self.working = None;
                self.place.step = None;
            }
            Some(_) | None => {}
        }
        // Just after a change, the map still holds its answer to the question before.
        if let (Some(tabulation), Some(answer)) = (kmap.tabulation(), kmap.chosen_answer())
            && *tabulation.function() == subject.function
            && tabulation.form() == subject.form
            && self.working().is_none_or(|working| working.answer != *answer)
        {
            let working = Working::new(tabulation.clone(), answer.clone());
            self.place = Place::result_of(working.nearest(self.stage()));
            self.working = Some(working);
        }
        self.subject = Some(subject);
    }

    pub(super) fn update(&mut self, command: MethodCommand, context: &mut Context) {
        if !matches!(command, MethodCommand::Beat | MethodCommand::Resume) {
            context.cursor.pause();
        }
        match command {
            MethodCommand::Stage(way) => self.change_stage(way, context),
            MethodCommand::Step(way) => self.step(way, 1, context),
            MethodCommand::Page(way) => self.step(way, PAGE, context),
            MethodCommand::Show(stage) => {
                let stage = self.working().map_or(stage, |working| working.nearest(stage));
                self.go_to(Place::result_of(stage), context);
            }
            MethodCommand::Beat => self.beat(context),
            MethodCommand::Resume => {
                if mem::take(&mut self.is_waiting_to_tell) {
                    self.go_to(self.place, context);
                }
            }
        }
    }

    pub(super) fn introduce(&self, context: &mut Context) {
        if let Some(subject) = self.subject() {
            context.say(sentences::place(subject, self.working(), self.place));
        }
    }

    pub(super) fn describe_row(&self, context: &mut Context) {
        if let Some(subject) = self.subject() {
            context.say(sentences::row(subject, context.position().gray()));
        }
    }

    fn is_answer_hidden(&self) -> bool {
        self.subject().is_some_and(|subject| subject.is_answer_hidden)
    }

    fn change_stage(&mut self, way: Way, context: &mut Context) {
        let stage = self.stage();
        let to = match (self.working(), way) {
            (None, Way::Back) => Some(Stage::Table),
            (None, Way::Forward) => Some(stage.max(Stage::Grouping)),
            (Some(working), Way::Back) => working.stage_before(stage),
            (Some(_), Way::Forward) if self.place.step.is_some() => Some(stage),
            (Some(working), Way::Forward) => working.stage_after(stage),
        };
        match to {
            Some(stage) => self.go_to(Place::result_of(stage), context),
            None => context.say(sentences::end(way)),
        }
    }

    fn step(&mut self, way: Way, count: u64, context: &mut Context) {
        if self.stage() == Stage::Table {
            let row = context.position().gray().value();
            let last = context.width().max_value();
            let to = match way {
                Way::Back => row.saturating_sub(count),
                Way::Forward => (row + count).min(last),
            };
            if to != row {
                context.move_to(stepper_at(Word::wrapping(to, context.width())));
                return;
            }
        }
        let Some(working) = self.working() else {
            self.change_stage(way, context);
            return;
        };
        let next = |&place: &Place| match way {
            Way::Back => working.before(place),
            Way::Forward => working.after(place),
        };
        match std::iter::successors(next(&self.place), next).take(count as usize).last() {
            Some(place) => self.go_to(place, context),
            None => context.say(sentences::end(way)),
        }
    }

    /// A run stops at the answer, and one that begins there starts again.
    fn beat(&mut self, context: &mut Context) {
        if self.is_answer_hidden() {
            context.cursor.pause();
            context.say(HIDDEN);
        }
        // After a stall several beats come at once, and the run may have ended among them.
        let is_running = context.cursor.running_speed().is_some();
        let Some(working) = self.working().filter(|_| is_running) else { return };
        let next = working.after(self.place).unwrap_or_default();
        if working.after(next).is_none() {
            context.cursor.pause();
        }
        self.go_to(next, context);
    }

    fn go_to(&mut self, place: Place, context: &mut Context) {
        if self.is_answer_hidden() && place.stage != Stage::Table {
            context.say(HIDDEN);
            return;
        }
        self.place = place;
        self.is_waiting_to_tell = self.working.is_none() && place.stage != Stage::Table;
        // A large map shows only the cells near the cursor, so the cursor goes to the lit group.
        if let Some(step) = self.working().and_then(|working| working.step(place))
            && context.width().get() > MOST_VARIABLES_IN_VIEW
            && !step.cube().contains(context.position().gray())
            && let Some(cell) = step.cube().cells().next()
        {
            context.cursor.set(stepper_at(cell));
        }
        self.introduce(context);
    }
}

fn stepper_at(cell: Word) -> Stepper {
    Stepper::making(Position::of_gray(cell))
}
