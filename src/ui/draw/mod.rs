//! Drawing tools that the features share. None of them knows the explorer's state.

mod arrows;
mod field;
pub mod fit;
mod painter;
mod panel;
pub mod strokes;
pub mod wave;

pub use arrows::CutArrows;
pub use field::TextField;
pub use painter::{Painter, Point, columns, text_in};
pub use panel::{Panel, padded};
pub use strokes::{Strokes, Weight};
