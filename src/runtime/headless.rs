//! The explorer with no terminal: the same update, draw and jobs, each job done at once. It is for `render` and for tests.

use std::time::Duration;

use crossterm::event::Event;
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
};

use crate::{
    app::{
        Action, App,
        base::{Effect, Job, Outcome},
        input,
        keys::{Command, Key},
        panes::circuit::CircuitCommand,
        screens::SceneCommand,
        subject::PaneCommand,
    },
    runtime::{
        jobs,
        keeper::{self, Keeper},
    },
    ui::{self, Look},
};

#[derive(Debug)]
pub struct Headless {
    app: App,
    /// Off unless a test asks, so that playing keys never changes a file.
    pub may_save: bool,
    /// Tests turn this off, since measuring takes real time.
    pub may_measure: bool,
    /// The screen that scrolling is for.
    pub size: Size,
    keeper: Keeper,
    has_quit: bool,
}

impl Headless {
    pub fn new(app: App) -> Self {
        Self {
            app,
            may_save: false,
            may_measure: true,
            size: Size::new(80, 24),
            keeper: Keeper::default(),
            has_quit: false,
        }
    }

    pub fn app(&self) -> &App {
        &self.app
    }

    /// Whether a word of a script is a name, and not text to type.
    pub fn knows(word: &str) -> bool {
        Key::from_name(word).is_some() || word.eq_ignore_ascii_case("wait")
    }

    /// Plays words parted by spaces. Each is a key's name, `Wait` for a second to pass, or text to
    /// type. A change in the circuit settles before the next key, as it would for a patient user.
    pub fn play(&mut self, script: &str) {
        for word in script.split_whitespace() {
            match Key::from_name(word) {
                Some(key) => self.press(key),
                None if Self::knows(word) => self.apply(Action::Tick(Duration::from_secs(1))),
                None => {
                    for character in word.chars() {
                        self.press(Key::Char(character));
                    }
                }
            }
            self.settle();
        }
    }

    pub fn press(&mut self, key: Key) {
        self.settle();
        self.send(Event::Key(key.to_event()));
    }

    pub fn send(&mut self, event: Event) {
        let Some(action) = input::action_for(&self.app, event) else { return };
        // A terminal would have drawn a frame by now, which tells how far a picture can scroll.
        if let Action::Command(Command::Scene(SceneCommand::Panes(command))) = action
            && let PaneCommand::Circuit(CircuitCommand::Scroll(_)) = command
        {
            self.draw(self.size, Look::default());
        }
        self.apply(action);
    }

    pub fn apply(&mut self, action: Action) {
        if self.has_quit {
            return;
        }
        for effect in self.app.update(action) {
            match effect {
                Effect::Start(Job::Save { .. } | Job::SaveGates { .. })
                | Effect::SaveWorkbook(_)
                    if !self.may_save =>
                {
                    let refusal = "Nothing was saved: render does not write files.".to_owned();
                    self.apply(Action::Finished(Outcome::Failed(refusal)));
                }
                Effect::Start(Job::Measure(_)) if !self.may_measure => {}
                Effect::Start(job) => jobs::perform(job, &|| false, &mut |outcome| {
                    self.apply(Action::Finished(outcome));
                }),
                Effect::SaveWorkbook(to) => {
                    let outcome = self.keeper.save(&self.app.snapshot(), to);
                    self.apply(Action::Finished(outcome));
                }
                Effect::OpenWorkbook(path) => self.apply(keeper::open(&path)),
                Effect::AdoptWorkbook(path) => {
                    self.keeper.adopt(path).into_iter().for_each(|action| self.apply(action));
                }
                Effect::Quit => self.has_quit = true,
                Effect::StopMeasuring | Effect::Redraw | Effect::Suspend => {}
            }
        }
    }

    pub fn draw(&self, size: Size, look: Look) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
        ui::draw(&self.app, look, &mut buffer);
        buffer
    }

    /// Also starts the jobs that a new explorer waits for.
    pub fn settle(&mut self) {
        self.apply(Action::Command(Command::Scene(SceneCommand::Panes(PaneCommand::Settle))));
    }
}
