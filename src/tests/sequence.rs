//! The user's own sequence in the three panes.

use super::*;

/// A course's question. Its last step changes three bits.
const COURSE: &str = "000,001,011,111,110,100,101,010";

fn typed(words: &str, keys: &str) -> Headless {
    explorer(4, &format!("Y {words} Enter {keys}"))
}

fn words(explorer: &Headless) -> Vec<String> {
    explorer.unsaved_words()
}

#[test]
fn each_pane_shows_the_jump() {
    let explorer = typed(COURSE, "");
    explorer.shows("Not a Gray code: 1 jump").shows("101 to 010 changes 3 bits");
    explorer.shows("7 [010]  g2 g1 g0  jump").shows("Changes: g2×2  g1×4  g0×4");
    typed(COURSE, "z").shows("g2   2 ■■ ").shows("g0   4 ■■■■ ");
    explorer.shows("[7!]").shows("! reached by a jump");
    explorer.shows("│ 101│?001│?011│▶010").shows("000, 001, 011, 100, 110 or 111");
    typed(COURSE, "Tab c z").shows("1 jump off the edges: 101 to 010");
}

#[test]
fn the_verdict_says_cyclic_complete_and_which_code() {
    for (words, verdict) in [
        ("00,01,11,10,00", "A Gray code: cyclic, complete, the reflected one."),
        ("00,10,11,01", "cyclic, complete, the reflected cycle backwards from position 0"),
        ("000,001,101,100,110,111,011,010", "cyclic, complete, not the reflected one"),
        ("000,001,011,010,110,100,101,111", "not cyclic, complete, not the reflected one"),
        (
            "000,001,011,111,101,100",
            "not complete (6 of 8 words), the reflected one cut at its mirror",
        ),
    ] {
        typed(words, "").shows(verdict);
    }
}

#[test]
fn the_cursor_tells_one_visit_of_a_word_from_another() {
    let mut explorer = typed("00,01,11,01,10", "");
    explorer.shows("1 jump and 1 repeat").shows("It repeats word 1").shows("[3!]");
    let mut visited = Vec::new();
    for key in ["n", "Down", "n", "p", "End", "Up", "Right", "Right", "Home", "r Wait"] {
        explorer.play(key);
        visited.extend(explorer.app().scene().panes.sequence.place(explorer.app().desk()).index());
    }
    assert_eq!(visited, [4, 0, 1, 0, 4, 3, 4, 3, 0, 2]);
}

#[test]
fn a_path_is_built_cell_by_cell_with_undo() {
    let mut explorer = explorer(2, "my Space Down Space Right");
    explorer.shows("11 is not in your sequence").shows("one bit from the last word");
    explorer.play("Space 1 Space Left Space");
    explorer.shows("the cycle closes");
    assert_eq!(words(&explorer), ["00 10 11 01"]);
    explorer.play("Down Backspace");
    explorer.shows("Not a Gray code: 1 jump");
    assert_eq!(words(&explorer), ["00 11 01"]);
    explorer.play("N u u u U");
    assert_eq!(words(&explorer), ["00 10 11 01"]);
}

#[test]
fn a_step_round_the_edge_leaves_one_side_and_enters_the_other() {
    typed("000,010", "Tab").shows(" ◀─[0]").shows("1 ◀─");
}

#[test]
fn the_words_outlast_everything_and_can_be_edited_as_text() {
    let mut explorer =
        typed("00,01,11", "+ Tab Space - v m9 tt Backspace Esc ms my e Space 10 Enter");
    assert_eq!(words(&explorer), ["00 01 11 10", "000"]);
    explorer.play("Y 00,0x Enter");
    explorer.shows("word 1, counting from 0").shows("> 00,0x");
    // A repeat of the first word stays one when it comes to be the last.
    assert_eq!(words(&typed("00,01,00,10", "End Backspace")), ["00 01 00 00"]);
}

#[test]
fn a_paste_opens_the_prompt_and_another_width_is_kept() {
    let mut explorer = typed("000,100", "");
    explorer.paste("00\n01\n11");
    explorer.shows("3 words of 2 bits");
    explorer.play("Enter");
    explorer.shows("Your sequence of 3 bits is kept");
}

#[test]
fn the_menu_opens_what_it_names_whatever_was_open() {
    for before in ["my", "mu", "my c", "mg v"] {
        explorer(4, &format!("{before} me")).shows("reading path");
        explorer(4, &format!("{before} mw")).shows("XOR");
        explorer(4, &format!("{before} my")).shows("your sequence");
        explorer(4, &format!("{before} mf")).shows("F = 0").shows("Space edit");
    }
}

#[test]
fn the_widest_words_and_the_longest_jump_are_told() {
    let explorer = typed("0x0000000000000000,0xffffffffffffffff,0x7fffffffffffffff", "");
    explorer.shows("64 bits  jump");
    assert!(explorer.text(LARGE).contains("Any of 18446744073709551614 wrong words"));
}
