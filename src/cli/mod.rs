//! The command line. Each subcommand has a file with its arguments and its `run`.

mod check;
mod compare;
mod completions;
mod convert;
mod counter;
mod exit;
mod explore;
mod export;
mod generate;
mod kmap;
mod lab;
mod latex;
mod length;
mod manual;
mod minimize;
mod options;
mod quiz;
mod render;
mod shell;
mod simulate;
mod spreadsheet;
mod subject;
mod table;
mod trace;
mod words;
mod workbook;

use std::{
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::{Parser, Subcommand};
use color_eyre::Result;

const EXAMPLES: &str = "\
Examples:
  gray-tui                                     explore the 4-bit code; ? lists the keys
  gray-tui -n 6 --at m13                       start at min-term 13 of the 6-bit code
  gray-tui --function \"m(1,3,5)+d(2)\"          solve your own K-map
  gray-tui --function \"AB + ~AC\"               or start from an expression
  gray-tui --work lab3.gray                    keep all your work in that file
  gray-tui --lab gray-codes                    do a lab, built in or from your lecturer's file
  gray-tui trace -n 3                          the paper's Table 4
  gray-tui encode 0100                         prints 0110
  gray-tui simulate decoder --from 0 --to 10   waveforms, with gate delays";

/// Explore Gray codes: the reflection algorithm, the K-map and the converter circuits, side by side
///
/// With no subcommand, opens the explorer. It follows A. Ahmad and M. M. Bait Suwailam,
/// "A Less Complex Algorithmic Procedure for Computing Gray Codes".
#[derive(Debug, Parser)]
#[command(name = "gray-tui", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true, max_term_width = 100)]
struct Cli {
    #[command(flatten)]
    explorer: explore::Args,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Print the algorithm's run, as in the paper's Table 4
    #[command(after_help = "Example:\n  gray-tui trace -n 3")]
    Trace(trace::Args),
    /// Print the code, or any slice of it, one word a line
    #[command(
        after_help = "Examples:\n  gray-tui generate -n 4 --format table\n  gray-tui generate -n 64 --start 1000000 --count 8\n  gray-tui generate --length 6\n  gray-tui generate -n 3 --start m2 --wrap --format dec"
    )]
    Generate(generate::Args),
    /// Convert binary to Gray
    #[command(
        after_help = "Examples:\n  gray-tui encode 0100 0d13 0x4c\n  gray-tui encode 101101 --steps\n  seq 0 7 | gray-tui encode -n 3 --input dec"
    )]
    Encode(convert::Args),
    /// Convert Gray to binary
    #[command(
        after_help = "Examples:\n  gray-tui decode 0110\n  gray-tui decode 111011 --steps\n  gray-tui decode 0110 --length 10 --cut ends\n  gray-tui generate -n 3 | gray-tui decode --format dec"
    )]
    Decode(convert::Args),
    /// Play keys through the explorer and print its screen, for handouts
    #[command(
        after_help = "Example:\n  gray-tui render --keys \"Right Right Tab 2\" --format svg > handout.svg"
    )]
    Render(render::Args),
    /// Run a circuit or a function with gate delays and print its waveforms
    #[command(
        after_help = "Examples:\n  gray-tui simulate decoder --from 0000 --to 1010 --delay b0=2\n  gray-tui simulate counter --clocks 16 --format vcd > counter.vcd\n  gray-tui simulate --function \"m(1,3,6,7)\" --gates nand --from 111 --to 011\n  gray-tui simulate --counter --length 6 --flip-flop jk"
    )]
    Simulate(simulate::Args),
    /// Print a circuit or a function as Verilog or VHDL
    #[command(
        after_help = "Examples:\n  gray-tui export decoder -n 8 --format verilog --testbench > decoder.v\n  gray-tui export --function \"m(1,3,6,7)\" --hazard-free --format vhdl\n  gray-tui export --counter -n 3 --enable --format verilog --testbench"
    )]
    Export(export::Args),
    /// Minimise a function exactly, and print its K-map and expression
    #[command(
        after_help = "Examples:\n  gray-tui minimize \"m(1,3,5)+d(2)\"\n  gray-tui minimize \"AB + ~AC + BC\" --steps\n  gray-tui minimize --file adder.csv --form pos --format latex > report.tex"
    )]
    Minimize(minimize::Args),
    /// Mark an answer for a function, or a sequence of words; exits 0 if right and 3 if not
    #[command(
        after_help = "Examples:\n  gray-tui check \"m(1,3,6,7)\" --answer \"AB + ~AC + BC\"\n  gray-tui check --file adder.csv --output Sum --answer \"A ^ B ^ Cin\" --format json\n  gray-tui check --sequence \"00 01 11 10\""
    )]
    Check(check::Args),
    /// Print the truth table of a function, a converter or a counter, as CSV
    #[command(
        after_help = "Examples:\n  gray-tui table \"m(1,3,5)+d(2)\" > lab.csv\n  gray-tui table --file lab.csv --format logisim > for-logisim.csv\n  gray-tui table convert bcd excess-3\n  gray-tui table counter -n 3 --flip-flop jk --up-down"
    )]
    Table(table::Args),
    /// Repeat the paper's comparison of time and memory on this machine
    #[command(
        after_help = "Examples:\n  gray-tui compare\n  gray-tui compare --from 8 --to 16 --format csv > times.csv"
    )]
    Compare(compare::Args),
    /// Print practice questions as a worksheet, or its answer key
    #[command(
        after_help = "Examples:\n  gray-tui quiz --seed 7 > sheet.txt\n  gray-tui quiz --seed 7 --answers > key.txt\n  gray-tui quiz --topics minimize,hazard --format latex > sheet.tex"
    )]
    Quiz(quiz::Args),
    /// Write, check, print and mark a lab; students run one with --lab
    #[command(
        subcommand,
        after_help = "Examples:\n  gray-tui lab new > week4.toml\n  gray-tui lab print converter --answers\n  gray-tui lab mark gray-codes handed-in/*.gray > marks.csv"
    )]
    Lab(lab::Command),
    /// Print a shell's completion script
    #[command(
        after_help = "Example:\n  gray-tui completions bash > ~/.local/share/bash-completion/completions/gray-tui"
    )]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  gray-tui man | man -l -")]
    Man,
}

