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
    /// For each input, its row and the box at which its wire starts. It is empty if every wire
    /// starts at a name, as most do, which saves a large function thousands of lists in each frame.
    joined: Vec<(i32, Option<Node<'a>>)>,
    /// The inputs are then so many rows apart, from this row.
    pitch: i32,
    first_pin: i32,
    /// The columns of the longest name at which one of its wires starts, if any does.
    longest_name: Option<i32>,
}

pub struct Pin<'a> {
    pub net: NetId,
    pub row: i32,
    /// `None` if the wire starts at a name.
    pub source: Option<&'a Node<'a>>,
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
        let count = gate.inputs.len() as i32;
        let fed_by_boxes =
            gate.inputs.iter().filter(|&&net| words.boxed(net).is_some()).count() as i32;
        let rim = i32::from(spacing.has_rim || count == 1);
        // Two names need a row between them for the label.
        let pitch = if count == 2 { 2 } else { 1 };
        let first_pin = first_row + rim;
        let mut joined: Vec<(i32, Option<Self>)> = Vec::new();
        let (mut top, mut bottom) = (first_row, first_pin + pitch * (count - 1) + rim);
        let mut row = first_row;
        if fed_by_boxes > 0 && joining == Joining::Whole {
            for &net in &gate.inputs {
                let source = source_of(net);
                row += match joined.last() {
                    None if source.is_some() => 0,
                    None => rim,
                    Some((_, last)) if last.is_some() || source.is_some() => spacing.gap,
                    Some(_) => pitch - 1,
                };
                let source = source.map(|it| Self::place(it, row, spacing, joining, words));
                let (pin_row, end) = source.as_ref().map_or((row, row + 1), |it| (it.out, it.end));
                // Beside another gate's box, a rim costs no row.
                let own_rim = if source.is_some() { 1 } else { rim };
                if joined.is_empty() {
                    top = pin_row - own_rim;
                }
                bottom = pin_row + own_rim;
                joined.push((pin_row, source));
                row = end;
            }
        }
        let of_input = (fed_by_boxes < count).then_some(words.input_width);
        let of_gate = (fed_by_boxes > 0 && joined.is_empty()).then_some(words.gate_width + 1);
        let (out, end) = (top.midpoint(bottom), row.max(bottom + 1));
        Self {
            gate,
            top,
            bottom,
            out,
            end,
            joined,
            pitch,
            first_pin,
            longest_name: of_input.max(of_gate),
        }
    }

    pub fn pins(&self) -> impl Iterator<Item = Pin<'_>> {
        self.gate.inputs.iter().enumerate().map(|(index, &net)| match self.joined.get(index) {
            Some((row, source)) => Pin { net, row: *row, source: source.as_ref() },
            None => Pin { net, row: self.first_pin + self.pitch * index as i32, source: None },
        })
    }

    fn sources(&self) -> impl Iterator<Item = &Self> {
        self.joined.iter().filter_map(|(_, source)| source.as_ref())
    }

    /// The columns from its leftmost name to the right of its box.
    pub fn width(&self, scale: Scale, words: &Words) -> i32 {
        let to_boxes = self.sources().map(|it| it.width(scale, words) + scale.link_width(words));
        let to_name = self.longest_name.map(|name| name + scale.stub);
        scale.box_width(self.gate) + to_boxes.chain(to_name).max().unwrap_or(0)
    }

    pub fn find(&self, net: NetId) -> Option<&Self> {
        if self.gate.output == net {
            return Some(self);
        }
        self.sources().find_map(|source| source.find(net))
    }
}
