//! The Go to prompt: widening the code, and the readings of bare bits.

use super::*;

#[test]
fn the_text_leads_to_its_position_in_a_code_wide_enough() {
    for (bits, keys, width, index) in [
        (4, "g11010", 5, 19),
        (4, "b11010", 5, 26),
        (4, "b00011", 5, 3),
        (4, "m26", 5, 19),
        (4, "16", 5, 16),
        (4, "g11", 4, 2),
        (3, "b0d5", 3, 5),
        (4, "11010", 5, 26),
        (4, "11010 Down", 5, 19),
        (4, "11010 Up", 14, 11010),
        (4, "0110 Down", 4, 4),
        (4, "1 Down", 4, 1),
        (4, "10", 4, 10),
        (4, "11", 4, 11),
        (8, "101", 8, 101),
        (4, "11 Down", 4, 3),
        (4, "11 Down Down Left", 4, 2),
        (4, "11 Up Backspace 2", 4, 12),
    ] {
        for pane in ["", "Tab", "Tab vv", "Tab Tab"] {
            let at = explorer(bits, &format!("{pane} g {keys} Enter")).position();
            assert_eq!((at.width().get(), at.index()), (width, index), "{pane} g {keys}");
        }
    }
}

#[test]
fn where_an_encoder_is_on_show_bare_bits_are_gray_first_unless_they_are_a_position() {
    for (keys, word) in [
        ("ms g 0110", "0110"),
        ("ms g 11010", "11010"),
        ("ms g 0110 Down", "0101"),
        ("ms g 11", "1110"),
        ("ms g b0110", "0101"),
        ("L 10 Down Enter g 1110", "1110"),
        ("L 12 Enter g 10", "1001"),
        ("L 10 Enter Tab vvv g 0110", "0110"),
    ] {
        let at = explorer(4, &format!("{keys} Enter")).position();
        assert_eq!(at.gray().to_string(), word, "{keys}");
    }
}

#[test]
fn each_reading_shows_its_result_first() {
    explorer(4, "g g11010").shows("n becomes 5, position 19, binary 10011, Gray 11010, m26");
    explorer(4, "g 11010 Down")
        .shows("  as binary: n becomes 5, position 26, binary 11010, Gray 10111, m23")
        .shows("● as Gray: n becomes 5, position 19, binary 10011")
        .shows("Up and Down choose");
}

#[test]
fn more_than_64_bits_are_refused() {
    explorer(4, &format!("g {} Down Enter", "1".repeat(65)))
        .shows("wider than the limit")
        .shows("n = 4");
}
