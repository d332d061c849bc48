//! The ground floor: the cursor, the notice, effects, and the small tools that every floor uses.

mod cursor;
mod effects;
mod minimiser;
mod notice;
mod pacer;
mod paging;
mod text_field;
mod way;

pub use cursor::{Cursor, Move};
pub use effects::{Destination, Effect, HdlFile, Job, OpenedTable, Outcome, SaveFormat, TableFile};
pub use minimiser::{Analysis, Minimiser, Problem};
pub use notice::{Notice, Said, Tone, fullest, refuse, say, wait};
pub use pacer::Pacer;
pub use paging::{PAGE, Scroll, paged};
pub use text_field::{Edit, LONGEST_TEXT, as_lines};
pub use way::Way;
