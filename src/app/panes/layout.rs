//! How the three panes are shown, whatever their subject.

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
    /// Whether a path is drawn on the cube. A function is always on the map.
    pub prefers_cube: bool,
    /// Whether a function's map has its axes swapped. A path always runs along the rows, as in the paper.
    pub is_transposed: bool,
    pub shows_critical_path: bool,
    /// Whether the Gray counter's next-state logic is drawn as gates, and not as one block.
    pub opens_block: bool,
    pub waveforms_only: bool,
}

impl Layout {
    pub fn zoom_on(&mut self, pane: Pane) {
        self.focus = pane;
        self.is_zoomed = true;
    }
}
