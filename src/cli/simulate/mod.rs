mod data;
mod report;
mod text;

use std::io::{self, Cursor, ErrorKind, IsTerminal, Write};

use color_eyre::Result;
use gray_core::{
    Position, Width, Word,
    circuit::{Circuit, DelayError, DelayModel, DelaySetting, Netlist, Network, Run},
    notation::{Radix, parse_word},
    text::printable,
};

use self::data::Source;
use super::{
    exit::usage,
    options::{DEFAULT_WIDTH, number_in},
    subject::{self, DesignedCounter, FunctionCircuit, Subject},
};

/// Once round a 16-bit counter.
const MAX_CLOCKS: u32 = 1 << 16;
/// Some 12,000 lines of waveforms, which is more than most terminals can scroll back through.
const MAX_TERMINAL_MEGABYTES: usize = 1;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    subject: subject::Args,
    /// A CIRCUIT's or a counter's width, from 1 to 64 [default: that of the longer word, or 4], or how many variables a SPEC has
    #[arg(short = 'n', long, alias = "vars", value_name = "BITS")]
    bits: Option<Width>,
    /// The input before time 0; for a CIRCUIT that counts, its count in binary; for --counter, its state
    #[arg(long, value_name = "WORD")]
    from: Option<String>,
    /// The input from time 0; for a counter, the count to clock it up to
    #[arg(long, value_name = "WORD", conflicts_with = "clocks")]
    to: Option<String>,
    /// How many clocks a counter gets, up to 65536 [default for --counter: once round]
    #[arg(long, value_name = "K", value_parser = number_in(0..=MAX_CLOCKS))]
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
        match self.subject.open(self.bits)? {
            Subject::Circuit(circuit) => self.run_circuit(circuit, out),
            Subject::Counter(counter) => self.run_counter(*counter, out),
            Subject::Function(function) => self.run_function(*function, out),
        }
    }

    fn run_circuit(&self, circuit: Circuit, out: &mut dyn Write) -> Result<()> {
        let longest = self.words(self.bits)?.into_iter().flatten().map(Word::width).max();
        let width = self.bits.or(longest).unwrap_or(DEFAULT_WIDTH);
        let mut netlist = Netlist::new(circuit, width);
        self.set_delays(|setting| netlist.set_delay(setting))?;
        let run = self.simulate(&netlist)?;
        let text = |out: &mut dyn Write| report::of_circuit(&netlist, &run, self.model(), out);
        self.write(Source::Circuit(circuit), netlist.network(), &run, text, out)
    }

    fn run_function(&self, mut function: FunctionCircuit, out: &mut dyn Write) -> Result<()> {
        self.set_delays(|setting| function.network.set_delay(setting))?;
        let width = function.table.width();
        let advice = format!(
            "a bit for each of {}, such as --from {} --to {}",
            printable(&function.table.inputs().join(", ")),
            Word::wrapping(0, width),
            Word::wrapping(1, width)
        );
        if self.clocks.is_some() {
            return Err(usage(format!(
                "a function has no clock; give the change of its input, with {advice}"
            )));
        }
        let [Some(from), Some(to)] = self.words(Some(width))? else {
            return Err(usage(format!(
                "give both the input before and the input after, with {advice}"
            )));
        };
        let run = function.network.switch(from, to, self.model());
        let text = |out: &mut dyn Write| report::of_function(&function, &run, self.model(), out);
        self.write(Source::Function, &function.network, &run, text, out)
    }

    /// Unless told otherwise, it goes once round from its first state, enabled and counting up.
    fn run_counter(&self, mut counter: DesignedCounter, out: &mut dyn Write) -> Result<()> {
        self.set_delays(|setting| counter.machine.set_delay(setting))?;
        let machine = &counter.machine;
        let first = machine.first_row();
        let [from, to] = self.words(None)?;
        if to.is_some() {
            return Err(usage(
                "a designed counter goes where its equations lead; give --clocks in place of --to",
            ));
        }
        let row = match from {
            None => first,
            Some(row) if row.width() == first.width() => row,
            Some(state) if state.width() == machine.width() => machine.with_state(first, state),
            Some(_) => {
                return Err(usage(format!(
                    "--from: give a state, such as {}, with the levels of any en and up in front if they are not 1",
                    machine.state(first)
                )));
            }
        };
        let clocks = self.clocks.unwrap_or(machine.states().len() as u32);
        let run = machine.count(row, clocks, self.model());
        let strays = machine.strays(row);
        let text =
            |out: &mut dyn Write| report::of_counter(&counter, &strays, &run, self.model(), out);
        self.write(Source::Counter(&strays), machine.network(), &run, text, out)
    }

    fn model(&self) -> DelayModel {
        if self.inertial { DelayModel::Inertial } else { DelayModel::Transport }
    }

    /// A gate's own delay wins over the delay for all, in whichever order they are given.
    fn set_delays(
        &self,
        mut set: impl FnMut(&DelaySetting) -> Result<(), DelayError>,
    ) -> Result<()> {
        let (for_all, for_one): (Vec<_>, Vec<_>) =
            self.delay.iter().partition(|setting| setting.net.is_none());
        for setting in for_all.into_iter().chain(for_one) {
            set(setting).map_err(|error| usage(format!("--delay: {error}")))?;
        }
        Ok(())
    }

    fn write(
        &self,
        source: Source,
        network: &Network,
        run: &Run,
        text: impl Fn(&mut dyn Write) -> io::Result<()>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let write = |out: &mut dyn Write| match self.format {
            Format::Text => text(out),
            Format::Json => data::json(source, network, run, out),
            Format::Csv => data::csv(network, run, out),
            Format::Vcd => data::vcd(source, network, run, out),
        };
        if io::stdout().is_terminal() {
            check_fits_terminal(write)?;
        }
        Ok(write(out)?)
    }

    fn simulate(&self, netlist: &Netlist) -> Result<Run> {
        let circuit = netlist.circuit();
        let model = self.model();
        let [from, to] = self.words(Some(netlist.width()))?;
        let from = from.map(|word| circuit.position_of(word));
        let to = to.map(|word| circuit.position_of(word));
        if circuit.is_clocked() {
            let start = from.unwrap_or(Position::first(netlist.width()));
            return Ok(netlist.count(start, self.clock_count(circuit, start, to)?, model));
        }
        if self.clocks.is_some() {
            return Err(usage(format!(
                "the {} has no clock; give the change of its input, such as --from 0000 --to 1010",
                circuit.name()
            )));
        }
        let (Some(from), Some(to)) = (from, to) else {
            return Err(usage(
                "give both the input before and the input after, such as --from 0000 --to 1010",
            ));
        };
        Ok(netlist.switch(from, to, model))
    }

    /// How many clocks a counter gets: `--clocks`, or as many as take it from `start` to `--to`.
    fn clock_count(&self, circuit: Circuit, start: Position, to: Option<Position>) -> Result<u32> {
        if let Some(clocks) = self.clocks {
            return Ok(clocks);
        }
        let Some(to) = to else {
            let name = circuit.name();
            return Err(usage(format!(
                "the {name} needs a clock; give --clocks K, such as --clocks 16"
            )));
        };
        let clocks = to.index().wrapping_sub(start.index()) & start.width().max_value();
        if clocks > u64::from(MAX_CLOCKS) {
            return Err(usage(format!(
                "that takes {clocks} clocks, past the limit of {MAX_CLOCKS}; start nearer with --from"
            )));
        }
        Ok(clocks as u32)
    }

    /// `--from` and `--to`.
    fn words(&self, width: Option<Width>) -> Result<[Option<Word>; 2]> {
        let read = |flag: &str, text: &Option<String>| {
            let word = text.as_ref().map(|text| parse_word(text, Radix::Binary, width));
            word.transpose().map_err(|error| usage(format!("{flag}: {error}")))
        };
        Ok([read("--from", &self.from)?, read("--to", &self.to)?])
    }
}

/// Tries the output in a buffer of the limit's size, so a long one costs no more than that to refuse.
fn check_fits_terminal(write: impl Fn(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut buffer = vec![0; MAX_TERMINAL_MEGABYTES * 1_000_000];
    match write(&mut Cursor::new(buffer.as_mut_slice())) {
        Err(error) if error.kind() == ErrorKind::WriteZero => Err(usage(format!(
            "that is past the limit of {MAX_TERMINAL_MEGABYTES} MB for a terminal; redirect it to a file or a pipe, \
             or save it for a waveform viewer with --format vcd > run.vcd"
        ))),
        outcome => Ok(outcome?),
    }
}
