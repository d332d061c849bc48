//! Grouping by hand: the cheapest answer is hidden, and the student draws or types one in its place.

mod drawing;
mod review;
mod sentences;

use gray_core::logic::{Expression, Form};
pub use sentences::introduction;

use super::{FunctionView, page};
use crate::app::{
    base::{Said, say},
    panes::{Desk, View, map::Answer},
    work::Attempt,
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
    /// Shows the marking or, if it is on show, explains its next fault.
    Mark,
    Hint,
}

impl FunctionView {
    /// Hides the cheapest answer and puts this one in its place. It is in the `preferred` form if
    /// it could be in either.
    pub fn set_answer(&mut self, answer: Expression, preferred: Form, desk: &mut Desk) {
        let Some(page) = page(desk) else { return };
        self.set_attempt(Attempt::typed(answer, &page.output().function, preferred), desk);
    }

    pub(super) fn update_grouping(&mut self, command: GroupingCommand, desk: &mut Desk) -> Said {
        match command {
            GroupingCommand::Hide => {
                let form = self.function_map(desk).map_or(self.map_state.form(), |map| map.form());
                self.map_state.set_form(form);
                self.map_state.wants_hazards = false;
                self.map_state.answer = Answer::ByHand;
                self.start_afresh();
                self.introduce(desk)
            }
            GroupingCommand::Reveal => {
                if self.is_by_hand() {
                    self.map_state.answer = Answer::AsWritten;
                }
                self.map_state.start_afresh();
                say("This is a cheapest answer. Your groups are kept: d brings them back.")
            }
            GroupingCommand::Pick => self.pick(desk),
            GroupingCommand::PickBlock => self.pick_block(desk),
            GroupingCommand::MakeGroup => self.make_group(desk),
            GroupingCommand::RemoveGroup => self.remove_group(desk),
            GroupingCommand::Mark => self.mark(desk),
            GroupingCommand::Hint => self.hint(desk),
        }
    }

    /// Lets go of the picked cells, and says whether there were any.
    pub(super) fn drop_picks(&self, desk: &mut Desk) -> bool {
        let picking = self.attempt_mut(desk).filter(|attempt| !attempt.picked.is_empty());
        picking.map(Attempt::clear_marks).is_some()
    }

    pub(super) fn attempt_mut<'a>(&self, desk: &'a mut Desk) -> Option<&'a mut Attempt> {
        let page = desk.work.functions.at_mut(desk.cursor.width()).filter(|_| self.is_by_hand())?;
        Some(page.attempt_mut(self.map_state.form()))
    }

    /// This is one step of undo.
    fn set_attempt(&mut self, attempt: Attempt, desk: &mut Desk) {
        self.map_state.answer = Answer::ByHand;
        self.map_state.set_form(attempt.form());
        self.map_state.wants_hazards &= attempt.is_finished();
        self.start_afresh();
        if let Some(page) = desk.work.functions.edit(desk.cursor.width()) {
            page.set_attempt(attempt);
        }
    }
}
