//! Painting a circuit's drawing with the levels of the moment on show.

use gray_core::circuit::{NetId, Netlist};
use ratatui::{
    buffer::Buffer,
    layout::{Direction, Margin, Rect},
    style::Style,
    widgets::Widget,
};

use super::{
    gate::{GateBox, joint},
    slices::{Drawing, Label, Outline, Plan, Side},
};
use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Theme,
        draw::{CutArrows, Painter, Strokes, Weight, fit},
    },
};

/// Marks where a net branches. Wires that meet without it only cross.
const JOIN: char = '●';
/// A row of gates between two rows of ports.
const LEAST_ROWS: u16 = 3;
/// What the block that stands for the Gray counter's gates says, longest first.
const BLOCK_WORDINGS: [&str; 3] =
    ["next-state logic, with a parity bit", "next-state logic", "logic"];

/// What a schematic is drawn for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// The chosen input is in brackets.
    Explore,
    /// The lit gate's output is in brackets, and no gate's level shows.
    Question,
    /// The same with the levels.
    Answer,
}

/// Shows the part around the chosen bit. A converter's ports stay pinned if its gates must scroll.
pub struct Schematic<'a> {
    pub drawing: Drawing<'a>,
    pub circuit: &'a Simulation<Netlist>,
    pub theme: Theme,
    /// The nets of the critical path, if it is on show.
    pub critical: Vec<NetId>,
    /// The net whose function the K-map is deriving.
    pub lit: Option<NetId>,
    pub purpose: Purpose,
}

impl Widget for Schematic<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if area.height < LEAST_ROWS {
            let advice = "The schematic needs a taller terminal.";
            fit::paragraph(advice, area.width, self.theme.faint()).render(area, buffer);
            return;
        }
        let left = self.first_column(area);
        let height = area.height.min(self.drawing.height as u16);
        let used = Rect { y: area.y + (area.height - height) / 2, height, ..area };
        let hidden = self.hidden_rows(area);
        let mut paint = |band: Rect, first_row: i32| {
            self.paint(&mut Painter::new(band, buffer).scrolled_to((left, first_row)));
        };
        if self.is_too_tall(area) && !self.circuit.wiring().circuit().is_clocked() {
            paint(Rect { height: 1, ..used }, 0);
            paint(used.inner(Margin::new(0, 1)), 1 + hidden);
            paint(Rect { y: used.bottom() - 1, height: 1, ..used }, self.drawing.height - 1);
        } else {
            paint(used, hidden);
        }

        // The arrows stand just outside, on the pane's border.
        let arrows = CutArrows {
            direction: Direction::Horizontal,
            is_cut_before: left > 0,
            is_cut_after: left + i32::from(area.width) < self.drawing.width,
            theme: self.theme,
        };
        let row = Rect::new(area.x.saturating_sub(1), used.y + height / 2, area.width + 2, 1);
        arrows.render(row.intersection(buffer.area), buffer);
    }
}

impl<'a> Schematic<'a> {
    /// Scales the plan to the area where it is to be rendered.
    pub fn new(
        plan: &'a Plan<'a>,
        circuit: &'a Simulation<Netlist>,
        theme: Theme,
        area: Rect,
    ) -> Self {
        let drawing = plan.fitted(area.width.into(), area.height.into());
        Self { drawing, circuit, theme, critical: Vec::new(), lit: None, purpose: Purpose::Explore }
    }

    pub fn is_too_tall(&self, area: Rect) -> bool {
        self.drawing.height > area.height.into()
    }

    /// Whether a block stands for some gates.
    pub fn hides_gates(&self) -> bool {
        self.drawing.block.is_some()
    }

    pub fn wire_style(&self, net: NetId) -> Style {
        if self.critical.contains(&net) {
            self.theme.related()
        } else if self.is_hidden(net) {
            self.theme.plain()
        } else {
            self.theme.wire(self.level(net))
        }
    }

