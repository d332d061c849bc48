//! The lecturer's side of a lab: starting a file, checking it, printing it, and marking the class.

mod latex;
mod mark;
mod text;

use std::{
    io::Write,
    path::{Path, PathBuf},
    sync::Arc,
};

use color_eyre::{
    Result,
    eyre::{WrapErr, bail},
};
use gray_core::{
    logic::ConverterBit,
    text::{counted, printable},
};

use super::{exit::tell, kmap::Map};
use crate::{
    files::lab::{self, Error},
    lesson::{Ask, Lesson, Mistakes, Shown, Task, built_in},
};

/// A file that is no lab at all could have a mistake on every line.
const MOST_MISTAKES: usize = 200;

#[derive(Debug, clap::Subcommand)]
pub enum Command {
    /// List the built-in labs and the tour's chapters
    List,
    /// Print a short example to start from
    #[command(after_help = "Example:\n  gray-tui lab new > week4.toml")]
    New,
    /// Find every mistake in a lab file, with its line; exits 1 if there is any
    Check {
        #[arg(value_name = "FILE")]
        lab: PathBuf,
    },
    /// Print a lab as a sheet, or its key
    #[command(
        after_help = "Examples:\n  gray-tui lab print week4.toml\n  gray-tui lab print converter --answers --format latex > key.tex"
    )]
    Print {
        /// A lab file, or the name of a built-in lab
        #[arg(value_name = "FILE|NAME")]
        lab: PathBuf,
        /// Give each task's answer
        #[arg(long)]
        answers: bool,
        #[arg(long, value_enum, default_value_t = Format::Text)]
        format: Format,
    },
    /// Mark the workbooks that a class has handed in: a row for each, and a column for each task
    #[command(after_help = "Example:\n  gray-tui lab mark week4.toml handed-in/*.gray > marks.csv")]
    Mark(mark::Args),
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
pub enum Format {
    Text,
    Latex,
}

impl Command {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::List => {
                for built_in in built_in::all() {
                    writeln!(out, "{:12}{}", built_in.name, summary(built_in.lesson()))?;
                }
            }
            Self::New => out.write_all(built_in::EXAMPLE.as_bytes())?,
            Self::Check { lab } => check(&lab, out)?,
            Self::Print { lab, answers, format } => match format {
                Format::Text => text::write(&*open(&lab)?, answers, out)?,
                Format::Latex => latex::write(&*open(&lab)?, answers, out)?,
            },
            Self::Mark(args) => args.run(out)?,
        }
        Ok(())
    }
}

/// A file comes before a built-in lab of the same name.
pub fn open(path: &Path) -> Result<Arc<Lesson>> {
    let built_in = built_in::all().find(|built_in| path.as_os_str() == built_in.name);
    if let Some(built_in) = built_in.filter(|_| !path.is_file()) {
        return Ok(built_in.lesson().clone());
    }
    let with_ending = path.with_added_extension(lab::ENDING);
    let path = if !path.exists() && with_ending.is_file() { &with_ending } else { path };
    if !path.exists() {
        bail!(
            "cannot open {}: there is no such file or built-in lab; check the path, or see `gray-tui lab list`",
            path.display()
        );
    }
    Ok(lab::open(path).wrap_err_with(|| format!("cannot open {}", path.display()))?.into())
}

fn check(path: &Path, out: &mut dyn Write) -> Result<()> {
    let name = path.display();
    let lesson = match lab::open(path) {
        Err(Error::Mistakes(Mistakes(mistakes))) => {
            mistakes.iter().take(MOST_MISTAKES).for_each(|it| tell(format_args!("{name}: {it}")));
            bail!("{name} has {}", counted(mistakes.len(), "mistake"));
        }
        Ok(lesson) => lesson.into(),
        Err(_) => open(path)?,
    };
    lesson.notes.iter().for_each(|note| tell(format_args!("note: {name}: {note}")));
    let verdict = format!("{name} has no mistakes. {}.", summary(&lesson));
    Ok(writeln!(out, "{}", printable(&verdict))?)
}

/// `Lab 3: 5 tasks, 6 points`.
fn summary(lesson: &Lesson) -> String {
    let tasks = counted(lesson.tasks.len(), "task");
    format!("{}: {tasks}, {}", lesson.title, counted(lesson.points(), "point"))
}

/// `The mirror (2 points)`, as far as the task has either.
fn heading(task: &Task) -> Option<String> {
    let points = (task.points > 0).then(|| format!("({})", counted(task.points, "point")));
    let parts: Vec<_> = task.title.iter().cloned().chain(points).collect();
    (!parts.is_empty()).then(|| parts.join(" "))
}

/// The task's function, on a map that fits the page. Only the key has the groups that are asked for.
fn map(task: &Task, is_key: bool) -> Option<Map> {
    let setup = task.setup.as_ref().filter(|setup| setup.start.width() <= Map::WIDEST)?;
    if let Shown::Code { circuit, output: Some(bit), .. } = setup.shown
        && (is_key || !task.covers_panes())
    {
        let output = ConverterBit::new(circuit, setup.start.width(), bit);
        return Some(Map::filled(&output.inputs(), &output.function().ok()?));
    }
    let function = setup.function()?;
    let mut map = Map::filled(function.table.inputs(), &function.output().function);
    if let Some(Ask::Groups(grouping)) = task.ask().filter(|_| is_key) {
        map.groups = Some(grouping.cheapest().clone());
    }
    Some(map)
}

/// What stands before a task's answer in the key.
fn answer_label(ask: &Ask) -> &'static str {
    match ask {
        Ask::Groups(_) | Ask::Sequence(_) | Ask::Text { .. } => "One answer",
        Ask::Word(_) | Ask::Number(_) | Ask::Choice { .. } | Ask::Practice(_) => "Answer",
    }
}

/// The sheet says how to begin. The key has what the screen says on request, and at the end.
fn footnotes(task: &Task, is_key: bool) -> Vec<String> {
    let notes = if is_key {
        vec![("Hint", &task.hint), ("Once done", &task.when_done)]
    } else {
        vec![("Try", &task.try_this)]
    };
    notes
        .into_iter()
        .filter_map(|(label, text)| Some(format!("{label}: {}", text.as_ref()?)))
        .collect()
}

/// `a`, `b` and so on, for the questions of a round.
fn letters() -> impl Iterator<Item = char> {
    'a'..='z'
}
