//! What a task does not let the student do: give its answer away, or swap what it is about.

use super::{
    App,
    base::Move,
    keys::{Command, Dialog},
    panes::map::MapCommand,
    screens::{SceneCommand, Screen},
    subject::{
        PaneCommand, Subject,
        function::{FunctionCommand, GroupingCommand},
    },
};
use crate::lesson::Ask;

const NO_PANES: &str = "The panes are not on show here. Esc leaves the lab, and t comes back.";
const SECRET: &str = "That would give the answer away. It works once the task is done.";
const FIXED: &str = "That would leave what this task is about. Press m for work of your own: your answers are kept, and t comes back.";

impl App {
    /// Why the task on show forbids a command, if it does.
    pub(super) fn guard(&self, command: Command) -> Option<&'static str> {
        // No key asks for this. It only skips an animation.
        let is_settling = command == Command::Scene(SceneCommand::Panes(PaneCommand::Settle));
        let lesson = self.lesson().filter(|_| !is_settling)?;
        if !lesson.shows_panes {
            return matches!(command, Command::Scene(_)).then_some(NO_PANES);
        }
        if lesson.has_secret() && gives_away(command) {
            return Some(SECRET);
        }
        let is_fixed = lesson.has_secret() || lesson.ask().is_some_and(Ask::is_given_on_screen);
        (is_fixed && self.leaves_subject(command)).then_some(FIXED)
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "most commands stay on their subject")]
    fn leaves_subject(&self, command: Command) -> bool {
        let subject = self.scene.panes.subject();
        match command {
            Command::Open(Dialog::Function | Dialog::File | Dialog::Length | Dialog::Topics) => {
                true
            }
            Command::Open(Dialog::Sequence) => subject != Subject::Sequence,
            Command::Scene(SceneCommand::NextSubject | SceneCommand::Width(_)) => true,
            Command::Scene(SceneCommand::Show(screen)) => screen != self.scene.screen,
            Command::Scene(SceneCommand::Move(Move::To(to))) => to.width() != self.desk.width(),
            Command::Scene(SceneCommand::Panes(command)) => match command {
                _ if self.scene.screen != Screen::Explore => true,
                PaneCommand::NextView
                | PaneCommand::Code(_)
                | PaneCommand::Map(MapCommand::NextOutput)
                | PaneCommand::Function(FunctionCommand::CycleCell) => true,
                PaneCommand::Show(other) | PaneCommand::Resume(other) => other != subject,
                PaneCommand::Function(_) => subject != Subject::Function,
                PaneCommand::Sequence(_) => subject != Subject::Sequence,
                _ => false,
            },
            _ => false,
        }
    }
}

/// Exported gates would be those of the answer.
fn gives_away(command: Command) -> bool {
    let grouping = |command| PaneCommand::Function(FunctionCommand::Grouping(command));
    let on_map = [GroupingCommand::Reveal, GroupingCommand::Hint].map(grouping);
    command == Command::Open(Dialog::Save)
        || on_map.into_iter().any(|it| command == Command::Scene(SceneCommand::Panes(it)))
}
