//! The student's work on one function in one form: groups, undo, and what is marked on the map.

use std::collections::HashSet;

use gray_core::{
    Word,
    logic::{Cover, Cube, Expression, Finding, Form, Function, GroupError, Hazards, Hint, Marking},
};

use crate::app::{Way, timeline::Timeline};

const MOST_UNDO_STEPS: usize = 1000;

/// How much of a hint has been given.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    /// What kind of thing to look for.
    Nudge,
    /// The cell or the group to look at.
    Place,
    /// How large the group should be.
    Size,
    Group,
}

impl Depth {
    pub fn deeper(self) -> Self {
        match self {
            Self::Nudge => Self::Place,
            Self::Place => Self::Size,
            Self::Size | Self::Group => Self::Group,
        }
    }
}

/// What the map shows besides the groups. Any change to them clears it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Feedback {
    #[default]
    None,
    /// Why the picked cells are no group.
    Refusal(GroupError),
    /// The marking, with the one of its faults that is being explained.
    Marking {
        fault: usize,
    },
    Hint(Hint, Depth),
}

/// An answer as it stood at one time. It is marked as it is made, but that is shown only on request.
#[derive(Debug)]
struct Answer {
    expression: Expression,
    marking: Marking,
    hazards: Option<Hazards>,
    faults: Vec<Finding>,
    is_typed: bool,
}

impl Answer {
    fn new(expression: Expression, marking: Marking) -> Self {
        // There is no use in growing a group that should go.
        let mut faults = marking.findings().to_vec();
        let mut needless = HashSet::new();
        for &finding in &faults {
            if let Finding::Redundant { term } = finding {
                needless.insert(term);
            }
        }
        faults.retain(
            |fault| !matches!(fault, Finding::CanGrow { term, .. } if needless.contains(term)),
        );
        Self { expression, hazards: marking.hazards(), faults, marking, is_typed: false }
    }

    fn of_groups(groups: Vec<Cube>, function: &Function, form: Form) -> Self {
        let cover = Cover::of_groups(form, groups, function);
        Self::new(Expression::from(&cover), Marking::of_cover(&cover, function))
    }
}

#[derive(Debug)]
pub struct Attempt {
    function: Function,
    form: Form,
    answers: Timeline<Answer>,
    /// The cells of the group that is being drawn.
    pub(super) picked: Vec<Word>,
    pub(super) feedback: Feedback,
}

impl Attempt {
    pub(super) fn new(function: &Function, form: Form, groups: Vec<Cube>) -> Self {
        Self {
            function: function.clone(),
            form,
            answers: Timeline::new(Answer::of_groups(groups, function, form)),
            picked: Vec::new(),
            feedback: Feedback::None,
        }
    }

    pub fn function(&self) -> &Function {
        &self.function
    }

    pub fn form(&self) -> Form {
        self.form
    }

    /// The answer so far, as it was typed or as its groups read.
    pub fn expression(&self) -> &Expression {
        &self.answers.present().expression
    }

    /// Its groups. A typed answer of more than two levels has none.
    pub fn cover(&self) -> Option<&Cover> {
        self.marking().cover()
    }

    pub fn marking(&self) -> &Marking {
        &self.answers.present().marking
    }

    /// The findings that are worth acting on.
    pub fn faults(&self) -> &[Finding] {
        &self.answers.present().faults
    }

    /// Whether the groups are right, and none can grow or go.
    pub fn is_finished(&self) -> bool {
        self.cover().is_some() && self.faults().is_empty()
    }

    /// Whether the answer is right, and the student has been told so. A typed one is marked at once.
    pub fn is_known_right(&self) -> bool {
        let is_marked = matches!(self.feedback, Feedback::Marking { .. });
        self.marking().is_equivalent() && (is_marked || self.answers.present().is_typed)
    }

    pub fn hazards(&self) -> Option<&Hazards> {
        self.answers.present().hazards.as_ref()
    }

    pub fn picked(&self) -> &[Word] {
        &self.picked
    }

    pub fn feedback(&self) -> Feedback {
        self.feedback
    }

    /// Whether no group is drawn and no answer typed.
    pub fn is_blank(&self) -> bool {
        self.cover().is_some_and(|cover| cover.terms().is_empty())
    }

    /// Whether Esc has something to clear.
    pub fn has_marks(&self) -> bool {
        !self.picked.is_empty() || self.feedback != Feedback::None
    }

    pub(super) fn is_one_edit_from(&self, function: &Function, form: Form) -> bool {
        let pairs = self.function.values().iter().zip(function.values());
        self.form == form
            && self.function.width() == function.width()
            && pairs.filter(|(old, new)| old != new).count() == 1
    }

    pub(super) fn groups(&self) -> Vec<Cube> {
        self.cover().iter().flat_map(|cover| cover.terms()).map(|term| term.cube).collect()
    }

    pub(super) fn set_groups(&mut self, groups: Vec<Cube>) {
        self.push(Answer::of_groups(groups, &self.function, self.form));
    }

    pub(super) fn set_typed(&mut self, expression: Expression, marking: Marking) {
        self.push(Answer { is_typed: true, ..Answer::new(expression, marking) });
    }

    /// Undoes or redoes, and says whether there was anything to.
    pub(super) fn step(&mut self, way: Way) -> bool {
        self.clear_marks();
        self.answers.step(way)
    }

    pub(super) fn clear_marks(&mut self) {
        self.picked.clear();
        self.feedback = Feedback::None;
    }

    fn push(&mut self, answer: Answer) {
        self.clear_marks();
        self.answers.push(answer);
        self.answers.limit_past(MOST_UNDO_STEPS);
    }
}
