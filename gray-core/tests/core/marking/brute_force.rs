//! Groups and cheapest answers by trying everything. A set of cells is a mask, with a bit for each.

use std::collections::{BTreeSet, HashMap};

use gray_core::logic::{Cost, Cube, Form, Function, Value};

use crate::{Word, width};

/// The cells that agree with `fixed` in the bits of `care`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Block {
    pub cells: u32,
    care: u32,
    fixed: u32,
    bits: u32,
}

impl Block {
    pub fn all(bits: u32) -> Vec<Self> {
        let mut blocks = Vec::new();
        for care in 0..1 << bits {
            for fixed in (0..1 << bits).filter(|fixed| fixed & !care == 0) {
                let inside = (0..1 << bits).filter(|cell| cell & care == fixed);
                blocks.push(Self { cells: inside.map(|cell| 1 << cell).sum(), care, fixed, bits });
            }
        }
        blocks
    }

    pub fn cube(self) -> Cube {
        Cube::new(Word::wrapping(self.fixed.into(), width(self.bits)), (!self.care).into())
    }

    pub fn holds(self, cells: u32) -> bool {
        cells & !self.cells == 0
    }
}

pub fn mask(cells: impl IntoIterator<Item = Word>) -> u32 {
    cells.into_iter().fold(0, |mask, cell| mask | 1 << cell.value())
}

/// The cells of a mask, in rising order.
pub fn members(mask: u32) -> impl Iterator<Item = u64> {
    (0..u64::from(u32::BITS - mask.leading_zeros())).filter(move |cell| mask >> cell & 1 == 1)
}

pub fn union(blocks: &[Block]) -> u32 {
    blocks.iter().fold(0, |cells, block| cells | block.cells)
}

pub fn cost(blocks: &[Block]) -> Cost {
    Cost { terms: blocks.len(), literals: blocks.iter().map(|block| block.care.count_ones()).sum() }
}

/// A function to be grouped in one form.
pub struct Problem<'a> {
    pub function: &'a Function,
    pub form: Form,
    /// The cells that must be in a group, and those that must not.
    pub needed: u32,
    pub barred: u32,
    pub blocks: &'a [Block],
    /// The blocks that hold no barred cell.
    pub legal: Vec<Block>,
    pub primes: Vec<Block>,
}

impl<'a> Problem<'a> {
    pub fn new(function: &'a Function, form: Form, blocks: &'a [Block]) -> Self {
        let ones = mask(function.cells(Value::One));
        let zeros = mask(function.cells(Value::Zero));
        let (needed, barred) = match form {
            Form::SumOfProducts => (ones, zeros),
            Form::ProductOfSums => (zeros, ones),
        };
        let legal = blocks.iter().copied().filter(|block| block.cells & barred == 0).collect();
        let mut problem =
            Self { function, form, needed, barred, blocks, legal, primes: Vec::new() };
        problem.primes =
            problem.legal.iter().copied().filter(|&block| !problem.can_grow(block)).collect();
        problem
    }

    pub fn can_grow(&self, block: Block) -> bool {
        self.legal.iter().any(|&other| other != block && other.holds(block.cells))
    }

    pub fn wrong_cells(&self, answer: &[Block]) -> u32 {
        let covered = union(answer);
        covered & self.barred | !covered & self.needed
    }

    /// Every cheapest answer, with its blocks in order. The search knows nothing of primes.
    pub fn cheapest(&self) -> BTreeSet<Vec<Block>> {
        self.cheapest_for(self.needed, &mut HashMap::new())
    }

    /// `left` is the cells still to be covered, and `known` the least cost of each such set so far.
    fn cheapest_for(&self, left: u32, known: &mut HashMap<u32, Cost>) -> BTreeSet<Vec<Block>> {
        if left == 0 {
            return BTreeSet::from([Vec::new()]);
        }
        let mut answers = BTreeSet::new();
        for block in self.holding_lowest(left) {
            if self.cost_with(block, left, known) == self.least_cost(left, known) {
                for mut answer in self.cheapest_for(left & !block.cells, known) {
                    answer.push(block);
                    answer.sort();
                    answers.insert(answer);
                }
            }
        }
        answers
    }

    fn least_cost(&self, left: u32, known: &mut HashMap<u32, Cost>) -> Cost {
        if left == 0 {
            return cost(&[]);
        }
        if let Some(&least) = known.get(&left) {
            return least;
        }
        let costs = self.holding_lowest(left).map(|block| self.cost_with(block, left, known));
        let least = costs.min().unwrap();
        known.insert(left, least);
        least
    }

    fn cost_with(&self, block: Block, left: u32, known: &mut HashMap<u32, Cost>) -> Cost {
        let rest = self.least_cost(left & !block.cells, known);
        Cost { terms: rest.terms + 1, literals: rest.literals + block.care.count_ones() }
    }

    fn holding_lowest(&self, cells: u32) -> impl Iterator<Item = Block> {
        self.legal.iter().copied().filter(move |block| block.holds(1 << cells.trailing_zeros()))
    }
}
