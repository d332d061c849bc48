//! The reflection folded at its mirror, in half the rows. A word and its image share a row.
//!
//! ```text
//! 2-bit code (V)      mirror image (Vi)
//! 0 in front          1 in front
//!   0  0 00 = 0   ┊     7  · ··
//!   1  0 01 = 1   ┊     6  · ··
//!   2  0 11 = 3 ──┊─  ▶ 5  1 11 = 7
//!   3  0 10 = 2   ┊     4  1 10 = 6
//!    read down ▼ mirror ▲ then up
//! ```

use gray_core::{Position, algorithm::Vector};
use ratatui::{buffer::Buffer, layout::Rect};

use super::mirror::{Mirror, Shape};
use crate::ui::draw::Painter;

/// The two rows of captions, and the mirror's label.
const OTHER_ROWS: u16 = 3;
/// Room for two rows of four bits, and the mirror between them.
const WIDTH: u16 = 38;
const MIRROR_X: i32 = 18;
const IMAGE_X: i32 = 21;

/// The rows in which the 4-bit code is whole.
pub const FOUR_BIT_ROWS: u16 = 8 + OTHER_ROWS;

impl Mirror {
    /// Whether only folding would show every word.
    pub(super) fn is_better_folded(&self, area: Rect) -> bool {
        let rows = u128::from(area.height);
        let pairs = Vector::vi(self.k).len();
        let fits_folded = pairs + u128::from(OTHER_ROWS) <= rows && area.width >= WIDTH;
        fits_folded && self.k.get() <= 4 && 2 * pairs + 2 > rows
    }

    pub(super) fn render_folded(&self, shape: Shape, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let margin = i32::from(area.width - WIDTH) / 2;
        let mut painter = Painter::new(area, buffer).scrolled_to((-margin, 0));
        for (x, caption) in [0, IMAGE_X].into_iter().zip(self.captions()) {
            for (y, part) in (0..).zip(caption) {
                painter.text((x, y), &part, theme.plain());
            }
        }
        let pairs = Vector::vi(self.k).start();
        for (y, index) in (2..).zip(0..pairs) {
            let is_latest = pairs - index == self.made();
            let style = if is_latest { theme.related() } else { theme.plain() };
            let source = Position::wrapping(index, self.k);
            let image = Position::wrapping(self.k.max_value() - index, self.k);
            painter.line((0, y), &self.row(source, style, shape));
            painter.line((IMAGE_X, y), &self.row(image, theme.plain(), shape));
            if is_latest {
                painter.text((MIRROR_X - 2, y), "────", style);
            }
            painter.set((MIRROR_X, y), '┊', theme.plain());
        }
        let foot = (MIRROR_X, 2 + pairs as i32);
        painter.centred(foot, "read down ▼        ▲ then up  ", theme.faint());
        painter.centred(foot, "mirror", theme.plain());
    }
}
