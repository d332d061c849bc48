//! The questions about functions, against brute force on sets of cells. Bit i of a set is min-term i.

use std::collections::BTreeSet;

use gray_core::{
    logic::{Cover, Cube, Form, Table, Value},
    quiz::{Diagram, Mark, Pick, Question, Quiz, Topic},
};

use super::*;

const SEEDS: u64 = 50;

/// The first question of each seed, at three variables and at four.
fn questions(topic: Topic) -> impl Iterator<Item = (Question, Diagram)> {
    let first = move |bits, seed| Quiz::with_topics(width(bits), seed, &[topic]).unwrap().next();
    (0..SEEDS)
        .flat_map(move |seed| [first(3, seed).unwrap(), first(4, seed).unwrap()])
        .map(|question| (question, question.diagram().unwrap()))
}

fn set(cells: impl Iterator<Item = Word>) -> u32 {
    cells.map(|cell| 1 << cell.value()).sum()
}

fn cells(diagram: &Diagram) -> impl Iterator<Item = Word> + use<> {
    positions(diagram.table.width().get()).map(Position::binary)
}

fn grouped(diagram: &Diagram) -> u32 {
    set(diagram.function().cells(diagram.form.grouped()))
}

fn all_groups(diagram: &Diagram) -> Vec<Cube> {
    let with_free = |free: Word| {
        let lowest = cells(diagram).filter(move |cell| cell.value() & free.value() == 0);
        lowest.map(move |cell| Cube::new(cell, free.value()))
    };
    cells(diagram).flat_map(with_free).collect()
}

fn primes(diagram: &Diagram) -> Vec<Cube> {
    let allowed = grouped(diagram) | set(diagram.function().cells(Value::DontCare));
    let mut legal = all_groups(diagram);
    legal.retain(|group| set(group.cells()) & !allowed == 0);
    let is_inside = |a: Cube, b: Cube| a != b && set(a.cells()) & !set(b.cells()) == 0;
    legal.iter().copied().filter(|&a| !legal.iter().any(|&b| is_inside(a, b))).collect()
}

fn drawn(diagram: &Diagram, groups: &[Cube]) -> Pick {
    Pick::Groups(Cover::of_groups(diagram.form, groups.iter().copied(), diagram.function()))
}

fn cubes(cover: &Cover) -> Vec<Cube> {
    cover.terms().iter().map(|term| term.cube).collect()
}

fn mistake(mark: Option<Mark>) -> &'static str {
    match mark {
        Some(Mark::Wrong(Some(name))) => name,
        other => panic!("no mistake is named: {other:?}"),
    }
}

#[test]
fn of_all_terms_only_the_groups_own_is_right() {
    let mut sizes = BTreeSet::new();
    for (question, diagram) in questions(Topic::GroupTerm) {
        let [group] = cubes(&diagram.given)[..] else { panic!("not one group") };
        assert!(primes(&diagram).contains(&group));
        sizes.insert(group.cells().count());
        let is_product = diagram.form == Form::SumOfProducts;
        for other in all_groups(&diagram).into_iter().filter(|other| other.literal_count() > 0) {
            let literal = |(name, level): (char, Option<bool>)| {
                Some(format!("{name}{}", if level? == is_product { "" } else { "'" }))
            };
            let literals: Vec<_> = ('A'..).zip(other.literals()).filter_map(literal).collect();
            let mark = question.mark(&literals.join(if is_product { "" } else { "+" })).ok();
            let levels = || group.literals().zip(other.literals());
            if other == group {
                assert_eq!(mark, Some(Mark::Right));
            } else if levels().all(|(own, given)| own.map(|level| !level) == given) {
                assert!(mistake(mark).contains("complemented the wrong way"));
            } else if levels().all(|(own, given)| own.is_none() || own == given) {
                assert!(mistake(mark).contains("drops out"));
            } else if levels().all(|(own, given)| given.is_none() || own == given) {
                assert!(mistake(mark).contains("left out a variable"));
            } else {
                assert!(mistake(mark).contains("variable"));
            }
            if literals.len() > 1 {
                let swapped = question.mark(&literals.join(if is_product { "+" } else { "" }));
                assert!(mistake(swapped.ok()).starts_with("You wrote a"));
            }
        }
        for other in ["AB + A'C", "0", "1"] {
            assert!(mistake(question.mark(other).ok()).contains("not a single term"));
        }
    }
    assert_eq!(sizes, BTreeSet::from([2, 4, 8]));
}

