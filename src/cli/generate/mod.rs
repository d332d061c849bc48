mod progress;
mod rows;

use std::{
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use color_eyre::{Result, eyre::WrapErr};
use gray_core::{Width, shortened::ShortCode};
use indicatif::DecimalBytes;
use progress::{HeldSignals, ProgressWriter};
use rows::{Format, Rows};

use super::{
    exit::{Signalled, tell, usage},
    length::{self, LengthArgs},
    options::{self, Bits, number_in},
};
use crate::files::atomic;

/// More lines than this are not sent to a terminal unless `--count` asks for them.
const MAX_TERMINAL_LINES: u128 = 1 << 16;
/// A terabyte takes a fast disk many minutes, and few have room for it.
const MAX_FILE_BYTES: u128 = 1_000_000_000_000;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    #[command(flatten)]
    length: LengthArgs,
    /// The first word: a position, m13, g1101 or b1001
    #[arg(long, value_name = "POSITION")]
    start: Option<String>,
    /// Go on from the last word to the first
    #[arg(long)]
    wrap: bool,
    /// How many words [default: to the end of the code, or with --wrap one whole cycle]
    #[arg(long, value_name = "K", value_parser = number_in(0..=Width::MAX.word_count()))]
    count: Option<u128>,
    #[arg(long, value_enum, default_value_t = Format::Bin)]
    format: Format,
    /// Write to a file, which is replaced only once the new one is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let short = self.length.code(self.bits.given)?;
        let code = short.unwrap_or(ShortCode::whole(self.bits.or_default()));
        let start = match short {
            Some(code) => length::index("--start", self.start.as_deref(), code)?,
            None => options::position("--start", self.start.as_deref(), code.width())?.index(),
        };
        let asked = self.count.unwrap_or(code.length().get());
        let to_end = code.length().get() - u128::from(start);
        let rows = Rows { code, start, count: if self.wrap { asked } else { asked.min(to_end) } };
        let file = self.output.as_deref().filter(|&path| path != Path::new("-"));
        self.check_size(rows, file)?;
        if self.count.is_some_and(|count| count > rows.count) {
            tell(format_args!(
                "note: the code ends after {} of the words asked for; --wrap goes on",
                rows.count
            ));
        }
        match file {
            Some(path) => self.write_file(rows, path),
            None => {
                super::enlarge_stdout_pipe();
                Ok(self.format.write(rows, out)?)
            }
        }
    }

    /// A pipe takes any amount, since its reader can stop. A terminal or a file cannot.
    fn check_size(&self, rows: Rows, file: Option<&Path>) -> Result<()> {
        let words = rows.count;
        let bytes = self.format.size(rows);
        let to_terminal = file.is_none() && io::stdout().is_terminal();
        let to_pipe = is_pipe(file.unwrap_or(Path::new("/dev/stdout"))).unwrap_or(file.is_none());
        let problem = if bytes > MAX_FILE_BYTES && (to_terminal || !to_pipe) {
            "past the limit of 1 TB for anything but a pipe"
        } else if to_terminal && self.count.is_none() && words > MAX_TERMINAL_LINES {
            "which would flood the terminal"
        } else {
            return Ok(());
        };
        let size = match u64::try_from(bytes) {
            Ok(bytes) => DecimalBytes(bytes).to_string(),
            Err(_) => format!("{} EB", bytes / 10u128.pow(18)),
        };
        Err(usage(format!(
            "that is {words} words, about {size}, {problem}; take a slice with --count, or pipe it to a program"
        )))
    }

    fn write_file(&self, rows: Rows, path: &Path) -> Result<()> {
        let size = self.format.size(rows);
        let signals = HeldSignals::default();
        // A pipe has no temporary file, and a write to one may block for ever.
        if !atomic::is_stream(path) {
            signals.hold()?;
        }
        let written = atomic::write(path, |file| {
            self.format.write(rows, &mut ProgressWriter::new(file, size, &signals)?)
        });
        match signals.received() {
            Some(signal) if written.is_err() => Err(Signalled(signal).into()),
            _ => written.wrap_err_with(|| format!("cannot write {}", path.display())),
        }
    }
}

/// `None` where that cannot be told.
#[cfg(unix)]
fn is_pipe(path: &Path) -> Option<bool> {
    use std::os::unix::fs::FileTypeExt;
    let kind = path.metadata().ok()?.file_type();
    Some(kind.is_fifo() || kind.is_socket())
}

#[cfg(not(unix))]
fn is_pipe(_: &Path) -> Option<bool> {
    None
}
