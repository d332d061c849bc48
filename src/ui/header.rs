//! The top of the screen: the cursor's word, written four ways.

use ratatui::text::{Line, Span};

use super::{View, fit};

const GAP: &str = "   ";

pub fn lines(view: View, room: u16) -> Vec<Line<'static>> {
    let View { app, theme, .. } = view;
    let (at, room) = (app.position(), usize::from(room));
    let field = |name: &'static str, value: Line<'static>| -> Line<'static> {
        [Span::styled(name, theme.faint())].into_iter().chain(value).collect()
    };
    let number = |text: String| Line::from(Span::styled(text, theme.strong()));
    let bit_room = room.saturating_sub("binary ".len());
    let binary = field("binary ", fit::bits(at.binary(), bit_room, 0, |_| theme.strong()));
    let gray_style = |bit| {
        if bit == at.changed_bit() && at.index() > 0 { theme.changed() } else { theme.strong() }
    };
    let gray = fit::bits(at.gray(), bit_room, 0, gray_style);

    let mut fields = vec![
        Line::from(Span::styled("gray-tui", theme.focused())),
        field("n = ", number(app.width().to_string())),
        field("position ", number(at.to_string())),
    ];
    let min_term = number(format!("m{}", at.gray().value()));
    // Words too wide to share a line stand one under the other, bit under bit.
    if 2 * binary.width() + GAP.len() > room {
        fields.extend([min_term, binary, field("Gray   ", gray)]);
    } else {
        fields.extend([binary, field("Gray ", gray), min_term]);
    }
    let mut lines = flow(fields, room);

    let mut extras = Vec::new();
    if app.is_running() {
        extras.push(Line::styled(format!("▶ {}/s", app.speed.per_second()), theme.related()));
    }
    for extra in extras {
        if let Some(space) =
            room.checked_sub(lines[0].width() + extra.width()).filter(|&space| space >= 2)
        {
            lines[0].push_span(" ".repeat(space));
            lines[0].extend(extra.iter().map(|span| span.clone().patch_style(extra.style)));
        }
    }
    lines
}

/// Sets fields side by side, starting a new line where one would not fit.
fn flow(fields: Vec<Line<'static>>, room: usize) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for field in fields {
        match lines.last_mut() {
            Some(line) if line.width() + GAP.len() + field.width() <= room => {
                line.push_span(GAP);
                line.extend(field);
            }
            _ => lines.push(field),
        }
    }
    lines
}
