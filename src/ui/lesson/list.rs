//! Every task of a lab as done, wrong or open, with the progress overall.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};
use unicode_width::UnicodeWidthStr;

use crate::{
    app::lesson::sentences,
    lesson::{Ask, Sheet, Status},
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
};

/// The columns of `▶ 100  wrong  `, and of `  100/100`.
const BEFORE_NAME: usize = 14;
const AFTER_NAME: usize = 9;
/// In a wider list the points would stand too far from their tasks.
const WIDEST: u16 = 110;

pub struct TaskList<'a> {
    pub sheet: &'a Sheet,
    pub theme: Theme,
}

impl Widget for TaskList<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let inner = padded(Panel::inner(area));
        let count = self.sheet.lesson().tasks.len() + 1;
        let shown = fit::window(count as u128, self.sheet.place as u64, inner.height.into());
        let (first, end) = (shown.start as usize, shown.end as usize);
        let room = usize::from(inner.width.min(WIDEST)).saturating_sub(BEFORE_NAME + AFTER_NAME);
        let rows: Vec<_> = (first..end).map(|index| self.row(index, room)).collect();
        Paragraph::new(rows).render(inner, buffer);

        let hidden = [(first, "above"), (count - end, "below")];
        let hidden = hidden.iter().filter(|(rows, _)| *rows > 0);
        let hidden: Vec<_> = hidden.map(|(rows, side)| format!("{rows} more {side}")).collect();
        let progress = sentences::progress(self.sheet);
        let title_room = usize::from(inner.width).saturating_sub(progress.len() + 4);
        let title = fit::head(&self.sheet.lesson().title, title_room.max(BEFORE_NAME));
        let panel = Panel::new(&title, self.theme).focused(false);
        panel.top_note([progress]).bottom_note([hidden.join(", ")]).render(area, buffer);
    }
}

impl TaskList<'_> {
    fn row(&self, index: usize, room: usize) -> Line<'static> {
        let Self { sheet, theme } = *self;
        let is_chosen = index == sheet.place;
        let pointer = Span::styled(if is_chosen { "▶ " } else { "  " }, theme.focused());
        let name_style = if is_chosen { theme.cursor() } else { theme.plain() };
        let Some(task) = sheet.lesson().tasks.get(index) else {
            let gap = Span::raw(" ".repeat(BEFORE_NAME - pointer.width()));
            return Line::from(vec![pointer, gap, Span::styled("Hand in", name_style)]);
        };
        let mark = sheet.mark(index);
        let status_style = match mark.status {
            Status::Open => theme.faint(),
            Status::Wrong => theme.problem(),
            Status::Done => theme.wire(true),
        };
        let points = match (task.points, task.ask()) {
            (0, _) => String::new(),
            // A person has yet to give them.
            (most, Some(Ask::Text { .. })) => format!("?/{most}"),
            (most, _) if mark.status == Status::Open && mark.points == 0 => format!("-/{most}"),
            (most, _) => format!("{}/{most}", mark.points),
        };
        let name = fit::head(task.name(), room);
        let points_width = room.saturating_sub(name.width()) + AFTER_NAME;
        Line::from(vec![
            pointer,
            Span::raw(format!("{:>3}  ", index + 1)),
            Span::styled(format!("{:7}", mark.status.name()), status_style),
            Span::styled(name, name_style),
            Span::raw(format!("{points:>points_width$}")),
        ])
    }
}
