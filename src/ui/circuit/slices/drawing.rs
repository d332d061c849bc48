//! A circuit at one scale: the cells of its boxes, wires and labels, without their levels.

use gray_core::circuit::{Gate, NetId, Netlist};

use super::Scale;
use crate::ui::draw::{Point, Strokes, columns};

pub struct Drawing<'a> {
    pub netlist: &'a Netlist,
    pub scale: Scale,
    pub gates: Vec<PlacedGate<'a>>,
    /// Each net's wires. They end on the outlines of boxes, and under or beside labels.
    pub wires: Vec<Strokes>,
    pub labels: Vec<Label>,
    /// A box that stands for gates which are not drawn.
    pub block: Option<Outline>,
    /// Whether wires enter boxes from both sides, so that arrows must tell inputs from outputs.
    pub has_arrows: bool,
    pub width: i32,
    pub height: i32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Top,
    Bottom,
    Left,
    Right,
}

/// The outermost columns and rows of a box.
#[derive(Debug, Clone, Copy)]
pub struct Outline {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Outline {
    pub fn middle(self) -> Point {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn pin(self, side: Side) -> Point {
        let (x, y) = self.middle();
        match side {
            Side::Top => (x, self.top),
            Side::Bottom => (x, self.bottom),
            Side::Left => (self.left, y),
            Side::Right => (self.right, y),
        }
    }

    pub fn corners(self) -> [Point; 5] {
        let Self { left, top, right, bottom } = self;
        [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    }
}

pub struct PlacedGate<'a> {
    pub gate: &'a Gate,
    pub outline: Outline,
    /// The side of each of the gate's inputs, in order.
    pub inputs: &'static [Side],
    pub output: Side,
}

/// Where a label stands, from the cell of the wire that it names.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// On that cell, which is the wire's end.
    End,
    Above,
    Left,
    Right,
}

/// A net's name and level, such as `b2=0`. Wires with the same label are one net.
pub struct Label {
    pub net: NetId,
    pub name: String,
    pub wire: Point,
    pub place: Place,
    /// The bit that it stands for, if it is a port that the keys can choose.
    pub choice: Option<u32>,
}

impl Label {
    pub fn width(&self) -> i32 {
        columns(&self.name) + columns("=0")
    }

    /// The cell of its first letter.
    pub fn start(&self) -> Point {
        let (x, y) = self.wire;
        let centred = x - (self.width() - 1) / 2;
        match self.place {
            Place::End => (centred, y),
            Place::Above => (centred, y - 1),
            Place::Left => (x - self.width(), y),
            Place::Right => (x + 1, y),
        }
    }
}

impl<'a> Drawing<'a> {
    pub fn new(netlist: &'a Netlist, scale: Scale) -> Self {
        Self {
            netlist,
            scale,
            gates: Vec::new(),
            wires: netlist.nets().map(|_| Strokes::default()).collect(),
            labels: Vec::new(),
            block: None,
            has_arrows: false,
            width: 0,
            height: 0,
        }
    }

    pub fn add_gate(
        &mut self,
        gate: &'a Gate,
        (x, y): Point,
        inputs: &'static [Side],
        output: Side,
    ) -> Outline {
        let Scale { half_width, half_gate, half_flip_flop, .. } = self.scale;
        let half_height = if gate.kind.is_flip_flop() { half_flip_flop } else { half_gate };
        let outline = Outline {
            left: x - half_width,
            top: y - half_height,
            right: x + half_width,
            bottom: y + half_height,
        };
        self.gates.push(PlacedGate { gate, outline, inputs, output });
        self.include((outline.right, outline.bottom));
        outline
    }

    /// Adds a wire through points, each level with or plumb under the one before.
    pub fn add_wire(&mut self, net: NetId, points: &[Point]) {
        self.wires[net.index()].add(points);
        for &point in points {
            self.include(point);
        }
    }

    pub fn add_label(&mut self, net: NetId, wire: Point, place: Place) {
        let name = self.netlist.name(net).to_owned();
        self.push_label(Label { net, name, wire, place, choice: None });
    }

    /// Adds a bit's input port in the first row, and returns where its wire starts.
    pub fn add_input(&mut self, bit: u32) -> Point {
        let net = self.netlist.inputs()[bit as usize];
        let name = self.netlist.name(net).to_owned();
        let wire = (self.scale.x(bit), 0);
        self.push_label(Label { net, name, wire, place: Place::End, choice: Some(bit) });
        wire
    }

    /// Adds a bit's output port, and the wire down to it.
    pub fn add_output(&mut self, bit: u32, from: Point, row: i32) {
        let output = self.netlist.output(bit);
        let wire = (from.0, row);
        // A counter has no inputs to choose from.
        let choice = self.netlist.circuit().is_clocked().then_some(bit);
        self.add_wire(output.net, &[from, wire]);
        self.push_label(Label {
            net: output.net,
            name: output.name,
            wire,
            place: Place::End,
            choice,
        });
    }

    fn push_label(&mut self, label: Label) {
        let (x, y) = label.start();
        let bracket = i32::from(label.choice.is_some());
        self.include((x + label.width() - 1 + bracket, y));
        self.labels.push(label);
    }

    fn include(&mut self, (x, y): Point) {
        self.width = self.width.max(x + 1);
        self.height = self.height.max(y + 1);
    }
}
