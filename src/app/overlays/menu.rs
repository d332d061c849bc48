//! The menu: a student's short path, and the built-in lessons. The rest is in the palette.

use crate::{
    app::{
        base::Way,
        panes::{Drawing, Pane},
        screens::{SceneCommand, Screen},
        subject::{
            PaneCommand, Subject,
            code::CodeCommand,
            function::{FunctionCommand, GroupingCommand},
        },
    },
    lesson::built_in::{CHAPTER_COUNT, LABS_IN_MENU},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    /// The newest recovery copy.
    Continue,
    TypeFunction,
    TypeSequence,
    File,
    Palette,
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
    /// One of the built-in labs.
    Lab(usize),
}

#[derive(Debug, Clone, Copy)]
pub struct MenuEntry {
    /// The heading that it stands under. One that has none is listed only in the palette.
    pub group: Option<&'static str>,
    pub letter: char,
    pub destination: Destination,
    pub name: &'static str,
    pub about: &'static str,
    /// What else a course might call it.
    pub words: &'static str,
}

impl MenuEntry {
    /// The palette has the rest as commands, or from the workbook.
    pub fn is_in_palette(&self) -> bool {
        use Destination::{Continue, File, Length, Palette, Tour, TypeFunction, TypeSequence};
        !matches!(
            self.destination,
            Continue | File | Length | Palette | Tour | TypeFunction | TypeSequence
        )
    }
}

const fn entry(
    group: Option<&'static str>,
    letter: char,
    destination: Destination,
    [name, about, words]: [&'static str; 3],
) -> MenuEntry {
    MenuEntry { group, letter, destination, name, about, words }
}

const EARLIER: Option<&str> = Some("From an earlier run");
const OWN: Option<&str> = Some("Your own work");
const LEARNING: Option<&str> = Some("Learning");
const AROUND: Option<&str> = Some("Getting around");

/// Every screen and short cut. A letter works whether or not its entry is listed.
#[rustfmt::skip]
pub const MENU: &[MenuEntry] = &[
    entry(EARLIER, 'o', Destination::Continue, ["Continue", "where you stopped", ""]),
    entry(OWN, 'a', Destination::TypeFunction, ["Type a function", "for its map and gates", ""]),
    entry(OWN, 'b', Destination::TypeSequence, ["Type a sequence", "is it a Gray code?", ""]),
    entry(OWN, 'v', Destination::Convert, ["Convert a number", "with every XOR", "binary to Gray encode decode conversion"]),
    entry(OWN, 'g', Destination::Grouping, ["Group a K-map", "by hand, to be marked", "loops circles exercise homework"]),
    entry(OWN, 'r', Destination::Tables, ["Ready-made table", "converter or counter", "BCD excess-3 design"]),
    entry(OWN, 'F', Destination::File, ["Open a file", "Ctrl-S saves one", ""]),
    entry(LEARNING, 't', Destination::Tour, ["Tour", "start it, or carry on", ""]),
    entry(LEARNING, 'p', Destination::Screen(Screen::Practice), ["Practice", "questions and working", "quiz test exercises revise"]),
    entry(LEARNING, 's', Destination::Screen(Screen::Shaft), ["Shaft", "why sensors need it", "rotary encoder disc angle"]),
    entry(AROUND, 'e', Destination::Screen(Screen::Explore), ["Three panes", "side by side", "explore unzoom"]),
    entry(AROUND, ':', Destination::Palette, ["Find anything", "cube, NAND, hazards...", ""]),
    entry(None, 'u', Destination::Cube, ["Cube", "the code along its edges", "hypercube n-cube Hamiltonian"]),
    entry(None, 'w', Destination::Waveforms, ["Circuit in time", "the gates, large, with their waveforms and glitches", "timing diagram waveforms delay race"]),
    entry(None, 'n', Destination::Length, ["Length", "any even number of words", ""]),
    entry(None, 'f', Destination::Function, ["Edit the K-map cell by cell", "your function's Karnaugh map, with its cheapest answer", "simplify minimise minimize"]),
    entry(None, 'y', Destination::Sequence, ["Draw a sequence on the map", "move about, and add each cell", "path list"]),
    entry(None, 'x', Destination::Screen(Screen::Crossing), ["Clock crossing", "a count between two clocks", "CDC FIFO pointer synchroniser metastability skew"]),
    entry(None, 'c', Destination::Screen(Screen::Compare), ["Compare", "the paper's experiment", "speed memory benchmark"]),
];

#[derive(Debug)]
pub struct MenuState {
    entries: Vec<&'static MenuEntry>,
    /// An index into those, and one into the chapters followed by the labs.
    entry: usize,
    lesson: usize,
    is_in_lessons: bool,
}

impl MenuState {
    pub fn new(can_continue: bool, chapter: usize) -> Self {
        let is_listed = |entry: &&MenuEntry| {
            entry.group.is_some() && (can_continue || entry.destination != Destination::Continue)
        };
        Self {
            entries: MENU.iter().filter(is_listed).collect(),
            entry: 0,
            lesson: chapter,
            is_in_lessons: false,
        }
    }

    pub fn entries(&self) -> &[&'static MenuEntry] {
        &self.entries
    }

    pub fn chosen(&self) -> Destination {
        match self.lesson.checked_sub(CHAPTER_COUNT) {
            _ if !self.is_in_lessons => self.entries[self.entry].destination,
            Some(lab) => Destination::Lab(lab),
            None => Destination::Chapter(self.lesson),
        }
    }

    pub fn is_in_lessons(&self) -> bool {
        self.is_in_lessons
    }

    pub(super) fn choose(&mut self, way: Way) {
        if self.is_in_lessons {
            self.lesson = way.wrap(self.lesson, CHAPTER_COUNT + LABS_IN_MENU);
        } else {
            self.entry = way.wrap(self.entry, self.entries.len());
        }
    }

    pub(super) fn other_column(&mut self) {
        self.is_in_lessons = !self.is_in_lessons;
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
            Self::Cube => {
                vec![ZoomOn(Pane::Map), PaneCommand::Code(CodeCommand::Draw(Drawing::Cube))]
            }
            Self::Function => vec![ZoomOn(Pane::Map), grouping(GroupingCommand::Reveal)],
            Self::Grouping => vec![ZoomOn(Pane::Map), grouping(GroupingCommand::Hide)],
            Self::Sequence => vec![ZoomOut, Focus(Pane::Map), PutAwayCube, Show(Subject::Sequence)],
            Self::TypeFunction | Self::TypeSequence => Vec::new(),
            Self::Continue
            | Self::File
            | Self::Palette
            | Self::Tables
            | Self::Tour
            | Self::Chapter(_)
            | Self::Lab(_) => {
                return Vec::new();
            }
        };
        let commands = in_panes.into_iter().map(SceneCommand::Panes);
        commands.chain([SceneCommand::Show(Screen::Explore)]).collect()
    }
}
