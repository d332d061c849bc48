//! The slices of the two counters. Signals flow down, and from bit 0 to the left as a carry does.
//! No wire crosses another.

use gray_core::circuit::{Gate, NetId, Netlist};

use super::{
    Boxes, Drawing, Outline, Place,
    Side::{Bottom, Left, Right, Top},
    converters,
};
use crate::ui::draw::Point;

/// Each flip-flop clocks the next, and the encoder hangs from the wires between them.
///
/// ```text
///    ┌───┐    ┌───┐    ┌───┐
///  ┌─┤TFF<○─●─┤TFF<○─●─┤TFF<─┐
///  │ └───┘  │ └───┘  │ └───┘ │
///  │b2=0    │b1=0    │b0=0   │
///  │        ●────┐   │     clk=0
///  ●──────[XOR]  └─[XOR]
/// g2=0     g1=0     g0=0
/// ```
pub fn ripple(drawing: &mut Drawing) {
    let Drawing { netlist, scale, .. } = *drawing;
    let row = scale.half_flip_flop;
    let label_row = row + scale.half_flip_flop + 1 + scale.gap(1, 3);
    let branch_row = label_row + 1 + scale.gap(2, 3);
    let mut sources: Vec<Point> = Vec::new();
    for (bit, gate) in (0..).zip(flip_flops(netlist)) {
        let x = scale.x(bit);
        let flip_flop = drawing.add_gate(gate, (x + scale.pitch / 2, row), &[Right], Left);
        if let Some(&previous) = sources.last() {
            drawing.add_wire(gate.inputs[0], &[previous, flip_flop.pin(Right)]);
        } else {
            let clock_x = flip_flop.right + 1 + scale.extra_columns.min(1);
            let port = (clock_x, label_row + 1);
            drawing.add_wire(gate.inputs[0], &[port, (clock_x, row), flip_flop.pin(Right)]);
            drawing.add_label(gate.inputs[0], port, Place::End);
        }
        drawing.add_wire(gate.output, &[flip_flop.pin(Left), (x, row)]);
        drawing.add_label(gate.output, (x, label_row), Place::Right);
        sources.push((x, row));
    }
    converters::encode(drawing, &sources, branch_row, scale.gap(0, 3));
}

/// The first row passes `odd` leftwards for as long as the bits are 0. The second finds where it
/// stopped, and lets that bit's flip-flop toggle. The outputs come back by name, not by wire.
///
/// ```text
///            g0=0         clk=0
///      z1=0 ╭─○─╮odd=0┌───┐ │
///   ┌────●──┤AND├◀─●──┤TFF<─●
///   │    │  ╰───╯  │  └───┘ │
///   │    │  ╭───╮  │  ╭───╮ │
///   │    └─▶┤XOR├◀─●─▶┤NOT│ │
///   │       ╰─┬─╯     ╰─┬─╯ │
///   │     t1=0│     t0=1│   │
/// ┌─┴─┐     ┌─┴─┐     ┌─┴─┐ │
/// │TFF<─┐   │TFF<─┐   │TFF<─●
/// └─┬─┘ │   └─┬─┘ │   └─┬─┘ │
///  g2=0 │    g1=0 │    g0=0 │
///       └─────────●─────────┘
/// ```
pub fn gray(drawing: &mut Drawing) {
    let Drawing { netlist, scale, .. } = *drawing;
    let Some(clock) = netlist.clock() else { return };
    let top = netlist.width().get() - 1;
    if top == 0 || scale.boxes == Boxes::Flat {
        gray_in_outline(drawing);
        return;
    }
    drawing.has_arrows = true;
    let chain_row = 1 + scale.gap(3, 4) + scale.half_flip_flop;
    let toggle_row = chain_row + scale.half_flip_flop + 1 + scale.gap(2, 4) + scale.half_gate;
    let label_row = toggle_row + scale.half_gate + 1 + scale.gap(1, 4) / 2;
    let register_top = toggle_row + scale.half_gate + 2 + scale.gap(1, 4);
    add_register(drawing, clock, register_top, scale.gap(0, 4));

    for (bit, flip_flop) in (0..top).zip(flip_flops(netlist)) {
        let x = scale.x(bit);
        let Some(toggle) = netlist.driver(flip_flop.inputs[1]) else { continue };
        let Some(link) = toggle.inputs.last().and_then(|&net| netlist.driver(net)) else {
            continue;
        };
        let link_box = add_link(drawing, link, (x, chain_row), register_top);
        let sides: &[_] = if bit == 0 { &[Left] } else { &[Right, Left] };
        let toggle_box = drawing.add_gate(toggle, (x, toggle_row), sides, Bottom);
        drawing.add_wire(toggle.output, &[toggle_box.pin(Bottom), (x, register_top)]);
        drawing.add_label(toggle.output, (x, label_row), Place::Left);

        // The link's net serves the gate under it, and the next slice.
        let net = link.output;
        let upper = (x - scale.pitch / 2, chain_row);
        let lower = (upper.0, toggle_row);
        drawing.add_wire(net, &[link_box.pin(Left), upper, lower, toggle_box.pin(Left)]);
        drawing.add_label(net, upper, Place::Above);
        let next_x = scale.x(bit + 1);
        if bit + 1 == top {
            drawing.add_wire(net, &[upper, (next_x, chain_row), (next_x, register_top)]);
        } else {
            drawing.add_wire(net, &[upper, (next_x + scale.half_width, chain_row)]);
            drawing.add_wire(net, &[lower, (next_x + scale.half_width, toggle_row)]);
        }
    }
}

