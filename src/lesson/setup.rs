//! How a task sets the panes up, and what it may ask the student to reach in them.

use gray_core::{
    Position,
    circuit::{Circuit, GateForm},
    constellation::Scheme,
    logic::{Expression, Form, Output, Table},
    sequence::Sequence,
    shortened::ShortCode,
};

use crate::recipe::Recipe;

#[derive(Debug)]
pub struct Setup {
    pub shown: Shown,
    /// Where the cursor is, and so the width.
    pub start: Position,
    pub view: View,
    pub hides_answer: bool,
    /// For paper, and for the screen while the panes are covered.
    pub in_words: Option<String>,
}

#[derive(Debug)]
pub enum Shown {
    Code {
        length: Option<ShortCode>,
        circuit: Circuit,
        /// The converter's output bit, if that is on the map.
        output: Option<u32>,
        /// The word that the circuit has just left.
        from: Option<Position>,
    },
    Function(GivenFunction),
    Sequence(Sequence),
}

#[derive(Debug)]
pub struct GivenFunction {
    pub table: Table,
    /// What each output was written as, if it was.
    pub expressions: Vec<Expression>,
    pub recipe: Option<Recipe>,
    /// Which output is on show.
    pub output: usize,
    pub form: Option<Form>,
    pub gates: Option<GateForm>,
    pub marks_hazards: bool,
}

/// The three panes, one of them zoomed, or a demonstration.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    Panes,
    Algorithm,
    Matrix,
    Map,
    WordMap,
    Cube,
    Tower,
    Signals(Scheme),
    Changes,
    Circuit,
    Waveforms,
    Table,
    Method,
    Chart,
    Shaft,
    Crossing,
    Compare,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// The cursor is here, however it came.
    Word(Position),
    /// It has come here straight from where it began.
    Step(Position),
    /// The K-map has the focus among the three panes.
    Map,
    Zoom,
    /// The palette has been opened.
    Find,
    /// The binary disc reads the wrong sector.
    Misread,
    Aligned,
    /// The first group is lit.
    Group,
    /// The first pass of Quine-McCluskey is on show.
    Combining,
    Essentials,
    Nand,
    /// The circuit's latest move glitches.
    Glitch,
    /// Added terms have removed every hazard.
    Cure,
    /// The circuit is shown at a time before it settled.
    Earlier,
}

impl Setup {
    pub fn function(&self) -> Option<&GivenFunction> {
        match &self.shown {
            Shown::Function(given) => Some(given),
            Shown::Code { .. } | Shown::Sequence(_) => None,
        }
    }
}

impl GivenFunction {
    pub fn output(&self) -> &Output {
        &self.table.outputs()[self.output]
    }
}
