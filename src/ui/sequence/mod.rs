//! The left pane and the waveforms on the user's sequence. Its map is in [`super::kmap`].

mod list;
mod waves;

pub use list::SequencePane;
pub use waves::SequenceWaves;
