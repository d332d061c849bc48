//! A code of any even length in the three panes.

use insta::assert_snapshot;

use super::*;

const FIFO: &str = "L 6 Enter";
const EXCESS_GRAY: &str = "L 10 Down Enter";

fn word(explorer: &Headless) -> String {
    explorer.position().gray().to_string()
}

/// The words reached by playing the keys again and again.
fn visited(setup: &str, keys: &str, count: usize) -> String {
    let mut explorer = explorer(4, setup);
    let words = (0..count).map(|_| {
        explorer.play(keys);
        word(&explorer)
    });
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn every_way_of_stepping_skips_the_dropped_words_and_closes_the_cycle() {
    for (setup, keys) in [("", "n"), ("", "Down"), ("Tab", "n"), ("Tab v", "n"), ("Tab Tab", "n")] {
        assert_eq!(visited(&format!("{FIFO} {setup}"), keys, 6), "001 011 111 101 100 000");
    }
    assert_eq!(visited("L 6 Down Enter", "p", 6), "101 111 110 010 011 001");
    // A run takes two words a second.
    assert_eq!(visited(&format!("{FIFO} r"), "Wait", 4), "011 101 000 011");
    assert_eq!(visited(EXCESS_GRAY, "PageDown", 3), "1110 1010 1010");
    assert_eq!(visited(&format!("{EXCESS_GRAY} End"), "PageUp", 2), "0110 0010");
    assert_eq!(visited(&format!("{EXCESS_GRAY} End Home"), "Right", 2), "1010 0010");
    explorer(4, &format!("{FIFO} nnn")).shows("011 and 111 are mirror images, so only g2");
}

#[test]
fn go_to_counts_kept_words() {
    assert_eq!(word(&explorer(4, &format!("{FIFO} g 3 Enter"))), "111");
    assert_eq!(word(&explorer(4, &format!("{EXCESS_GRAY} End g 0 Enter"))), "0010");
    explorer(4, &format!("{FIFO} g 6 Enter")).shows("the 6-word code has positions 0 to 5");
}

#[test]
fn a_dropped_word_is_named_as_outside_the_code_however_it_is_reached() {
    for keys in
        ["g g010 Enter", "Tab Left", "Tab v Down Down g m2 Enter", "nn 0", "Tab Tab nn Space"]
    {
        let mut explorer = explorer(4, &format!("{FIFO} {keys}"));
        explorer.shows("010 is outside the 6-word code").shows("× dropped   Gray 010");
        explorer.play("n");
        assert_eq!(word(&explorer), "111", "{keys}");
    }
}

#[test]
fn the_cube_follows_the_shortened_code() {
    assert_eq!(visited(&format!("{FIFO} mu"), "n", 6), "001 011 111 101 100 000");
    assert_snapshot!("fifo_on_the_cube", explorer(4, &format!("{FIFO} mu End")).text(STANDARD));
}

#[test]
fn an_odd_length_is_refused_and_stays_in_the_prompt() {
    let refused = explorer(4, "L 7 Enter");
    refused.shows("> 7").shows("n = 4");
    assert!(flowed(&refused.text(STANDARD)).contains("an even number of steps; use 6 or 8"));
}

#[test]
fn the_whole_code_comes_back() {
    explorer(4, &format!("{FIFO} L")).shows("Enter alone brings back the whole code");
    for (keys, header) in [
        ("L Enter", "n = 3   position 5"),
        ("L 8 Enter", "n = 3   position 5"),
        ("+", "n = 4  position 5"),
        ("+-", "n = 3   position 5"),
    ] {
        explorer(4, &format!("{FIFO} nnn {keys}")).shows(header).shows("STEP");
    }
}

#[test]
fn what_cannot_be_shortened_says_so_and_the_length_waits() {
    explorer(4, &format!("{FIFO} Tab Tab")).shows("whole code: encoder").shows("drops no word");
    explorer(4, &format!("{FIFO} Tab Tab vvvv nnn")).shows("would count through the dropped words");
    explorer(4, &format!("{FIFO} mx")).shows("counts through the whole 3-bit code, all 8 words");
    let mut explorer = explorer(4, &format!("{FIFO} Tab vvv nnnnn"));
    assert_eq!(explorer.position().index(), 5);
    explorer.play("v");
    explorer.shows("length 6   position 3");
}

#[test]
fn the_link_and_the_cursor_show_at_any_width() {
    for (keys, expected) in [
        ("L 100 Enter", "13 more dropped"),
        ("L 1000 Down Enter g 300 Enter", "▶  300"),
        ("L 18446744073709551610 Enter End", "in the top bit"),
        ("L 9223372036854775810 Down Enter p", "mirror images"),
    ] {
        let explorer = explorer(4, keys);
        explorer.shows(expected).shows("mirror").shows("┓").shows("┛");
        for size in [Size::new(60, 20), LARGE] {
            let screen = explorer.text(size);
            assert!(screen.contains('▶') && screen.contains(" mirror "), "{screen}");
        }
    }
}

#[test]
fn the_pane_names_its_cut_and_what_its_arrows_do() {
    explorer(4, "L").shows("middle for a FIFO");
    explorer(4, "L 10 Enter").shows("10 of 16 words, middle cut");
    let mut explorer = explorer(4, EXCESS_GRAY);
    explorer.shows("10 of 16 words, ends cut").shows("←→ mirror image  ↑↓ word");
    explorer.play("?");
    explorer.shows("Algorithm pane, with a length set").shows("jump to the word's");
}

#[test]
fn a_change_of_width_says_that_it_drops_the_length() {
    for place in ["", "Tab v", "ms", "mx"] {
        for key in ["+", "-"] {
            let mut explorer = explorer(4, &format!("{FIFO} {place} {key}"));
            explorer.shows("Changing n drops your length of 6");
            assert!(textwrap::wrap(&explorer.app().notice().text, 78).len() <= 2, "{place}");
            explorer.play(key);
            assert!(!explorer.app().notice().text.contains("drops your length"), "{place}");
        }
    }
}
