//! The explorer itself, and the options that `render` shares with it.

use std::{
    hash::{BuildHasher, RandomState},
    io::{self, IsTerminal},
    path::PathBuf,
};

use color_eyre::{
    Result,
    eyre::{WrapErr, bail},
};
use gray_core::{
    notation::Radix,
    quiz::{Quiz, Topic},
    shortened::ShortCode,
};

use super::{
    exit::{Signalled, usage},
    lab,
    length::LengthArgs,
    options::{self, Bits},
    quiz::Topics,
    words::open_sequence,
    workbook::{self, WorkbookArgs},
};
use crate::{
    app::{
        App, Snapshot,
        base::{Move, OpenedTable},
        overlays::menu::Destination,
        screens::SceneCommand,
        subject::{PaneCommand, Subject, code::CodeCommand},
    },
    files::table::{Hints, Opened},
    runtime::{
        jobs::table_file,
        terminal::{self, Ending},
    },
    ui::{Charset, Look, Theme},
};

#[derive(Debug, clap::Args)]
#[group(id = "explorer")]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    #[command(flatten)]
    length: LengthArgs,
    /// Where to start: a position, m13, g1101 or b1001
    #[arg(long, value_name = "POSITION")]
    at: Option<String>,
    /// Open a function on the K-map, such as "m(1,3,5)+d(2)"
    #[arg(long, value_name = "SPEC", conflicts_with_all = ["file", "length"])]
    function: Option<String>,
    /// Open a truth table on the K-map: CSV, TSV, Logisim's text or Berkeley PLA
    #[arg(long, value_name = "PATH", conflicts_with = "length")]
    file: Option<PathBuf>,
    #[command(flatten)]
    hints: Hints,
    /// Open words of your own, such as "00 01 11 10", and see whether they are a Gray code; - is stdin
    #[arg(long, value_name = "WORDS", conflicts_with_all = ["function", "file", "at", "hide_answer", "length"])]
    sequence: Option<String>,
    /// Hide the function's answer, so that its groups can be drawn by hand and marked
    #[arg(long, conflicts_with = "length")]
    hide_answer: bool,
    /// The seed of the first round of practice questions [default: a fresh one, or 1 for render]
    #[arg(long, value_name = "S", value_parser = options::number_in(0..=u64::MAX))]
    seed: Option<u64>,
    #[command(flatten)]
    topics: Topics,
    /// Do this lab: a file, or a name from `gray-tui lab list`
    #[arg(long, value_name = "FILE|NAME")]
    lab: Option<PathBuf>,
    #[command(flatten)]
    workbook: WorkbookArgs,
    /// Draw with 7-bit characters only
    #[arg(long)]
    ascii: bool,
    /// The colours; NO_COLOR makes mono the default
    #[arg(long, value_name = "NAME")]
    theme: Option<Theme>,
}

impl Args {
    /// The explorer for `render`, which reads a workbook and never writes one.
    pub fn rendered_app(&self, default_seed: u64) -> Result<App> {
        let mut app = self.app(default_seed, self.workbook.peek()?)?;
        if let Some(path) = self.workbook.work() {
            app.set_home(path, false);
        }
        Ok(app)
    }

