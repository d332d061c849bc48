//! Every key, with those that work here first.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Layout, Margin, Rect},
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{View, fit, frame::Frame};
use crate::app::keymap::{self, HelpRow};

const KEY_COLUMNS: u16 = 20;
const COLUMN_WIDTH: u16 = 74;

pub fn draw(view: View, first_row: usize, area: Rect, buffer: &mut Buffer) {
    let frame = Frame { title: "Keys", is_focused: true, theme: view.theme };
    let inner = frame.pop_up(area, buffer).inner(Margin::new(1, 0));
    let count = (inner.width / COLUMN_WIDTH).max(1);
    let columns = Layout::horizontal(vec![Constraint::Fill(1); count.into()]).split(inner);

    let rows = keymap::help_rows(&view.app.screen_scopes());
    let mut lines =
        rows.into_iter().skip(first_row).flat_map(|row| lines(view, row, inner.width / count));
    for &column in columns.iter() {
        Paragraph::new(lines.by_ref().take(column.height.into()).collect::<Vec<_>>())
            .render(column, buffer);
    }
    frame.top_note(area, buffer, (first_row > 0).then(|| "▲ more".to_owned()));
    frame.bottom_note(area, buffer, lines.next().map(|_| "▼ more".to_owned()));
}

fn lines(View { theme, charset, .. }: View, row: HelpRow, room: u16) -> Vec<Line<'static>> {
    match row {
        HelpRow::Blank => vec![Line::default()],
        HelpRow::Title(scope) => vec![Line::styled(scope.title(), theme.strong())],
        HelpRow::Keys(binding) => {
            let mut label = binding.full_label(charset.has_arrows());
            let help = fit::wrapped(binding.help, room.saturating_sub(KEY_COLUMNS), theme.plain());
            let labelled = |line: Line<'static>| {
                let keys =
                    format!(" {:1$}", std::mem::take(&mut label), usize::from(KEY_COLUMNS) - 1);
                [Span::styled(keys, theme.focused())].into_iter().chain(line).collect()
            };
            help.into_iter().map(labelled).collect()
        }
    }
}
