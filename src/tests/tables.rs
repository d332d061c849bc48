//! Ready-made tables: the form, and the equations beside a table.

use gray_core::{Word, logic::Table};

use super::*;

pub const JK_COUNTER: &str = "m r Right Up Right Up Left Enter";

/// What an equation such as `F = AB` gives for these inputs.
pub fn level(equation: &str, names: &str, inputs: u64) -> u64 {
    let table = Table::from_spec(&equation.replacen(" =", &format!("({names}) ="), 1), None);
    let function = table.unwrap().outputs()[0].function.clone();
    function.get(Word::wrapping(inputs, function.width())).to_string().parse().unwrap()
}

/// The equations beside the table, read back from the screen.
pub fn equations_on_screen(explorer: &Headless) -> Vec<String> {
    let screen = explorer.text(STANDARD);
    let mut lines = screen.lines().skip_while(|line| !line.contains("Equations"));
    let heading = lines.next().unwrap_or_else(|| panic!("no equations in\n{screen}"));
    let column = heading.split("Equations").next().unwrap().chars().count();
    let mut equations: Vec<String> = Vec::new();
    for line in lines.take_while(|line| line.starts_with('│')) {
        let text = flowed(&line.chars().skip(column).collect::<String>());
        match equations.last_mut() {
            _ if text.is_empty() => {}
            Some(equation) if !text.contains('=') => *equation += &format!(" {text}"),
            Some(_) | None => equations.push(text),
        }
    }
    equations
}

#[test]
fn a_table_opens_from_any_screen_and_undo_brings_back_the_function_before() {
    for place in ["", "ms", "t t"] {
        let mut explorer = explorer(4, &format!("f m(1,9) Enter Space {place} m r Enter"));
        explorer.shows("e0 = d0'");
        assert_eq!(explorer.unsaved_specs(), ["F(A,B,C,D) = m(0,1,9)"]);
        explorer.play("u Tab");
        explorer.shows("F = Σm(0,1,9)");
    }
    explorer(4, "m r Right Esc").shows("reading path");
}

#[test]
fn the_form_offers_only_widths_that_make_a_table() {
    assert!(!explorer(4, "m r").text(STANDARD).contains("Bits"));
    explorer(4, "m r Down Left Down Right Down Left Enter").shows("b0 = g1'g0 + g1g0'");

    let mut widest = explorer(4, "m r Right Up Up Up Left Left Left");
    widest.shows("[12]");
    widest.play("Down Down Right");
    widest.shows("[11]");
}

#[test]
fn a_counter_can_follow_the_users_shortened_code() {
    assert!(!explorer(4, "m r Right").text(STANDARD).contains("Through"));
    let mut explorer = explorer(4, "L 6 Enter m r Right Down Right");
    explorer.shows("[your 6-word code]");
    assert!(!explorer.text(STANDARD).contains("Bits"));
    explorer.play("Enter");
    let equations = equations_on_screen(&explorer);
    for pair in [0b000, 0b001, 0b011, 0b111, 0b101, 0b100, 0b000].windows(2) {
        let bits = equations.iter().map(|equation| level(equation, "Q2,Q1,Q0", pair[0]));
        assert_eq!(bits.fold(0, |word, bit| 2 * word + bit), pair[1]);
    }
}

/// A Johnson counter is a shift register that takes in its last bit inverted.
#[test]
fn a_counter_can_follow_the_users_sequence_unless_a_word_repeats() {
    let mut johnson = explorer(4, "Y 000,100,110,111,011,001 Enter m r Right Down Right");
    johnson.shows("[your 3-bit sequence]");
    johnson.play("Enter");
    assert_eq!(equations_on_screen(&johnson), ["D2 = Q0'", "D1 = Q2", "D0 = Q1"]);

    let repeating = explorer(4, "Y 00,01,11,01 Enter m r Right Down Right Enter");
    repeating.shows("01 comes twice").shows("Ready-made table");
}

#[test]
fn a_row_gives_the_reason_for_the_output_on_show() {
    const SIX_STATES: &str = "L 6 Enter m r Right Down Right";
    for (form, row, reason) in [
        ("m r Right", 2, "From 010 the counter goes to 110. Q2 must rise from 0 to 1, so D2 = 1."),
        ("m r Right", 1, "Q2 must stay at 0, so D2 = 0. A D flip-flop takes"),
        ("m r Right Up Up Right", 4, "goes to 000. Q2 must fall from 1 to 0, so T2 = 1."),
        ("m r Right Up Up Right", 6, "Q2 must stay at 1, so T2 = 0. A T flip-flop toggles"),
        (
            SIX_STATES,
            2,
            "010 is not one of the counter's states and is given no next one, so D2 = X",
        ),
        (SIX_STATES, 2, "0  1  0 │ none │[X]"),
        ("m r", 13, "1101 is no digit in BCD, so e3 = X"),
        ("m r Down Left", 7, "Gray 0111 is 5, and 5 + 3 is 1000, so e3 = 1."),
        ("m r Down Left", 15, "Gray 1111 is 10, which is past excess-3's last digit, so e3 = X"),
        (
            "m r Down Right Down Left Left",
            8,
            "1000 is 8 - 3 = 5, which is 0111 in Gray, so g3 = 0.",
        ),
    ] {
        explorer(4, &format!("{form} Enter g m{row} Enter")).shows(reason);
    }
}

#[test]
fn every_reason_fits_the_notice() {
    for table in [JK_COUNTER, "m r Down Left Enter"] {
        let mut explorer = explorer(4, table);
        for key in ["Down", "o"].repeat(15) {
            let notice = &explorer.app().notice().text;
            assert!(textwrap::wrap(notice, 78).len() <= 2, "{notice}");
            explorer.play(key);
        }
    }
}

#[test]
fn an_edited_row_loses_its_reason_and_its_next_state_until_the_edit_is_undone() {
    let mut explorer = explorer(4, "m r Right Enter Down Space Down");
    explorer.shows("0  0  1 │ ?    │").shows("From 010 the counter goes to 110.");
    explorer.play("Up");
    explorer.shows("Row 001 is the map's cell m1. There D2 = 1.");
    explorer.play("o");
    assert_eq!(explorer.app().notice().text, "Output 2 of 3: D1.");
    explorer.play("u Down Up");
    explorer.shows("0  0  1 │ 011  │").shows("From 001 the counter goes to 011.");

    explorer.play("f A+B+C Enter BackTab Down");
    explorer.shows("is the map's cell").shows("A B C │ F");
}

#[test]
fn a_table_of_another_width_is_undone_back_to_the_one_that_it_replaced() {
    let mut explorer = explorer(4, "m r Enter m r Right");
    explorer.shows("Each width keeps its own").shows("+ and - lead to the others");
    explorer.play("Enter u");
    explorer.shows("e0 = d0'");
}
