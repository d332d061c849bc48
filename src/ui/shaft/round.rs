//! A disc drawn round, with the top bit innermost. It turns under the sensors, which are at the top.
//!
//! As in a textbook, a track is solid where it is 1 and shaded where it is 0. It is drawn in quarter
//! blocks. Lengths are in columns, of which a row is as tall as two.

use std::f64::consts::TAU;

use gray_core::{shaft::Angle, shortened::ShortCode};
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
};

use super::{Encoder, line_glyph};
use crate::{
    ui::draw::{Painter, Point, strokes::QUARTERS},
    wording::shaft::early_or_late,
};

/// A disc with more tracks would need a terminal of over 100 rows.
pub const MOST_TRACKS: u32 = 6;
const DOTS_ACROSS: f64 = 1.0;
const DOTS_DOWN: f64 = 2.0;

/// Anything smaller cannot be told from its neighbours.
const THINNEST_TRACK: f64 = 5.0;
const NARROWEST_SECTOR: f64 = 3.5;
/// The room round the rim for the sectors' numbers.
const MARGIN: f64 = 3.0;
/// The hole in the middle takes at least this share of the radius.
const HUB_SHARE: f64 = 0.28;

/// The smallest hole round which every sector is wide enough.
fn least_hub(code: ShortCode) -> f64 {
    NARROWEST_SECTOR * code.length().get() as f64 / TAU
}

/// The smallest area in which the tracks and sectors can be counted.
pub fn least_size(code: ShortCode) -> Option<Size> {
    let width = code.width();
    if width.get() > MOST_TRACKS {
        return None;
    }
    let tracks = THINNEST_TRACK * f64::from(width.get());
    let radius = f64::max(tracks + least_hub(code), tracks / (1.0 - HUB_SHARE));
    let across = 2.0 * (radius + MARGIN);
    Some(Size::new((across / DOTS_ACROSS).ceil() as u16, (across / DOTS_DOWN).ceil() as u16))
}

pub(super) fn draw(encoder: &Encoder, area: Rect, buffer: &mut Buffer) {
    let width = encoder.width();
    // The centre is in the middle of a column, so that the line of sensors runs through it.
    let centre_x = (f64::from(area.width / 2) + 0.5) * DOTS_ACROSS;
    let centre_y = f64::from(area.height) * DOTS_DOWN / 2.0;
    let radius = centre_x.min(centre_y) - MARGIN;
    let hub = least_hub(encoder.angle.code()).max(radius * HUB_SHARE);
    let track = (radius - hub) / f64::from(width.get());
    let disc = RoundDisc { encoder, centre: (centre_x, centre_y), radius, hub, track };

    let mut painter = Painter::new(area, buffer);
    for y in 0..i32::from(area.height) {
        for x in 0..i32::from(area.width) {
            disc.draw_cell(&mut painter, (x, y));
        }
    }
    disc.draw_numbers(&mut painter);
    disc.draw_sensors(&mut painter);
}

struct RoundDisc<'a> {
    encoder: &'a Encoder<'a>,
    centre: (f64, f64),
    radius: f64,
    hub: f64,
    /// The thickness of a track.
    track: f64,
}

impl RoundDisc<'_> {
    fn radians_a_sector(&self) -> f64 {
        self.encoder.angle.sector_degrees().to_radians()
    }

    /// How far through the shaft's sector the line of sensors is, from 0 to 1.
    fn share_turned(&self) -> f64 {
        (f64::from(self.encoder.angle.tick()) + 0.5) / f64::from(Angle::TICKS)
    }

    /// The cell at a distance from the centre, so many sectors clockwise from the top.
    fn cell_at(&self, distance: f64, sectors: f64) -> Point {
        let (sine, cosine) = (sectors * self.radians_a_sector()).sin_cos();
        let x = (self.centre.0 + distance * sine) / DOTS_ACROSS;
        let y = (self.centre.1 - distance * cosine) / DOTS_DOWN;
        (x.floor() as i32, y.floor() as i32)
    }

    /// The level of the track at a point, or `None` off the disc.
    fn level_at(&self, x: f64, y: f64) -> Option<bool> {
        let across = x - self.centre.0;
        let up = self.centre.1 - y;
        let distance = across.hypot(up);
        if !(self.hub..self.radius).contains(&distance) {
            return None;
        }
        let tracks = (self.radius - distance) / self.track;
        let sectors = across.atan2(up) / self.radians_a_sector() + self.share_turned();
        let sector = self.encoder.angle.sectors_on(sectors.floor() as i64);
        Some(sector.pattern(self.encoder.disc).bit(tracks as u32))
    }

    fn draw_cell(&self, painter: &mut Painter, (x, y): Point) {
        let theme = self.encoder.look.theme;
        let levels = [(0.25, 0.5), (0.75, 0.5), (0.25, 1.5), (0.75, 1.5)].map(|(across, down)| {
            self.level_at(f64::from(x) + across, f64::from(y) * DOTS_DOWN + down)
        });
        let ones = (0..4).filter(|&it| levels[it] == Some(true)).map(|it| 1 << it).sum::<usize>();
        if ones > 0 {
            painter.set((x, y), QUARTERS[ones], theme.wire(true));
        } else if levels.iter().flatten().count() >= 2 {
            painter.set((x, y), '░', theme.faint());
        }
    }

    fn draw_numbers(&self, painter: &mut Painter) {
        let theme = self.encoder.look.theme;
        for ahead in 0..self.encoder.angle.code().length().get() as i32 {
            let sector = self.encoder.angle.sectors_on(ahead.into()).sector();
            let middle = f64::from(ahead) + 0.5 - self.share_turned();
            let point = self.cell_at(self.radius + MARGIN * 0.55, middle);
            let style = if ahead == 0 { theme.cursor() } else { theme.plain() };
            painter.centred(point, &sector.to_string(), style);
        }
    }

    fn draw_sensors(&self, painter: &mut Painter) {
        let encoder = self.encoder;
        let theme = encoder.look.theme;
        let (line, rim) = self.cell_at(self.radius, 0.0);
        let (_, hub) = self.cell_at(self.hub, 0.0);
        for y in rim..=hub {
            painter.set((line, y), line_glyph(encoder.look.charset), theme.focused());
        }
        painter.centred(self.cell_at(0.0, 0.0), "shaft", theme.faint());

        for bit in 0..encoder.width().get() {
            let offset = encoder.sensors.offset(bit);
            let distance = self.radius - self.track * (f64::from(bit) + 0.5);
            let (x, y) = self.cell_at(distance, f64::from(offset) / f64::from(Angle::TICKS));
            // Near the hub a tick is narrower than a cell, but the sensor must still look out of line.
            let x = if x == line { x + i32::from(offset.signum()) } else { x };
            encoder.draw_sensor(painter, (x, y), bit);
            if offset != 0 {
                painter.text((x + 1, y), &format!("◀{}", early_or_late(offset)), theme.related());
            }
        }
    }
}
