//! The second subject: a function of the student's own, as a table, a map and gates.
//!
//! The function and its groups are in the workbook, and its cheapest answers in the minimiser. The
//! view holds one choice of form and answer, and every pane reads that, so they cannot disagree.

mod counter;
mod design;
mod editing;
mod equations;
mod gates;
mod glitches;
mod grouping;
mod hazards;
mod hdl;
pub mod method;

pub use counter::WholeCounter;
pub use design::Unbuilt;
pub use equations::{Equation, MOST_INPUTS};
pub use gates::Gates;
use gray_core::{
    Position, Width,
    circuit::{GateForm, NetId},
    kmap::Direction,
    logic::{Form, Function},
};
pub use grouping::GroupingCommand;
use method::{MethodCommand, Place, Stage};

use crate::{
    app::{
        base::{Move, Problem, Said, Way, say},
        panes::{
            Desk, Numbering, Pane, View,
            circuit::{CircuitCommand, Simulation},
            map::{Answer, FunctionMap, MapCommand, MapState, MapView},
        },
        work::{Attempt, FunctionPage, Page},
    },
    wording::{self, TOO_MANY_VARIABLES},
};

const MAP: &str = "A K-map has a cell for each input, holding your function's value, 0 or 1. Space edits a cell, f types a function, F opens a file, z zooms.";
const BLANK: &str = "This map is for a function of your own. Press f to type one, such as A'C + AB, or Space to put a 1 in a cell.";
const GATES: &str = "Your function as gates: a heavy wire is 1, and a light one 0. Space toggles an input, G changes the gates' form, H finds hazards, z zooms.";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FunctionCommand {
    CycleCell,
    Undo(Way),
    Method(MethodCommand),
    Grouping(GroupingCommand),
    /// Goes to the Circuit pane.
    ShowGates,
    /// Marks the hazards, unless they are marked.
    ShowHazards,
    Gates(GateForm),
    NextGates,
    WatchHazard,
    CureHazard,
}

#[derive(Debug, Default)]
pub struct FunctionView {
    map_state: MapState,
    /// Whether the gates are NAND only or NOR only.
    has_one_kind_of_gate: bool,
    /// How far the Algorithm pane has gone.
    place: Place,
    /// They outlast a wait for the minimiser, and so do their delays and their latest move.
    gates: Option<Simulation<Gates>>,
    unbuilt: Option<Unbuilt>,
    /// So does a counter, for a counter's table.
    counter: Option<Simulation<WholeCounter>>,
    shows_counter: bool,
}

/// The page on show. There is none past the minimiser's limit.
pub fn page(desk: &Desk) -> Option<&FunctionPage> {
    desk.work.functions.at(desk.width())
}

/// Why there is no function to work on, if there is none.
pub fn obstacle(desk: &Desk) -> Option<&'static str> {
    page(desk).is_none().then_some(TOO_MANY_VARIABLES)
}

impl FunctionView {
    pub fn is_by_hand(&self) -> bool {
        self.map_state.answer == Answer::ByHand
    }

    /// Whether the next word is the one that a counter's clock leads to.
    pub fn is_clocked_by_n(&self, desk: &Desk) -> bool {
        self.shows_counter && desk.layout.focus == Pane::Circuit
    }

    pub fn form(&self) -> Form {
        self.map_state.form()
    }

    /// Goes on with a function as it was left in an earlier run.
    pub fn take_up(&mut self, form: Form, is_by_hand: bool) {
        self.map_state.set_form(form);
        self.map_state.answer = if is_by_hand { Answer::ByHand } else { Answer::AsWritten };
        self.start_afresh();
    }

    pub fn gates(&self) -> Result<&Simulation<Gates>, Unbuilt> {
        match self.unbuilt {
            Some(unbuilt) => Err(unbuilt),
            None => self.gates.as_ref().ok_or(Unbuilt::Minimising),
        }
    }

