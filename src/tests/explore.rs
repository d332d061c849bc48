use insta::assert_snapshot;

use super::*;

#[test]
fn snapshots() {
    assert_snapshot!("first", explorer(4, "").text(STANDARD));
    assert_snapshot!("position_9", explorer(4, "g 9 Enter").text(STANDARD));
    assert_snapshot!("position_9_large", explorer(4, "g 9 Enter").text(LARGE));
    assert_snapshot!("matrix", explorer(4, "End").text(STANDARD));
    assert_snapshot!("six_variables_zoomed", explorer(6, "g 27 Enter Tab z").text(STANDARD));
    assert_snapshot!("sixty_four_bits", explorer(64, "g 9223372036854775900 Enter").text(STANDARD));
    assert_snapshot!("small", explorer(3, "Right Right").text(Size::new(60, 20)));
}

#[test]
fn every_pane_highlights_the_one_cursor() {
    let explorer = explorer(4, "g m13 Enter");
    assert_eq!(
        explorer.styled(THEME.cursor()),
        ["[Code]", "Algorithm", "[m13]", "9", "[b0=1]", "13"]
    );
    // The header's bit comes first; then positions 1 to 6 of the folded mirror, 9, 7 and 8.
    assert_eq!(explorer.styled(THEME.changed()).concat(), "1110110101");
    explorer.shows("6  0 101 = 5 ──┊─ ▶  9  1 101 = 13");
}

#[test]
fn the_matrix_marks_each_changed_bit() {
    // The header's bit comes first; then binary and Gray in each of the four rows.
    let changes = ["0", "00", "0", "1", "1", "10", "1", "1", "0"];
    assert_eq!(explorer(2, "End").styled(THEME.changed()), changes);
    explorer(3, "End").shows("4 100    3 bits  110   only g2 m6");
    explorer(8, "End PageUp PageUp").shows("▶ 239 10011000 m152 g0").shows("of 256");
}

#[test]
fn table_4_grows_and_shrinks_by_iterations() {
    explorer(3, "Right Right").shows("3  [6 7 5 4]      [0 1 3 2 6 7 5 4]");
    assert!(!explorer(3, "l l h").text(STANDARD).contains("[6 7 5 4]"));
}

#[test]
fn any_pane_moves_the_cursor() {
    for (keys, position) in [
        ("Down Down Down Down Down", 2),
        ("Tab Left", 3),
        ("Tab k", 15),
        ("Tab Down Right", 6),
        ("Tab Tab Left Space", 2),
        ("BackTab v 3", 15),
        ("30", 9),
        ("p", 15),
        ("End n", 0),
        ("g b1001 Enter", 9),
        ("g 12 Enter -", 7),
        ("g 12 Enter = Home n", 1),
    ] {
        assert_eq!(explorer(4, keys).position().index(), position, "{keys}");
    }
}

#[test]
fn a_move_that_leads_nowhere_says_why() {
    explorer(4, "7").shows("There is no bit 7");
    explorer(4, "Left").shows("first step");
    explorer(1, "-").shows("from 1 to 64");
    explorer(64, "+").shows("n stays 64");
}

#[test]
fn the_prompt_shows_its_reading_and_keeps_a_bad_answer() {
    explorer(4, "g g1101").shows("position 9, binary 1001, Gray 1101, m13");
    let mut explorer = explorer(4, "g 1x Enter");
    explorer.shows("> 1x").shows("stray").shows("Esc to cancel");
    explorer.play("Backspace 5 Enter");
    assert_eq!(explorer.position().index(), 15);
}

#[test]
fn a_run_follows_the_clock_and_stops_at_the_end() {
    let mut explorer = explorer(2, "r");
    assert_eq!(explorer.app().next_tick(), Some(Duration::from_millis(500)));
    explorer.apply(Action::Tick(Duration::from_millis(499)));
    assert_eq!(explorer.position().index(), 0);
    explorer.apply(Action::Tick(Duration::from_millis(1)));
    assert_eq!(explorer.position().index(), 1);
    explorer.play("s s s Wait");
    explorer.shows("STEP 11");
    assert_eq!(explorer.app().next_tick(), None);
}

