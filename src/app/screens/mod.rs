//! The screens: the three panes, the demonstrations and Practice.

pub mod compare;
pub mod crossing;
mod levels;
pub mod practice;
pub mod shaft;

use std::time::Duration;

use gray_core::{
    Position, Width,
    shaft::Angle,
    shortened::{Cut, ShortCode},
};

use self::{
    compare::{CompareCommand, CompareState},
    crossing::{CrossingCommand, CrossingState},
    practice::{PracticeCommand, PracticeState},
    shaft::{ShaftCommand, ShaftState},
};
use super::{
    base::{Move, Said, Way, refuse, say},
    panes::{Desk, Numbering},
    subject::{PaneCommand, Panes, Subject, code::destination},
};
use crate::wording;

/// A shaft spins by fractions of a sector, so it gets this many times the beats.
const SHAFT_BEATS: u32 = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Screen {
    Explore,
    Shaft,
    Crossing,
    Compare,
    Practice,
}

/// Keys, the menu and lessons all act on a scene through these.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SceneCommand {
    Show(Screen),
    NextSubject,
    /// A move by hand, which pauses a run.
    Move(Move),
    RunOrPause,
    NextSpeed,
    Width(Way),
    Panes(PaneCommand),
    Shaft(ShaftCommand),
    Crossing(CrossingCommand),
    Compare(CompareCommand),
    Practice(PracticeCommand),
}

/// Every setting of every screen. A lesson and a practice visit set the student's scene aside and
/// work on a fresh one, so they can neither disturb a setting nor be disturbed by one.
#[derive(Debug)]
pub struct Scene {
    pub screen: Screen,
    pub panes: Panes,
    pub shaft: ShaftState,
    pub crossing: CrossingState,
    pub compare: CompareState,
    pub practice: PracticeState,
}

impl Scene {
    pub fn new(start: Position) -> Self {
        Self {
            screen: Screen::Explore,
            panes: Panes::new(start),
            shaft: ShaftState::default(),
            crossing: CrossingState::new(start.width()),
            compare: CompareState::default(),
            practice: PracticeState::default(),
        }
    }

    pub fn update(&mut self, command: SceneCommand, desk: &mut Desk) -> Said {
        match command {
            SceneCommand::Show(screen) => {
                self.screen = screen;
                desk.cursor.pause();
                self.introduce(desk)
            }
            SceneCommand::NextSubject => {
                self.panes.update(PaneCommand::Resume(self.next_subject()), desk);
                self.update(SceneCommand::Show(Screen::Explore), desk)
            }
            SceneCommand::Move(to) => self.go(to, desk),
            SceneCommand::RunOrPause => self.run_or_pause(desk),
            SceneCommand::NextSpeed => desk.cursor.next_speed(self.beats_a_word()),
            SceneCommand::Width(way) if self.screen == Screen::Compare => {
                self.compare.change_widest(way)
            }
            SceneCommand::Width(way) => self.change_width(way, desk),
            SceneCommand::Panes(command) => self.panes.update(command, desk),
            SceneCommand::Shaft(command) => {
                self.shaft.update(command, self.panes.code.code(desk), &mut desk.cursor)
            }
            SceneCommand::Crossing(command) => self.crossing.update(command, &mut desk.cursor),
            SceneCommand::Compare(command) => self.compare.update(command),
            SceneCommand::Practice(command) => self.practice.update(command, &mut desk.work.rounds),
        }
    }

    /// Has the screen, or the focused pane, say what it is.
    pub fn introduce(&mut self, desk: &mut Desk) -> Said {
        let length = self.panes.code.short_code(desk);
        match self.screen {
            Screen::Explore => self.panes.view().introduce(desk),
            Screen::Shaft => self.shaft.introduce(self.panes.code.code(desk)),
            Screen::Crossing => self.crossing.welcome(desk.width(), length),
            Screen::Compare => self.compare.introduce(),
            Screen::Practice => self.practice.introduce(desk.width(), &mut desk.work.rounds),
        }
    }

    /// Where the shaft stands.
    pub fn angle(&self, desk: &Desk) -> Angle {
        self.shaft.angle(self.panes.code.code(desk), desk.cursor.position())
    }

