//! The student's work on one function in one form: the groups, and what is marked on the map.

use std::{collections::HashSet, sync::Arc};

use gray_core::{
    Word,
    logic::{Cover, Cube, Expression, Finding, Form, Function, GroupError, Hazards, Hint, Marking},
};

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
}

#[derive(Debug, Clone)]
pub struct Attempt {
    function: Function,
    form: Form,
    /// Shared, since each step of undo holds every attempt at its table.
    answer: Arc<Answer>,
    /// The cells of the group that is being drawn.
    pub picked: Vec<Word>,
    pub feedback: Feedback,
}

impl Attempt {
    pub fn drawn(groups: Vec<Cube>, function: &Function, form: Form) -> Self {
        let cover = Cover::of_groups(form, groups, function);
        let answer = Answer::new(Expression::from(&cover), Marking::of_cover(&cover, function));
        Self::new(answer, function, form)
    }

    /// The answer is in the `preferred` form if it could be in either.
    pub fn typed(expression: Expression, function: &Function, preferred: Form) -> Self {
        let marking = Marking::of_expression(&expression, function, preferred);
        let form = marking.cover().map_or(preferred, Cover::form);
        Self::new(Answer { is_typed: true, ..Answer::new(expression, marking) }, function, form)
    }

    fn new(answer: Answer, function: &Function, form: Form) -> Self {
        let answer = Arc::new(answer);
        Self {
            function: function.clone(),
            form,
            answer,
            picked: Vec::new(),
            feedback: Feedback::None,
        }
    }

    /// The same answer, once a cell of its function has changed.
    pub(super) fn carried_to(&self, function: &Function) -> Self {
        match self.cover() {
            Some(_) => Self::drawn(self.groups(), function, self.form),
            None => Self::typed(self.expression().clone(), function, self.form),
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
        &self.answer.expression
    }

    /// Its groups. A typed answer of more than two levels has none.
    pub fn cover(&self) -> Option<&Cover> {
        self.marking().cover()
    }

    pub fn marking(&self) -> &Marking {
        &self.answer.marking
    }

    /// The findings that are worth acting on.
    pub fn faults(&self) -> &[Finding] {
        &self.answer.faults
    }

    /// Whether the groups are right, and none can grow or go.
    pub fn is_finished(&self) -> bool {
        self.cover().is_some() && self.faults().is_empty()
    }

    /// Whether the answer is right, and the student has been told so. A typed one is marked at once.
    pub fn is_known_right(&self) -> bool {
        self.marking().is_equivalent() && (self.is_marked() || self.answer.is_typed)
    }

    pub fn hazards(&self) -> Option<&Hazards> {
        self.answer.hazards.as_ref()
    }

    /// Whether no group is drawn and no answer typed.
    pub fn is_blank(&self) -> bool {
        self.cover().is_some_and(|cover| cover.terms().is_empty())
    }

    pub fn is_typed(&self) -> bool {
        self.answer.is_typed
    }

    /// Whether the marking is on show.
    pub fn is_marked(&self) -> bool {
        matches!(self.feedback, Feedback::Marking { .. })
    }

    /// Whether Esc has something to clear.
    pub fn has_marks(&self) -> bool {
        !self.picked.is_empty() || self.feedback != Feedback::None
    }

    pub fn groups(&self) -> Vec<Cube> {
        self.cover().iter().flat_map(|cover| cover.terms()).map(|term| term.cube).collect()
    }

    pub fn clear_marks(&mut self) {
        self.picked.clear();
        self.feedback = Feedback::None;
    }
}
