//! A scene of Practice's own, whose panes show a question.
//!
//! It shares nothing with the user's scene or functions, so a question cannot disturb them. Only
//! the commands that Practice passes on reach it and its minimiser never runs, so no key can make
//! it show an answer.

use gray_core::Position;

use crate::app::{
    Action, Command, Notice, Scene,
    circuit::CircuitCommand,
    context::{Context, Outbox},
    function::Functions,
};

#[derive(Debug)]
pub struct Panes {
    scene: Scene,
    functions: Functions,
}

impl Panes {
    pub fn new(start: Position, set_up: Vec<Action>) -> Self {
        let mut panes = Self { scene: Scene::new(start), functions: Functions::default() };
        for action in set_up {
            panes.apply(action);
        }
        panes
    }

    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// Applies an action and those that it sends. Returns the last thing that a pane said.
    pub fn apply(&mut self, action: impl Into<Action>) -> Option<Notice> {
        let action = action.into();
        if let Action::Say(notice) = action {
            return Some(notice);
        }
        let mut outbox = Outbox::default();
        self.route(action, &mut outbox);
        self.scene.link_panes(&self.functions);
        // No time passes here, so a change arrives at once.
        self.route(Command::Circuit(CircuitCommand::Settle).into(), &mut outbox);
        let mut said = None;
        for sent in outbox.actions {
            said = self.apply(sent).or(said);
        }
        said
    }

    /// Whatever is not for the K-map or the circuit is dropped, such as a call to describe a move.
    fn route(&mut self, action: Action, outbox: &mut Outbox) {
        let scene = &mut self.scene;
        let context = &mut Context::new(&mut scene.cursor, outbox);
        if let Action::Command(Command::Kmap(command)) = action {
            scene.kmap.update(command, context);
        } else if let Action::Command(Command::Circuit(command)) = action {
            scene.circuit.update(command, context);
        } else if let Action::SetAnswer(answer, form) = action {
            scene.kmap.set_answer(answer, form);
        } else if let Action::SetSample(table) = action {
            self.functions.set_sample(table);
        }
    }
}
