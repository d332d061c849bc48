//! `table`: a truth table as CSV, whether it is the user's or ready-made.

mod ready;

use std::io::{self, IsTerminal, Write};

use color_eyre::Result;
use gray_core::{logic::Table, text::printable};
use ready::ReadyTable;

use super::{
    exit::{tell, usage},
    options::GivenFunction,
};
use crate::files::table::{self, Program};

#[derive(Debug, clap::Args)]
#[command(disable_help_subcommand = true)]
pub struct Args {
    #[command(subcommand)]
    ready: Option<ReadyTable>,
    #[command(flatten)]
    function: GivenFunction,
    #[arg(long, global = true, value_enum, default_value_t = Format::Csv)]
    format: Format,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    /// As the explorer saves it, and for spreadsheets
    Csv,
    /// For Logisim-evolution, with its | column
    Logisim,
    /// For Digital, with no quotes or marks round a name
    Digital,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let table = match &self.ready {
            Some(_) if self.function.is_given() => {
                return Err(usage(
                    "a ready-made table takes no function; leave out --file and --vars",
                ));
            }
            Some(ready) => ready.build()?,
            None => self.function.open()?.table,
        };
        let bytes = match self.format {
            Format::Csv => table::to_csv(&table)?,
            Format::Logisim => export(&table, Program::Logisim)?,
            Format::Digital => export(&table, Program::Digital)?,
        };
        if io::stdout().is_terminal() {
            show(&bytes, out)?;
        } else {
            out.write_all(&bytes)?;
        }
        Ok(())
    }
}

/// A file must hold its names exactly, but a terminal would act on a control character in one.
fn show(csv: &[u8], out: &mut dyn Write) -> io::Result<()> {
    for line in String::from_utf8_lossy(csv).trim_start_matches('\u{feff}').lines() {
        writeln!(out, "{}", printable(line))?;
    }
    Ok(())
}

fn export(table: &Table, program: Program) -> Result<Vec<u8>> {
    let export = program.export(table)?;
    if let Some(note) = export.note {
        tell(format_args!("note: {note}"));
    }
    Ok(export.text.into_bytes())
}
