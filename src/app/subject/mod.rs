//! The three panes, and the subject that they show.
//!
//! Each subject has a folder with its [`View`]. Nothing outside this file asks which is on show in
//! order to act on it: it calls the view. To add one, add its variant and follow the compiler.

pub mod code;
pub mod function;
pub mod sequence;

use std::collections::BTreeMap;

use gray_core::{
    Position, Width, algorithm::Stepper, circuit::Circuit, hypercube::Hypercube, kmap::Direction,
    shortened::ShortCode,
};

use self::{
    code::{CodeCommand, CodeView},
    function::{FunctionCommand, FunctionView},
    sequence::{SequenceCommand, SequenceView},
};
use super::{
    base::{Said, Way, say},
    panes::{
        Desk, Drawing, Pane, View, circuit::CircuitCommand, map::MapCommand, path::CUBE_TOO_WIDE,
    },
};

const NO_COUNTER: &str =
    "Only a counter has a block to open. The menu's ready-made tables have those.";
const NO_BLOCK: &str =
    "Only a Gray counter of two bits or more has a block to open. Press v until it shows.";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    /// The reflected code, and the converters that make it.
    Code,
    Function,
    Sequence,
}

impl Subject {
    /// In the order of the header's tabs.
    pub const ALL: [Self; 3] = [Self::Code, Self::Function, Self::Sequence];

