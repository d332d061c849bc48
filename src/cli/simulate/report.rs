//! The text around the waveforms: what the circuit is, and what went wrong in it.

use std::io::{self, Write};

use gray_core::{
    circuit::{DelayModel, Gate, GateForm, Kind, Netlist, Network, Run, Stray},
    text::{counted, printable},
};

use super::text::Waves;
use crate::{
    cli::subject::{DesignedCounter, FunctionCircuit},
    wording::{causes, clause, parts, strays, wrapping},
};

const PAGE_COLUMNS: usize = 80;
const MOST_STRAYS: usize = 32;
const LEGEND: &str = "# is 1, _ is 0, ! is a glitch.";
const WRONG_LEGEND: &str = "^ and ? mark a wrong word, which only passes by.";

pub fn of_circuit(
    netlist: &Netlist,
    run: &Run,
    model: DelayModel,
    out: &mut dyn Write,
) -> io::Result<()> {
    let network = netlist.network();
    let mut figures = parts(netlist);
    if netlist.clock().is_some() {
        figures.push(format!("clock period {}", netlist.clock_period()));
    }
    figures.push(format!("depth {}", netlist.depth()));
    writeln!(out, "{}-bit {}: {}", netlist.width(), netlist.circuit().name(), figures.join(", "))?;
    write_critical_path(network, model, out)?;
    let port = netlist.circuit().output_letter().to_string();
    write_run(network, run, Some(&port), &port, out)?;
    if let Some(race) = causes::first_race(network, run) {
        write_wrapped(&causes::race_sentence(network, race), out)?;
    }
    write_verdict(network, run, out)
}

pub fn of_function(
    function: &FunctionCircuit,
    run: &Run,
    model: DelayModel,
    out: &mut dyn Write,
) -> io::Result<()> {
    let FunctionCircuit { table, network, form } = function;
    let outputs: Vec<_> = table.outputs().iter().map(|output| output.name.as_str()).collect();
    let form = match form {
        GateForm::AsWritten => "as written",
        GateForm::AndOr => "as AND-OR",
        GateForm::OrAnd => "as OR-AND",
        GateForm::Nand => "in NAND gates",
        GateForm::Nor => "in NOR gates",
    };
    let title = format!(
        "{} of {}, {form}: {}, {}, depth {}",
        outputs.join(", "),
        table.inputs().join(", "),
        counted(network.gate_count(), "gate"),
        counted(network.input_count(), "gate input"),
        network.depth()
    );
    write_wrapped(&title, out)?;
    for gate in network.gates() {
        write_indented(&equation(network, gate), out)?;
    }
    write_critical_path(network, model, out)?;
    // One output's word would only repeat its waveform.
    let bus = (outputs.len() > 1).then_some("word");
    write_run(network, run, bus, &printable(&outputs.join(", ")), out)?;
    for glitch in run.glitches() {
        let name = network.output(glitch.bit).name;
        let level = u8::from(run.level(network.output(glitch.bit).net, glitch.during.start));
        let mut sentence = format!(
            "{name} is {level} only from time {} to {}.",
            glitch.during.start, glitch.during.end
        );
        if let Some(race) = network.race(run, &glitch) {
            sentence = format!("{sentence} {}", causes::race_sentence(network, race));
        }
        write_wrapped(&sentence, out)?;
    }
    write_verdict(network, run, out)
}

pub fn of_counter(
    DesignedCounter { machine, equations }: &DesignedCounter,
    unused: &[Stray],
    run: &Run,
    model: DelayModel,
    out: &mut dyn Write,
) -> io::Result<()> {
    let network = machine.network();
    let bits = machine.width().get() as usize;
    let flip_flops = counted(bits, &format!("{} flip-flop", machine.counter().flip_flop()));
    let (states, gates) =
        (counted(machine.states().len(), "state"), counted(network.gate_count() - bits, "gate"));
    writeln!(
        out,
        "Counter of {states}: {flip_flops}, {gates}, clock period {}",
        network.clock_period()
    )?;
    equations.iter().try_for_each(|equation| write_indented(equation, out))?;
    writeln!(out, "{}", strays::verdict(unused))?;
    for &stray in unused.iter().take(MOST_STRAYS) {
        writeln!(out, "  {}.", strays::fate(stray))?;
    }
    if unused.len() > MOST_STRAYS {
        writeln!(out, "  There are more; --format json lists them all.")?;
    }
    write_critical_path(network, model, out)?;
    write_run(network, run, Some("q"), "q", out)?;
    write_verdict(network, run, out)
}

fn write_indented(equation: &str, out: &mut dyn Write) -> io::Result<()> {
    let options = wrapping(PAGE_COLUMNS).initial_indent("  ").subsequent_indent("      ");
    writeln!(out, "{}", textwrap::fill(&printable(equation), options))
}

/// `t1 = AND(A', C)`.
fn equation(network: &Network, gate: &Gate) -> String {
    let output = network.name(gate.output);
    let kind = match gate.kind {
        Kind::Zero => return format!("{output} = 0"),
        Kind::One => return format!("{output} = 1"),
        Kind::Not => "NOT",
        Kind::And => "AND",
        Kind::Or => "OR",
        Kind::Xor => "XOR",
        Kind::Nand => "NAND",
        Kind::Nor => "NOR",
        Kind::Xnor => "XNOR",
        // No function is built from these, and `Kind` is non-exhaustive.
        Kind::AndNot | Kind::RisingToggle | Kind::FallingToggle | Kind::Data | Kind::Jk | _ => {
            "gate"
        }
    };
    let inputs: Vec<_> = gate.inputs.iter().map(|&net| network.name(net)).collect();
    format!("{output} = {kind}({})", inputs.join(", "))
}

fn write_critical_path(
    network: &Network,
    model: DelayModel,
    out: &mut dyn Write,
) -> io::Result<()> {
    let path = network.critical_path();
    let names: Vec<_> = path.nets.iter().map(|&net| printable(network.name(net))).collect();
    let model = match model {
        DelayModel::Inertial => "inertial",
        DelayModel::Transport => "transport",
    };
    writeln!(out, "Critical path: {}, {model} delay {}", names.join(" -> "), path.delay)
}

/// The waveforms, then each output word under `heading`. Without a `bus`, no word is called wrong.
fn write_run(
    network: &Network,
    run: &Run,
    bus: Option<&str>,
    heading: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    let waves = Waves::new(network, run, bus);
    waves.write(out)?;
    match bus {
        Some(_) => writeln!(out, "\n{LEGEND} {WRONG_LEGEND}")?,
        None => writeln!(out, "\n{LEGEND}")?,
    }
    writeln!(out, "\n  time  {heading}\nbefore  {}", run.output(-1))?;
    for (time, word) in run.output_changes() {
        let note = if bus.is_some() && waves.is_wrong(time) { "  wrong" } else { "" };
        writeln!(out, "{time:6}  {word}{note}")?;
    }
    writeln!(out)?;
    if let Some(words) = bus.and(causes::wrong_words(run)) {
        writeln!(out, "{words}.")?;
    }
    Ok(())
}

fn write_verdict(network: &Network, run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let names = causes::output_names(network, run.glitching_bits());
    let glitches =
        if names.is_empty() { "No glitch".to_owned() } else { clause(names, "glitches", "glitch") };
    writeln!(out, "{}; settled at time {}.", printable(&glitches), run.settled_at())
}

fn write_wrapped(text: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", textwrap::fill(&printable(text), wrapping(PAGE_COLUMNS)))
}
