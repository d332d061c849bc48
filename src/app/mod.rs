//! The explorer's state. Nothing here draws or does I/O.
//!
//! Each feature has a module with private state, its commands, its `update` and its sentences.
//! [`App`] holds the features and routes each action to the one that it concerns.

mod action;
mod algorithm;
pub mod circuit;
mod command;
pub mod compare;
mod context;
pub mod crossing;
pub mod cursor;
pub mod equations;
pub mod explore;
pub mod function;
pub mod help;
pub mod input;
mod key;
pub mod keymap;
pub mod kmap;
pub mod length;
pub mod menu;
pub mod method;
mod narration;
mod pacer;
pub mod practice;
pub mod prompt;
mod scene;
pub mod sequence;
pub mod shaft;
pub mod tables;
mod text_field;
mod timeline;
pub mod tour;
mod way;

use std::{mem, time::Duration};

pub use action::{Action, Destination, Effect, Job, OpenedTable, Outcome, SaveFormat};
pub use command::Command;
pub use context::Notice;
use context::{Context, Outbox};
use gray_core::Position;
pub use key::Key;
pub use scene::{Scene, Screen};
use way::Way;

/// What lies over the screen and takes the keys.
#[derive(Debug)]
pub enum Overlay {
    Help(help::HelpState),
    Menu(menu::MenuState),
    Topics(practice::TopicList),
    Tables(tables::TableForm),
    Prompt(prompt::Prompt),
    /// Asks whether a save may replace this file.
    Overwrite(Destination),
}

#[derive(Debug)]
pub struct App {
    scene: Scene,
    /// The user's scene, while the tour or a practice visit shows one of its own.
    set_aside: Option<Scene>,
    // The user's work is no part of a scene, so what is done on the tour is kept.
    functions: function::Functions,
    sequences: sequence::Sequences,
    practice: practice::PracticeState,
    tour: tour::TourState,
    overlay: Option<Overlay>,
    notice: Notice,
    outbox: Outbox,
}

impl App {
    pub fn new(start: Position) -> Self {
        Self {
            notice: Notice { text: algorithm::WELCOME.to_owned(), is_problem: false },
            scene: Scene::new(start),
            set_aside: None,
            functions: function::Functions::default(),
            sequences: sequence::Sequences::default(),
            practice: practice::PracticeState::new(start.width()),
            tour: tour::TourState::default(),
            overlay: None,
            outbox: Outbox::default(),
        }
    }

    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    pub fn functions(&self) -> &function::Functions {
        &self.functions
    }

    pub fn sequences(&self) -> &sequence::Sequences {
        &self.sequences
    }

    pub fn practice(&self) -> &practice::PracticeState {
        &self.practice
    }

    pub fn tour(&self) -> &tour::TourState {
        &self.tour
    }

    pub fn overlay(&self) -> Option<&Overlay> {
        self.overlay.as_ref()
    }

    pub fn notice(&self) -> &Notice {
        &self.notice
    }

    /// How long until something moves by itself, or `None` if nothing will.
    pub fn next_tick(&self) -> Option<Duration> {
        [self.scene.cursor.next_tick(), self.scene.circuit.next_tick()].into_iter().flatten().min()
    }

    /// Applies an action, and returns what must now be done outside.
    pub fn update(&mut self, action: Action) -> Vec<Effect> {
        self.apply(action);
        self.tour.watch(&self.scene);
        let context = &mut Context::new(&mut self.scene.cursor, &mut self.outbox);
        self.scene.kmap.request_minimization(context);
        self.scene.equations.request_minimization(context);
        mem::take(&mut self.outbox.effects)
    }

    /// Applies an action, and then each action that it sent.
    fn apply(&mut self, action: Action) {
        let only_speaks =
            matches!(action, Action::Say(_) | Action::SayAlso(_) | Action::Moved { .. });
        self.route(action);
        if !only_speaks {
            self.scene.link_panes(&self.functions);
            self.scene.link_sequence(&self.sequences);
        }
        for sent in mem::take(&mut self.outbox.actions) {
            self.apply(sent);
        }
    }