#[test]
fn of_all_sets_of_primes_just_the_cheapest_covers_are_right() {
    let mut seen = BTreeSet::new();
    for (question, diagram) in questions(Topic::Minimize) {
        let primes = primes(&diagram);
        let subset = |mask: u32| -> Vec<Cube> {
            (0..primes.len()).filter(|i| (mask >> i) & 1 == 1).map(|i| primes[i]).collect()
        };
        let subsets: Vec<_> = (0..1 << primes.len()).map(subset).filter(|s| s.len() <= 5).collect();
        let needed = grouped(&diagram);
        let covers = |groups: &[Cube]| {
            groups.iter().fold(0, |all, group| all | set(group.cells())) & needed == needed
        };
        let cost = |groups: &[Cube]| {
            (groups.len(), groups.iter().map(|group| group.literal_count()).sum::<u32>())
        };
        let least = subsets.iter().filter(|s| covers(s)).map(|s| cost(s)).min().unwrap();
        assert!(least.0 >= 2);
        let key = cubes(&diagram.key);
        for groups in &subsets {
            let mark = question.mark_pick(&drawn(&diagram, groups));
            if !covers(groups) {
                assert!(mistake(mark).contains("uncovered"), "{groups:?}");
            } else if cost(groups) > least {
                assert!(mistake(mark).starts_with("That equals F"));
                seen.insert(mistake(mark));
            } else {
                assert_eq!(mark, Some(Mark::Right));
                if groups.iter().any(|group| !key.contains(group)) {
                    seen.insert("another right answer");
                }
            }
        }
        let halves = key[0].cells().map(|cell| Cube::new(cell, 0));
        let split: Vec<_> = halves.chain(key[1..].iter().copied()).collect();
        seen.insert(mistake(question.mark_pick(&drawn(&diagram, &split))));
        let opposite = diagram.function().cells(diagram.form.other().grouped()).next().unwrap();
        let spoilt = [&key[..], &[Cube::new(opposite, 0)]].concat();
        seen.insert(mistake(question.mark_pick(&drawn(&diagram, &spoilt))));
        let negated = format!("({})'", question.answer());
        assert!(mistake(question.mark(&negated).ok()).contains("opposite of F"));
        let deep = format!("({})(A + A') + AA'", question.answer());
        assert!(mistake(question.mark(&deep).ok()).starts_with("That is not a"));
    }
    for wanted in [
        "another right answer",
        "not needed",
        "another choice",
        "round the edge",
        "don't-care",
        "drop a variable",
        "holds a 0",
        "holds a 1",
    ] {
        assert!(seen.iter().any(|name| name.contains(wanted)), "{wanted}: {seen:?}");
    }
}

#[test]
fn primes_and_essentials_are_counted_as_brute_force_counts_them() {
    for (question, diagram) in questions(Topic::CountPrimes) {
        let primes = primes(&diagram);
        let is_alone = |cell| primes.iter().filter(|prime| prime.contains(cell)).count() == 1;
        let essentials = primes.iter().filter(|prime| prime.cells().any(is_alone)).count();
        let count = primes.len();
        assert!(essentials < count);
        assert_eq!(diagram.key.terms().len(), count);
        for (first, second) in (0..8).flat_map(|first| (0..8).map(move |second| (first, second))) {
            let is_right = question.mark(&format!("{first} {second}")) == Ok(Mark::Right);
            assert_eq!(is_right, (first, second) == (count, essentials));
        }
        for named in [
            format!("{essentials} essential, {count} primes"),
            format!("Essential primes: {essentials}; primes: {count}"),
            format!("{count} and {essentials} essential primes"),
        ] {
            assert_eq!(question.mark(&named), Ok(Mark::Right), "{named}");
        }
        let terms = gray_core::logic::Minimizer::new().solve(diagram.function());
        let answer_only = format!("{} {essentials}", terms.best().terms().len());
        assert!(mistake(question.mark(&answer_only).ok()).contains("only a cheapest answer's"));
        assert!(mistake(question.mark(&format!("{essentials} {count}")).ok()).contains("first"));
    }
}

