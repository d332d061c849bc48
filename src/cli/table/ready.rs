//! `table convert` and `table counter`.

use color_eyre::Result;
use gray_core::{
    Position, Width,
    logic::Table,
    notation::Radix,
    tables::{self, Code, Counter, FlipFlop},
};

use crate::cli::{
    exit::usage,
    length::LengthArgs,
    options::{DEFAULT_WIDTH, one_of},
    words::open_sequence,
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
        after_help = "Examples:\n  gray-tui table counter -n 3 --flip-flop jk --up-down | gray-tui --file -\n  gray-tui table counter --length 10 --flip-flop t\n  gray-tui table counter --sequence '000 100 110 111 011 001'"
    )]
    Counter(CounterArgs),
}

#[derive(Debug, clap::Args)]
pub struct ConvertArgs {
    /// The inputs' code
    #[arg(value_parser = one_of(Code::ALL, Code::name), ignore_case = true)]
    from: Code,
    /// The outputs' code
    #[arg(value_parser = one_of(Code::ALL, Code::name), ignore_case = true)]
    to: Code,
    /// The width of both codes, from 1 to 12; with bcd or excess-3 it can only be 4 [default: 4]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
}

#[derive(Debug, clap::Args)]
pub struct CounterArgs {
    /// Count through the reflected code of this width, from 1 to 12, or 11 with --up-down [default: 4]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
    #[command(flatten)]
    length: LengthArgs,
    /// Count through these words, such as '000 011 101', which need not be a Gray code; - is stdin
    #[arg(long, value_name = "WORDS", conflicts_with_all = ["length", "cut"])]
    sequence: Option<String>,
    /// The kind of flip-flop
    #[arg(long, value_name = "KIND", default_value = "d", ignore_case = true)]
    #[arg(value_parser = one_of(FlipFlop::ALL, FlipFlop::name))]
    flip_flop: FlipFlop,
    /// Add an input, up: 1 counts up and 0 counts down
    #[arg(long)]
    up_down: bool,
}

impl ReadyTable {
    pub fn build(&self) -> Result<Table> {
        match self {
            Self::Convert(ConvertArgs { from, to, bits }) => {
                tables::converter(*from, *to, bits.unwrap_or(DEFAULT_WIDTH)).map_err(usage)
            }
            Self::Counter(args) => args.build(),
        }
    }
}

impl CounterArgs {
    fn build(&self) -> Result<Table> {
        let counter = Counter::new(self.flip_flop).with_up_down(self.up_down);
        let table = if let Some(words) = &self.sequence {
            let sequence = open_sequence(words, Radix::Binary, self.bits)?.sequence;
            counter.table(sequence.words().iter().copied())
        } else if let Some(code) = self.length.code(self.bits)? {
            counter.table(code.positions().map(Position::gray))
        } else {
            counter.gray_table(self.bits.unwrap_or(DEFAULT_WIDTH))
        };
        table.map_err(usage)
    }
}
