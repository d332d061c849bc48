//! The settings above the picture, and the notes below it.

use gray_core::{crossing::Crossing, text::counted};
use ratatui::text::{Line, Span};

use crate::ui::{Theme, draw::fit};

/// Longer lines are hard to read.
const WIDEST_NOTE: u16 = 130;
const SHORT_NOTE: &str =
    "Not modelled: metastability (a bit read mid-change can hover between 0 and 1).";
const FULL_NOTES: [(&str, &str); 3] = [
    (
        "Stale or wrong.",
        "A sample is wrong unless the counter held that value at some moment while the sampled bits were leaving it. The totals are the same at every rate, because the edges fall once on each tick of the counter's round.",
    ),
    (
        "Where it matters.",
        "A FIFO is a queue between two clocks. Its pointer counts the items written, and the reader samples it. A stale pointer only makes the FIFO look emptier than it is, so the reader waits, but a wrong one makes it take items that are not there.",
    ),
    (
        "Not modelled: metastability.",
        "A real flip-flop that reads a bit just as it changes can hover between 0 and 1 before it settles on either. Designs add a second flip-flop, which gives it time. Here such a bit counts as arrived.",
    ),
];

/// Two sentences, with the settings that the keys change picked out.
pub fn heading(crossing: &Crossing, room: u16, theme: Theme) -> Vec<Line<'static>> {
    let step = Crossing::COUNTER_PERIOD;
    let skew = crossing.skew();
    let period = crossing.reader_period();
    let wires = match skew {
        0 => "no time".to_owned(),
        _ => format!("0 to {}", counted(skew as usize, "tick")),
    };
    let rate = if period < step {
        format!("{:.1} times faster", step as f64 / period as f64)
    } else {
        format!("{:.1} times slower", period as f64 / step as f64)
    };
    let line = |setting: String, leads: Vec<String>| {
        let lead = fit::first_that_fits(usize::from(room).saturating_sub(setting.len()), leads);
        Line::from(vec![Span::raw(lead), Span::styled(setting, theme.strong())])
    };
    let counter = vec![
        format!("A counter steps every {step} ticks. Its bits cross wires that take {wires}: "),
        format!("A counter steps every {step} ticks. Its wires take {wires}: "),
        format!("A count every {step} ticks, "),
    ];
    let reader = vec![
        format!("Another clock reads the far ends at each ▲, every {period} ticks: "),
        "Read by a clock ".to_owned(),
    ];
    vec![line(format!("skew {skew}"), counter), line(rate, reader)]
}

pub fn notes(is_roomy: bool, room: u16, theme: Theme) -> Vec<Line<'static>> {
    if !is_roomy {
        return fit::wrapped(SHORT_NOTE, room, theme.faint());
    }
    let mut lines = Vec::new();
    for (title, text) in FULL_NOTES {
        let mut note =
            fit::wrapped(&format!("{title} {text}"), room.min(WIDEST_NOTE), theme.plain());
        if let Some(rest) = note[0].to_string().strip_prefix(title) {
            note[0] = Line::from(vec![Span::styled(title, theme.strong()), rest.to_owned().into()]);
        }
        lines.push(Line::default());
        lines.extend(note);
    }
    lines
}
