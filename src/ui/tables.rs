//! The form for a ready-made table: a row for each option, and what the table is.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Rect},
    text::{Line, Span},
    widgets::{Clear, Paragraph, Widget},
};

use super::{
    Theme,
    draw::{Panel, fit, padded},
};
use crate::app::overlays::tables::{Row, TableForm};

const WIDTH: u16 = 80;
/// The box keeps one size, so that the rows stay put while their options change.
const HEIGHT: u16 = 16;
const MOST_ROWS: usize = 6;
/// More options than these stand closer together.
const ROOMY_OPTIONS: usize = 5;
const LABEL_WIDTH: usize = 11;

pub struct TablesOverlay<'a> {
    pub form: &'a TableForm,
    pub theme: Theme,
}

impl Widget for TablesOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.centered(Length(WIDTH), Length(HEIGHT));
        Clear.render(area, buffer);
        Panel::new("Ready-made table", self.theme).render(area, buffer);

        let inner = padded(Panel::inner(area));
        let rows = self.form.rows();
        let mut lines: Vec<_> = rows.iter().map(|row| self.line(row, inner.width)).collect();
        let (option, is_ticked) = self.form.option();
        let tick = if is_ticked { '✓' } else { ' ' };
        lines.push(Line::from(vec![
            Span::styled(format!("  {:LABEL_WIDTH$}", "Space"), self.theme.focused()),
            Span::raw(format!(" [{tick}] {option}")),
        ]));
        // Blank rows give way in a short terminal.
        if area.height == HEIGHT {
            lines.resize(MOST_ROWS, Line::default());
            lines.insert(0, Line::default());
        }
        lines.push(Line::default());
        for text in self.form.explanation() {
            lines.extend(fit::wrapped(&text, inner.width, self.theme.plain()));
        }
        Paragraph::new(lines).render(inner, buffer);
    }
}

impl TablesOverlay<'_> {
    /// Every option if they fit, and otherwise the one that is taken.
    fn line(&self, row: &Row, width: u16) -> Line<'static> {
        let theme = self.theme;
        let pointer = if row.is_chosen { '▶' } else { ' ' };
        let start = [
            Span::styled(format!("{pointer} "), theme.focused()),
            Span::styled(format!("{:LABEL_WIDTH$}", row.label), theme.strong()),
        ];
        let taken_style = if row.is_chosen { theme.cursor() } else { theme.strong() };
        let option = |index: usize| {
            let name = &row.options[index];
            if index == row.taken {
                Span::styled(format!("[{name}]"), taken_style)
            } else {
                Span::styled(format!(" {name} "), theme.faint())
            }
        };
        let all = (0..row.options.len()).flat_map(|index| {
            [
                Span::raw(if index == 0 || row.options.len() <= ROOMY_OPTIONS { " " } else { "" }),
                option(index),
            ]
        });
        let whole: Line = start.iter().cloned().chain(all).collect();
        if whole.width() <= width.into() {
            return whole;
        }
        start.into_iter().chain([Span::raw(" "), option(row.taken)]).collect()
    }
}
