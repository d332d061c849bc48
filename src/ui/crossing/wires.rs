//! One code's wires as waveforms, between the words that were sent and the words that were read.
//!
//! ```text
//! sent  │0111=7 │1000=8
//! b3 +0 ▁▁▁▁▁▁▁▁╱1▔▔▔▔▔▔    the delay is beside the name
//!               ·┊          dots run from a change's leaving to its arrival
//! b2 +2 ▔▔▔▔▔▔▔▔▔1╲▁▁▁▁▁
//! read           ▲1111!
//! ```

use std::ops::RangeInclusive;

use gray_core::{
    Width,
    circuit::Time,
    crossing::{Code, Crossing, Verdict},
};
use ratatui::{buffer::Buffer, layout::Rect, style::Style, widgets::Widget};

use super::{mark, verdict_style};
use crate::{
    app::screens::crossing::CrossingState,
    ui::{
        Theme,
        draw::{Painter, Panel, columns, fit, padded, wave},
    },
};

/// The border, and the rows of words sent and read.
const OTHER_ROWS: u16 = Panel::BORDER_ROWS + 2;
/// With the blank rows above it.
const MOST_TRACE_ROWS: u16 = 3;
/// Room for `b0 +16` and a space.
const LEFT: i32 = 7;
/// An axis spreads out only while it still shows the longest skew, and a step and a half after it.
const LEAST_TICKS_IN_VIEW: i32 = 28;

pub struct Wires<'a> {
    pub state: &'a CrossingState,
    pub code: Code,
    pub theme: Theme,
}

/// Maps columns to ticks. The chosen sample stays in one column, and time moves past it.
struct Axis {
    start: Time,
    columns_per_tick: i32,
    right: i32,
}

impl Axis {
    fn new(chosen: Time, right: i32) -> Self {
        let room = (right - LEFT).max(0);
        let columns_per_tick = (room / LEAST_TICKS_IN_VIEW).max(1);
        // What led up to the sample matters more than what follows it.
        let ticks_before = room / columns_per_tick * 3 / 5;
        Self { start: chosen - Time::from(ticks_before), columns_per_tick, right }
    }

    fn x(&self, time: Time) -> i32 {
        LEFT + (time - self.start) as i32 * self.columns_per_tick
    }

    fn time(&self, x: i32) -> Time {
        self.start + Time::from((x - LEFT).div_euclid(self.columns_per_tick))
    }

    /// The times in view that are a whole number of periods from `origin`.
    fn every(&self, period: Time, origin: Time) -> impl Iterator<Item = Time> {
        (self.start..=self.time(self.right - 1)).filter(move |time| (time - origin) % period == 0)
    }
}

