//! Work that courses set, done at 80×24 with keys that the screens offer. Each test reads the
//! answer and its reason off the screen.

mod codes;
mod design;
mod functions;
mod uses;
