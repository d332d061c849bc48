//! The samples side by side: the count at each edge, and what each code read.

use gray_core::crossing::{Code, Sample, Verdict};
use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{mark, verdict_style};
use crate::{
    app::screens::crossing::CrossingState,
    ui::{
        Theme,
        draw::{Painter, Panel, columns, fit, padded},
    },
};

pub const ROWS: u16 = Panel::BORDER_ROWS + 3;
const LABELS: [&str; 3] = ["counter at", "binary read", "Gray read"];
/// Two digits and a mark, between the chosen sample's brackets.
const COLUMNS_EACH: i32 = 5;

pub struct Samples<'a> {
    pub state: &'a CrossingState,
    pub theme: Theme,
}

impl Widget for Samples<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { state, theme } = self;
        let samples = state.crossing().samples();
        let key =
            ["! wrong: a count it did not have then   ~ stale: old but true", "! wrong  ~ stale"];
        let (lesson, verdict) = lesson(state, area.width.saturating_sub(Panel::SIDES));
        let mut panel = Panel::new("Samples", theme).focused(false).top_note(key);
        if !lesson.is_empty() {
            panel = panel.caption(&lesson, verdict_style(verdict, theme));
        }
        panel.render(area, buffer);

        let inner = padded(Panel::inner(area));
        let mut painter = Painter::new(inner, buffer);
        for (y, label) in (0..).zip(LABELS) {
            painter.text((0, y), label, theme.faint());
        }
        let left = LABELS.map(columns).into_iter().max().unwrap_or(0) + 1;
        let shown = ((i32::from(inner.width) - left) / COLUMNS_EACH).max(1) as usize;
        // It turns a page at a time, so that the numbers stand still during a run.
        let first = state.chosen() / shown * shown;
        for (place, sample) in samples.iter().skip(first).take(shown).enumerate() {
            let x = left + place as i32 * COLUMNS_EACH;
            self.draw_sample(&mut painter, x, sample);
            if first + place == state.chosen() {
                for y in 0..LABELS.len() as i32 {
                    painter.set((x, y), '[', theme.focused());
                    painter.set((x + COLUMNS_EACH - 1, y), ']', theme.focused());
                }
            }
        }
    }
}

impl Samples<'_> {
    fn draw_sample(&self, painter: &mut Painter, x: i32, sample: &Sample) {
        painter.text((x + 1, 0), &format!("{:>2}", sample.newest.index()), self.theme.strong());
        for (y, code) in (1..).zip([Code::Binary, Code::Gray]) {
            let reading = sample.reading(code);
            let text = format!("{:>2}{}", reading.count.index(), mark(reading.verdict));
            painter.text((x + 1, y), &text, verdict_style(reading.verdict, self.theme));
        }
    }
}

/// What the Gray samples show, and whether that is a failure.
fn lesson(state: &CrossingState, room: u16) -> (String, Verdict) {
    let is_safe = state.crossing().total(Code::Gray, Verdict::Wrong) == 0;
    let is_stale = state.sample().reading(Code::Gray).verdict == Verdict::Stale;
    let (wordings, verdict) = if is_safe && is_stale {
        let long = "Stale is safe: a FIFO looks emptier to its reader or fuller to its writer, never the reverse, so they only wait";
        let medium = "Stale is safe: a FIFO only looks emptier to its reader, fuller to its writer";
        ([long, medium, "Stale is safe: a FIFO only waits"], Verdict::Stale)
    } else if is_safe {
        let long = "With this skew Gray is safe at any rate: a step changes one bit, and at most one is ever in flight";
        let medium = "With this skew Gray is safe at any rate: at most one bit is ever in flight";
        ([long, medium, "With this skew Gray is safe"], Verdict::Fresh)
    } else {
        let long =
            "Gray fails too: the skew is longer than a step, so a change can overtake the last";
        let medium = "Gray fails too: the skew is longer than one step of the counter";
        ([long, medium, "Gray fails too"], Verdict::Wrong)
    };
    (fit::first_that_fits(room.into(), wordings.map(str::to_owned)), verdict)
}
