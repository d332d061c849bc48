use std::collections::HashSet;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::*;
use crate::app::{
    base::{Destination, SaveFormat},
    keys::{self, BINDINGS, HelpRow, Scope},
};

/// Keys that reach each set of scopes.
pub const PLACES: &[&str] = &[
    "",
    "Tab",
    "Tab c",
    "Tab c z",
    "Tab v",
    ": hanoi Enter",
    ": psk Enter",
    ": switching Enter z",
    "mr Right Space Enter Tab Tab n",
    "ms L 10 Down Enter",
    "Tab vvv Space",
    "Tab vvv Space Tab Tab Right Right",
    "Tab Tab",
    "f m(1,3,6,7) Enter H W",
    "f m(1,3,6,7) Enter d Right Space Enter c",
    "Tab vvv y",
    "L 6 Enter",
    "L 100 Down Enter p Tab z",
    "L 18446744073709551610 Down Enter L 10",
    "my Space Right Space Down Right Space",
    "Y 00,11,01,11 Enter",
    "g",
    "mv g101",
    "?",
    "m",
    ":",
    ": haz Down",
    "V",
    "f A+B Enter V V V",
    "mr",
    "mr Right Up Right Up Left Enter",
    "ms",
    "mx",
    "mp",
    "mp 1",
    "mp Tab",
    "mp Tab a a Up Space Enter",
    "mp Tab a a Up Up Space Enter Space Right",
    "mp Tab a a Up Up Up Up Space Enter Space",
    "mp 1 Space 1 Enter",
    "t",
    "m5 ttt",
    "m Right Up Enter y",
    "m Right Up Enter Esc",
    "m Right Up Up Enter ttttt Space",
    "m Right Up Up Enter Esc Up Up Enter",
];

fn chord(character: char, modifiers: KeyModifiers) -> Event {
    Event::Key(KeyEvent::new(KeyCode::Char(character), modifiers))
}

#[test]
fn no_key_has_two_meanings_at_once_and_every_binding_can_be_reached() {
    let mut reached = HashSet::new();
    let mut asking = explorer(4, "");
    let to = Destination { path: "lab.csv".into(), format: SaveFormat::Csv, may_overwrite: false };
    asking.apply(Action::Finished(Outcome::Exists(to, "lab.csv".into())));
    let further = ["mc", "mp 1 Space 1 Enter x", &super::practice::answers(4, 1, 8)]
        .map(|place| explorer(4, place));
    for explorer in PLACES.iter().map(|place| explorer(4, place)).chain(further).chain([asking]) {
        let (scopes, mut keys) = (crate::app::input::scopes(explorer.app()), HashSet::new());
        for binding in keys::bindings(&scopes) {
            reached.insert(std::ptr::from_ref(binding));
            // A task's y and i are meant to come before a pane's.
            assert!(
                matches!(binding.scope, Scope::Asked | Scope::Hinted)
                    || binding.all_keys().all(|(key, _)| keys.insert(key)),
                "{binding:?} in {scopes:?}"
            );
        }
    }
    assert_eq!(reached.len(), BINDINGS.len());
}

#[test]
fn the_key_reference_matches_the_table() {
    let rows = keys::help_rows(&[]).into_iter().map(|row| match row {
        HelpRow::Title(scope) => format!("## {}\n\n| Key | Does |\n|---|---|\n", scope.title()),
        HelpRow::Keys(binding) => format!(
            "| `{}` | {} |\n",
            binding.full_label(true).replace(" or ", "` or `"),
            binding.help
        ),
        HelpRow::Blank => "\n".to_owned(),
    });
    assert_page_is_current("keys.md", &rows.collect::<String>());
}

#[test]
fn the_footer_follows_the_focus() {
    explorer(4, "").shows("←→ reflect  ↑↓ step");
    explorer(4, "Tab").shows("←→↑↓ cell");
    explorer(4, "Tab Tab").shows("Space toggle").shows("? help  q quit");
}

#[test]
fn releases_are_ignored_and_alt_gr_is_plain() {
    let mut explorer = explorer(4, "");
    explorer.send(Event::Key(KeyEvent::new_with_kind(
        KeyCode::Char('n'),
        KeyModifiers::NONE,
        KeyEventKind::Release,
    )));
    assert_eq!(explorer.position().index(), 0);
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    explorer.send(chord('+', alt_gr));
    explorer.play("g");
    for event in [chord('1', alt_gr), chord('c', alt_gr), chord('h', KeyModifiers::CONTROL)] {
        explorer.send(event);
    }
    explorer.shows("position 1, binary 00001");
}

/// Sends an Alt chord as the event loop does.
fn press_alt(explorer: &mut Headless, code: KeyCode) {
    let event = Event::Key(KeyEvent::new(code, KeyModifiers::ALT));
    for event in crate::app::input::split_alt_chord(explorer.app(), event) {
        explorer.send(event);
    }
}

#[test]
fn the_word_keys_edit_a_field_that_has_text() {
    let mut explorer = explorer(4, "g one Space two Space six");
    press_alt(&mut explorer, KeyCode::Backspace);
    press_alt(&mut explorer, KeyCode::Char('b'));
    press_alt(&mut explorer, KeyCode::Char('d'));
    explorer.play("ten Home");
    press_alt(&mut explorer, KeyCode::Char('f'));
    explorer.play("of");
    explorer.shows("> one often");
}

#[test]
fn any_other_alt_chord_is_esc_and_then_the_key() {
    for (place, letter) in [("Tab", 'b'), ("Tab g", 'b'), ("mp", 'f'), ("g1", 'n'), ("mp 1", 'n')] {
        let mut joined = explorer(4, place);
        press_alt(&mut joined, KeyCode::Char(letter));
        let mut apart = explorer(4, &format!("{place} Esc"));
        apart.send(chord(letter, KeyModifiers::NONE));
        assert_eq!(joined.text(STANDARD), apart.text(STANDARD), "{place} {letter}");
    }
}

#[test]
fn a_paste_is_text_for_a_prompt_and_never_commands() {
    let mut explorer = explorer(4, "");
    explorer.send(Event::Paste("nq+".into()));
    explorer.shows("n = 4  position 0").shows("only into a prompt");
    explorer.play("g m3 Left");
    explorer.send(Event::Paste("1\r\n".into()));
    explorer.shows("> m13").shows("position 0");
    explorer.send(Event::Paste("1".repeat(40_000)));
    explorer.shows("> m13 ").shows("too long");
}

#[test]
fn a_key_that_does_nothing_says_so() {
    explorer(4, "v").shows("v does nothing here");
}
