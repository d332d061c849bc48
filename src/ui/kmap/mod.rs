//! The K-map pane: the reading path, or a function with its groups and what follows from them.

mod attempt;
mod bare;
mod blank;
mod boxes;
mod column;
mod cube;
mod facts;
mod function;
mod function_pane;
mod link;
mod marks;
mod outlines;
mod path;
mod rings;
mod sequence;
mod sequence_pane;
mod steps;

pub use self::{
    bare::BareMapPane, blank::BlankMapPane, cube::ReflectedCubePane,
    function_pane::FunctionMapPane, path::PathMap, sequence_pane::SequenceMapPane,
};
