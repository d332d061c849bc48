use std::collections::HashSet;

use gray_core::{
    hypercube::{Hypercube, Walk},
    kmap::Direction::{Down, Left, Right, Up},
};

use super::*;

fn cubes() -> impl Iterator<Item = Hypercube> {
    (1..=4).map(|bits| Hypercube::new(width(bits)).unwrap())
}

#[test]
fn the_edges_are_the_pairs_one_bit_apart() {
    for (cube, count) in cubes().zip([1, 4, 12, 32]) {
        let edges: HashSet<_> = cube.edges().map(|(a, b)| (a.value(), b.value())).collect();
        assert_eq!([edges.len(), cube.edges().count()], [count; 2]);
        assert!(edges.iter().all(|(a, b)| a < b && (a ^ b).is_power_of_two()));
    }
    assert_eq!(Hypercube::new(width(5)), None);
}

#[test]
fn the_directions_lead_along_edges_from_any_corner_to_every_other() {
    for cube in cubes() {
        for start in cube.corners() {
            let mut reached = HashSet::from([start]);
            let mut waiting = vec![start];
            while let Some(corner) = waiting.pop() {
                let ways = [Left, Right, Up, Down].into_iter();
                for next in ways.filter_map(|way| cube.neighbour(corner, way)) {
                    assert!((corner.value() ^ next.value()).is_power_of_two());
                    if reached.insert(next) {
                        waiting.push(next);
                    }
                }
            }
            assert_eq!(reached.len() as u128, cube.width().word_count());
        }
    }
}

#[test]
fn a_walk_may_be_empty_stand_still_or_jump() {
    assert_eq!(Walk::new(&[], true).steps().count(), 0);
    assert_eq!(Walk::new(&[word("01")], true).steps().count(), 0);

    let words = ["00", "00", "01", "10", "11"].map(word);
    let open = Walk::new(&words, false);
    assert_eq!(open.jumps().collect::<Vec<_>>(), [(word("01"), word("10"))]);
    assert_eq!([open.visits(word("00")), open.visits(word("11"))], [2, 1]);
    assert_eq!(Walk::new(&words, true).jumps().last(), Some((word("11"), word("00"))));
}
