//! Drawing groups: picking cells, making a group of them, removing one, and undo.

use std::collections::HashSet;

use gray_core::Position;

use super::{Feedback, sentences};
use crate::app::{
    Command, Way, context::Context, function::FunctionCommand, kmap::KmapState,
    timeline::describe_step,
};

impl KmapState {
    pub(super) fn pick(&mut self, context: &mut Context) {
        let cell = context.position().gray();
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        if attempt.picked.contains(&cell) {
            attempt.picked.retain(|&picked| picked != cell);
        } else {
            attempt.picked.push(cell);
        }
        self.after_picking(context);
    }

    pub(super) fn pick_block(&mut self, context: &mut Context) {
        let map = self.map(context.width());
        let here = context.position();
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        let corner = attempt.picked.last().map_or(here, |&word| Position::of_gray(word));
        let mut picked: HashSet<_> = attempt.picked.iter().copied().collect();
        let block = map.rectangle(map.cell(corner), map.cell(here)).map(|cell| map.word(cell));
        attempt.picked.extend(block.filter(|&word| picked.insert(word)));
        self.after_picking(context);
    }

    /// A hint stays on the map while the student acts on it.
    fn after_picking(&mut self, context: &mut Context) {
        self.term = None;
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        if !matches!(attempt.feedback, Feedback::Hint(..)) {
            attempt.feedback = Feedback::None;
        }
        context.say(sentences::picked(attempt));
    }

    /// A new group takes the place of any that lie inside it, which is how a group is grown.
    pub(super) fn make_group(&mut self, context: &mut Context) {
        let Some(inputs) = self.function().map(|shown| shown.inputs.clone()) else { return };
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        let form = attempt.form();
        let cube = match attempt.function().group(attempt.picked.iter().copied(), form) {
            Ok(cube) => cube,
            Err(error) => {
                attempt.feedback = Feedback::Refusal(error);
                context.refuse(sentences::refusal(error, attempt, &inputs));
                return;
            }
        };
        let mut groups = attempt.groups();
        if groups.contains(&cube) {
            attempt.clear_marks();
            context.say("You have that group already.");
            return;
        }
        let count_before = groups.len();
        let first_inside = groups.iter().position(|&group| cube.includes(group));
        groups.retain(|&group| !cube.includes(group));
        let replaced = count_before - groups.len();
        // It keeps the letter of the group that grew into it.
        let index = first_inside.unwrap_or(groups.len());
        groups.insert(index, cube);
        attempt.set_groups(groups);
        context.say(sentences::made(attempt, index, replaced, &inputs));
        self.start_afresh();
    }

    /// Removes the lit group, or else the last one under the cursor.
    pub(super) fn remove_group(&mut self, context: &mut Context) {
        let cell = context.position().gray();
        let Some(attempt) = self.attempt() else { return };
        let mut groups = attempt.groups();
        let under_cursor = groups.iter().rposition(|group| group.contains(cell));
        let lit = self.lit_group().and_then(|lit| groups.iter().rposition(|&group| group == lit));
        let Some(index) = lit.or(under_cursor) else {
            context
                .say("No group holds this cell. Move to one, or light one with e, to remove it.");
            return;
        };
        if let (Some(cover), Some(marked)) = (attempt.cover(), self.marked()) {
            let name = marked.term(cover.terms()[index]);
            context.say(format!("Removed {name}. Press u to bring it back."));
        }
        groups.remove(index);
        self.start_afresh();
        if let Some(attempt) = self.grouping.attempt_mut() {
            attempt.set_groups(groups);
        }
    }

    pub(super) fn step_groups(&mut self, way: Way, context: &mut Context) {
        self.start_afresh();
        let Some(attempt) = self.grouping.attempt_mut() else { return };
        if way == Way::Back && !attempt.picked.is_empty() {
            attempt.clear_marks();
            context.say("No cell is picked now. Press u again to undo a group.");
            return;
        }
        let is_done = attempt.step(way);
        match way {
            Way::Back | Way::Forward if is_done => context.say(describe_step(way, is_done)),
            // Before the first group came the function itself.
            Way::Back => context.send(Command::Function(FunctionCommand::Undo)),
            Way::Forward => context.send(Command::Function(FunctionCommand::Redo)),
        }
    }
}
