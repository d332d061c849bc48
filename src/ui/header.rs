//! The top of the screen: the cursor's word written four ways, or a function's cell and its value.

use gray_core::{Position, Word, shortened::ShortCode, text::printable};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{Theme, draw::fit};
use crate::app::{
    App, input,
    keys::{self, Scope},
    panes::{View, map::FunctionMap},
    screens::{Screen, compare::PAPERS_WIDTHS},
    subject::Subject,
};

const GAP: &str = "   ";
/// Closer spacing keeps room for the tour and the menu up to n = 6 at 80 columns.
const NARROW_GAP: &str = "  ";

pub struct Header {
    lines: Vec<Line<'static>>,
    offers_screens: bool,
}

impl Header {
    /// Lays the header out for a width, which settles its height.
    pub fn new(app: &App, theme: Theme, width: u16) -> Self {
        let room = usize::from(width);
        let is_tight = app.desk().cursor.width().get() > 4 && room < 100;
        let gap = if is_tight { NARROW_GAP } else { GAP };
        let mut lines = flow(fields(app, theme, room), gap, room);
        if let Some(speed) = app.desk().cursor.running_speed() {
            let speed = Span::styled(format!("▶ {speed}/s"), theme.related());
            push_right(&mut lines[0], speed.into(), room);
        }
        let mut offers_screens = false;
        if input::screen_scopes(app).contains(&Scope::Screens) {
            offers_screens = push_right(&mut lines[0], screen_hints(theme), room);
        }
        Self { lines, offers_screens }
    }

    pub fn height(&self) -> u16 {
        self.lines.len() as u16
    }

    /// Whether it names the keys for the tour and the menu, so that the footer need not.
    pub fn offers_screens(&self) -> bool {
        self.offers_screens
    }
}

impl Widget for Header {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        Paragraph::new(self.lines).render(area, buffer);
    }
}

fn fields(app: &App, theme: Theme, room: usize) -> Vec<Line<'static>> {
    let (scene, desk) = (app.scene(), app.desk());
    let panes = &scene.panes;
    let at = desk.cursor.position();
    let mut widths = desk.width().to_string();
    let own = match (scene.screen, panes.subject()) {
        (Screen::Compare, _) => {
            widths = format!("{} to {}", PAPERS_WIDTHS.start(), scene.compare.widest());
            Vec::new()
        }
        // The cursor's word could be the answer to a question.
        (Screen::Practice, _) => vec![field("seed ", desk.work.rounds.present().seed(), theme)],
        (Screen::Crossing, _) => {
            let crossing = scene.crossing.crossing();
            let place = format!("{} of {}", scene.crossing.chosen() + 1, crossing.samples().len());
            let limit = (crossing.width() < desk.width()).then(|| {
                field("counter ", format!("{} bits, the most here", crossing.width()), theme)
            });
            limit.into_iter().chain([field("sample ", place, theme)]).collect()
        }
        (Screen::Shaft, _) => word_fields(at, theme, room),
        (Screen::Explore, Subject::Code) => match panes.code.short_code(desk) {
            Some(code) => short_code_fields(code, at, theme, room),
            None => word_fields(at, theme, room),
        },
        (Screen::Explore, Subject::Function) => match panes.function.function_map(desk) {
            Some(map) => function_fields(&map, at.gray(), theme, room),
            None => Vec::new(),
        },
        (Screen::Explore, Subject::Sequence) => {
            let place = match panes.sequence.place(desk).index() {
                Some(index) => field("word ", index, theme),
                None => field("not in the sequence", "", theme),
            };
            vec![fit::bits(at.gray(), room, 0, |_| theme.strong()), place]
        }
    };
    [vec![Span::styled("gray-tui", theme.focused()).into(), field("n = ", widths, theme)], own]
        .concat()
}

fn field(name: impl Into<String>, value: impl ToString, theme: Theme) -> Line<'static> {
    Line::from(vec![
        Span::styled(name.into(), theme.faint()),
        Span::styled(value.to_string(), theme.strong()),
    ])
}

