use gray_core::logic::{Hint, Minimizer, Solution, Term};
use rand_core::Rng;

use super::{
    attempts,
    brute_force::{Block, Problem, mask},
    for_each_problem, mark, union,
};

#[test]
fn following_the_hints_ends_at_a_cheapest_answer() {
    for_each_problem(|problem, random| {
        let lists_all = random.next_u32() % 2 == 0;
        let minimizer = Minimizer::new().with_form(problem.form).with_all(lists_all);
        let solution = minimizer.solve(problem.function);
        let cheapest = problem.cheapest();
        for answer in &cheapest {
            assert_eq!(mark(problem, answer).hint(&solution), None, "{answer:?}");
        }
        for answer in attempts(problem, random) {
            let mut end = followed(problem, answer, &solution);
            end.sort();
            assert!(cheapest.contains(&end), "{:?} {end:?}", problem.function);
        }
    });
}

fn followed(problem: &Problem, mut answer: Vec<Block>, solution: &Solution) -> Vec<Block> {
    // At worst, each group is removed and each of a cheapest answer's is added.
    let most_hints = answer.len() + solution.best().terms().len();
    for _ in 0..=most_hints {
        match mark(problem, &answer).hint(solution) {
            None => return answer,
            Some(Hint::Add { cell, group }) => {
                let block = prime(problem, group);
                let cell = mask([cell]);
                assert!(block.holds(cell) && cell & problem.needed & !union(&answer) != 0);
                let holders = problem.primes.iter().filter(|prime| prime.holds(cell)).count();
                assert_eq!(group.is_essential, holders == 1, "{:?} {answer:?}", problem.function);
                answer.push(block);
            }
            Some(Hint::Grow { term, group }) => {
                let block = prime(problem, group);
                assert!(block != answer[term] && block.holds(answer[term].cells));
                answer[term] = block;
            }
            Some(Hint::Remove { term }) => {
                answer.remove(term);
            }
        }
    }
    panic!("the hints go on and on: {:?} {answer:?}", problem.function);
}

/// The block of a hinted group, which must be legal and prime.
fn prime(problem: &Problem, group: Term) -> Block {
    let cells = mask(group.cube.cells());
    let block = *problem.legal.iter().find(|block| block.cells == cells).unwrap();
    assert!(!problem.can_grow(block));
    block
}
