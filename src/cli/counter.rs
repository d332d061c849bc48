//! The flags that design a counter, which `table`, `simulate` and `export` share.

use color_eyre::Result;
use gray_core::{
    Position, Width, Word,
    notation::Radix,
    shortened::ShortCode,
    tables::{Counter, FlipFlop},
};

use super::{
    length::LengthArgs,
    options::{DEFAULT_WIDTH, one_of},
    words::open_sequence,
};

/// One past the most states that a table can have is enough to have a longer code refused.
const MOST_STATES: usize = (1 << 12) + 1;

#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct CounterArgs {
    #[command(flatten)]
    length: LengthArgs,
    /// Count through these words, such as "000 011 101", which need not be a Gray code; - is stdin
    #[arg(long, value_name = "WORDS", conflicts_with_all = ["length", "cut"])]
    sequence: Option<String>,
    /// The counter's kind of flip-flop [default: d]
    #[arg(long, value_name = "KIND", ignore_case = true, value_parser = one_of(FlipFlop::ALL, FlipFlop::name))]
    flip_flop: Option<FlipFlop>,
    /// Give the counter an input, up: 1 counts up and 0 counts down
    #[arg(long)]
    up_down: bool,
    /// Give the counter an input, en: while it is 0, the state is kept
    #[arg(long)]
    enable: bool,
}

impl CounterArgs {
    pub fn is_given(&self) -> bool {
        self.length.is_given()
            || self.sequence.is_some()
            || self.flip_flop.is_some()
            || self.up_down
            || self.enable
    }

    pub fn counter(&self) -> Counter {
        let flip_flop = self.flip_flop.unwrap_or(FlipFlop::D);
        Counter::new(flip_flop).with_up_down(self.up_down).with_enable(self.enable)
    }

    /// `bits` is the value of `-n`.
    pub fn states(&self, bits: Option<Width>) -> Result<Vec<Word>> {
        if let Some(words) = &self.sequence {
            return Ok(open_sequence(words, Radix::Binary, bits)?.sequence.words().to_vec());
        }
        let code =
            self.length.code(bits)?.unwrap_or(ShortCode::whole(bits.unwrap_or(DEFAULT_WIDTH)));
        Ok(code.positions().map(Position::gray).take(MOST_STATES).collect())
    }
}
