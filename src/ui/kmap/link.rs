//! The new link on a shortened code's path. It joins two cells of one column, as mirror images are.
//!
//! ```text
//!    ×m0   ×m1   ×m3 ┏▶ m2    With the ends cut, the link takes the place of the
//!  ┏━━━━━━━━━━━━━━━━━┛  │     line round the left edge. It runs between the rows,
//!  ┃  m4 ◀─ m5 ◀─ m7 ◀─ m6    so that it does not seem to visit the dropped cells.
//! ```

use gray_core::{
    kmap::Cell,
    shortened::{Cut, ShortCode},
};

use super::{
    path::PathMap,
    steps::{Route, draw_line},
};
use crate::ui::draw::{Painter, Point, Strokes, Weight};

impl PathMap {
    pub(super) fn draw_new_link(&self, code: ShortCode, painter: &mut Painter) {
        let (before, after) = code.link();
        let (from, to) = (self.boxes.map.cell(before), self.boxes.map.cell(after));
        let style = self.theme.related();
        if code.cut() == Cut::Middle || from.row.abs_diff(to.row) == 1 {
            if self.boxes.across.shown.contains(&from.column) {
                let (start, end) = (self.boxes.middle(from), self.boxes.middle(to));
                draw_line(painter, start, end, true, style);
                Self::draw_head(painter, start, end, style);
            }
            return;
        }
        let is_on_edge = to.row == 0;
        let arrival = self.way_from_margin(to, is_on_edge, 1);
        let mut departure = self.way_from_margin(from, is_on_edge, -1);
        if !is_on_edge {
            departure.push(self.boxes.middle(from));
        }
        let points: Vec<_> = departure.iter().rev().chain(&arrival).copied().collect();
        Strokes::through(&points).draw(painter, Weight::Heavy, style);
        if let Some(&end) = arrival.last() {
            painter.set(end, if is_on_edge { '▶' } else { '▼' }, style);
        }
    }

    /// Whether the link passes over this dropped cell, and so leaves no room for its name.
    pub(super) fn is_under_new_link(&self, cell: Cell) -> bool {
        let Some(code) = self.short_code else { return false };
        let column = self.boxes.map.cell(code.link().0).column;
        code.cut() == Cut::Middle && cell.column == column && self.is_dropped(cell)
    }

    /// From the left margin to the cell, along the side of its row that the path leaves free.
    /// `inwards` is the way to the middle of the map: 1 for down, or -1.
    fn way_from_margin(&self, cell: Cell, is_on_edge: bool, inwards: i32) -> Vec<Point> {
        let margin = self.margin();
        let (x, y) = self.boxes.middle(cell);
        if is_on_edge {
            // The top and bottom rows have no outer side, so the line comes in from the left.
            let tip = self.before(cell).0 - 1;
            let lane = y + inwards;
            vec![(margin, lane), (tip - 1, lane), (tip - 1, y), (tip, y)]
        } else {
            vec![(margin, y - inwards), (x, y - inwards)]
        }
    }
}
