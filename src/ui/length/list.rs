//! A shortened code on both sides of its mirror, with the dropped words in their places.
//!
//! ```text
//!  2  0 11 m3 g1  ─╮   A kept word has its position, its min-term and the bit
//!  ×  0 10 dropped │   that changed. The bracket joins the two words that
//!  ─── mirror ──── │   meet, now that those between them are gone.
//!  ×  1 10 dropped │
//!  3  1 11 m7 g2  ◀╯
//! ```

use gray_core::{Position, Width, Word, shortened::ShortCode};
use ratatui::text::{Line, Span};

use super::pairs::{self, Row, pair_of};
use crate::ui::{
    Theme,
    draw::{Painter, Strokes, Weight, fit},
};

/// A space, and the bracket's two columns.
const BRACKET_WIDTH: usize = 3;
const DROPPED: &str = " dropped";

pub struct WordList {
    code: ShortCode,
    cursor: Position,
    theme: Theme,
    rows: Vec<Row>,
    /// The digits of a position, unless the numbers have given way to the bits.
    digits: Option<usize>,
    low_bits: usize,
}

impl WordList {
    pub fn new(code: ShortCode, cursor: Position, theme: Theme, columns: u16, rows: u16) -> Self {
        let outermost = pair_of(Position::first(code.width()));
        let link = pair_of(code.link().0);
        // With the link and both its neighbours on show, a gap is all kept or all dropped.
        let wanted = [pair_of(cursor), link, link + 1, link.saturating_sub(1), outermost, 0];
        let rows = pairs::choose(outermost, &wanted, usize::from(rows.saturating_sub(1) / 2));

        let digits = Some(code.width().max_value().to_string().len());
        let low_bits = code.width().get() as usize - 1;
        let mut list = Self { code, cursor, theme, rows, digits, low_bits };
        if list.width() > columns {
            list.digits = None;
            list.low_bits = low_bits.saturating_sub(list.width().saturating_sub(columns).into());
        }
        list
    }

    pub fn width(&self) -> u16 {
        (self.text_width() + BRACKET_WIDTH) as u16
    }

    pub fn height(&self) -> u16 {
        2 * self.rows.len() as u16 + 1
    }

    /// Wordings of what the columns hold, longest first.
    pub fn headings(&self) -> [String; 2] {
        let wordings = match self.digits {
            Some(_) => ["position, word, min-term, bit changed", "position, word"],
            None => ["word, and the bit that changed", "word"],
        };
        wordings.map(str::to_owned)
    }

    pub fn draw(&self, painter: &mut Painter, top: i32) {
        let theme = self.theme;
        let mirror_y = top + self.rows.len() as i32;
        let right = self.text_width() as i32;
        for (offset, &row) in (1..).zip(&self.rows) {
            let (above, below) = (mirror_y - offset, mirror_y + offset);
            match row {
                Row::Pair(pair) => {
                    let upper = self.upper_word(pair);
                    painter.line((0, above), &self.row(upper));
                    painter.line((0, below), &self.row(upper.mirrored()));
                    if pair == pair_of(self.code.link().0) {
                        self.draw_link(painter, right + 1, above, below);
                    }
                }
                Row::Gap { first, count } => {
                    let text = self.gap(first, count);
                    painter.text((2, above), &text, theme.faint());
                    painter.text((2, below), &text, theme.faint());
                }
            }
        }
        let mirror = Strokes::through(&[(2, mirror_y), (right - 1, mirror_y)]);
        mirror.draw(painter, Weight::Light, theme.faint());
        painter.centred((right / 2, mirror_y), " mirror ", theme.plain());
    }

    fn text_width(&self) -> usize {
        let changed = format!(" g{}", self.code.width().get() - 1).len();
        let (before, after) = match self.digits {
            Some(digits) => (digits + 2, " m".len() + digits + changed),
            None => ("× ".chars().count(), changed),
        };
        "> 1 ".len() + before + self.low_bits + after.max(DROPPED.len())
    }

    fn upper_word(&self, pair: u64) -> Position {
        let width = self.code.width();
        Position::wrapping(width.max_value() / 2 - pair, width)
    }

    fn gap(&self, first: u64, count: u64) -> String {
        let ends = [first, first + count - 1].map(|pair| self.upper_word(pair));
        let is_dropped = !ends.iter().any(|&end| self.code.keeps(end));
        let wordings = if is_dropped {
            [format!("× {count} more dropped"), format!("× {count} more"), "× …".to_owned()]
        } else {
            [format!("… {count} more words"), format!("… {count} more"), "…".to_owned()]
        };
        fit::first_that_fits(self.text_width() - 2, wordings)
    }

    fn row(&self, at: Position) -> Line<'static> {
        let theme = self.theme;
        let index = self.code.index_of(at).ok();
        let changed = self.code.changed_bit(at);
        let is_current = at == self.cursor;
        let mut line =
            Line::from(Span::styled(if is_current { "▶ " } else { "  " }, theme.focused()));

        let (number, gap) = match (index, self.digits) {
            (Some(index), Some(digits)) => (format!("{index:>digits$}"), "  "),
            (None, Some(digits)) => (format!("{:>digits$}", '×'), "  "),
            (Some(_), None) => (" ".to_owned(), " "),
            (None, None) => ("×".to_owned(), " "),
        };
        let is_marked = is_current && number != " ";
        let number_style = if is_marked { theme.cursor() } else { theme.plain() };
        line.extend([Span::styled(number, number_style), gap.into()]);

        let word = at.gray();
        let top = word.width().get() - 1;
        let style_of = |bit| match changed {
            Some(changed) if changed == bit => theme.changed(),
            Some(_) => theme.strong(),
            None => theme.faint(),
        };
        line.push_span(Span::styled(u8::from(word.bit(top)).to_string(), style_of(top)));
        line.push_span(" ");
        let low = Word::wrapping(word.value(), Width::clamped(top));
        line.extend(fit::bits(low, self.low_bits, 0, style_of));

        let Some(changed) = changed else {
            line.push_span(Span::styled(DROPPED, theme.faint()));
            return line;
        };
        if let Some(digits) = self.digits {
            line.push_span(Span::styled(format!(" m{:<digits$}", word.value()), theme.faint()));
        }
        line.push_span(Span::styled(format!(" g{changed}"), theme.related()));
        line
    }

    /// The arrowhead is at the word that comes next: below for a cut middle, above for cut ends.
    fn draw_link(&self, painter: &mut Painter, x: i32, above: i32, below: i32) {
        let style = self.theme.related();
        let bracket = Strokes::through(&[(x, above), (x + 1, above), (x + 1, below), (x, below)]);
        bracket.draw(painter, Weight::Heavy, style);
        let (before, after) = self.code.link();
        painter.set((x, if after.index() > before.index() { below } else { above }), '◀', style);
    }
}
