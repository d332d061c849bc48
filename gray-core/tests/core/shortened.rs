//! Shortened codes, against lists that are reflected and then cut.

use gray_core::{
    Position, Width, Word,
    shortened::{Cut, Length, LengthError, OutsideError, ShortCode},
};
use proptest::prelude::*;

use crate::{positions, seeded, word};

fn code(words: u128, cut: Cut) -> ShortCode {
    ShortCode::new(Length::new(words).unwrap(), cut)
}

/// Reflects until there are enough words, then takes away a pair at a time.
fn cut_from_a_list(words: usize, cut: Cut) -> Vec<u64> {
    let mut list = vec![0, 1];
    while list.len() < words {
        let top = list.len() as u64;
        list.extend(list.clone().iter().rev().map(|word| word + top));
    }
    while list.len() > words {
        let pair = match cut {
            Cut::Middle => [list.len() / 2, list.len() / 2 - 1],
            Cut::Ends => [list.len() - 1, 0],
        };
        for place in pair {
            list.remove(place);
        }
    }
    list
}

#[test]
fn every_short_length_matches_the_cut_list() {
    for (words, cut) in (2..=130).step_by(2).flat_map(|n| [(n, Cut::Middle), (n, Cut::Ends)]) {
        let list = cut_from_a_list(words, cut);
        let code = code(words as u128, cut);
        assert!(code.positions().map(|at| at.gray().value()).eq(list.iter().copied()));
        assert!(code.position(words as u64).is_err());

        let mut dropped = Vec::new();
        for at in positions(code.width().get()) {
            let Some(index) = list.iter().position(|&word| word == at.gray().value()) else {
                assert_eq!(code.index_of(at), Err(OutsideError::Dropped { word: at.gray(), code }));
                assert_eq!((code.offset(at, -1), code.offset(at, 1)), code.link());
                assert_eq!(code.changed_bit(at), None);
                dropped.push(at.index());
                continue;
            };
            assert_eq!(code.index_of(at), Ok(index as u64));
            assert_eq!(code.position(index as u64), Ok(at));
            let change = list[index] ^ list[(index + words - 1) % words];
            assert_eq!(code.changed_bit(at), Some(change.ilog2()));
            assert_eq!(code.offset(at, 1).gray().value(), list[(index + 1) % words]);
            assert_eq!(code.offset(at, -1).gray().value(), list[(index + words - 1) % words]);
        }
        assert_eq!(code.dropped().flatten().collect::<Vec<_>>(), dropped);
        assert_eq!(code.dropped_count(), dropped.len() as u64);
    }
}

#[test]
fn slices_are_any_stretch_of_the_list() {
    for cut in [Cut::Middle, Cut::Ends] {
        let list = cut_from_a_list(10, cut);
        for (start, count) in (0..12).flat_map(|start| (0..12).map(move |count| (start, count))) {
            let slices = code(10, cut).slices(start as u64, count as u128);
            let words = slices.into_iter().flatten().map(|at| at.gray().value());
            assert!(words.eq(list.iter().copied().skip(start).take(count)), "{start} {count}");
        }
    }
}

#[test]
fn an_excess_gray_encoder_of_ten_counts_starts_three_words_in() {
    let code = code(10, Cut::Ends);
    assert_eq!(code.first().gray(), word("0010"));
    assert_eq!(code.index_of(Position::of_gray(word("0110"))), Ok(1));
    assert_eq!(
        code.index_of(Position::of_gray(word("0001"))).unwrap_err().to_string(),
        "0001 is outside the 10-word code: it is one of the 6 words dropped from the ends"
    );
    assert!(matches!(
        code.index_of(Position::of_gray(word("110"))),
        Err(OutsideError::Width { .. })
    ));
}

#[test]
fn a_length_is_even_and_from_2_to_2_to_the_64() {
    assert_eq!("2^64".parse::<Length>().map(Length::width), Ok(Width::MAX));
    assert_eq!(" 1_000 ".parse::<Length>().map(Length::get), Ok(1000));
    for text in ["", "0", "1", "-6", "six", "6.0", "2^0", "2^65", "18446744073709551618"] {
        assert_eq!(text.parse::<Length>(), Err(LengthError::Range(text.to_owned())));
    }
    assert!(Length::new(7).unwrap_err().to_string().ends_with("even number of steps; use 6 or 8"));
    assert_eq!([0, 2, 5, 6].map(|words| Length::at_least(words).get()), [2, 2, 6, 6]);
    let longest_odd = Length::new(u64::MAX.into()).unwrap_err();
    assert!(longest_odd.to_string().ends_with("or 18446744073709551616"));
}

/// The word at `index`, found by folding at the mirror and never adding an offset past it.
fn by_folding(words: u128, cut: Cut, index: u128) -> u64 {
    let top = words.next_power_of_two() / 2;
    if index >= words / 2 {
        return top as u64 | by_folding(words, cut, words - 1 - index);
    }
    let place = match cut {
        Cut::Middle => index,
        Cut::Ends => top - (words / 2 - index),
    };
    (place ^ (place >> 1)) as u64
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_code_of_any_width_is_a_gray_cycle(
        bits in 1..=64u32,
        random: [u64; 2],
        picks in [0..6usize, 0..8usize],
        at_ends: bool,
    ) {
        let most = 1u128 << bits;
        let any_length = (u128::from(random[0]) % most + 2) & !1;
        let words = [most, (most - 2).max(2)].get(picks[0]).copied().unwrap_or(any_length);
        let special = [0, words / 2 - 1, words / 2, words - 1];
        let index = special.get(picks[1]).copied().unwrap_or(u128::from(random[1]) % words);
        let cut = if at_ends { Cut::Ends } else { Cut::Middle };
        let code = code(words, cut);

        let at = code.position(index as u64).unwrap();
        prop_assert_eq!(Ok(at.gray()), Word::new(by_folding(words, cut, index), code.width()));
        prop_assert_eq!(code.index_of(at), Ok(index as u64));
        prop_assert_eq!(at.gray().differences(code.offset(at, 1).gray()).count(), 1);
        prop_assert_eq!(code.slices(index as u64, 1).into_iter().flatten().next(), Some(at));
        let (before, after) = code.link();
        prop_assert_eq!(before.mirrored(), after);
        prop_assert_eq!(before.gray().toggled(code.width().get() - 1), Some(after.gray()));
    }
}
