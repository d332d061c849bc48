mod data;
mod text;

use std::io::Write;

use color_eyre::Result;
use gray_core::{
    Position, Width, Word,
    circuit::{Circuit, DelayModel, DelaySetting, Netlist, Run},
    notation::{Radix, parse_word},
};

use super::{
    exit::usage,
    options::{DEFAULT_WIDTH, circuit_parser, number_in},
};

/// Once round a 16-bit counter.
const MOST_CLOCKS: u32 = 1 << 16;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[arg(value_parser = circuit_parser())]
    circuit: Circuit,
    /// The width, from 1 to 64 [default: that of the longer word, or 4]
    #[arg(short = 'n', long, value_name = "BITS")]
    bits: Option<Width>,
    /// The input before time 0; for a counter, its count in binary
    #[arg(long, value_name = "WORD")]
    from: Option<String>,
    /// The input from time 0; for a counter, the count to clock it up to
    #[arg(long, value_name = "WORD", conflicts_with = "clocks")]
    to: Option<String>,
    /// How many clocks a counter gets, up to 65536
    #[arg(long, value_name = "K", value_parser = number_in(0..=MOST_CLOCKS))]
    clocks: Option<u32>,
    /// The delay, from 1 to 1000, of every gate or of the one that drives NET; may be repeated
    #[arg(long, value_name = "[NET=]T")]
    delay: Vec<DelaySetting>,
    /// Make gates swallow pulses shorter than their delay
    #[arg(long)]
    inertial: bool,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
    Vcd,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let written = self.words(self.bits)?.into_iter().flatten().map(Word::width).max();
        let mut netlist =
            Netlist::new(self.circuit, self.bits.or(written).unwrap_or(DEFAULT_WIDTH));
        // A gate's own delay wins over the delay for all, in whichever order they are given.
        let (for_all, for_one): (Vec<_>, Vec<_>) =
            self.delay.iter().partition(|setting| setting.net.is_none());
        for setting in for_all.into_iter().chain(for_one) {
            netlist.set_delay(setting).map_err(|error| usage(format!("--delay: {error}")))?;
        }
        let model = if self.inertial { DelayModel::Inertial } else { DelayModel::Transport };
        let run = self.simulate(&netlist, model)?;
        Ok(match self.format {
            Format::Text => text::write(&netlist, &run, model, out),
            Format::Json => data::json(&netlist, &run, out),
            Format::Csv => data::csv(&netlist, &run, out),
            Format::Vcd => data::vcd(&netlist, &run, out),
        }?)
    }

    fn simulate(&self, netlist: &Netlist, model: DelayModel) -> Result<Run> {
        let [from, to] = self
            .words(Some(netlist.width()))?
            .map(|word| word.map(|word| self.circuit.position_of(word)));
        let (name, start) = (self.circuit.name(), from.unwrap_or(Position::first(netlist.width())));
        match (self.circuit.is_clocked(), from, to, self.clocks) {
            (false, Some(from), Some(to), None) => Ok(netlist.switch(from, to, model)),
            (false, _, _, None) => Err(usage(
                "give both the input before and the input after, such as --from 0000 --to 1010",
            )),
            (false, ..) => Err(usage(format!(
                "the {name} has no clock; give the change of its input, such as --from 0000 --to 1010"
            ))),
            (true, _, None, Some(clocks)) => Ok(netlist.count(start, clocks, model)),
            (true, _, Some(to), None) => {
                let clocks =
                    Position::wrapping(to.index().wrapping_sub(start.index()), netlist.width())
                        .index();
                match u32::try_from(clocks) {
                    Ok(clocks @ ..=MOST_CLOCKS) => Ok(netlist.count(start, clocks, model)),
                    _ => Err(usage(format!(
                        "that takes {clocks} clocks, past the limit of {MOST_CLOCKS}; start nearer with --from"
                    ))),
                }
            }
            (true, ..) => Err(usage(format!(
                "the {name} needs a clock; give --clocks K, such as --clocks 16"
            ))),
        }
    }

    fn words(&self, width: Option<Width>) -> Result<[Option<Word>; 2]> {
        let read = |flag: &str, text: &Option<String>| {
            let word = text.as_ref().map(|text| parse_word(text, Radix::Binary, width));
            word.transpose().map_err(|error| usage(format!("{flag}: {error}")))
        };
        Ok([read("--from", &self.from)?, read("--to", &self.to)?])
    }
}
