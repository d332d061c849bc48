//! The way home. Each Esc goes up one level, until the three panes show the code.

use super::{Scene, Screen, compare::CompareCommand};
use crate::app::{
    base::{Said, say},
    panes::{Desk, Drawing},
    subject::{PaneCommand, Subject, code::CodeCommand},
};

/// What Esc does next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    StopMeasuring,
    DropPicks,
    ClearMarks,
    /// From another screen.
    Panes,
    ZoomOut,
    Code,
    /// From the cube, another drawing, or a converter's map.
    ReadingPath,
}

impl Level {
    /// Its words in the footer.
    pub fn verb(self) -> &'static str {
        match self {
            Self::StopMeasuring => "cancel",
            Self::DropPicks => "unpick",
            Self::ClearMarks => "unmark",
            Self::Panes => "to panes",
            Self::ZoomOut => "all panes",
            Self::Code => "to code",
            Self::ReadingPath => "to path",
        }
    }
}

impl Scene {
    /// `None` at home.
    pub fn level_up(&self, desk: &Desk) -> Option<Level> {
        let code = &self.panes.code;
        Some(match (self.screen, self.panes.subject()) {
            (Screen::Compare, _) if self.compare.is_measuring() => Level::StopMeasuring,
            (Screen::Practice, _) if self.practice.has_picks(desk.width()) => Level::DropPicks,
            (Screen::Shaft | Screen::Crossing | Screen::Compare | Screen::Practice, _) => {
                Level::Panes
            }
            (Screen::Explore, _) if self.panes.view().has_marks(desk) => Level::ClearMarks,
            (Screen::Explore, _) if desk.layout.is_zoomed => Level::ZoomOut,
            (Screen::Explore, Subject::Function | Subject::Sequence) => Level::Code,
            (Screen::Explore, Subject::Code)
                if code.drawing(desk) != Drawing::Map || code.mapped_circuit().is_some() =>
            {
                Level::ReadingPath
            }
            (Screen::Explore, Subject::Code) => return None,
        })
    }

    pub fn go_home(&mut self, desk: &mut Desk) -> Said {
        while self.level_up(desk).is_some() {
            self.escape(desk);
        }
        self.escape(desk)
    }

    pub fn escape(&mut self, desk: &mut Desk) -> Said {
        let Some(level) = self.level_up(desk) else {
            return say(
                "This is home: the code in three panes. Press m for the menu, or : to find anything.",
            );
        };
        let arrived = match level {
            Level::StopMeasuring => return self.compare.update(CompareCommand::RunOrCancel),
            Level::DropPicks => {
                self.practice.drop_picks(desk.width());
                return self.introduce(desk);
            }
            Level::ClearMarks => {
                self.panes.view_mut().clear_marks(desk);
                "Nothing is lit, picked or marked now."
            }
            Level::Panes => {
                self.screen = Screen::Explore;
                desk.cursor.pause();
                "Back to the panes."
            }
            Level::ZoomOut => {
                desk.layout.is_zoomed = false;
                "Back to the three panes."
            }
            Level::Code => {
                self.panes.update(PaneCommand::Resume(Subject::Code), desk);
                "Back to the code. Your work is kept, and V leads to it."
            }
            Level::ReadingPath => {
                self.panes.update(PaneCommand::Code(CodeCommand::ShowPath), desk);
                desk.layout.drawing = Drawing::Map;
                "Back to the reading path."
            }
        };
        let next = match self.level_up(desk) {
            Some(Level::ZoomOut) => " Esc again shows all three.",
            Some(Level::Code) => " Esc again goes back to the code.",
            Some(Level::ReadingPath) => " Esc again goes back to the reading path.",
            Some(Level::StopMeasuring | Level::DropPicks | Level::ClearMarks | Level::Panes) => "",
            None => " This is home.",
        };
        say(format!("{arrived}{next}"))
    }
}
