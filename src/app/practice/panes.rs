//! A scene of Practice's own, whose panes show a question.
//!
//! It shares nothing with the user's scene or functions, so a question cannot disturb them. Only
//! the commands that Practice passes on reach it, so no other key can make it show an answer.

use std::{mem, time::Duration};

use gray_core::Position;

use crate::app::{
    Action, Command, Notice, Scene,
    context::{Context, Outbox},
    function::Functions,
};

#[derive(Debug)]
pub struct Panes {
    scene: Scene,
    functions: Functions,
}

impl Panes {
    pub fn new(start: Position) -> Self {
        Self { scene: Scene::new(start), functions: Functions::default() }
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
        let mut said = None;
        for sent in mem::take(&mut outbox.actions) {
            said = self.apply(sent).or(said);
        }
        said
    }

    pub fn tick(&mut self, elapsed: Duration) {
        self.scene.circuit.tick(elapsed);
    }

    /// Whatever is not for the K-map or the circuit is dropped, such as a call to describe a move.
    fn route(&mut self, action: Action, outbox: &mut Outbox) {
        let scene = &mut self.scene;
        let context = &mut Context::new(&mut scene.cursor, outbox);
        if let Action::Command(Command::Kmap(command)) = action {
            scene.kmap.update(command, context);
        } else if let Action::Command(Command::Circuit(command)) = action {
            scene.circuit.update(command, context);
        }
    }
}
