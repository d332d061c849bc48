//! Lines and blocks are drawn as shapes, so that they join up in whatever font the viewer has.

use std::collections::BTreeMap;

use ratatui::{
    buffer::{Buffer, Cell},
    style::{Color, Modifier},
};
use unicode_width::UnicodeWidthStr;

use crate::ui::strokes::{DOWN, LEFT, RIGHT, UP, Weight};

const CELL: (i32, i32) = (10, 20);
const MARGIN: i32 = 10;

/// The terminal that the picture imitates.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Paper {
    #[default]
    Dark,
    Light,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rgb([u8; 3]);

impl std::fmt::Display for Rgb {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl Paper {
    fn pick(self, dark: u32, light: u32) -> Rgb {
        let [_, red, green, blue] = if self == Self::Dark { dark } else { light }.to_be_bytes();
        Rgb([red, green, blue])
    }

    fn background(self) -> Rgb {
        self.pick(0x16181d, 0xffffff)
    }

    fn rgb(self, colour: Color) -> Option<Rgb> {
        Some(match colour {
            Color::Red => self.pick(0xf07178, 0xc01c28),
            Color::Green => self.pick(0x7fd069, 0x1d7a2e),
            Color::LightBlue => self.pick(0x6ca8ff, 0x1c56c4),
            Color::Magenta => self.pick(0xd99af0, 0x9a2bb0),

            Color::Indexed(index @ 232..) => Rgb([8 + 10 * (index - 232); 3]),
            Color::Indexed(index @ 16..) => Rgb([36, 6, 1]
                .map(|place| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / place % 6)])),
            _ => return None,
        })
    }

    fn look(self, cell: &Cell) -> CellLook {
        let mut ink = self.rgb(cell.fg).unwrap_or(self.pick(0xdcdfe4, 0x1f2328));
        let mut ground = self.rgb(cell.bg).unwrap_or(self.background());
        if cell.modifier.contains(Modifier::REVERSED) {
            (ink, ground) = (ground, ink);
        }
        if cell.modifier.contains(Modifier::DIM) {
            ink = ink.over(ground, 60);
        }
        CellLook { ink, ground, emphasis: cell.modifier & (Modifier::BOLD | Modifier::UNDERLINED) }
    }
}

impl Rgb {
    fn over(self, ground: Self, percent: u16) -> Self {
        Self([0, 1, 2].map(|i| {
            ((u16::from(self.0[i]) * percent + u16::from(ground.0[i]) * (100 - percent)) / 100)
                as u8
        }))
    }
}

#[derive(Clone, Copy, PartialEq)]
struct CellLook {
    ink: Rgb,
    ground: Rgb,
    emphasis: Modifier,
}

/// Path data, gathered so that each colour and line width takes one element.
#[derive(Default)]
struct Shapes {
    fills: BTreeMap<Rgb, String>,
    lines: BTreeMap<(Rgb, u8), String>,
}

impl Shapes {
    fn fill(&mut self, colour: Rgb, (x, y): (i32, i32), width: i32, height: i32) {
        *self.fills.entry(colour).or_default() += &format!("M{x} {y}h{width}v{height}h-{width}z");
    }

    /// Draws the glyph if it is a block or a line.
    fn glyph(&mut self, symbol: &str, look: CellLook, (x, y): (i32, i32)) -> bool {
        let Some(glyph) = symbol.chars().next().filter(|glyph| ('─'..='▟').contains(glyph))
        else {
            return false;
        };
        let (top, height, percent) = match glyph {
            '█' => (0, 20, 100),
            '▀' => (0, 10, 100),
            '▄' => (10, 10, 100),
            '▁' => (18, 2, 100),
            '░' => (0, 20, 22),
            '▒' => (0, 20, 50),
            _ => return self.line(glyph, look.ink, (x + CELL.0 / 2, y + CELL.1 / 2)),
        };
        self.fill(look.ink.over(look.ground, percent), (x, y + top), CELL.0, height);
        true
    }

