//! Which signals the waveforms list, and which of them matter most when rows are short.

use gray_core::{
    circuit::{Gate, Netlist, Signal},
    text::{is_printable, printable},
};

use super::waves::Listed;
use crate::app::{
    panes::{Layout, circuit::Simulation},
    subject::function::Gates,
};

/// Why a signal is worth its rows, the best reason first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    ChosenOutput,
    /// With the whole pane, the nets of the chosen bit come next, so that each net can be reached.
    ChosenBit,
    /// Holds how many bits it is from the chosen one, as the others do.
    Output(u32),
    Changing(u32),
    Steady(u32),
}

/// The signals from top to bottom, given how many there is room for.
pub fn list(circuit: &Simulation<Netlist>, layout: &Layout, room: usize) -> Vec<Listed> {
    let has_whole_pane = layout.waveforms_only;
    let netlist = circuit.wiring();
    let mut signals = netlist.signals();
    if !has_whole_pane {
        // The schematic shows the gates inside, so only flip-flops among them get a line.
        let is_drawn = |gate: &Gate| gate.bit.is_some() || layout.opens_block;
        signals.retain(|signal| {
            signal.output_bit.is_some()
                || netlist
                    .driver(signal.net)
                    .is_none_or(|gate| gate.kind.is_flip_flop() && is_drawn(gate))
        });
    }
    if signals.len() > room {
        join_plain_wires(netlist, &mut signals);
    }
    signals
        .into_iter()
        .map(|signal| Listed { priority: priority(circuit, &signal, has_whole_pane), signal })
        .collect()
}

/// The same for the user's function. Beside its gates, only what took part in the latest move is
/// listed: the nets that changed, and the terms that held the output steady.
pub fn of_function(gates: &Simulation<Gates>, has_whole_pane: bool) -> Vec<Listed> {
    let network = gates.network();
    let run = gates.latest_run();
    let holding = gates.wiring().holding_nets(gates.latest_move());
    let chosen = network.inputs().get(gates.chosen_bit as usize);
    let mut listed = Vec::new();
    for mut signal in network.signals() {
        let priority = if signal.output_bit.is_some() {
            Priority::ChosenOutput
        } else if holding.contains(&signal.net) || chosen == Some(&signal.net) {
            Priority::Changing(1)
        } else if !run.edges(signal.net).is_empty() {
            // The terms that race matter more than the inverter before them.
            let is_inverter = network.driver(signal.net).is_some_and(|gate| gate.bit.is_none());
            Priority::Changing(if is_inverter { 2 } else { 0 })
        } else if has_whole_pane || run.moments().is_empty() {
            Priority::Steady(0)
        } else {
            continue;
        };
        if !signal.name.chars().all(is_printable) {
            signal.name = printable(&signal.name);
        }
        listed.push(Listed { signal, priority });
    }
    listed
}

/// An output that is a plain wire shares a line with its source, as `g3=b3`.
fn join_plain_wires(netlist: &Netlist, signals: &mut Vec<Signal>) {
    signals
        .retain(|signal| signal.output_bit.is_some() || !netlist.outputs().contains(&signal.net));
    for signal in signals {
        let source = netlist.name(signal.net);
        if signal.name != source {
            signal.name = format!("{}={source}", signal.name);
        }
    }
}

fn priority(circuit: &Simulation<Netlist>, signal: &Signal, has_whole_pane: bool) -> Priority {
    let distance = bit_of(circuit.wiring(), signal).abs_diff(circuit.chosen_bit);
    let is_output = signal.output_bit.is_some();
    if is_output && distance == 0 {
        Priority::ChosenOutput
    } else if is_output {
        Priority::Output(distance)
    } else if distance == 0 && has_whole_pane {
        Priority::ChosenBit
    } else if circuit.latest_run().edges(signal.net).is_empty() {
        Priority::Steady(distance)
    } else {
        Priority::Changing(distance)
    }
}

/// A net that serves every bit, such as the clock, goes with bit 0.
fn bit_of(netlist: &Netlist, signal: &Signal) -> u32 {
    let input = || netlist.inputs().iter().position(|&net| net == signal.net);
    signal
        .output_bit
        .or_else(|| netlist.driver(signal.net)?.bit)
        .or_else(|| input().map(|bit| bit as u32))
        .unwrap_or(0)
}
