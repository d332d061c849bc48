//! Lines and blocks are drawn as shapes, so that they join up in whatever font the viewer has.

use std::collections::BTreeMap;

use super::palette::{CellStyle, Rgb};
use crate::ui::strokes::{DOWN, LEFT, QUARTERS, RIGHT, UP, Weight};

/// A cell's size in pixels.
pub const CELL_WIDTH: i32 = 10;
pub const CELL_HEIGHT: i32 = 20;

/// Path data, gathered so that each colour and line width takes one element.
#[derive(Default)]
pub struct Shapes {
    fills: BTreeMap<Rgb, String>,
    lines: BTreeMap<(Rgb, u8), String>,
}

impl Shapes {
    pub fn fill(&mut self, colour: Rgb, (x, y): (i32, i32), width: i32, height: i32) {
        let path = self.fills.entry(colour).or_default();
        path.push_str(&format!("M{x} {y}h{width}v{height}h-{width}z"));
    }

    /// Draws the symbol if it is a block or a line, and returns whether it was.
    pub fn try_draw(&mut self, symbol: &str, style: CellStyle, (x, y): (i32, i32)) -> bool {
        let Some(glyph @ '─'..='▟') = symbol.chars().next() else { return false };
        if let Some((top, height, percent)) = block(glyph) {
            let colour = style.foreground.over(style.background, percent);
            self.fill(colour, (x, y + top), CELL_WIDTH, height);
            return true;
        }
        if let Some(quarters) = QUARTERS.iter().position(|&known| known == glyph) {
            let (width, height) = (CELL_WIDTH / 2, CELL_HEIGHT / 2);
            for place in (0..4).filter(|place| quarters >> place & 1 == 1) {
                let corner = (x + place % 2 * width, y + place / 2 * height);
                self.fill(style.foreground, corner, width, height);
            }
            return true;
        }
        if let '╱' | '╲' = glyph {
            let (from, to) = if glyph == '╲' { (x, x + CELL_WIDTH) } else { (x + CELL_WIDTH, x) };
            let path = self.lines.entry((style.foreground, 1)).or_default();
            path.push_str(&format!("M{from} {y} {to} {}", y + CELL_HEIGHT));
            return true;
        }
        let (light, heavy) = arms(glyph);
        let centre = (x + CELL_WIDTH / 2, y + CELL_HEIGHT / 2);
        for (arms, width) in [(light, 1), (heavy, 3)] {
            if arms != 0 {
                let path = self.lines.entry((style.foreground, width)).or_default();
                path.push_str(&line_path(arms, centre, "╭╮╰╯".contains(glyph)));
            }
        }
        light != 0 || heavy != 0
    }

    pub fn elements(&self) -> String {
        let mut elements = String::new();
        for (colour, path) in &self.fills {
            elements +=
                &format!("<path fill=\"{colour}\" shape-rendering=\"crispEdges\" d=\"{path}\"/>\n");
        }
        for ((colour, width), path) in &self.lines {
            elements += &format!(
                "<path fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}.2\" d=\"{path}\"/>\n"
            );
        }
        elements
    }
}

/// A block's top and height in pixels, and how opaque it is in percent.
fn block(glyph: char) -> Option<(i32, i32, u16)> {
    const HALF: i32 = CELL_HEIGHT / 2;
    match glyph {
        '█' => Some((0, CELL_HEIGHT, 100)),
        '▀' => Some((0, HALF, 100)),
        '▄' => Some((HALF, HALF, 100)),
        '▁' => Some((CELL_HEIGHT - 2, 2, 100)),
        '▔' => Some((0, 2, 100)),
        '░' => Some((0, CELL_HEIGHT, 22)),
        '▒' => Some((0, CELL_HEIGHT, 50)),
        _ => None,
    }
}

/// The directions in which a glyph has light arms, and those in which it has heavy ones.
fn arms(glyph: char) -> (u8, u8) {
    // A weight's glyphs are indexed by their arms. `│` also stands in for one arm, so take the last.
    let arms_in = |weight: Weight| {
        weight.glyphs().iter().rposition(|&known| known == glyph).map_or(0, |arms| arms as u8)
    };
    match glyph {
        '┸' => (LEFT | RIGHT, UP),
        '┰' => (LEFT | RIGHT, DOWN),
        '┭' => (RIGHT | DOWN, LEFT),
        '┵' => (RIGHT | UP, LEFT),
        '┥' => (UP | DOWN, LEFT),
        '┝' => (UP | DOWN, RIGHT),
        _ => (arms_in(Weight::Light) | arms_in(Weight::Rounded), arms_in(Weight::Heavy)),
    }
}

/// Joins the arms in pairs through the cell's centre, so that a corner has no notch.
fn line_path(arms: u8, (x, y): (i32, i32), is_rounded: bool) -> String {
    let edges = [
        (UP, x, y - CELL_HEIGHT / 2),
        (DOWN, x, y + CELL_HEIGHT / 2),
        (LEFT, x - CELL_WIDTH / 2, y),
        (RIGHT, x + CELL_WIDTH / 2, y),
    ];
    let ends: Vec<_> = edges
        .iter()
        .filter(|(arm, ..)| arms & arm != 0)
        .map(|(_, x, y)| format!("{x} {y}"))
        .collect();
    let stroke = |pair: &[String]| match pair {
        [from, to] if is_rounded => format!("M{from}Q{x} {y} {to}"),
        [from, to] => format!("M{from} {x} {y} {to}"),
        _ => format!("M{} {x} {y}", pair[0]),
    };
    ends.chunks(2).map(stroke).collect()
}
