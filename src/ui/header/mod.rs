//! The top of the screen: the subjects as tabs, where the cursor is, and the way to everything else.

mod fields;

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::Theme;
use crate::app::{
    App, input,
    keys::{self, Command, Dialog},
    screens::Screen,
    subject::Subject,
};

const GAP: &str = "   ";
const NARROW_GAP: &str = "  ";
/// From this width there is room for the program's name.
const NAMED_WIDTH: usize = 110;
const WAYS: [(Dialog, &str); 2] = [(Dialog::Menu, "menu"), (Dialog::Palette, "find")];

pub struct Header {
    lines: Vec<Line<'static>>,
}

impl Header {
    /// Lays the header out for a width, which settles its height. Its rows come out of the
    /// panes, so it has the fullest wording that takes the fewest.
    pub fn new(app: &App, theme: Theme, width: u16) -> Self {
        let room = usize::from(width);
        let ways = ways(app, theme);
        let beside_ways = room.saturating_sub(ways.width() + NARROW_GAP.len());
        let tabs = tabs(app, theme, room, beside_ways);
        let speed = app
            .desk()
            .cursor
            .running_speed()
            .map(|speed| Line::styled(format!("▶ {speed}/s"), theme.related()));
        let wordings = fields::wordings(app, theme, room);
        let with_ends = |fields: &Vec<Line<'static>>| -> Vec<_> {
            [&tabs].into_iter().chain(fields).chain(&speed).cloned().collect()
        };

        let layouts = wordings.iter().flat_map(|fields| {
            [GAP, NARROW_GAP].map(|gap| flow(with_ends(fields), gap, beside_ways, room))
        });
        let mut lines = layouts.min_by_key(Vec::len).unwrap_or_else(|| vec![tabs.clone()]);
        let space = room.saturating_sub(lines[0].width() + ways.width());
        lines[0].push_span(" ".repeat(space));
        lines[0].extend(ways);
        Self { lines }
    }

    pub fn height(&self) -> u16 {
        self.lines.len() as u16
    }
}

impl Widget for Header {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Paragraph::new(self.lines).render(area, buffer);
    }
}

/// `[Code] Function Sequence`, or just the lit one if no more fits. On another screen none is lit.
fn tabs(app: &App, theme: Theme, width: usize, room: usize) -> Line<'static> {
    let scene = app.scene();
    let lit = (scene.screen == Screen::Explore && !app.is_listing()).then(|| scene.panes.subject());
    let tab = |subject: Subject| match lit {
        Some(lit) if lit == subject => {
            Span::styled(format!("[{}]", subject.name()), theme.cursor())
        }
        Some(_) | None => Span::styled(subject.name(), theme.plain()),
    };
    let name = (width >= NAMED_WIDTH).then(|| Span::styled("gray-tui  ", theme.focused()));
    let spaced =
        name.into_iter().chain(Subject::ALL.map(tab)).flat_map(|span| [Span::raw(" "), span]);
    let all: Line = spaced.skip(1).collect();
    if all.width() <= room { all } else { lit.map(tab).into_iter().collect() }
}

/// `m menu  : find`, as far as those keys work. Once an answer is begun they are part of it.
fn ways(app: &App, theme: Theme) -> Line<'static> {
    let scopes = input::screen_scopes(app);
    let mut line = Line::default();
    for (dialog, word) in WAYS {
        let mut keys = keys::bindings(&scopes).flat_map(|binding| binding.all_keys());
        if let Some((key, _)) = keys.find(|&(_, command)| command == Command::Open(dialog)) {
            line.extend((!line.spans.is_empty()).then(|| Span::raw(NARROW_GAP)));
            line.push_span(Span::styled(key.to_string(), theme.focused()));
            line.push_span(format!(" {word}"));
        }
    }
    line
}

/// Sets fields side by side, starting a new line where one would not fit.
fn flow(
    fields: Vec<Line<'static>>,
    gap: &'static str,
    first_room: usize,
    room: usize,
) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for field in fields {
        let room = if lines.len() == 1 { first_room } else { room };
        match lines.last_mut() {
            Some(line) if line.width() + gap.len() + field.width() <= room => {
                line.push_span(gap);
                line.extend(field.spans.into_iter().map(|span| span.patch_style(field.style)));
            }
            _ => lines.push(field),
        }
    }
    lines
}
