//! Which pairs of a word and its mirror image are shown, when there are more than rows.

use std::collections::BTreeSet;

use gray_core::Position;

/// A row on each side of the mirror. Pairs are counted outwards from it, from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Row {
    Pair(u64),
    /// Two or more pairs that are left out.
    Gap {
        first: u64,
        count: u64,
    },
}

/// The pair that a word belongs to.
pub fn pair_of(at: Position) -> u64 {
    at.index().abs_diff(at.mirrored().index()) / 2
}

/// Up to `room` rows for the pairs from 0 to `last`, outwards from the mirror.
///
/// The pairs in `wanted` are taken in turn while they fit, and then their neighbours, ever further
/// off. With pairs 0 to 31, `[9, 0]` and 7 rows, that shows 0, 1, a gap, 8, 9, 10 and a gap.
pub fn choose(last: u64, wanted: &[u64], room: usize) -> Vec<Row> {
    let mut shown = BTreeSet::new();
    for reach in 0..room as u64 {
        let near = wanted.iter().flat_map(|pair| [pair.checked_sub(reach), Some(pair + reach)]);
        for pair in near.flatten().filter(|&pair| pair <= last) {
            if shown.insert(pair) && rows(&shown, last).count() > room {
                shown.remove(&pair);
            }
        }
    }
    rows(&shown, last).take(room).collect()
}

fn rows(shown: &BTreeSet<u64>, last: u64) -> impl Iterator<Item = Row> {
    let mut first = 0;
    // The pair after the last closes the outermost gap.
    shown.iter().copied().chain([last + 1]).flat_map(move |pair| {
        let between = match pair - first {
            0 => None,
            1 => Some(Row::Pair(first)),
            count => Some(Row::Gap { first, count }),
        };
        first = pair + 1;
        between.into_iter().chain((pair <= last).then_some(Row::Pair(pair)))
    })
}

#[cfg(test)]
mod tests {
    use super::{Row::*, *};

    #[test]
    fn the_wanted_pairs_and_their_neighbours_fill_the_room() {
        let (inner, outer) = (Gap { first: 2, count: 6 }, Gap { first: 11, count: 21 });
        assert_eq!(
            choose(31, &[9, 0], 7),
            [Pair(0), Pair(1), inner, Pair(8), Pair(9), Pair(10), outer]
        );
        assert_eq!(choose(3, &[3], 4), [0, 1, 2, 3].map(Pair));
    }
}
