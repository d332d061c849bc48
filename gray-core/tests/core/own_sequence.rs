//! Any sequence of words, against strings of bits compared character by character.

use gray_core::{
    Width, Word,
    notation::Radix,
    sequence::{Likeness, Sequence, SequenceError},
};

fn read(text: &str) -> Result<(String, usize), SequenceError> {
    let reading = Sequence::read(text, Radix::Binary, None)?;
    let words: Vec<_> = reading.sequence.words().iter().map(Word::to_string).collect();
    Ok((words.join(" "), reading.notes.len()))
}

fn sequence(text: &str) -> Sequence {
    Sequence::read(text, Radix::Binary, None).unwrap().sequence
}

fn distance(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).filter(|(a, b)| a != b).count()
}

#[test]
fn every_list_of_up_to_six_two_bit_words_is_judged_by_the_definitions() {
    for length in 1..=6 {
        for code in 0..1 << (2 * length) {
            let all: Vec<_> =
                (0..length).map(|at| format!("{:02b}", (code >> (2 * at)) & 3)).collect();
            let found = sequence(&all.join(" "));
            let closes = length > 1 && all[0] == all[length - 1];
            let words = &all[..length - usize::from(closes)];
            let indices = || 0..words.len();

            let breaks: Vec<_> =
                indices().skip(1).filter(|&i| distance(&words[i - 1], &words[i]) != 1).collect();
            let repeats: Vec<_> = indices().filter(|&i| words[..i].contains(&words[i])).collect();
            let is_cyclic = distance(&words[0], &words[words.len() - 1]) == 1;
            assert_eq!((found.breaks(), found.repeats()), (&breaks[..], &repeats[..]), "{all:?}");
            assert_eq!(found.is_gray(), breaks.is_empty() && repeats.is_empty());
            assert_eq!(found.is_cyclic(), is_cyclic, "{all:?}");
            let is_complete =
                ["00", "01", "10", "11"].iter().all(|word| words.contains(&word.to_string()));
            assert_eq!(found.is_complete(), is_complete);
            for bit in 0..2 {
                let digit = |i: usize| words[i % words.len()].as_bytes()[1 - bit];
                let given = 1..words.len() + usize::from(is_cyclic || closes);
                let changes = given.filter(|&i| digit(i) != digit(i - 1)).count();
                assert_eq!(found.changes_as_given()[bit], changes);
                let steps = 1..words.len() + usize::from(is_cyclic);
                assert_eq!(
                    found.changes()[bit],
                    steps.filter(|&i| digit(i) != digit(i - 1)).count()
                );
            }
        }
    }
}

/// OEIS A091299: the 3-cube has 144 directed Hamiltonian paths, and A003042: 12 cycles from a corner.
#[test]
fn the_three_bit_gray_codes_are_as_many_as_is_known() {
    let width = Width::clamped(3);
    let mut orders: Vec<Vec<u64>> = vec![Vec::new()];
    for value in 0..8 {
        let inserted = |order: Vec<u64>| {
            (0..=order.len()).map(move |at| [&order[..at], &[value], &order[at..]].concat())
        };
        orders = orders.into_iter().flat_map(inserted).collect();
    }
    let of_order = |order: Vec<u64>| {
        Sequence::new(width, order.into_iter().map(|value| Word::wrapping(value, width)))
    };
    let codes: Vec<_> = orders.into_iter().flat_map(of_order).filter(Sequence::is_gray).collect();
    assert_eq!(codes.len(), 144);
    assert_eq!(codes.iter().filter(|code| code.is_cyclic()).count(), 12 * 8);
    let reflected: Vec<_> =
        codes.iter().filter(|code| code.likeness() == Likeness::Reflected).collect();
    assert_eq!(reflected, [&sequence("000 001 011 010 110 111 101 100")]);
    // From any of eight words, either way round.
    assert_eq!(codes.iter().filter(|code| code.likeness() != Likeness::Other).count(), 16);
}