    /// A hidden net is drawn thin, whatever it carries.
    pub fn level(&self, net: NetId) -> bool {
        !self.is_hidden(net) && self.circuit.level(net)
    }

    fn is_hidden(&self, net: NetId) -> bool {
        self.purpose == Purpose::Question && self.circuit.wiring().driver(net).is_some()
    }

    /// Centres the whole drawing if it fits, and otherwise the chosen bit.
    fn first_column(&self, area: Rect) -> i32 {
        let excess = self.drawing.width - i32::from(area.width);
        if excess <= 0 {
            return excess / 2;
        }
        let chosen = self.drawing.scale.x(self.circuit.chosen_bit);
        (chosen - i32::from(area.width) / 2).clamp(0, excess)
    }

    /// How many rows are scrolled away: none at the first stage, and all the excess at the last.
    fn hidden_rows(&self, area: Rect) -> i32 {
        let stages = self.circuit.wiring().gates().iter().map(|gate| gate.stage);
        let last_stage = stages.max().unwrap_or(0);
        let excess = (self.drawing.height as u32).saturating_sub(area.height.into());
        self.circuit.scroll.first_row(excess, last_stage) as i32
    }

    fn paint(&self, painter: &mut Painter) {
        let visible = painter.visible_columns();
        for (net, wire) in self.circuit.wiring().nets().zip(&self.drawing.wires) {
            let style = self.wire_style(net);
            wire.draw(painter, Weight::of_level(self.level(net)), style);
            for (point, arms) in wire.cells(visible.clone()) {
                if arms.count_ones() > 2 {
                    painter.set(point, JOIN, style);
                }
            }
        }
        for placed in &self.drawing.gates {
            if placed.outline.left < visible.end && placed.outline.right >= visible.start {
                GateBox { schematic: self, placed }.draw(painter);
            }
        }
        if let Some(block) = self.drawing.block {
            self.paint_block(painter, block);
        }
        for label in &self.drawing.labels {
            self.paint_label(painter, label);
        }
    }

    fn paint_block(&self, painter: &mut Painter, block: Outline) {
        let style = self.theme.plain();
        Strokes::through(&block.corners()).draw(painter, Weight::Rounded, style);
        for flip_flop in &self.drawing.gates {
            let glyph = joint(Side::Bottom, self.level(flip_flop.gate.inputs[1]));
            painter.set((flip_flop.outline.middle().0, block.bottom), glyph, style);
        }
        // The words keep to the part of the block that shows.
        let visible = painter.visible_columns();
        let left = block.left.max(visible.start);
        let right = block.right.min(visible.end);
        let room = (right - left - 1).max(0) as usize;
        let words = fit::first_that_fits(room, BLOCK_WORDINGS.map(str::to_owned));
        painter.centred((left.midpoint(right), block.middle().1), &words, style);
    }

    fn paint_label(&self, painter: &mut Painter, label: &Label) {
        let (x, y) = label.start();
        // Half a name at the edge would read as another bit's.
        let visible = painter.visible_columns();
        if !visible.contains(&x) || !visible.contains(&(x + label.width() - 1)) {
            return;
        }
        let is_high = self.level(label.net);
        let digit = if is_high { '1' } else { '0' };
        // A net that comes out of the block goes by the flip-flop's pin.
        let driver = self.circuit.wiring().driver(label.net);
        let is_inner = driver.is_some_and(|gate| !gate.kind.is_flip_flop() || gate.bit.is_none());
        let is_from_block = self.hides_gates() && is_inner;
        let name = if is_from_block { "T" } else { &label.name };
        let text = format!("{name}={}", if self.is_hidden(label.net) { '?' } else { digit });
        let is_chosen = match self.purpose {
            Purpose::Explore => label.choice == Some(self.circuit.chosen_bit),
            Purpose::Question | Purpose::Answer => self.lit == Some(label.net),
        };
        if is_chosen {
            painter.text((x - 1, y), &format!("[{text}]"), self.theme.cursor());
        } else {
            painter.text((x, y), &text, self.theme.level(is_high));
        }
    }
}
