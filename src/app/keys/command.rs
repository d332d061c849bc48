//! Everything that a key can ask for.

use crate::app::{
    lesson::LessonCommand,
    overlays::{OverlayCommand, menu::Destination},
    screens::SceneCommand,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Scene(SceneCommand),
    Overlay(OverlayCommand),
    Open(Dialog),
    /// Acts on what the overlay holds.
    Accept,
    /// Lets a save replace the file that is there.
    Replace,
    Go(Destination),
    Lesson(LessonCommand),
    /// Shows a practice question's case in the three panes.
    Visit,
    SaveWorkbook,
    Escape,
    /// Goes up every level at once.
    Home,
    Redraw,
    Suspend,
    Quit,
}

/// An overlay to open.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialog {
    Help,
    Menu,
    Palette,
    Topics,
    Tables,
    GoTo,
    Conversion,
    /// The prompt that lists the code from any word.
    Cycle,
    Length,
    Delay,
    Function,
    Answer,
    /// The answer to a lesson's task.
    Task,
    Sequence,
    /// The prompt for a sequence, holding the present one's words.
    EditSequence,
    File,
    Save,
    SaveWorkbook,
}
