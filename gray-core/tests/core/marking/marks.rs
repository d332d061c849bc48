use std::{collections::HashSet, mem::discriminant};

use gray_core::logic::{Cost, Expression, Finding, Marking, Minimizer, Operator, Verdict};

use super::{
    attempts,
    brute_force::{Block, Problem, cost, mask, members},
    cover, for_each_problem, mark, union, without,
};

#[test]
fn every_mark_agrees_with_brute_force() {
    let mut verdicts = HashSet::new();
    for_each_problem(|problem, random| {
        let solution = Minimizer::new().with_form(problem.form).solve(problem.function);
        let cheapest = problem.cheapest();
        let least = cost(cheapest.first().unwrap());
        for answer in &cheapest {
            assert_eq!(mark(problem, answer).verdict(), Verdict::Minimal, "{answer:?}");
        }
        for answer in attempts(problem, random) {
            let marking = mark(problem, &answer);
            assert_eq!(mask(marking.wrong_cells().to_vec()), problem.wrong_cells(&answer));
            assert!(marking.wrong_cells().is_sorted_by_key(|cell| cell.value()));
            assert_eq!(marking.cost(), Some(cost(&answer)));
            let faults = expected_faults(problem, &answer);
            assert_eq!(found_faults(problem, &answer, &marking), faults, "{marking:?}");
            let verdict = expected_verdict(problem, &answer, &faults, least);
            assert_eq!(marking.verdict_against(&solution), verdict, "{marking:?}");
            verdicts.insert(discriminant(&verdict));
            assert_typed_alike(problem, &answer, &marking);
        }
    });
    assert_eq!(verdicts.len(), 4, "the attempts should meet every verdict");
}

#[test]
fn hazards_are_the_covered_neighbours_that_share_no_term() {
    for_each_problem(|problem, random| {
        // The answers that are wrong or hold small groups have the most hazards.
        for answer in &attempts(problem, random)[1..3] {
            let right = problem.needed & union(answer);
            let mut expected = Vec::new();
            for low in members(right) {
                for high in members(right).filter(|high| *high > low) {
                    let is_bridged = answer.iter().any(|block| block.holds(1 << low | 1 << high));
                    if (low ^ high).is_power_of_two() && !is_bridged {
                        expected.push((low, high));
                    }
                }
            }
            let pairs = mark(problem, answer).hazards().unwrap().pairs;
            let found: Vec<_> =
                pairs.iter().map(|(low, high)| (low.value(), high.value())).collect();
            assert_eq!(found, expected, "{:?} {answer:?}", problem.function);
        }
    });
}

/// A finding, with its terms and cells as numbers.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    HoldsOpposite(usize, u64),
    Uncovered(u64),
    CanGrow(usize),
    Redundant(usize),
}

fn expected_faults(problem: &Problem, answer: &[Block]) -> Vec<Fault> {
    let mut faults: Vec<_> =
        members(problem.needed & !union(answer)).map(Fault::Uncovered).collect();
    for (term, &block) in answer.iter().enumerate() {
        let opposite = members(block.cells & problem.barred).next();
        faults.extend(opposite.map(|cell| Fault::HoldsOpposite(term, cell)));
        if problem.can_grow(block) {
            faults.push(Fault::CanGrow(term));
        }
        if problem.wrong_cells(&without(answer, term)) == problem.wrong_cells(answer) {
            faults.push(Fault::Redundant(term));
        }
    }
    faults.sort();
    faults
}

/// It also checks that a term is told to grow to a prime that holds it.
fn found_faults(problem: &Problem, answer: &[Block], marking: &Marking) -> Vec<Fault> {
    let fault = |&finding: &Finding| match finding {
        Finding::HoldsOpposite { term, cell } => Fault::HoldsOpposite(term, cell.value()),
        Finding::Uncovered { cell } => Fault::Uncovered(cell.value()),
        Finding::CanGrow { term, grown } => {
            let cells = mask(grown.cube.cells());
            let grown = *problem.legal.iter().find(|block| block.cells == cells).unwrap();
            assert!(grown.holds(answer[term].cells) && !problem.can_grow(grown), "{marking:?}");
            Fault::CanGrow(term)
        }
        Finding::Redundant { term } => Fault::Redundant(term),
        Finding::Padding => panic!("groups have no padding: {marking:?}"),
    };
    marking.findings().iter().map(fault).collect()
}

fn expected_verdict(problem: &Problem, answer: &[Block], faults: &[Fault], least: Cost) -> Verdict {
    if problem.wrong_cells(answer) != 0 {
        Verdict::Wrong
    } else if cost(answer) == least {
        Verdict::Minimal
    } else if faults.is_empty() {
        Verdict::Dearer { cheapest: least }
    } else {
        Verdict::Improvable
    }
}

/// Typed out, the groups get the same marks. Under an XOR they are wrong in the same cells.
fn assert_typed_alike(problem: &Problem, answer: &[Block], drawn: &Marking) {
    let typed = Expression::from(&cover(problem, answer));
    assert_eq!(&Marking::of_expression(&typed, problem.function, problem.form), drawn);

    let deep = Expression::Operation(Operator::Xor, vec![typed, Expression::Constant(false)]);
    let deep = Marking::of_expression(&deep, problem.function, problem.form);
    assert_eq!(deep.wrong_cells(), drawn.wrong_cells());
    let verdict = if drawn.is_equivalent() { Verdict::Equivalent } else { Verdict::Wrong };
    assert_eq!((deep.verdict(), deep.cover()), (verdict, None));
}
