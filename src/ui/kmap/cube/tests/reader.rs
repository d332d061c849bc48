//! Reads a cube back from its cells, knowing nothing of how it was laid out.

use std::collections::{BTreeMap, BTreeSet};

use ratatui::buffer::Buffer;

const LEVEL: &str = "┈·─━▶◀";
const UPRIGHT: &str = "┊│┃▲▼";
const SLANTING: &str = "╱╲▲▼";

/// A corner's bits, or the letter at which an edge leaves the picture.
#[derive(Debug, Clone)]
pub struct Label {
    pub text: String,
    pub first: i32,
    pub last: i32,
    pub y: i32,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Reading {
    /// The values at each line's ends, the smaller first.
    pub edges: BTreeSet<(u64, u64)>,
    pub heavy: BTreeSet<(u64, u64)>,
    /// Where each arrowhead leads from and to.
    pub arrows: BTreeSet<(u64, u64)>,
    pub marked: BTreeSet<u64>,
}

pub struct Reader {
    cells: BTreeMap<(i32, i32), char>,
    /// In reading order.
    pub labels: Vec<Label>,
}

impl Reader {
    /// Reads inside the pane's border, down to its caption.
    pub fn new(buffer: &Buffer) -> Self {
        let mut reader = Self { cells: BTreeMap::new(), labels: Vec::new() };
        for y in 1..buffer.area.height - 1 {
            let row: String = (1..buffer.area.width - 1).map(|x| buffer[(x, y)].symbol()).collect();
            if row.contains("Each") {
                break;
            }
            for (x, glyph) in (0..).zip(row.chars()) {
                reader.add(x, y.into(), glyph);
            }
        }
        reader
    }

    fn add(&mut self, x: i32, y: i32, glyph: char) {
        self.cells.insert((x, y), glyph);
        if !glyph.is_ascii_alphanumeric() {
            return;
        }
        match self.labels.last_mut() {
            Some(label) if (label.last + 1, label.y) == (x, y) => {
                label.text.push(glyph);
                label.last = x;
            }
            _ => self.labels.push(Label { text: glyph.into(), first: x, last: x, y }),
        }
    }

    fn at(&self, x: i32, y: i32) -> char {
        self.cells.get(&(x, y)).copied().unwrap_or(' ')
    }

    pub fn read(&self) -> Reading {
        let mut reading = Reading::default();
        let corners: Vec<_> = self.labels.iter().filter(|label| value(label).is_some()).collect();
        for corner in &corners {
            if self.at(corner.last + 1, corner.y) == '!' {
                reading.marked.extend(value(corner));
            }
            for upper in corners.iter().filter(|upper| upper.y < corner.y) {
                if let Some((glyphs, is_heavy)) = self.rising(corner, upper) {
                    reading.add(corner, upper, &glyphs, is_heavy);
                }
            }
        }
        for row in self.labels.chunk_by(|a, b| a.y == b.y) {
            let mut lines: Vec<_> =
                row.windows(2).map(|pair| (&pair[0], &pair[1], self.level(pair))).collect();
            if let [first, .., last] = row
                && value(first).is_none()
                && first.text == last.text
            {
                let (_, to, entering) = lines.remove(0);
                let (from, _, leaving) = lines.pop().unwrap();
                lines.push((from, to, leaving + &entering));
            }
            for (left, right, glyphs) in lines {
                if glyphs.chars().count() >= 2 {
                    reading.add(left, right, &glyphs, glyphs.contains('━'));
                }
            }
        }
        reading
    }

    fn level(&self, pair: &[Label]) -> String {
        let between = (pair[0].last + 1..pair[1].first).map(|x| self.at(x, pair[0].y));
        between.filter(|&glyph| LEVEL.contains(glyph)).collect()
    }

    /// The unbroken upright or slanting line between two labels, and whether it is heavy.
    fn rising(&self, lower: &Label, upper: &Label) -> Option<(String, bool)> {
        let count = lower.y - upper.y - 1;
        let line = |x: i32, across: i32| -> String {
            (0..count).map(|i| self.at(x + i * across, lower.y - 1 - i)).collect()
        };
        for x in lower.first.max(upper.first)..=lower.last.min(upper.last) {
            let glyphs = line(x, 0);
            // Level lines may pass over it.
            let is_unbroken = glyphs.chars().all(|it| UPRIGHT.contains(it) || "─━".contains(it));
            if is_unbroken && glyphs.contains(['┊', '│', '┃']) {
                return Some((glyphs.clone(), glyphs.contains('┃')));
            }
        }
        let across = (upper.first - lower.first).signum();
        let is_near = |label: &Label, x: i32| (label.first - 2..=label.last + 2).contains(&x);
        let slant = if across > 0 { '╱' } else { '╲' };
        let mut starts: Vec<_> = (lower.first - 2..=lower.last + 2)
            .filter(|x| is_near(upper, x + (count - 1) * across))
            .filter(|&x| line(x, across).chars().all(|glyph| SLANTING.contains(glyph)))
            .filter(|&x| line(x, across).contains(slant))
            .collect();
        starts.sort_by_key(|x| x * across);
        let x = *starts.first().filter(|_| across != 0)?;
        // A line of one cell has its arrowheads beside it.
        let offsets = if count == 1 { -1..=2 } else { 0..=0 };
        let glyphs = offsets.map(|offset| line(x + offset * across, across)).collect();
        Some((glyphs, starts.len() > 1))
    }
}

impl Reading {
    /// `from` is the line's left or lower end.
    fn add(&mut self, from: &Label, to: &Label, glyphs: &str, is_heavy: bool) {
        let (Some(from), Some(to)) = (value(from), value(to)) else { return };
        let edge = (from.min(to), from.max(to));
        self.edges.insert(edge);
        if is_heavy {
            self.heavy.insert(edge);
        }
        if glyphs.contains(['▶', '▲']) {
            self.arrows.insert((from, to));
        }
        if glyphs.contains(['◀', '▼']) {
            self.arrows.insert((to, from));
        }
    }
}

pub fn value(label: &Label) -> Option<u64> {
    u64::from_str_radix(&label.text, 2).ok()
}
