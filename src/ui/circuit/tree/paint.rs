//! Drawing the boxes, wires and names of gates that have been placed.

use std::ops::Range;

use gray_core::circuit::NetId;
use ratatui::{
    style::Style,
    text::{Line, Span},
};

use super::{
    TreeState,
    node::{Node, Pin, Scale},
    plan::Block,
    words::{Words, delay_mark},
};
use crate::ui::{Theme, circuit::gate::label, draw::Painter};

pub struct Brush<'a> {
    pub words: Words<'a>,
    pub scale: Scale,
    pub state: TreeState<'a>,
    pub theme: Theme,
}

impl Brush<'_> {
    pub fn is_critical(&self, net: NetId) -> bool {
        self.state.critical.contains(&net)
    }

    pub fn name(&self, net: NetId) -> Span<'static> {
        Span::styled(self.words.name(net), self.name_style(net))
    }

    /// It is heavy if it is 1.
    pub fn wire(&self, net: NetId, length: i32) -> Span<'static> {
        let is_high = (self.state.level)(net);
        let glyph = if is_high { "━" } else { "─" };
        Span::styled(glyph.repeat(length.max(0) as usize), self.theme.wire(is_high))
    }

    pub fn label_style(&self, net: NetId) -> Style {
        if (self.state.is_switching)(net) || self.state.lit == Some(net) {
            self.theme.related().reversed()
        } else {
            self.outline_style(net)
        }
    }

    pub fn draw_block(&self, block: &Block, shown: &Range<i32>, painter: &mut Painter) {
        let &Block { net, right, .. } = block;
        let row = block.node.as_ref().map_or(0, |node| node.out);
        match &block.node {
            Some(node) => self.draw_node(node, right, shown, painter),
            None => self.draw_named_wire(net, (right, row), painter),
        }
        let name = if net == self.words.network.outputs()[0] {
            let level = u8::from((self.state.level)(net));
            Span::styled(format!("{}={level}", self.words.output()), self.theme.strong())
        } else {
            self.name(net)
        };
        let line = Line::from(vec![self.wire(net, self.scale.stub), self.margin(), name]);
        painter.line((right, row), &line);
    }

    fn draw_node(&self, node: &Node, right: i32, shown: &Range<i32>, painter: &mut Painter) {
        let left = right - self.scale.box_width(node.gate);
        self.draw_box(node, left..right, shown, painter);
        let mut start = i32::MIN;
        for pin in node.pins() {
            let end = pin.source.map_or(pin.row + 1, |source| source.end);
            if start < shown.end && end > shown.start {
                self.draw_pin(node, &pin, left, shown, painter);
            }
            start = end;
        }
    }

    fn draw_box(&self, node: &Node, across: Range<i32>, shown: &Range<i32>, painter: &mut Painter) {
        let net = node.gate.output;
        let style = self.outline_style(net);
        let (left, last) = (across.start, across.end - 1);
        let rim = "─".repeat(across.len() - 2);
        painter.text((left, node.top), &format!("╭{rim}╮"), style);
        painter.text((left, node.bottom), &format!("╰{rim}╯"), style);
        for y in (node.top + 1).max(shown.start)..node.bottom.min(shown.end) {
            painter.set((left, y), '│', style);
            painter.set((last, y), '│', style);
        }
        let middle = left.midpoint(last);
        if self.is_critical(net) {
            painter.set((middle, node.top), '*', style);
        }
        if let Some(mark) = delay_mark(node.gate) {
            painter.set((middle, node.bottom), mark, self.theme.strong());
        }
        let place = (left + 1 + self.scale.label_margin, node.out);
        painter.text(place, label(node.gate.kind), self.label_style(net));
        painter.set((last, node.out), if (self.state.level)(net) { '┝' } else { '├' }, style);
    }

    fn draw_pin(
        &self,
        node: &Node,
        pin: &Pin,
        left: i32,
        shown: &Range<i32>,
        painter: &mut Painter,
    ) {
        let joints = match pin.row {
            row if row == node.top => ['┬', '┭'],
            row if row == node.bottom => ['┴', '┵'],
            _ => ['┤', '┥'],
        };
        let joint = joints[usize::from((self.state.level)(pin.net))];
        painter.set((left, pin.row), joint, self.outline_style(node.gate.output));
        let Some(source) = pin.source else {
            return self.draw_named_wire(pin.net, (left, pin.row), painter);
        };
        let width = self.scale.link_width(&self.words);
        let mut link = Line::from(self.wire(pin.net, self.scale.stub));
        link.extend([self.margin(), self.name(pin.net), self.margin()]);
        link.push_span(self.wire(pin.net, width - link.width() as i32));
        painter.line((left - width, pin.row), &link);
        self.draw_node(source, left - width, shown, painter);
    }

    /// A name and a short wire that ends just before the point. A space lines `A` up with `B'`.
    fn draw_named_wire(&self, net: NetId, (x, y): (i32, i32), painter: &mut Painter) {
        let name = self.name(net);
        let space = if name.content.ends_with('\'') { "" } else { " " };
        let line = Line::from(vec![name, space.into(), self.wire(net, self.scale.stub)]);
        painter.line((x - line.width() as i32, y), &line);
    }

    fn margin(&self) -> Span<'static> {
        Span::raw(" ".repeat(self.scale.name_margin as usize))
    }

    fn name_style(&self, net: NetId) -> Style {
        if self.state.lit == Some(net) {
            self.theme.related().reversed()
        } else {
            self.theme.level((self.state.level)(net))
        }
    }

    fn outline_style(&self, net: NetId) -> Style {
        if self.is_critical(net) { self.theme.related() } else { self.theme.plain() }
    }
}
