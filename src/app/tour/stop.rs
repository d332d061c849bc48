//! What a stop of the tour is made of, and shorthand for setting one up.

use gray_core::{Position, Width, circuit::Circuit};

use crate::app::{
    base::{Move, Way},
    panes::{Desk, Pane, map::FunctionMap},
    screens::{Scene, SceneCommand, shaft::ShaftCommand},
    subject::{PaneCommand, code::CodeCommand, function::FunctionCommand},
};

#[derive(Debug)]
pub struct Chapter {
    pub title: &'static str,
    pub stops: &'static [Stop],
}

#[derive(Debug)]
pub struct Stop {
    pub title: &'static str,
    /// At most three lines at 80 columns.
    pub look: &'static str,
    /// These two are one line each.
    pub try_this: &'static str,
    pub when_done: &'static str,
    /// Where the cursor is in the stop's fresh scene.
    pub start: Position,
    /// What is then done to that scene.
    pub set_up: &'static [SceneCommand],
    /// Whether the student has done what they were asked to try.
    pub(super) is_done: fn(&Scene, &Desk) -> bool,
}

pub const SETTLE: SceneCommand = SceneCommand::Panes(PaneCommand::Settle);
pub const NEXT_WORD: SceneCommand = SceneCommand::Move(Move::Words(1));
pub const TURN: SceneCommand = SceneCommand::Shaft(ShaftCommand::Turn(Way::Forward));

pub const fn at(bits: u32, index: u64) -> Position {
    Position::wrapping(index, Width::clamped(bits))
}

pub const fn zoom_on(pane: Pane) -> SceneCommand {
    SceneCommand::Panes(PaneCommand::ZoomOn(pane))
}

pub const fn code(command: CodeCommand) -> SceneCommand {
    SceneCommand::Panes(PaneCommand::Code(command))
}

pub const fn function(command: FunctionCommand) -> SceneCommand {
    SceneCommand::Panes(PaneCommand::Function(command))
}

pub const fn load(circuit: Circuit) -> SceneCommand {
    code(CodeCommand::Load(circuit))
}

pub const fn sample(spec: &'static str) -> SceneCommand {
    function(FunctionCommand::Sample(spec))
}

/// The cursor's position.
pub fn index(desk: &Desk) -> u64 {
    desk.cursor.position().index()
}

/// Whether there is a function on the map, and it is so.
pub fn on_map(scene: &Scene, desk: &Desk, is_so: fn(FunctionMap) -> bool) -> bool {
    scene.panes.view().function_map(desk).is_some_and(is_so)
}
