//! Going through the hazards: playing one in the gates, and adding the term that cures it.

use gray_core::{
    Position, Word,
    circuit::GateForm,
    logic::{Form, Term},
};

use super::{FunctionView, glitches};
use crate::app::{
    base::{Said, say},
    panes::{
        Desk, Pane, View,
        circuit::Wiring,
        map::{Cured, UNFINISHED},
    },
};

const REBUILT_IN_TWO_LEVELS: &str = "Hazards are found only in two-level circuits, so the gates are now the cheapest AND-OR, not your expression. Press W to play a hazard of these.";

impl FunctionView {
    pub(super) fn watch_hazard(&mut self, desk: &mut Desk) -> Said {
        self.play(self.watched_index(desk).map_or(0, |index| index + 1), desk)
    }

    /// The move is played first as the circuit is, so that it is replayed the way that it glitched.
    pub(super) fn cure_hazard(&mut self, desk: &mut Desk) -> Said {
        let played = self.play(self.watched_index(desk).unwrap_or(0), desk);
        let map = self.function_map(desk)?;
        let mut remedies = map.hazards().into_iter().flat_map(|hazards| &hazards.remedies);
        let watched = self.map_state.watched;
        let Some(&term) = remedies.find(|&&term| watched.is_some_and(|cells| bridges(term, cells)))
        else {
            return played;
        };
        self.set_added_terms([map.added_terms(), &[term]].concat(), desk);
        let left = self.function_map(desk)?.hazards()?.pairs.len();
        say(glitches::cured(self.gates().ok()?, term, left))
    }

    pub(super) fn set_added_terms(&mut self, added: Vec<Term>, desk: &Desk) {
        self.map_state.cured = self.cured_by(added, desk);
        self.map_state.lit = None;
        self.simulate(desk);
    }

    fn cured_by(&self, added: Vec<Term>, desk: &Desk) -> Option<Cured> {
        let map = self.function_map(desk).filter(|_| !added.is_empty())?;
        let mut cover = map.uncured()?.clone();
        let mut hazards = map.uncured_hazards()?.clone();
        for &term in &added {
            cover = cover.with_term(term);
            hazards.pairs.retain(|&cells| !bridges(term, cells));
            hazards.remedies.retain(|&remedy| remedy != term);
        }
        Some(Cured { cover, hazards, added })
    }

    fn watched_index(&self, desk: &Desk) -> Option<usize> {
        let watched = self.map_state.watched?;
        self.function_map(desk)?.hazards()?.pairs.iter().position(|&cells| cells == watched)
    }

    /// Plays a hazard, counted round the list, in a direction that glitches if one does.
    fn play(&mut self, index: usize, desk: &mut Desk) -> Said {
        let map = self.function_map(desk)?;
        if map.is_circuit_too_deep() {
            self.set_gate_form(GateForm::AndOr, desk);
            return say(REBUILT_IN_TWO_LEVELS);
        }
        if !map.shows_hazards() {
            return say(UNFINISHED);
        }
        let Some(hazards) = map.hazards() else { return map.no_answer() };
        let count = hazards.pairs.len();
        if count == 0 {
            return say(no_hazard(map.form()));
        }
        let cells = hazards.pairs[index % count];
        if let Some(unbuilt) = self.unbuilt {
            return say(unbuilt.reason());
        }
        self.map_state.watched = Some(cells);
        let gates = self.gates.as_mut()?;
        let (low, high) = (Position::of_gray(cells.0), Position::of_gray(cells.1));
        let glitches =
            |from, to| !gates.wiring().run(from, to, gates.model()).glitches().is_empty();
        let goes_up = !glitches(high, low) && glitches(low, high);
        let (from, to) = if goes_up { (low, high) } else { (high, low) };
        gates.play(from, to);
        // Space then makes the same move backwards.
        gates.chosen_bit = cells.0.differences(cells.1).next().unwrap_or(0);
        gates.is_watching_hazard = true;
        desk.layout.zoom_on(Pane::Circuit);
        desk.cursor.pause();
        desk.cursor.set_position(to);
        say(glitches::played(gates, index % count, count))
    }
}

fn bridges(term: Term, (from, to): (Word, Word)) -> bool {
    term.cube.contains(from) && term.cube.contains(to)
}

fn no_hazard(form: Form) -> String {
    format!(
        "No static hazard: any two neighbouring {}s share a group, whose gate holds the output steady between them.",
        form.grouped()
    )
}