/// Runs the program with the process's arguments.
pub fn run() -> ExitCode {
    crate::runtime::terminal::restore_on_panic();
    let outcome = match options::parse::<Cli>() {
        Ok(Cli { command: Some(command), .. }) => with_stdout(|out| command.run(out)),
        Ok(Cli { explorer, .. }) => explorer.run(),
        Err(error) => exit::from_clap(&error),
    };
    exit::code(outcome)
}

impl Command {
    fn run(self, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Trace(args) => args.run(out),
            Self::Generate(args) => args.run(out),
            Self::Encode(args) => args.run(convert::Direction::Encode, out),
            Self::Decode(args) => args.run(convert::Direction::Decode, out),
            Self::Render(args) => args.run(out),
            Self::Simulate(args) => args.run(out),
            Self::Export(args) => args.run(out),
            Self::Minimize(args) => args.run(out),
            Self::Check(args) => args.run(out),
            Self::Table(args) => args.run(out),
            Self::Compare(args) => args.run(out),
            Self::Quiz(args) => args.run(out),
            Self::Lab(command) => command.run(out),
            Self::Completions { shell } => completions::write(shell, out),
            Self::Man => manual::man(out),
        }
    }
}

/// What was written before a failure is still flushed, and a failed flush is a failure.
fn with_stdout(write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 15, io::stdout().lock());
    let outcome = write(&mut out);
    let flushed = out.flush();
    outcome?;
    Ok(flushed?)
}

/// A larger pipe lets writer and reader run without waking each other for every block.
fn enlarge_stdout_pipe() {
    #[cfg(target_os = "linux")]
    let _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), 1 << 20);
}
