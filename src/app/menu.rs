//! The menu of screens and of the tour's chapters. The screens' entries are in the key table.

use super::{
    Command, Screen, Way,
    context::Context,
    cursor::CursorCommand,
    explore::{ExploreCommand, Pane},
    keymap::MENU,
    kmap::{GroupingCommand, KmapCommand, MapView},
    length::LengthCommand,
    practice::PracticeCommand,
    tour::{CHAPTERS, TourCommand},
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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MenuCommand {
    Choose(Way),
    OtherColumn,
    Accept,
    Go(Destination),
}

#[derive(Debug)]
pub struct MenuState {
    /// An index into [`MENU`], and one into the chapters.
    entry: usize,
    chapter: usize,
    is_in_chapters: bool,
}

impl MenuState {
    pub(super) fn new(screen: Screen, chapter: usize) -> Self {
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

    pub(super) fn update(&mut self, command: MenuCommand, context: &mut Context) {
        match command {
            MenuCommand::Choose(way) if self.is_in_chapters => {
                self.chapter = way.wrap(self.chapter, CHAPTERS.len());
            }
            MenuCommand::Choose(way) => self.entry = way.wrap(self.entry, MENU.len()),
            MenuCommand::OtherColumn => self.is_in_chapters = !self.is_in_chapters,
            MenuCommand::Accept => go(self.chosen(), context),
            MenuCommand::Go(destination) => go(destination, context),
        }
    }
}

fn go(destination: Destination, context: &mut Context) {
    context.send(Command::CloseOverlay);
    context.send(Command::Tour(TourCommand::Leave));
    context.send(Command::Practice(PracticeCommand::Return));
    for command in way_to(destination) {
        context.send(command);
    }
}

/// An entry opens what it names, even if the last one left a cube, a sequence or a hidden answer.
fn way_to(destination: Destination) -> Vec<Command> {
    const PANES: Command = Command::Show(Screen::Explore);
    const ALL_THREE: Command = Command::Explore(ExploreCommand::ZoomOut);
    const USUAL_MAP: Command = Command::Kmap(KmapCommand::ShowUsualMap);
    let zoom_on = |pane| Command::Explore(ExploreCommand::ZoomOn(pane));
    let view = |view| Command::Kmap(KmapCommand::View(view));
    match destination {
        Destination::Screen(Screen::Explore) => vec![ALL_THREE, USUAL_MAP, PANES],
        Destination::Screen(screen) => vec![Command::Show(screen)],
        Destination::Waveforms => vec![zoom_on(Pane::Circuit), USUAL_MAP, PANES],
        Destination::Convert => vec![
            zoom_on(Pane::Circuit),
            view(MapView::Path),
            PANES,
            Command::Cursor(CursorCommand::AskConversion),
        ],
        Destination::Cube => vec![zoom_on(Pane::Map), Command::Kmap(KmapCommand::ShowCube), PANES],
        Destination::Length => {
            vec![ALL_THREE, USUAL_MAP, PANES, Command::Length(LengthCommand::Ask)]
        }
        Destination::Function => {
            vec![zoom_on(Pane::Map), view(MapView::Own), GroupingCommand::Reveal.command(), PANES]
        }
        Destination::Grouping => vec![zoom_on(Pane::Map), GroupingCommand::Hide.command(), PANES],
        Destination::Tables => vec![Command::OpenTables],
        Destination::Sequence => {
            let focus = Command::Explore(ExploreCommand::Focus(Pane::Map));
            vec![ALL_THREE, focus, USUAL_MAP, view(MapView::Sequence), PANES]
        }
        Destination::Tour => vec![Command::Tour(TourCommand::Step(Way::Forward))],
        Destination::Chapter(chapter) => vec![Command::Tour(TourCommand::Chapter(chapter))],
    }
}
