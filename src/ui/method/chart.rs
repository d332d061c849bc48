//! The prime implicant chart: a row for each prime, and a column for each cell to cover.
//!
//! ```text
//!         1  3  6  7
//! *A'C   (■) ■  ·  ·
//!  BC     ·  ■  ·  ■
//! covered ✓  ✓
//! ```

use gray_core::{
    Word,
    logic::{Decision, Term},
    text::printable,
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    style::Style,
    text::{Line, Span},
    widgets::Widget,
};
use unicode_width::UnicodeWidthStr;

use super::{View, fitted, render_heading, render_rows, window};
use crate::app::subject::function::method::Step;

/// A column has room for brackets, or else only for a mark and a space.
const ROOMY: usize = 3;
const TIGHT: usize = 2;

struct Chart<'a> {
    view: View<'a>,
    decided: &'a [Decision],
    /// The columns that are on show.
    cells: &'a [Word],
    labels: Vec<String>,
    label_width: usize,
    pitch: usize,
}

pub fn render(view: View, area: Rect, buffer: &mut Buffer) {
    let chart = Chart::new(view, area.width.into());
    let primes = view.working.tabulation.primes();
    let mut body = area;
    for heading in chart.headings() {
        body = render_heading(heading, body, buffer);
    }
    let lit = view.step().map(Step::cube);
    let focus = primes.iter().position(|prime| Some(prime.cube) == lit).unwrap_or(0);
    let notes = chart.notes();
    let height = body.height.saturating_sub(notes.len() as u16).min(primes.len() as u16);
    render_rows(primes.len(), focus, |index| chart.row(index), Rect { height, ..body }, buffer);
    for (note, row) in notes.into_iter().zip(body.rows().skip(height.into())) {
        note.render(row, buffer);
    }
}

impl<'a> Chart<'a> {
    fn new(view: View<'a>, room: usize) -> Self {
        let tabulation = view.working.tabulation;
        let cells = tabulation.cells();
        let labelled = |label: &dyn Fn(&Term) -> String| {
            tabulation.primes().iter().map(label).collect::<Vec<_>>()
        };
        let term = |prime: &Term| printable(&prime.expression(view.subject.inputs));
        // The fullest labels that leave room for every column. Each follows a one-column mark.
        let width_of =
            |labels: &[String]| labels.iter().map(|label| label.width()).max().unwrap_or(0) + 1;
        let fits = |labels: &[String], pitch| width_of(labels) + pitch * cells.len() <= room;
        let mut labels = labelled(&|prime| format!("{} {} ", prime.cube, term(prime)));
        if !fits(&labels, ROOMY) {
            labels = labelled(&term);
        }
        if !fits(&labels, TIGHT) {
            labels = labelled(&|prime| prime.cube.to_string());
        }
        let pitch = if fits(&labels, ROOMY) { ROOMY } else { TIGHT };
        let label_width = width_of(&labels);

        let decided = view.working.decided(view.place);
        let focus = decided.last().and_then(|decision| {
            let is_its = |&cell: &Word| {
                decision.cell().map_or(decision.prime.cube.contains(cell), |own| own == cell)
            };
            cells.iter().position(is_its)
        });
        let shown =
            window(cells.len(), focus.unwrap_or(0), room.saturating_sub(label_width) / pitch);
        Self { view, decided, cells: &cells[shown], labels, label_width, pitch }
    }

    /// The cells' numbers. In tight columns the tens stand above the units.
    fn headings(&self) -> Vec<Line<'static>> {
        let style = self.view.theme.strong();
        let line = |label, text: &dyn Fn(u64) -> String| {
            self.line(label, style, |cell| Span::raw(format!("{:>2}", text(cell.value()))))
        };
        let tens =
            |number: u64| if number < 10 { String::new() } else { (number / 10).to_string() };
        if self.pitch == ROOMY || self.cells.iter().all(|cell| cell.value() < 10) {
            vec![line(" m", &|number| number.to_string())]
        } else {
            vec![line("", &tens), line(" m", &|number| (number % 10).to_string())]
        }
    }

    fn row(&self, index: usize) -> Line<'static> {
        let theme = self.view.theme;
        let prime = self.view.working.tabulation.primes()[index];
        let decision = self.decided.iter().find(|decision| decision.prime == prime);
        let mark = decision.map_or(' ', mark_of);
        let mut style = match decision {
            None => theme.plain(),
            Some(decision) if decision.is_taken() => theme.strong(),
            Some(_) => theme.faint(),
        };
        if self.view.step().map(Step::cube) == Some(prime.cube) {
            style = theme.related().reversed();
        }
        let forcing = decision.and_then(|decision| decision.cell());
        self.line(&format!("{mark}{}", self.labels[index]), style, |cell| {
            if forcing == Some(cell) {
                Span::styled(self.forcing_mark(), theme.related())
            } else if prime.cube.contains(cell) {
                Span::raw(" ■")
            } else {
                Span::styled(" ·", theme.faint())
            }
        })
    }

    /// A tick under each column that is covered, a warning if some are out of view, and the legend.
    fn notes(&self) -> Vec<Line<'static>> {
        let theme = self.view.theme;
        let mut notes = Vec::new();
        if !self.decided.is_empty() {
            let label = if self.label_width >= " done".len() { " done" } else { "" };
            notes.push(self.line(label, theme.plain(), |cell| {
                let covers =
                    |decision: &Decision| decision.is_taken() && decision.prime.cube.contains(cell);
                Span::raw(if self.decided.iter().any(covers) { " ✓" } else { "  " })
            }));
        }
        let count = self.view.working.tabulation.cells().len();
        if self.cells.len() < count {
            notes.push(Line::styled(
                format!("{} of {count} columns", self.cells.len()),
                theme.faint(),
            ));
        }
        notes.extend(self.legend());
        notes
    }

    /// Explains the marks that the decisions so far have made.
    fn legend(&self) -> Vec<Line<'static>> {
        let is_used = |mark| self.decided.iter().any(|decision| mark_of(decision) == mark);
        let meanings = [('*', "essential"), ('+', "taken"), ('×', "struck out")];
        let used = meanings.into_iter().filter(|&(mark, _)| is_used(mark));
        let entries: Vec<_> = used.map(|(mark, meaning)| format!("{mark} {meaning}")).collect();
        let mut lines = Vec::new();
        if !entries.is_empty() {
            lines.push(Line::raw(entries.join("  ")));
        }
        if self.decided.iter().any(|decision| decision.cell().is_some()) {
            lines
                .push(Line::raw(format!("{} the only cover left for a cell", self.forcing_mark())));
        }
        lines
    }

    fn forcing_mark(&self) -> &'static str {
        if self.pitch == ROOMY { "(■)" } else { "▶■" }
    }

    fn line(
        &self,
        label: &str,
        style: Style,
        entry: impl Fn(Word) -> Span<'static>,
    ) -> Line<'static> {
        let mut line = Line::styled(fitted(label, self.label_width), style);
        for &cell in self.cells {
            let entry = entry(cell);
            let padding = " ".repeat(self.pitch.saturating_sub(entry.width()));
            line.extend([entry, padding.into()]);
        }
        line
    }
}

fn mark_of(decision: &Decision) -> char {
    if decision.prime.is_essential {
        '*'
    } else if decision.is_taken() {
        '+'
    } else {
        '×'
    }
}
