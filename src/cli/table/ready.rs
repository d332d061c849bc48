//! `table convert` and `table counter`.

use color_eyre::Result;
use gray_core::{
    Width,
    logic::Table,
    tables::{self, Code},
};

use crate::cli::{
    counter,
    exit::usage,
    options::{DEFAULT_WIDTH, one_of},
};

#[derive(Debug, clap::Subcommand)]
pub enum ReadyTable {
    /// The table of a converter from one code to another
    #[command(
        after_help = "Examples:\n  gray-tui table convert bcd excess-3 | gray-tui minimize --file -\n  gray-tui table convert gray binary -n 3"
    )]
    Convert(ConvertArgs),
    /// The table of what a counter's flip-flops must be given in each state
    #[command(
        after_help = "Examples:\n  gray-tui table counter -n 3 --flip-flop jk --up-down | gray-tui --file -\n  gray-tui table counter --length 10 --flip-flop t\n  gray-tui table counter --sequence \"000 100 110 111 011 001\""
    )]
    Counter(CounterArgs),
}

#[derive(Debug, clap::Args)]
pub struct ConvertArgs {
    /// The inputs' code
    #[arg(value_parser = one_of(Code::ALL, Code::name), ignore_case = true)]
    from: Code,
    /// The outputs' code; seven-segment gives the bars a to g, of which 1 is lit
    #[arg(value_parser = one_of(Code::OUTPUTS, Code::name), ignore_case = true)]
    to: Code,
    /// The width of both codes, from 1 to 12; with a decimal code it can only be 4 [default: 4]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
}

#[derive(Debug, clap::Args)]
pub struct CounterArgs {
    /// Count through the reflected code of this width, from 1 to 12, less one each for --up-down and --enable [default: 4]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
    #[command(flatten)]
    design: counter::CounterArgs,
}

impl ReadyTable {
    pub fn build(&self) -> Result<Table> {
        match self {
            Self::Convert(ConvertArgs { from, to, bits }) => {
                tables::converter(*from, *to, bits.unwrap_or(DEFAULT_WIDTH)).map_err(usage)
            }
            Self::Counter(CounterArgs { bits, design }) => {
                design.counter().table(design.states(*bits)?).map_err(usage)
            }
        }
    }
}
