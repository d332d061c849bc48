//! Waveforms on a true time axis, with the time cursor that the schematic shares.

use std::ops::Range;

use gray_core::circuit::{Signal, Time};
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    widgets::Widget,
};

use super::{
    bus::{Bus, WRONG},
    signals::Priority,
    time_axis::TimeAxis,
    trace::Trace,
};
use crate::{
    app::panes::circuit::Simulation,
    ui::{
        Theme,
        draw::{Painter, columns},
    },
    wording::bus::MOST_ROWS,
};

/// A trace, and a row above it in which a glitch is marked.
const LEAST_TRACE_ROWS: usize = 2;
const MOST_TRACE_ROWS: usize = 3;
/// The time axis, a row of words and their marks.
const OTHER_ROWS: u16 = 3;
/// Room for two signals.
pub const LEAST_SIZE: Size = Size::new(28, OTHER_ROWS + 4);
pub const GOOD_SIZE: Size = Size::new(38, OTHER_ROWS + 8);

/// A signal that may be drawn.
pub struct Listed {
    pub signal: Signal,
    pub priority: Priority,
}

/// Any signals of a simulation, above its output word. If rows are short, some are left out whole.
pub struct Waveforms<'a> {
    simulation: &'a Simulation,
    theme: Theme,
    chosen_bit: u32,
    shown: Vec<Signal>,
    hidden: Vec<Signal>,
    name_width: i32,
    axis: TimeAxis,
    bus: Bus,
    /// The rows that the traces may share.
    room: usize,
}

/// A glitch, with its times as the axis counts them.
struct Glitch {
    bit: u32,
    during: Range<Time>,
}

impl<'a> Waveforms<'a> {
    /// How many signals fit in a height, unless the words need more than one row.
    pub fn capacity(height: u16) -> usize {
        usize::from(height.saturating_sub(OTHER_ROWS)) / LEAST_TRACE_ROWS
    }

    /// Fits the signals, given from top to bottom, to the size at which they are to be rendered.
    pub fn new(
        simulation: &'a Simulation,
        signals: Vec<Listed>,
        chosen_bit: u32,
        theme: Theme,
        size: Size,
    ) -> Self {
        // Left of the traces go a name, a space, the level and a space.
        let name_width = signals.iter().map(|it| columns(&it.signal.name)).max().unwrap_or(0);
        let left = (name_width + 3).max(columns(WRONG) + 1);
        let width = i32::from(size.width) - left;
        let axis = TimeAxis::new(simulation, left, width, Bus::label_width(simulation));
        let height = usize::from(size.height);
        let bus = Bus::new(simulation, &axis, (height / 4).clamp(1, MOST_ROWS));
        // The row of marks is kept where it can be spared, so that the traces stay put.
        let has_marks = bus.has_wrong_words() || size.height >= GOOD_SIZE.height;
        let room = height.saturating_sub(1 + bus.word_rows() + usize::from(has_marks));

        let mut ranking: Vec<_> = (0..signals.len()).collect();
        ranking.sort_by_key(|&index| signals[index].priority);
        ranking.truncate(room / LEAST_TRACE_ROWS);
        let mut shown = Vec::new();
        let mut hidden = Vec::new();
        for (index, listed) in signals.into_iter().enumerate() {
            if ranking.contains(&index) {
                shown.push(listed.signal);
            } else {
                hidden.push(listed.signal);
            }
        }
        Self { simulation, theme, chosen_bit, shown, hidden, name_width, axis, bus, room }
    }

    /// The signals for which there is no room.
    pub fn hidden(&self) -> &[Signal] {
        &self.hidden
    }

    fn glitches_in_view(&self) -> Vec<Glitch> {
        let mut glitches = Vec::new();
        for (start, run) in self.axis.runs_in_view(self.simulation) {
            for glitch in run.glitches() {
                let during = start + glitch.during.start..start + glitch.during.end;
                glitches.push(Glitch { bit: glitch.bit, during });
            }
        }
        glitches
    }
}

impl Widget for Waveforms<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { simulation, theme, .. } = self;
        let mut painter = Painter::new(area, buffer);
        self.axis.draw(&mut painter, simulation.time(), theme);

        let rows_each = (self.room / self.shown.len().max(1)).min(MOST_TRACE_ROWS) as i32;
        let glitches = self.glitches_in_view();
        let mut y = 1;
        for signal in &self.shown {
            let base = y + rows_each - 1;
            let is_high = simulation.level(signal.net);
            let is_chosen = signal.output_bit == Some(self.chosen_bit);
            let name_style = if is_chosen { theme.focused() } else { theme.plain() };
            painter.text((0, base), &signal.name, name_style);
            let digit = if is_high { '1' } else { '0' };
            painter.set((self.name_width + 1, base), digit, theme.level(is_high));

            let own = glitches.iter().filter(|glitch| Some(glitch.bit) == signal.output_bit);
            let glitches = own.map(|glitch| glitch.during.clone()).collect();
            let trace = Trace { simulation, theme, net: signal.net, glitches };
            trace.draw(&mut painter, &self.axis, y, base);
            y = base + 1;
        }

        if self.room > self.shown.len() * rows_each as usize {
            y += 1;
        }
        painter.text((0, y), "word", theme.strong());
        self.bus.draw(&mut painter, y, self.chosen_bit, theme);
    }
}