    pub fn numbering(&self, desk: &Desk) -> Numbering {
        match self.screen {
            Screen::Shaft => Numbering::Encoder(self.panes.code.code(desk)),
            Screen::Explore | Screen::Crossing | Screen::Compare | Screen::Practice => {
                self.panes.view().numbering(desk)
            }
        }
    }

    /// Where V leads. From another screen, that is back to the subject that was left.
    pub fn next_subject(&self) -> Subject {
        let subject = self.panes.subject();
        if self.screen == Screen::Explore {
            Way::Forward.cycle(&Subject::ALL, subject)
        } else {
            subject
        }
    }

    pub fn tick(&mut self, elapsed: Duration, desk: &mut Desk) -> Said {
        if let Some(simulation) = self.panes.view_mut().simulation_mut() {
            simulation.tick(elapsed);
        }
        let mut said = None;
        for _ in 0..desk.cursor.beats(elapsed) {
            // After a stall several beats come at once, and the run may end among them.
            if desk.cursor.running_speed().is_some() {
                said = self.beat(desk).or(said);
            }
        }
        said
    }

    fn beat(&mut self, desk: &mut Desk) -> Said {
        match self.screen {
            Screen::Explore => self.panes.view_mut().beat(desk),
            Screen::Shaft => {
                self.shaft.turn(Way::Forward, self.panes.code.code(desk), &mut desk.cursor)
            }
            Screen::Crossing => self.crossing.step(Way::Forward),
            Screen::Compare | Screen::Practice => None,
        }
    }

    /// Go to may name a word that needs more bits.
    fn go(&mut self, to: Move, desk: &mut Desk) -> Said {
        desk.cursor.pause();
        if let Move::To(position) = to
            && position.width() != desk.width()
        {
            desk.cursor.set_width(position.width());
            self.panes.view_mut().start_afresh();
            self.panes.view_mut().simulate(desk);
        }
        if self.screen != Screen::Shaft {
            return self.panes.view_mut().go(to, desk);
        }
        let code = self.panes.code.code(desk);
        if let Move::To(position) = to
            && !code.keeps(position)
        {
            let is_in_either = [Cut::Middle, Cut::Ends]
                .into_iter()
                .any(|cut| ShortCode::new(code.length(), cut).keeps(position));
            let advice = if is_in_either { " The other cut has it: press L." } else { "" };
            let gray = position.gray();
            return refuse(format!("No sector carries {gray}: the {code} leaves it out.{advice}"));
        }
        let is_shortened = code.dropped_count() > 0;
        let to = if is_shortened {
            Move::To(destination(code, self.angle(desk).position(), to))
        } else {
            to
        };
        match desk.cursor.go(to) {
            Ok(from) => self.shaft.describe_move(code, from, desk.cursor.position()),
            Err(reason) => say(reason),
        }
    }

    fn run_or_pause(&mut self, desk: &mut Desk) -> Said {
        if desk.cursor.running_speed().is_some() {
            desk.cursor.pause();
            return say("Paused. Press r to run on.");
        }
        if self.screen == Screen::Explore {
            self.panes.view_mut().rewind(desk);
        }
        desk.cursor.run(self.beats_a_word());
        say("Running. Press r to pause, or s to change the speed.")
    }

    fn beats_a_word(&self) -> u32 {
        if self.screen == Screen::Shaft { SHAFT_BEATS } else { 1 }
    }

    fn change_width(&mut self, way: Way, desk: &mut Desk) -> Said {
        let from = desk.width();
        let Ok(width) = Width::new(from.get().saturating_add_signed(way.sign().into())) else {
            return refuse(format!("n stays {from}: widths run from 1 to 64 bits."));
        };
        let dropped = self.panes.set_width(width, desk);
        let mut notice = match self.screen {
            Screen::Explore => self.panes.view().describe_width(desk),
            Screen::Shaft | Screen::Compare => say(wording::width(width)),
            Screen::Crossing => self.crossing.change_width(width, dropped.is_some()),
            Screen::Practice => self.introduce(desk),
        }?;
        if let Some(code) = dropped {
            let length = code.length();
            notice.text +=
                &format!(" Changing n drops your length of {length}; m n sets one again.");
        }
        Some(notice)
    }
}
