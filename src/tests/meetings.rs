//! Where features meet: each test is a kind of fault that lay between two of them.

use super::*;
use crate::app::subject::Subject;

/// F = A'C + AB, whose one hazard BC cures.
fn on_f(keys: &str) -> Headless {
    explorer(3, &format!("f m(1,3,6,7) Enter {keys}"))
}

fn groups(explorer: &Headless) -> String {
    let map = explorer.map();
    map.attempt().unwrap().cover().unwrap().expression(&map.inputs)
}

fn notice(explorer: &Headless) -> &str {
    &explorer.app().notice().text
}

fn footer(explorer: &Headless) -> String {
    explorer.text(LARGE).lines().last().unwrap().to_owned()
}

#[test]
fn groups_drawn_on_the_tour_are_kept_with_their_function() {
    let explorer = explorer(4, "t f m(1,3,6,7) Enter y A'C+AB Enter Esc - m g");
    assert_eq!(groups(&explorer), "A'C + AB");
}

#[test]
fn groups_outlast_any_edits_to_the_cells_and_the_same_function_typed_again() {
    for edits in [
        "d Space d",
        "d Space Right Space Space Down Space d",
        "d Space u d",
        "f A Enter f m(1,3,6,7) Enter",
    ] {
        assert_eq!(groups(&on_f(&format!("y A'C+AB Enter {edits}"))), "A'C + AB", "{edits}");
    }
    assert!(!on_f("y A'C+AB Enter d Space d").map().attempt().unwrap().marking().is_equivalent());
}

#[test]
fn an_added_term_is_not_called_minimal_and_is_the_one_that_backspace_removes() {
    let mut explorer = on_f("y A'C+AB Enter H C BackTab");
    assert!(!explorer.shows("3 terms").text(STANDARD).contains("minimal"));
    explorer.play("e e e");
    assert!(notice(&explorer).starts_with("BC") && notice(&explorer).contains("Backspace"));
    explorer.play("Backspace");
    assert!(explorer.map().added_terms().is_empty());
    // Now BC is only on offer, and is nobody's to remove.
    explorer.play("e e e Backspace");
    assert_eq!(groups(&explorer), "A'C + AB");

    assert!(notice(&on_f("G G")).contains("cheapest"));
    assert!(!notice(&on_f("H C G")).contains("cheapest"));
}

#[test]
fn undo_brings_back_what_was_replaced_at_any_width() {
    let mut functions = explorer(4, "f m(1,3,5) Enter f A+B Enter f m(1,9) Enter");
    for (key, width, ones) in [("u", 2, 3), ("u", 4, 3), ("U", 2, 3), ("U", 4, 2)] {
        functions.play(key);
        let function = functions.method().function;
        assert_eq!((function.width().get(), function.cells(true.into()).count()), (width, ones));
    }
    explorer(4, "Y 000,001 Enter Y 00,01,11 Enter u").shows("n = 3").shows("2 words");
}

#[test]
fn undo_shows_the_groups_that_it_changes() {
    assert_eq!(groups(&on_f("y A'C Enter y A'C+AB Enter d P u")), "A'C");
}

#[test]
fn a_bare_number_is_in_the_subjects_own_numbering() {
    let word = |keys| explorer(4, keys).position().gray().value();
    assert_eq!(word("g 5 Enter"), 7);
    assert_eq!(word("f m(1,3,5) Enter g 5 Enter"), 5);
    assert_eq!(word("f m(1,3,5) Enter g 0011 Enter"), 3);
    assert_eq!(word("f m(1,3,5) Enter g 11 Enter"), 11);
    explorer(4, "Y 00,10,11,10 Enter Home g 3 Enter").shows("10   word 3");
    explorer(4, "Y 00,10,11,10 Enter g 4 Enter").shows("there is no word 4");
}

#[test]
fn a_length_waits_while_other_work_changes_the_width() {
    explorer(4, "L 10 Enter f A+B Enter + + v").shows("length 10");
    let mut waiting = explorer(4, "L 10 Enter Y 00,01 Enter v");
    waiting.shows("kept at n = 4");
    waiting.play("+ +");
    waiting.shows("length 10");
}

#[test]
fn nothing_speaks_of_gates_or_cells_that_are_not_there() {
    for (bits, keys) in [(13, "m u G"), (13, "m f z"), (4, "m g m w")] {
        let explorer = explorer(bits, keys);
        assert!(!notice(&explorer).contains("Space"), "{keys}");
        for word in ["Space", "time", "cell", "waves", "delay"] {
            assert!(!footer(&explorer).contains(word), "{word} after {keys}");
        }
    }
    assert!(!explorer(13, "m f z").text(STANDARD).contains("mirror"));
    assert!(footer(&explorer(4, "m u")).contains("edge"));
    assert!(!footer(&explorer(5, "m u")).contains("edge"));
}

#[test]
fn only_a_cycle_has_a_step_into_its_first_word() {
    let step = |keys| {
        let explorer = explorer(4, keys);
        explorer.app().scene().panes.sequence.place(explorer.app().desk()).step().is_some()
    };
    assert!(!step("Y 000,001,011 Enter"));
    assert!(step("Y 00,01,11,10 Enter"));
}

#[test]
fn the_key_that_a_refused_group_names_works_on_the_tour() {
    let mut explorer = explorer(4, "m 5 t t t Left Left Space Enter");
    explorer.shows("u starts again");
    explorer.play("u");
    assert!(
        explorer.app().lesson().is_some() && explorer.map().attempt().unwrap().picked.is_empty()
    );
}

#[test]
fn page_up_moves_at_once_however_far_past_the_end_one_has_scrolled() {
    for place in [
        "f A^B^C^D^E Enter G G",
        "g b1000000000000000000000000000000000000000000000000000000000000000 Enter Tab Tab v v",
    ] {
        let mut explorer = explorer(4, &format!("{place} {}", "PgDn ".repeat(40)));
        let at_end = explorer.text(STANDARD);
        explorer.play("PgUp");
        assert_ne!(explorer.text(STANDARD), at_end, "{place}");
    }
}

#[test]
fn a_converter_is_never_shown_beside_the_students_function() {
    let mut explorer = on_f("G v");
    assert_eq!(explorer.shows("Gray → binary").app().scene().panes.subject(), Subject::Code);
    explorer.play("G");
    explorer.shows("F = A'C + AB, AND-OR");
}
