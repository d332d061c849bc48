//! `table`: a truth table as CSV, whether it is the user's or ready-made.

mod ready;

use std::io::Write;

use color_eyre::Result;
use ready::ReadyTable;

use super::{
    exit::{tell, usage},
    options::GivenFunction,
};
use crate::files::table;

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
    /// As the explorer saves it, for Digital and spreadsheets
    Csv,
    /// For Logisim-evolution, with its | column
    Logisim,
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
        match self.format {
            Format::Csv => out.write_all(&table::to_csv(&table)?)?,
            Format::Logisim => {
                let (text, note) = table::to_logisim_csv(&table);
                if let Some(note) = note {
                    tell(format_args!("note: {note}"));
                }
                out.write_all(text.as_bytes())?;
            }
        }
        Ok(())
    }
}
