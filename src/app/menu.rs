//! The menu of screens and of the tour's chapters. The screens' entries are in the key table.

use super::{
    Command, Screen, Way,
    context::Context,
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
            Self::Code => "The reflected code",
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
    match destination {
        Destination::Screen(screen) => {
            if screen == Screen::Explore {
                context.send(Command::Explore(ExploreCommand::ZoomOut));
            }
            context.send(Command::Show(screen));
        }
        Destination::Length => {
            context.send(Command::Explore(ExploreCommand::ZoomOut));
            context.send(Command::Show(Screen::Explore));
            context.send(Command::Length(LengthCommand::Ask));
        }
        Destination::Waveforms => {
            context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Circuit)));
            context.send(Command::Show(Screen::Explore));
        }
        Destination::Cube => {
            context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Map)));
            context.send(Command::Kmap(KmapCommand::ShowCube));
            context.send(Command::Show(Screen::Explore));
        }
        Destination::Function => {
            context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Map)));
            context.send(Command::Kmap(KmapCommand::View(MapView::Own)));
            context.send(Command::Show(Screen::Explore));
        }
        Destination::Tables => context.send(Command::OpenTables),
        Destination::Grouping => {
            context.send(Command::Explore(ExploreCommand::ZoomOn(Pane::Map)));
            context.send(GroupingCommand::Hide.command());
            context.send(Command::Show(Screen::Explore));
        }
        Destination::Sequence => {
            context.send(Command::Explore(ExploreCommand::ZoomOut));
            context.send(Command::Explore(ExploreCommand::Focus(Pane::Map)));
            context.send(Command::Kmap(KmapCommand::View(MapView::Sequence)));
            context.send(Command::Show(Screen::Explore));
        }
        Destination::Tour => context.send(Command::Tour(TourCommand::Step(Way::Forward))),
        Destination::Chapter(chapter) => context.send(Command::Tour(TourCommand::Chapter(chapter))),
    }
}
