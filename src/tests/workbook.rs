//! The workbook's text, and saving and opening it from the explorer.

use std::fs;

use super::*;
use crate::files::workbook::{Error, from_text, to_text};

/// Written by the first release that had workbooks. It must open whole in every later one.
const FORMAT_1: &str = include_str!("format-1.gray");
/// The keys that made it.
const ALL_KINDS: &str = "L 10 Down Enter m p 1 Space 1 Enter Enter 11 Esc Y 000,001,011,010 Enter \
    m r Right Down Left Down Left Enter o Space f F(A,B,C)=A'C+AB+BC Enter y (A+C)(A'+B) Enter P d \
    f F(A,B,C)=m(0,1,2,5,6,7) Enter d Home Space Right Space Enter Down Space";

fn text_of(explorer: &Headless) -> String {
    to_text(&explorer.app().snapshot()).unwrap()
}

fn opened(text: &str) -> Headless {
    let mut explorer = explorer(4, "");
    explorer.apply(Action::Restore(Box::new(from_text(text).unwrap())));
    explorer
}

/// What is written opens, and is then written the same.
#[track_caller]
pub fn assert_reads_back(explorer: &Headless) {
    let text = text_of(explorer);
    let again = to_text(&from_text(&text).unwrap_or_else(|error| panic!("{error} in\n{text}")));
    assert_eq!(again.unwrap(), text);
}

#[test]
fn format_1_opens_whole() {
    let mut explorer = opened(FORMAT_1);
    let map = explorer.map();
    let attempt = map.attempt().expect("the answer is still hidden");
    assert_eq!(attempt.cover().unwrap().expression(&map.inputs), "A'B'");
    assert_eq!(attempt.picked.iter().map(|cell| cell.value()).collect::<Vec<_>>(), [5]);
    assert_eq!(explorer.unsaved_words(), ["000 001 011 010"]);
    assert_eq!((explorer.round().marks().len(), explorer.round().input.value()), (1, "11"));
    let work = &explorer.app().desk().work;
    let pages: Vec<_> = work.functions.made().map(|(_, page)| page).collect();
    assert!(pages[0].is_counter() && pages[0].output_index() == 1);
    assert!(pages[1].written().is_some() && pages[1].attempts().all(|(_, it)| it.is_known_right()));
    assert_eq!(text_of(&explorer), FORMAT_1.replace("\r\n", "\n"));
    explorer.play("v +");
    explorer.shows("length 10");
}

#[test]
fn every_kind_of_work_is_written_as_format_1_has_it() {
    let text = text_of(&explorer(4, ALL_KINDS));
    assert_eq!(text, FORMAT_1.replace("\r\n", "\n"));
}

#[test]
fn odd_names_and_answers_read_back() {
    for spec in [
        r#""a b"("x\u{22}", "y#") = "x\u{22}" "y#""#,
        "Q(界,m,d) = 界 ^ (m + d')",
        "F(A,B) = 0",
        "A + B + d(0)",
    ] {
        let mut explorer = explorer(4, "f");
        explorer.paste(spec);
        explorer.play("Enter y 1 Enter P y 0 Enter");
        assert!(explorer.app().overlay().is_none(), "{spec}");
        assert_reads_back(&explorer);
    }
}

#[test]
fn a_round_goes_on_from_any_point() {
    let wrong = "mp 1 Space 1 Enter Enter 0000 Enter";
    let whole = super::practice::answers(4, 1, 8);
    let drawing = "mp Tab a a Up Up Up Up Space Enter AB";
    for keys in [wrong, &format!("{wrong} Enter"), &whole, drawing] {
        let before = explorer(4, keys);
        let after = opened(&text_of(&before));
        let state = |it: &Headless| {
            (it.round().questions().to_vec(), it.round().marks().to_vec(), it.round().phase())
        };
        assert_eq!(state(&after), state(&before), "{keys}");
        assert_eq!(after.round().input.value(), before.round().input.value());
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    let whole = FORMAT_1.trim_end();
    for end in (0..whole.len()).filter(|&end| whole.is_char_boundary(end)) {
        assert!(from_text(&whole[..end]).is_err(), "{}", &whole[..end]);
    }
}

#[test]
fn a_refusal_gives_its_reason() {
    assert!(matches!(from_text("format = 2\nnovelty = true"), Err(Error::Newer(2))));
    for (right, wrong, reason) in [
        ("\"11100111\"", "\"1110011\"", "function 3: 3 inputs need 8 values"),
        ("\"00-\"", "\"0-\"", "no group of 3"),
        ("picked = [5]", "picked = [8]", "function 3"),
        ("\"01010011\"", "\"11010011\"", "written expression"),
        ("words = \"000 001", "words = \"000 01", "sequence 1: its words differ"),
        ("draft = \"11\"", "draft = \"\\u001b\"", "round 1"),
        ("hide-answer", "hide-anser", "line "),
    ] {
        assert!(FORMAT_1.contains(right), "{right}");
        let error = from_text(&FORMAT_1.replace(right, wrong)).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn saving_reveals_no_answer_and_interrupts_no_prompt() {
    let folder = tempfile::tempdir().unwrap();
    let mut explorer = explorer(3, "m g f m(1,3,6,7) Enter Right Space y AB Ctrl-S");
    explorer.may_save = true;
    explorer.paste(folder.path().join("lab").display());
    explorer.play("Enter");
    explorer.shows("> AB");
    explorer.play("Esc");
    assert!(explorer.map().attempt().is_some() && explorer.map().is_saved());
    let path = folder.path().join("lab.gray");
    assert!(!fs::read_to_string(&path).unwrap().contains("A'C"));

    explorer.play("Right Space Enter");
    assert!(!explorer.map().is_saved());
    explorer.play("S");
    assert!(fs::read_to_string(&path).unwrap().contains("groups = [\"0-1\"]"));
}

#[test]
fn an_opened_workbook_adds_to_the_work_that_is_here() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.gray");
    fs::write(&path, FORMAT_1).unwrap();
    let mut explorer = explorer(3, "f P+Q+R Enter F");
    explorer.paste(path.display());
    explorer.play("Enter");
    assert_eq!(explorer.app().desk().work.functions.made().count(), 4);

    explorer.may_save = true;
    explorer.play("Ctrl-S");
    explorer.paste(path.display());
    explorer.play("Enter");
    explorer.shows("Replace?");
    explorer.play("Esc");
    assert_eq!(fs::read_to_string(&path).unwrap(), FORMAT_1);
}

#[test]
fn a_workbook_opened_first_becomes_the_file_that_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.gray");
    fs::write(&path, FORMAT_1).unwrap();
    let mut explorer = explorer(4, "m F");
    explorer.paste(folder.path().join("lob").display());
    explorer.play("Enter");
    assert!(explorer.app().notice().text.ends_with("That folder has lab.gray."));

    explorer.may_save = true;
    explorer.play("Backspace Backspace a b Enter f P+Q+R Enter Ctrl-S");
    assert!(fs::read_to_string(&path).unwrap().contains("P + Q + R"));
}

#[test]
fn grouping_from_home_finds_the_function_of_another_width() {
    let explorer = explorer(4, "f A+BC Enter Esc Esc m g");
    assert_eq!(*explorer.map().inputs, ["A", "B", "C"]);
    assert!(explorer.map().attempt().is_some());
}
