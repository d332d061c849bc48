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
        assert_eq!(explorer.app().functions().unsaved_specs(), ["F(A,B,C,D) = m(0,1,9)"]);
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
