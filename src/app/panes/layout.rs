//! How the three panes are shown, whatever their subject.

use gray_core::constellation::{Labels, Scheme};

/// What stands in the K-map pane. A sequence has only the first two, and a function only the map.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Drawing {
    #[default]
    Map,
    Cube,
    Tower,
    Signals(Scheme),
    Changes,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Pane {
    #[default]
    Algorithm,
    Map,
    Circuit,
}

impl Pane {
    pub const ALL: [Self; 3] = [Self::Algorithm, Self::Map, Self::Circuit];
}

#[derive(Debug, Default)]
pub struct Layout {
    pub focus: Pane,
    /// Whether the focused pane fills the screen.
    pub is_zoomed: bool,
    pub drawing: Drawing,
    /// Those of a constellation.
    pub labels: Labels,
    /// Whether a function's map has its axes swapped. A path always runs along the rows, as in the paper.
    pub is_transposed: bool,
    pub shows_critical_path: bool,
    /// Whether a counter's next-state logic is drawn as gates, and not as one block.
    pub opens_block: bool,
    pub waveforms_only: bool,
}

impl Layout {
    pub fn prefers_cube(&self) -> bool {
        self.drawing == Drawing::Cube
    }

    pub fn zoom_on(&mut self, pane: Pane) {
        self.focus = pane;
        self.is_zoomed = true;
    }
}
