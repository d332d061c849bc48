//! A question at the foot of the screen, with how its answer reads so far.

use std::path::Path;

use gray_core::text::printable;
use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect},
    text::Line,
    widgets::{Paragraph, Widget},
};
use tui_input::Input;

use super::{Theme, View, canvas::Canvas, fit, frame::Frame};
use crate::app::Prompt;

pub fn draw(View { app, theme, .. }: View, prompt: &Prompt, area: Rect, buffer: &mut Buffer) {
    let room = area.width.saturating_sub(4);
    let mut lines = vec![Line::default()];
    lines.extend(match app.reading(prompt) {
        Ok(reading) => fit::wrapped(&reading, room, theme.plain()),
        Err(problem) => fit::wrapped(&problem, room, theme.problem()),
    });
    // The reading of a long function would cover the map.
    lines.truncate(5);
    let inner = pop_up(prompt.question.title(), lines, theme, area, buffer);
    draw_field(&prompt.input, theme, inner, buffer);
}

pub fn draw_overwrite(View { theme, .. }: View, path: &Path, area: Rect, buffer: &mut Buffer) {
    let question = format!(
        "{} exists. Press y to replace it, or Esc to keep it.",
        printable(&path.to_string_lossy())
    );
    pop_up(
        "Replace?",
        fit::wrapped(&question, area.width.saturating_sub(4), theme.strong()),
        theme,
        area,
        buffer,
    );
}

/// Draws lines in a box at the foot of the area, and returns where they are.
fn pop_up(title: &str, lines: Vec<Line>, theme: Theme, area: Rect, buffer: &mut Buffer) -> Rect {
    let height = (lines.len() + 2).min(area.height.into()) as u16;
    let area = Rect { y: area.bottom() - height, height, ..area };
    let inner =
        Frame { title, is_focused: true, theme }.pop_up(area, buffer).inner(Margin::new(1, 0));
    Paragraph::new(lines).render(inner, buffer);
    inner
}

/// Draws a text field on the area's first row. The caret is a cell, so that `render` shows it too.
pub fn draw_field(input: &Input, theme: Theme, area: Rect, buffer: &mut Buffer) {
    let mut canvas = Canvas::new(area, buffer);
    let start = canvas.text((0, 0), "> ", theme.focused());
    let scroll = input.visual_scroll(usize::from(area.width).saturating_sub(start as usize + 1));
    let mut hidden = 0;
    let shown = input.value().trim_start_matches(|character| {
        let is_hidden = hidden < scroll;
        hidden += unicode_width::UnicodeWidthChar::width(character).unwrap_or(0);
        is_hidden
    });
    canvas.text((start, 0), shown, theme.strong());
    if let Some(caret) =
        canvas.cell((start + input.visual_cursor().saturating_sub(scroll) as i32, 0))
    {
        caret.set_style(theme.cursor());
    }
}
