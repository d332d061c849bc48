//! These read the painted cells, as a student would, rather than the wires that were asked for.

use std::collections::{BTreeSet, HashMap, HashSet};

use gray_core::{Position, Width, circuit::NetId};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::*;
use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Charset, Theme,
        circuit::schematic::Schematic,
        draw::{Point, Weight, text_in},
        strokes::{DOWN, LEFT, RIGHT, UP},
    },
};

/// Each arm, the arm that meets it, and the step to that cell.
const STEPS: [(u8, u8, Point); 4] =
    [(UP, DOWN, (0, -1)), (RIGHT, LEFT, (1, 0)), (DOWN, UP, (0, 1)), (LEFT, RIGHT, (-1, 0))];

#[test]
fn the_picture_has_exactly_the_connections_of_the_netlist() {
    for_each_picture(|picture| {
        for net in picture.drawing.netlist.nets() {
            picture.check_net(net);
        }
    });
}

#[test]
fn every_signal_is_labelled_unless_a_block_hides_it() {
    for_each_picture(|Picture { drawing, buffer, case }| {
        if drawing.block.is_some() {
            return;
        }
        let text = text_in(buffer.area, buffer);
        let words: HashSet<_> = text.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        for signal in drawing.netlist.signals() {
            assert!(words.contains(signal.name.as_str()), "{case}: no {} in\n{text}", signal.name);
        }
    });
}

#[test]
fn a_crossing_never_looks_like_a_join() {
    let mut crossings = 0;
    for_each_picture(|picture| {
        let Picture { drawing, buffer, case } = picture;
        let mut cells: HashMap<Point, Vec<u8>> = HashMap::new();
        for (point, arms) in drawing.wires.iter().flat_map(|wire| wire.cells(0..drawing.width)) {
            cells.entry(point).or_default().push(arms);
        }
        cells.retain(|&point, _| !picture.is_in_a_box(point));
        for (charset, dot, uprights) in [
            (Charset::Unicode, "●", "│┃"),
            (Charset::Console, "•", "│║"),
            (Charset::Ascii, "*", "|#"),
        ] {
            let mut buffer = buffer.clone();
            charset.restrict(&mut buffer);
            for (&(x, y), nets) in &cells {
                let symbol = buffer[(x as u16, y as u16)].symbol();
                if let [arms] = nets[..] {
                    assert_eq!(symbol == dot, arms.count_ones() > 2, "{case}: at {x}, {y}");
                } else {
                    assert_eq!(drawing.netlist.circuit(), Circuit::PrefixDecoder, "{case}");
                    assert!(uprights.contains(symbol), "{case}: {symbol} at {x}, {y}");
                    crossings += 1;
                }
            }
        }
    });
    assert!(crossings > 0);
}

#[test]
fn four_bits_fit_the_standard_panes_and_grow_into_a_large_one() {
    for &circuit in Circuit::ALL {
        let netlist = Netlist::new(circuit, Width::clamped(4));
        for (width, height) in [(36, 7), (78, 12), (78, 17), (100, 32)] {
            let drawing = Plan::new(&netlist).fitted(width, height);
            let case = format!("{circuit:?} in {width}x{height}");
            assert!(drawing.width <= width && drawing.height <= height, "{case}");
            assert!(drawing.width > width / 2 && drawing.height > height / 3, "{case}");
            assert_eq!(drawing.block.is_some(), circuit == Circuit::GrayCounter && width == 36);
        }
    }
}

struct Picture<'a> {
    drawing: &'a Drawing<'a>,
    buffer: &'a Buffer,
    case: &'a str,
}

/// Paints every circuit whole, at several widths, with each size of box, both tight and spread.
fn for_each_picture(mut check: impl FnMut(Picture)) {
    for &circuit in Circuit::ALL {
        for bits in [1, 2, 3, 4, 5, 8, 11, 64] {
            let at = Position::wrapping(0x5a5a_5a5a, Width::clamped(bits));
            let state = &Simulation::new(Netlist::new(circuit, at.width()), at);
            let plan = Plan::new(state.wiring());
            let spares: &[i32] = if bits < 8 { &[0, 7, 30] } else { &[0] };
            let sizes = if bits < 64 { &Boxes::LARGEST_FIRST[..] } else { &[Boxes::Tall] };
            for &boxes in sizes {
                for &spare in spares {
                    let scale = Scale::tightest(plan.netlist, boxes).spread(spare, spare);
                    let drawing = plan.draw(scale);
                    let area = Rect::new(0, 0, drawing.width as u16, drawing.height as u16);
                    let mut buffer = Buffer::empty(area);
                    let mut schematic = Schematic::new(&plan, state, Theme::Default, area);
                    schematic.drawing = plan.draw(scale);
                    schematic.render(area, &mut buffer);
                    let case = format!("{circuit:?}, {bits} bits, {boxes:?}, {spare} spare");
                    check(Picture { drawing: &drawing, buffer: &buffer, case: &case });
                }
            }
        }
    }
}

