//! What the K-map pane's keys do.

use gray_core::{
    Position, Word,
    algorithm::Stepper,
    circuit::{Circuit, GateForm},
    kmap::Direction,
    logic::Term,
};

use super::{
    GroupingCommand, HIDDEN, KmapState, MOST_VARIABLES_IN_VIEW, MapView, cube, reasons, sentences,
};
use crate::app::{
    Command, Way,
    circuit::CircuitCommand,
    context::Context,
    explore::{ExploreCommand, Pane},
    function::FunctionCommand,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum KmapCommand {
    Move(Direction),
    View(MapView),
    NextView,
    CellLabels,
    ToggleCube,
    /// Puts away the cube and the user's sequence.
    ShowUsualMap,
    /// Shows the reflected code on the cube.
    ShowCube,
    NextOutput,
    Term(Way),
    ShowAllTerms,
    Answer(Way),
    Form,
    Hazards,
    Transpose,
    /// Goes to the Circuit pane, with the user's function in it.
    ShowGates,
    Gates(GateForm),
    NextGates,
    WatchHazard,
    CureHazard,
    AddTerm(Term),
    Grouping(GroupingCommand),
}

impl KmapState {
    pub(in crate::app) fn update(&mut self, command: KmapCommand, context: &mut Context) {
        match command {
            KmapCommand::Move(direction) if self.shows_cube() => {
                self.move_on_cube(direction, context)
            }
            KmapCommand::Move(direction) => {
                let map = self.map(context.width());
                let neighbour = map.neighbour(self.cell(context.position()), direction);
                self.go_to(map.word(neighbour), context);
            }
            KmapCommand::View(view) => {
                self.view = view;
                context.send(Command::Circuit(CircuitCommand::ShowFunction));
            }
            KmapCommand::NextView => self.next_view(context),
            KmapCommand::ToggleCube => self.toggle_cube(context),
            KmapCommand::ShowUsualMap => {
                self.prefers_cube = false;
                if self.view == MapView::Sequence {
                    self.view = MapView::Path;
                }
            }
            KmapCommand::ShowCube => self.show_cube(),
            KmapCommand::CellLabels => {
                self.cells_as_bits = !self.cells_as_bits;
                context.say(sentences::labels(self.cells_as_bits));
            }
            KmapCommand::NextOutput if self.view == MapView::Own => {
                context.send(Command::Function(FunctionCommand::NextOutput));
            }
            KmapCommand::NextOutput => {
                context.send(Command::Circuit(CircuitCommand::Choose(Way::Forward)));
                context.send(Command::Introduce);
            }
            KmapCommand::Grouping(command) => self.update_grouping(command, context),
            KmapCommand::Answer(_) if self.attempt().is_some() => context.say(HIDDEN),
            KmapCommand::Term(_) if self.attempt().is_some() && self.terms().next().is_none() => {
                context.say(
                    "There is no group to light yet. Space picks cells, and Enter groups them.",
                );
            }
            KmapCommand::Term(_) | KmapCommand::Answer(_) if self.analysis.is_none() => {
                context.say(sentences::no_answer(self.problem.is_some()));
            }
            KmapCommand::Term(way) => self.light_term(way, context),
            KmapCommand::ShowAllTerms => self.term = None,
            KmapCommand::Answer(way) => self.change_answer(way, context),
            KmapCommand::Form => {
                self.form = self.form.other();
                self.builds_cheapest = true;
                self.start_afresh();
                context.say(sentences::form(self.form));
            }
            KmapCommand::Hazards => self.toggle_hazards(context),
            KmapCommand::ShowGates => {
                self.view = MapView::Own;
                context.send(Command::Circuit(CircuitCommand::ShowFunction));
                context.send(Command::Explore(ExploreCommand::Focus(Pane::Circuit)));
                context.send(Command::Introduce);
            }
            KmapCommand::Gates(form) => self.set_gate_form(form),
            KmapCommand::NextGates => self.next_gate_form(context),
            KmapCommand::WatchHazard => self.watch_hazard(context),
            KmapCommand::CureHazard => self.cure_hazard(context),
            KmapCommand::AddTerm(term) => self.add_term(term, context),
            KmapCommand::Transpose => {
                self.is_transposed = !self.is_transposed;
                if let Some(function) = self.function() {
                    context.say(sentences::axes(self.map(context.width()), function));
                }
            }
        }
    }

    pub(in crate::app) fn introduce(&self, context: &mut Context) {
        if self.shows_cube() {
            context.say(cube::introduction(context.width()));
            return;
        }
        context.say(self.introduce_grouping().unwrap_or_else(|| sentences::view(self.function())));
    }

    /// Says what can be done with a function that has just been typed or opened, and then `news`.
    pub(in crate::app) fn welcome(&self, news: &str, context: &mut Context) {
        let advice = self.introduce_grouping().unwrap_or_else(|| sentences::WHAT_NEXT.to_owned());
        context.say(format!("{advice} {news}").trim_end());
    }

    pub(in crate::app) fn describe_move(&self, from: Position, context: &mut Context) {
        let to = context.position();
        if self.shows_cube() {
            context.say(cube::describe_move(self.word(from), self.word(to)));
            return;
        }
        let map = self.map(context.width());
        let Some(function) = self.function() else {
            context.say(sentences::move_on_path(map, from, to));
            return;
        };
        let cell = sentences::cell(function, self.word(to), self.cover());
        let name_of = |bit| function.input(bit).cloned();
        let reason = self
            .hazard_between(self.word(from), self.word(to))
            .or_else(|| sentences::edges(map, self.cell(from), self.cell(to), name_of));
        context.say(match reason {
            Some(reason) => format!("{cell} {reason}"),
            None => cell,
        });
    }

    /// What can go wrong on a move, if hazards are on show and this is one.
    fn hazard_between(&self, from: Word, to: Word) -> Option<String> {
        let pairs = &self.hazards()?.pairs;
        if !pairs.contains(&(from, to)) && !pairs.contains(&(to, from)) {
            return None;
        }
        reasons::hazard(from, to, self.cover()?, self.function()?)
    }

    /// Moves the cursor to the cell of a word.
    pub(super) fn go_to(&self, word: Word, context: &mut Context) {
        let position = match self.circuit() {
            Some(circuit) => circuit.position_of(word),
            None => Position::of_gray(word),
        };
        context.cursor.pause();
        context.move_to(Stepper::making(position));
    }

    /// The order is the path, the encoder, the decoder and the user's own function.
    fn next_view(&mut self, context: &mut Context) {
        let load = |circuit| Command::Circuit(CircuitCommand::Load(circuit));
        let is_decoder = self.circuit().is_some_and(|circuit| circuit.output_letter() == 'b');
        match self.view {
            MapView::Path => {
                self.view = MapView::Converter;
                context.send(load(Circuit::Encoder));
            }
            MapView::Converter if !is_decoder => context.send(load(Circuit::Decoder)),
            MapView::Converter => {
                self.view = MapView::Own;
                context.send(load(Circuit::Encoder));
            }
            MapView::Own | MapView::Sequence => self.view = MapView::Path,
        }
        context.send(Command::Introduce);
    }

    fn light_term(&mut self, way: Way, context: &mut Context) {
        // The round has one more stop than there are terms, at which none is lit.
        let count = self.terms().count();
        let stop = way.wrap(self.term.unwrap_or(count), count + 1);
        self.term = (stop < count).then_some(stop);

        let Some(&term) = self.terms().nth(stop) else {
            context.say(sentences::no_term(count));
            return;
        };
        // A large map shows only the cells near the cursor, so the cursor goes to the lit term.
        if context.width().get() > MOST_VARIABLES_IN_VIEW
            && !term.cube.contains(self.word(context.position()))
            && let Some(cell) = term.cube.cells().next()
        {
            self.go_to(cell, context);
        }
        if let Some(reason) = self.explain(term) {
            context.say(reason);
        }
    }

    fn explain(&self, term: Term) -> Option<String> {
        let shown = self.function()?;
        let cover = self.cover()?;
        let is_written = self.written_terms.iter().any(|own| own.terms().contains(&term));
        Some(if is_written && self.shows_written_terms() {
            reasons::written_term(term, &shown.inputs)
        } else if self.attempt().is_some() && cover.terms().contains(&term) {
            reasons::reading(term, &shown.inputs, "Backspace removes it.")
        } else if cover.terms().contains(&term) {
            reasons::term(term, cover, shown.function.as_ref()?, &shown.inputs)
        } else {
            reasons::remedy(term, self.hazards()?, cover, shown)
        })
    }

    fn change_answer(&mut self, way: Way, context: &mut Context) {
        let Some(solution) = self.solution() else { return };
        // From the user's own terms, the first step is to the answer that they stood in for.
        let answer = if self.shows_written_terms() {
            self.answer
        } else {
            way.wrap(self.answer, solution.answers().len())
        };
        context.say(sentences::answer(answer, solution));
        self.answer = answer;
        self.builds_cheapest = true;
        self.start_afresh();
    }
}
