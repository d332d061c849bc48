//! The cube, which the pane can show in place of a path on the map: its moves and its sentences.

use gray_core::{Width, Word, hypercube::Hypercube, kmap::Direction, text::list};

use super::{KmapState, MapView};
use crate::{
    app::{Command, context::Context},
    wording::{self, bit_names},
};

pub const CUBE_TOO_WIDE: &str =
    "The cube is drawn for up to 4 bits. Press - for fewer, or c for the map.";

impl KmapState {
    /// Whether the cube stands in for the map. A function is always on the map.
    pub fn shows_cube(&self) -> bool {
        self.prefers_cube && self.function.is_none()
    }

    pub(super) fn toggle_cube(&mut self, context: &mut Context) {
        self.prefers_cube = !self.prefers_cube;
        context.send(Command::Introduce);
    }

    pub(super) fn show_cube(&mut self) {
        self.view = MapView::Path;
        self.prefers_cube = true;
    }

    pub(super) fn move_on_cube(&self, direction: Direction, context: &mut Context) {
        let Some(cube) = Hypercube::new(context.width()) else {
            context.refuse(CUBE_TOO_WIDE);
            return;
        };
        let corner = self.word(context.position());
        match cube.neighbour(corner, direction) {
            Some(next) => self.go_to(next, context),
            None => context.say(no_edge(corner, direction)),
        }
    }
}

pub fn introduction(width: Width) -> &'static str {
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

pub fn describe_move(from: Word, to: Word) -> String {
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
