//! Tasks on designing a converter and a counter.

use crate::tests::{
    tables::{JK_COUNTER, equations_on_screen, level},
    *,
};

#[test]
fn design_a_bcd_to_excess_3_converter_table_maps_gates() {
    let mut explorer = explorer(6, "m");
    explorer.shows("r  Ready-made table");
    explorer.play("r");
    explorer.shows("[BCD]").shows("[excess-3]").shows("Excess-3 is a decimal digit plus 3");
    explorer.play("Enter");
    explorer.shows("Tab shows an output's map").shows("9   1  0  0  1 │ 1   1   0   0");

    let equations = equations_on_screen(&explorer);
    assert_eq!(equations[3], "e0 = d0'");
    for digit in 0..10 {
        let bits = equations.iter().map(|equation| level(equation, "d3,d2,d1,d0", digit));
        assert_eq!(bits.fold(0, |word, bit| 2 * word + bit), digit + 3);
    }
    explorer.play("g m5 Enter");
    explorer.shows("BCD 0101 is 5, and 5 + 3 is 1000, so e3 = 1.");
    explorer.play("Tab");
    explorer.shows("K-map").shows("e3 = Σm(5-9)");
    explorer.play("Tab");
    explorer.shows("e3 = d3 + d2d1 + d2d0, AND-OR");
    explorer.play("o o o");
    explorer.shows("e0 = d0', AND-OR").shows("1 gate");
}

#[test]
fn design_a_three_bit_up_down_gray_counter_with_jk_flip_flops() {
    let mut explorer = explorer(4, JK_COUNTER.trim_end_matches("Enter"));
    explorer.shows("[3]").shows("[JK]").shows("[up and down]").shows("J = 1 turns a 0 into 1");
    explorer.play("Enter g m10 Enter");
    explorer
        .shows("up Q2 Q1 Q0 │ next │ J2  K2  J1  K1  J0  K0")
        .shows("1  0  1  0 │ 110  │[1]  X   X   0   0   X")
        .shows("From 010 the counter goes up to 110.")
        .shows("Q2 must rise from 0 to 1, so J2 = 1, and K2 does not matter.");
    explorer.play("o o");
    explorer.shows("Q1 must stay at 1, so K1 = 0, and J1 does not matter.");
    explorer.play("g m2 Enter");
    explorer.shows("From 010 the counter goes down to 011.");
    for form in ["sums", "products"] {
        let equations = equations_on_screen(&explorer);
        let names: Vec<_> = equations.iter().map(|equation| &equation[..2]).collect();
        assert_eq!(names, ["J2", "K2", "J1", "K1", "J0", "K0"]);
        let tick = |up: u64, state: u64| {
            let flip_flops = equations.chunks(2).zip([2, 1, 0]);
            flip_flops.fold(0, |next, (pair, bit)| {
                let [j, k] = [0, 1].map(|pin| level(&pair[pin], "up,Q2,Q1,Q0", up << 3 | state));
                next | (if state >> bit & 1 == 0 { j } else { 1 - k }) << bit
            })
        };
        for pair in [0b000, 0b001, 0b011, 0b010, 0b110, 0b111, 0b101, 0b100, 0b000].windows(2) {
            for (up, state, next) in [(1, pair[0], pair[1]), (0, pair[1], pair[0])] {
                let [q2, q1, q0] = [2, 1, 0].map(|bit| state >> bit & 1);
                explorer.shows(&format!("{up}  {q2}  {q1}  {q0} │ {next:03b}"));
            }
            assert_eq!((tick(1, pair[0]), tick(0, pair[1])), (pair[1], pair[0]), "{form}");
        }
        explorer.play("P");
    }
}
