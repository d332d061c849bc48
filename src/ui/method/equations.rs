//! The equations of all the outputs, beside the truth table or under it.

use gray_core::{
    logic::{Cover, Form},
    text::printable,
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    text::{Line, Span},
    widgets::Widget,
};
use unicode_width::UnicodeWidthStr;

use super::{fitted, render_heading, render_rows, table::TruthTable};
use crate::{
    app::subject::function::{Equation, method::Method},
    ui::{Theme, draw::fit},
    wording::wrapping,
};

/// From this width of text, the equations stand beside the table.
pub const WIDE: u16 = 70;
/// The columns that they get there, even if the table must then scroll through its outputs.
const LEAST_COLUMNS: u16 = 25;
const GAP: u16 = 2;
/// Under the table, they leave it these rows: a heading, and all that four inputs make.
const TABLE_ROWS: u16 = 17;
const LONGEST_NAME: usize = 8;
const HIDDEN: &str = "They are hidden while you group.";

pub struct EquationList<'a> {
    /// Empty while they would give away a hidden answer.
    equations: Vec<Equation<'a>>,
    inputs: &'a [String],
    theme: Theme,
}

impl<'a> EquationList<'a> {
    /// `None` if there are no equations.
    pub fn new(
        mut equations: Vec<Equation<'a>>,
        subject: &'a Method,
        theme: Theme,
    ) -> Option<Self> {
        if equations.is_empty() {
            return None;
        }
        if subject.is_answer_hidden {
            equations.clear();
        }
        Some(Self { equations, inputs: subject.inputs, theme })
    }

    /// The areas of the table and of the equations, or `None` if only the table fits.
    pub fn share(&self, table: &TruthTable, area: Rect) -> Option<[Rect; 2]> {
        if area.width >= WIDE {
            let columns = table.width().min(area.width - GAP - LEAST_COLUMNS);
            return Some(area.layout(&Layout::horizontal([Length(columns), Fill(1)]).spacing(GAP)));
        }
        // A blank row and a heading come before the equations.
        let needed = self.blocks(area.width).concat().len() + 2;
        let left = area.height.checked_sub(u16::try_from(needed).ok()?)?;
        let rows = table.height().min(left);
        let layout = Layout::vertical([Length(rows), Fill(1)]).spacing(1);
        (rows >= table.height().min(TABLE_ROWS)).then(|| area.layout(&layout))
    }

    /// The lines of each equation, or of the note that stands for them all.
    fn blocks(&self, columns: u16) -> Vec<Vec<Line<'static>>> {
        if self.equations.is_empty() {
            let lines = fit::wrapped(HIDDEN, columns.saturating_sub(2), self.theme.plain());
            return vec![lines.into_iter().map(|line| Line::raw(format!("  {line}"))).collect()];
        }
        let names = self.equations.iter().map(|equation| printable(equation.name).width());
        let name_width = names.max().unwrap_or(0).min(LONGEST_NAME);
        self.equations.iter().map(|equation| self.block(equation, name_width, columns)).collect()
    }

    fn block(&self, equation: &Equation, name_width: usize, columns: u16) -> Vec<Line<'static>> {
        let theme = self.theme;
        let (pointer, name_style, style) = if equation.is_on_map {
            ('▶', theme.focused(), theme.strong())
        } else {
            (' ', theme.plain(), theme.plain())
        };
        let name = format!("{pointer} {} ", fitted(equation.name, name_width));
        let indent = " ".repeat(name.width());
        let pieces = match equation.cover {
            Some(cover) => pieces(cover, self.inputs),
            None => vec!["= minimising…".to_owned()],
        };
        let rows = packed(pieces, usize::from(columns).saturating_sub(name.width()));
        let starts = [&name].into_iter().chain(std::iter::repeat(&indent));
        let line = |(start, row): (&String, String)| {
            Line::from(vec![Span::styled(start.clone(), name_style), Span::styled(row, style)])
        };
        starts.zip(rows).map(line).collect()
    }
}

impl Widget for &EquationList<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let heading = Line::styled("  Equations", self.theme.strong());
        let body = render_heading(heading, area, buffer);
        let blocks = self.blocks(area.width);
        let on_map = self.equations.iter().position(|equation| equation.is_on_map).unwrap_or(0);
        let focus = blocks[..on_map].iter().map(Vec::len).sum();
        let lines = blocks.concat();
        render_rows(lines.len(), focus, |index| lines[index].clone(), body, buffer);
    }
}

/// Each term after its sign: `= AB`, `+ C`. A line may break only between them.
fn pieces(cover: &Cover, inputs: &[String]) -> Vec<String> {
    if cover.terms().len() <= 1 {
        return vec![printable(&format!("= {}", cover.expression(inputs)))];
    }
    let sign = |index| match (index, cover.form()) {
        (0, _) => '=',
        (_, Form::SumOfProducts) => '+',
        (_, Form::ProductOfSums) => '·',
    };
    let terms = cover.terms().iter().map(|term| printable(&term.expression(inputs)));
    terms.enumerate().map(|(index, term)| format!("{} {term}", sign(index))).collect()
}

/// The pieces in as few rows as hold them. One that is longer than a row is broken at its spaces.
fn packed(pieces: Vec<String>, room: usize) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    for piece in pieces {
        match rows.last_mut() {
            Some(row) if row.width() + " ".len() + piece.width() <= room => {
                row.push(' ');
                row.push_str(&piece);
            }
            Some(_) | None => {
                let parts = textwrap::wrap(&piece, wrapping(room).subsequent_indent("  "));
                rows.extend(parts.into_iter().map(String::from));
            }
        }
    }
    rows
}
