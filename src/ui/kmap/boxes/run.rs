//! One axis of a map's boxes: which of them show, and where.

use std::ops::Range;

use gray_core::kmap::Axis;

use crate::ui::draw::fit;

/// What a view's cells need along one axis, in columns or rows.
#[derive(Clone, Copy)]
pub struct Needs {
    /// What a cell's text takes.
    pub text: i32,
    /// What a cell takes if it is the only one.
    pub alone: i32,
    pub least_pitch: i32,
    /// To reach this pitch, the outer cells give up all their share but their text.
    pub snug_pitch: i32,
    pub most_pitch: i32,
}

pub struct Run {
    pub axis: Axis,
    pub shown: Range<u64>,
    /// Where the run starts: at its first rule, or at its first text if it has no frame.
    pub start: i32,
    /// The distance from one rule to the next.
    pub pitch: i32,
    /// The columns or rows that a box's text takes.
    pub text: i32,
    /// Whether the outer boxes have their full share, and so room for a rule.
    pub is_framed: bool,
}

impl Run {
    /// Spreads as much of an axis around `focus` as fits over `room`.
    pub fn new(axis: Axis, focus: u64, needs: Needs, room: Range<i32>) -> Self {
        let Needs { text, alone, least_pitch, snug_pitch, most_pitch } = needs;
        let length = room.end - room.start;
        let most_shown = (length - alone).max(0) / least_pitch + 1;
        let shown = fit::window(axis.count().into(), focus, most_shown as usize);
        let shown = shown.start as u64..shown.end as u64;
        let count = (shown.end - shown.start) as i32;
        let roomy = (length - 1) / count;
        let squeezed = (length - text) / (count - 1).max(1);
        let pitch = squeezed.min(snug_pitch).max(roomy).clamp(least_pitch, most_pitch);
        let is_framed = pitch > 1 && pitch * count < length;
        Self { axis, shown, start: room.start, pitch, text, is_framed }
    }

    /// Where the rule before a box lies. Boxes far out of view are brought to just outside it.
    pub fn rule(&self, index: u64) -> i32 {
        let cut_off = if self.is_framed { 0 } else { self.half() - (self.text - 1) / 2 };
        let index = index.min(self.shown.end + 2) as i64;
        self.start - cut_off + (index - self.shown.start as i64).max(-2) as i32 * self.pitch
    }

    /// Where a box's text lies.
    pub fn text(&self, index: u64) -> Range<i32> {
        let start = self.rule(index) + 1 + (self.pitch - 1 - self.text).max(0) / 2;
        start..start + self.text
    }

    pub fn middle(&self, index: u64) -> i32 {
        self.rule(index) + self.half()
    }

    /// Just past the last rule, or the last text if there is no frame.
    pub fn end(&self) -> i32 {
        let length = self.pitch * (self.shown.end - self.shown.start) as i32;
        self.start + if self.is_framed { length + 1 } else { length - self.pitch + self.text }
    }

    /// The rule that halves the axis, if the halves mirror each other and it is in view.
    pub fn mirror(&self) -> Option<i32> {
        let half = self.axis.count() / 2;
        (half >= 4 && self.shown.start < half && half < self.shown.end).then(|| self.rule(half))
    }

    /// As in `rows 1-3 of 8`, unless the whole axis shows.
    pub fn whereabouts(&self, name: &str) -> Option<String> {
        let Range { start, end } = self.shown;
        let count = self.axis.count();
        (end - start < count).then(|| format!("{name} {}-{end} of {count}", start + 1))
    }

    fn half(&self) -> i32 {
        (self.pitch / 2).max(1)
    }
}
