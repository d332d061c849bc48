//! What can be amiss with a set of terms.

use std::{cell::LazyCell, cmp::Reverse, collections::HashMap};

use crate::{
    Word,
    logic::{Cover, Cube, Function, Term, Value, primes::primes},
};

/// One fault of a two-level answer. A `term` is an index into its cover's terms.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Finding {
    /// A term holds a cell of the value that is not being grouped, so the answer is wrong there.
    HoldsOpposite {
        /// The term to blame.
        term: usize,
        /// The lowest such cell.
        cell: Word,
    },
    /// No term holds a cell that must be grouped, so the answer is wrong there.
    Uncovered {
        /// The cell.
        cell: Word,
    },
    /// A term is not prime: it can drop a variable and still hold no opposite cell.
    CanGrow {
        /// The term.
        term: usize,
        /// A prime that holds it.
        grown: Term,
    },
    /// Dropping this term alone would change no cell that matters.
    Redundant {
        /// The term.
        term: usize,
    },
    /// Something was written that only adds to the cost: a variable twice in a term, as in `AAB`,
    /// or a term with no cells, as `AA'` and the `0` of `A + 0` are.
    Padding,
}

/// How many terms hold each cell.
pub struct Coverage<'a> {
    cover: &'a Cover,
    function: &'a Function,
    /// How often each group occurs. A long answer repeats few groups many times, so work is done
    /// once for each.
    copies: HashMap<Cube, usize>,
    /// By min-term.
    holders: Vec<usize>,
}

/// What is true of a group, wherever it stands in the answer.
struct Standing {
    opposite_cell: Option<Word>,
    grown: Option<Cube>,
    is_redundant: bool,
}

impl<'a> Coverage<'a> {
    pub fn new(cover: &'a Cover, function: &'a Function) -> Self {
        let mut copies = HashMap::new();
        for term in cover.terms() {
            *copies.entry(term.cube).or_insert(0) += 1;
        }
        let mut holders = vec![0; function.values().len()];
        for (cube, count) in &copies {
            for cell in cube.cells() {
                holders[cell.value() as usize] += count;
            }
        }
        Self { cover, function, copies, holders }
    }

    /// The answer's value in a cell.
    pub fn value(&self, cell: Word) -> Value {
        let form = self.cover.form();
        if self.holders(cell) > 0 { form.grouped() } else { form.other().grouped() }
    }

    pub fn findings(&self) -> Vec<Finding> {
        let form = self.cover.form();
        let uncovered: Vec<_> =
            self.function.cells(form.grouped()).filter(|&cell| self.holders(cell) == 0).collect();
        let primes = LazyCell::new(|| primes(self.function, form.grouped()));
        let standing = |cube| Standing {
            opposite_cell: self.function.opposite_cell(cube, form),
            grown: self.doubled(cube).map(|doubled| {
                // A group of don't-cares alone may be in no prime that the minimiser would list.
                best_prime(cube, &primes, uncovered.first()).unwrap_or_else(|| self.filled(doubled))
            }),
            is_redundant: cube
                .cells()
                .all(|cell| self.holders(cell) > 1 || self.function.get(cell) == Value::DontCare),
        };
        let standings: HashMap<_, _> =
            self.copies.keys().map(|&cube| (cube, standing(cube))).collect();
        let each = || self.cover.terms().iter().map(|term| &standings[&term.cube]).enumerate();

        let mut findings = Vec::new();
        for (term, standing) in each() {
            findings
                .extend(standing.opposite_cell.map(|cell| Finding::HoldsOpposite { term, cell }));
        }
        findings.extend(uncovered.iter().map(|&cell| Finding::Uncovered { cell }));
        for (term, standing) in each() {
            if let Some(cube) = standing.grown {
                findings
                    .push(Finding::CanGrow { term, grown: Term::of(cube, form, self.function) });
            }
        }
        for (term, standing) in each() {
            if standing.is_redundant {
                findings.push(Finding::Redundant { term });
            }
        }
        findings
    }

    fn holders(&self, cell: Word) -> usize {
        self.holders[cell.value() as usize]
    }

    /// The group with one more variable dropped, if any leaves it clear of opposite cells.
    fn doubled(&self, cube: Cube) -> Option<Cube> {
        let mut larger = (0..cube.width().get()).filter_map(|bit| cube.doubled(bit));
        larger.find(|&larger| self.function.opposite_cell(larger, self.cover.form()).is_none())
    }

    /// The group, doubled until it can be no more.
    fn filled(&self, mut cube: Cube) -> Cube {
        while let Some(larger) = self.doubled(cube) {
            cube = larger;
        }
        cube
    }
}

/// The prime round `cube` that mends the answer, if one does, or else the largest.
fn best_prime(cube: Cube, primes: &[Cube], missed: Option<&Word>) -> Option<Cube> {
    let around = primes.iter().copied().filter(|prime| prime.includes(cube));
    around.min_by_key(|prime| {
        let mends = missed.is_some_and(|&cell| prime.contains(cell));
        (Reverse(mends), prime.literal_count())
    })
}
