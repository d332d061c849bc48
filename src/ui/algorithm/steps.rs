//! The paper's STEPs, with the current one marked.

use std::ops::RangeInclusive;

use ratatui::text::{Line, Span};

use crate::ui::View;

const FULL: [&str; 12] = [
    "read n",
    "V ← [0 1]",
    "k ← 1",
    "if k = n, go to STEP 8",
    "  k ← k + 1",
    "  Vi ← reverse(V) + 2^(k-1)",
    "  V ← [V, Vi]",
    "  go to STEP 3",
    "transpose V",
    "write V in binary: G(n)",
    "output G(n)",
    "stop",
];

const SHORT: [(RangeInclusive<u8>, &str); 6] = [
    (1..=2, "V ← [0 1], k ← 1"),
    (3..=3, FULL[3]),
    (4..=4, FULL[4]),
    (5..=5, FULL[5]),
    (6..=7, "  V ← [V, Vi], go to STEP 3"),
    (8..=11, "write V in binary, output it"),
];

pub const FULL_ROWS: u16 = FULL.len() as u16;
pub const SHORT_ROWS: u16 = SHORT.len() as u16;

pub fn lines(View { app, theme, charset }: View, rows: u16) -> Vec<Line<'static>> {
    let current = app.cursor.step().number();
    let single = |number: u8| (number..=number, FULL[usize::from(number)]);
    let entries = match rows {
        FULL_ROWS.. => (0..FULL.len() as u8).map(single).collect(),
        SHORT_ROWS.. => SHORT.to_vec(),
        _ => vec![single(current)],
    };
    let line = |(numbers, text): (RangeInclusive<u8>, &str)| {
        let label = match (numbers.start(), numbers.end()) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        };
        let text = text.replace('←', charset.gets());
        if numbers.contains(&current) {
            Line::styled(format!("▶ {label:5}{text}"), theme.focused())
        } else {
            Line::from(vec![Span::styled(format!("  {label:5}"), theme.faint()), Span::raw(text)])
        }
    };
    entries.into_iter().map(line).collect()
}
