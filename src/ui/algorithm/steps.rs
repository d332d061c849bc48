//! The paper's STEPs, with the current one marked.

use std::ops::RangeInclusive;

use gray_core::algorithm::Step;
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
    widgets::{List, Widget},
};

use crate::ui::Look;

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

const FULL_ROWS: u16 = FULL.len() as u16;
pub const SHORT_ROWS: u16 = SHORT.len() as u16;

/// The height of the longest list that fits.
pub fn rows_within(room: u16) -> u16 {
    [FULL_ROWS, SHORT_ROWS].into_iter().find(|&rows| rows <= room).unwrap_or(0)
}

/// Every STEP or a shortened list, as the height allows.
pub struct StepList {
    pub current: Step,
    pub look: Look,
}

impl Widget for StepList {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let single = |number: u8| self.item(number..=number, FULL[usize::from(number)]);
        let list: List = if area.height >= FULL_ROWS {
            (0..FULL.len() as u8).map(single).collect()
        } else {
            SHORT.into_iter().map(|(numbers, text)| self.item(numbers, text)).collect()
        };
        list.render(area, buffer);
    }
}

impl StepList {
    fn item(&self, numbers: RangeInclusive<u8>, text: &str) -> Line<'static> {
        let Look { theme, charset } = self.look;
        let (first, last) = (numbers.start(), numbers.end());
        let label = if first == last { first.to_string() } else { format!("{first}-{last}") };
        let text = text.replace('←', charset.gets());
        if numbers.contains(&self.current.number()) {
            Span::styled(format!("▶ {label:5}{text}"), theme.focused()).into()
        } else {
            Line::from(vec![Span::styled(format!("  {label:5}"), theme.faint()), Span::raw(text)])
        }
    }
}
