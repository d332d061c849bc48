//! The Tower of Hanoi, with the disc that has just moved picked out.
//!
//! ```text
//!      │            ▼            │
//!    ██1██         █0█           │
//!   ███2███         │            │
//! ─────A────────────B────────────C─────
//! ```

use gray_core::{
    Position,
    hanoi::{Peg, Tower},
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::Widget,
};

use super::render_no_room;
use crate::ui::{
    Theme,
    draw::{Painter, Panel, fit, padded},
};

/// The top of the pegs, the base, and the list of moves.
const OTHER_ROWS: i32 = 3;
/// The most that a disc juts out, on each side, past the next smaller one.
const WIDEST_LEDGE: i32 = 4;
const THICKEST_DISC: i32 = 3;

pub struct TowerPane {
    pub at: Position,
    pub theme: Theme,
    pub is_focused: bool,
}

impl Widget for TowerPane {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let inner = padded(Panel::inner(area));
        let discs = self.at.width().get() as i32;
        let (columns, rows) = (i32::from(inner.width), i32::from(inner.height));
        let ledge = ((columns / 3 - 2) / 2 / discs).min(WIDEST_LEDGE);
        if ledge == 0 || rows < discs + OTHER_ROWS {
            render_no_room(inner, self.theme, buffer);
        } else {
            let thickness = ((rows - OTHER_ROWS - 3) / discs).clamp(1, THICKEST_DISC.min(ledge));
            let spare = rows - OTHER_ROWS - discs * thickness;
            let base = spare / 2 + 1 + discs * thickness;
            let mut painter = Painter::new(inner, buffer);
            self.draw_pegs(&mut painter, columns, base, (ledge, thickness));
            let moves = self.moves(inner.width);
            painter.line(((columns - moves.width() as i32) / 2, base + 1 + spare.min(1)), &moves);
        }
        let count = format!("move {} of {}", self.at, self.at.width().max_value());
        let panel = Panel::new("Tower of Hanoi", self.theme).focused(self.is_focused);
        let key = [
            "a disc has the number of its bit, and moves when that changes",
            "disc 0 moves when g0 changes",
        ];
        panel.top_note([count]).bottom_note(key).render(area, buffer);
    }
}

impl TowerPane {
    fn draw_pegs(
        &self,
        painter: &mut Painter,
        columns: i32,
        base: i32,
        (ledge, thickness): (i32, i32),
    ) {
        let (tower, theme) = (Tower::at(self.at), self.theme);
        let moved = tower.last_move().map(|made| made.disc);
        let height = self.at.width().get() as i32 * thickness + 1;
        painter.text((0, base), &"─".repeat(columns as usize), theme.faint());
        for (place, peg) in (0..).zip(Peg::ALL) {
            let middle = (2 * place + 1) * columns / 6;
            painter.text((middle - 1, base), &format!(" {peg} "), theme.strong());
            (1..=height).for_each(|up| painter.set((middle, base - up), '│', theme.faint()));
            for (level, disc) in (0..).zip(tower.discs_on(peg)) {
                let style = if Some(disc) == moved { theme.related() } else { theme.plain() };
                let half = (disc as i32 + 1) * ledge;
                let top = base - (level + 1) * thickness;
                for y in top..top + thickness {
                    // A thick disc leaves a gap under the one above.
                    let block = if y == top && thickness > 1 { "▄" } else { "█" };
                    painter.text((middle - half, y), &block.repeat(2 * half as usize + 1), style);
                }
                painter.centred((middle, top + thickness / 2), &disc.to_string(), style.reversed());
                if Some(disc) == moved {
                    painter.set((middle, top - 1), '▼', style);
                }
            }
        }
    }

    /// `disc moved: 0 1 0 [2] 0 1 0`, as far as that fits round the latest.
    fn moves(&self, room: u16) -> Line<'static> {
        const LABEL: &str = "disc moved:";
        let (width, theme) = (self.at.width(), self.theme);
        let count = usize::from(room).saturating_sub(LABEL.len() + 7) / 2;
        let shown = fit::window(width.max_value().into(), self.at.index().saturating_sub(1), count);
        let mut line = Line::from(Span::styled(LABEL, theme.faint()));
        line.extend((shown.start > 0).then(|| Span::raw(" …")));
        for step in shown.clone().map(|index| index as u64 + 1) {
            let disc = Position::wrapping(step, width).changed_bit();
            line.push_span(" ");
            line.push_span(match step.cmp(&self.at.index()) {
                std::cmp::Ordering::Less => Span::styled(disc.to_string(), theme.strong()),
                std::cmp::Ordering::Equal => Span::styled(format!("[{disc}]"), theme.cursor()),
                std::cmp::Ordering::Greater => Span::styled(disc.to_string(), theme.faint()),
            });
        }
        line.extend((shown.end < width.max_value().into()).then(|| Span::raw(" …")));
        line
    }
}
