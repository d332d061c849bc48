//! One column of a waveform. A trace stays within the row of its name, at every size:
//!
//! ```text
//! g1 ▁▁▁▁╱▔▔▔▔▔▔▔╲▁▁▁▁
//!
//! g0 ▔▔▔▔▔▔▔▔╲▁▁▁▁▁▁▁▁
//! ```

use ratatui::style::Style;

use super::{Painter, Point};

/// `levels` are the last column's and this one's. With no blank row above it, a trace rises only
/// half as far, so that its 1 does not touch the 0 of the trace there.
pub fn column(painter: &mut Painter, at: Point, levels: (bool, bool), has_gap: bool, style: Style) {
    let [rise, high, fall] = if has_gap { ['╱', '▔', '╲'] } else { ['┏', '━', '┓'] };
    let glyph = match levels {
        (false, true) => rise,
        (true, false) => fall,
        (true, true) => high,
        (false, false) => '▁',
    };
    painter.set(at, glyph, style);
}
