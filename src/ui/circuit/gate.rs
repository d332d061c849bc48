//! One gate's box, with its label and its pins.

use gray_core::circuit::{Kind, NetId};
use ratatui::style::Style;

use super::{
    schematic::Schematic,
    slices::{Outline, PlacedGate, Side},
};
use crate::ui::draw::{Painter, Point, Strokes, Weight};

/// How a kind of gate is drawn.
struct Symbol {
    /// A converter's or counter's box holds three letters.
    label: &'static str,
    /// The input that has a bubble.
    inverted_input: Option<usize>,
}

impl Symbol {
    fn of(kind: Kind) -> Self {
        match kind {
            Kind::Xor => Self { label: "XOR", inverted_input: None },
            Kind::Not => Self { label: "NOT", inverted_input: None },
            Kind::AndNot => Self { label: "AND", inverted_input: Some(1) },
            Kind::And => Self { label: "AND", inverted_input: None },
            Kind::Or => Self { label: "OR", inverted_input: None },
            Kind::Nand => Self { label: "NAND", inverted_input: None },
            Kind::Nor => Self { label: "NOR", inverted_input: None },
            Kind::Xnor => Self { label: "XNOR", inverted_input: None },
            Kind::Zero => Self { label: "0", inverted_input: None },
            Kind::One => Self { label: "1", inverted_input: None },
            Kind::RisingToggle => Self { label: "TFF", inverted_input: None },
            Kind::FallingToggle => Self { label: "TFF", inverted_input: Some(0) },
            Kind::Data => Self { label: "DFF", inverted_input: None },
            Kind::Jk => Self { label: "JK", inverted_input: None },
            // `Kind` is non-exhaustive. Clippy refuses this arm once it covers a variant.
            _ => Self { label: "???", inverted_input: None },
        }
    }
}

pub fn label(kind: Kind) -> &'static str {
    Symbol::of(kind).label
}

pub struct GateBox<'a> {
    pub schematic: &'a Schematic<'a>,
    pub placed: &'a PlacedGate<'a>,
}

impl GateBox<'_> {
    pub fn draw(&self, painter: &mut Painter) {
        let PlacedGate { gate, inputs, output, .. } = *self.placed;
        self.draw_outline(painter);
        self.draw_label(painter);
        self.draw_joint(painter, output, gate.output);
        for (index, &side) in inputs.iter().enumerate() {
            self.draw_input(painter, index, side);
        }
    }

    fn is_tall(&self) -> bool {
        self.placed.outline.top < self.placed.outline.bottom
    }

    fn is_critical(&self) -> bool {
        self.schematic.critical.contains(&self.placed.gate.output)
    }

    fn outline_style(&self) -> Style {
        let theme = self.schematic.theme;
        if self.is_critical() { theme.related() } else { theme.plain() }
    }

    /// A star marks the critical path. A tall box also shows a delay of more than 1.
    fn draw_outline(&self, painter: &mut Painter) {
        let PlacedGate { gate, outline, .. } = *self.placed;
        let Outline { left, top, right, bottom } = outline;
        let style = self.outline_style();
        if !self.is_tall() {
            painter.set((left, top), if self.is_critical() { '*' } else { '[' }, style);
            painter.set((right, top), if self.is_critical() { '*' } else { ']' }, style);
            return;
        }
        let weight = if gate.kind.is_flip_flop() { Weight::Light } else { Weight::Rounded };
        Strokes::through(&outline.corners()).draw(painter, weight, style);
        if self.is_critical() {
            painter.set((left + 1, top), '*', style);
        }
        if gate.delay.get() > 1 {
            let delay = if gate.delay.get() < 10 { gate.delay.to_string() } else { "+".to_owned() };
            painter.text((right - 1, bottom), &delay, self.schematic.theme.related());
        }
    }

    fn draw_label(&self, painter: &mut Painter) {
        let schematic = self.schematic;
        let PlacedGate { gate, outline, .. } = *self.placed;
        let style = if schematic.circuit.is_switching(gate.output) {
            schematic.theme.cursor()
        } else if schematic.lit == Some(gate.output) {
            schematic.theme.related().reversed()
        } else {
            self.outline_style().bold()
        };
        painter.centred(outline.middle(), Symbol::of(gate.kind).label, style);
    }

    /// Where a wire meets the outline. A flat box has no outline to meet.
    fn draw_joint(&self, painter: &mut Painter, side: Side, net: NetId) {
        if self.is_tall() {
            let glyph = joint(side, self.schematic.level(net));
            painter.set(self.placed.outline.pin(side), glyph, self.outline_style());
        }
    }

    fn draw_input(&self, painter: &mut Painter, index: usize, side: Side) {
        let PlacedGate { gate, outline, .. } = *self.placed;
        let net = gate.inputs[index];
        let pin = outline.pin(side);
        let wire_style = self.schematic.wire_style(net);
        let is_clock = gate.kind.is_flip_flop() && index == 0;
        if is_clock {
            // Every slice has its clock pins on the right.
            painter.set(pin, '<', self.outline_style());
        } else {
            self.draw_joint(painter, side, net);
        }
        if Symbol::of(gate.kind).inverted_input == Some(index) {
            // A bubble may replace a joint, but not a clock's wedge or a flat box's name.
            let place = if self.is_tall() && !is_clock { pin } else { outside(pin, side) };
            painter.set(place, '○', wire_style);
        } else if self.schematic.drawing.has_arrows && !is_clock {
            match side {
                Side::Left => painter.set(outside(pin, side), '▶', wire_style),
                Side::Right => painter.set(outside(pin, side), '◀', wire_style),
                Side::Top | Side::Bottom => {}
            }
        }
    }
}

/// The glyph at which a wire meets one side of an outline.
pub fn joint(side: Side, is_high: bool) -> char {
    let [low, high] = match side {
        Side::Top => ['┴', '┸'],
        Side::Bottom => ['┬', '┰'],
        Side::Left => ['┤', '┥'],
        Side::Right => ['├', '┝'],
    };
    if is_high { high } else { low }
}

fn outside((x, y): Point, side: Side) -> Point {
    match side {
        Side::Top => (x, y - 1),
        Side::Bottom => (x, y + 1),
        Side::Left => (x - 1, y),
        Side::Right => (x + 1, y),
    }
}