    fn line(&mut self, glyph: char, ink: Rgb, (x, y): (i32, i32)) -> bool {
        let arms = |weight: Weight| {
            weight.glyphs().iter().rposition(|&known| known == glyph).map_or(0, |arms| arms as u8)
        };
        let (light, heavy) = match glyph {
            '┸' => (LEFT | RIGHT, UP),
            '┰' => (LEFT | RIGHT, DOWN),
            '┥' => (UP | DOWN, LEFT),
            '┝' => (UP | DOWN, RIGHT),
            _ => (arms(Weight::Light) | arms(Weight::Rounded), arms(Weight::Heavy)),
        };
        for (arms, width) in [(light, 1), (heavy, 3)].into_iter().filter(|&(arms, _)| arms != 0) {
            let reach =
                [(UP, (x, y - 10)), (DOWN, (x, y + 10)), (LEFT, (x - 5, y)), (RIGHT, (x + 5, y))];
            let ends: Vec<_> = reach
                .iter()
                .filter(|(arm, _)| arms & arm != 0)
                .map(|(_, (x, y))| format!("{x} {y}"))
                .collect();
            let path = self.lines.entry((ink, width)).or_default();
            for pair in ends.chunks(2) {
                *path += &match pair {
                    [from, to] if "╭╮╰╯".contains(glyph) => format!("M{from}Q{x} {y} {to}"),
                    [from, to] => format!("M{from} {x} {y} {to}"),
                    _ => format!("M{} {x} {y}", pair[0]),
                };
            }
        }
        light | heavy != 0
    }

    fn elements(&self) -> String {
        let fills = self.fills.iter().map(|(colour, path)| {
            format!("<path fill=\"{colour}\" shape-rendering=\"crispEdges\" d=\"{path}\"/>\n")
        });
        let lines = self.lines.iter().map(|((colour, width), path)| format!("<path fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}.2\" d=\"{path}\"/>\n"));
        fills.chain(lines).collect()
    }
}

pub fn svg(buffer: &Buffer, paper: Paper) -> String {
    let background = paper
        .rgb(buffer.content.last().map_or(Color::Reset, |cell| cell.bg))
        .unwrap_or(paper.background());
    let (mut grounds, mut shapes, mut text) = (Shapes::default(), Shapes::default(), String::new());
    for row in 0..buffer.area.height {
        let y = MARGIN + i32::from(row) * CELL.1;
        let mut letters = Vec::new();
        for (column, cell) in super::row(buffer, row) {
            let (x, look) = (MARGIN + i32::from(column) * CELL.0, paper.look(cell));
            let width = CELL.0 * cell.symbol().width() as i32;
            if look.ground != background {
                grounds.fill(look.ground, (x, y), width, CELL.1);
            }
            if !shapes.glyph(cell.symbol(), look, (x, y)) {
                letters.push((x..x + width, look, cell.symbol()));
            }
        }
        // Each word is placed on its own, so a font of another width cannot shift the columns.
        for word in letters
            .chunk_by(|a, b| a.1 == b.1 && a.0.end == b.0.start && a.2 != " " && b.2 != " ")
            .filter(|word| word[0].2 != " ")
        {
            let (x, look, length) =
                (word[0].0.start, word[0].1, word[word.len() - 1].0.end - word[0].0.start);
            let content = word
                .iter()
                .map(|letter| letter.2)
                .collect::<String>()
                .replace('&', "&amp;")
                .replace('<', "&lt;")
                .replace('>', "&gt;");
            let weight =
                if look.emphasis.contains(Modifier::BOLD) { " font-weight=\"bold\"" } else { "" };
            text += &format!(
                "<text x=\"{x}\" y=\"{}\" textLength=\"{length}\" fill=\"{}\"{weight}>{content}</text> ",
                y + 15,
                look.ink
            );
            if look.emphasis.contains(Modifier::UNDERLINED) {
                shapes.fill(look.ink, (x, y + 17), length, 1);
            }
        }
        text.truncate(text.trim_end().len());
        text.push('\n');
    }
    let width = i32::from(buffer.area.width) * CELL.0 + 2 * MARGIN;
    let height = i32::from(buffer.area.height) * CELL.1 + 2 * MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16.5\">\n\
         <rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"{background}\"/>\n{}{}{text}</svg>\n",
        grounds.elements(),
        shapes.elements()
    )
}
