//! Grouping by hand: the map's answer is hidden, and the student draws or types one in its place.

mod attempt;
mod drawing;
mod review;
mod sentences;

pub use attempt::{Attempt, Depth, Feedback};
use gray_core::logic::{Expression, Form, Function, Marking, Solution, Table, Value, Verdict};
pub use sentences::{HIDDEN, UNFINISHED};

use super::{KmapCommand, KmapState, MapView};
use crate::{
    app::{Action, Command, Way, context::Context, prompt::Prompt},
    wording::{TOO_MANY_VARIABLES, marking::Marked},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GroupingCommand {
    Hide,
    Reveal,
    /// Adds the cursor's cell to the group that is being drawn, or takes it out.
    Pick,
    /// Picks the rectangle from the last picked cell to the cursor.
    PickBlock,
    MakeGroup,
    RemoveGroup,
    Step(Way),
    ClearMarks,
    AskAnswer,
    /// Shows the marking or, if it is on show, explains its next fault.
    Mark,
    Hint,
    /// The minimiser has answered, so a marking that waited for it can be told.
    Resume,
}

impl GroupingCommand {
    pub const fn command(self) -> Command {
        Command::Kmap(KmapCommand::Grouping(self))
    }
}

#[derive(Debug, Default)]
pub struct Grouping {
    is_on: bool,
    /// One for each function and form that has been tried, so that going to another loses nothing.
    attempts: Vec<Attempt>,
    /// Which of them is on the map.
    current: Option<usize>,
    is_waiting_to_tell: bool,
}

impl Grouping {
    /// Brings out the attempt at the user's function, if that is on the map.
    pub(super) fn follow(&mut self, function: Option<&Function>, form: Form) {
        let Some(function) = function.filter(|_| self.is_on) else {
            self.current = None;
            return;
        };
        let is_at_it = |attempt: &Attempt| attempt.form() == form && attempt.function() == function;
        let before = self.current.map(|index| &self.attempts[index]);
        self.current = self.attempts.iter().position(is_at_it);
        if self.current.is_none() {
            // Changing one cell of the table should not cost the student every group.
            let edited = before.filter(|attempt| attempt.is_one_edit_from(function, form));
            let groups = edited.map(Attempt::groups).unwrap_or_default();
            self.current = Some(self.attempts.len());
            self.attempts.push(Attempt::new(function, form, groups));
        }
    }

    fn attempt_mut(&mut self) -> Option<&mut Attempt> {
        self.attempts.get_mut(self.current?)
    }
}

impl KmapState {
    /// The student's own answer, while the map's is hidden.
    pub fn attempt(&self) -> Option<&Attempt> {
        self.grouping.attempts.get(self.grouping.current?)
    }

    /// The verdict on it, unless that waits for the minimiser.
    pub fn verdict(&self) -> Option<Verdict> {
        let attempt = self.attempt()?;
        let marking = attempt.marking();
        match self.current_solution() {
            Some(solution) => Some(marking.verdict_against(solution)),
            None if attempt.is_finished() => None,
            None => Some(marking.verdict()),
        }
    }

    /// The function and its names, for the sentences of a marking.
    pub fn marked(&self) -> Option<Marked<'_>> {
        let shown = self.function()?;
        Some(Marked {
            name: &shown.name,
            inputs: &shown.inputs,
            function: shown.function.as_ref()?,
        })
    }

    pub(in crate::app) fn set_answer(&mut self, answer: Expression, preferred: Form) {
        let Some(function) = self.own_function() else { return };
        let marking = Marking::of_expression(&answer, function, preferred);
        self.form = marking.cover().map_or(self.form, |cover| cover.form());
        self.set_hidden(true);
        if let Some(attempt) = self.grouping.attempt_mut() {
            attempt.set_typed(answer, marking);
        }
    }

    pub(super) fn update_grouping(&mut self, command: GroupingCommand, context: &mut Context) {
        match command {
            GroupingCommand::Hide => {
                self.view = MapView::Own;
                self.shows_hazards = false;
                self.set_hidden(true);
                context.send(Command::Introduce);
            }
            GroupingCommand::Reveal => {
                self.set_hidden(false);
                context.say("This is a cheapest answer. Your groups are kept: d brings them back.");
            }
            GroupingCommand::Pick => self.pick(context),
            GroupingCommand::PickBlock => self.pick_block(context),
            GroupingCommand::MakeGroup => self.make_group(context),
            GroupingCommand::RemoveGroup => self.remove_group(context),
            GroupingCommand::Step(way) => self.step_groups(way, context),
            GroupingCommand::ClearMarks => {
                if let Some(attempt) = self.grouping.attempt_mut() {
                    attempt.clear_marks();
                    context.send(Command::Introduce);
                }
            }
            GroupingCommand::AskAnswer => match self.own_table() {
                Some(table) => context.send(Action::Ask(Prompt::answer(table, self.form))),
                None => context.refuse(TOO_MANY_VARIABLES),
            },
            GroupingCommand::Mark => self.mark(context),
            GroupingCommand::Hint => self.hint(context),
            GroupingCommand::Resume => {
                if std::mem::take(&mut self.grouping.is_waiting_to_tell) {
                    self.tell_marking(context);
                }
            }
        }
    }

    pub(super) fn introduce_grouping(&self) -> Option<String> {
        let attempt = self.attempt()?;
        let is_all_zeros = attempt.function().values().iter().all(|&value| value == Value::Zero);
        Some(if is_all_zeros {
            sentences::NO_FUNCTION.to_owned()
        } else {
            sentences::introduction(attempt.form())
        })
    }

    pub(super) fn follow_with_attempt(&mut self) {
        let function = self.own_function().cloned();
        self.grouping.follow(function.as_ref(), self.form);
    }

    fn set_hidden(&mut self, is_hidden: bool) {
        self.grouping.is_on = is_hidden;
        self.start_afresh();
        self.follow_with_attempt();
    }

    fn own_function(&self) -> Option<&Function> {
        self.function()?.function.as_ref().filter(|_| self.view == MapView::Own)
    }

    fn own_table(&self) -> Option<Table> {
        let shown = self.function()?;
        let output = (shown.name.clone(), self.own_function()?.clone());
        Table::new(shown.inputs.clone(), vec![output]).ok()
    }

    /// Within one update, the solution may still be that of the function or the form before.
    pub(super) fn current_solution(&self) -> Option<&Solution> {
        let asked = self.problem.as_ref()?;
        let is_current =
            Some(&asked.function) == self.function()?.function.as_ref() && asked.form == self.form;
        self.solution().filter(|_| is_current)
    }
}