    fn route(&mut self, action: Action) {
        let context = &mut Context::new(&mut self.scene.cursor, &mut self.outbox);
        match action {
            Action::Command(command) => self.route_command(command),
            Action::Edit(request) => self.edit(text_field::Edit::Key(request)),
            Action::Paste(text) => self.edit(text_field::Edit::Paste(text)),
            Action::Unbound(key) if self.tour.is_open() => {
                context.say(format!("{key} does nothing here. Press t for the tour's next stop."));
            }
            Action::Unbound(key) => {
                context.say(format!("{key} does nothing here. Press ? for the keys that do."));
            }
            Action::Tick(elapsed) => {
                self.scene.circuit.tick(elapsed);
                cursor::tick(elapsed, context);
            }
            Action::Finished(outcome) => self.route_outcome(outcome),
            Action::Say(notice) => self.notice = notice,
            Action::SayAlso(text) => self.notice.text += &format!(" {text}"),
            Action::Ask(prompt) => self.overlay = Some(Overlay::Prompt(prompt)),
            Action::Moved { from } => {
                narration::describe_move(&mut self.scene, from, &mut self.outbox)
            }
            Action::WidthChanged { from, has_dropped_length } => narration::describe_width(
                &mut self.scene,
                &mut self.practice,
                from,
                has_dropped_length,
                &mut self.outbox,
            ),
            Action::SetDelay(setting) => self.scene.circuit.set_delay(setting, context),
            Action::TypeFunction(reading) => self.functions.type_in(reading, context),
            Action::OpenReadyTable(blueprint) => self.functions.open_ready_made(blueprint, context),
            Action::ShowedFunction { news } => self.scene.kmap.welcome(&news, context),
            Action::SetAnswer(answer, form) => self.scene.kmap.set_answer(answer, form),
            Action::OpenSequence { reading, is_given } => {
                self.sequences.open(reading, is_given, context)
            }
            Action::SetSample(table) => self.functions.set_sample(table),
            Action::SetTopics(topics) => self.practice.set_topics(topics, context),
            Action::SaveFunction { to, may_overwrite } => self.save(to, may_overwrite),
        }
    }

    fn route_command(&mut self, command: Command) {
        let command = self.scene.redirect(command);
        let stride = self.scene.stride();
        let scene = &mut self.scene;
        let context = &mut Context::new(&mut scene.cursor, &mut self.outbox);
        match command {
            Command::Cursor(command) => cursor::update(command, stride, context),
            Command::Length(command) => length::update(command, context),
            Command::Explore(command) => scene.explore.update(command, context),
            Command::Kmap(command) => scene.kmap.update(command, context),
            Command::Method(command) => scene.method.update(command, context),
            Command::Function(command) => self.functions.update(command, context),
            Command::Circuit(command) => scene.circuit.update(command, context),
            Command::Sequence(command) => scene.sequence.update(command, context),
            Command::EditSequence(edit) => self.sequences.update(edit, context),
            Command::Shaft(command) => scene.shaft.update(command, context),
            Command::Crossing(command) => scene.crossing.update(command, context),
            Command::Compare(command) => scene.compare.update(command, context),
            Command::Practice(command) => self.practice.update(command, context),
            Command::Tour(command) => self.tour.update(command, context),
            Command::Menu(command) => {
                if let Some(Overlay::Menu(menu)) = &mut self.overlay {
                    menu.update(command, context);
                }
            }
            Command::Topics(command) => {
                if let Some(Overlay::Topics(topics)) = &mut self.overlay {
                    topics.update(command, context);
                }
            }
            Command::Tables(command) => {
                if let Some(Overlay::Tables(form)) = &mut self.overlay {
                    form.update(command, context);
                }
            }
            Command::Help(command) => {
                if let Some(Overlay::Help(help)) = &mut self.overlay {
                    help.update(command);
                }
            }
            Command::ChooseReading(way) => {
                if let Some(Overlay::Prompt(prompt)) = &mut self.overlay {
                    prompt.choose(way);
                }
            }
            Command::Submit => {
                if let Some(Overlay::Prompt(prompt)) = &self.overlay {
                    prompt.submit(context);
                }
            }
            Command::Overwrite => {
                if let Some(Overlay::Overwrite(to)) = self.overlay.take() {
                    self.save(to, true);
                }
            }
            Command::Width(way) if scene.screen == Screen::Compare => {
                scene.compare.change_widest(way, context);
            }
            Command::Width(way) => cursor::change_width(way, context),
            Command::Show(screen) => {
                scene.screen = screen;
                context.cursor.pause();
                context.send(Command::Introduce);
            }
            Command::Introduce => narration::introduce(scene, &mut self.practice, &mut self.outbox),
            Command::BorrowScene(start) => {
                context.cursor.pause();
                let before = mem::replace(scene, Scene::new(start));
                // From one stop of the tour to the next, the user's scene is aside already.
                self.set_aside.get_or_insert(before);
                scene.reclaim_jobs(&mut self.outbox);
            }
            Command::ReturnScene => {
                if let Some(users) = self.set_aside.take() {
                    *scene = users;
                    scene.reclaim_jobs(&mut self.outbox);
                }
            }
            Command::OpenMenu => {
                self.overlay = Some(Overlay::Menu(menu::MenuState::new(
                    scene.screen,
                    self.tour.place().chapter,
                )));
            }
            Command::OpenTopics => {
                self.overlay = Some(Overlay::Topics(self.practice.list_topics(context)));
            }
            Command::OpenTables => {
                let offered =
                    tables::States::offered(context.cursor.chosen_code(), self.sequences.all());
                self.overlay = Some(Overlay::Tables(tables::TableForm::new(offered, context)));
            }
            Command::OpenHelp => self.overlay = Some(Overlay::Help(help::HelpState::default())),
            Command::CloseOverlay => self.overlay = None,
            Command::Escape => self.route_command(self.escape()),
            Command::Redraw => context.request(Effect::Redraw),
            Command::Suspend => context.request(Effect::Suspend),
            Command::Quit => context.request(Effect::Quit),
        }
    }

