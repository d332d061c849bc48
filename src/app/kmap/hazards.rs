//! Going through the hazards: choosing the one to watch, and adding the term that cures it.

use gray_core::{
    Word,
    circuit::GateForm,
    logic::{Cover, Hazards, Term},
};

use super::{KmapCommand, KmapState, grouping::UNFINISHED, sentences};
use crate::app::{
    Command,
    circuit::CircuitCommand,
    context::Context,
    explore::{ExploreCommand, Pane},
};

/// One of the hazards on the map.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hazard {
    pub cells: (Word, Word),
    /// Which it is, from 0, and of how many.
    pub index: usize,
    pub count: usize,
}

/// The terms on show once some have been added, and the hazards that are left.
#[derive(Debug)]
pub struct Cured {
    pub cover: Cover,
    pub hazards: Hazards,
    pub added: usize,
}

impl KmapState {
    /// How many terms have been added to cure hazards. They are the cover's last.
    pub fn added_terms(&self) -> usize {
        self.cured.as_ref().map_or(0, |cured| cured.added)
    }

    pub(super) fn toggle_hazards(&mut self, context: &mut Context) {
        if self.attempt().is_some_and(|attempt| !attempt.is_finished()) {
            context.say(UNFINISHED);
            return;
        }
        let added = self.added_terms();
        self.shows_hazards = !self.shows_hazards;
        self.start_afresh();
        self.take_written_form();
        context.say(if !self.shows_hazards {
            sentences::hazards_hidden(added)
        } else if self.is_circuit_too_deep() {
            sentences::TOO_DEEP_FOR_HAZARDS.to_owned()
        } else {
            sentences::hazards(self.form)
        });
    }

    pub(super) fn watch_hazard(&mut self, context: &mut Context) {
        let next = self.watched_index().map_or(0, |index| index + 1);
        self.play(next, context);
    }

    /// The move is played first as the circuit is, so that it is replayed the way that it glitched.
    pub(super) fn cure_hazard(&mut self, context: &mut Context) {
        let Some(hazard) = self.play(self.watched_index().unwrap_or(0), context) else { return };
        let remedies = self.hazards().map_or(&[][..], |hazards| &hazards.remedies);
        if let Some(&term) = remedies.iter().find(|&&term| bridges(term, hazard.cells)) {
            context.send(Command::Kmap(KmapCommand::AddTerm(term)));
        }
    }

    pub(super) fn add_term(&mut self, term: Term, context: &mut Context) {
        let (Some(cover), Some(hazards)) = (self.cover(), self.hazards()) else { return };
        let mut hazards = hazards.clone();
        hazards.pairs.retain(|&cells| !bridges(term, cells));
        hazards.remedies.retain(|&remedy| remedy != term);
        let left = hazards.pairs.len();
        let added = self.added_terms() + 1;
        self.cured = Some(Cured { cover: cover.clone().with_term(term), hazards, added });
        self.term = None;
        context.send(Command::Circuit(CircuitCommand::DescribeCure { term, left }));
    }

    fn watched_index(&self) -> Option<usize> {
        self.hazards()?.pairs.iter().position(|&cells| Some(cells) == self.watched)
    }

    /// Has the Circuit pane play a hazard, counted round the list, or says why there is none.
    fn play(&mut self, index: usize, context: &mut Context) -> Option<Hazard> {
        if self.is_circuit_too_deep() {
            self.set_gate_form(GateForm::AndOr);
            context.say(sentences::REBUILT_IN_TWO_LEVELS);
            return None;
        }
        let Some(Hazards { pairs, .. }) = self.hazards() else {
            context.say(sentences::no_answer(self.problem.is_some()));
            return None;
        };
        if pairs.is_empty() {
            context.say(sentences::no_hazard(self.form));
            return None;
        }
        let index = index % pairs.len();
        let hazard = Hazard { cells: pairs[index], index, count: pairs.len() };
        self.watched = Some(hazard.cells);
        context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Circuit)));
        context.send(Command::Circuit(CircuitCommand::ShowFunction));
        context.send(Command::Circuit(CircuitCommand::Play(hazard)));
        Some(hazard)
    }
}

fn bridges(term: Term, (from, to): (Word, Word)) -> bool {
    term.cube.contains(from) && term.cube.contains(to)
}
