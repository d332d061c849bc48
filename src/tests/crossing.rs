use insta::assert_snapshot;

use super::*;
use crate::ui::Charset;

#[test]
fn the_first_picture_shows_a_binary_failure_and_its_reason() {
    let opened = explorer(4, "mx");
    opened
        .shows("The counter went 0111 to 1000; b3 had arrived but b2, b1 and b0 had not, so 1111 was read.")
        .shows("Gray changed only g3, and read a true 8.")
        .shows("Not modelled: metastability");
    // With delays of 0, 2, 4 and 6, a step is stale until its top bit arrives, and then wrong until
    // b0 does. Of a round's steps 8 reach b0, 4 reach b1, 2 reach b2 and 2 reach b3.
    let stale = 8 * 6 + 4 * 4 + 2 * 2;
    let wrong = 4 * 2 + 2 * 4 + 2 * 6;
    opened.shows(&format!(" {wrong} wrong, {stale} stale of 128"));
    assert_snapshot!("opening", opened.text(STANDARD));
    let ascii = Look { charset: Charset::Ascii, theme: THEME };
    assert_snapshot!("opening_ascii", screenshot::text(&opened.draw(STANDARD, ascii)));
    for bits in [2, 3, 5, 6, 7, 64] {
        let ones = "1".repeat(bits.min(6) as usize);
        explorer(bits, "mx").shows(&format!("so {ones} was read")).shows("Gray read");
    }
}

#[test]
fn gray_fails_too_once_the_skew_passes_the_counters_period() {
    let mut explorer = explorer(4, "mx .. g");
    explorer.shows("skew 8").shows("No Gray sample is wrong").shows("Gray is safe");
    // Only two steps, from 6 to 8 and from 14 to 0, change g0 and then g3.
    explorer.play(".");
    explorer.shows("Gray fails too, in 2 samples. Press g to see one.");
    explorer.play("g");
    explorer.shows("g3 had arrived but g0 had not");
    explorer.play("Home .");
    explorer.shows("1101 is 9: wrong").shows(
        "The counter went 0101 to 0100 to 1100; g3 had arrived but g0 had not, so 1101 was read.",
    );
    explorer.play("Down");
    explorer.shows("No rate makes Gray safe");
}

#[test]
fn a_stale_sample_is_told_apart_from_a_wrong_one() {
    // The fourth edge comes 2 ticks after the step from 11 to 12, and the ninth 1 after 2 to 3.
    explorer(4, "mx lll").shows("1111 is 15: wrong");
    explorer(4, "mx llllllll")
        .shows("The counter is at 3. Binary read 2, stale but true: b0 had not arrived.")
        .shows("0010 is 2: stale")
        .shows("[ 2~]");
}

#[test]
fn a_stale_count_is_said_to_be_harmless_only_while_gray_is_safe() {
    explorer(4, "mx Right").shows("a FIFO only looks emptier to its reader, fuller to its writer");
    explorer(4, "mx jjjj").shows("A stale count is harmless");
    let failing = explorer(4, "mx .... Right jjjj");
    failing.shows("No rate makes Gray safe").shows("Gray fails too");
}

#[test]
fn the_chosen_edge_keeps_its_place_when_the_rate_changes() {
    let mut explorer = explorer(4, "mx b b");
    let tick = |explorer: &Headless| {
        let state = &explorer.app().scene().crossing;
        state.sample().time % state.crossing().round()
    };
    let before = tick(&explorer);
    for key in ["Up", "Up", "Up", "Down", "Down", "Down", "Down", "Down", "Down"] {
        explorer.play(key);
        assert_eq!(tick(&explorer), before);
    }
}

#[test]
fn it_runs_through_the_samples_and_leaves_the_cursor_alone() {
    let mut explorer = explorer(4, "g 5 Enter mx r Wait");
    explorer.shows("sample 3 of 128");
    explorer.play("Left Wait Left Left");
    explorer.shows("sample 128 of 128");
    explorer.play("Esc");
    explorer.shows("position 5");
}

#[test]
fn each_limit_is_stated() {
    explorer(6, "mx +").shows("n = 7, but this counter stops at 6 bits").shows("of 512");
    explorer(64, "mx").shows("6 bits, the most here");
    explorer(2, "mx - .").shows("A single wire has no other to race").shows("skew 0");
    explorer(4, "mx Space").shows("even binary is never wrong");
    explorer(4, "mx Space ,").shows("The skew stays 0");
    explorer(4, "mx ...........").shows("The skew stays 16");
    explorer(2, "mx .......... b").shows("by luck: b0 is exactly two steps late");
    explorer(4, "mx kkkk").shows("That is the fastest rate").shows("2.7 times faster");
    explorer(4, "mx jjjj").shows("That is the slowest rate").shows("10.1 times slower");
}

#[test]
fn no_notice_covers_the_picture() {
    for bits in [4, 6] {
        for skew in ["", "....", ".........."] {
            let mut explorer = explorer(bits, &format!("mx {skew}"));
            for _ in 0..explorer.app().scene().crossing.crossing().samples().len() {
                explorer.play("Right");
                let notice = &explorer.app().notice().text;
                assert!(textwrap::wrap(notice, 78).len() <= 2, "{notice}");
            }
        }
    }
}