    pub(super) fn update(&mut self, command: FunctionCommand, desk: &mut Desk) -> Said {
        match command {
            FunctionCommand::CycleCell => self.cycle_cell(desk),
            FunctionCommand::Undo(way) => self.undo(way, desk),
            FunctionCommand::Method(command) => self.update_method(command, desk),
            FunctionCommand::Grouping(command) => self.update_grouping(command, desk),
            FunctionCommand::ShowGates => {
                desk.layout.focus = Pane::Circuit;
                self.stop_watching();
                self.introduce(desk)
            }
            FunctionCommand::ShowHazards if self.function_map(desk)?.shows_hazards() => {
                self.function_map(desk)?.describe_hazards()
            }
            FunctionCommand::ShowHazards => self.update_map(MapCommand::Hazards, desk),
            FunctionCommand::Gates(form) => self.show_gate_form(form, desk),
            FunctionCommand::NextGates => self.next_gate_form(desk),
            FunctionCommand::WatchHazard => self.watch_hazard(desk),
            FunctionCommand::CureHazard => self.cure_hazard(desk),
        }
    }

    /// Says what waited for the minimiser: the marking, or else the method's stage.
    pub fn resume(&self, desk: &Desk) -> Said {
        if self.is_by_hand() { self.tell_marking(desk) } else { self.method(desk)?.introduce() }
    }

    fn describe_move(&mut self, from: Position, desk: &Desk) -> Said {
        self.simulate(desk);
        let Some(map) = self.function_map(desk) else { return say(TOO_MANY_VARIABLES) };
        // A step that stays on its word changes nothing on the map or in the circuit.
        match if desk.cursor.position() == from { Pane::Algorithm } else { desk.layout.focus } {
            Pane::Algorithm => self.method(desk)?.describe_row(desk.cursor.word()),
            Pane::Map => map.describe_move(from),
            Pane::Circuit => self.explain_circuit(),
        }
    }

    fn explain_circuit(&self) -> Said {
        if let Some(counter) = self.counter() {
            return <Simulation>::describe_move(counter);
        }
        match self.gates() {
            Ok(gates) => <Simulation>::describe_move(gates),
            Err(unbuilt) => say(unbuilt.reason()),
        }
    }

    fn stop_watching(&mut self) {
        if let Some(gates) = &mut self.gates {
            gates.is_watching_hazard = false;
        }
    }
}

impl View for FunctionView {
    fn introduce(&self, desk: &Desk) -> Said {
        let Some(map) = self.function_map(desk) else { return say(TOO_MANY_VARIABLES) };
        match (desk.layout.focus, self.design(desk)) {
            (Pane::Algorithm, _) => self.method(desk)?.introduce(),
            (Pane::Map, _) if !self.is_by_hand() && page(desk)?.is_blank() => say(BLANK),
            (Pane::Map, _)
                if map.attempt().is_some_and(Attempt::is_blank)
                    && !page(desk)?.attempt(map.form().other()).is_blank() =>
            {
                let [here, there] = [map.form(), map.form().other()].map(Form::grouped);
                say(format!(
                    "Here you can group the {here}s. Your groups of {there}s are kept, and P goes back to them."
                ))
            }
            (Pane::Map, _) => say(map.attempt().map_or(MAP.to_owned(), grouping::introduction)),
            (Pane::Circuit, _) if self.shows_counter => say(counter::INTRODUCTION),
            (Pane::Circuit, Ok(_) | Err(Unbuilt::Minimising)) => say(GATES),
            (Pane::Circuit, Err(unbuilt)) => say(unbuilt.reason()),
        }
    }

    fn describe_width(&self, desk: &Desk) -> Said {
        let others = desk.work.functions.other_widths(desk.width());
        say(obstacle(desk).map_or_else(|| wording::own_width("function", &others), str::to_owned))
    }

    fn numbering(&self, desk: &Desk) -> Numbering {
        Numbering::Cells(desk.width())
    }