#[test]
fn a_six_variable_map_fits_whole_when_zoomed() {
    for (keys, cell) in
        [("Tab z", (|m| format!("m{m}")) as fn(u32) -> String), ("Tab z b", |m| format!("{m:06b}"))]
    {
        let screen = explorer(6, keys).text(STANDARD);
        let words: Vec<_> = screen
            .lines()
            .skip(1)
            .flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric()))
            .collect();
        assert!((0..64).all(|m| words.contains(&cell(m).as_str())), "{screen}");
    }
}

#[test]
fn every_width_shows_the_cursor_and_where_the_window_is() {
    for bits in 5..=64 {
        for index in [0, Width::clamped(bits).max_value() / 2, Width::clamped(bits).max_value()] {
            let explorer = explorer(bits, &format!("g {index} Enter"));
            explorer.shows("[m").shows(" row").shows("g0 = b1 XOR b0");
        }
    }
}

#[test]
fn up_to_four_bits_nothing_scrolls_and_the_notice_covers_no_pane() {
    for bits in 1..=4 {
        for start in
            ["", "Tab", "Tab Tab", "Tab Tab v", "Tab Tab vv", "Tab Tab vvv", "Tab Tab vvvv"]
        {
            let mut explorer = explorer(bits, start);
            for key in ["Down"; 55]
                .into_iter()
                .chain(["n"; 16])
                .chain(["3", "Left", "1", "End", "Home", ",", ","])
            {
                explorer.play(key);
                let screen = explorer.text(STANDARD);
                assert!(screen.lines().nth(20).unwrap().starts_with('╰'), "{screen}");
                assert!(
                    (screen.contains("to come") || screen.contains("m3 is"))
                        && !screen.contains("PgUp"),
                    "{screen}"
                );
            }
        }
    }
}

#[test]
fn small_terminals_get_the_focused_pane_and_tiny_ones_a_notice() {
    let screen = explorer(4, "Tab").text(Size::new(79, 24));
    assert!(screen.contains("K-map") && !screen.contains("Circuit"));
    assert!(explorer(4, "").text(Size::new(39, 24)).starts_with("Too small: 39x24"));
}

#[test]
fn the_opening_screen_says_what_a_gray_code_is_and_invites_the_tour() {
    let explorer = explorer(4, "");
    explorer.shows("each step changes just one bit").shows("Press t for a tour");
    explorer.shows("Algorithm").shows("K-map").shows("Circuit");
    for size in [STANDARD, LARGE] {
        let screen = explorer.text(size);
        assert!(["min-term", "depth", "settles", "time"].iter().all(|it| !screen.contains(it)));
    }
}

#[test]
fn the_mirror_lists_vi_in_the_order_of_table_4() {
    let screen = explorer(3, "Right Right").text(STANDARD);
    let below = screen.lines().skip_while(|line| !line.contains("─ mirror")).skip(1);
    let rows: Vec<_> =
        below.take(4).map(|line| line.chars().skip(7).take(8).collect::<String>()).collect();
    assert_eq!(rows, ["1 10 = 6", "1 11 = 7", "1 01 = 5", "1 00 = 4"]);
}

#[test]
fn up_to_four_bits_nothing_is_hidden_and_past_that_the_words_beside_the_mirror_stay() {
    let explorer = explorer(4, "Right Right Right");
    for index in 0..16 {
        let word = index ^ (index >> 1);
        explorer.shows(&format!("{index:2}  {} {:03b} = {word}", word >> 3, word & 7));
    }
    explorer.shows("[12 13 15 14").shows("10 11 9 8]");
    explorer.shows("[0 1 3 2 6 7 5 4").shows("13 15 14 10 11 9 8]");
    assert!(!explorer.text(STANDARD).contains('…') && !explorer.text(LARGE).contains('…'));

    self::explorer(5, "Right Right Right Right").shows("15  0 1000 = 8").shows("16  1 1000 = 24");
}

#[test]
fn the_panes_keep_their_size_however_long_the_notice() {
    let top = |notice: &str| {
        let mut explorer = explorer(4, "");
        explorer.apply(Action::Finished(Outcome::Failed(notice.to_owned())));
        explorer.text(STANDARD).lines().take(19).collect::<Vec<_>>().join("\n")
    };
    for words in [20, 50] {
        assert_eq!(top(&"word ".repeat(words)), top("word"));
    }
}