/// One box of the Gray counter's first row: the flip-flop `odd`, or an AND that reads an output.
fn add_link<'a>(
    drawing: &mut Drawing<'a>,
    gate: &'a Gate,
    middle @ (x, y): Point,
    register_top: i32,
) -> Outline {
    if !gate.kind.is_flip_flop() {
        let outline = drawing.add_gate(gate, middle, &[Right, Top], Left);
        drawing.add_wire(gate.inputs[1], &[(x, 0), outline.pin(Top)]);
        drawing.add_label(gate.inputs[1], (x, 0), Place::End);
        return outline;
    }
    let outline = drawing.add_gate(gate, middle, &[Right], Left);
    let clock = gate.inputs[0];
    let clock_x = clock_column(outline);
    let register_row = register_top + drawing.scale.half_flip_flop;
    drawing.add_label(clock, (clock_x, 0), Place::End);
    drawing.add_wire(clock, &[(clock_x, 0), (clock_x, register_row)]);
    drawing.add_wire(clock, &[(clock_x, y), outline.pin(Right)]);
    outline
}

/// The Gray counter with one block for all that chooses the bit. One bit needs no choosing.
///
/// ```text
/// ╭───────────────────╮
/// │ next-state logic  │
/// ╰─┬───────┬───────┬─╯
///   │T=0    │T=0    │T=1
/// [TFF<─┐ [TFF<─┐ [TFF<─┐
///  g2=0 │  g1=0 │  g0=0 │
/// clk=0─●───────●───────┘
/// ```
pub fn gray_in_outline(drawing: &mut Drawing) {
    let Drawing { netlist, scale, .. } = *drawing;
    let Some(clock) = netlist.clock() else { return };
    let top = netlist.width().get() - 1;
    let mut register_top = 0;
    if top > 0 {
        let left = scale.x(top) - scale.half_width;
        let block = Outline { left, top: 0, right: scale.x(0) + scale.half_width, bottom: 2 };
        drawing.block = Some(block);
        register_top = block.bottom + 2 + scale.gap(1, 2);
        for (bit, flip_flop) in (0..).zip(flip_flops(netlist)) {
            let x = scale.x(bit);
            drawing.add_wire(flip_flop.inputs[1], &[(x, block.bottom), (x, register_top)]);
            drawing.add_label(flip_flop.inputs[1], (x, block.bottom + 1), Place::Right);
        }
    }
    let (x, y) = add_register(drawing, clock, register_top, scale.gap(0, 2));
    drawing.add_wire(clock, &[(x - 1, y), (x, y)]);
    drawing.add_label(clock, (x - 1, y), Place::Left);
}

/// The flip-flops that hold the Gray word, their ports, and the clock line, which passes under the
/// ports so as to cross nothing. Returns that line's left end.
fn add_register(drawing: &mut Drawing, clock: NetId, top_row: i32, gap: i32) -> Point {
    let Drawing { netlist, scale, .. } = *drawing;
    let row = top_row + scale.half_flip_flop;
    let port_row = row + scale.half_flip_flop + 1 + gap;
    let mut line = Vec::new();
    for (bit, gate) in (0..).zip(flip_flops(netlist)) {
        let sides = &[Right, Top][..gate.inputs.len()];
        let flip_flop = drawing.add_gate(gate, (scale.x(bit), row), sides, Bottom);
        drawing.add_output(bit, flip_flop.pin(Bottom), port_row);
        let branch = (clock_column(flip_flop), port_row + 1);
        drawing.add_wire(clock, &[branch, (branch.0, row), flip_flop.pin(Right)]);
        line.push(branch);
    }
    drawing.add_wire(clock, &line);
    line.last().copied().unwrap_or_default()
}

fn clock_column(flip_flop: Outline) -> i32 {
    flip_flop.right + 2
}

/// The flip-flops that hold the count, bit 0 first.
fn flip_flops(netlist: &Netlist) -> impl Iterator<Item = &Gate> {
    netlist.gates().iter().filter(|gate| gate.kind.is_flip_flop() && gate.bit.is_some())
}
