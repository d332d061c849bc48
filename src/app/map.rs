//! The K-map pane's state.

use super::{App, MapCommand};

#[derive(Debug, Default)]
pub struct MapState {
    pub cells_as_bits: bool,
}

impl App {
    pub(super) fn obey_map(&mut self, command: MapCommand) {
        match command {
            MapCommand::CellLabels => {
                self.map.cells_as_bits ^= true;
                self.say(if self.map.cells_as_bits {
                    "Each cell shows its bits: its row's label, then its column's."
                } else {
                    "Each cell shows its min-term: its bits read as a number."
                });
            }
        }
    }
}