    pub fn name(self) -> &'static str {
        match self {
            Self::Code => "Code",
            Self::Function => "Function",
            Self::Sequence => "Sequence",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PaneCommand {
    MoveFocus(Way),
    Focus(Pane),
    ZoomOn(Pane),
    ToggleZoom,
    ZoomOut,
    /// Shows a subject at the present width.
    Show(Subject),
    /// Shows a subject as it was left, at its own width.
    Resume(Subject),
    /// The order is the path, the encoder, the decoder and the student's function.
    NextView,
    ToggleCube,
    PutAwayCube,
    Beside(Direction),
    Toggle(u32),
    ToggleChosen,
    /// Lets the change that is travelling through the gates arrive at once.
    Settle,
    Map(MapCommand),
    Circuit(CircuitCommand),
    // Each of these shows its subject first.
    Code(CodeCommand),
    Function(FunctionCommand),
    Sequence(SequenceCommand),
}

/// Every subject keeps its view while another is on show, so going back finds it as it was left.
#[derive(Debug)]
pub struct Panes {
    subject: Subject,
    /// Where the cursor was when each subject was left.
    left_at: BTreeMap<Subject, Stepper>,
    pub code: CodeView,
    pub function: FunctionView,
    pub sequence: SequenceView,
}

impl Panes {
    pub fn new(start: Position) -> Self {
        Self {
            subject: Subject::Code,
            left_at: BTreeMap::new(),
            code: CodeView::new(start),
            function: FunctionView::default(),
            sequence: SequenceView::default(),
        }
    }

    pub fn subject(&self) -> Subject {
        self.subject
    }

    pub fn view(&self) -> &dyn View {
        match self.subject {
            Subject::Code => &self.code,
            Subject::Function => &self.function,
            Subject::Sequence => &self.sequence,
        }
    }

    pub fn view_mut(&mut self) -> &mut dyn View {
        match self.subject {
            Subject::Code => &mut self.code,
            Subject::Function => &mut self.function,
            Subject::Sequence => &mut self.sequence,
        }
    }

    pub fn show(&mut self, subject: Subject, desk: &Desk) {
        if subject != self.subject {
            self.left_at.insert(self.subject, desk.cursor.stepper());
            self.code.show_path();
            self.subject = subject;
            self.view_mut().start_afresh();
            self.view_mut().simulate(desk);
        }
    }

    /// Other work has arrived, so V should lead to that and not to where the cursor was.
    pub fn forget_places(&mut self) {
        self.left_at.retain(|&subject, _| subject == Subject::Code);
        self.function.start_afresh();
    }

    fn resume(&mut self, subject: Subject, desk: &mut Desk) {
        if subject == self.subject {
            return;
        }
        desk.cursor.pause();
        self.left_at.insert(self.subject, desk.cursor.stepper());
        self.subject = subject;
        match self.left_at.get(&subject) {
            Some(&stepper) => _ = desk.cursor.set(stepper),
            None => desk.cursor.set_width(self.view().first_width(desk)),
        }
    }

    /// Returns the length that this drops, if it drops one.
    pub fn set_width(&mut self, width: Width, desk: &mut Desk) -> Option<ShortCode> {
        let dropped = match self.subject {
            Subject::Code => self.code.drop_length(desk),
            Subject::Function | Subject::Sequence => None,
        };
        desk.cursor.set_width(width);
        self.view_mut().start_afresh();
        self.view_mut().simulate(desk);
        dropped
    }

    /// Why a command has nothing to act on, if it has not. The footer does not offer such a key.
    pub fn obstacle(&self, command: PaneCommand, desk: &Desk) -> Option<&'static str> {
        let on_map = matches!(command, PaneCommand::Beside(_));
        let in_circuit = matches!(command, PaneCommand::Circuit(_) | PaneCommand::ToggleChosen);
        let on_function = on_map
            || matches!(
                command,
                PaneCommand::Map(_) | PaneCommand::Toggle(_) | PaneCommand::Function(_)
            );
        match self.subject {
            Subject::Function if command == PaneCommand::Circuit(CircuitCommand::OpenBlock) => {
                let is_counter = function::page(desk).is_some_and(|page| page.is_counter());
                (!is_counter).then_some(NO_COUNTER)
            }
            _ if command == PaneCommand::Circuit(CircuitCommand::OpenBlock) => {
                let netlist = self.code.converter().wiring();
                let has_block =
                    netlist.circuit() == Circuit::GrayCounter && desk.width() > Width::MIN;
                (!has_block).then_some(NO_BLOCK)
            }
            Subject::Code | Subject::Sequence => {
                let is_cube =
                    desk.layout.prefers_cube() && self.view().function_map(desk).is_none();
                (on_map && is_cube && Hypercube::new(desk.width()).is_none())
                    .then_some(CUBE_TOO_WIDE)
            }
            Subject::Function if in_circuit => self.function.gates().err().map(|why| why.reason()),
            Subject::Function => function::obstacle(desk).filter(|_| on_function),
        }
    }

    pub fn update(&mut self, command: PaneCommand, desk: &mut Desk) -> Said {
        let said = match self.obstacle(command, desk) {
            Some(obstacle) => say(obstacle),
            None => self.apply(command, desk),
        };
        self.view_mut().simulate(desk);
        said
    }

    fn apply(&mut self, command: PaneCommand, desk: &mut Desk) -> Said {
        match command {
            PaneCommand::MoveFocus(way) => {
                desk.layout.focus = way.cycle(&Pane::ALL, desk.layout.focus);
                return self.view().introduce(desk);
            }
            PaneCommand::Focus(pane) => desk.layout.focus = pane,
            PaneCommand::ZoomOn(pane) => desk.layout.zoom_on(pane),
            PaneCommand::ToggleZoom => desk.layout.is_zoomed = !desk.layout.is_zoomed,
            PaneCommand::ZoomOut => desk.layout.is_zoomed = false,
            PaneCommand::Show(subject) => self.show(subject, desk),
            PaneCommand::Resume(subject) => self.resume(subject, desk),
            PaneCommand::NextView => return self.next_view(desk),
            PaneCommand::ToggleCube => {
                desk.layout.drawing =
                    if desk.layout.prefers_cube() { Drawing::Map } else { Drawing::Cube };
                return self.view().introduce(desk);
            }
            PaneCommand::PutAwayCube => desk.layout.drawing = Drawing::Map,
            PaneCommand::Beside(direction) => {
                desk.cursor.pause();
                return self.view_mut().go_beside(direction, desk);
            }
            PaneCommand::Toggle(bit) => {
                desk.cursor.pause();
                return self.view_mut().toggle(bit, desk);
            }
            PaneCommand::ToggleChosen => {
                return self.apply(PaneCommand::Toggle(self.view().simulation()?.chosen_bit), desk);
            }
            PaneCommand::Settle => self.view_mut().simulation_mut()?.settle(),
            PaneCommand::Map(command) => return self.view_mut().update_map(command, desk),
            PaneCommand::Circuit(command) => return self.view_mut().update_circuit(command, desk),
            PaneCommand::Code(command) => {
                self.show(Subject::Code, desk);
                return self.code.update(command, desk);
            }
            PaneCommand::Function(command) => {
                self.show(Subject::Function, desk);
                return self.function.update(command, desk);
            }
            PaneCommand::Sequence(command) => {
                self.show(Subject::Sequence, desk);
                return self.sequence.update(command, desk);
            }
        }
        None
    }

    fn next_view(&mut self, desk: &mut Desk) -> Said {
        match self.subject {
            Subject::Code => match self.code.mapped_circuit() {
                None => self.code.map_converter(Circuit::Encoder, desk),
                Some(Circuit::Decoder | Circuit::PrefixDecoder) => {
                    self.code.map_converter(Circuit::Encoder, desk);
                    self.show(Subject::Function, desk);
                }
                Some(_) => self.code.map_converter(Circuit::Decoder, desk),
            },
            Subject::Function | Subject::Sequence => {
                self.show(Subject::Code, desk);
                if let Some(said) = self.code.describe_waiting_length(desk) {
                    return Some(said);
                }
            }
        }
        self.view().introduce(desk)
    }
}
