//! A screen as an SVG picture: backgrounds, then lines and blocks, then text.

use ratatui::{
    buffer::{Buffer, Cell},
    layout::Size,
    style::Color,
};
use unicode_width::UnicodeWidthStr;

use super::{
    palette::{CellStyle, Paper, Rgb},
    shapes::{CELL_HEIGHT, CELL_WIDTH, Shapes},
    visible_cells,
};

const MARGIN: i32 = 10;
/// How far below the top of a cell its text stands, and its underline.
const BASELINE: i32 = 15;
const UNDERLINE: i32 = 17;

/// Text in one style, and the pixel columns that it covers.
struct Word {
    text: String,
    style: CellStyle,
    x: i32,
    width: i32,
}

pub fn svg(buffer: &Buffer, paper: Paper) -> String {
    let canvas = Canvas::new(buffer, paper);
    let rows = (0..buffer.area.height).map(|row| (row, visible_cells(buffer, row)));
    canvas.document(&canvas.elements(rows))
}

/// What a screen's cells are drawn on.
pub struct Canvas {
    size: Size,
    paper: Paper,
    background: Rgb,
}

impl Canvas {
    pub fn new(buffer: &Buffer, paper: Paper) -> Self {
        let colour = buffer.content.last().map_or(Color::Reset, |cell| cell.bg);
        Self { size: buffer.area.as_size(), paper, background: paper.background(colour) }
    }

    /// Whether the cell would leave no mark.
    pub fn is_blank(&self, cell: &Cell) -> bool {
        cell.symbol() == " " && self.paper.style(cell).background == self.background
    }

    /// The elements that draw these rows. Each has its number, and cells with their columns.
    pub fn elements<'a>(
        &self,
        rows: impl IntoIterator<Item = (u16, impl IntoIterator<Item = (u16, &'a Cell)>)>,
    ) -> String {
        let mut backgrounds = Shapes::default();
        let mut shapes = Shapes::default();
        let mut text = String::new();
        for (row, cells) in rows {
            let y = MARGIN + i32::from(row) * CELL_HEIGHT;
            // Each word is placed on its own, so a font of another width cannot shift the columns.
            let mut words = Vec::new();
            for (column, cell) in cells {
                let x = MARGIN + i32::from(column) * CELL_WIDTH;
                let width = CELL_WIDTH * cell.symbol().width() as i32;
                let style = self.paper.style(cell);
                if style.background != self.background {
                    backgrounds.fill(style.background, (x, y), width, CELL_HEIGHT);
                }
                let is_shape = shapes.try_draw(cell.symbol(), style, (x, y));
                if !is_shape && cell.symbol() != " " {
                    append(&mut words, Word { text: cell.symbol().to_owned(), style, x, width });
                }
            }
            for word in &words {
                text += &word.element(y + BASELINE);
                text.push(' ');
                if word.style.is_underlined {
                    shapes.fill(word.style.foreground, (word.x, y + UNDERLINE), word.width, 1);
                }
            }
            text.truncate(text.trim_end().len());
            text.push('\n');
        }
        backgrounds.elements() + &shapes.elements() + &text
    }

    /// A whole file, with this on its background.
    pub fn document(&self, body: &str) -> String {
        let width = i32::from(self.size.width) * CELL_WIDTH + 2 * MARGIN;
        let height = i32::from(self.size.height) * CELL_HEIGHT + 2 * MARGIN;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16.5\">\n\
             <rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"{}\"/>\n{body}</svg>\n",
            self.background
        )
    }
}

/// Adds a letter to the last word if it carries straight on from it, or else starts a word.
fn append(words: &mut Vec<Word>, letter: Word) {
    if let Some(last) = words.last_mut()
        && last.style == letter.style
        && last.x + last.width == letter.x
    {
        last.text += &letter.text;
        last.width += letter.width;
    } else {
        words.push(letter);
    }
}

impl Word {
    fn element(&self, y: i32) -> String {
        let Self { text, style, x, width } = self;
        let content = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let weight = if style.is_bold { " font-weight=\"bold\"" } else { "" };
        format!(
            "<text x=\"{x}\" y=\"{y}\" textLength=\"{width}\" fill=\"{}\"{weight}>{content}</text>",
            style.foreground
        )
    }
}
