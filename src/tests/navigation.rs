//! Knowing where one is, and getting home: the tabs, V, Esc and the menu.

use super::{keys::PLACES, *};
use crate::app::{screens::Screen, subject::Subject};

fn row(explorer: &Headless, index: usize) -> String {
    explorer.text(STANDARD).lines().nth(index).unwrap().to_owned()
}

fn place(explorer: &Headless) -> (Subject, u32, u64) {
    let word = explorer.position().gray();
    (explorer.app().scene().panes.subject(), word.width().get(), word.value())
}

fn is_home(explorer: &Headless) -> bool {
    let app = explorer.app();
    let is_plain = app.overlay().is_none() && app.lesson().is_none() && !app.is_visiting();
    is_plain
        && app.scene().screen == Screen::Explore
        && app.scene().panes.subject() == Subject::Code
        && !app.desk().layout.is_zoomed
}

#[test]
fn the_header_has_the_tabs_and_the_ways_at_every_width() {
    for bits in [1, 4, 6, 8, 9, 13, 33, 64] {
        for (keys, tabs) in [
            ("End", "[Code] Function Sequence"),
            ("m f", "Code [Function] Sequence"),
            ("m y", "Code Function [Sequence]"),
            ("Tab r", "[Code] Function Sequence"),
            ("m s", "Code Function Sequence"),
        ] {
            let header = row(&explorer(bits, keys), 0);
            assert!(header.contains(tabs) && header.ends_with("m menu  : find"), "{header}");
        }
    }
}

#[test]
fn the_header_keeps_to_one_row_up_to_eight_bits() {
    for bits in 1..=8 {
        for keys in ["", "End", "m f p", "m y"] {
            assert!(row(&explorer(bits, keys), 1).starts_with('╭'), "{bits} bits, {keys}");
        }
    }
}

#[test]
fn v_goes_round_the_subjects_each_at_its_own_width_and_word() {
    let mut explorer = explorer(5, "n n f A'C+AB Enter g 1 Enter Y 00,01,11 Enter n n");
    for expected in
        [(Subject::Code, 5, 3), (Subject::Function, 3, 1), (Subject::Sequence, 2, 3)].repeat(2)
    {
        explorer.play("V");
        assert_eq!(place(&explorer), expected);
    }
}

#[test]
fn v_finds_work_that_was_made_on_the_tour() {
    assert_eq!(place(&explorer(6, "V V V t f P+Q Enter Esc V")).1, 2);
    assert_eq!(place(&explorer(64, "V")).1, 12);
}

#[test]
fn esc_says_where_it_goes_and_loses_nothing() {
    let mut explorer = explorer(4, "f A'C+AB Enter H G W");
    for (footer, notice) in [("Esc all panes", "three panes"), ("Esc to code", "Back to the code")]
    {
        explorer.shows(footer);
        explorer.play("Esc");
        explorer.shows(notice);
    }
    assert!(is_home(&explorer) && !row(&explorer, 23).contains("Esc"));
    explorer.play("V");
    assert!(explorer.shows("A'C + AB").map().hazards().is_some());
}

#[test]
fn a_few_escs_lead_home_from_anywhere() {
    for place in PLACES {
        let mut explorer = explorer(4, place);
        for _ in 0..5 {
            explorer.play("Esc");
        }
        assert!(is_home(&explorer), "{place}");
        explorer.shows("reading path");
    }
}

#[test]
fn the_menu_leads_with_entries_that_take_typing() {
    explorer(4, "m Enter (A+B)(A'+C)(B+C) Enter").shows("n = 3").shows("As written");
    explorer(4, "m s m Down Enter 00,01,11 Enter").shows("3 words");
    assert!(!explorer(4, "m").text(STANDARD).contains("Continue"));
}

#[test]
fn a_blank_page_says_where_the_work_is() {
    // The last key takes the notice, so that only the pane is left to say it.
    for keys in ["f A+B Enter + + n", "Y 00,01 Enter + n"] {
        assert!(explorer(3, keys).text(LARGE).contains("at n = 2"), "{keys}");
    }
    explorer(4, "m p Esc f A+B Enter m p").shows("new width, n = 2");
}

#[test]
fn the_footers_verb_is_the_effect_here() {
    let footer =
        |keys| explorer(4, keys).text(Size::new(250, 40)).lines().last().unwrap().to_owned();
    for (keys, verb) in [
        ("Tab", "v encoder's map"),
        ("Tab v v", "v your function"),
        ("Y 00,01 Enter", "v back to the code"),
        ("r", "r pause"),
        ("f A+B Enter P", "P group 1s"),
        ("f A+B Enter d", "S save"),
    ] {
        assert!(footer(keys).contains(verb), "{}", footer(keys));
    }
}
