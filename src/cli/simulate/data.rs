//! A run in formats for other programs.

use std::io::{self, Write};

use gray_core::{
    circuit::{Circuit, NetId, Network, Run, Stray, Time, hdl::Language},
    text::quoted,
};
use serde_json::json;
use vcd::{SimulationCommand, TimescaleUnit, Value};

use crate::{
    cli::{minimize::escape_unprintable, spreadsheet},
    wording::{COUNTER_MODULE, FUNCTION_MODULE},
};

/// What was run.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Circuit(Circuit),
    Function,
    /// A designed one, with its unused states.
    Counter(&'a [Stray]),
}

/// Unless it is one of the fixed circuits, the report also says which bit of a word is which output.
pub fn json(source: Source, network: &Network, run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let outputs: Vec<_> = run
        .output_changes()
        .iter()
        .map(|(time, word)| json!({"time": time, "value": word.to_string()}))
        .collect();
    let glitches: Vec<_> =
        run.glitching_bits().into_iter().map(|bit| network.output(bit).name).collect();
    let mut report =
        json!({"outputs": outputs, "settled_at": run.settled_at(), "glitches": glitches});
    if !matches!(source, Source::Circuit(_)) {
        let bits = (0..network.output_width().get()).rev();
        report["output_names"] = bits.map(|bit| network.output(bit).name).collect();
    }
    if let Source::Counter(strays) = source {
        let stray = |stray: &Stray| {
            let (state, next) = (stray.state.to_string(), stray.next.to_string());
            json!({"state": state, "next": next, "clocks_to_recover": stray.clocks_to_recover})
        };
        report["unused"] = strays.iter().map(stray).collect();
    }
    writeln!(out, "{}", escape_unprintable(&report.to_string()))
}

/// A column for each signal, and a row for the rest before time 0 and for each change.
pub fn csv(network: &Network, run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let signals = network.signals();
    let names: Vec<_> = signals.iter().map(|signal| spreadsheet::text(&signal.name)).collect();
    writeln!(out, "time,{}", names.join(","))?;
    for &time in [-1].iter().chain(run.moments()) {
        let levels: String = signals
            .iter()
            .map(|signal| if run.level(signal.net, time) { ",1" } else { ",0" })
            .collect();
        writeln!(out, "{time}{levels}")?;
    }
    Ok(())
}

/// A circuit's ports as vectors and every signal on its own, at one nanosecond to the unit.
///
/// VCD has no negative times, and a viewer shows only the last value given for a time. So the run
/// is put off by a clock period, during which the state before it can be seen.
pub fn vcd(source: Source, network: &Network, run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let (module, ports) = match source {
        Source::Circuit(circuit) => (
            circuit.name(),
            vec![
                (circuit.input_letter(), network.inputs()),
                (circuit.output_letter(), network.outputs()),
            ],
        ),
        Source::Function => (FUNCTION_MODULE, Vec::new()),
        Source::Counter(_) => (COUNTER_MODULE, vec![('q', network.outputs())]),
    };
    // VCD's names are Verilog's.
    let signals = network.signals();
    let names: Vec<_> = signals.iter().map(|signal| signal.name.as_str()).collect();
    let identifiers = Language::Verilog.identifiers(&names);

    // A converter has no clock, but this is as long as it can take to settle, so it is to scale.
    let offset = network.clock_period();
    let stimulus =
        if network.clock().is_some() { "The clock first rises" } else { "The input switches" };

    let mut writer = vcd::Writer::new(out);
    writer.version(concat!("gray-tui ", env!("CARGO_PKG_VERSION")))?;
    writer.comment(&format!(
        "{stimulus} at {offset} ns, which is time 0 in gray-tui's other formats."
    ))?;
    for (name, identifier) in
        names.iter().zip(&identifiers).filter(|(name, identifier)| name != identifier)
    {
        // A $ could end the comment.
        let name = quoted(name).replace('$', "\\u{24}");
        writer.comment(&format!("{identifier} stands for {name}."))?;
    }
    writer.timescale(1, TimescaleUnit::NS)?;
    writer.add_module(&module.replace('-', "_"))?;
    let mut variables = Vec::new();
    for (letter, nets) in ports {
        if !nets.is_empty() {
            let code = writer.add_wire(nets.len() as u32, &letter.to_string())?;
            variables.push((code, nets.to_vec()));
        }
    }
    for (signal, identifier) in signals.iter().zip(&identifiers) {
        let code = writer.add_wire(1, identifier)?;
        variables.push((code, vec![signal.net]));
    }
    writer.upscope()?;
    writer.enddefinitions()?;

    let dump = |writer: &mut vcd::Writer<_>, code, nets: &[NetId], time: Time| match nets {
        &[net] => writer.change_scalar(code, run.level(net, time)),
        _ => writer
            .change_vector(code, nets.iter().rev().map(|&net| Value::from(run.level(net, time)))),
    };
    writer.timestamp(0)?;
    writer.begin(SimulationCommand::Dumpvars)?;
    for (code, nets) in &variables {
        dump(&mut writer, *code, nets, -1)?;
    }
    writer.end()?;
    for &time in run.moments() {
        writer.timestamp((offset + time) as u64)?;
        for (code, nets) in &variables {
            let changes = nets.iter().any(|&net| run.edges(net).binary_search(&time).is_ok());
            if changes {
                dump(&mut writer, *code, nets, time)?;
            }
        }
    }
    writer.timestamp((offset + run.end()) as u64)
}
