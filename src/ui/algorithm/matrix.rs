//! The matrix G(n), with the bit that each row changes marked and named.

use gray_core::{Position, Word, algorithm::Step};
use ratatui::{
    buffer::Buffer,
    layout::Rect,
    text::{Line, Span},
};

use crate::ui::{View, canvas::Canvas, fit};

const GAP: usize = 2;

/// The widths of a row's parts. Where room is short, the numbers give way to the bits.
struct Shape {
    digits: Option<usize>,
    bits: usize,
    width: usize,
}

impl Shape {
    fn new(view: View, room: u16) -> Self {
        let (n, room) = (view.app.width(), usize::from(room));
        let digits = n.max_value().to_string().len();
        let marks = "> ".len() + format!(" g{}", n.get() - 1).len();
        let full = marks + n.get() as usize + 2 * digits + " m ".len();
        if full <= room {
            return Self { digits: Some(digits), bits: n.get() as usize, width: full };
        }
        Self { digits: None, bits: room.saturating_sub(marks), width: room }
    }

    fn columns(&self, room: u16) -> usize {
        ((usize::from(room) + GAP) / (self.width + GAP)).max(1)
    }
}

/// The rows that would show the whole matrix under its heading.
pub fn rows_wanted(view: View, room: u16) -> u16 {
    let columns = Shape::new(view, room).columns(room) as u128;
    view.app.width().word_count().div_ceil(columns).min(1000) as u16 + 1
}

/// Draws the rows around the cursor, and returns wordings of which they are if some are hidden.
pub fn draw(view: View, area: Rect, buffer: &mut Buffer) -> Vec<String> {
    let View { app, theme, .. } = view;
    let (n, shape) = (app.width(), Shape::new(view, area.width));
    let rows = usize::from(area.height.saturating_sub(1)).max(1);
    let shown =
        fit::window(n.word_count(), app.position().index(), rows * shape.columns(area.width));
    let count = (shown.end - shown.start) as usize;
    let rows = count.div_ceil(count.div_ceil(rows));

    let mut canvas = Canvas::new(area, buffer);
    let heading = if app.cursor.step() == Step::Transpose {
        ("V'".to_owned(), " is V as a column")
    } else {
        (format!("G({n})"), ", and the bit each row changes")
    };
    let x = canvas.text((0, 0), &heading.0, theme.strong());
    canvas.text((x, 0), heading.1, theme.faint());
    for (place, index) in shown.clone().enumerate() {
        let point = ((place / rows * (shape.width + GAP)) as i32, (place % rows) as i32 + 1);
        canvas.line(point, &row(view, &shape, Position::wrapping(index as u64, n)));
    }
    if count as u128 == n.word_count() {
        return Vec::new();
    }
    let (first, last) = (shown.start, shown.end - 1);
    vec![
        format!("rows {first} to {last} of {}", n.word_count()),
        format!("from row {first} of 2^{n}"),
        format!("from row {first}"),
    ]
}

fn row(View { app, theme, .. }: View, shape: &Shape, at: Position) -> Line<'static> {
    let word = Word::wrapping(app.cursor.v().get(at.index()).unwrap_or_default(), at.width());
    let is_current = at == app.position();
    let mut line = Line::from(Span::styled(if is_current { "▶ " } else { "  " }, theme.focused()));
    if let Some(digits) = shape.digits {
        line.extend([
            Span::styled(
                format!("{at:>digits$}"),
                if is_current { theme.cursor() } else { theme.faint() },
            ),
            " ".into(),
        ]);
    }
    if app.cursor.step() == Step::Transpose {
        line.push_span(format!("m{}", word.value()));
        return line;
    }
    let changed = at.changed_bit();
    line.extend(fit::bits(word, shape.bits, changed, |bit| {
        if bit == changed { theme.changed() } else { theme.plain() }
    }));
    if let Some(digits) = shape.digits {
        line.push_span(Span::styled(format!(" m{:<digits$}", word.value()), theme.faint()));
    }
    line.push_span(Span::styled(format!(" g{changed}"), theme.related()));
    line
}
