//! Table 4, growing a row for each iteration.

use gray_core::{
    Width,
    algorithm::{Step, Vector},
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    style::Style,
    text::{Line, Span},
};

use crate::ui::{View, canvas::Canvas, fit};

const VI_COLUMN: i32 = 3;

pub fn draw(View { app, theme, .. }: View, area: Rect, buffer: &mut Buffer) {
    let cursor = app.cursor;
    let width = i32::from(area.width);
    let v_column = VI_COLUMN + (width - VI_COLUMN) * 2 / 5 + 1;
    let room = |from: i32, to: i32| (to - from).max(0) as usize;
    let mut canvas = Canvas::new(area, buffer);
    for (x, heading) in [(0, "k"), (VI_COLUMN, "Vi"), (v_column, "V")] {
        canvas.text((x, 0), heading, theme.strong().underlined());
    }

    let rows = u32::from(area.height.saturating_sub(1));
    let first = cursor.k().saturating_sub(rows) + 1;
    for (y, k) in (1..).zip((first..=cursor.width().get()).take(rows as usize)) {
        let is_current = k == cursor.k();
        let style = if is_current { theme.focused() } else { theme.faint() };
        canvas.text((0, y), &k.to_string(), style);
        if is_current && matches!(cursor.step(), Step::Increment | Step::Reflect) {
            // V is not appended yet, so Vi may take its column too.
            let is_open = cursor.vi() != Vector::vi(Width::clamped(k));
            canvas.line(
                (VI_COLUMN, y),
                &elided(cursor.vi(), is_open, room(VI_COLUMN, width), theme.cursor()),
            );
        } else if k <= cursor.k() {
            let k = Width::clamped(k);
            let names_last = is_current
                && cursor.position().index() == k.max_value()
                && cursor.step() < Step::Transpose;
            let last = if names_last { theme.cursor() } else { theme.plain() };
            if k > Width::MIN {
                canvas.line(
                    (VI_COLUMN, y),
                    &elided(Vector::vi(k), false, room(VI_COLUMN, v_column - 1), theme.plain()),
                );
            }
            canvas.line((v_column, y), &elided(Vector::v(k), false, room(v_column, width), last));
        }
    }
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

    let (mut head, mut tail) = (Vec::new(), Vec::new());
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
        } else if from_head {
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
