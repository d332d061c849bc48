//! The reflection under way, as a textbook draws it: V above a mirror and Vi below, in bits.
//!
//! ```text
//!  2  0 11 = 3 ─╮   Each row has a position, a word with its new top bit set
//!  3  0 10 = 2  │   apart, and the number that those bits make. The bracket
//!  ── mirror ── │   joins the word that was made last to the one that it
//!  4  1 10 = 6  │   mirrors.
//!  5  1 11 = 7 ◀╯
//! ```

use gray_core::{
    Position, Width, Word,
    algorithm::{Reflection, Stepper, Vector},
};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    style::Style,
    text::{Line, Span},
    widgets::Widget,
};

use crate::ui::{
    Theme,
    draw::{Painter, Strokes, Weight, fit},
};

/// The bracket and a space on each side of it.
const BRACKET_WIDTH: u16 = 4;
/// In less room than this, the captions would be a word to a line.
const LEAST_CAPTION_WIDTH: u16 = 13;

pub struct Mirror {
    pub(super) cursor: Stepper,
    /// The width of the code that this reflection makes.
    pub(super) k: Width,
    pub(super) theme: Theme,
}

/// The widths of a row's parts. Where room is short, the numbers give way to the bits.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    digits: Option<usize>,
    low_bits: usize,
}

impl Widget for Mirror {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        if self.cursor.width() == Width::MIN {
            let text = "With n = 1 there is nothing to reflect: 0, 1 is the whole code.";
            fit::paragraph(text, area.width, theme.plain()).render(area, buffer);
            return;
        }
        let shape = self.shape(area.width.saturating_sub(BRACKET_WIDTH).into());
        if self.is_better_folded(area) {
            return self.render_folded(shape, area, buffer);
        }
        let has_heading = area.height >= 6;
        let pairs = usize::from(area.height.saturating_sub(1 + u16::from(has_heading))) / 2;
        // Pairs of a word and its image are counted outwards from the mirror.
        // They start at the mirror for as long as the latest pair is then still in view.
        let first = self.made().saturating_sub(pairs as u64);
        let shown = first..Vector::vi(self.k).start().min(first + pairs as u64);
        // The mirror stays in one place from each reflection to the next.
        let last_pairs = Vector::vi(self.cursor.width()).len().min(pairs as u128) as i32;
        let mirror_y = i32::from(has_heading) + last_pairs;

        let pair_count = (shown.end - shown.start) as i32;

        let mut painter = Painter::new(area, buffer);
        let mut right = 0;
        // If pairs must be left out, the one at the mirror stays and an ellipsis takes the next row.
        let has_gap = first > 0 && pair_count > 2;
        for (offset, distance) in (1..).zip(shown) {
            if has_gap && offset == 2 {
                painter.text((2, mirror_y - offset), "…", theme.faint());
                painter.text((2, mirror_y + offset), "…", theme.faint());
                continue;
            }
            let distance = if has_gap && offset == 1 { 0 } else { distance };
            let image = Position::wrapping(Vector::vi(self.k).start() + distance, self.k);
            let source = Reflection::of(image).map_or(image, |reflection| reflection.source);
            let is_latest = distance + 1 == self.made();
            let source_style = if is_latest { theme.related() } else { theme.plain() };
            right = painter.line((0, mirror_y - offset), &self.row(source, source_style, shape));
            painter.line((0, mirror_y + offset), &self.row(image, theme.plain(), shape));
            if is_latest {
                self.draw_bracket(&mut painter, right + 1, mirror_y - offset, mirror_y + offset);
            }
        }
        if has_heading {
            let names = match shape.digits {
                Some(_) => "position, bits, and as a number",
                None => "bits, and the one that changed",
            };
            let top = mirror_y - 1 - pair_count;
            painter.text((0, top), names, theme.faint());
        }
        Strokes::through(&[(2, mirror_y), (right - 1, mirror_y)]).draw(
            &mut painter,
            Weight::Light,
            theme.faint(),
        );
        let label = if first > 0 && !has_gap { " … mirror … " } else { " mirror " };
        painter.centred((right / 2, mirror_y), label, theme.plain());

