//! The truth table, with its rows in binary order.

use gray_core::{Word, logic::Function, tables::Explanation, text::printable};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::Widget,
};
use unicode_width::UnicodeWidthStr;

use super::{fitted, render_heading, render_rows, window};
use crate::{app::subject::function::method::Method, ui::Theme};

/// An output's name is cut to this, and gets room for a value in brackets.
const LONGEST_OUTPUT: usize = 6;
const BRACKETED: usize = 3;
const NEXT: &str = "next";
/// A counter's next state shows only if it leaves room for this many outputs, such as J and K.
const OUTPUTS_BESIDE_NEXT: usize = 2;

pub struct TruthTable<'a> {
    pub subject: &'a Method<'a>,
    pub row: Word,
    pub theme: Theme,
}

impl Widget for TruthTable<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { subject, row, theme, .. } = self;
        let outputs = self.outputs();
        let output_names: Vec<_> = outputs.iter().map(|&(name, _)| name.to_owned()).collect();
        let chosen = outputs.iter().position(|(name, _)| *name == subject.name).unwrap_or(0);
        // An output's name gives way before any input loses its last letter.
        let beyond_least = usize::from(area.width.saturating_sub(self.least_width()));
        let output_width = self.output_width().min(BRACKETED + beyond_least);
        let number_width = self.number_width();
        let room = usize::from(area.width).saturating_sub(number_width + " │".width());
        let share = (room.saturating_sub(output_width) / subject.inputs.len()).max(1);
        let input_widths: Vec<_> =
            subject.inputs.iter().map(|name| (printable(name).width() + 1).min(share)).collect();
        let spare = room.saturating_sub(input_widths.iter().sum());
        let next_width = self.next_width();
        let has_next = next_width > 0 && spare >= next_width + OUTPUTS_BESIDE_NEXT * output_width;
        let spare = if has_next { spare - next_width } else { spare };
        let shown = window(outputs.len(), chosen, (spare / output_width).max(1));

        let mut heading = Line::styled(format!("{:>1$} ", "m", number_width - 1), theme.strong());
        for (name, &width) in subject.inputs.iter().zip(&input_widths) {
            heading.push_span(format!(" {}", short_label(name, width - 1, subject.inputs)));
        }
        heading.push_span(" │");
        if has_next {
            heading.push_span(self.next_cell(NEXT));
            heading.push_span(" │");
        }
        for index in shown.clone() {
            let style = if index == chosen { theme.focused() } else { theme.faint() };
            let name = short_label(outputs[index].0, output_width - 2, &output_names);
            let before = if index == shown.start && index > 0 { '◀' } else { ' ' };
            let after =
                if index + 1 == shown.end && shown.end < outputs.len() { '▶' } else { ' ' };
            heading.push_span(Span::styled(format!("{before}{name}{after}"), style));
        }
        let line = |index: usize| {
            let word = Word::wrapping(index as u64, row.width());
            let mut line =
                Line::from(Span::styled(format!("{index:>0$} ", number_width - 1), theme.faint()));
            let style = if word == row { theme.cursor() } else { theme.plain() };
            for (digit, &width) in word.to_string().chars().zip(&input_widths) {
                line.push_span(Span::styled(format!("{digit:>width$}"), style));
            }
            line.push_span(Span::styled(" │", theme.faint()));
            if has_next {
                let style = if word == row { theme.strong() } else { theme.plain() };
                line.push_span(Span::styled(self.next_cell(&self.next_state(word)), style));
                line.push_span(Span::styled(" │", theme.faint()));
            }
            for output in shown.clone() {
                let value = outputs[output].1.get(word);
                let (text, style) = if output != chosen {
                    (format!(" {value}"), theme.faint())
                } else if word == row {
                    (format!("[{value}]"), theme.cursor())
                } else if value == subject.form.grouped() {
                    (format!(" {value}"), theme.strong())
                } else {
                    (format!(" {value}"), theme.plain())
                };
                line.push_span(Span::styled(format!("{text:output_width$}"), style));
            }
            line
        };
        let body = render_heading(heading, area, buffer);
        render_rows(subject.function.values().len(), row.value() as usize, line, body, buffer);
    }
}

impl TruthTable<'_> {
    /// The columns in which all of it shows.
    pub fn width(&self) -> u16 {
        let inputs = self.subject.inputs.iter().map(|name| printable(name).width() + 1);
        let outputs = self.outputs().len() * self.output_width();
        let width = self.number_width()
            + inputs.sum::<usize>()
            + " │".width()
            + self.next_width()
            + outputs;
        u16::try_from(width).unwrap_or(u16::MAX)
    }

    /// The columns for one output, and one character of each name.
    pub fn least_width(&self) -> u16 {
        let inputs = 2 * self.subject.inputs.len();
        (self.number_width() + inputs + " │".width() + BRACKETED) as u16
    }

    /// The rows in which all of it shows, with the heading.
    pub fn height(&self) -> u16 {
        self.subject.function.values().len() as u16 + 1
    }

    /// The columns of a counter's next state, with the rule after it. Other tables have none.
    fn next_width(&self) -> usize {
        match self.state_bits() {
            Some(_) => self.next_cell(NEXT).width() + " │".width(),
            None => 0,
        }
    }

    fn state_bits(&self) -> Option<usize> {
        Some(self.subject.ready_made?.state_width()?.get() as usize)
    }

    fn next_cell(&self, text: &str) -> String {
        let columns = self.state_bits().unwrap_or(0).max(NEXT.len());
        format!(" {text:columns$}")
    }

    /// A state that is not used has none, and an edit may have sent the counter anywhere.
    fn next_state(&self, row: Word) -> String {
        let explanation = self.subject.ready_made.and_then(|ready| ready.explain(row));
        if let Some(Explanation::Counted { next, .. }) = explanation {
            next.to_string()
        } else if explanation.is_some() {
            "none".to_owned()
        } else {
            "?".to_owned()
        }
    }

    fn number_width(&self) -> usize {
        self.row.width().max_value().to_string().len() + 1
    }

    fn output_width(&self) -> usize {
        let longest = self.outputs().iter().map(|(name, _)| name.width()).max().unwrap_or(0);
        (longest + 2).clamp(BRACKETED, LONGEST_OUTPUT + 2)
    }

    fn outputs(&self) -> Vec<(&str, &Function)> {
        let outputs = self.subject.table.outputs().iter();
        outputs.map(|output| (&*output.name, &output.function)).collect()
    }
}

/// With one column to spare, a letter says more than an ellipsis: `door` is `d`. Among names that
/// start alike, `x3` is `3`.
fn short_label(name: &str, columns: usize, others: &[String]) -> String {
    let first = name.chars().next();
    let is_shared = others.iter().any(|other| other != name && other.chars().next() == first);
    match if is_shared { name.chars().last() } else { first } {
        Some(letter) if columns == 1 => fitted(&letter.to_string(), 1),
        Some(_) | None => fitted(name, columns),
    }
}
