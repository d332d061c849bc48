//! The Circuit pane: a converter or the user's function, simulated, and how it is shown.

mod commands;
mod converter;
mod delays;
mod function;
mod gates;
mod hazard;
mod moment;
mod notice;
mod outcome;
mod sentences;
mod simulation;

use std::time::Duration;

pub use commands::CircuitCommand;
use converter::Converter;
pub use function::FunctionCircuit;
pub use gates::Gates;
use gray_core::{Position, circuit::Netlist};
pub use simulation::Simulation;

use super::{
    context::Context,
    cursor::Cursor,
    keymap::Scope,
    kmap::{KmapState, MapView},
};
use crate::wording;

#[derive(Debug)]
pub struct CircuitState {
    converter: Converter,
    chosen_bit: u32,
    first_stage: u32,
    function: FunctionCircuit,
    map_view: MapView,
    /// Whether the other panes show a shortened code. The converters are still the whole code's.
    is_code_shortened: bool,
    /// Whether a converter has been asked for although the map shows the user's function.
    prefers_converter: bool,
    shows_critical_path: bool,
    waveforms_only: bool,
}

impl CircuitState {
    pub(super) fn new(at: Position) -> Self {
        Self {
            converter: Converter::new(at),
            chosen_bit: 0,
            first_stage: 0,
            function: FunctionCircuit::default(),
            map_view: MapView::default(),
            is_code_shortened: false,
            prefers_converter: false,
            shows_critical_path: false,
            waveforms_only: false,
        }
    }

    /// The converter or counter, which is kept while the user's function is on show.
    pub fn converter(&self) -> &Converter {
        &self.converter
    }

    pub fn netlist(&self) -> &Netlist {
        self.converter().netlist()
    }

    /// The user's function, if that is on show.
    pub fn function(&self) -> Option<&FunctionCircuit> {
        self.shows_function().then_some(&self.function)
    }

    /// Its gates, if it is on show and they have been built.
    pub fn gates(&self) -> Option<&Gates> {
        self.function()?.gates().ok()
    }

    /// The simulation of those gates, or else the converter's.
    pub fn simulation(&self) -> &Simulation {
        self.gates().map_or(self.converter.simulation(), Gates::simulation)
    }

    /// The input that Space toggles.
    pub fn chosen_bit(&self) -> u32 {
        self.function().map_or(self.chosen_bit, |function| function.chosen_input)
    }

    /// Whether the K-map shows the function of the chosen bit's output.
    pub fn is_on_map(&self) -> bool {
        self.map_view == MapView::Converter
    }

    pub fn is_code_shortened(&self) -> bool {
        self.is_code_shortened
    }

    pub fn shows_critical_path(&self) -> bool {
        self.shows_critical_path
    }

    pub fn waveforms_only(&self) -> bool {
        self.waveforms_only
    }

    /// The first stage or row on show, when the schematic is too tall for the pane.
    pub fn first_stage(&self) -> u32 {
        self.function().map_or(self.first_stage, |function| function.first_row)
    }

    pub(super) fn scopes(&self) -> &'static [Scope] {
        if self.shows_function() {
            &[Scope::Circuit, Scope::Gates]
        } else {
            &[Scope::Circuit, Scope::Converter]
        }
    }

    pub(super) fn introduce(&self, context: &mut Context) {
        if self.is_code_shortened {
            context.say(sentences::WHOLE_CODE);
        } else {
            context.say(sentences::introduction(self.shows_function()));
        }
    }

    pub(super) fn describe_move(&self, context: &mut Context) {
        let at = context.position();
        if let Some(code) = context.cursor.short_code() {
            if !code.keeps(at) {
                context.say(wording::length::outside(code, at));
                return;
            }
            if self.netlist().circuit().is_clocked() && at == code.link().1 {
                context.say(sentences::PRESET_PAST_DROPPED_WORDS);
                return;
            }
        }
        match self.function().map(FunctionCircuit::gates) {
            Some(Err(unbuilt)) => context.say(unbuilt.reason()),
            Some(Ok(_)) | None => context.say(outcome::of_move(self)),
        }
    }

    pub(super) fn follow(&mut self, cursor: &Cursor, map_view: MapView) {
        if cursor.width() != self.netlist().width() {
            self.first_stage = 0;
        }
        self.chosen_bit = self.chosen_bit.min(cursor.width().get() - 1);
        self.map_view = map_view;
        self.is_code_shortened = cursor.short_code().is_some();
        if map_view != MapView::Own {
            self.prefers_converter = false;
        }
        self.converter.follow(cursor.position(), next_move(cursor));
    }

    /// Brings the function's gates up to date, if they are on show.
    pub(super) fn follow_map(&mut self, kmap: &KmapState, cursor: &Cursor) {
        if self.shows_function() {
            let cell = cursor.position().gray();
            self.function.follow(kmap.design(), kmap.lit_term(), cell, next_move(cursor));
            self.converter.simulation.settle();
        }
    }

    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.simulation_mut().tick(elapsed);
    }

    pub(super) fn next_tick(&self) -> Option<Duration> {
        self.simulation().next_tick()
    }

    fn shows_function(&self) -> bool {
        self.map_view == MapView::Own && !self.prefers_converter
    }

    fn gates_mut(&mut self) -> Option<&mut Gates> {
        if self.shows_function() { self.function.gates_mut() } else { None }
    }

    fn simulation_mut(&mut self) -> &mut Simulation {
        let shows_function = self.shows_function();
        match self.function.gates_mut() {
            Some(gates) if shows_function => &mut gates.simulation,
            Some(_) | None => &mut self.converter.simulation,
        }
    }
}

fn next_move(cursor: &Cursor) -> Option<Duration> {
    cursor.running_speed().map(|speed| Duration::from_secs(1) / speed)
}
