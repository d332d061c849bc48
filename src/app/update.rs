//! Applying an [`Action`] to the state.

use std::time::Duration;

use gray_core::Width;

use super::{
    Action, App, Command, Effect, MapView, Move, Outcome, Overlay, Pane, Question, Screen, Way,
    keymap,
};

impl App {
    /// Applies an action, and returns what must now be done outside.
    pub fn update(&mut self, action: Action) -> Vec<Effect> {
        let mut effects = Vec::new();
        match action {
            Action::Command(command) => effects.extend(self.obey(command)),
            Action::Edit(request) => self.edit(request),
            Action::Unbound(key) => {
                self.say(format!("{key} does nothing here. Press ? for the keys that do."));
            }
            Action::Paste(text) => self.paste(&text),
            Action::Tick(elapsed) => self.tick(elapsed),
            Action::Finished(outcome) => self.receive(outcome),
        }
        effects.extend(self.pose_problem().map(Effect::Start));
        effects
    }

    fn obey(&mut self, command: Command) -> Option<Effect> {
        match command {
            Command::Move(to) => self.move_cursor(to),
            Command::Map(command) => self.obey_map(command),
            Command::Circuit(command) => self.obey_circuit(command),
            Command::Shaft(command) => self.obey_shaft(command),
            Command::Compare(command) => return self.obey_compare(command),
            Command::Practice(command) => self.obey_practice(command),
            Command::Menu(command) => return self.obey_menu(command),
            Command::Tour(way) => return self.step_tour(way),
            Command::Width(way) if self.screen == Screen::Compare => {
                return self.change_widest(way);
            }
            Command::Width(way) => self.change_width(way),
            Command::RunOrPause => self.run_or_pause(),
            Command::NextSpeed => self.next_speed(),
            Command::Focus(way) => {
                self.focus = way.cycle(&Pane::ALL, self.focus);
                self.introduce_pane();
            }
            Command::Zoom => self.zoomed = !self.zoomed,
            Command::AskPosition => self.ask(Question::Position, String::new()),
            Command::Help => self.overlay = Some(Overlay::Help { first_row: 0 }),
            Command::ScrollHelp(rows) => self.scroll_help(rows),
            Command::Submit => return self.submit().map(Effect::Start),
            Command::Sheet(command) => return self.obey_sheet(command).map(Effect::Start),
            Command::Close => return self.close(),
            Command::Redraw => return Some(Effect::Redraw),
            Command::Suspend => return Some(Effect::Suspend),
            Command::Quit => return Some(Effect::Quit),
        }
        None
    }

    fn receive(&mut self, outcome: Outcome) {
        match outcome {
            Outcome::Solved(problem, analysis) => self.map.accept(&problem, analysis),
            Outcome::Measured(trial) => self.record(trial),
            Outcome::Opened(path, opened) => {
                self.open_table(opened.table, Some(path));
                if !opened.notes.is_empty() {
                    self.say(format!("{} Note: {}.", self.notice.text, opened.notes.join("; ")));
                }
            }
            Outcome::Saved(path, table) => self.mark_saved(path, table),
            Outcome::Exists(path) => self.overlay = Some(Overlay::Overwrite(path)),
            Outcome::Failed(problem) => self.refuse(problem),
        }
    }

    fn tick(&mut self, elapsed: Duration) {
        self.workbench.tick(elapsed);
        for _ in 0..self.running.as_mut().map_or(0, |pacer| pacer.beats(elapsed)) {
            self.run_one_beat();
        }
    }

    fn change_width(&mut self, way: Way) {
        let before = self.width();
        let Ok(width) = Width::new(before.get().saturating_add_signed(way.sign() as i32)) else {
            return self.refuse(format!("n stays {before}: widths run from 1 to 64 bits."));
        };
        self.set_cursor(self.cursor.with_width(width));
        match self.screen {
            Screen::Practice => self.introduce_practice(),
            Screen::Explore if self.map.view == MapView::Own => self.say(format!(
                "Each width has its own function. The one for n = {before} is kept for your return."
            )),
            _ => self.say(format!("n = {width}: the code has {} words.", width.word_count())),
        }
    }

    fn run_or_pause(&mut self) {
        if self.running.take().is_some() {
            return self.say("Paused. Press r to run on.");
        }
        if self.runs_by_steps() && self.cursor.forward().is_none() {
            self.move_cursor(Move::First);
        }
        self.running = Some(self.run_pacer());
        self.say("Running. Press r to pause, or s to change the speed.");
    }

    fn next_speed(&mut self) {
        self.speed = self.speed.next();
        self.running = self.running.take().map(|_| self.run_pacer());
        self.say(format!("Speed: {} a second. Press r to run or pause.", self.speed.per_second()));
    }

    fn scroll_help(&mut self, rows: i16) {
        if let Some(Overlay::Help { first_row }) = &mut self.overlay {
            let last = keymap::help_rows(&[]).len() - 1;
            *first_row = first_row.saturating_add_signed(rows.into()).min(last);
        }
    }
}
