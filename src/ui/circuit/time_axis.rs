//! The waveforms' time axis.

use std::ops::Range;

use gray_core::circuit::{Run, Time};

use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Theme,
        draw::{Painter, columns},
    },
};

/// A wide axis spreads out until it shows about this many units.
const UNITS_IN_VIEW: i64 = 10;

/// Maps columns to times: several columns to a unit, or several units to a column.
pub struct TimeAxis {
    pub start: Time,
    columns_per_unit: i64,
    units_per_column: i64,
    left: i32,
    width: i32,
}

pub struct TimeColumn {
    pub x: i32,
    pub times: Range<Time>,
    /// Whether it is the first of the columns that cover those times.
    pub is_first: bool,
}

impl TimeAxis {
    /// Fits the latest move, with as much of the past as there is room for, and keeps the cursor in
    /// view. `label` is the width of a word on the bus.
    pub fn new(simulation: &Simulation, left: i32, width: i32, label: usize) -> Self {
        let history = simulation.history();
        let label = label as i64;
        let room = i64::from(width.max(1));
        // The move takes from time -1 to its last change. Its final word is written after that.
        let last = history.latest().moments().last().copied().unwrap_or(0);
        let units = last + 1;
        let before_word = (room - label.min(room / 2)).max(1);
        let widest = label.clamp(4, 9).max(room / UNITS_IN_VIEW);
        let columns_per_unit = (before_word / units).min(room / (units + 1)).clamp(1, widest);
        let units_per_column = (units + before_word - 1) / before_word;
        let before_last = before_word.min(room - columns_per_unit);
        let earliest = (last - before_last * units_per_column / columns_per_unit)
            .max(history.start())
            .min(simulation.time() - units_per_column);
        let start = earliest.div_euclid(units_per_column) * units_per_column;
        Self { start, columns_per_unit, units_per_column, left, width }
    }

    /// The columns that it covers.
    pub fn span(&self) -> Range<usize> {
        self.left as usize..(self.left + self.width.max(0)) as usize
    }

    /// The moves that end after it starts, each with the time at which it begins.
    pub fn runs_in_view<'a>(
        &self,
        simulation: &'a Simulation,
    ) -> impl Iterator<Item = (Time, &'a Run)> {
        simulation.history().runs().take_while(|(start, run)| start + run.end() > self.start)
    }

    pub fn x(&self, time: Time) -> i32 {
        let offset =
            ((time - self.start) * self.columns_per_unit).div_euclid(self.units_per_column);
        self.left + offset as i32
    }

    pub fn columns(&self) -> impl Iterator<Item = TimeColumn> {
        (0..self.width).map(|offset| {
            let time =
                self.start + i64::from(offset) / self.columns_per_unit * self.units_per_column;
            TimeColumn {
                x: self.left + offset,
                times: time..time + self.units_per_column,
                is_first: i64::from(offset) % self.columns_per_unit == 0,
            }
        })
    }

    /// One row of dots, broken by a number at each tick and by the time cursor.
    pub fn draw(&self, painter: &mut Painter, cursor: Time, theme: Theme) {
        painter.text((0, 0), "time", theme.faint());
        painter.text((self.left, 0), &"·".repeat(self.span().len()), theme.faint());
        let cursor_label = format!("▼{cursor}");
        let cursor_x = self.x(cursor);
        let cursor_end = cursor_x + columns(&cursor_label);
        let right = self.left + self.width;
        let step = self.tick_step();
        for TimeColumn { x, times, is_first } in self.columns() {
            let tick = (times.end - 1).div_euclid(step) * step;
            if !(is_first && times.contains(&tick)) {
                continue;
            }
            let label = tick.to_string();
            let end = x + columns(&label);
            if end <= right && (end <= cursor_x || x > cursor_end) {
                painter.text((x, 0), &label, theme.faint());
            }
        }
        let cursor_label = if cursor_end <= right { &cursor_label } else { "▼" };
        painter.text((cursor_x, 0), cursor_label, theme.focused());
    }

    /// The least of 1, 2, 5, 10, 20, 50… units that leaves a space between labels.
    fn tick_step(&self) -> Time {
        let last = self.columns().last().map_or(0, |column| column.times.end);
        let label_room = self.start.to_string().len().max(last.to_string().len()) as i64 + 1;
        (0..7)
            .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)))
            .find(|step| step * self.columns_per_unit >= label_room * self.units_per_column)
            .unwrap_or(1)
    }
}