/// A word after its name, with the bit that has just changed standing out.
fn bits(
    name: &'static str,
    word: Word,
    changed: Option<u32>,
    theme: Theme,
    room: usize,
) -> Line<'static> {
    let style = |bit| if Some(bit) == changed { theme.changed() } else { theme.strong() };
    let bits = fit::bits(word, room.saturating_sub("binary ".len()), 0, style);
    [Span::styled(name, theme.faint())].into_iter().chain(bits).collect()
}

/// The cursor's word written four ways.
fn word_fields(at: Position, theme: Theme, room: usize) -> Vec<Line<'static>> {
    let position = field("position ", at, theme);
    let binary = bits("binary ", at.binary(), None, theme, room);
    let changed = (at.index() > 0).then(|| at.changed_bit());
    let gray = |name| bits(name, at.gray(), changed, theme, room);
    // Words too wide to share a line stand one under the other, bit under bit.
    if 2 * binary.width() + GAP.len() > room {
        vec![position, min_term(at, theme), binary, gray("Gray   ")]
    } else {
        vec![position, binary, gray("Gray "), min_term(at, theme)]
    }
}

/// Binary is left out, since the circuit's is the whole code's and the position's is not.
fn short_code_fields(
    code: ShortCode,
    at: Position,
    theme: Theme,
    room: usize,
) -> Vec<Line<'static>> {
    let position = match code.index_of(at) {
        Ok(index) => field("position ", index, theme),
        Err(_) => Span::styled("× dropped", theme.problem()).into(),
    };
    let gray = bits("Gray ", at.gray(), code.changed_bit(at), theme, room);
    vec![field("length ", code.length(), theme), position, gray, min_term(at, theme)]
}

fn min_term(at: Position, theme: Theme) -> Line<'static> {
    Span::styled(format!("m{}", at.gray().value()), theme.strong()).into()
}

/// `cell m5   A=1 B=0 C=1   F = 1`, or just the cell's bits if the names would be too long.
fn function_fields(
    function: &FunctionMap,
    cell: Word,
    theme: Theme,
    room: usize,
) -> Vec<Line<'static>> {
    let field = |name: String, value: String| field(name, value, theme);
    let mut inputs = Line::default();
    for (name, bit) in function.inputs.iter().zip(cell.to_string().chars()) {
        let space = if inputs.spans.is_empty() { "" } else { " " };
        inputs.extend(field(format!("{space}{}=", printable(name)), bit.to_string()));
    }
    if inputs.width() > room / 3 {
        inputs = field("inputs ".to_owned(), cell.to_string());
    }
    let name = fit::head(&printable(&function.name), room / 8);
    let value = function.value(cell).to_string();
    vec![
        field("cell ".to_owned(), format!("m{}", cell.value())),
        inputs,
        field(format!("{name} = "), value),
    ]
}

/// `t tour  m menu`.
fn screen_hints(theme: Theme) -> Line<'static> {
    let mut line = Line::default();
    for binding in keys::bindings(&[Scope::Screens]) {
        let Some((word, _)) = binding.hint else { continue };
        if !line.spans.is_empty() {
            line.push_span(NARROW_GAP);
        }
        line.push_span(Span::styled(binding.label(false, 0), theme.focused()));
        line.push_span(format!(" {word}"));
    }
    line
}

/// Adds to the far end of a line if there is room, and says whether there was.
fn push_right(line: &mut Line<'static>, extra: Line<'static>, room: usize) -> bool {
    let space = room.saturating_sub(line.width() + extra.width());
    let fits = space >= NARROW_GAP.len();
    if fits {
        line.push_span(" ".repeat(space));
        line.extend(extra);
    }
    fits
}

/// Sets fields side by side, starting a new line where one would not fit.
fn flow(fields: Vec<Line<'static>>, gap: &'static str, room: usize) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for field in fields {
        match lines.last_mut() {
            Some(line) if line.width() + gap.len() + field.width() <= room => {
                line.push_span(gap);
                line.extend(field);
            }
            _ => lines.push(field),
        }
    }
    lines
}
