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
        let source_of = |net| words.boxed(net).filter(|_| joining == Joining::Whole);
        let has_rim = spacing.has_rim || gate.inputs.len() == 1;
        let mut pins: Vec<Pin> = Vec::with_capacity(gate.inputs.len());
        let mut row = first_row;
        for &net in &gate.inputs {
            let source = source_of(net);
            row += match pins.last() {
                None => i32::from(has_rim && source.is_none()),
                Some(last) if last.source.is_some() || source.is_some() => spacing.gap,
                // Two names need a row between them for the label.
                Some(_) => i32::from(gate.inputs.len() == 2),
            };
            let source = source.map(|it| Box::new(Self::place(it, row, spacing, joining, words)));
            let (pin_row, end) = source.as_ref().map_or((row, row + 1), |it| (it.out, it.end));
            pins.push(Pin { net, row: pin_row, source });
            row = end;
        }
        // Beside another gate's box, a rim costs no row.
        let rim = |pin: &Pin| i32::from(has_rim || pin.source.is_some());
        let top = pins.first().map_or(row, |pin| pin.row - rim(pin));
        let bottom = pins.last().map_or(row, |pin| pin.row + rim(pin));
        Self { gate, top, bottom, out: top.midpoint(bottom), end: row.max(bottom + 1), pins }
    }

    /// The columns from its leftmost name to the right of its box.
    pub fn width(&self, scale: Scale, words: &Words) -> i32 {
        let reach = |pin: &Pin| match &pin.source {
            Some(source) => source.width(scale, words) + scale.link_width(words),
            None if words.boxed(pin.net).is_some() => words.gate_width + 1 + scale.stub,
            None => words.input_width + scale.stub,
        };
        scale.box_width(self.gate) + self.pins.iter().map(reach).max().unwrap_or(0)
    }

    pub fn find(&self, net: NetId) -> Option<&Self> {
        if self.gate.output == net {
            return Some(self);
        }
        self.pins.iter().find_map(|pin| pin.source.as_ref()?.find(net))
    }
}
