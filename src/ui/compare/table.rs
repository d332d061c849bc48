//! Each method's memory and time, with a row for each n.

use gray_core::compare::Method;
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::Span,
    widgets::{Cell, Row, Table, Widget},
};

use crate::{
    timing::TimedTrial,
    ui::{Theme, draw::fit},
    wording::comparison::{self, METHOD_WIDTH, N_WIDTH},
};

const HEADING_ROWS: usize = 2;
/// A blank row, then what each method does.
const FOOT_ROWS: usize = 1 + Method::ALL.len();

/// If the rows do not all fit, the widest codes are the ones shown.
pub struct TrialTable<'a> {
    pub trials: &'a [TimedTrial],
    pub theme: Theme,
}

impl Widget for TrialTable<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { trials, theme } = self;
        if area.width < Self::WIDTH {
            let advice = "The table needs 80 columns. Widen the terminal, or run gray-tui compare.";
            fit::paragraph(advice, area.width, theme.plain()).render(area, buffer);
            return;
        }
        let mut rows =
            Vec::from(comparison::headings().map(|cells| Row::new(cells).style(theme.strong())));
        let room = usize::from(area.height).saturating_sub(HEADING_ROWS);
        let mut hidden = 0;
        if trials.len() > room {
            // The remark takes a row too.
            hidden = trials.len() - room.saturating_sub(1);
            let remark = format!(" … {hidden} narrower codes; gray-tui compare prints every row");
            rows.push(self.remark(remark));
        }
        rows.extend(trials[hidden..].iter().map(|timed| Row::new(comparison::row(timed))));
        if rows.len() + FOOT_ROWS <= area.height.into() {
            rows.push(Row::default().height(1));
            for method in comparison::columns() {
                let description = comparison::description(method);
                rows.push(self.remark(format!("{:<10}  {description}", method.name())));
            }
        }
        let mut widths = vec![N_WIDTH as u16];
        widths.resize(1 + Method::ALL.len(), METHOD_WIDTH as u16);
        Table::new(rows, widths).column_spacing(0).render(area, buffer);
    }
}

impl TrialTable<'_> {
    const WIDTH: u16 = (N_WIDTH + METHOD_WIDTH * Method::ALL.len()) as u16;

    /// A row of text across all the columns.
    fn remark(&self, text: String) -> Row<'static> {
        let cell = Cell::new(Span::styled(text, self.theme.faint()));
        Row::new([cell.column_span(1 + Method::ALL.len() as u16)])
    }
}
