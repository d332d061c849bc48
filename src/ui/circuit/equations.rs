//! Each gate's equation, with the values of the moment on show.

use gray_core::{
    circuit::{Gate, Kind, NetId, Netlist, Signal},
    text::printable,
};
use ratatui::{layout::Size, text::Line};

use crate::{
    app::panes::circuit::Simulation,
    ui::{Look, Theme, draw::fit},
};

pub const BLOCK_ROWS: u16 = 4;

/// The equations of the chosen bit and, if there are rows, of its neighbours.
pub fn lines(
    circuit: &Simulation<Netlist>,
    xor: &str,
    theme: Theme,
    size: Size,
) -> Vec<Line<'static>> {
    let rows = usize::from(size.height);
    let room = usize::from(size.width);
    let bits = circuit.wiring().width().get();
    let near = fit::window(bits.into(), circuit.chosen_bit.into(), rows);
    let mut lines = Vec::new();
    let mut chosen = 0;
    for bit in near.rev().map(|bit| bit as u32) {
        let style = if bit == circuit.chosen_bit { theme.focused() } else { theme.plain() };
        lines.extend(
            of_bit(circuit, bit, xor)
                .into_iter()
                .map(|wordings| Line::styled(fit::first_that_fits(room, wordings), style)),
        );
        if bit == circuit.chosen_bit {
            chosen = lines.len() - 1;
        }
    }
    let shown = fit::window(lines.len() as u128, chosen as u64, rows);
    lines.drain(shown.start as usize..shown.end as usize).collect()
}

/// The rule of the Gray counter's block, as far as it fits.
pub fn of_block(theme: Theme, size: Size) -> Vec<Line<'static>> {
    const RULE: &str = "With an even number of 1s, g0 flips. Otherwise the bit left of the lowest 1 does, or at the end the top bit.";
    let lines = fit::wrapped(RULE, size.width, theme.plain());
    if lines.len() <= size.height.into() {
        return lines;
    }
    vec![Line::raw(fit::head("T=1 flips at the next clock", size.width.into()))]
}

/// The equation of one net, which is called `name`.
pub fn of_net(
    circuit: &Simulation,
    net: NetId,
    name: &str,
    look: Look,
    room: u16,
) -> Line<'static> {
    let network = circuit.network();
    let level = u8::from(circuit.level(net));
    let mut wordings = Vec::new();
    if let Some(gate) = network.driver(net) {
        wordings.extend(of_gate(circuit, gate, name, look.charset.xor()));
        let high = gate.inputs.iter().filter(|&&input| circuit.level(input)).count();
        wordings.push(format!("{name} = {level}; inputs at 1: {high} of {}", gate.inputs.len()));
    } else {
        wordings.push(format!("{name} = {} = {level}, a plain wire", network.name(net)));
    }
    wordings.push(format!("{name} = {level}"));
    let wordings = wordings.iter().map(|text| printable(text));
    Line::styled(fit::first_that_fits(room.into(), wordings), look.theme.plain())
}

/// How many there are: one for each gate of a bit, and one for each output that is a plain wire.
pub fn count(netlist: &Netlist) -> usize {
    let gates = netlist.gates().iter().filter(|gate| gate.bit.is_some());
    let outputs = (0..netlist.width().get()).map(|bit| netlist.output(bit));
    gates.count() + outputs.filter(|output| netlist.name(output.net) != output.name).count()
}

/// The equations down a bit's column, the output's last. Each has a long and a short wording.
fn of_bit(circuit: &Simulation<Netlist>, bit: u32, xor: &str) -> Vec<[String; 2]> {
    let netlist = circuit.wiring();
    let mut gates: Vec<_> = netlist.gates().iter().filter(|gate| gate.bit == Some(bit)).collect();
    gates.sort_by_key(|gate| gate.stage);
    let equation = |gate: &Gate| of_gate(circuit, gate, netlist.name(gate.output), xor);
    let mut equations: Vec<_> = gates.into_iter().map(equation).collect();
    let Signal { net, name: port, .. } = netlist.output(bit);
    if netlist.name(net) != port {
        let wire = format!("{port} = {} = {}", netlist.name(net), u8::from(circuit.level(net)));
        equations.push([format!("{wire}, a plain wire"), wire]);
    }
    equations
}

fn of_gate(circuit: &Simulation, gate: &Gate, output: &str, xor: &str) -> [String; 2] {
    let name = |net: NetId| circuit.network().name(net).to_owned();
    let digit = |net: NetId| u8::from(circuit.level(net)).to_string();
    let level = gate.evaluate(|net| circuit.level(net));
    let worked = |formula: &dyn Fn(&[String]) -> String| {
        let names: Vec<_> = gate.inputs.iter().copied().map(name).collect();
        let digits: Vec<_> = gate.inputs.iter().copied().map(digit).collect();
        let result = u8::from(level == Some(true));
        format!("{output} = {} = {} = {result}", formula(&names), formula(&digits))
    };
    let toggles = |edge: &str| {
        let enable =
            gate.inputs.get(1).map_or_else(String::new, |&net| format!(" if {}", name(net)));
        format!("{output} toggles as {} {edge}{enable}", name(gate.inputs[0]))
    };
    let short = match gate.kind {
        Kind::Xor => worked(&|inputs| inputs.join(xor)),
        Kind::Not => worked(&|inputs| format!("{}'", inputs[0])),
        Kind::AndNot => worked(&|inputs| format!("{} · {}'", inputs[0], inputs[1])),
        Kind::And => worked(&|inputs| inputs.join(" · ")),
        Kind::Or => worked(&|inputs| inputs.join(" + ")),
        Kind::Nand => worked(&|inputs| format!("({})'", inputs.join(" · "))),
        Kind::Nor => worked(&|inputs| format!("({})'", inputs.join(" + "))),
        Kind::Xnor => worked(&|inputs| format!("({})'", inputs.join(xor))),
        Kind::Zero | Kind::One | Kind::Data | Kind::Jk => {
            format!("{output} = {}", digit(gate.output))
        }
        Kind::RisingToggle => toggles("rises"),
        Kind::FallingToggle => toggles("falls"),
        // `Kind` is non-exhaustive. Clippy refuses this arm once it covers a variant.
        _ => format!("{output} = {}", digit(gate.output)),
    };
    let is_lagging = level.is_some_and(|level| level != circuit.level(gate.output));
    let long = if is_lagging {
        format!("{short}, still {}", digit(gate.output))
    } else if gate.delay.get() > 1 {
        format!("{short}, delay {}", gate.delay)
    } else {
        short.clone()
    };
    [long, short]
}
