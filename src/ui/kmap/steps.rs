//! The arrows between neighbouring cells, for any route over a map.

use gray_core::kmap::{Cell, Direction};
use ratatui::style::Style;

use super::boxes::Boxes;
use crate::ui::{
    Theme,
    draw::{Painter, Point, columns},
};

/// A route over a map, as far as its arrows are concerned.
pub trait Route {
    /// A route that may go any way needs a head on its shortest arrows, and their ends in view.
    const WANDERS: bool;

    /// Whether the step between two neighbours has been read, if the route takes it.
    fn step_is_read(&self, from: Cell, to: Cell) -> Option<bool>;

    /// A cell's text, without the cursor's brackets.
    fn text(&self, cell: Cell) -> String;

    /// How far it is from a cell's middle to its bracket, or to its row's edge, on one side.
    fn reach(&self, cell: Cell, side: Direction) -> i32 {
        match side {
            Direction::Left => (columns(&self.text(cell)) + 1) / 2,
            Direction::Right => columns(&self.text(cell)) / 2 + 1,
            Direction::Up | Direction::Down => 0,
        }
    }

    /// Each cell on show draws the steps on all its sides, so a step out of the window needs no
    /// case of its own, and one round the edge of the map shows at both its ends.
    fn draw_steps(&self, boxes: &Boxes, theme: Theme, painter: &mut Painter) {
        for cell in boxes.cells() {
            for side in [Direction::Left, Direction::Right, Direction::Up, Direction::Down] {
                self.draw_side(boxes, cell, side, theme, painter);
            }
        }
    }

    fn draw_side(
        &self,
        boxes: &Boxes,
        cell: Cell,
        side: Direction,
        theme: Theme,
        painter: &mut Painter,
    ) {
        let other = boxes.map.neighbour(cell, side);
        if boxes.map.direction(cell, other) != Some(side) {
            return;
        }
        let leaves = self.step_is_read(cell, other);
        let arrives = self.step_is_read(other, cell);
        // A step that is taken both ways has one line, which is heavy if either is read.
        let Some(is_read) = leaves.max(arrives) else { return };

        let (opposite, (dx, dy), pitch) = match side {
            Direction::Left => (Direction::Right, (-1, 0), boxes.across.pitch),
            Direction::Right => (Direction::Left, (1, 0), boxes.across.pitch),
            Direction::Up => (Direction::Down, (0, -1), boxes.down.pitch),
            Direction::Down => (Direction::Up, (0, 1), boxes.down.pitch),
        };
        // A step round the edge stops just past the rule.
        let wraps = boxes.map.edges_between(cell, other).is_some();
        let start = self.reach(cell, side);
        let end = if wraps { pitch / 2 + 2 } else { pitch - self.reach(other, opposite) };
        let (x, y) = boxes.middle(cell);
        let near = (x + dx * start, y + dy * start);
        let mut far = (x + dx * end, y + dy * end);
        if Self::WANDERS {
            // A longer stub would join the row's label, and make that look like a cell.
            let visible = painter.visible_columns();
            far.0 = far.0.max(visible.start + 1).min(visible.end);
        }

        let style = theme.wire(is_read);
        draw_line(painter, near, far, is_read, style);
        // Two heads that would fall on one column each take an end instead.
        let is_tight = !wraps && end - start == 2;
        let spread = if is_tight && leaves.and(arrives).is_some() { dx } else { 0 };
        if leaves.is_some() {
            Self::draw_head(painter, near, (far.0 + spread, far.1), style);
        }
        if arrives.is_some() {
            Self::draw_head(painter, far, (near.0 - spread, near.1), style);
        }
    }

    /// The cursor's brackets may take the points themselves, so the head keeps off them.
    fn draw_head(painter: &mut Painter, from: Point, (x, y): Point, style: Style) {
        match (x - from.0, y - from.1) {
            (1.., _) => painter.set((x - 1, y), '▶', style),
            (..0, _) => painter.set((x + 1, y), '◀', style),
            (0, -2..=2) if !Self::WANDERS => {}
            (0, 0..) => painter.set((x, y - 1), '▼', style),
            (0, ..0) => painter.set((x, y + 1), '▲', style),
        }
    }
}

/// A line between two points. A level one takes the points too if it would be too short to see.
pub fn draw_line(painter: &mut Painter, a: Point, b: Point, is_heavy: bool, style: Style) {
    let ((left, top), (right, bottom)) = (a.min(b), a.max(b));
    let (level, upright) = if is_heavy { ('━', '┃') } else { ('─', '│') };
    if top == bottom {
        let pad = i32::from(right - left >= 3);
        for x in left + pad..=right - pad {
            painter.set((x, top), level, style);
        }
    }
    for y in top + 1..bottom {
        painter.set((left, y), upright, style);
    }
}
