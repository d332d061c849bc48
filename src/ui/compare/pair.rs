//! The paper's two methods' times as a pair of bars at each n, with their figures underneath.
//!
//! Each n doubles the words, so totals would flatten all but the last bars. So the time is drawn
//! for one word.

use gray_core::compare::Method;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    symbols::bar,
    text::{Line, Span},
    widgets::{Bar, BarChart, Block, Borders, Paragraph, Widget},
};

use crate::{
    app::screens::compare::CompareState,
    timing::TimedTrial,
    ui::{Theme, draw::fit},
    wording::comparison,
};

/// Room for a bar's glyph and a method's name, which the vertical axis stands above.
const MARGIN_COLUMNS: u16 = 13;
/// The columns that one n needs for its figures.
const LEAST_PITCH: u16 = 7;
/// More columns than this would only part a pair of bars from the next.
const MOST_PITCH: u16 = 15;
/// A [`BarChart`] measures in eighths of a row.
const EIGHTHS: u16 = 8;
/// From this height the methods are described.
const DESCRIBED_HEIGHT: u16 = 9;
/// From this height a blank row follows the descriptions.
const ROOMY_HEIGHT: u16 = 14;

/// The methods differ in texture as well as colour. Every glyph here has a stand-in on the console.
const TEXTURES: [bar::Set<'static>; 2] = [texture("█", "▄"), texture("░", "░")];

const fn texture(full: &'static str, half: &'static str) -> bar::Set<'static> {
    bar::Set {
        full,
        seven_eighths: full,
        three_quarters: full,
        five_eighths: half,
        half,
        three_eighths: half,
        one_quarter: "▁",
        one_eighth: "▁",
        empty: " ",
    }
}

/// From the longest wording to the shortest.
const TITLES: [&str; 3] = [
    "Time for each word of an n-bit code, on this machine (Fig. 10)",
    "Time for each word of an n-bit code",
    "Time for each word",
];

fn word_time(timed: &TimedTrial, method: Method) -> f64 {
    timed.trial.of(method).least_ns / timed.trial.width().word_count() as f64
}

/// What is written under a bar.
fn figure(timed: &TimedTrial, method: Method) -> String {
    format!("{}{}", comparison::time(word_time(timed, method)), comparison::mark(timed, method))
}

pub struct PairChart<'a> {
    pub compare: &'a CompareState,
    pub theme: Theme,
}

impl Widget for PairChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let key_rows = if area.height >= DESCRIBED_HEIGHT { 2 } else { 0 };
        let gap = u16::from(area.height >= ROOMY_HEIGHT);
        let rows = [Length(key_rows), Length(gap), Length(1), Fill(1), Length(3)];
        let [key, _, title, chart, figures] = area.layout(&Layout::vertical(rows));
        let [axis, bars] = chart.layout(&Layout::horizontal([Length(MARGIN_COLUMNS), Fill(1)]));

        // If there is no room for every n, the widest codes are the ones shown.
        let pitch = (bars.width / self.compare.width_count() as u16).clamp(LEAST_PITCH, MOST_PITCH);
        let trials = self.compare.trials();
        let shown = &trials[trials.len().saturating_sub((bars.width / pitch).into())..];

        self.key(area.width).render(key, buffer);
        let wording = fit::first_that_fits(area.width.into(), TITLES.map(String::from));
        Line::styled(wording, self.theme.strong()).render(title, buffer);
        if !shown.is_empty() {
            let tallest = self.tallest(shown);
            self.render_axis(tallest, axis, buffer);
            self.render_bars(shown, tallest, pitch, bars, buffer);
            self.figures(shown, pitch).render(figures, buffer);
        }
    }
}

impl PairChart<'_> {
    /// A method's name after a sample of its bars.
    fn name(&self, series: usize) -> Span<'static> {
        let text = format!("{} {} ", TEXTURES[series].full, Method::PAPERS_PAIR[series].name());
        Span::styled(text, self.theme.series(series))
    }

    fn key(&self, width: u16) -> Paragraph<'static> {
        let room = usize::from(width.saturating_sub(MARGIN_COLUMNS + 1));
        let mut lines = Vec::new();
        for (series, &method) in Method::PAPERS_PAIR.iter().enumerate() {
            let description = fit::head(comparison::description(method), room);
            lines.push(self.name(series) + Span::raw(format!(" {description}")));
        }
        Paragraph::new(lines)
    }

    fn tallest(&self, shown: &[TimedTrial]) -> f64 {
        let mut tallest = 0.0;
        for timed in shown {
            for &method in Method::PAPERS_PAIR {
                tallest = word_time(timed, method).max(tallest);
            }
        }
        tallest
    }

    fn render_axis(&self, tallest: f64, area: Rect, buffer: &mut Buffer) {
        let mut lines = vec![Line::default(); area.height.into()];
        if let [top, between @ .., bottom] = &mut lines[..] {
            *top = Line::raw(comparison::time(tallest));
            *bottom = Line::raw("0");
            if between.len() >= 2 {
                let middle = between.len() / 2;
                between[middle - 1] = Line::styled("lower is  ", self.theme.faint());
                between[middle] = Line::styled("better    ", self.theme.faint());
            }
        }
        let axis = Block::new().borders(Borders::RIGHT).border_style(self.theme.faint());
        Paragraph::new(lines).right_aligned().block(axis).render(area, buffer);
    }

    /// A [`BarChart`] has one texture, so each method gets its own, in the gaps of the other's.
    fn render_bars(
        &self,
        shown: &[TimedTrial],
        tallest: f64,
        pitch: u16,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let bar_width = (pitch - 2) / 2;
        let full_height = u64::from(area.height) * u64::from(EIGHTHS);
        let mut indent = (pitch - 2 * bar_width).div_ceil(2);
        for (series, &method) in Method::PAPERS_PAIR.iter().enumerate() {
            let bar = |timed| {
                let height = word_time(timed, method) / tallest * full_height as f64;
                // The smallest bar still shows. Its figure is in the rows below.
                Bar::new((height.round() as u64).max(1)).text_value("")
            };
            let [_, own_area] = area.layout(&Layout::horizontal([Length(indent), Fill(1)]));
            BarChart::vertical(shown.iter().map(bar).collect::<Vec<_>>())
                .max(full_height)
                .bar_width(bar_width)
                .bar_gap(pitch - bar_width)
                .bar_set(TEXTURES[series].clone())
                .bar_style(self.theme.series(series))
                .render(own_area, buffer);
            indent += bar_width;
        }
    }

    /// A row for n, and one for each method.
    fn figures(&self, shown: &[TimedTrial], pitch: u16) -> Paragraph<'static> {
        let pitch = usize::from(pitch);
        let margin = usize::from(MARGIN_COLUMNS);
        let mut widths = Line::styled(format!("{:margin$}", "  n, in bits"), self.theme.strong());
        for timed in shown {
            widths.push_span(format!(" {:^1$}", timed.trial.width().get(), pitch - 1));
        }
        let mut lines = vec![widths];
        for (series, &method) in Method::PAPERS_PAIR.iter().enumerate() {
            let mut line = Line::from(self.name(series));
            for timed in shown {
                line.push_span(format!(" {:^1$}", figure(timed, method), pitch - 1));
            }
            lines.push(line);
        }
        Paragraph::new(lines)
    }
}
