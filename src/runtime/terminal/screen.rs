//! Taking over the terminal, and handing it back however the program ends.

use std::{
    error::Error,
    fmt,
    io::{self, Write},
    mem::ManuallyDrop,
    sync::atomic::{AtomicBool, Ordering},
};

use color_eyre::{
    config::HookBuilder,
    eyre::{self, EyreHandler},
};
use crossterm::{
    cursor::{MoveTo, Show},
    event::{DisableBracketedPaste, EnableBracketedPaste},
    execute,
    style::{Attribute, SetAttribute},
    terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen},
};
use ratatui::{
    Terminal, TerminalOptions, Viewport, backend::CrosstermBackend, buffer::Buffer, layout::Rect,
};

use super::colours::{Colours, FrameWriter};
use crate::ui::LARGEST;

/// Global, because a panic hook has no other way to know.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// The terminal in raw mode on its alternate screen. Dropping it hands the terminal back.
pub struct TerminalGuard {
    /// Never dropped: its `drop` prints on failure, which panics when the terminal is gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<FrameWriter>>>,
    colours: Colours,
    /// The area last drawn, or `None` if the terminal may show anything.
    drawn: Option<Rect>,
}

impl TerminalGuard {
    pub fn take(colours: Colours) -> io::Result<Self> {
        // The theme has already allowed for NO_COLOR; crossterm's own handling would drop bold and reverse.
        crossterm::style::force_color_output(true);
        let backend = CrosstermBackend::new(FrameWriter::new(colours));
        // A fixed viewport, sized in `draw`, keeps an absurd terminal size from exhausting memory.
        let options = TerminalOptions { viewport: Viewport::Fixed(Rect::ZERO) };
        let terminal = Terminal::with_options(backend, options)?;
        let mut guard = Self { terminal: ManuallyDrop::new(terminal), colours, drawn: None };
        guard.retake()?;
        Ok(guard)
    }

    /// Sets every mode afresh, as is needed after the shell has had the terminal.
    pub fn retake(&mut self) -> io::Result<()> {
        hand_back();
        terminal::enable_raw_mode()?;
        IS_TAKEN.store(true, Ordering::SeqCst);
        self.forget();
        execute!(io::stdout(), EnterAlternateScreen)?;
        // An earlier program may have left the keypad in application mode, in which PuTTY sends
        // F2 to F4 for `/`, `*` and `-`.
        #[cfg(unix)]
        execute!(io::stdout(), crossterm::style::Print("\x1b>"))?;
        // On Windows crossterm would not decode the brackets. There, `console` finds pastes.
        if cfg!(unix) {
            execute!(io::stdout(), EnableBracketedPaste)?;
        }
        Ok(())
    }

    /// Makes the next frame a whole one.
    pub fn forget(&mut self) {
        self.drawn = None;
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        if !IS_TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        // A serial line may report no size at all.
        let (columns, rows) =
            terminal::size().ok().filter(|&size| size != (0, 0)).unwrap_or((80, 24));
        let area = Rect::new(0, 0, columns.min(LARGEST.width), rows.min(LARGEST.height));
        if self.drawn != Some(area) {
            self.drawn = Some(area);
            // Not `Terminal::clear`, which asks where the cursor is; the reader thread could take the answer.
            execute!(self.terminal.backend_mut(), Clear(ClearType::All))?;
            self.terminal.resize(area)?;
        }
        self.terminal.draw(|frame| {
            paint(frame.buffer_mut());
            self.colours.restrict(frame.buffer_mut());
        })?;
        Ok(())
    }
}

impl Drop for TerminalGuard {
    fn drop(&mut self) {
        hand_back();
    }
}

/// Undoes [`TerminalGuard::take`]. Errors are ignored: they mean that there is no terminal left to restore.
pub fn hand_back() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let _ = terminal::disable_raw_mode();
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), SetAttribute(Attribute::Reset));
        // With no alternate screen the picture would stay, and the shell would write into it.
        // Not `ClearType::All`, which some terminals copy into their scrollback.
        let _ = execute!(io::stdout(), MoveTo(0, 0), Clear(ClearType::FromCursorDown));
        let _ = execute!(io::stdout(), LeaveAlternateScreen, Show);
    }
}

/// Makes a panic on any thread hand the terminal back, print its report there, and end the process.
pub fn restore_on_panic() {
    let (panic_hook, _) = HookBuilder::default().into_hooks();
    let _ = eyre::set_hook(Box::new(|_| Box::new(WithoutBacktrace)));
    std::panic::set_hook(Box::new(move |panic| {
        hand_back();
        let _ = writeln!(io::stderr(), "{}", panic_hook.panic_report(panic));
        std::process::exit(1);
    }));
}

/// An error is shown as its causes alone. color-eyre's handler would also resolve a backtrace
/// whenever `RUST_BACKTRACE` is set, which takes far longer than the rest of a short run.
struct WithoutBacktrace;

impl EyreHandler for WithoutBacktrace {
    fn debug(&self, error: &(dyn Error + 'static), f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(error, f)
    }
}