impl Wires<'_> {
    /// The height that it takes out of so many rows, or `None` if some wire would have no row.
    pub fn height_within(width: Width, rows: u16) -> Option<u16> {
        let wires = width.get() as u16;
        let rows_each = (rows.saturating_sub(OTHER_ROWS) / wires).min(MOST_TRACE_ROWS);
        (rows_each > 0).then_some(OTHER_ROWS + wires * rows_each)
    }

    fn crossing(&self) -> &Crossing {
        self.state.crossing()
    }

    fn draw_panel(&self, has_dots: bool, area: Rect, buffer: &mut Buffer) {
        let crossing = self.crossing();
        let all = crossing.samples().len();
        let wrong = crossing.total(self.code, Verdict::Wrong);
        let stale = crossing.total(self.code, Verdict::Stale);
        let totals =
            [format!("{wrong} wrong, {stale} stale of {all}"), format!("{wrong} of {all} wrong")];

        let reading = self.state.sample().reading(self.code);
        let verdict = match reading.verdict {
            Verdict::Fresh => "right",
            Verdict::Stale => "stale",
            Verdict::Wrong => "wrong",
        };
        let caption = format!("{} is {}: {verdict}", reading.word, reading.count);
        let room = i32::from(area.width.saturating_sub(Panel::SIDES)) - columns(&caption) - 3;
        let key = fit::first_that_fits(room.max(0) as usize, ["··· in flight".to_owned()]);
        Panel::new(self.code.name(), self.theme)
            .focused(false)
            .top_note(totals)
            .caption(&caption, verdict_style(reading.verdict, self.theme).bold())
            .bottom_note(has_dots.then_some(key))
            .render(area, buffer);
    }

    fn draw_sent(&self, painter: &mut Painter, axis: &Axis) {
        let theme = self.theme;
        painter.text((0, 0), "sent", theme.faint());
        let step = Crossing::COUNTER_PERIOD;
        for time in axis.every(step, 0) {
            let count = self.crossing().count_at(time);
            let word = self.code.word(count);
            let x = axis.x(time) + 1;
            let room = (axis.x(time + step).min(axis.right) - x).max(0) as usize;
            let label = fit::first_that_fits(room, [format!("{word}={count}"), word.to_string()]);
            painter.set((x - 1, 0), '│', theme.faint());
            painter.text((x, 0), &label, theme.strong());
        }
    }

    fn draw_wire(&self, painter: &mut Painter, axis: &Axis, bit: u32, rows: RangeInclusive<i32>) {
        let Self { code, theme, .. } = *self;
        let crossing = self.crossing();
        let (top, base) = (*rows.start(), *rows.end());
        let x = painter.text((0, base), &format!("{}{bit}", code.letter()), theme.plain());
        painter.text((x, base), &format!(" +{}", crossing.delays()[bit as usize]), theme.faint());

        let level = |time| crossing.word_at(code, time).bit(bit);
        let mut before = level(axis.start - 1);
        for x in LEFT..axis.right {
            let is_high = level(axis.time(x));
            wave::column(painter, (x, base), (before, is_high), top < base, theme.trace(is_high));
            if top < base && crossing.is_in_flight(code, bit, axis.time(x)) {
                painter.set((x, base - 1), '·', theme.related());
            }
            before = is_high;
        }

        let sample = self.state.sample();
        let is_high = level(sample.time);
        let style = if sample.late(code).any(|late| late == bit) {
            theme.related().reversed()
        } else {
            theme.cursor()
        };
        painter.set((axis.x(sample.time), base), if is_high { '1' } else { '0' }, style);
    }

    /// Each edge of the reader's clock, and the word that it read. A line runs up through the wires
    /// from the chosen edge, and from the others too if the wires are far enough apart.
    fn draw_edges(&self, painter: &mut Painter, axis: &Axis, y: i32, is_spaced: bool) {
        let theme = self.theme;
        let chosen = self.state.sample().time;
        let period = self.crossing().reader_period();
        painter.text((0, y), "read", theme.faint());
        for time in axis.every(period, chosen) {
            let x = axis.x(time);
            if time == chosen {
                draw_line(painter, x, y, theme.focused());
            } else if is_spaced {
                draw_line(painter, x, y, theme.faint());
            }
            painter.set((x, y), '▲', if time == chosen { theme.focused() } else { theme.plain() });

            let reading = self.crossing().sample_at(time).reading(self.code);
            let mark = mark(reading.verdict);
            let word = reading.word;
            let labels = [
                format!("{word}={}{mark} ", reading.count),
                format!("{word}{mark}"),
                mark.to_owned(),
            ];
            // Every label leaves room for a mark, so that all the words show or none does.
            let room = axis.x(time + period).min(axis.right) - (x + 1) - (1 - columns(mark));
            let label = fit::first_that_fits(room.max(0) as usize, labels);
            painter.text((x + 1, y), &label, verdict_style(reading.verdict, theme));
        }
    }
}

impl Widget for Wires<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let wires = self.crossing().width().get();
        let rows_each = i32::from(area.height.saturating_sub(OTHER_ROWS) / wires as u16);
        if rows_each == 0 {
            return;
        }
        self.draw_panel(rows_each > 1, area, buffer);

        let inner = padded(Panel::inner(area));
        let mut painter = Painter::new(inner, buffer);
        let axis = Axis::new(self.state.sample().time, inner.width.into());
        self.draw_sent(&mut painter, &axis);
        let is_spaced = rows_each > 2;
        let mut y = 1;
        for bit in (0..wires).rev() {
            self.draw_wire(&mut painter, &axis, bit, y..=y + rows_each - 1);
            y += rows_each;
        }
        self.draw_edges(&mut painter, &axis, y, is_spaced);
    }
}

/// An upright line behind the waveforms, from under the words sent to just above row `end`.
fn draw_line(painter: &mut Painter, x: i32, end: i32, style: Style) {
    for y in 1..end {
        if painter.cell((x, y)).is_some_and(|cell| cell.symbol() == " ") {
            painter.set((x, y), '┊', style);
        }
    }
}
