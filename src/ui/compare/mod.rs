//! The Compare screen: one chart or the table, above a verdict.

mod memory;
mod pair;
mod table;
mod tuned;

use gray_core::compare::Method;
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::Line,
    widgets::{Clear, LineGauge, Paragraph, Tabs, Widget},
};

use self::{memory::MemoryLists, pair::PairChart, table::TrialTable, tuned::TunedChart};
use super::{
    Theme,
    draw::{Panel, fit, padded},
};
use crate::{
    app::screens::compare::{CompareState, CompareView},
    wording::comparison,
};

/// The rows that the verdict must leave to the chart or the table.
const LEAST_FIGURE_ROWS: usize = 9;
/// From this height a blank row stands above the verdict.
const ROOMY_HEIGHT: u16 = 17;
/// The columns of the top border that its corner and the title take.
const TITLE_COLUMNS: u16 = 11;

pub struct CompareScreen<'a> {
    pub compare: &'a CompareState,
    pub theme: Theme,
}

impl Widget for CompareScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let mut panel = Panel::new("Compare", self.theme);
        if let Some(warning) = comparison::DEBUG_WARNING {
            panel = panel.bottom_note([warning, "debug build: times mean little"]);
        }
        panel.render(area, buffer);
        self.render_tabs(area, buffer);

        let inner = padded(Panel::inner(area));
        let verdict = self.verdict(inner);
        let layout = Layout::vertical([Fill(1), Length(verdict.len().max(2) as u16)]);
        let [figure, foot] = inner.layout(&layout.spacing(u16::from(inner.height >= ROOMY_HEIGHT)));
        if self.compare.is_measuring() {
            self.progress().render(foot, buffer);
        } else {
            Paragraph::new(verdict).render(foot, buffer);
        }
        self.render_figure(figure, buffer);
    }
}

impl CompareScreen<'_> {
    /// On the top border, which leaves the chart a row more.
    fn render_tabs(&self, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let view = self.compare.view();
        // The brackets mark the view where there are no styles, as in a text screenshot.
        let titles = CompareView::ALL.map(|each| {
            let name = tab_name(each);
            if each == view { format!("[{name}]") } else { format!(" {name} ") }
        });
        let tabs_width = titles.iter().map(|title| title.len() as u16 + 1).sum();
        let key = Line::styled(" v: ", theme.focused());
        let key_width = key.width() as u16;
        if area.height == 0 || area.width < TITLE_COLUMNS + key_width + tabs_width + 1 {
            return;
        }
        let layout =
            Layout::horizontal([Fill(1), Length(key_width), Length(tabs_width), Length(1)]);
        let [_, key_area, tabs_area, _] = Rect { height: 1, ..area }.layout(&layout);
        key.render(key_area, buffer);
        Clear.render(tabs_area, buffer);
        Tabs::new(titles)
            .select(CompareView::ALL.iter().position(|&each| each == view))
            .highlight_style(theme.cursor())
            .padding("", "")
            .divider(" ")
            .render(tabs_area, buffer);
    }

    /// Whole sentences only, and never so many that the figure is squeezed out.
    fn verdict(&self, area: Rect) -> Vec<Line<'static>> {
        let trials = self.compare.trials();
        let view = self.compare.view();
        let sentences = match view {
            CompareView::Memory | CompareView::Time => comparison::papers_verdict(trials),
            CompareView::Tuned => comparison::tuned_verdict(trials),
            CompareView::Table => {
                [comparison::papers_verdict(trials), comparison::tuned_verdict(trials)].concat()
            }
        };
        let warning = match view {
            CompareView::Memory => None,
            CompareView::Time => comparison::warning(trials, Method::PAPERS_PAIR),
            CompareView::Tuned => {
                let widest = &trials[trials.len().saturating_sub(1)..];
                comparison::warning(widest, Method::TUNED)
            }
            CompareView::Table => comparison::warning(trials, Method::ALL),
        };

        let mut verdict = Vec::new();
        if let Some(warning) = warning {
            verdict = fit::wrapped(warning, area.width, self.theme.problem());
        }
        for sentence in sentences {
            let lines = fit::wrapped(&sentence, area.width, self.theme.strong());
            if verdict.len() + lines.len() + LEAST_FIGURE_ROWS > area.height.into() {
                break;
            }
            verdict.extend(lines);
        }
        verdict
    }

    fn progress(&self) -> LineGauge<'static> {
        let done = self.compare.trials().len() as f64 / self.compare.width_count() as f64;
        LineGauge::default()
            .label(format!("Measuring n = {}", self.compare.next_width()))
            .ratio(done.min(1.0))
            .filled_symbol("━")
            .filled_style(self.theme.wire(true))
            .unfilled_style(self.theme.faint())
    }

    fn render_figure(&self, area: Rect, buffer: &mut Buffer) {
        let Self { compare, theme } = *self;
        let trials = compare.trials();
        match compare.view() {
            CompareView::Memory => {
                MemoryLists { widest: compare.widest(), theme }.render(area, buffer)
            }
            CompareView::Time => PairChart { compare, theme }.render(area, buffer),
            CompareView::Tuned => TunedChart { widest: trials.last(), theme }.render(area, buffer),
            CompareView::Table => TrialTable { trials, theme }.render(area, buffer),
        }
    }
}

fn tab_name(view: CompareView) -> &'static str {
    match view {
        CompareView::Memory => "Memory",
        CompareView::Time => "Time",
        CompareView::Tuned => "Tuned",
        CompareView::Table => "Table",
    }
}
