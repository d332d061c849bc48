//! The Algorithm pane: the truth table, and Quine–McCluskey on tasks that courses set.

use super::*;
use crate::app::subject::function::method::Stage;

const TEXTBOOK: &str = "F(a,b,c,d) = m(0,1,2,5,6,7,8,9,10,14)";

/// Types a function, goes to the Algorithm pane among the three, and plays keys.
fn method(spec: &str, keys: &str) -> Headless {
    let mut explorer = explorer(4, "f");
    explorer.paste(spec);
    explorer.play(&format!("Enter z Tab Tab {keys}"));
    explorer
}

fn stage(explorer: &Headless) -> Stage {
    explorer.method().place.stage
}

#[test]
fn the_table_shows_every_row_and_edits_on_the_shared_cursor() {
    let mut explorer = method(TEXTBOOK, "Down Down Down Space");
    assert_eq!(explorer.position().gray().value(), 3);
    explorer.shows(" 0  0 0 0 0 │ 1").shows(" 3  0 0 1 1 │[1]").shows("15  1 1 1 1 │ 0");
    explorer.play("u");
    explorer.shows(" 3  0 0 1 1 │[0]");
}

#[test]
fn up_retraces_down_and_every_sentence_fits() {
    for (spec, form) in
        [(TEXTBOOK, ""), ("m(0,1,2,5,6,7)", ""), ("m(1,2,7,12)+d(0,5,15)", "P"), ("m()", "")]
    {
        let mut explorer = method(spec, &format!("{form} Right"));
        let mut places = Vec::new();
        while !explorer.app().notice().text.contains("last step") {
            let text = &explorer.app().notice().text;
            assert!(textwrap::wrap(text, crate::wording::wrapping(78)).len() <= 2, "{text}");
            explorer.text(Size::new(40, 12));
            places.push(explorer.method().place);
            explorer.play("Down");
        }
        for place in places.into_iter().rev() {
            assert_eq!(explorer.method().place, place);
            explorer.play("Up");
        }
    }
}

#[test]
fn a_step_lights_its_group_on_the_map() {
    method("m(5,7,8)", "Right Down").shows("make 01-1").shows("┏");
    assert!(!method("m(5,7,8)", "Right").text(STANDARD).contains('┏'));
}

#[test]
fn the_working_follows_the_answer_the_form_and_the_function() {
    let mut explorer = method("m(0,1,2,5,6,7)", "End");
    for key in ["a", "P", "P"] {
        explorer.play(key);
        let map = explorer.map();
        let terms = map.cover().unwrap().terms();
        assert_eq!(
            explorer.method().found().unwrap().taken,
            terms.iter().map(|term| term.cube).collect()
        );
        assert_eq!(stage(&explorer), Stage::Choice);
    }
    explorer.play("Up Space");
    assert_eq!(stage(&explorer), Stage::Table);
}

#[test]
fn a_run_stops_at_the_answer() {
    let mut explorer = method("m(1,3)", "r");
    for _ in 0..20 {
        explorer.apply(Action::Tick(Duration::from_secs(1)));
    }
    assert_eq!(stage(&explorer), Stage::Choice);
    assert_eq!(explorer.app().desk().cursor.running_speed(), None);
}

#[test]
fn a_wide_function_is_summarised() {
    let mut explorer = method("m(0-7,4095)", "Right Right");
    explorer.shows("12 new rows").shows("only counts");
    explorer.play("End Left");
    explorer.shows("2 primes, 2 essential");
}

#[test]
fn a_pass_names_the_column_of_its_primes() {
    method("a'c+ac'+b'c", "Right Right").shows("0 primes among the single cells");
    method("a'c+ac'+b'c", "Right Right Right").shows("4 primes among the pairs");
}

#[test]
fn the_legends_explain_just_the_marks_on_show() {
    let spec = "a'c+ac'+b'c";
    method(spec, "End").shows("* essential  + taken  × struck out").shows("(■) the only cover");
    let essentials = method(spec, "End Left");
    essentials.shows("* essential").shows("(■) the only cover left for a cell");
    assert!(!essentials.text(STANDARD).contains("struck out"));
    for keys in ["Right", "Right Right"] {
        assert!(!method(spec, keys).text(STANDARD).contains("X don't-care"));
        method("m(1,3)+d(2)", keys).shows("X don't-care");
    }
}

#[test]
fn a_function_with_no_1s_skips_the_empty_tables() {
    let mut explorer = method("0", "Right");
    explorer.shows("There are no 1s to group.");
    explorer.play("Right");
    explorer.shows("There are no 1s to cover");
    assert_eq!(stage(&explorer), Stage::Choice);
}
