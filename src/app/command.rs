//! Every command, by the feature that it is for.

use gray_core::Position;

use super::{
    Screen, Way, circuit, compare, crossing, cursor, explore, function, help, kmap, length, menu,
    method, practice, sequence, shaft, tables, tour,
};

/// Something to do, small enough for the key table. The tour and the features send these too.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Cursor(cursor::CursorCommand),
    Length(length::LengthCommand),
    Explore(explore::ExploreCommand),
    Kmap(kmap::KmapCommand),
    Method(method::MethodCommand),
    Function(function::FunctionCommand),
    Circuit(circuit::CircuitCommand),
    Sequence(sequence::SequenceCommand),
    EditSequence(sequence::SequenceEdit),
    Shaft(shaft::ShaftCommand),
    Crossing(crossing::CrossingCommand),
    Compare(compare::CompareCommand),
    Practice(practice::PracticeCommand),
    Topics(practice::TopicsCommand),
    Tables(tables::TablesCommand),
    Tour(tour::TourCommand),
    Menu(menu::MenuCommand),
    Help(help::HelpCommand),
    Width(Way),
    Show(Screen),
    /// Has the screen, or the focused pane, say what it is.
    Introduce,
    /// Sets the user's scene aside for a fresh one, with the cursor here.
    BorrowScene(Position),
    ReturnScene,
    OpenMenu,
    OpenTopics,
    OpenTables,
    OpenHelp,
    /// Picks another reading of what is typed in a prompt.
    ChooseReading(Way),
    Submit,
    Overwrite,
    CloseOverlay,
    Escape,
    Redraw,
    Suspend,
    Quit,
}
