use std::ops::Range;

use super::*;
use crate::{app::keys::BINDINGS, wording::glossary::TERMS};

/// Where the keys' meanings and the words stand at 80×24.
const KEY_COLUMNS: Range<usize> = 13..41;
const WORD_COLUMNS: Range<usize> = 44..79;

fn text_in(explorer: &Headless, columns: Range<usize>) -> String {
    let screen = explorer.text(STANDARD);
    let part = |line: &str| line.chars().take(columns.end).skip(columns.start).collect::<String>();
    flowed(&screen.lines().skip(2).take(18).map(part).collect::<Vec<_>>().join("\n"))
}

fn every_page(keys: &str, columns: Range<usize>) -> String {
    let mut explorer = explorer(4, keys);
    let mut pages = String::new();
    loop {
        let page = text_in(&explorer, columns.clone());
        explorer.play("PageDown");
        pages += &page;
        if text_in(&explorer, columns.clone()) == page {
            return pages;
        }
    }
}

#[test]
fn paging_shows_every_binding_and_every_term_whole() {
    let keys = every_page("?", KEY_COLUMNS);
    for binding in BINDINGS {
        assert!(keys.contains(binding.help), "{binding:?}");
    }
    let words = every_page("? Tab", WORD_COLUMNS);
    for term in TERMS {
        let entry = format!("{} {} e.g. {}", term.name, term.meaning, term.example);
        assert!(words.contains(&entry), "{entry}");
    }
}

#[test]
fn the_words_on_screen_come_first() {
    for (keys, expected) in [
        ("", "Gray code"),
        ("f m(1,3,7) Enter e", "essential"),
        ("Tab Tab", "XOR"),
        ("mw vvvv", "flip-flop"),
        ("ms Right", "sector, track"),
    ] {
        let mut explorer = explorer(3, &format!("{keys} ?"));
        let mut words = text_in(&explorer, WORD_COLUMNS);
        explorer.play("Tab Down Down Down");
        words += &text_in(&explorer, WORD_COLUMNS);
        assert!(words.contains(expected), "{keys}: {words}");
    }
    assert!(!text_in(&explorer(4, "?"), WORD_COLUMNS).contains("essential"));
}

#[test]
fn a_narrow_terminal_shows_one_list_at_a_time() {
    let narrow = Size::new(50, 20);
    assert!(explorer(4, "?").text(narrow).contains("Algorithm pane"));
    assert!(explorer(4, "? Right").text(narrow).contains("e.g. 00 01 11 10"));
}

#[test]
fn the_manuals_glossary_matches_the_helps() {
    let mut page = String::from("## Terms\n\n| Term | Meaning | Example |\n|---|---|---|\n");
    for term in TERMS {
        let example = term.example.replace('|', "\\|");
        page += &format!("| **{}** | {} | `{example}` |\n", term.name, term.meaning);
    }
    assert_page_is_current("glossary.md", &page);
}
