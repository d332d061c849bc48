//! The four tuned methods at one n: for each, what it does, and a bar for its time.

use gray_core::compare::Method;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::{Bar, BarChart, Widget},
};

use crate::{
    timing::TimedTrial,
    ui::{Theme, draw::fit},
    wording::comparison,
};

/// The columns before a description: a method's name and a gap.
const NAME_COLUMNS: usize = 12;
/// The columns before a bar, which hold its figures.
const FIGURE_COLUMNS: u16 = 26;
/// The rows that a method may take: its description, a bar of up to three, and a gap.
const MOST_ROWS: u16 = 5;

pub struct TunedChart<'a> {
    pub widest: Option<&'a TimedTrial>,
    pub theme: Theme,
}

impl Widget for TunedChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Some(timed) = self.widest else { return };
        let count = Method::TUNED.len() as u16;
        let rows = (area.height.saturating_sub(1) / count).clamp(2, MOST_ROWS);
        let gap = u16::from(area.height > 1 + rows * count);
        let [title, methods] = area.layout(&Layout::vertical([Length(1), Fill(1)]).spacing(gap));

        let n = timed.trial.width();
        let words = n.word_count();
        let wordings = [
            format!("Time to make all {words} words at n = {n}. A shorter bar is faster."),
            format!("Time for the whole code at n = {n}"),
        ];
        Line::styled(fit::first_that_fits(area.width.into(), wordings), self.theme.strong())
            .render(title, buffer);

        let areas = Layout::vertical(vec![Length(rows); count.into()]).split(methods);
        for (series, &area) in areas.iter().enumerate() {
            self.render_method(timed, series, area, buffer);
        }
    }
}

impl TunedChart<'_> {
    fn render_method(&self, timed: &TimedTrial, series: usize, area: Rect, buffer: &mut Buffer) {
        let method = Method::TUNED[series];
        let style = self.theme.series(series);
        let bar_rows = area.height.saturating_sub(2).max(1);
        let [heading, row] = area.layout(&Layout::vertical([Length(1), Length(bar_rows)]));
        let [label, bar] = row.layout(&Layout::horizontal([Length(FIGURE_COLUMNS), Fill(1)]));

        let name = Span::styled(format!("{:NAME_COLUMNS$}", method.name()), style.bold());
        let room = usize::from(area.width).saturating_sub(NAME_COLUMNS);
        let description = Span::raw(fit::head(comparison::description(method), room));
        (name + description).render(heading, buffer);

        let figures = timed.trial.of(method);
        let held = comparison::bytes(figures.bytes);
        let time = comparison::time(figures.least_ns);
        let mark = comparison::mark(timed, method);
        Line::raw(format!("  holds {held:<5} takes {time:>5}{mark}")).render(label, buffer);

        let times = Method::TUNED.iter().map(|&each| timed.trial.of(each).least_ns);
        let slowest = times.fold(0.0, f64::max);
        let length = (figures.least_ns / slowest * f64::from(bar.width)).round() as u64;
        BarChart::horizontal([Bar::new(length.max(1)).text_value("")])
            .max(bar.width.into())
            .bar_width(bar_rows)
            .bar_gap(0)
            .bar_style(style)
            .render(bar, buffer);
    }
}
