use gray_core::notation::{Radix, parse_position, parse_word};

use super::*;

#[test]
fn every_spelling_of_a_word_is_read() {
    for (text, bits) in [
        ("0100", "0100"),
        (" 100\u{a0}", "100"),
        ("0B01", "01"),
        ("0x4C", "01001100"),
        ("0d13", "1101"),
        ("0d1", "0001"),
        ("0d200", "11001000"),
        ("4'b100", "0100"),
        ("6'd9", "001001"),
        ("8'hf", "00001111"),
        ("0100_1100", "01001100"),
        ("[1 0 0]", "100"),
        ("[1, 0, 0]", "100"),
        ("1\t0\t0", "100"),
        ("\"011\"", "011"),
    ] {
        assert_eq!(parse_word(text, Radix::Binary, None), Ok(word(bits)), "{text}");
    }
    assert_eq!(parse_word("10", Radix::Decimal, None), Ok(word("1010")));
    assert_eq!(parse_word("0b", Radix::Hexadecimal, None), Ok(word("00001011")));
    assert_eq!(parse_word("1", Radix::Binary, Some(width(3))), Ok(word("001")));
}

#[test]
fn a_bad_word_gets_its_cause_and_its_fix() {
    for (text, message) in [
        ("13", "for a decimal number write '0d13'"),
        ("-1", "'-1' is negative"),
        ("01x0", "stray 'x'; use only the digits 0 and 1"),
        ("0\u{1b}1", "stray '\\u{1b}'"),
        ("", "no digits"),
        ("0x", "no digits"),
        ("0100 1100", "several values"),
        ("2'b100", "needs 3 bits but the width is 2"),
        ("65'b1", "from 1 to 64"),
        ("0d18446744073709551616", "limit of 64 bits"),
        (&"0".repeat(65), "limit of 64 bits"),
    ] {
        let error = parse_word(text, Radix::Binary, None).unwrap_err().to_string();
        assert!(error.contains(message), "{text}: {error}");
    }
}

#[test]
fn a_position_can_be_named_four_ways() {
    for text in ["9", "m13", "M13", "g1101", "b1001", "0x9", " 9 "] {
        assert_eq!(parse_position(text, width(4)).map(Position::index), Ok(9), "{text}");
    }
    assert!(parse_position("0011", width(4)).unwrap_err().to_string().contains("write b0011"));
    let error = parse_position("16", width(4)).unwrap_err().to_string();
    assert_eq!(error, "position 16 is past the end; the 4-bit code has positions 0 to 15");
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_printed_word_reads_back(at in any_position()) {
        prop_assert_eq!(parse_word(&at.gray().to_string(), Radix::Binary, None), Ok(at.gray()));
        prop_assert_eq!(parse_position(&format!("m{}", at.gray().value()), at.width()), Ok(at));
    }

    #[test]
    fn any_text_gives_a_word_or_a_printable_message(text in "[0-9bdxhmg'’\"\\[\\]_ ,é\u{1b}−-]{0,9}") {
        let errors = [parse_word(&text, Radix::Binary, None).err(), parse_position(&text, width(4)).err()];
        for error in errors.into_iter().flatten() {
            prop_assert!(!error.to_string().contains(char::is_control));
        }
    }
}
