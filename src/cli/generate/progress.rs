//! A long write to a file: it shows its progress, and a signal ends it in good order.

use std::{
    fs::File,
    io::{self, Write},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    time::Duration,
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

/// A write that ends sooner than this shows no bar.
const QUIET_START: Duration = Duration::from_millis(200);

/// Holds back the signals that would end the process with its temporary file still on disk.
#[derive(Default)]
pub struct HeldSignals {
    /// The signal received, or 0.
    received: Arc<AtomicUsize>,
}

impl HeldSignals {
    #[cfg(unix)]
    pub fn hold(&self) -> io::Result<()> {
        use signal_hook::{consts::*, flag};

        use crate::runtime::signals::is_ignored;

        let endings = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
        for signal in endings.into_iter().filter(|&signal| !is_ignored(signal)) {
            flag::register_usize(signal, Arc::clone(&self.received), signal as usize)?;
        }
        // With a handler, a file past `ulimit -f` is a write error like any other.
        flag::register(SIGXFSZ, Arc::default())?;
        Ok(())
    }

    #[cfg(windows)]
    pub fn hold(&self) -> io::Result<()> {
        use signal_hook::{consts::*, flag};

        for signal in [SIGINT, SIGBREAK] {
            flag::register_usize(signal, Arc::clone(&self.received), signal as usize)?;
        }
        Ok(())
    }

    pub fn received(&self) -> Option<i32> {
        match self.received.load(Ordering::Relaxed) {
            0 => None,
            signal => Some(signal as i32),
        }
    }
}

pub struct ProgressWriter<'a> {
    file: &'a mut File,
    bar: ProgressBar,
    is_bar_shown: bool,
    signals: &'a HeldSignals,
}

impl<'a> ProgressWriter<'a> {
    pub fn new(file: &'a mut File, size: u128, signals: &'a HeldSignals) -> io::Result<Self> {
        let style =
            ProgressStyle::with_template("[{wide_bar}] {percent}% {decimal_bytes}, {eta} left")
                .map_err(io::Error::other)?;
        let bar = ProgressBar::with_draw_target(size.try_into().ok(), ProgressDrawTarget::hidden())
            .with_style(style.progress_chars("#>-"))
            .with_finish(ProgressFinish::AndClear);
        Ok(Self { file, bar, is_bar_shown: false, signals })
    }
}

impl Write for ProgressWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.signals.received().is_some() {
            return Err(io::Error::other("interrupted"));
        }
        if !self.is_bar_shown && self.bar.elapsed() > QUIET_START {
            self.is_bar_shown = true;
            // This target draws nothing unless stderr is a terminal.
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        let count = self.file.write(bytes)?;
        self.bar.inc(count as u64);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
