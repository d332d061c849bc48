//! The next step from an answer towards a cheapest one.

use std::{cmp::Reverse, collections::HashSet};

use super::{Finding, Marking, Verdict};
use crate::{
    Word,
    logic::{Cover, Cube, Solution, Term},
};

/// One change to an answer's groups. A `term` is an index into its cover's terms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Hint {
    /// Add a group.
    Add {
        /// A cell that is in no group yet. If the group is essential, no other prime holds it.
        cell: Word,
        /// The group for that cell.
        group: Term,
    },
    /// Replace a group with a larger one.
    Grow {
        /// The group as it is.
        term: usize,
        /// What it should become.
        group: Term,
    },
    /// Remove a group: it is wrong, or the cheapest answer nearest to this one does without it.
    Remove {
        /// The group.
        term: usize,
    },
}

impl Marking {
    /// The next step towards whichever of `solution`'s answers keeps most of the work so far.
    /// Taking each hint in turn always ends at one of them, or at another that is as cheap.
    ///
    /// There is none if the groups are already as cheap, or if the answer has more than two levels
    /// or is not in the solution's form.
    pub fn hint(&self, solution: &Solution) -> Option<Hint> {
        let cover = self.cover().filter(|cover| cover.form() == solution.best().form())?;
        if matches!(self.verdict_against(solution), Verdict::Minimal | Verdict::Unbeaten) {
            return None;
        }
        if let Some(&Finding::HoldsOpposite { term, .. }) = self.findings.first() {
            return Some(Hint::Remove { term });
        }
        let drawn = cubes(cover);
        let shared = |answer: &Cover| cubes(answer).intersection(&drawn).count();
        let goal = solution.answers().iter().min_by_key(|answer| Reverse(shared(answer)))?;
        let mut missing: Vec<_> =
            goal.terms().iter().copied().filter(|term| !drawn.contains(&term.cube)).collect();
        // Essential groups come first, as they do by hand, and then the large ones.
        missing.sort_by_key(|term| (!term.is_essential, term.cube.literal_count()));

        // A second copy of a wanted group is a stray too.
        let mut wanted = cubes(goal);
        let is_stray = |&term: &usize| !wanted.remove(&cover.terms()[term].cube);
        let strays: Vec<_> = (0..cover.terms().len()).filter(is_stray).collect();

        let grow = strays.iter().find_map(|&term| {
            let holds_it = |group: &&Term| group.cube.includes(cover.terms()[term].cube);
            Some(Hint::Grow { term, group: *missing.iter().find(holds_it)? })
        });
        grow.or_else(|| missing.iter().find_map(|&group| self.addition(group)))
            .or_else(|| strays.first().map(|&term| Hint::Remove { term }))
    }

    /// The hint to add a group, if it holds a cell that the answer has missed.
    fn addition(&self, group: Term) -> Option<Hint> {
        let is_missed = |cell: &Word| {
            self.wrong_cells.binary_search_by_key(&cell.value(), |wrong| wrong.value()).is_ok()
        };
        let cell =
            group.essential_cells(&self.function).chain(group.cube.cells()).find(is_missed)?;
        Some(Hint::Add { cell, group })
    }
}

fn cubes(cover: &Cover) -> HashSet<Cube> {
    cover.terms().iter().map(|term| term.cube).collect()
}
