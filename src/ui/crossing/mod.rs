//! The Clock crossing screen: both codes' wires round the chosen sample, above a row of samples.

mod prose;
mod samples;
mod wires;

use gray_core::crossing::{Code, Verdict};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    style::Style,
    widgets::{Paragraph, Widget},
};

use self::{samples::Samples, wires::Wires};
use super::{Theme, draw::padded};
use crate::app::screens::crossing::CrossingState;

/// Narrower than this, two sets of waveforms would not show a whole step of the counter.
const LEAST_WIRES_WIDTH: u16 = 56;
/// From this height there are blank rows between the parts, and the notes are given in full.
const ROOMY_HEIGHT: u16 = 38;

pub struct CrossingScreen<'a> {
    pub state: &'a CrossingState,
    pub theme: Theme,
}

impl Widget for CrossingScreen<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { state, theme } = self;
        let room = padded(area).width;
        let is_roomy = area.height >= ROOMY_HEIGHT;
        let heading = prose::heading(state.crossing(), room, theme);
        let notes = prose::notes(is_roomy, room, theme);
        let heading_rows = heading.len() as u16 + u16::from(is_roomy);
        let notes_rows = notes.len() as u16;
        let left = area.height.saturating_sub(heading_rows + notes_rows);

        // The row of samples gives way to the wires, unless they cannot be drawn even then.
        let wires_in = |rows| {
            Wires::height_within(state.crossing().width(), rows)
                .filter(|_| area.width >= LEAST_WIRES_WIDTH)
        };
        let (wires_rows, samples_rows) =
            match (wires_in(left.saturating_sub(samples::ROWS)), wires_in(left)) {
                (Some(rows), _) => (rows, samples::ROWS),
                (None, Some(rows)) => (rows, 0),
                (None, None) => (0, samples::ROWS),
            };

        let rows = [Length(heading_rows), Length(wires_rows), Length(samples_rows), Fill(1)];
        let [top, wires, samples, bottom] = area.layout(&Layout::vertical(rows));
        Paragraph::new(heading).render(padded(top), buffer);
        let halves: [Rect; 2] = wires.layout(&Layout::horizontal([Fill(1); 2]));
        for (code, half) in [Code::Binary, Code::Gray].into_iter().zip(halves) {
            Wires { state, code, theme }.render(half, buffer);
        }
        Samples { state, theme }.render(samples, buffer);
        Paragraph::new(notes).render(padded(bottom), buffer);
    }
}

/// The sign that follows a value, so that colour is not the only signal.
fn mark(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Fresh => "",
        Verdict::Stale => "~",
        Verdict::Wrong => "!",
    }
}

fn verdict_style(verdict: Verdict, theme: Theme) -> Style {
    match verdict {
        Verdict::Fresh | Verdict::Stale => theme.plain(),
        Verdict::Wrong => theme.problem(),
    }
}
