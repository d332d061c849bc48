//! A path of words on the map or on the cube: where an arrow leads, and what the cube says.

use gray_core::{
    Position, Width, Word,
    hypercube::Hypercube,
    kmap::{Direction, KMap},
    text::list,
};

use super::Desk;
use crate::wording::{self, bit_names};

pub const CUBE_TOO_WIDE: &str =
    "The cube is drawn for up to 4 bits. Press - for fewer, or c for the map.";

/// The word beside the cursor's, or why there is none that way.
pub fn neighbour(direction: Direction, desk: &Desk) -> Result<Word, String> {
    let word = desk.cursor.word();
    if !desk.layout.prefers_cube() {
        let map = KMap::new(word.width());
        return Ok(map.word(map.neighbour(map.cell(Position::of_gray(word)), direction)));
    }
    let cube = Hypercube::new(word.width()).ok_or(CUBE_TOO_WIDE)?;
    cube.neighbour(word, direction).ok_or_else(|| no_edge(word, direction))
}

pub fn introduce_cube(width: Width) -> &'static str {
    match width.get() {
        1 => {
            "With one bit the cube is only a line: two words, and the edge between them. + adds a bit, and c brings back the map."
        }
        2 => {
            "With two bits the cube is a square. Each corner is a word, and an edge joins words that differ in one bit. c brings back the map."
        }
        3 => {
            "Each corner is a word, and an edge joins words that differ in one bit. So a Gray code is a path along the edges. c brings back the map."
        }
        4 => {
            "Each corner is a word, and an edge joins words that differ in one bit. Four bits need two cubes, mirror images. z zooms in or out; c is the map."
        }
        _ => CUBE_TOO_WIDE,
    }
}

pub fn describe_edges(from: Word, to: Word) -> String {
    let changed = bit_names('g', from.differences(to));
    if let [bit] = &changed[..] {
        format!("From {from} to {to} is one edge: only {bit} changed.")
    } else {
        format!("From {from} to {to} is {} edges: {} changed.", changed.len(), list(changed))
    }
}

fn no_edge(corner: Word, direction: Direction) -> String {
    let way = wording::direction(direction);
    format!("No edge leads {way} from {corner}. Try another arrow, or n for the path's next word.")
}
