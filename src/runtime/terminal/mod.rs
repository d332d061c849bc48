//! The explorer on a real terminal.
//!
//! The main thread owns the state and the screen, and sleeps on one channel. Other threads only
//! feed that channel: one reads the keyboard, one waits for signals, one writes the workbook,
//! and workers do slow jobs.

mod autosave;
mod colours;
#[cfg(any(windows, test))]
mod console;
mod event_loop;
#[cfg(unix)]
mod keyboard;
mod screen;
#[cfg(unix)]
mod signals;
#[cfg(all(test, unix))]
mod tests;
mod workers;

pub use event_loop::{Ending, run};
pub use screen::restore_on_panic;

/// Whether there is a terminal to read keys from, even if stdin is not one.
pub fn has_keyboard() -> bool {
    #[cfg(unix)]
    return keyboard::open().is_ok();
    // crossterm opens the console itself.
    #[cfg(not(unix))]
    return true;
}

/// What wakes the main thread.
#[derive(Debug)]
enum Message {
    Input(std::io::Result<crossterm::event::Event>),
    Report(Box<crate::app::base::Outcome>),
    /// A signal that asks the process to end.
    #[cfg(unix)]
    Terminate(i32),
    /// The process was stopped and has been continued.
    #[cfg(unix)]
    Continued,
    #[cfg(unix)]
    Resized,
}