#[test]
fn a_jump_can_be_read_as_any_mixture_of_its_ends() {
    let text = |words: Vec<Word>| words.iter().map(Word::to_string).collect::<Vec<_>>().join(" ");
    let jump = sequence("0011 0100").step_to(1).unwrap();
    assert_eq!(text(jump.wrong_words().collect()), "0000 0001 0010 0101 0110 0111");
    assert_eq!(text(jump.passing_words().collect()), "0111 0101");
    assert_eq!(sequence("00 01").step_to(1).unwrap().wrong_words().count(), 0);
    let widest = sequence("0x0000000000000000 0xffffffffffffffff").step_to(1).unwrap();
    assert_eq!(widest.wrong_word_count(), u128::from(u64::MAX) - 1);
}

#[test]
fn words_are_read_however_they_are_parted() {
    for text in [
        "00 01 11",
        "00,01, 11",
        "\u{feff}00\r\n01\r\n\r\n11\r\n",
        "00 -> 01→11 -> 00",
        "[00, 01, 11]",
        "['00', '01', '11']",
        "[0 0] [0, 1],[1 1]",
        "[[0,0],[0,1],[1,1]]",
        "2'b00; 2'd1; 0b11",
        "{00, 01, 11}",
        "(0,0) -> (0,1) -> (1,1)",
        "[(0, 0), (0, 1), (1, 1)]",
        "uint8_t phases[3] = {\n  0b00, // rest\n  0b01, /* 1 */ 0b11\n};",
        "V = np.array([[0, 0],\n [0, 1],\n [1, 1]])",
        "0d0 0d1 0d3",
    ] {
        assert_eq!(read(text), Ok(("00 01 11".to_owned(), 0)), "{text}");
    }
    for text in [
        "0 1 11",
        "0 0\n0 1\n1 1\n",
        "0,0\n0,1\n1,1",
        "0: 00\n1: 01\n2: 11",
        "1,00\n2,01\n3,11",
        "Gray code\n00\n01\n11",
        "00, 01, 11, ...",
    ] {
        assert_eq!(read(text), Ok(("00 01 11".to_owned(), 1)), "{text}");
    }
    assert_eq!(read("0\n1\n"), Ok(("0 1".to_owned(), 0)));
    assert_eq!(read("[0, 1]"), Ok(("0 1".to_owned(), 0)));
    assert_eq!(read("00 01\n11 10"), Ok(("00 01 11 10".to_owned(), 0)));
    assert_eq!(
        read("| n | a | b |\n|-|-|-|\n|0|0|0|\n|1|0|1|\n|2|1|1|"),
        Ok(("00 01 11".to_owned(), 3))
    );
    let quoted = "\"n\",\"word\"\n\"0\",\"00\"\n\"1\",\"01\"\n\"2\",\"11\"";
    assert_eq!(read(quoted), Ok(("00 01 11".to_owned(), 2)));
    assert_eq!(read("```text\n00 01 11\n```"), Ok(("00 01 11".to_owned(), 0)));
    assert_eq!(read("0d15 0d31"), Ok(("01111 11111".to_owned(), 0)));
    let decimals = Sequence::read("[0,2,3,1]", Radix::Decimal, None).unwrap().sequence;
    assert_eq!(decimals, sequence("00 10 11 01"));
}

#[test]
fn bad_text_is_refused_with_its_place() {
    let message = |text: &str| read(text).unwrap_err().to_string();
    assert_eq!(read(" , "), Err(SequenceError::Empty));
    assert!(message("00 00\n01 10\n10 11\n11 01").contains("2 columns"));
    assert_eq!(read("000 001 ... 100"), Err(SequenceError::Gap));
    assert!(message("000 001 01").starts_with("'01' has 2 bits but '000' has 3"));
    assert!(message("0 1 3 2").starts_with("word 2, counting from 0: '3' is not a string of bits"));
    assert_eq!(read(&"1 0 0 ".repeat(30_000)), Err(SequenceError::TooLong));
    let longest = "0 ".to_owned() + &"1 ".repeat(Sequence::MOST_WORDS - 1);
    assert_eq!(sequence(&(longest.clone() + "0")).words().len(), Sequence::MOST_WORDS);
    assert_eq!(read(&(longest + "0 1")), Err(SequenceError::TooLong));
}