        let left = right + i32::from(BRACKET_WIDTH);
        let room = area.width.saturating_sub(left as u16);
        if room >= LEAST_CAPTION_WIDTH {
            self.draw_captions(&mut painter, left, mirror_y, room, last_pairs);
        }
    }
}

impl Mirror {
    pub fn new(cursor: Stepper, theme: Theme) -> Self {
        // Before the first reflection, the mirror stands ready for it.
        Self { cursor, k: Width::clamped(cursor.k().max(2)), theme }
    }

    /// How many words of Vi are made.
    pub(super) fn made(&self) -> u64 {
        self.cursor.vi().len() as u64
    }

    fn shape(&self, room: usize) -> Shape {
        let digits = self.k.max_value().to_string().len();
        let low_bits = self.k.get() as usize - 1;
        if "> 1 ".len() + low_bits + 2 * digits + "   = ".len() <= room {
            return Shape { digits: Some(digits), low_bits };
        }
        let marks = "> 1 ".len() + format!(" g{low_bits}").len();
        Shape { digits: None, low_bits: low_bits.min(room.saturating_sub(marks)) }
    }

    pub(super) fn row(&self, at: Position, style: Style, shape: Shape) -> Line<'static> {
        let theme = self.theme;
        let is_current = at.index() == self.cursor.position().index();
        let mut line =
            Line::from(Span::styled(if is_current { "▶ " } else { "  " }, theme.focused()));
        if let Some(digits) = shape.digits {
            let style = if is_current { theme.cursor() } else { theme.faint() };
            line.extend([Span::styled(format!("{at:>digits$}"), style), "  ".into()]);
        }
        if at.index() > Vector::vi(self.k).start() - 1 + self.made() {
            line.push_span(Span::styled(
                format!("· {}", "·".repeat(shape.low_bits)),
                theme.faint(),
            ));
            return line;
        }

        let word = Word::wrapping(Vector::v(self.k).get(at.index()).unwrap_or_default(), self.k);
        let top = self.k.get() - 1;
        let changed = (at.index() > 0).then(|| at.changed_bit());
        let style_of = |bit| if Some(bit) == changed { theme.changed() } else { style };
        line.push_span(match word.bit(top) {
            true => Span::styled("1", style_of(top)),
            false if self.cursor.k() > 1 => Span::styled("0", theme.faint()),
            false => Span::raw(" "),
        });
        line.push_span(" ");
        let low = Word::wrapping(word.value(), Width::clamped(top));
        line.extend(fit::bits(low, shape.low_bits, 0, style_of));
        line.push_span(match shape.digits {
            Some(digits) => Span::styled(format!(" = {:<digits$}", word.value()), theme.faint()),
            // The bit may be among those that are cut.
            None => {
                let name = changed.map(|bit| format!("g{bit}")).unwrap_or_default();
                Span::styled(format!(" {name:0$}", format!("g{top}").len()), theme.related())
            }
        });
        line
    }

    /// What each half is, in two parts.
    pub(super) fn captions(&self) -> [[String; 2]; 2] {
        let old = format!("{}-bit code (V)", self.k.get() - 1);
        let front = if self.cursor.k() > 1 { "0 in front" } else { "" };
        [[old, front.to_owned()], ["mirror image (Vi)", "1 in front"].map(str::to_owned)]
    }

    fn draw_bracket(&self, painter: &mut Painter, x: i32, top: i32, bottom: i32) {
        let style = self.theme.related();
        Strokes::through(&[(x, top), (x + 1, top), (x + 1, bottom), (x, bottom)]).draw(
            painter,
            Weight::Rounded,
            style,
        );
        painter.set((x, bottom), '◀', style);
    }

    /// Says what each half is, if its words fit in the `rows` on its side of the mirror.
    fn draw_captions(&self, painter: &mut Painter, x: i32, mirror_y: i32, room: u16, rows: i32) {
        let [above, below] = self.captions().map(|parts| {
            let parts = parts.iter().filter(|part| !part.is_empty());
            parts.flat_map(|part| fit::wrapped(part, room, self.theme.plain())).collect::<Vec<_>>()
        });
        if above.len().max(below.len()) > rows as usize {
            return;
        }
        for (y, line) in
            (mirror_y - above.len() as i32..).zip(&above).chain((mirror_y + 1..).zip(&below))
        {
            painter.line((x, y), line);
        }
    }
}