    /// The explorer on a workbook, if there is one, and then as the other options set it up.
    fn app(&self, default_seed: u64, workbook: Option<Snapshot>) -> Result<App> {
        let opened = match (&self.function, &self.file) {
            (Some(spec), _) => Some(options::open_spec(spec, self.bits.given)?),
            (_, Some(path)) => Some(options::open_file(path, &self.hints)?),
            _ => None,
        };
        let short_code = self.length.code(self.bits.given)?;
        let code_width = short_code.map_or(self.bits.or_default(), ShortCode::width);
        let width = opened.as_ref().map_or(code_width, |opened| opened.table.width());
        if self.bits.given.is_some_and(|given| given != width) {
            return Err(usage(format!("the file's table has {width} inputs; leave out -n")));
        }
        let start = match (short_code, self.at.as_deref()) {
            (Some(code), Some(text)) => {
                code.parse_position(text).map_err(|error| usage(format!("--at: {error}")))?
            }
            (Some(code), None) => code.first(),
            (None, text) => options::position("--at", text, width)?,
        };
        let mut app = App::new(start);
        let seed = self.seed.unwrap_or(default_seed);
        let topics = self.topics.chosen();
        if let Some(topics) = &topics {
            Quiz::with_topics(width, seed, topics)
                .map_err(|error| usage(format!("--topics: {error}")))?;
        }
        let is_round_chosen = self.seed.is_some() || topics.is_some();
        let topics = topics.unwrap_or(Topic::DEFAULT.to_vec());
        app.seed_practice(seed, &topics);
        let mut commands = Vec::new();
        if let Some(mut workbook) = workbook {
            // A flag that sets the panes up is not meant for a task's.
            let sets_panes = self.bits.given.is_some()
                || self.at.is_some()
                || self.sequence.is_some()
                || self.hide_answer
                || short_code.is_some()
                || opened.is_some();
            workbook.bookmark.is_in_lab &= !sets_panes;
            let said = app.restore(workbook);
            app.tell(said);
            if self.bits.given.is_some() || self.at.is_some() {
                commands.push(SceneCommand::Move(Move::To(start)));
            }
            if is_round_chosen {
                app.seed_practice(seed, &topics);
            }
        }
        if let Some(code) = short_code {
            commands.push(SceneCommand::Panes(PaneCommand::Code(CodeCommand::SetLength(code))));
            commands.extend(self.at.as_ref().map(|_| SceneCommand::Move(Move::To(start))));
        }
        if self.hide_answer {
            commands.extend(Destination::Grouping.way_there(Subject::Code));
        }
        let mut said = app.set_up(&commands);
        // The notes are shown again, since the explorer's screen hides stderr.
        if let Some(Opened { table, notes, expressions, other_columns }) = opened {
            let path = self.file.as_ref().filter(|path| path.as_os_str() != "-");
            let file = path.map(|path| table_file(path, table.clone(), other_columns));
            said = app.open_table(OpenedTable { table, expressions, file, notes });
        }
        if let Some(words) = &self.sequence {
            said = app.open_sequence(open_sequence(words, Radix::Binary, self.bits.given)?, true);
        }
        if let Some(path) = &self.lab {
            said = app.open_lab(lab::open(path)?);
        }
        app.tell(said);
        Ok(app)
    }

    /// The look that the flags ask for. Where they are silent, `variable` reads the environment.
    pub fn look(&self, variable: impl Fn(&str) -> Option<String>) -> Look {
        let no_colour = variable("NO_COLOR").is_some_and(|value| !value.is_empty());
        Look {
            theme: self.theme.unwrap_or(if no_colour { Theme::Mono } else { Theme::Default }),
            charset: if self.ascii { Charset::Ascii } else { Charset::detect(variable) },
        }
    }

    pub fn run(self) -> Result<()> {
        let (snapshot, mut keeper) = self.workbook.open()?;
        let mut app = self.app(fresh_seed(), snapshot)?;
        self.workbook.introduce(&mut app);
        let is_data_on_stdin = self.file.as_ref().is_some_and(|path| path.as_os_str() == "-")
            || self.sequence.as_deref() == Some("-");
        let obstacles = [
            (!is_data_on_stdin && !io::stdin().is_terminal(), "stdin is not a terminal"),
            (!io::stdout().is_terminal(), "stdout is not a terminal"),
            (!terminal::has_keyboard(), "stdin holds the data and there is no /dev/tty for keys"),
            (environment("TERM").as_deref() == Some("dumb"), "TERM is dumb"),
        ];
        if let Some((_, obstacle)) = obstacles.iter().find(|(applies, _)| *applies) {
            bail!(
                "the explorer cannot run because {obstacle}; use `gray-tui render` for its screen as text, or `gray-tui trace` for the algorithm's table"
            );
        }
        // A new workbook's file is made at once, so that no other explorer can start the same one.
        if self.workbook.work().is_some()
            && let Some(failure) = keeper.keep(&app.snapshot())
        {
            let said = app.receive(failure);
            app.tell(said);
        }
        let (ending, keeper) = terminal::run(&mut app, self.look(environment), keeper);
        workbook::farewell(keeper.finish(&app.snapshot(), app.desk().work.is_filed()));
        match ending.wrap_err("the terminal failed")? {
            Ending::Quit => Ok(()),
            Ending::Signal(signal) => Err(Signalled(signal).into()),
        }
    }
}

/// A seed of four digits, which a lecturer can read out.
fn fresh_seed() -> u64 {
    // The system gives each process its own keys for this hasher.
    1000 + RandomState::new().hash_one(()) % 9000
}

pub fn environment(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
}
