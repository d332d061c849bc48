//! Marks, groups and hints against brute force, on every function of three variables and seeded
//! ones of four and five.

mod brute_force;
mod groups;
mod hints;
mod marks;

use brute_force::{Block, Problem, union};
use gray_core::logic::{Cover, Form, Function, Marking, Value};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use crate::width;

const VALUES: [Value; 3] = [Value::Zero, Value::One, Value::DontCare];

/// Calls `test` with each function in each form.
fn for_each_problem(mut test: impl FnMut(&Problem, &mut Pcg32)) {
    let mut random = Pcg32::seed_from_u64(2008);
    for (bits, count) in [(3, 3usize.pow(8)), (4, 300), (5, 40)] {
        let blocks = Block::all(bits);
        for code in 0..count {
            let function = Function::from_fn(width(bits), |cell| match bits {
                3 => VALUES[code / 3usize.pow(cell.value() as u32) % 3],
                // Every other function has no don't-care.
                _ => pick(&VALUES[..2 + code % 2], &mut random),
            });
            let function = function.unwrap();
            for form in [Form::SumOfProducts, Form::ProductOfSums] {
                test(&Problem::new(&function, form, &blocks), &mut random);
            }
        }
    }
}

fn pick<T: Copy>(items: &[T], random: &mut Pcg32) -> T {
    items[random.next_u32() as usize % items.len()]
}

fn cover(problem: &Problem, answer: &[Block]) -> Cover {
    Cover::of_groups(problem.form, answer.iter().map(|block| block.cube()), problem.function)
}

fn mark(problem: &Problem, answer: &[Block]) -> Marking {
    Marking::of_cover(&cover(problem, answer), problem.function)
}

/// What students hand in: nothing, any blocks at all, legal groups, every prime, and primes of
/// which none can go. The last may still be dearer than need be.
fn attempts(problem: &Problem, random: &mut Pcg32) -> Vec<Vec<Block>> {
    let any = (0..1 + random.next_u32() % 3).map(|_| pick(problem.blocks, random)).collect();
    let mut legal = Vec::new();
    while problem.needed & !union(&legal) != 0 {
        legal.push(pick(&problem.legal, random));
    }
    let mut lean = problem.primes.clone();
    lean.sort_by_cached_key(|_| random.next_u32());
    for index in (0..lean.len()).rev() {
        if problem.wrong_cells(&without(&lean, index)) == 0 {
            lean.remove(index);
        }
    }
    vec![Vec::new(), any, legal, problem.primes.clone(), lean]
}

fn without(answer: &[Block], index: usize) -> Vec<Block> {
    [&answer[..index], &answer[index + 1..]].concat()
}
