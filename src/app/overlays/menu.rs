//! The menu of screens and of the tour's chapters.

use MenuGroup::{Code, Demonstrations, Learning, Own};

use crate::app::{
    base::Way,
    panes::Pane,
    screens::{SceneCommand, Screen},
    subject::{
        PaneCommand, Subject,
        code::CodeCommand,
        function::{FunctionCommand, GroupingCommand},
    },
    tour::CHAPTERS,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Screen(Screen),
    /// The three panes, under the prompt for a length.
    Length,
    /// The Circuit pane, zoomed.
    Waveforms,
    /// The Circuit pane, zoomed, under the prompt for a number.
    Convert,
    /// The K-map pane, zoomed on the reflected code as a cube.
    Cube,
    /// The K-map pane, zoomed on the user's own function.
    Function,
    /// The form for a ready-made table.
    Tables,
    /// The user's function, with its answer hidden.
    Grouping,
    /// The three panes on the user's own sequence.
    Sequence,
    Tour,
    Chapter(usize),
}

/// A heading of the menu. Its entries stand together in [`MENU`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MenuGroup {
    Code,
    Own,
    Demonstrations,
    Learning,
}

impl MenuGroup {
    pub fn title(self) -> &'static str {
        match self {
            Self::Code => "The three panes",
            Self::Own => "Your own work",
            Self::Demonstrations => "Demonstrations",
            Self::Learning => "Learning",
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct MenuEntry {
    pub group: MenuGroup,
    pub letter: char,
    pub destination: Destination,
    pub name: &'static str,
    pub about: &'static str,
}

const fn entry(
    group: MenuGroup,
    letter: char,
    destination: Destination,
    name: &'static str,
    about: &'static str,
) -> MenuEntry {
    MenuEntry { group, letter, destination, name, about }
}

/// Every screen, and the short cuts, by group.
#[rustfmt::skip]
pub const MENU: &[MenuEntry] = &[
    entry(Code, 'e', Destination::Screen(Screen::Explore), "Explore", "method, map and circuit"),
    entry(Code, 'w', Destination::Waveforms, "Waveforms", "gates in time, and glitches"),
    entry(Code, 'v', Destination::Convert, "Convert", "a number, with every XOR"),
    entry(Code, 'u', Destination::Cube, "Cube", "the code along its edges"),
    entry(Code, 'n', Destination::Length, "Length", "any even number of words"),
    entry(Own, 'f', Destination::Function, "Function", "simplify one of your own"),
    entry(Own, 'g', Destination::Grouping, "Grouping", "group a map, and be marked"),
    entry(Own, 'r', Destination::Tables, "Ready-made", "a converter or a counter"),
    entry(Own, 'y', Destination::Sequence, "Sequence", "is your list a Gray code?"),
    entry(Demonstrations, 's', Destination::Screen(Screen::Shaft), "Shaft", "why sensors need Gray code"),
    entry(Demonstrations, 'x', Destination::Screen(Screen::Crossing), "Crossing", "a count between two clocks"),
    entry(Demonstrations, 'c', Destination::Screen(Screen::Compare), "Compare", "the paper's experiment"),
    entry(Learning, 'p', Destination::Screen(Screen::Practice), "Practice", "questions, with working"),
    entry(Learning, 't', Destination::Tour, "Tour", "start it, or carry on"),
];

#[derive(Debug)]
pub struct MenuState {
    /// An index into [`MENU`], and one into the chapters.
    entry: usize,
    chapter: usize,
    is_in_chapters: bool,
}

impl MenuState {
    pub fn new(screen: Screen, chapter: usize) -> Self {
        let here = MENU.iter().position(|entry| entry.destination == Destination::Screen(screen));
        Self { entry: here.unwrap_or(0), chapter, is_in_chapters: false }
    }

    pub fn chosen(&self) -> Destination {
        if self.is_in_chapters {
            Destination::Chapter(self.chapter)
        } else {
            MENU[self.entry].destination
        }
    }

    pub(super) fn choose(&mut self, way: Way) {
        if self.is_in_chapters {
            self.chapter = way.wrap(self.chapter, CHAPTERS.len());
        } else {
            self.entry = way.wrap(self.entry, MENU.len());
        }
    }

    pub(super) fn other_column(&mut self) {
        self.is_in_chapters = !self.is_in_chapters;
    }
}

impl Destination {
    /// An entry opens what it names, even if the last one left a cube, a sequence or a hidden answer.
    pub fn way_there(self, from: Subject) -> Vec<SceneCommand> {
        use PaneCommand::{Focus, PutAwayCube, Show, ZoomOn, ZoomOut};
        let grouping = |command| PaneCommand::Function(FunctionCommand::Grouping(command));
        let with_circuit = Show(match from {
            Subject::Code | Subject::Sequence => Subject::Code,
            Subject::Function => Subject::Function,
        });
        let in_panes = match self {
            Self::Screen(Screen::Explore) | Self::Length => {
                vec![ZoomOut, PutAwayCube, with_circuit]
            }
            Self::Screen(screen) => return vec![SceneCommand::Show(screen)],
            Self::Waveforms => vec![ZoomOn(Pane::Circuit), PutAwayCube, with_circuit],
            Self::Convert => vec![ZoomOn(Pane::Circuit), PaneCommand::Code(CodeCommand::ShowPath)],
            Self::Cube => vec![ZoomOn(Pane::Map), PaneCommand::Code(CodeCommand::ShowCube)],
            Self::Function => vec![ZoomOn(Pane::Map), grouping(GroupingCommand::Reveal)],
            Self::Grouping => vec![ZoomOn(Pane::Map), grouping(GroupingCommand::Hide)],
            Self::Sequence => vec![ZoomOut, Focus(Pane::Map), PutAwayCube, Show(Subject::Sequence)],
            Self::Tables | Self::Tour | Self::Chapter(_) => return Vec::new(),
        };
        let commands = in_panes.into_iter().map(SceneCommand::Panes);
        commands.chain([SceneCommand::Show(Screen::Explore)]).collect()
    }
}
