//! The top of the screen: the cursor's word written four ways, or a function's cell and its value.

use gray_core::{Word, text::printable};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{Paragraph, Widget},
};

use super::{Theme, draw::fit};
use crate::app::{
    App, Screen,
    compare::PAPERS_WIDTHS,
    input,
    keymap::{self, Scope},
    kmap::{MapFunction, Source},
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
        let is_tight = app.scene().cursor.width().get() > 4 && room < 100;
        let gap = if is_tight { NARROW_GAP } else { GAP };
        let mut lines = flow(fields(app, theme, room), gap, room);
        if let Some(speed) = app.scene().cursor.running_speed() {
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

/// Every screen shows the cursor's word, except those named here.
fn fields(app: &App, theme: Theme, room: usize) -> Vec<Line<'static>> {
    let field = |name: &'static str, value: Line<'static>| -> Line<'static> {
        [Span::styled(name, theme.faint())].into_iter().chain(value).collect()
    };
    let number = |text: String| Line::from(Span::styled(text, theme.strong()));

    let mut fields = vec![Line::from(Span::styled("gray-tui", theme.focused()))];
    if app.scene().screen == Screen::Compare {
        let widths = format!("{} to {}", PAPERS_WIDTHS.start(), app.scene().compare.widest());
        fields.push(field("n = ", number(widths)));
        return fields;
    }
    fields.push(field("n = ", number(app.scene().cursor.width().to_string())));
    // The cursor's word could be the answer to a question.
    if app.scene().screen == Screen::Practice {
        fields.push(field("seed ", number(app.practice().round().seed().to_string())));
        return fields;
    }

    if app.scene().screen == Screen::Crossing {
        let state = &app.scene().crossing;
        let width = state.crossing().width();
        if width < app.scene().cursor.width() {
            fields.push(field("counter ", number(format!("{width} bits, the most here"))));
        }
        let place = format!("{} of {}", state.chosen() + 1, state.crossing().samples().len());
        fields.push(field("sample ", number(place)));
        return fields;
    }

    let at = app.scene().cursor.position();
    if app.scene().screen == Screen::Explore
        && let Some(function) = app.scene().kmap.function()
        && let Source::Own(_) = function.source
    {
        fields.extend(function_fields(function, at.gray(), theme, room));
        return fields;
    }
    if app.scene().sequence.shown().is_some() {
        fields.push(fit::bits(at.gray(), room, 0, |_| theme.strong()));
        fields.push(match app.scene().sequence.index() {
            Some(index) => field("word ", number(index.to_string())),
            None => field("not in the sequence", Line::default()),
        });
        return fields;
    }
    let bit_room = room.saturating_sub("binary ".len());
    // Binary is left out, since the circuit's is the whole code's and the position's is not.
    if let Some(code) = app.scene().cursor.short_code() {
        let gray = fit::bits(at.gray(), bit_room, 0, |bit| {
            if Some(bit) == code.changed_bit(at) { theme.changed() } else { theme.strong() }
        });
        let position = match code.index_of(at) {
            Ok(index) => field("position ", number(index.to_string())),
            Err(_) => Span::styled("× dropped", theme.problem()).into(),
        };
        let min_term = number(format!("m{}", at.gray().value()));
        fields.push(field("length ", number(code.length().to_string())));
        fields.extend([position, field("Gray ", gray), min_term]);
        return fields;
    }
    let binary = field("binary ", fit::bits(at.binary(), bit_room, 0, |_| theme.strong()));
    let gray = fit::bits(at.gray(), bit_room, 0, |bit| {
        if bit == at.changed_bit() && at.index() > 0 { theme.changed() } else { theme.strong() }
    });
    let min_term = number(format!("m{}", at.gray().value()));
    fields.push(field("position ", number(at.to_string())));
    // Words too wide to share a line stand one under the other, bit under bit.
    if 2 * binary.width() + GAP.len() > room {
        fields.extend([min_term, binary, field("Gray   ", gray)]);
    } else {
        fields.extend([binary, field("Gray ", gray), min_term]);
    }
    fields
}

/// `cell m5   A=1 B=0 C=1   F = 1`, or just the cell's bits if the names would be too long.
fn function_fields(
    function: &MapFunction,
    cell: Word,
    theme: Theme,
    room: usize,
) -> Vec<Line<'static>> {
    let field = |name: String, value: String| {
        Line::from(vec![Span::styled(name, theme.faint()), Span::styled(value, theme.strong())])
    };
    let mut inputs = Line::default();
    for (name, bit) in function.inputs.iter().zip(cell.to_string().chars()) {
        let space = if inputs.spans.is_empty() { "" } else { " " };
        inputs.extend(field(format!("{space}{}=", printable(name)), bit.to_string()));
    }
    if inputs.width() > room / 3 {
        inputs = field("inputs ".to_owned(), cell.to_string());
    }
    let name = fit::head(&printable(&function.name), room / 8);
    let value = function.value(cell).map(|value| value.to_string()).unwrap_or_default();
    vec![
        field("cell ".to_owned(), format!("m{}", cell.value())),
        inputs,
        field(format!("{name} = "), value),
    ]
}

/// `t tour  m menu`.
fn screen_hints(theme: Theme) -> Line<'static> {
    let mut line = Line::default();
    for binding in keymap::bindings(&[Scope::Screens]) {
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