#[test]
fn of_all_pairs_of_cells_just_the_hazards_are_right() {
    for (question, diagram) in questions(Topic::FindHazard) {
        let groups = cubes(&diagram.given);
        let mut right = 0;
        for (a, b) in cells(&diagram).flat_map(|a| cells(&diagram).map(move |b| (a, b))) {
            let mark = question.mark_pick(&Pick::Cells(a, b));
            let holds =
                |groups: &[Cube], a, b| groups.iter().any(|g| g.contains(a) && g.contains(b));
            if (a.value() ^ b.value()).count_ones() != 1 {
                assert!(mistake(mark).contains("not neighbours"));
            } else if !holds(&groups, a, a) || !holds(&groups, b, b) {
                assert!(mistake(mark).contains("You chose a"));
            } else if holds(&groups, a, b) {
                assert!(mistake(mark).contains("share a group"));
            } else {
                assert_eq!(mark, Some(Mark::Right));
                assert_eq!(question.mark(&format!("{a}, {b}")), Ok(Mark::Right));
                assert!(holds(&cubes(&diagram.key), a, b));
                right += 1;
            }
        }
        assert!(right == 2 || right == 4);
    }
}

/// The output at times 0 to 4, when an input changes at time 0 and every gate takes one unit.
fn outputs(diagram: &Diagram, bit: u32) -> Vec<bool> {
    let start = diagram.start.unwrap();
    let input = |time: i32| if time < 0 { start } else { start.toggled(bit).unwrap() };
    let is_product = diagram.form == Form::SumOfProducts;
    let is_in = |group: &Cube, time: i32| {
        let levels = (0..start.width().get()).rev().zip(group.literals());
        levels.filter_map(|(bit, level)| Some((bit, level?))).all(|(bit, level)| {
            let inverter = i32::from(level != is_product);
            let gate = i32::from(group.literal_count() > 1);
            input(time - 1 - gate - inverter).bit(bit) == level
        })
    };
    let groups = cubes(&diagram.given);
    (0..5).map(|time| groups.iter().any(|group| is_in(group, time)) == is_product).collect()
}

#[test]
fn just_one_input_makes_the_output_glitch() {
    for (question, diagram) in questions(Topic::PredictGlitch) {
        let mut right = 0;
        for bit in 0..diagram.table.width().get() {
            let mut levels = outputs(&diagram, bit);
            levels.dedup();
            let mark = question.mark_pick(&Pick::Toggle(bit));
            match levels.len() {
                1 => assert!(mistake(mark).contains("steady")),
                2 => assert!(mistake(mark).contains("for good")),
                _ => {
                    assert_eq!(mark, Some(Mark::Right));
                    right += 1;
                }
            }
        }
        assert_eq!(right, 1);
    }
}

#[test]
fn the_text_and_the_diagram_give_one_function_and_the_answer_is_right() {
    for &topic in &Topic::ALL[Topic::DEFAULT.len()..] {
        let mut forms = Vec::new();
        let mut wrapping = 0;
        for (question, diagram) in questions(topic) {
            assert_eq!(Table::from_spec(&question.text()[1], None).unwrap(), diagram.table);
            assert_eq!(question.mark(&question.answer()), Ok(Mark::Right));
            assert!(
                question.text().concat().is_ascii() && question.working("").concat().is_ascii()
            );
            assert_eq!(question.position().width(), diagram.table.width());
            for nonsense in ["", "?", "Q", "99999999999999999999999 1", "é 3", "m16 m17"] {
                assert!(question.mark(nonsense).is_err(), "{topic:?} {nonsense}");
                assert_eq!(question.working(nonsense), question.working(""));
            }
            assert_eq!(question.mark_pick(&Pick::Cell(word("0000"))), None);
            assert_eq!(question.mark_pick(&Pick::Toggle(4)), None);
            forms.push(diagram.form);
            // Such a group takes the columns 00 and 10, which are the first and the last.
            let wraps = |cube: &Cube| cube.to_string().ends_with("-0");
            wrapping += u64::from(cubes(&diagram.key).iter().any(wraps));
        }
        assert!(wrapping > SEEDS / 5, "{topic:?}");
        assert_eq!(forms.contains(&Form::ProductOfSums), topic != Topic::CountPrimes);
    }
}
