//! A sequence's bits against time. At a jump they switch one after another, as real wires do, and
//! the words in between show.
//!
//! ```text
//! g1   ▁▁▁▁▁┏━━━━━━━━━
//! g0   ━━━━━━━━━━┓▁▁▁▁
//! word │01  │?11 │10
//! ```

use std::ops::Range;

use gray_core::{Width, Word};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    style::Style,
    widgets::{Paragraph, Widget},
};

use crate::{
    app::subject::sequence::SequencePlace,
    ui::{
        Theme,
        draw::{Painter, Panel, fit, padded, wave},
    },
    wording::sequence as wording,
};

/// The columns of the names, such as `word`, with a space after.
const LEFT: i32 = 5;
/// Longer words are named by their index.
const MOST_LABEL_BITS: u32 = 8;
const WIDEST_SLOT: i32 = 12;
/// With the blank rows above it.
const MOST_TRACE_ROWS: i32 = 3;

pub struct SequenceWaves<'a> {
    pub state: SequencePlace<'a>,
    pub theme: Theme,
    pub is_focused: bool,
}

/// A stretch of time in which the wires hold one word.
#[derive(Clone, Copy)]
struct Slot {
    word: Word,
    /// Its place in the sequence. A wrong word has none.
    index: Option<usize>,
}

impl Widget for SequenceWaves<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { state, theme, .. } = self;
        let sequence = state.sequence;
        let inner = padded(Panel::inner(area));
        let mut panel = Panel::new("Waveforms", theme).focused(self.is_focused);
        if sequence.words().is_empty() {
            let text = "Each bit of your sequence will be drawn here against time.";
            fit::paragraph(text, inner.width, theme.plain()).render(inner, buffer);
            panel.render(area, buffer);
            return;
        }
        let step = state.step();
        let is_jump = step.is_some_and(|step| step.wrong_word_count() > 0);
        let style = if is_jump { theme.problem() } else { theme.plain() };
        let caption = step.map(wording::readings).unwrap_or_default();
        let mut caption = fit::wrapped(&caption, inner.width, style);
        // The rows are kept whatever the caption says, so that the traces stay put.
        let caption_rows = if inner.width < 60 { 2 } else { 1 }.min(inner.height / 3);
        // The caption gives way if that lets the traces stand apart.
        let spare = inner.height.checked_sub(Self::trace_rows(sequence.width()));
        let caption_rows = if spare.is_some_and(|it| it < caption_rows) { 0 } else { caption_rows };
        caption.truncate(caption_rows.into());
        let [traces, foot] = inner.layout(&Layout::vertical([Fill(1), Length(caption_rows)]));
        Paragraph::new(caption).render(foot, buffer);

        let count = sequence.width().get();
        let focus = step.and_then(|step| step.bits().next()).unwrap_or(0);
        let shown = fit::window(count.into(), focus.into(), traces.height.saturating_sub(1).into());
        let bits = shown.start as u32..shown.end as u32;
        let (slots, pitch) = self.slots(i32::from(traces.width) - LEFT);
        let words = slots.iter().filter(|slot| slot.index.is_some()).count();
        let parts =
            [(bits.len(), count as usize, "bits"), (words, sequence.words().len(), "words")];
        let cut: Vec<_> = parts
            .into_iter()
            .filter(|(shown, all, _)| shown < all)
            .map(|(shown, all, noun)| format!("{shown} of {all} {noun}"))
            .collect();
        panel = panel.top_note([cut.join(", ")].into_iter().chain(cut));
        self.draw(&slots, pitch, bits, traces, buffer);
        if slots.iter().any(|slot| slot.index.is_none()) {
            panel = panel
                .bottom_note(["? a wrong word, if the top bit switches first", "? a wrong word"]);
        }
        panel.render(area, buffer);
    }
}

impl SequenceWaves<'_> {
    /// The height, with borders, at which the traces stand apart above their caption.
    pub fn wanted_height(width: Width) -> u16 {
        Self::trace_rows(width) + 2 + Panel::BORDER_ROWS
    }

    /// With a blank row between each two, and the words under them.
    fn trace_rows(width: Width) -> u16 {
        2 * width.get() as u16
    }

    /// As many slots round the cursor's as fit, and the columns that each takes.
    fn slots(&self, room: i32) -> (Vec<Slot>, i32) {
        let words = self.state.sequence.words();
        let label = match self.state.sequence.width().get() {
            bits @ ..=MOST_LABEL_BITS => bits as i32,
            _ => words.len().to_string().len() as i32 + 1,
        };
        // Before a label go a rule and a mark.
        let least_pitch = label + 2;
        let count = (room / least_pitch).max(1) as usize;
        let focus = self.state.focus();
        let mut slots = Vec::new();
        let mut focus_slot = 0;
        for (index, &word) in
            words.iter().enumerate().take(focus + count).skip(focus.saturating_sub(count))
        {
            let step = self.state.sequence.step_to(index).into_iter();
            slots.extend(
                step.flat_map(|step| step.passing_words()).map(|word| Slot { word, index: None }),
            );
            if index == focus {
                focus_slot = slots.len();
            }
            slots.push(Slot { word, index: Some(index) });
        }
        // The step to the cursor's word matters more than what follows it.
        let middle = focus_slot.saturating_sub(count.saturating_sub(2) / 2);
        let window = fit::window(slots.len() as u128, middle as u64, count);
        let slots = slots[window.start as usize..window.end as usize].to_vec();
        let pitch = (room / slots.len() as i32).min(WIDEST_SLOT).max(least_pitch);
        (slots, pitch)
    }

    fn draw(&self, slots: &[Slot], pitch: i32, bits: Range<u32>, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let mut painter = Painter::new(area, buffer);
        let room = i32::from(area.height) - 1;
        let count = (bits.len() as i32).max(1);
        // The first trace needs no blank row above it.
        let rows_each = ((room - 1) / (count - 1).max(1)).clamp(1, MOST_TRACE_ROWS);
        let used = rows_each * (count - 1) + 1;
        let mut base = (room - used + 1) / 2 - rows_each;
        for bit in bits.rev() {
            base += rows_each;
            painter.text((0, base), &format!("g{bit}"), theme.plain());
            let mut before = slots[0].word.bit(bit);
            for (x, slot) in (LEFT..).step_by(pitch as usize).zip(slots) {
                let is_high = slot.word.bit(bit);
                let style =
                    if slot.index.is_some() { theme.trace(is_high) } else { theme.problem() };
                for x in x..x + pitch {
                    wave::column(&mut painter, (x, base), (before, is_high), rows_each > 1, style);
                    before = is_high;
                }
            }
        }
        painter.text((0, base + 1), "word", theme.strong());
        for (x, &slot) in (LEFT..).step_by(pitch as usize).zip(slots) {
            painter.set((x, base + 1), '│', theme.faint());
            let (label, style) = self.label(slot);
            painter.text((x + 1, base + 1), &label, style);
        }
    }

    fn label(&self, slot: Slot) -> (String, Style) {
        let text = match slot.index {
            _ if slot.word.width().get() <= MOST_LABEL_BITS => slot.word.to_string(),
            Some(index) => format!("#{index}"),
            None => String::new(),
        };
        match slot.index {
            None => (format!("?{text}"), self.theme.problem()),
            index if index == self.state.index() => (format!("▶{text}"), self.theme.cursor()),
            Some(_) => (format!(" {text}"), self.theme.plain()),
        }
    }
}
