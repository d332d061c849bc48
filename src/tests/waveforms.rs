//! What the waveforms show when room is short, and when it is not.

use gray_core::circuit::Circuit;

use super::*;

const COUNTER: &str = "Tab Tab z vvv g 7 Enter n";

/// The names that stand before a level and a trace.
fn traced(screen: &str) -> Vec<String> {
    let mut names = Vec::new();
    for line in screen.lines() {
        let parts: Vec<_> = line.split_whitespace().collect();
        for pair in parts.windows(2) {
            if pair[0].starts_with(char::is_alphabetic) && ["0", "1"].contains(&pair[1]) {
                names.extend(pair[0].split('=').map(str::to_owned));
            }
        }
    }
    names
}

#[test]
fn the_tour_has_room_for_the_outputs_their_glitches_and_the_words() {
    let explorer = explorer(4, "m 6 t");
    explorer.shows("│0000│1000│1110│1101│1100").shows("^^^^ ^^^^ ^^^^").shows("2 signals hidden");
    assert_eq!(traced(&explorer.text(STANDARD)), ["g1", "b3", "g3", "b2", "b1", "b0"]);
    assert_eq!(explorer.text(STANDARD).matches("╱▔▔▔▔╲").count(), 2);
}

#[test]
fn crowded_words_stay_in_binary_and_only_the_wrong_ones_are_marked() {
    let explorer = explorer(4, &format!("{COUNTER} w"));
    let screen = explorer.text(Size::new(40, 24));
    for word in ["│0100", "?0101", "?0110", "?1000", "│1100"] {
        assert!(screen.contains(word), "no {word} in\n{screen}");
    }
}

#[test]
fn the_word_under_the_time_cursor_is_always_written() {
    let mut explorer = explorer(12, "Tab Tab v w g g100000000000 Enter");
    for ones in (1..=12).rev() {
        let word = format!("{:0<12}", "1".repeat(ones));
        assert!(explorer.styled(THEME.cursor()).contains(&word), "{}", explorer.text(STANDARD));
        explorer.play(",");
    }
}

#[test]
fn choosing_each_bit_in_turn_reaches_every_signal() {
    for bits in [4, 8] {
        let mut explorer = explorer(bits, "Tab Tab z w n");
        for _ in Circuit::ALL {
            let mut seen = Vec::new();
            for _ in 0..bits {
                seen.extend(traced(&explorer.text(STANDARD)));
                explorer.play("Up");
            }
            for signal in explorer.converter().wiring().signals() {
                assert!(seen.contains(&signal.name), "no {} in {seen:?}", signal.name);
            }
            explorer.play("v");
        }
    }
}

#[test]
fn a_large_terminal_spreads_its_traces_and_a_longer_unit() {
    let screen = explorer(4, COUNTER).text(LARGE);
    assert!(!screen.contains("hidden") && screen.contains("│0101  "), "{screen}");
    let rows: Vec<_> = screen.lines().collect();
    let row_of = |label| rows.iter().position(|row| row.contains(label)).unwrap();
    assert!(row_of(" word ") - row_of(" time ") > 26, "{screen}");
}
