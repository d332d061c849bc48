//! Table 4, growing a row for each iteration.

use gray_core::{
    Width,
    algorithm::{Step, Stepper, Vector},
};
use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Rect},
    style::Style,
    text::{Line, Span},
    widgets::{Cell, Row, Table, Widget},
};

use crate::ui::{Theme, draw::fit};

const K_WIDTH: u16 = 3;
/// This is the paper's last row, which takes two lines sooner than lose a word.
const WRAPPED_K: u32 = 4;
const WRAPPED_V_LENGTH: u16 = "[0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8]".len() as u16;

pub struct IterationTable {
    pub cursor: Stepper,
    pub theme: Theme,
}

impl Widget for IterationTable {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let [vi_width, v_width] = column_widths(area.width);
        let may_wrap = area.height >= self.height(area.width);
        let shown = area.height.saturating_sub(1);
        let first = self.cursor.k().saturating_sub(shown.into()) + 1;
        let rows = (first..=self.cursor.width().get())
            .take(shown.into())
            .map(|k| self.row(Width::clamped(k), vi_width.into(), v_width.into(), may_wrap));
        let headings = [
            "k".to_owned(),
            fit::first_that_fits(vi_width.into(), ["image (Vi)", "Vi"].map(str::to_owned)),
            fit::first_that_fits(v_width.into(), ["code, as numbers (V)", "V"].map(str::to_owned)),
        ];
        let headings = headings.map(|text| Span::styled(text, self.theme.strong().underlined()));
        Table::new(rows, [K_WIDTH, vi_width, v_width].map(Length))
            .header(Row::new(headings))
            .column_spacing(0)
            .render(area, buffer);
    }
}

/// V has twice as many words as Vi, so it gets the larger share.
fn column_widths(width: u16) -> [u16; 2] {
    let room = width.saturating_sub(K_WIDTH);
    let vi_width =
        (room * 2 / 5 + 1).min(room.saturating_sub(WRAPPED_V_LENGTH / 2 + 1)).max(room / 3 + 1);
    [vi_width, room.saturating_sub(vi_width)]
}

impl IterationTable {
    /// The rows in which all of it shows.
    pub fn height(&self, width: u16) -> u16 {
        let [_, v_width] = column_widths(width);
        let n = self.cursor.width().get();
        let wraps = n >= WRAPPED_K && v_width < WRAPPED_V_LENGTH;
        1 + n as u16 + u16::from(wraps)
    }

    fn row(&self, k: Width, vi_width: usize, v_width: usize, may_wrap: bool) -> Row<'static> {
        let Self { cursor, theme } = *self;
        let is_current = k.get() == cursor.k();
        let style = if is_current { theme.focused() } else { theme.faint() };
        let number = Cell::new(Span::styled(k.to_string(), style));
        if k.get() > cursor.k() {
            return Row::new([number]);
        }
        if is_current && matches!(cursor.step(), Step::Increment | Step::Reflect) {
            // V is not appended yet, so Vi may take its column too.
            let is_open = cursor.vi() != Vector::vi(k);
            let vi = elided(cursor.vi(), is_open, vi_width + v_width, theme.cursor());
            return Row::new([number, Cell::new(vi).column_span(2)]);
        }
        let is_at_last_word = is_current
            && cursor.position().index() == k.max_value()
            && cursor.step() < Step::Transpose;
        let last_style = if is_at_last_word { theme.cursor() } else { theme.plain() };
        let wraps = may_wrap && k.get() == WRAPPED_K && v_width < WRAPPED_V_LENGTH.into();
        let lines = |vector, room, last_style| {
            let two_lines = wraps.then(|| in_two_lines(vector, room, last_style)).flatten();
            two_lines.unwrap_or_else(|| vec![elided(vector, false, room, last_style)])
        };
        let vi =
            if k > Width::MIN { lines(Vector::vi(k), vi_width - 1, theme.plain()) } else { vec![] };
        let v = lines(Vector::v(k), v_width, last_style);
        Row::new([number, Cell::new(vi), Cell::new(v)]).height(1 + u16::from(wraps))
    }
}

/// The whole vector, if two lines hold it.
fn in_two_lines(vector: Vector, room: usize, last_style: Style) -> Option<Vec<Line<'static>>> {
    let words: Vec<_> = (0..).map_while(|index| Some(vector.get(index)?.to_string())).collect();
    let (last, others) = words.split_last()?;
    let split = |count: usize| {
        let (first, second) = others.split_at(count);
        let mut rest = Line::raw(format!(" {} ", second.join(" ")));
        rest.extend([Span::styled(last.clone(), last_style), Span::raw("]")]);
        vec![Line::raw(format!("[{}", first.join(" "))), rest]
    };
    (words.len() / 2..others.len()).map(split).find(|it| it.iter().all(|line| line.width() <= room))
}

/// The vector's two ends, as much of each as fits. The cursor is always at its last word.
fn elided(vector: Vector, is_open: bool, room: usize, last_style: Style) -> Line<'static> {
    let close = if is_open { " …]" } else { "]" };
    let Some(last_index) = vector.len().checked_sub(1).map(|index| index as u64) else {
        return Line::raw("[…]");
    };
    let word = |index: u64| vector.get(index).unwrap_or_default().to_string();
    let room = room.saturating_sub(1 + close.chars().count());
    let last = fit::tail(word(last_index), room.saturating_sub(if last_index > 0 { 2 } else { 0 }));

    let mut head = Vec::new();
    let mut tail = Vec::new();
    let mut used = last.chars().count();
    let mut hidden = 0..last_index;
    while !hidden.is_empty() {
        let from_head = head.len() <= tail.len();
        let text = word(if from_head { hidden.start } else { hidden.end - 1 });
        let ellipsis = if hidden.end - hidden.start > 1 { 2 } else { 0 };
        used += text.len() + 1;
        if used + ellipsis > room {
            head.push("…".to_owned());
            break;
        }
        if from_head {
            head.push(text);
            hidden.start += 1;
        } else {
            tail.push(text);
            hidden.end -= 1;
        }
    }
    let before: String =
        head.iter().chain(tail.iter().rev()).map(|word| format!("{word} ")).collect();
    Line::from(vec![
        Span::raw(format!("[{before}")),
        Span::styled(last, last_style),
        Span::raw(close),
    ])
}
