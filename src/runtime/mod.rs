//! What runs the explorer: it feeds actions to the state, and carries out the effects.

#[doc(hidden)]
pub mod bench;
pub mod headless;
pub mod jobs;
pub mod keeper;
#[cfg(unix)]
pub mod signals;
pub mod terminal;
