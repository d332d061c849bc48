//! What the student can ask for: the marking, a fault at a time, and hints, a step at a time.

use gray_core::{
    Word,
    logic::{Cube, Finding, Hint, Verdict},
};

use super::{FunctionView, sentences};
use crate::{
    app::{
        base::{Said, say, wait},
        panes::{
            Desk, View,
            map::{FunctionMap, bring_into_view},
        },
        work::{Attempt, Depth, Feedback},
    },
    wording::marking::Marked,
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

impl FunctionMap<'_> {
    /// The group that `e`, a fault or a hint has lit.
    pub fn lit_group(&self) -> Option<Cube> {
        let by_key = self.lit_term().map(|term| term.cube);
        by_key.or_else(|| self.attempt()?.target().group)
    }

    /// The verdict on the student's own answer, unless that waits for the minimiser.
    pub fn verdict(&self) -> Option<Verdict> {
        let attempt = self.attempt()?;
        match self.solution() {
            Some(solution) => Some(attempt.marking().verdict_against(solution)),
            None if attempt.is_finished() => None,
            None => Some(attempt.marking().verdict()),
        }
    }

    fn marked(&self) -> Option<Marked<'_>> {
        Some(Marked { name: &self.name, inputs: &self.inputs, function: self.function.as_deref()? })
    }
}

impl FunctionView {
    pub(super) fn mark(&mut self, desk: &mut Desk) -> Said {
        let attempt = self.attempt_mut(desk)?;
        let fault = match attempt.feedback {
            Feedback::Marking { fault } => (fault + 1) % attempt.fault_count().max(1),
            Feedback::None | Feedback::Refusal(_) | Feedback::Hint(..) => 0,
        };
        self.show_feedback(Feedback::Marking { fault }, desk);
        self.tell_marking(desk)
    }

    pub fn tell_marking(&self, desk: &Desk) -> Said {
        let map = self.function_map(desk)?;
        let attempt = map.attempt()?;
        let Feedback::Marking { fault } = attempt.feedback else { return None };
        match map.verdict() {
            Some(verdict) => {
                say(sentences::marking(verdict, fault, attempt, map.marked()?, map.grid()))
            }
            None => wait("It is right. Whether it is minimal waits for the minimiser…"),
        }
    }

    pub(super) fn hint(&mut self, desk: &mut Desk) -> Said {
        let map = self.function_map(desk)?;
        let attempt = map.attempt()?;
        if attempt.cover().is_none() {
            return say(
                "Hints are about groups, and your typed answer has none. Press u to undo it.",
            );
        }
        let Some(solution) = map.solution() else { return map.no_answer() };
        let (hint, depth) = match (attempt.feedback, attempt.marking().hint(solution)) {
            // There is no size to tell of a group that is to go.
            (Feedback::Hint(hint @ Hint::Remove { .. }, _), _) => (hint, Depth::Group),
            (Feedback::Hint(hint, depth), _) => (hint, depth.deeper()),
            (_, Some(hint)) => (hint, Depth::Nudge),
            (_, None) => return say("No group needs to change. Press c to have them marked."),
        };
        let said = say(sentences::hint(hint, depth, attempt, map.marked()?));
        self.show_feedback(Feedback::Hint(hint, depth), desk);
        said
    }

    /// Takes the cursor to the cell in question, so that the other panes show it too.
    fn show_feedback(&mut self, feedback: Feedback, desk: &mut Desk) {
        self.map_state.start_afresh();
        let Some(attempt) = self.attempt_mut(desk) else { return };
        attempt.feedback = feedback;
        let Target { cell, group } = attempt.target();
        if let Some(cell) = cell.or_else(|| bring_into_view(group?, desk.cursor.word())) {
            desk.cursor.pause();
            desk.cursor.set_word(cell);
        }
    }
}
