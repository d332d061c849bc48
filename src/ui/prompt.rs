//! A question at the foot of the screen, with how its answer reads so far.

use std::{ops::Range, path::Path};

use gray_core::text::{list, printable, quoted};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Clear, Paragraph, Widget},
};
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::{
    Theme,
    draw::{Panel, TextField, fit, padded},
};
use crate::app::overlays::prompt::{Choice, Prompt, Reading};

/// The reading of a long function would cover the map.
const MOST_READING_ROWS: usize = 4;
/// The border, the field, a task's eight choices and how to choose.
pub const MOST_ROWS: u16 = 12;

pub struct PromptOverlay<'a> {
    pub prompt: &'a Prompt,
    pub theme: Theme,
}

impl Widget for PromptOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { prompt, theme } = self;
        let room = area.width.saturating_sub(Panel::SIDES);
        let mut lines = match prompt.reading() {
            Reading::Ready(choices) => match &choices[..] {
                [only] => fit::wrapped(&start(&only.text, room), room, theme.plain()),
                several => choice_lines(several, prompt, room, theme),
            },
            Reading::Unfinished(advice) => fit::wrapped(advice, room, theme.plain()),
            Reading::Wrong(problem, _) => fit::wrapped(problem, room, theme.problem()),
        };
        if !matches!(prompt.reading(), Reading::Ready(choices) if choices.len() > 1) {
            lines.truncate(MOST_READING_ROWS);
        }
        if let Reading::Wrong(_, Some(span)) = prompt.reading()
            && let Some(mark) = mark(prompt.input(), span.clone(), room)
        {
            lines.insert(0, Line::styled(mark, theme.problem()));
        }
        // The first row is the field's.
        lines.insert(0, Line::default());
        let inner = pop_up(Panel::new(prompt.question().title(), theme), lines, area, buffer);
        TextField { input: prompt.input(), theme }.render(inner, buffer);
    }
}

/// As much of a reading as could show. `xor` is for terminals that lack its sign, and reads back too.
fn start(reading: &str, room: u16) -> String {
    let start: String = reading.chars().take((MOST_READING_ROWS + 1) * usize::from(room)).collect();
    start.replace('⊕', "xor")
}

/// Carets under some bytes of the field, unless those have scrolled out of view.
fn mark(input: &Input, span: Range<usize>, room: u16) -> Option<String> {
    // The field starts with "> ", and keeps a column for its cursor.
    const LEAD: usize = 2;
    let room = usize::from(room);
    let scroll = input.visual_scroll(room.saturating_sub(LEAD + 1));
    let column = LEAD + input.value().get(..span.start)?.width().checked_sub(scroll)?;
    let length = input.value().get(span)?.width().max(1).min(room.checked_sub(column)?);
    Some(" ".repeat(column) + &"^".repeat(length))
}

/// A row for each reading, and one that says how to choose.
fn choice_lines(
    choices: &[Choice],
    prompt: &Prompt,
    room: u16,
    theme: Theme,
) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (index, Choice { text, .. }) in choices.iter().enumerate() {
        let (marker, style) =
            if index == prompt.chosen() { ('●', theme.focused()) } else { (' ', theme.plain()) };
        lines.push(Line::styled(fit::head(&format!("{marker} {text}"), room.into()), style));
    }
    lines.push(Line::styled(prompt.question().how_to_choose(), theme.faint()));
    lines
}

/// Asks whether a save may replace a file.
pub struct OverwriteOverlay<'a> {
    pub path: &'a Path,
    pub lost_columns: &'a [String],
    pub is_replace_chosen: bool,
    pub theme: Theme,
}

impl Widget for OverwriteOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let path = printable(&self.path.to_string_lossy());
        let names = list(self.lost_columns.iter().map(|name| quoted(name)));
        let loss = match self.lost_columns {
            [] => String::new(),
            [_] => format!(" Its column {names} is no part of the table, and would be deleted."),
            _ => format!(" Its columns {names} are no part of the table, and would be deleted."),
        };
        let question = format!("{path} exists.{loss}");
        let room = area.width.saturating_sub(Panel::SIDES);
        let mut lines = fit::wrapped(&question, room, self.theme.strong());
        let option = |name: &str, is_chosen| {
            if is_chosen {
                Span::styled(format!("[{name}]"), self.theme.cursor())
            } else {
                Span::raw(format!(" {name} "))
            }
        };
        let [keep, replace] = [
            option("Keep it", !self.is_replace_chosen),
            option("Replace it", self.is_replace_chosen),
        ];
        lines.push(Line::from(vec![keep, Span::raw("  "), replace]));
        pop_up(Panel::new("Replace?", self.theme), lines, area, buffer);
    }
}

/// Draws lines in a panel at the foot of the area, and returns where they are.
fn pop_up(panel: Panel, lines: Vec<Line>, area: Rect, buffer: &mut Buffer) -> Rect {
    let height = (lines.len() + usize::from(Panel::BORDER_ROWS)).min(area.height.into()) as u16;
    let area = Rect { y: area.bottom() - height, height, ..area };
    Clear.render(area, buffer);
    panel.render(area, buffer);
    let inner = padded(Panel::inner(area));
    Paragraph::new(lines).render(inner, buffer);
    inner
}