    /// In the Algorithm pane, the first and last steps are the method's.
    fn go(&mut self, to: Move, desk: &mut Desk) -> Said {
        let in_method = desk.layout.focus == Pane::Algorithm && page(desk).is_some();
        if in_method && to == Move::First {
            return self.update_method(MethodCommand::Show(Stage::Table), desk);
        }
        if in_method && to == Move::Last {
            return self.update_method(MethodCommand::Show(Stage::Choice), desk);
        }
        if self.is_clocked_by_n(desk) && matches!(to, Move::Words(1 | -1)) {
            return self.clock(if to == Move::Words(1) { Way::Forward } else { Way::Back }, desk);
        }
        match desk.cursor.go(to) {
            Ok(from) => self.describe_move(from, desk),
            Err(reason) => say(reason),
        }
    }

    fn go_beside(&mut self, direction: Direction, desk: &mut Desk) -> Said {
        self.go(Move::To(self.function_map(desk)?.beside(direction)), desk)
    }

    fn toggle(&mut self, bit: u32, desk: &mut Desk) -> Said {
        let Some(cell) = desk.cursor.word().toggled(bit) else {
            return say(wording::no_such_bit(bit, desk.width()));
        };
        desk.cursor.set_word(cell);
        self.simulate(desk);
        if let Some(circuit) = self.simulation_mut() {
            circuit.chosen_bit = bit;
        }
        self.explain_circuit()
    }

    fn beat(&mut self, desk: &mut Desk) -> Said {
        match desk.layout.focus {
            Pane::Algorithm => self.run_method(desk),
            Pane::Map | Pane::Circuit => self.go(Move::Words(1), desk),
        }
    }

    fn start_afresh(&mut self) {
        self.map_state.start_afresh();
        self.map_state.cheapest = 0;
        self.map_state.prefer(Answer::AsWritten);
        self.place = Place::default();
        self.stop_watching();
    }

    fn clear_marks(&mut self, desk: &mut Desk) {
        self.map_state.lit = None;
        self.attempt_mut(desk).into_iter().for_each(Attempt::clear_marks);
    }

    fn first_width(&self, desk: &Desk) -> Width {
        desk.work.functions.width_of_work(desk.width()).min(Function::MOST_VARIABLES)
    }

    fn function_map<'a>(&'a self, desk: &'a Desk) -> Option<FunctionMap<'a>> {
        Some(FunctionMap::of_page(page(desk)?, &self.map_state, desk))
    }

    /// Another form or answer keeps the method's stage, but has other steps.
    fn update_map(&mut self, command: MapCommand, desk: &mut Desk) -> Said {
        if let MapCommand::Form | MapCommand::Answer(_) = command {
            self.place.step = None;
        }
        self.apply(command, desk)
    }

    fn problems(&self, desk: &Desk) -> Vec<Problem> {
        let Some(on_map) = self.function_map(desk).and_then(|map| map.problem()) else {
            return Vec::new();
        };
        let others = equations::problems(desk, on_map.form);
        [on_map].into_iter().chain(others).collect()
    }

    fn simulation(&self) -> Option<&Simulation> {
        if self.shows_counter {
            return Some(self.counter.as_ref()?);
        }
        Some(self.gates().ok()?)
    }

    fn simulation_mut(&mut self) -> Option<&mut Simulation> {
        if self.shows_counter {
            return Some(self.counter.as_mut()?);
        }
        Some(self.gates.as_mut().filter(|_| self.unbuilt.is_none())?)
    }

    fn chosen_net(&self, desk: &Desk) -> Option<NetId> {
        let gates = self.gates().ok().filter(|_| !self.shows_counter)?;
        gates.wiring().net_of(self.function_map(desk)?.lit_term()?)
    }

    fn update_circuit(&mut self, command: CircuitCommand, desk: &mut Desk) -> Said {
        if command == CircuitCommand::OpenBlock {
            return self.open_block(desk);
        }
        self.simulation_mut()?.update(command, desk)
    }

    fn simulate(&mut self, desk: &Desk) {
        self.unbuilt = self.build_gates(desk).err();
        self.run_counter(desk);
    }
}

impl MapView for FunctionView {
    fn map_state(&mut self) -> &mut MapState {
        &mut self.map_state
    }

    fn next_output(&mut self, desk: &mut Desk) -> Said {
        self.show_next_output(desk)
    }
}
