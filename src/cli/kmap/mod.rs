//! K-maps on paper, for the subcommands that print one.

pub mod latex;
mod loops;
pub mod text;

use gray_core::{
    Width, Word,
    kmap::{Axis, KMap},
    logic::{Cover, Function, Term},
};

/// What a printed map holds.
pub struct Map {
    /// The variables' names, the top bit first.
    pub inputs: Vec<String>,
    /// What each cell says, by min-term. An empty one is left to be filled in.
    pub cells: Vec<String>,
    pub groups: Option<Cover>,
    /// Whether the rows and columns have their bits beside them.
    pub has_labels: bool,
}

impl Map {
    /// A map of more variables would not fit the page.
    pub const WIDEST: Width = Width::clamped(6);

    pub fn blank(inputs: &[String]) -> Self {
        let cells = vec![String::new(); 1 << inputs.len()];
        Self { inputs: inputs.to_vec(), cells, groups: None, has_labels: true }
    }

    pub fn filled(inputs: &[String], function: &Function) -> Self {
        let cells = function.values().iter().map(ToString::to_string).collect();
        Self { inputs: inputs.to_vec(), cells, groups: None, has_labels: true }
    }

    pub fn grouped(inputs: &[String], function: &Function, groups: &Cover) -> Self {
        Self { groups: Some(groups.clone()), ..Self::filled(inputs, function) }
    }

    pub fn layout(&self) -> KMap {
        KMap::new(Width::clamped(self.inputs.len() as u32))
    }

    fn cell(&self, min_term: Word) -> &str {
        &self.cells[min_term.value() as usize]
    }

    fn label(&self, axis: Axis, index: u64) -> Option<Word> {
        axis.label(index).filter(|_| self.has_labels)
    }

    fn terms(&self) -> &[Term] {
        self.groups.as_ref().map_or(&[], Cover::terms)
    }
}
