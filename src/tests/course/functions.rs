//! Tasks on maps, Quine–McCluskey, hazards and gates.

use crate::tests::{
    gates::{glitches, hazards},
    *,
};

fn function(spec: &str, keys: &str) -> Headless {
    explorer(4, &format!("f {spec} Enter {keys}"))
}

#[test]
fn simplify_an_expression_on_a_map() {
    function("A'B+AB'+AB", "").shows("F = A + B");
    function("A'B+AB'+AB", "e").shows("In A, B drops out: it takes both values");
}

#[test]
fn which_primes_are_essential_and_why() {
    function("a'c+ac'+b'c", "Shift-Tab End Left")
        .shows("2 of 4 primes are essential")
        .shows("a'c has m3 and ac' has m6");
}

#[test]
fn count_the_primes_of_a_list_of_zeros_as_a_sum_of_products() {
    function("ΠM(2,3,5,9,11,12,13)", "Shift-Tab End Left").shows("7 primes, 2 essential");
}

#[test]
fn do_quine_mccluskey_with_its_columns_and_chart() {
    let method =
        |keys| function("F(a,b,c,d)=m(0,1,2,5,6,7,8,9,10,14)", &format!("z Shift-Tab {keys}"));
    method("Right Down").shows("0000 and 0001 differ only in d");
    method("Right Right Right").shows("0,2,8,10 -0-0").shows("1,5 0-01 *");
    method("End Left Left").shows("6 primes");
    method("End").shows("│ F = a'bd + b'c' + cd'");
}

#[test]
fn why_is_my_answer_not_the_books() {
    let mine = "w'x'z+w'yz'+xy'+wz";
    function(mine, "").shows("y checks an answer");
    function(mine, &format!("y {mine} Enter"))
        .shows("Right, but not minimal. w'x'z can grow to x'z");
}

#[test]
fn is_my_other_grouping_right() {
    let mut explorer = function("m(0,1,3-9)+d(10-15)", "");
    explorer.shows("d try it");
    // The two left columns, the two middle ones, and then only half of the two middle rows.
    explorer
        .play("d Space Right Up b Enter Space Right Down b Enter Down Space Down Right b Enter c");
    explorer.shows("Right, but not minimal. BC can grow to B");
    explorer.play("Space Up Right b Enter c");
    explorer.shows("Right and minimal").shows("3 terms, 3 literals");
}

#[test]
fn find_the_hazards_of_an_expression_as_it_stands_and_remove_them() {
    let mut explorer = explorer(4, "f (a+d')(b'+c+d)(a'+c'+d')(b'+c'+d) Enter H");
    let expected = [(3, 11), (4, 5), (4, 6), (6, 7), (7, 15), (12, 14), (14, 15)];
    assert_eq!(hazards(&explorer), expected);
    for (low, high) in expected {
        explorer.shows(&format!("m{low}-m{high}"));
    }
    for _ in expected {
        explorer.play("W");
        assert!(glitches(&explorer));
    }
    explorer.shows("Hazard 7 of 7").shows("as written").shows("wrong");
    explorer.play("CCCCCCC");
    explorer.shows("No static hazard").shows("as written");
}

#[test]
fn draw_an_expression_with_nand_gates_as_cheaply_as_can_be() {
    let mut explorer = explorer(4, "f AB'+A'BC'+B'CD+AB'D+CD' Enter G");
    explorer.shows("as written").shows("10 gates, 22 gate inputs");
    explorer.play("GG");
    explorer.shows("F = A'BC' + AB' + B'C + CD', NAND only").shows("9 gates, 17 gate inputs");
    explorer.play("GGG");
    explorer.shows("10 gates, 22 gate inputs");
}
