//! Tasks on where Gray codes are used. Each starts from the palette.

use insta::assert_snapshot;

use crate::tests::{
    tables::{equations_on_screen, level},
    *,
};

/// The words in square brackets below the header, which are the cursor's.
fn lit_label(explorer: &Headless) -> String {
    let screen = explorer.text(STANDARD);
    let (_, panes) = screen.split_once('\n').unwrap();
    panes.split(['[', ']']).nth(1).unwrap().to_owned()
}

#[test]
fn the_gray_code_solves_the_tower_of_hanoi() {
    let mut explorer = explorer(3, ": hanoi Enter");
    for (disc, from, to) in [
        (0, 'A', 'C'),
        (1, 'A', 'B'),
        (0, 'C', 'B'),
        (2, 'A', 'C'),
        (0, 'B', 'A'),
        (1, 'B', 'C'),
        (0, 'A', 'C'),
    ] {
        explorer.play("Right");
        explorer.shows(&format!("Only g{disc} changed, so disc {disc} went from {from} to {to}."));
    }
    self::explorer(3, ": hanoi Enter Right").shows("round, so next to B");
    explorer.shows("0 1 0 2 0 1 [0]").shows("move 7 of 7");
    explorer.play("+ + + Home Right");
    explorer.shows("move 1 of 63");
}

#[test]
fn label_8_psk_so_that_neighbours_differ_in_one_bit() {
    let mut explorer = explorer(4, ": 8-psk Enter");
    explorer.shows("A slip costs 1 bit with Gray labels");
    assert_snapshot!("psk", explorer.text(STANDARD));
    for label in ["001", "011", "010", "110", "111", "101", "100", "000"] {
        explorer.play("n");
        assert_eq!(lit_label(&explorer), label);
    }
}

#[test]
fn label_16_qam_so_that_neighbours_differ_in_one_bit() {
    let explorer = explorer(3, ": 16-qam Enter");
    let screen = explorer.text(STANDARD);
    let labels = screen.lines().skip(2).take(14).flat_map(|line| line.split([' ', '[', ']']));
    let labels: Vec<_> = labels.filter(|word| word.len() == 4 && word.is_ascii()).collect();
    let axis = ["00", "01", "11", "10"];
    let expected = axis.map(|row| axis.map(|column| format!("{row}{column}")));
    assert_eq!(labels, expected.concat());
}

#[test]
fn what_share_of_the_switching_does_a_gray_counter_do() {
    let mut explorer = explorer(4, ": switching Enter");
    explorer.shows("16 changes to the binary counter's 30, which is 53%");
    explorer.shows("2^n / (2^(n+1) - 2)");
    explorer.play("+ + + +");
    explorer.shows("256 changes to the binary counter's 510");
}

#[test]
fn list_a_cyclic_gray_order_that_starts_at_2() {
    let mut explorer = explorer(3, ": cyclic Space order Enter 2");
    explorer.shows("2 6 7 5 4 0 1 3").shows("last word is one bit from its");
    explorer.play("Enter");
    explorer.shows("2 6 7 5 4 0 1 3").shows("only g2");
    for number in [2, 6, 7, 5, 4, 0, 1, 3, 2] {
        explorer.shows(&format!("Gray {number:03b}   m{number}"));
        explorer.play("n");
    }
}

#[test]
fn which_angle_does_a_720_count_excess_gray_encoder_read() {
    explorer(4, "ms L 720 Down Enter g 0101000000 Enter")
        .shows("= sector 232: 232×360/720 = 116.00°")
        .shows("is binary 0110000000, or 384. The disc leaves out 152");
    explorer(4, "ms L 720 Down Enter g 116deg Enter").shows("reads 0101000000");
}

#[test]
fn find_a_quadrature_encoders_direction() {
    let explorer = explorer(4, ": quadrature Enter t y P1'N0+P1N0' Enter");
    explorer.shows("one new bit XOR the other old bit");
}

#[test]
fn tell_that_a_fifo_is_full_without_decoding() {
    explorer(4, ": fifo Space full Enter n n n n")
        .shows("the top two bits differ, and the last is equal");
    explorer(4, ": fifo Space full Enter t y 10101 Enter").shows("No pointer need be decoded");
}

#[test]
fn write_a_gray_counter_with_an_enable_in_verilog() {
    let mut explorer = explorer(4, ": counter Enter Space Enter Tab Tab n");
    explorer.shows("it goes from 000 to 001");
    explorer.play("3 n");
    explorer.shows("At 001, en is 0, so it stays.");

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("gray3.v");
    explorer.may_save = true;
    explorer.play("S");
    explorer.paste(path.display());
    explorer.shows("Add --counter");
    explorer.play("Space --counter Enter");
    let source = std::fs::read_to_string(path).unwrap();
    for part in ["module gray3 (", "input  wire en,", "if (rst) Q2 <= 1'b0;", "module gray3_tb;"] {
        assert!(source.contains(part), "{part}\n{source}");
    }
}

#[test]
fn does_a_six_state_jk_counter_recover_from_010() {
    let mut explorer = explorer(4, "Y 000,001,011,111,110,100 Enter");
    explorer.play(": counter Enter Down Down Left Enter Tab Tab");
    for (from, to) in ["000", "001", "011", "111", "110", "100"]
        .iter()
        .zip(["001", "011", "111", "110", "100", "000"])
    {
        explorer.play("n");
        explorer.shows(&format!("it goes from {from} to {to}"));
    }
    // It is a Johnson counter, whose two unused states lead to each other.
    explorer.play("g 010 Enter n");
    explorer.shows("010 goes to 101, and never recovers").shows("010→101  101→010");
    assert_snapshot!("johnson_counter", explorer.text(STANDARD));
}

#[test]
fn bcd_to_seven_segment_table_maps_and_equations() {
    let mut explorer = explorer(4, ": seven Enter Enter");
    explorer.shows("e = d2'd0' + d1d0'");
    let equations = equations_on_screen(&explorer);
    let lit =
        ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
    for (digit, expected) in (0..).zip(lit) {
        let on = equations.iter().filter(|equation| level(equation, "d3,d2,d1,d0", digit) == 1);
        assert_eq!(on.map(|equation| &equation[..1]).collect::<String>(), expected);
    }
    explorer.play("Tab o o o o");
    explorer.shows("output 5 of 7").shows("e = Σm(0,2,6,8) + d(10-15)");
}

#[test]
fn design_a_converter_from_2421_to_excess_3() {
    explorer(4, ": 2421 Enter Enter")
        .shows("e3 = a3")
        .shows("e0 = a0'")
        .shows("11   1  0  1  1 │ 1   0   0   0");
}
