//! The palette: what it finds, and where that leads.

use gray_core::circuit::GateForm;

use super::*;
use crate::app::{
    keys::{self, BINDINGS, Scope},
    overlays::{Overlay, menu::MENU, palette::Palette},
    panes::circuit::Kind,
    screens::Screen,
    subject::Subject,
};

fn palette(explorer: &Headless) -> &Palette {
    let Some(Overlay::Palette(palette)) = explorer.app().overlay() else { panic!("no palette") };
    palette
}

#[test]
fn a_courses_term_or_part_of_a_word_finds_the_thing() {
    for (query, name, key) in [
        ("Karnaugh", "K-map", "Tab"),
        ("POS", "Product of sums", "P"),
        ("prime", "Primes", "Right"),
        ("glitch", "glitch", "W"),
        ("haz", "Hazards", "H"),
        ("hazrd", "azard", ""),
        ("nand", "NAND", "G"),
        ("map", "K-map", "Tab"),
        ("ho me", "Home", "Esc"),
        ("cube", "Cube", "m u"),
        ("verilog", "Export", "S"),
        ("save", "Save all", "Ctrl-S"),
        ("undo", "Undo", ""),
        ("literal", "What is: literal", "?"),
        ("gates Space take", "Gates take time", "m 6"),
    ] {
        let explorer = explorer(4, &format!(": {query}"));
        let best = palette(&explorer).chosen_entry().unwrap();
        assert!(best.name.contains(name) && best.keys.contains(key), "{query}: {best:?}");
    }
    explorer(4, ": qqqq Enter").shows("Nothing has that name");
}

#[test]
fn a_command_goes_to_its_subject_first() {
    let from_home = |query| explorer(5, &format!("f A'C+AB Enter Esc Esc m s : {query} Enter"));
    assert_eq!(from_home("nand").circuit().wiring().kind(), Kind::Gates(GateForm::Nand));
    assert_eq!(from_home("hazards").map().hazards().unwrap().pairs.len(), 1);
    assert_eq!(from_home("cure").map().added_terms().len(), 1);
    assert!(from_home("hint").map().attempt().is_some());
    let reflected = explorer(5, "f A+B Enter : reflect Space the Enter");
    assert_eq!(
        (reflected.app().scene().panes.subject(), reflected.position().width().get()),
        (Subject::Code, 5)
    );
    explorer(4, ": nand Enter").shows("still blank");
}

#[test]
fn what_is_found_says_what_it_did_to_the_function() {
    let typed = |keys| explorer(4, &format!(": (A+B)(A'+C)(B+C) Enter Enter {keys}"));
    typed(": hazards Enter").shows("No hazard in your terms as typed");
    typed(": nand Enter : hazards Enter : hazards Enter")
        .shows("1 hazard in the cheapest answer, marked !");
    typed(": cube Enter").shows("not your function");
    typed("H d e : ho me Enter").shows("This is home");

    let grouped = typed("P d Space Right Space Enter : nand Enter");
    grouped.shows("yours are of 0s");
    assert_eq!(grouped.circuit().wiring().kind(), Kind::Gates(GateForm::OrAnd));
    assert!(!explorer(4, ": mark Enter").text(STANDARD).contains("Right and minimal"));
}

#[test]
fn work_that_was_typed_over_is_found_with_its_groups() {
    let explorer =
        explorer(3, "f m(1,3,6,7) Enter y A'C Enter d f m(2) Enter Y 00,01 Enter : 6,7 Enter");
    assert_eq!(explorer.map().attempt().unwrap().groups().len(), 1);
    let round = super::explorer(4, "m p 1 Space 1 Enter Esc - : score Enter");
    assert_eq!((round.app().scene().screen, round.round().marks().len()), (Screen::Practice, 1));
}

#[test]
fn every_entry_runs_from_every_subject() {
    for place in ["", "f A'C+AB Enter d", "Y 00,01 Enter", "m p", "t", "m f + + + + + + + + +"] {
        let count = palette(&explorer(4, &format!("{place} :"))).found().len();
        for index in 0..count {
            let mut explorer = explorer(4, &format!("{place} :"));
            for _ in 0..index {
                explorer.send(Event::Key(Key::from_name("Down").unwrap().to_event()));
            }
            explorer.play("Enter");
            assert!(
                !matches!(explorer.app().overlay(), Some(Overlay::Palette(_))),
                "{place} {index}"
            );
            rules::assert_panes_agree(&explorer, index as u64);
        }
    }
}

#[test]
fn the_palette_and_five_keys_can_do_everything() {
    let is_at_hand = |key: Key| {
        key.arrow().is_some() || ["Space", "Enter", "Esc", ":"].contains(&&*key.to_string())
    };
    // These are only quicker ways of pressing those, or are the terminal's business.
    let is_short_cut = |key: Key| {
        matches!(key, Key::Char('0'..='9') | Key::Ctrl('z' | 'l'))
            || key.to_string().starts_with("Pg")
    };
    let by_hand: Vec<_> = BINDINGS
        .iter()
        .flat_map(|it| it.all_keys())
        .filter(|&(key, _)| is_at_hand(key))
        .map(|(_, command)| command)
        .collect();
    let named: Vec<_> = keys::named().map(|named| named.command).collect();
    for binding in BINDINGS
        .iter()
        .filter(|it| ![Scope::Menu, Scope::Topics, Scope::Overwrite].contains(&it.scope))
    {
        assert!(
            binding.names.is_empty() || binding.names.len() == binding.keys.len(),
            "{binding:?}"
        );
        for &(key, command) in binding.keys {
            let is_there = named.contains(&command) || by_hand.contains(&command);
            assert!(is_there || is_short_cut(key), "{binding:?}");
        }
    }
    for screen in
        [Screen::Explore, Screen::Shaft, Screen::Crossing, Screen::Compare, Screen::Practice]
    {
        let destination = crate::app::overlays::menu::Destination::Screen(screen);
        assert!(MENU.iter().any(|entry| entry.destination == destination && entry.is_in_palette()));
    }
}

#[test]
fn snapshots() {
    insta::assert_snapshot!("palette", explorer(4, "f A'C+AB Enter : glitch").text(STANDARD));
}
