//! Worksheets on chosen topics.

use super::*;

const MAP_TOPICS: &str = "--topics cell,term,minimize,primes,hazard,glitch --count 6";

#[test]
fn a_sheet_has_blank_maps_and_its_key_has_them_grouped() {
    insta::assert_snapshot!("sheet_with_maps", stdout(&format!("quiz {MAP_TOPICS}")));
    insta::assert_snapshot!("key_with_maps", stdout(&format!("quiz {MAP_TOPICS} --answers")));
}

#[test]
fn a_list_of_topics_is_a_set() {
    let sheet = stdout("quiz --topics term,hazard");
    assert_eq!(stdout("quiz --topics Hazard,term,hazard"), sheet);
    assert_eq!(stdout("quiz --topics hazard --topics term"), sheet);
    assert_eq!(stdout("quiz --topics term,all"), stdout("quiz --topics all"));
}

#[test]
fn every_chosen_topic_is_asked_unless_a_count_is_given() {
    assert_eq!(stdout("quiz --topics all").matches("Answer (").count(), 13);
    assert_eq!(stdout("quiz --topics all --count 2").matches("Answer (").count(), 2);
    assert_eq!(stdout("quiz --topics term").matches("Answer (").count(), 8);
}

#[test]
fn a_topic_that_is_left_out_is_named() {
    let output = feed("quiz -n 1 --topics gate,term", b"");
    assert!(String::from_utf8_lossy(&output.stderr).contains("gate has no question at n = 1"));
}

#[test]
fn a_printed_sheet_gives_nothing_away() {
    let line = "quiz --topics cell,minimize,primes,glitch --format latex";
    let sheet = stdout(line);
    let key = stdout(&format!("{line} --answers"));
    for document in [&sheet, &key] {
        assert_eq!(document.matches("\\begin{tikzpicture}").count(), 8);
    }
    assert!(sheet.contains("Name:") && !sheet.contains("t_{1}"));
    assert!(!key.contains("Name:") && key.contains("t_{1} = "));
    let term = stdout("quiz --topics term --format latex");
    assert!(term.contains("{$t_{1}$}") && !term.contains("t_{1} = "));
}
