//! The keys that do the same on every function's map, and what it says of a move.

use gray_core::{
    Position, Word,
    kmap::Direction,
    logic::{Cube, Term},
};

use super::{Answer, FunctionMap, MapState, reasons, sentences};
use crate::{
    app::{
        base::{Said, Way, say},
        panes::{Desk, View},
    },
    wording::TOO_MANY_VARIABLES,
};

/// Up to this many variables the whole map is always in view.
const MOST_VARIABLES_IN_VIEW: u32 = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MapCommand {
    NextOutput,
    Term(Way),
    Answer(Way),
    Form,
    Hazards,
    Transpose,
}

/// A subject that can have a function on its map.
pub trait MapView: View {
    fn map_state(&mut self) -> &mut MapState;
    fn next_output(&mut self, desk: &mut Desk) -> Said;

    fn apply(&mut self, command: MapCommand, desk: &mut Desk) -> Said {
        let form = self.function_map(desk)?.form();
        // The form of written terms outlasts their leaving the map.
        self.map_state().set_form(form);
        match command {
            MapCommand::NextOutput => self.next_output(desk),
            MapCommand::Term(way) => light_term(self, way, desk),
            MapCommand::Answer(way) => change_answer(self, way, desk),
            MapCommand::Form => {
                self.map_state().set_form(form.other());
                self.map_state().prefer(Answer::Cheapest);
                say(sentences::form(form.other()))
            }
            MapCommand::Hazards => toggle_hazards(self, desk),
            MapCommand::Transpose => {
                desk.layout.is_transposed = !desk.layout.is_transposed;
                let map = self.function_map(desk)?;
                say(sentences::axes(map.grid(), &map))
            }
        }
    }
}

/// A large map shows only the cells near the cursor, so this is where the cursor goes to show a group.
pub fn bring_into_view(group: Cube, cursor: Word) -> Option<Word> {
    let is_large = cursor.width().get() > MOST_VARIABLES_IN_VIEW;
    group.cells().next().filter(|_| is_large && !group.contains(cursor))
}

fn light_term(view: &mut (impl MapView + ?Sized), way: Way, desk: &mut Desk) -> Said {
    let map = view.function_map(desk)?;
    let count = map.terms().count();
    if map.attempt().is_some() && count == 0 {
        return say("There is no group to light yet. Space picks cells, and Enter groups them.");
    }
    if map.cover().is_none() {
        return map.no_answer();
    }
    // The round has one more stop than there are terms, at which none is lit.
    let stop = way.wrap(map.state.lit.unwrap_or(count), count + 1);
    let Some(&term) = map.terms().nth(stop) else {
        view.map_state().lit = None;
        return say(sentences::no_term(count));
    };
    let reason = map.explain(term);
    if let Some(cell) = bring_into_view(term.cube, map.word_at(desk.cursor.position())) {
        let position = map.position_of(cell);
        desk.cursor.pause();
        desk.cursor.set_position(position);
    }
    view.map_state().lit = Some(stop);
    say(reason?)
}

fn change_answer(view: &mut (impl MapView + ?Sized), way: Way, desk: &Desk) -> Said {
    let map = view.function_map(desk)?;
    if map.attempt().is_some() {
        return say(sentences::HIDDEN);
    }
    let Some(solution) = map.solution() else { return map.no_answer() };
    // From the student's own terms, the first step is to the answer that they stood in for.
    let index = match map.written_terms() {
        Some(_) => map.state.cheapest,
        None => way.wrap(map.state.cheapest, solution.answers().len()),
    };
    let said = say(sentences::answer(index, solution));
    let state = view.map_state();
    state.cheapest = index;
    state.answer = Answer::Cheapest;
    state.start_afresh();
    said
}

fn toggle_hazards(view: &mut (impl MapView + ?Sized), desk: &Desk) -> Said {
    let map = view.function_map(desk)?;
    if map.attempt().is_some_and(|attempt| !attempt.is_finished()) {
        return say(sentences::UNFINISHED);
    }
    let added = map.added_terms().len();
    let state = view.map_state();
    state.wants_hazards = !state.wants_hazards;
    state.start_afresh();
    let map = view.function_map(desk)?;
    let form = map.form();
    let said = if !map.shows_hazards() {
        say(sentences::hazards_hidden(added))
    } else {
        map.describe_hazards()
    };
    view.map_state().set_form(form);
    said
}

impl FunctionMap<'_> {
    /// The position of the cell beside the cursor's.
    pub fn beside(&self, direction: Direction) -> Position {
        let grid = self.grid();
        self.position_of(grid.word(grid.neighbour(self.cursor(), direction)))
    }

    pub fn describe_move(&self, from: Position) -> Said {
        let grid = self.grid();
        let from = self.word_at(from);
        let to = grid.word(self.cursor());
        let cell = sentences::cell(self, to);
        let name_of = |bit| self.input(bit).cloned();
        let reason = self.hazard_between(from, to).or_else(|| {
            sentences::edges(grid, grid.cell(Position::of_gray(from)), self.cursor(), name_of)
        });
        say(match reason {
            Some(reason) => format!("{cell} {reason}"),
            None => cell,
        })
    }

    pub fn describe_hazards(&self) -> Said {
        say(sentences::hazards(self))
    }

    pub fn no_answer(&self) -> Said {
        say(if self.function.is_some() { sentences::STILL_MINIMISING } else { TOO_MANY_VARIABLES })
    }

    /// What can go wrong on a move, if hazards are on show and this is one.
    fn hazard_between(&self, from: Word, to: Word) -> Option<String> {
        let pairs = &self.hazards()?.pairs;
        if !pairs.contains(&(from, to)) && !pairs.contains(&(to, from)) {
            return None;
        }
        reasons::hazard(from, to, self.cover()?, self)
    }

    fn explain(&self, term: Term) -> Option<String> {
        let cover = self.cover()?;
        Some(if self.added_terms().contains(&term) {
            reasons::added_term(term, &self.inputs, self.attempt().is_some())
        } else if !cover.terms().contains(&term) {
            reasons::remedy(term, self.hazards()?, cover, self)
        } else if self.written_terms().is_some() {
            reasons::written_term(term, &self.inputs)
        } else if self.attempt().is_some() {
            reasons::reading(term, &self.inputs, "Backspace removes it.")
        } else {
            reasons::term(term, cover, self.function.as_deref()?, &self.inputs)
        })
    }
}
