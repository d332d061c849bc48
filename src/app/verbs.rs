//! What the footer says that a key will do, here and now.

use gray_core::circuit::{Circuit, DelayModel};

use super::{
    App,
    base::{Move, Way},
    keys::{Binding, Command, Dialog},
    lesson::{LessonCommand, OnShow},
    panes::{circuit::CircuitCommand, map::MapCommand},
    screens::{SceneCommand, Screen, compare::CompareCommand, shaft::ShaftCommand},
    subject::{PaneCommand, Subject, code::CodeCommand, function},
};

const NEXT_TASK: Command = Command::Lesson(LessonCommand::Step(Way::Forward));
const NEXT_WORD: Command = Command::Scene(SceneCommand::Move(Move::Words(1)));

impl App {
    /// Why a command has nothing to act on, if it has not.
    pub(super) fn obstacle(&self, command: Command) -> Option<&'static str> {
        if let Some(reason) = self.guard(command) {
            return Some(reason);
        }
        let like = if let Command::Scene(SceneCommand::Panes(command)) = command {
            command
        } else if let Command::Open(Dialog::Answer | Dialog::Save) = command {
            return function::obstacle(&self.desk);
        } else if command == Command::Open(Dialog::Delay) {
            PaneCommand::ToggleChosen
        } else {
            return None;
        };
        self.scene.panes.obstacle(like, &self.desk)
    }

    /// A binding's words for the footer, or `None` if it would do nothing here. The key table has
    /// them, unless they depend on the state.
    pub fn verb(&self, binding: &Binding) -> Option<&'static str> {
        let (usual, _) = binding.hint?;
        let (_, command) = binding.keys[0];
        if self.obstacle(command).is_some() {
            return None;
        }
        let either = |is_so, verb| Some(if is_so { verb } else { usual });
        #[expect(clippy::wildcard_enum_match_arm, reason = "most keys always do the same")]
        match command {
            _ if self.overlay.is_some() => Some(usual),
            Command::Escape if self.lesson().is_some() && self.has_picks() => Some("unpick"),
            Command::Escape if let Some(lesson) = self.lesson() => {
                Some(if lesson.shows_panes && lesson.chapter().is_none() {
                    "all tasks"
                } else {
                    "leave"
                })
            }
            Command::Escape if self.is_visiting() => Some("to questions"),
            Command::Escape => Some(self.scene.level_up(&self.desk)?.verb()),
            NEXT_TASK => match self.lesson() {
                Some(lesson) if lesson.chapter().is_some() => Some("next stop"),
                Some(lesson) => lesson.task().map(|_| "next task"),
                None => either(self.has_lab_to_resume(), "to lab"),
            },
            Command::Lesson(LessonCommand::Enter) => verb_in_list(self.lesson()?),
            NEXT_WORD => either(self.is_clocked_by_n(), "clock"),
            Command::Scene(SceneCommand::RunOrPause) => {
                either(self.desk.cursor.running_speed().is_some(), "pause")
            }
            Command::Scene(SceneCommand::Compare(CompareCommand::RunOrCancel)) => {
                either(self.scene.compare.is_measuring(), "cancel")
            }
            Command::Scene(SceneCommand::Shaft(ShaftCommand::Unroll)) => {
                either(self.scene.shaft.is_unrolled(), "discs")
            }
            Command::Scene(SceneCommand::NextSubject) => Some(match self.scene.next_subject() {
                Subject::Code => "to code",
                Subject::Function => "function",
                Subject::Sequence => "sequence",
            }),
            Command::Scene(SceneCommand::Panes(command))
                if self.scene.screen == Screen::Explore =>
            {
                self.verb_in_panes(command, usual)
            }
            _ => Some(usual),
        }
    }

    /// When room is short, low ranks are kept. The tour is offered at home, and saving once there
    /// is something to save.
    pub fn rank(&self, binding: &Binding) -> Option<u8> {
        let (_, rank) = binding.hint?;
        let is = |command| binding.keys[0].1 == command;
        if is(NEXT_TASK) {
            let is_offered = self.has_lab_to_resume() || self.scene.level_up(&self.desk).is_none();
            return if self.lesson().is_some() { Some(0) } else { is_offered.then_some(rank) };
        }
        if is(NEXT_WORD) && self.is_clocked_by_n() {
            return Some(0);
        }
        let work = &self.desk.work;
        (!is(Command::SaveWorkbook) || (work.has_own_work() && !work.is_filed())).then_some(rank)
    }

    fn is_clocked_by_n(&self) -> bool {
        let panes = &self.scene.panes;
        self.scene.screen == Screen::Explore
            && panes.subject() == Subject::Function
            && panes.function.is_clocked_by_n(&self.desk)
    }

    fn has_lab_to_resume(&self) -> bool {
        self.desk.work.sheets.present().is_some_and(|sheet| sheet.lesson().chapter().is_none())
    }

    fn verb_in_panes(&self, command: PaneCommand, usual: &'static str) -> Option<&'static str> {
        let (panes, layout) = (&self.scene.panes, &self.desk.layout);
        let map = || panes.view().function_map(&self.desk);
        let either = |is_so, verb| Some(if is_so { verb } else { usual });
        #[expect(clippy::wildcard_enum_match_arm, reason = "most keys always do the same")]
        match command {
            PaneCommand::ToggleZoom => either(layout.is_zoomed, "all panes"),
            PaneCommand::NextView => Some(match (panes.subject(), panes.code.mapped_circuit()) {
                (Subject::Code, None) => "encoder's map",
                (Subject::Code, Some(Circuit::Decoder | Circuit::PrefixDecoder)) => "your function",
                (Subject::Code, Some(_)) => "decoder's map",
                (Subject::Function | Subject::Sequence, _) => "back to the code",
            }),
            PaneCommand::Code(CodeCommand::NextCircuit) => {
                either(panes.subject() != Subject::Code, "converters")
            }
            PaneCommand::Code(CodeCommand::CellLabels) => {
                either(panes.code.cells_as_bits(), "min-terms")
            }
            PaneCommand::Map(MapCommand::Form) => {
                either(map()?.form().grouped() == false.into(), "group 1s")
            }
            PaneCommand::Map(MapCommand::Hazards) => either(map()?.shows_hazards(), "hide hazards"),
            PaneCommand::Map(MapCommand::NextOutput) => map()?.has_other_outputs().then_some(usual),
            PaneCommand::Map(MapCommand::Answer(_)) => map()?.has_other_answers().then_some(usual),
            PaneCommand::Circuit(CircuitCommand::Waveforms) => {
                either(layout.waveforms_only, "gates")
            }
            PaneCommand::Circuit(CircuitCommand::OpenBlock)
                if panes.subject() == Subject::Function =>
            {
                either(panes.function.counter().is_none(), "counter")
            }
            PaneCommand::Circuit(CircuitCommand::OpenBlock) => either(layout.opens_block, "block"),
            PaneCommand::Circuit(CircuitCommand::DelayModel) => {
                either(panes.view().simulation()?.model() == DelayModel::Inertial, "transport")
            }
            PaneCommand::Circuit(CircuitCommand::Scroll(_)) => {
                panes.view().simulation()?.scroll.is_cut().then_some(usual)
            }
            _ => Some(usual),
        }
    }
}

/// Where Enter would do just what `y` or `t` does, those are enough.
fn verb_in_list(lesson: OnShow) -> Option<&'static str> {
    match lesson.task() {
        Some(_) => lesson.has_panes_to_show().then_some("open"),
        None => Some("save"),
    }
}
