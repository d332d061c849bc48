//! What the subjects are built from: the desk that they work on, the questions that each must
//! answer, and the parts of a pane that two of them share.

pub mod circuit;
mod layout;
pub mod map;
pub mod path;

use std::sync::Arc;

use gray_core::{
    Position, Width, circuit::NetId, kmap::Direction, sequence::Sequence, shortened::ShortCode,
};
pub use layout::{Drawing, Layout, Pane};

use self::{
    circuit::{CircuitCommand, Simulation},
    map::{FunctionMap, MapCommand},
};
use super::{
    base::{Cursor, Minimiser, Move, Problem, Said},
    work::{Attempt, Workbook},
};

/// All that a subject may read or change besides its own view.
#[derive(Debug)]
pub struct Desk {
    pub cursor: Cursor,
    pub layout: Layout,
    pub work: Workbook,
    pub minimiser: Minimiser,
}

impl Desk {
    pub fn new(start: Position) -> Self {
        Self {
            cursor: Cursor::new(start),
            layout: Layout::default(),
            work: Workbook::new(start.width()),
            minimiser: Minimiser::default(),
        }
    }

    pub fn width(&self) -> Width {
        self.cursor.width()
    }
}

/// What a bare number means in Go to.
#[derive(Debug, Clone)]
pub enum Numbering {
    /// A position in the whole code. Bare bits are binary.
    Positions(Width),
    /// A position in a code that stands for an encoder. Bare bits are what that reads: Gray.
    Encoder(ShortCode),
    /// A function's cell.
    Cells(Width),
    /// A place in this sequence.
    Words(Arc<Sequence>),
}

/// How the three panes behave on one subject.
pub trait View {
    /// Has the focused pane say what it is.
    fn introduce(&self, desk: &Desk) -> Said;
    /// Says what a change of width has brought.
    fn describe_width(&self, desk: &Desk) -> Said;
    fn numbering(&self, desk: &Desk) -> Numbering;

    /// A move by the cursor's own keys, or by Go to.
    fn go(&mut self, to: Move, desk: &mut Desk) -> Said;
    /// An arrow on the map or the cube.
    fn go_beside(&mut self, direction: Direction, desk: &mut Desk) -> Said;
    fn toggle(&mut self, bit: u32, desk: &mut Desk) -> Said;
    /// One beat of a run.
    fn beat(&mut self, desk: &mut Desk) -> Said;
    /// Prepares for a run.
    fn rewind(&mut self, _desk: &mut Desk) {}
    /// Forgets what was lit or chosen, since other work is now on show.
    fn start_afresh(&mut self) {}
    /// Whether anything is lit, picked or marked, which Esc would clear.
    fn has_marks(&self, desk: &Desk) -> bool {
        self.function_map(desk).is_some_and(|map| {
            map.state.lit.is_some() || map.attempt().is_some_and(Attempt::has_marks)
        })
    }
    fn clear_marks(&mut self, _desk: &mut Desk) {}
    /// The width of the work to show, when the subject is come to for the first time.
    fn first_width(&self, desk: &Desk) -> Width {
        desk.width()
    }

    // A subject that has no function on its map, or no circuit, can leave the rest out.

    fn function_map<'a>(&'a self, _desk: &'a Desk) -> Option<FunctionMap<'a>> {
        None
    }
    fn update_map(&mut self, _command: MapCommand, _desk: &mut Desk) -> Said {
        None
    }
    /// What the panes need of the minimiser, the most urgent first.
    fn problems(&self, desk: &Desk) -> Vec<Problem> {
        self.function_map(desk).and_then(|map| map.problem()).into_iter().collect()
    }

    fn simulation(&self) -> Option<&Simulation> {
        None
    }
    fn simulation_mut(&mut self) -> Option<&mut Simulation> {
        None
    }
    /// The net that is chosen or lit in the circuit.
    fn chosen_net(&self, _desk: &Desk) -> Option<NetId> {
        None
    }
    fn update_circuit(&mut self, _command: CircuitCommand, _desk: &mut Desk) -> Said {
        None
    }
    /// Feeds the cursor's word to the circuit on show. A simulation has a past, so it is the one
    /// thing in the panes that cannot be worked out afresh for each frame.
    fn simulate(&mut self, _desk: &Desk) {}
}
