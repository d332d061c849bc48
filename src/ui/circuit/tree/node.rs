//! The rows and columns of a gate and of all that feeds it.

use gray_core::circuit::{Gate, NetId};

use super::words::Words;
use crate::ui::{circuit::gate::label, draw::columns};

/// How far apart things stand from top to bottom.
#[derive(Clone, Copy)]
pub struct Spacing {
    /// Whether a box has rows of its own above and below its inputs. If not, they enter its corners.
    has_rim: bool,
    /// The rows between two gates.
    pub gap: i32,
}

impl Spacing {
    pub const TIGHTEST: Self = Self { has_rim: false, gap: 0 };
    pub const ROOMIEST_FIRST: [Self; 4] = [
        Self { has_rim: true, gap: 1 },
        Self { has_rim: true, gap: 0 },
        Self { has_rim: false, gap: 1 },
        Self::TIGHTEST,
    ];
}

/// The same from left to right.
#[derive(Clone, Copy)]
pub struct Scale {
    /// The length of a wire between a name and a box.
    pub stub: i32,
    /// The spaces on each side of the name of a gate's output, and of a box's label.
    pub name_margin: i32,
    pub label_margin: i32,
}

impl Scale {
    pub const NARROWEST: Self = Self { stub: 1, name_margin: 0, label_margin: 0 };
    pub const WIDEST_FIRST: [Self; 4] = [
        Self { stub: 3, name_margin: 1, label_margin: 1 },
        Self { stub: 2, name_margin: 1, label_margin: 0 },
        Self { stub: 1, name_margin: 1, label_margin: 0 },
        Self::NARROWEST,
    ];

    pub fn box_width(self, gate: &Gate) -> i32 {
        columns(label(gate.kind)) + 2 * self.label_margin + 2
    }

    /// The wire from one box to the next, with its name.
    pub fn link_width(self, words: &Words) -> i32 {
        words.gate_width + 2 * (self.stub + self.name_margin)
    }
}

pub struct Node<'a> {
    pub gate: &'a Gate,
    /// The first and last rows of its box, and the row of its label and its output.
    pub top: i32,
    pub bottom: i32,
    pub out: i32,
    /// The row after it and all that feeds it.
    pub end: i32,
    pub pins: Vec<Pin<'a>>,
    /// The columns of the longest name at which one of its wires starts, if any does.
    longest_name: Option<i32>,
    /// Whether any starts at another box. Most gates have none, and are measured at a glance.
    has_sources: bool,
}

pub struct Pin<'a> {
    pub net: NetId,
    pub row: i32,
    /// `None` if the wire starts at a name.
    pub source: Option<Box<Node<'a>>>,
}

/// Whether the gates that feed a gate are drawn with it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    Whole,
    Apart,
}

impl<'a> Node<'a> {
    pub fn place(
        gate: &'a Gate,
        first_row: i32,
        spacing: Spacing,
        joining: Joining,
        words: &Words<'a>,
    ) -> Self {
        let has_rim = spacing.has_rim || gate.inputs.len() == 1;
        let mut pins: Vec<Pin> = Vec::with_capacity(gate.inputs.len());
        let mut row = first_row;
        let mut longest_name = None;
        let mut has_sources = false;
        for &net in &gate.inputs {
            let driver = words.boxed(net);
            let source = driver.filter(|_| joining == Joining::Whole);
            row += match pins.last() {
                None => i32::from(has_rim && source.is_none()),
                Some(last) if last.source.is_some() || source.is_some() => spacing.gap,
                // Two names need a row between them for the label.
                Some(_) => i32::from(gate.inputs.len() == 2),
            };
            let Some(source) = source else {
                let name = if driver.is_some() { words.gate_width + 1 } else { words.input_width };
                longest_name = longest_name.max(Some(name));
                pins.push(Pin { net, row, source: None });
                row += 1;
                continue;
            };
            let source = Box::new(Self::place(source, row, spacing, joining, words));
            has_sources = true;
            row = source.end;
            pins.push(Pin { net, row: source.out, source: Some(source) });
        }
        // Beside another gate's box, a rim costs no row.
        let rim = |pin: &Pin| i32::from(has_rim || pin.source.is_some());
        let top = pins.first().map_or(row, |pin| pin.row - rim(pin));
        let bottom = pins.last().map_or(row, |pin| pin.row + rim(pin));
        let (out, end) = (top.midpoint(bottom), row.max(bottom + 1));
        Self { gate, top, bottom, out, end, pins, longest_name, has_sources }
    }

    /// The columns from its leftmost name to the right of its box.
    pub fn width(&self, scale: Scale, words: &Words) -> i32 {
        let pins = if self.has_sources { &self.pins[..] } else { &[] };
        let sources = pins.iter().filter_map(|pin| pin.source.as_ref());
        let to_boxes = sources.map(|source| source.width(scale, words) + scale.link_width(words));
        let to_name = self.longest_name.map(|name| name + scale.stub);
        scale.box_width(self.gate) + to_boxes.chain(to_name).max().unwrap_or(0)
    }

    pub fn find(&self, net: NetId) -> Option<&Self> {
        if self.gate.output == net {
            return Some(self);
        }
        self.pins.iter().find_map(|pin| pin.source.as_ref()?.find(net))
    }
}
