//! The top of the screen: the cursor's word, written four ways.

use ratatui::text::{Line, Span};

use super::{View, fit};
use crate::app::{
    PAPERS_WIDTHS, Screen,
    keymap::{self, Scope},
};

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
    match app.screen {
        // The cursor's word could be the answer to a question.
        Screen::Practice => fields[2] = field("seed ", number(app.practice.seed.to_string())),
        Screen::Compare => drop(fields.splice(
            1..,
            [field(
                "n = ",
                number(format!("{} to {}", PAPERS_WIDTHS.start(), app.experiment.widest)),
            )],
        )),
        // Words too wide to share a line stand one under the other, bit under bit.
        _ if 2 * binary.width() + GAP.len() > room => {
            fields.extend([min_term, binary, field("Gray   ", gray)]);
        }
        _ => fields.extend([binary, field("Gray ", gray), min_term]),
    }
    // Closer spacing keeps room for the tour and the menu up to n = 6 at 80 columns.
    let mut lines =
        flow(fields, if app.width().get() > 4 && room < 100 { &GAP[1..] } else { GAP }, room);
    if app.is_running() {
        push_right(
            &mut lines[0],
            Span::styled(format!("▶ {}/s", app.speed.per_second()), theme.related()).into(),
            room,
        );
    }
    lines
}

/// Offers the tour and the menu at the end of a line, and says whether there was room.
pub fn offer_screens(View { app, theme, .. }: View, line: &mut Line<'static>, room: u16) -> bool {
    let hints = keymap::bindings(&[Scope::Screens])
        .filter_map(|binding| Some((binding.label(false, 0), binding.hint?.0)));
    let spans = hints.flat_map(|(key, word)| {
        [Span::raw("  "), Span::styled(key, theme.focused()), Span::raw(format!(" {word}"))]
    });
    app.screen_scopes().contains(&Scope::Screens)
        && push_right(line, spans.skip(1).collect(), room.into())
}

fn push_right(line: &mut Line<'static>, extra: Line<'static>, room: usize) -> bool {
    let space = room.saturating_sub(line.width() + extra.width());
    if space >= 2 {
        line.push_span(" ".repeat(space));
        line.extend(extra);
    }
    space >= 2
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
