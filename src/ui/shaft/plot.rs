//! Reading against angle. A true disc draws a staircase; a bad reading jumps off it.

use gray_core::{
    Position,
    shaft::{Angle, Disc},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::Rig;
use crate::ui::{
    canvas::{Canvas, columns},
    fit,
    strokes::{Figure, Weight},
};

/// Draws a whole turn if there is room, and otherwise the sectors round the shaft's own.
/// Returns the worst error among them, and whether they make a whole turn.
pub fn draw(
    Rig { view, disc, sensors, angle }: Rig,
    area: Rect,
    buffer: &mut Buffer,
) -> (u64, bool) {
    let (theme, width) = (view.theme, view.app.width());
    let label_room = width.max_value().to_string().len().min(6);
    let (left, bottom) = (label_room as i32 + 2, i32::from(area.height) - 2);
    let room = (i32::from(area.width) - left - 1).max(2) as usize;
    let sectors = fit::window(width.word_count(), angle.sector().index(), room / 2);
    let count = (sectors.end - sectors.start) as usize;
    let per_sector = 1 << (room / count).ilog2();
    let start = Angle::new(Position::wrapping(sectors.start as u64, width), 0);
    let tick_of = |column: usize| column * usize::from(Angle::TICKS) / per_sector;

    // Each column shows its worst reading. One sector off across the seam is no jump, so it stays put.
    let trace = |disc: Disc| -> Vec<(u64, u64, u64)> {
        let point = |column: usize| {
            let here = start.turned(tick_of(column) as i32);
            let (truth, reading) =
                (here.sector().index(), sensors.worst(disc, here, tick_of(1) as u16));
            let crosses_seam = reading.error == 1 && reading.sector.index().abs_diff(truth) > 1;
            (truth, if crosses_seam { truth } else { reading.sector.index() }, reading.error)
        };
        (0..count * per_sector).map(point).collect()
    };
    let (points, other) =
        (trace(disc), trace(if disc == Disc::Gray { Disc::Binary } else { Disc::Gray }));
    // Both discs share one scale.
    let values = || points.iter().chain(&other).flat_map(|&(truth, read, _)| [truth, read]);
    let (low, high) = (values().min().unwrap_or(0), values().max().unwrap_or(1));
    let half_row = |value: u64| {
        (u128::from(high - value) * (2 * bottom + 1) as u128 / u128::from(high - low).max(1)) as i32
    };

    let mut canvas = Canvas::new(area, buffer);
    let right = left + points.len() as i32 - 1;
    Figure::through(&[(left - 1, 0), (left - 1, bottom + 1), (right, bottom + 1)]).draw(
        &mut canvas,
        Weight::Light,
        theme.faint(),
    );
    for (y, value) in [(0, high), (bottom, low)] {
        let label = fit::tail(value, label_room);
        canvas.text((left - 1 - columns(&label), y), &label, theme.faint());
    }
    for (x, &(truth, read, error)) in (left..).zip(&points) {
        let (from, to) = (half_row(truth) / 2, half_row(read) / 2);
        if error > 1 {
            (from.min(to)..=from.max(to))
                .for_each(|y| canvas.set((x, y), if y == to { '!' } else { '│' }, theme.problem()));
        } else {
            let glyph = if half_row(read) % 2 == 0 { '▀' } else { '▄' };
            canvas.set((x, to), glyph, if error == 0 { theme.series(0) } else { theme.related() });
        }
    }
    let ticks_in = (angle.sector().index() - sectors.start as u64) as usize
        * usize::from(Angle::TICKS)
        + usize::from(angle.tick());
    canvas.set(
        (left + (ticks_in * per_sector / usize::from(Angle::TICKS)) as i32, bottom + 1),
        '▲',
        theme.focused(),
    );
    (
        points.iter().map(|&(.., error)| error).max().unwrap_or(0),
        count as u128 == width.word_count(),
    )
}
