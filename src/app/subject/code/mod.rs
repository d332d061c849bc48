//! The home subject: the reflected code, its reading path, and the converters that make it.

mod algorithm;
mod converter;
mod drawings;
mod length;
mod map;

pub use algorithm::{WELCOME, WHAT_IT_IS};
use gray_core::{
    Position,
    algorithm::Stepper,
    circuit::{Circuit, NetId, Netlist},
    constellation::{Constellation, Scheme},
    kmap::Direction,
    shortened::ShortCode,
};
pub use length::destination;

use crate::{
    app::{
        base::{Move, Said, Way, say},
        panes::{
            Desk, Drawing, Numbering, Pane, View,
            circuit::{CircuitCommand, Simulation},
            map::{FunctionMap, MapCommand, MapState, MapView},
            path,
        },
    },
    wording,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CodeCommand {
    CellLabels,
    ShowPath,
    /// Puts this in the K-map pane.
    Draw(Drawing),
    /// The same, zoomed, and says what it is. A constellation opens at the size that books show.
    Present(Drawing),
    NextScheme,
    SwapLabels,
    /// Puts the chosen output of this circuit on the map.
    MapConverter(Circuit),
    Load(Circuit),
    NextCircuit,
    /// Shows this code. One that drops no word is the whole code of its width.
    SetLength(ShortCode),
}

#[derive(Debug)]
pub struct CodeView {
    /// A code that drops some words. It applies at its own width, and waits at any other.
    length: Option<ShortCode>,
    /// Whether the map shows the converter's chosen output, in place of the reading path.
    maps_converter: bool,
    cells_as_bits: bool,
    map_state: MapState,
    converter: Simulation<Netlist>,
}

impl CodeView {
    pub(super) fn new(at: Position) -> Self {
        Self {
            length: None,
            maps_converter: false,
            cells_as_bits: false,
            map_state: MapState::default(),
            converter: Simulation::new(Netlist::new(Circuit::Encoder, at.width()), at),
        }
    }

    pub fn cells_as_bits(&self) -> bool {
        self.cells_as_bits
    }

    pub fn converter(&self) -> &Simulation<Netlist> {
        &self.converter
    }

    /// The code on show: the shortened one, or else the whole.
    pub fn code(&self, desk: &Desk) -> ShortCode {
        self.short_code(desk).unwrap_or(ShortCode::whole(desk.width()))
    }

    pub fn mapped_circuit(&self) -> Option<Circuit> {
        self.maps_converter.then(|| self.circuit())
    }

    /// What the K-map pane shows. A converter's output is always on the map.
    pub fn drawing(&self, desk: &Desk) -> Drawing {
        if self.maps_converter { Drawing::Map } else { desk.layout.drawing }
    }

    pub(super) fn update(&mut self, command: CodeCommand, desk: &mut Desk) -> Said {
        match command {
            CodeCommand::CellLabels => {
                self.cells_as_bits = !self.cells_as_bits;
                return say(map::labels(self.cells_as_bits));
            }
            CodeCommand::ShowPath => self.show_path(),
            CodeCommand::Draw(drawing) => {
                self.show_path();
                desk.layout.drawing = drawing;
                return self.introduce(desk);
            }
            CodeCommand::Present(drawing) => {
                if let Drawing::Signals(scheme) = drawing {
                    desk.cursor.set_width(drawings::usual_width(scheme));
                }
                desk.layout.zoom_on(Pane::Map);
                let introduction = self.update(CodeCommand::Draw(drawing), desk);
                return self.describe_waiting_length(desk).or(introduction);
            }
            CodeCommand::NextScheme => {
                let Drawing::Signals(scheme) = desk.layout.drawing else { return None };
                let next = Way::Forward.cycle(Scheme::ALL, scheme);
                let has_picture = Constellation::new(next, desk.width()).is_ok();
                let show = if has_picture { CodeCommand::Draw } else { CodeCommand::Present };
                return self.update(show(Drawing::Signals(next)), desk);
            }
            CodeCommand::SwapLabels => {
                desk.layout.labels = desk.layout.labels.other();
                return say(drawings::describe_labels(desk));
            }
            CodeCommand::MapConverter(circuit) => self.map_converter(circuit, desk),
            CodeCommand::Load(circuit) => self.load(circuit, desk),
            CodeCommand::NextCircuit => return self.load_next(desk),
            CodeCommand::SetLength(code) => return self.set_length(code, desk),
        }
        None
    }

    pub(super) fn show_path(&mut self) {
        self.maps_converter = false;
    }

    pub(super) fn map_converter(&mut self, circuit: Circuit, desk: &Desk) {
        self.maps_converter = true;
        self.load(circuit, desk);
    }

    /// Whether a run goes by the algorithm's steps, and not by words.
    fn runs_by_steps(&self, desk: &Desk) -> bool {
        desk.layout.focus == Pane::Algorithm && self.short_code(desk).is_none()
    }

    /// The shortened code, if the focused pane marks its dropped words and so speaks of them.
    fn focused_length(&self, desk: &Desk) -> Option<ShortCode> {
        self.short_code(desk).filter(|_| match desk.layout.focus {
            Pane::Algorithm => true,
            Pane::Map => !self.maps_converter && desk.layout.drawing == Drawing::Map,
            Pane::Circuit => false,
        })
    }

    /// The shortened code that moves keep to. A tower or a constellation needs every word.
    fn walked_length(&self, desk: &Desk) -> Option<ShortCode> {
        let needs_every_word = desk.layout.focus == Pane::Map
            && matches!(self.drawing(desk), Drawing::Tower | Drawing::Signals(_));
        self.short_code(desk).filter(|_| !needs_every_word)
    }

    fn describe_move(&mut self, from: Position, desk: &Desk) -> Said {
        self.simulate(desk);
        let to = desk.cursor.position();
        if let Some(code) = self.walked_length(desk)
            && (self.focused_length(desk).is_some() || to == from || !code.keeps(to))
        {
            return say(length::describe_move(code, from, to));
        }
        // A step that stays on its word changes nothing on the map or in the circuit.
        match if to == from { Pane::Algorithm } else { desk.layout.focus } {
            Pane::Algorithm => say(algorithm::describe(desk.cursor.stepper())),
            Pane::Map if let Some(map) = self.function_map(desk) => map.describe_move(from),
            Pane::Map => say(match desk.layout.drawing {
                Drawing::Map => map::describe_move(from, to),
                Drawing::Cube => path::describe_edges(from.gray(), to.gray()),
                Drawing::Tower => drawings::describe_tower(from, to),
                Drawing::Signals(scheme) => drawings::describe_slip(scheme, from, desk),
                Drawing::Changes => drawings::describe_changes(self.code(desk), from, to),
            }),
            Pane::Circuit => self.explain_circuit(desk),
        }
    }
}

impl View for CodeView {
    fn introduce(&self, desk: &Desk) -> Said {
        match (desk.layout.focus, self.focused_length(desk)) {
            (Pane::Algorithm, Some(code)) => say(length::introduce_list(code)),
            (Pane::Algorithm, None) => say(algorithm::describe(desk.cursor.stepper())),
            (Pane::Map, Some(code)) => say(length::introduce_map(code)),
            (Pane::Map, None) => match self.drawing(desk) {
                Drawing::Map => say(map::introduce(self.function_map(desk))),
                Drawing::Cube => say(path::introduce_cube(desk.width())),
                Drawing::Tower | Drawing::Signals(_) if self.short_code(desk).is_some() => say(
                    "This drawing needs every word, so it shows the whole code, and not your shortened one.",
                ),
                other @ (Drawing::Tower | Drawing::Signals(_) | Drawing::Changes) => {
                    say(drawings::introduce(other, desk))
                }
            },
            (Pane::Circuit, _) => self.introduce_circuit(desk),
        }
    }

    fn describe_width(&self, desk: &Desk) -> Said {
        match self.short_code(desk) {
            Some(code) => say(length::introduce_list(code)),
            None => say(wording::width(desk.width())),
        }
    }

    fn numbering(&self, desk: &Desk) -> Numbering {
        self.short_code(desk).map_or(Numbering::Positions(desk.width()), Numbering::Encoder)
    }

    fn go(&mut self, to: Move, desk: &mut Desk) -> Said {
        let to = match self.walked_length(desk) {
            Some(code) => Move::To(length::destination(code, desk.cursor.position(), to)),
            None => to,
        };
        match desk.cursor.go(to) {
            Ok(from) => self.describe_move(from, desk),
            Err(reason) => say(reason),
        }
    }

    fn go_beside(&mut self, direction: Direction, desk: &mut Desk) -> Said {
        let beside = match (self.function_map(desk), desk.layout.drawing) {
            (Some(map), _) => Ok(map.beside(direction)),
            (None, Drawing::Map | Drawing::Cube) => {
                path::neighbour(direction, desk).map(Position::of_gray)
            }
            (None, Drawing::Signals(scheme)) => drawings::beside(scheme, direction, desk),
            (None, Drawing::Tower | Drawing::Changes) => {
                let is_onward = matches!(direction, Direction::Right | Direction::Down);
                return self.go(Move::Words(if is_onward { 1 } else { -1 }), desk);
            }
        };
        match beside {
            Ok(position) => self.go(Move::To(position), desk),
            Err(reason) => say(reason),
        }
    }

    fn toggle(&mut self, bit: u32, desk: &mut Desk) -> Said {
        let circuit = self.circuit();
        let Some(input) = circuit.input_at(desk.cursor.position()).toggled(bit) else {
            return say(wording::no_such_bit(bit, desk.width()));
        };
        // While the map derives the chosen bit, toggling another must not swap its function.
        if !self.maps_converter {
            self.converter.chosen_bit = bit;
        }
        desk.cursor.set_position(circuit.position_of(input));
        self.simulate(desk);
        // Whichever pane has the focus, a toggle is the circuit's to describe.
        self.explain_circuit(desk)
    }

    fn beat(&mut self, desk: &mut Desk) -> Said {
        if !self.runs_by_steps(desk) {
            return self.go(Move::Words(1), desk);
        }
        let next = desk.cursor.stepper().forward();
        // Words go round for ever, but the algorithm has an end.
        if next.and_then(Stepper::forward).is_none() {
            desk.cursor.pause();
        }
        let from = desk.cursor.set(next?);
        self.describe_move(from, desk)
    }

    fn rewind(&mut self, desk: &mut Desk) {
        if self.runs_by_steps(desk) && desk.cursor.stepper().forward().is_none() {
            desk.cursor.set(Stepper::new(desk.width()));
        }
    }

    fn start_afresh(&mut self) {
        self.map_state.start_afresh();
    }

    fn clear_marks(&mut self, _desk: &mut Desk) {
        self.map_state.lit = None;
    }

    fn function_map<'a>(&'a self, desk: &'a Desk) -> Option<FunctionMap<'a>> {
        let Self { converter, map_state, .. } = self;
        self.maps_converter.then(|| {
            FunctionMap::of_converter(converter.wiring(), converter.chosen_bit, map_state, desk)
        })
    }

    fn update_map(&mut self, command: MapCommand, desk: &mut Desk) -> Said {
        self.apply(command, desk)
    }

    fn simulation(&self) -> Option<&Simulation> {
        Some(&self.converter)
    }

    fn simulation_mut(&mut self) -> Option<&mut Simulation> {
        Some(&mut self.converter)
    }

    fn chosen_net(&self, _desk: &Desk) -> Option<NetId> {
        Some(self.converter.wiring().output(self.converter.chosen_bit).net)
    }

    fn update_circuit(&mut self, command: CircuitCommand, desk: &mut Desk) -> Said {
        if command == CircuitCommand::Explain {
            return self.explain_circuit(desk);
        }
        if let CircuitCommand::Choose(_) = command {
            self.start_afresh();
        }
        self.simulation_mut()?.update(command, desk)
    }

    fn simulate(&mut self, desk: &Desk) {
        if self.converter.wiring().width() == desk.width() {
            self.converter.feed(&desk.cursor);
        } else {
            self.load(self.circuit(), desk);
        }
    }
}

impl MapView for CodeView {
    fn map_state(&mut self) -> &mut MapState {
        &mut self.map_state
    }

    fn next_output(&mut self, desk: &mut Desk) -> Said {
        self.update_circuit(CircuitCommand::Choose(Way::Forward), desk);
        self.introduce(desk)
    }
}
