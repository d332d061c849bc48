//! Drawing groups: picking cells, making a group of them, and removing one.

use std::collections::HashSet;

use gray_core::Position;

use super::{FunctionView, sentences};
use crate::app::{
    base::{Said, refuse, say},
    panes::{Desk, View},
    work::{Attempt, Feedback},
};

impl FunctionView {
    pub(super) fn pick(&mut self, desk: &mut Desk) -> Said {
        let cell = desk.cursor.word();
        let attempt = self.attempt_mut(desk)?;
        if attempt.picked.contains(&cell) {
            attempt.picked.retain(|&picked| picked != cell);
        } else {
            attempt.picked.push(cell);
        }
        self.after_picking(attempt)
    }

    pub(super) fn pick_block(&mut self, desk: &mut Desk) -> Said {
        let map = self.function_map(desk)?.grid();
        let here = desk.cursor.position();
        let attempt = self.attempt_mut(desk)?;
        let corner = attempt.picked.last().map_or(here, |&word| Position::of_gray(word));
        let mut picked: HashSet<_> = attempt.picked.iter().copied().collect();
        let block = map.rectangle(map.cell(corner), map.cell(here)).map(|cell| map.word(cell));
        attempt.picked.extend(block.filter(|&word| picked.insert(word)));
        self.after_picking(attempt)
    }

    /// A hint stays on the map while the student acts on it.
    fn after_picking(&mut self, attempt: &mut Attempt) -> Said {
        self.map_state.lit = None;
        if !matches!(attempt.feedback, Feedback::Hint(..)) {
            attempt.feedback = Feedback::None;
        }
        say(sentences::picked(attempt))
    }

    /// A new group takes the place of any that lie inside it, which is how a group is grown.
    pub(super) fn make_group(&mut self, desk: &mut Desk) -> Said {
        let inputs = self.function_map(desk)?.inputs.into_owned();
        let attempt = self.attempt_mut(desk)?;
        let cube = match attempt.function().group(attempt.picked.iter().copied(), attempt.form()) {
            Ok(cube) => cube,
            Err(error) => {
                attempt.feedback = Feedback::Refusal(error);
                return refuse(sentences::refusal(error, attempt, &inputs));
            }
        };
        let mut groups = attempt.groups();
        if groups.contains(&cube) {
            attempt.clear_marks();
            return say("You have that group already.");
        }
        let count_before = groups.len();
        let first_inside = groups.iter().position(|&group| cube.includes(group));
        groups.retain(|&group| !cube.includes(group));
        let replaced = count_before - groups.len();
        // It keeps the place of the group that grew into it.
        let index = first_inside.unwrap_or(groups.len());
        groups.insert(index, cube);
        let grown = Attempt::drawn(groups, attempt.function(), attempt.form());
        let said = say(sentences::made(&grown, index, replaced, &inputs));
        self.set_attempt(grown, desk);
        said
    }

    /// Removes the lit group, or else the last one under the cursor. That may be an added term.
    pub(super) fn remove_group(&mut self, desk: &mut Desk) -> Said {
        let map = self.function_map(desk)?;
        let attempt = map.attempt()?;
        let terms = map.cover().map_or(&[][..], |cover| cover.terms());
        let lit = map.lit_group().and_then(|lit| terms.iter().rposition(|term| term.cube == lit));
        if lit.is_none() && map.lit_term().is_some() {
            return say("That term is not one of your groups. C would add it to cure its hazard.");
        }
        let under_cursor = terms.iter().rposition(|term| term.cube.contains(desk.cursor.word()));
        let Some(index) = lit.or(under_cursor) else {
            return say(
                "No group holds this cell. Move to one, or light one with e, to remove it.",
            );
        };
        let name = terms[index].expression(&map.inputs);
        let mut groups = attempt.groups();
        if let Some(index) = index.checked_sub(groups.len()) {
            let mut added = map.added_terms().to_vec();
            added.remove(index);
            self.set_added_terms(added, desk);
            return say(format!("Removed {name}, so its hazard is back. C adds it again."));
        }
        groups.remove(index);
        self.set_attempt(Attempt::drawn(groups, attempt.function(), attempt.form()), desk);
        say(format!("Removed {name}. Press u to bring it back."))
    }
}
