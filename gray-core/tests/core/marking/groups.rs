use gray_core::{
    Word,
    logic::{Cube, GroupError},
};
use rand_core::Rng;

use super::{
    brute_force::{Problem, members},
    for_each_problem, pick,
};

#[test]
fn cells_make_a_group_only_if_they_are_a_legal_block() {
    for_each_problem(|problem, random| {
        let width = problem.function.width();
        let count = 1 << width.get();
        let mut selections: Vec<u32> = problem.blocks.iter().map(|block| block.cells).collect();
        if width.get() == 3 {
            // Every set of the cells that may be grouped.
            selections.extend((0..256).filter(|cells| cells & problem.barred == 0));
        }
        // Near misses: a block with up to two cells added or taken away.
        for _ in 0..count {
            let mut cell = || 1 << (random.next_u32() % count);
            let changed = cell() | cell();
            selections.push(pick(problem.blocks, random).cells ^ changed);
        }
        for cells in selections {
            // The lowest comes again at the end, since neither order nor a repeat may matter.
            let words = members(cells).chain(members(cells).take(1));
            let words = words.map(|cell| Word::wrapping(cell, width));
            assert_eq!(problem.function.group(words, problem.form), expected(problem, cells));
        }
    });
}

fn expected(problem: &Problem, cells: u32) -> Result<Cube, GroupError> {
    let word = |cell| Word::wrapping(cell, problem.function.width());
    let lowest = |cells| members(cells).next().map(word);
    if cells == 0 {
        return Err(GroupError::Empty);
    }
    if let Some(cell) = lowest(cells & problem.barred) {
        return Err(GroupError::HoldsOpposite { cell });
    }
    let count = cells.count_ones() as usize;
    if ![1, 2, 4, 8, 16, 32].contains(&count) {
        return Err(GroupError::Size { count });
    }
    let around = problem.blocks.iter().filter(|block| block.holds(cells));
    let block = around.min_by_key(|block| block.cells.count_ones()).unwrap();
    match lowest(block.cells & !cells) {
        Some(missing) => Err(GroupError::NotABlock { block: block.cube(), missing }),
        None => Ok(block.cube()),
    }
}
