//! One signal's waveform: its trace, its glitches and the time cursor.

use std::ops::Range;

use gray_core::circuit::{NetId, Time};

use super::time_axis::{TimeAxis, TimeColumn};
use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Theme,
        draw::{Painter, wave},
    },
};

pub struct Trace<'a> {
    pub simulation: &'a Simulation,
    pub theme: Theme,
    pub net: NetId,
    /// When it glitches, as the axis counts time.
    pub glitches: Vec<Range<Time>>,
}

impl Trace<'_> {
    /// Draws it on row `base`. The rows from `top` are for the time cursor and a glitch's mark.
    pub fn draw(&self, painter: &mut Painter, axis: &TimeAxis, top: i32, base: i32) {
        let level = |time| {
            let (run, time) = self.simulation.history().at(time);
            run.level(self.net, time)
        };
        let mut before = level(axis.start - 1);
        for TimeColumn { x, times, is_first } in axis.columns() {
            let is_high = if is_first { level(times.end - 1) } else { before };
            let glitch = self
                .glitches
                .iter()
                .find(|glitch| glitch.start < times.end && glitch.end > times.start);
            let style =
                if glitch.is_some() { self.theme.problem() } else { self.theme.trace(is_high) };
            wave::column(painter, (x, base), (before, is_high), top < base, style);
            if glitch.is_some_and(|glitch| x == (axis.x(glitch.start) + axis.x(glitch.end)) / 2) {
                painter.set((x, base - 1), '!', self.theme.problem());
            }
            before = is_high;
        }
        for y in top..=base {
            if let Some(cell) = painter.cell((axis.x(self.simulation.time()), y)) {
                if cell.symbol() == " " {
                    cell.set_char('·');
                }
                cell.set_style(self.theme.focused());
            }
        }
    }
}
