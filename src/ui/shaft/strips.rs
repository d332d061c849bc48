//! A disc cut open and laid flat. It slides under the line of sensors, which stays in the middle.
//!
//! ```text
//!      sector 7│   8
//!     ───────┃─┼▼ early
//! ▶b3 ░░░░░░░┃░│1███████
//!     ───────┃─┼────────
//!  b2 ███████1█│░░░░░░░░
//! ```

use gray_core::{Width, shaft::Angle};
use ratatui::{buffer::Buffer, layout::Rect};

use super::{Encoder, line_glyph};
use crate::{
    ui::draw::{Painter, columns, fit},
    wording::shaft::{early_or_late, track_name},
};

const TICKS: i32 = Angle::TICKS as i32;
/// A column for each tick, and one for the boundary, so that a sensor is clearly on one side of it.
const SECTOR_COLUMNS: i32 = TICKS + 1;
const THICKEST_TRACK: u16 = 3;

/// How tracks are told from their neighbours.
#[derive(Clone, Copy)]
pub enum Spacing {
    /// Each track is this many rows thick, with a rule above it.
    Ruled(u16),
    /// Each track is one row, of glyphs that do not touch those of the next.
    Tight,
}

impl Spacing {
    pub fn to_fit(width: Width, rows: u16) -> Self {
        match rows.saturating_sub(1) / width.get() as u16 {
            0 | 1 => Self::Tight,
            rows_each => Self::Ruled((rows_each - 1).min(THICKEST_TRACK)),
        }
    }

    /// The rows that the sectors' numbers and all the tracks take.
    pub fn rows(self, width: Width) -> u16 {
        1 + self.rows_each() * width.get() as u16
    }

    pub fn glyph(self, is_high: bool) -> char {
        match (self, is_high) {
            (Self::Ruled(_), true) => '█',
            (Self::Ruled(_), false) => '░',
            (Self::Tight, true) => '■',
            (Self::Tight, false) => '·',
        }
    }

    fn rows_each(self) -> u16 {
        match self {
            Self::Ruled(thickness) => thickness + 1,
            Self::Tight => 1,
        }
    }
}

pub(super) fn draw(encoder: &Encoder, spacing: Spacing, area: Rect, buffer: &mut Buffer) {
    let width = encoder.width();
    let longest_name = track_name(encoder.disc, width.get() - 1);
    let left = columns(&longest_name) + 2;
    let right = i32::from(area.width);
    let strips = Strips { encoder, spacing, left, right, line: (left + right) / 2 };

    let mut painter = Painter::new(area, buffer);
    strips.draw_numbers(&mut painter);
    let room = area.height.saturating_sub(1) / spacing.rows_each();
    let shown = fit::window(width.get().into(), encoder.chosen_bit.into(), room.into());
    let mut top = 1;
    for bit in shown.clone().rev() {
        strips.draw_track(&mut painter, top, bit as u32);
        top += i32::from(spacing.rows_each());
    }
    // Tracks that do not fit are marked at the end where they lie.
    let faint = encoder.look.theme.faint();
    if shown.end < width.get().into() {
        painter.set((left - 1, 1), '↑', faint);
    }
    if shown.start > 0 {
        painter.set((left - 1, top - 1), '↓', faint);
    }
}

struct Strips<'a> {
    encoder: &'a Encoder<'a>,
    spacing: Spacing,
    left: i32,
    right: i32,
    /// The column of the line of sensors.
    line: i32,
}

impl Strips<'_> {
    /// The sector that a column shows, and how far into it the column is. Its boundary is at 0.
    fn place(&self, x: i32) -> (Angle, i32) {
        let angle = self.encoder.angle;
        let from_boundary = x - self.line + i32::from(angle.tick()) + 1;
        let sector = angle.sectors_on(from_boundary.div_euclid(SECTOR_COLUMNS).into());
        (sector, from_boundary.rem_euclid(SECTOR_COLUMNS))
    }

    fn sensor_column(&self, bit: u32) -> i32 {
        let offset = i32::from(self.encoder.sensors.offset(bit));
        let boundaries_crossed = (i32::from(self.encoder.angle.tick()) + offset).div_euclid(TICKS);
        (self.line + offset + boundaries_crossed).max(self.left)
    }

    fn draw_numbers(&self, painter: &mut Painter) {
        let theme = self.encoder.look.theme;
        let label_end = painter.text((0, 0), "sector", theme.faint());
        for x in label_end + 1..self.right {
            let (sector, column) = self.place(x);
            if column == 0 {
                painter.set((x, 0), '│', theme.faint());
            } else if column == TICKS / 2 {
                let number = fit::tail(sector.sector(), TICKS as usize - 1);
                let half = columns(&number) / 2;
                let is_current = sector.sector() == self.encoder.angle.sector();
                let style = if is_current { theme.cursor() } else { theme.plain() };
                if x - half > label_end && x + half < self.right {
                    painter.centred((x, 0), &number, style);
                }
            }
        }
    }

    fn draw_track(&self, painter: &mut Painter, top: i32, bit: u32) {
        let encoder = self.encoder;
        let theme = encoder.look.theme;
        let rows = match self.spacing {
            Spacing::Ruled(thickness) => {
                self.draw_rule(painter, top, bit);
                top + 1..top + 1 + i32::from(thickness)
            }
            Spacing::Tight => top..top + 1,
        };
        for x in self.left..self.right {
            let (sector, column) = self.place(x);
            let is_high = sector.pattern(encoder.disc).bit(bit);
            let (glyph, style) = if x == self.line {
                (line_glyph(self.encoder.look.charset), theme.focused())
            } else if column == 0 {
                ('│', theme.faint())
            } else {
                (self.spacing.glyph(is_high), theme.wire(is_high))
            };
            for y in rows.clone() {
                painter.set((x, y), glyph, style);
            }
        }

        let middle = (rows.start + rows.end - 1) / 2;
        let name = track_name(encoder.disc, bit);
        if bit == encoder.chosen_bit {
            painter.text((0, middle), &format!("▶{name}"), theme.focused());
        } else {
            painter.text((1, middle), &name, theme.plain());
        }
        encoder.draw_sensor(painter, (self.sensor_column(bit), middle), bit);
    }

    /// The rule above a track, which points out its sensor if that is out of line.
    fn draw_rule(&self, painter: &mut Painter, y: i32, bit: u32) {
        let theme = self.encoder.look.theme;
        for x in self.left..self.right {
            let (_, column) = self.place(x);
            painter.set((x, y), if column == 0 { '┼' } else { '─' }, theme.faint());
        }
        painter.set((self.line, y), line_glyph(self.encoder.look.charset), theme.focused());

        let offset = self.encoder.sensors.offset(bit);
        let x = self.sensor_column(bit);
        let word = early_or_late(offset);
        if offset > 0 {
            painter.text((x, y), &format!("▼ {word} "), theme.related());
        } else if offset < 0 {
            let label = format!(" {word} ▼");
            painter.text((x + 1 - columns(&label), y), &label, theme.related());
        }
    }
}
