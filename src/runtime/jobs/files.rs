//! Opening and saving the user's function, at a path that no shell has seen.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use clap::Parser;
use gray_core::{
    logic::Table,
    text::{list, quoted},
};

use crate::{
    app::base::{Destination, HdlFile, OpenedTable, Outcome, SaveFormat, TableFile},
    files::{
        atomic, lab,
        table::{self, Hints, Program, ReadError},
        workbook,
    },
};

/// A folder is searched no further than this for files to suggest.
const MOST_LISTED: usize = 1000;

/// What may follow the path: the flags that go with `--file` on the command line.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Flags {
    #[arg(long)]
    file: bool,
    #[command(flatten)]
    hints: Hints,
}

/// Opens what was typed at the prompt, such as `lab.csv --inputs 3`.
pub fn open(typed: &str) -> Outcome {
    let (path, flags) = split_path(typed);
    let arguments = ["--file"].into_iter().chain(flags.split_whitespace());
    let Ok(Flags { hints, .. }) = Flags::try_parse_from(arguments) else {
        return Outcome::Failed(format!(
            "Cannot read {}: after the path, only --inputs K (1 to 12) or --outputs NAMES, --missing 0 or x, --skip NAMES, --base 2, 10 or 16 and --table N are read.",
            quoted(flags.trim())
        ));
    };
    if !expand_home(path).exists() {
        return instead_of(path);
    }
    if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(lab::ENDING)) {
        return match lab::open(&expand_home(path)) {
            Ok(lesson) => Outcome::OpenedLab(lesson.into()),
            Err(error) => Outcome::Failed(format!("Cannot read {}: {error}.", path.display())),
        };
    }
    let opened = plain_file(path).map_err(Into::into).and_then(|file| table::open(&file, &hints));
    match opened {
        Ok(table::Opened { table, notes, expressions, other_columns }) => {
            let file = Some(table_file(path, table.clone(), other_columns));
            Outcome::Opened(OpenedTable { table, expressions, file, notes })
        }
        Err(error) => Outcome::Failed(format!("Cannot read {}: {error}.", path.display())),
    }
}

/// For a file that is not there: the workbook of that name, or else the files that could be meant.
fn instead_of(path: &Path) -> Outcome {
    const ENDINGS: [&str; 7] = [workbook::ENDING, lab::ENDING, "csv", "tsv", "md", "pla", "txt"];
    let with_ending = workbook::with_ending(path);
    if expand_home(&with_ending).is_file() {
        return Outcome::IsWorkbook(with_ending);
    }
    let folder = expand_home(path.parent().unwrap_or(path));
    let entries = folder.read_dir().into_iter().flatten().flatten().take(MOST_LISTED);
    let mut names: Vec<_> = entries
        .filter_map(|entry| {
            let rank = ENDINGS.iter().position(|&it| entry.path().extension() == Some(it.as_ref()));
            Some((rank?, entry.file_name().to_string_lossy().into_owned()))
        })
        .collect();
    names.sort();
    let others = match list(names.into_iter().map(|(_, name)| name)) {
        names if names.is_empty() => names,
        names => format!(" That folder has {names}."),
    };
    Outcome::Failed(format!("Cannot read {}: there is no such file.{others}", path.display()))
}

pub fn save(to: Destination, table: Table) -> Outcome {
    write(to, |to, file| {
        if let Some(program) = program_for(to.format) {
            let export = program.export(&table).map_err(io::Error::other)?;
            atomic::write(file, |file| file.write_all(export.text.as_bytes()))?;
            let note = export.note.map_or(String::new(), |note| format!(" Note: {note}."));
            let report = format!("Wrote {} for {}.{note}", to.path.display(), program.name());
            return Ok(Outcome::Exported(table_file(&to.path, export.table, Vec::new()), report));
        }
        let bytes = table::to_csv(&table)?;
        atomic::write(file, |file| file.write_all(&bytes))?;
        Ok(Outcome::Saved(table_file(&to.path, table, Vec::new())))
    })
}

fn program_for(format: SaveFormat) -> Option<Program> {
    match format {
        SaveFormat::Logisim => Some(Program::Logisim),
        SaveFormat::Digital => Some(Program::Digital),
        SaveFormat::Csv
        | SaveFormat::Hdl(_)
        | SaveFormat::WholeCounter(_)
        | SaveFormat::Workbook => None,
    }
}

pub fn save_gates(to: Destination, hdl: HdlFile) -> Outcome {
    write(to, |_, file| {
        atomic::write(file, |file| file.write_all(hdl.source.as_bytes()))?;
        Ok(Outcome::SavedGates(hdl.report))
    })
}

/// A file that holds this table now.
pub fn table_file(path: &Path, table: Table, other_columns: Vec<String>) -> TableFile {
    TableFile { path: path.to_owned(), real_path: real_path(path), table, other_columns }
}

fn real_path(path: &Path) -> PathBuf {
    let path = expand_home(path);
    path.canonicalize().unwrap_or(path)
}

/// Has `fill` write the file, unless one is there already that may not be replaced.
fn write(
    to: Destination,
    fill: impl FnOnce(Destination, &Path) -> Result<Outcome, ReadError>,
) -> Outcome {
    let shown = to.path.display().to_string();
    let outcome = match plain_file(&to.path) {
        Ok(file) if !to.may_overwrite && file.symlink_metadata().is_ok() => {
            let real_path = real_path(&to.path);
            Ok(Outcome::Exists(to, real_path))
        }
        Ok(file) => fill(to, &file),
        Err(error) => Err(error.into()),
    };
    outcome.unwrap_or_else(|error| {
        Outcome::Failed(format!(
            "Cannot write {shown}: {error}. Your edits are kept; try another path."
        ))
    })
}

/// The path and the flags after it. A name such as `lab --v2.csv` looks like both, so the path is
/// the longest start of the text that names a file, unless it is in quotes.
fn split_path(typed: &str) -> (&Path, &str) {
    let flag_starts = typed.rmatch_indices(" --").map(|(start, _)| start);
    let mut splits = [typed.len()].into_iter().chain(flag_starts).map(|end| {
        let (path, flags) = typed.split_at(end);
        (path.trim(), flags)
    });
    let found = splits.find_map(|(path, flags)| {
        let inside = |quote| path.strip_prefix(quote)?.strip_suffix(quote);
        let exists = || expand_home(Path::new(path)).exists().then_some(path);
        let path = inside('"').or_else(|| inside('\'')).or_else(exists)?;
        Some((Path::new(path), flags))
    });
    found.unwrap_or((Path::new(typed), ""))
}

/// Refuses a pipe or a device, which would block the screen.
fn plain_file(path: &Path) -> io::Result<PathBuf> {
    let path = expand_home(path);
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return Err(io::Error::other("it is a folder or a device, not a file"));
    }
    Ok(path)
}

pub fn expand_home(path: &Path) -> PathBuf {
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        // Starting from `.` keeps a file named `-` from meaning stdin.
        _ => Path::new(".").join(path),
    }
}