/// A cell, and the arm by which a wire leaves it. A flat box's top and bottom pins share a cell.
type End = (Point, u8);

fn end_at(outline: Outline, side: Side) -> End {
    let arm = match side {
        Side::Top => UP,
        Side::Bottom => DOWN,
        Side::Left => LEFT,
        Side::Right => RIGHT,
    };
    (outline.pin(side), arm)
}

impl Picture<'_> {
    /// The wires from a net's source must reach its pins and its labels, and no others.
    fn check_net(&self, net: NetId) {
        let mut starts = Vec::new();
        let mut pins = BTreeSet::new();
        for &PlacedGate { gate, outline, inputs, output } in &self.drawing.gates {
            assert_eq!(inputs.len(), gate.inputs.len(), "{}", self.case);
            if gate.output == net {
                starts.push(end_at(outline, output));
                pins.insert(end_at(outline, output));
            }
            let read = gate.inputs.iter().zip(inputs).filter(|(input, _)| **input == net);
            pins.extend(read.map(|(_, &side)| end_at(outline, side)));
        }
        let is_driven = !starts.is_empty();
        for label in self.drawing.labels.iter().filter(|label| label.net == net) {
            // A label in the first row brings a net back by name.
            if !is_driven || label.wire.1 == 0 {
                starts.push((label.wire, self.arms(label.wire).unwrap_or(UP | DOWN)));
            }
        }

        let reached = self.follow(starts);
        let case = format!("{}: {}", self.case, self.drawing.netlist.name(net));
        let touched = reached.iter().copied().filter(|&(point, _)| self.is_in_a_box(point));
        assert_eq!(touched.collect::<BTreeSet<_>>(), pins, "{case}");
        let cells: HashSet<_> = reached.iter().map(|&(point, _)| point).collect();
        for label in &self.drawing.labels {
            assert_eq!(cells.contains(&label.wire), label.net == net, "{case}, {}", label.name);
        }
    }

    /// Every cell that wires lead to, up to and including the boxes and labels at their ends.
    fn follow(&self, mut pending: Vec<End>) -> HashSet<End> {
        let mut reached: HashSet<_> = pending.iter().copied().collect();
        while let Some((from, arms)) = pending.pop() {
            for (_, facing, (dx, dy)) in STEPS.into_iter().filter(|(arm, ..)| arms & arm != 0) {
                let mut to = (from.0 + dx, from.1 + dy);
                // A level wire passes under an upright one.
                if dy == 0 && self.arms(to) == Some(UP | DOWN) {
                    to.0 += dx;
                }
                match self.arms(to) {
                    None => {
                        reached.insert((to, facing));
                    }
                    Some(arms) if arms & facing != 0 && reached.insert((to, facing)) => {
                        pending.push((to, arms));
                    }
                    Some(_) => {}
                }
            }
        }
        reached
    }

    /// The arms of the wire in a cell, or `None` if there is a box, a label or nothing.
    fn arms(&self, point @ (x, y): Point) -> Option<u8> {
        let cell = self.buffer.cell((u16::try_from(x).ok()?, u16::try_from(y).ok()?))?;
        if self.is_in_a_box(point) || self.drawing.block.is_some_and(|block| y <= block.bottom) {
            return None;
        }
        match cell.symbol().chars().next()? {
            ' ' => None,
            '▶' | '◀' => Some(LEFT | RIGHT),
            '●' | '○' => Some(UP | RIGHT | DOWN | LEFT),
            glyph => [Weight::Light, Weight::Heavy].into_iter().find_map(|weight| {
                weight.glyphs().iter().rposition(|&known| known == glyph).map(|arms| arms as u8)
            }),
        }
    }

    fn is_in_a_box(&self, (x, y): Point) -> bool {
        self.drawing.gates.iter().any(|PlacedGate { outline, .. }| {
            (outline.left..=outline.right).contains(&x)
                && (outline.top..=outline.bottom).contains(&y)
        })
    }
}
