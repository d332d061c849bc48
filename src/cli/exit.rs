//! How the program ends: a message of one or two lines, and an exit code.

use std::{
    fmt::Display,
    io::{self, ErrorKind, Write},
    process::ExitCode,
};

use color_eyre::{Report, Result};
use gray_core::text::printable;

/// A mistake on the command line.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Usage(String);

/// The program stopped because of this signal.
#[derive(Debug, thiserror::Error)]
#[error("stopped by signal {0}")]
pub struct Signalled(pub i32);

/// The work that was checked is wrong. The report has said how.
#[derive(Debug, thiserror::Error)]
#[error("the work is not correct")]
pub struct Incorrect;

pub fn usage(message: impl Display) -> Report {
    Usage(message.to_string()).into()
}

/// Prints help or the version, or shortens clap's report of a mistake to its cause and its fix.
pub fn from_clap(error: &clap::Error) -> Result<()> {
    if !error.use_stderr() {
        error.print()?;
        io::stdout().flush()?;
        return Ok(());
    }
    let report = error.render().to_string();
    let parts = report
        .trim_start_matches("error: ")
        .split("\n\n")
        .filter(|part| !part.starts_with("Usage:") && !part.starts_with("For more"));
    let parts: Vec<_> =
        parts.map(|part| part.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    // A value's own parser names the fix.
    let advice =
        if error.kind() == clap::error::ErrorKind::ValueValidation { "" } else { "; see --help" };
    Err(usage(parts.join("; ") + advice))
}

/// Reports a failure, if there was one, and gives the exit code.
pub fn code(outcome: Result<()>) -> ExitCode {
    let Err(report) = outcome else { return ExitCode::SUCCESS };
    if let Some(Signalled(signal)) = report.downcast_ref() {
        return ExitCode::from(128 + *signal as u8);
    }
    if report.is::<Incorrect>() {
        return ExitCode::from(3);
    }
    let io_error = report.chain().find_map(|cause| cause.downcast_ref::<io::Error>());
    let kind = io_error.map(io::Error::kind);
    // The reader has all that it wants, as with `| head`.
    if kind == Some(ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }

    let mut causes: Vec<_> = report.chain().map(ToString::to_string).collect();
    let mut advice = "";
    if matches!(kind, Some(ErrorKind::StorageFull | ErrorKind::QuotaExceeded)) {
        // A failed write to a file names the file, but one to stdout names nothing.
        if causes.len() == 1 {
            causes.insert(0, "cannot write the output".to_owned());
        }
        advice = "; free some space or write elsewhere";
    } else if matches!(
        kind,
        Some(ErrorKind::NotFound | ErrorKind::PermissionDenied | ErrorKind::IsADirectory)
    ) {
        advice = "; check the path";
    }
    tell(format_args!("error: {}{advice}", causes.join(": ")));
    ExitCode::from(if report.is::<Usage>() { 2 } else { 1 })
}

/// Writes a line to stderr. Unlike `eprintln!`, it does not panic if stderr is gone.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&message.to_string()));
}