    fn route_outcome(&mut self, outcome: Outcome) {
        let context = &mut Context::new(&mut self.scene.cursor, &mut self.outbox);
        match outcome {
            Outcome::Solved(problem, analysis) => {
                self.scene.kmap.receive(&problem, analysis);
                context.send(kmap::GroupingCommand::Resume.command());
                context.send(Command::Method(method::MethodCommand::Resume));
            }
            Outcome::SolvedOutput(problem, cover) => self.scene.equations.receive(problem, cover),
            Outcome::Measured(trial) => self.scene.compare.receive(trial),
            Outcome::Opened(opened) => self.functions.open(opened, context),
            Outcome::Saved(path, table) => self.functions.mark_saved(&path, &table, context),
            Outcome::Exported(path, table, note) => {
                self.functions.mark_exported(&path, &table, note, context);
            }
            Outcome::SavedGates(report) => {
                context.send(Command::CloseOverlay);
                context.say(report);
            }
            Outcome::Exists(to) => self.overlay = Some(Overlay::Overwrite(to)),
            Outcome::Failed(problem) => context.refuse(problem),
        }
    }

    fn save(&mut self, to: Destination, may_overwrite: bool) {
        let scene = &mut self.scene;
        let context = &mut Context::new(&mut scene.cursor, &mut self.outbox);
        let SaveFormat::Hdl(language) = to.format else {
            self.functions.save(to, may_overwrite, context);
            return;
        };
        let Some(table) = self.functions.table(context.width()) else { return };
        let is_counter = self.functions.is_counter(context.width());
        match scene.equations.to_hdl(table, is_counter, &scene.kmap, language, &to.path) {
            Ok(file) => context.start(Job::SaveGates { to, file, may_overwrite }),
            Err(reason) => context.refuse(reason),
        }
    }

    fn edit(&mut self, edit: text_field::Edit) {
        let is_typing = input::is_typing(self);
        let context = &mut Context::new(&mut self.scene.cursor, &mut self.outbox);
        if let Some(Overlay::Prompt(prompt)) = &mut self.overlay {
            prompt.edit(edit, context);
        } else if is_typing {
            self.practice.edit(edit, context);
        } else if self.overlay.is_none() && self.scene.sequence.shown().is_some() {
            // A paste on a sequence can only be meant as its words.
            let mut prompt = prompt::Prompt::sequence(String::new());
            prompt.edit(edit, context);
            context.send(Action::Ask(prompt));
        } else {
            context.refuse(
                "Pasted text goes only into a prompt. Open one first, such as g for go to.",
            );
        }
    }

    fn escape(&self) -> Command {
        if self.tour.is_open() {
            Command::Tour(tour::TourCommand::Leave)
        } else if self.practice.is_visiting() {
            Command::Practice(practice::PracticeCommand::Return)
        } else if input::scopes(self).contains(&keymap::Scope::GroupBegun) {
            Command::Practice(practice::PracticeCommand::DROP_PICKS)
        } else {
            self.scene.escape()
        }
    }
}
