//! What the student can ask for: the marking, a fault at a time, and hints, a step at a time.

use gray_core::{
    Word,
    logic::{Cube, Finding, Hint},
};

use super::{Attempt, Depth, Feedback, sentences};
use crate::app::{
    context::Context,
    kmap::{KmapState, MOST_VARIABLES_IN_VIEW, sentences::no_answer},
};

/// What a fault or a hint points at.
#[derive(Default)]
struct Target {
    cell: Option<Word>,
    group: Option<Cube>,
}

impl Attempt {
    /// How many faults the marking explains in turn. An answer with no terms has only wrong cells.
    pub fn fault_count(&self) -> usize {
        let marking = self.marking();
        if self.cover().is_some() { self.faults().len() } else { marking.wrong_cells().len() }
    }

    fn target(&self) -> Target {
        let group_at = |term: usize| self.cover().map(|cover| cover.terms()[term].cube);
        let group = |group| Target { cell: None, group };
        let cell = |cell| Target { cell, group: None };
        match self.feedback {
            Feedback::None | Feedback::Refusal(_) | Feedback::Hint(_, Depth::Nudge) => {
                Target::default()
            }
            Feedback::Marking { fault } => match self.faults().get(fault).copied() {
                Some(Finding::HoldsOpposite { term, cell }) => {
                    Target { cell: Some(cell), group: group_at(term) }
                }
                Some(Finding::Uncovered { cell: missed }) => cell(Some(missed)),
                Some(Finding::CanGrow { grown, .. }) => group(Some(grown.cube)),
                Some(Finding::Redundant { term }) => group(group_at(term)),
                Some(Finding::Padding) => Target::default(),
                None => cell(self.marking().wrong_cells().get(fault).copied()),
            },
            Feedback::Hint(hint, depth) => match hint {
                Hint::Add { group: term, .. } | Hint::Grow { group: term, .. }
                    if depth == Depth::Group =>
                {
                    group(Some(term.cube))
                }
                Hint::Add { cell: missed, .. } => cell(Some(missed)),
                Hint::Grow { term, .. } | Hint::Remove { term } => group(group_at(term)),
            },
        }
    }
}

impl KmapState {
    /// The group that `e`, a fault or a hint has lit.
    pub fn lit_group(&self) -> Option<Cube> {
        let by_key = self.lit_term().map(|term| term.cube);
        by_key.or_else(|| self.attempt()?.target().group)
    }

    pub(super) fn mark(&mut self, context: &mut Context) {
        self.start_afresh();
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        let fault = match attempt.feedback {
            Feedback::Marking { fault } => (fault + 1) % attempt.fault_count().max(1),
            Feedback::None | Feedback::Refusal(_) | Feedback::Hint(..) => 0,
        };
        attempt.feedback = Feedback::Marking { fault };
        self.show_target(context);
        self.grouping.is_waiting_to_tell = self.verdict().is_none();
        self.tell_marking(context);
    }

    pub(super) fn tell_marking(&self, context: &mut Context) {
        let (Some(attempt), Some(marked)) = (self.attempt(), self.marked()) else { return };
        let Feedback::Marking { fault } = attempt.feedback else { return };
        let map = self.map(context.width());
        context.say(match self.verdict() {
            Some(verdict) => sentences::marking(verdict, fault, attempt, marked, map),
            None => "It is right. Whether it is minimal waits for the minimiser…".to_owned(),
        });
    }

    pub(super) fn hint(&mut self, context: &mut Context) {
        let Some(attempt) = self.attempt() else { return };
        if attempt.cover().is_none() {
            context
                .say("Hints are about groups, and your typed answer has none. Press u to undo it.");
            return;
        }
        let Some(solution) = self.current_solution() else {
            context.say(no_answer(true));
            return;
        };
        let (hint, depth) = match (attempt.feedback, attempt.marking().hint(solution)) {
            // There is no size to tell of a group that is to go.
            (Feedback::Hint(hint @ Hint::Remove { .. }, _), _) => (hint, Depth::Group),
            (Feedback::Hint(hint, depth), _) => (hint, depth.deeper()),
            (_, Some(hint)) => (hint, Depth::Nudge),
            (_, None) => {
                context.say("No group needs to change. Press c to have them marked.");
                return;
            }
        };
        self.start_afresh();
        if let Some(attempt) = self.grouping.attempt_mut() {
            attempt.feedback = Feedback::Hint(hint, depth);
        }
        self.show_target(context);
        if let (Some(attempt), Some(marked)) = (self.attempt(), self.marked()) {
            context.say(sentences::hint(hint, depth, attempt, marked));
        }
    }

    /// Takes the cursor to the cell in question, so that the other panes show it too. A large map
    /// shows only the cells near the cursor, so there it goes to a group as well.
    fn show_target(&self, context: &mut Context) {
        let Some(Target { cell, group }) = self.attempt().map(Attempt::target) else { return };
        let is_large = context.width().get() > MOST_VARIABLES_IN_VIEW;
        let out_of_view =
            group.filter(|group| is_large && !group.contains(context.position().gray()));
        if let Some(cell) = cell.or_else(|| out_of_view?.cells().next()) {
            self.go_to(cell, context);
        }
    }
}
