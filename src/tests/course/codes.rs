//! Tasks on Gray codes.

use insta::assert_snapshot;

use crate::{tests::*, ui::Charset};

#[test]
fn convert_a_word_showing_every_xor() {
    explorer(4, "mv 101101").shows("as binary: n becomes 6");
    explorer(4, "mv 101101 Enter")
        .shows("binary      1 0 1 1 0 1")
        .shows("shifted ⊕     1 0 1 1 0")
        .shows("Gray        1 1 1 0 1 1")
        .shows("Binary 101101 is Gray 111011");
    explorer(4, "mv g111011 Enter")
        .shows("carried ⊕     1 0 1 1 0")
        .shows("is binary 101101, or 45");
}

#[test]
fn is_this_list_a_gray_code() {
    explorer(4, "m").shows("is it a Gray code?");
    let mut explorer = explorer(4, "my");
    explorer.shows("Press Y to type or paste words");
    explorer.play("Y");
    explorer.paste("000 001 011 111 110 100 101 010");
    explorer.play("Enter");
    explorer.shows("Not a Gray code").shows("101 to 010 changes 3 bits");
}

#[test]
fn which_angle_does_an_encoder_read() {
    explorer(4, "ms g 01000000 Enter")
        .shows("Gray 01000000 is binary 01111111")
        .shows("= sector 127: 127×360/256 = 178.6°");
}

#[test]
fn the_menu_leads_to_a_cyclic_sequence_for_a_six_entry_fifo() {
    explorer(4, ": length").shows("any even length");
    explorer(4, "mn 6").shows("● middle (as in a FIFO)");
    let fifo = explorer(4, "mn 6 Enter");
    fifo.shows("000 001 011 111 101 100").shows("011 and 111 now").shows("mirror images");
    assert_snapshot!("fifo", fifo.text(STANDARD));
}

#[test]
fn an_excess_gray_reading_gives_its_position() {
    explorer(4, "mn 10 Down").shows("● ends (excess-Gray)");
    let mut encoder = explorer(4, "mn 10 Down Enter g 0110");
    encoder.shows("● as Gray: position 1, Gray 0110");
    encoder.play("Enter");
    encoder.shows("position 1 ").shows(
        "0110 decodes to binary 0100, which is 4. It comes after 3 dropped words, so its position is 4 - 3 = 1.",
    );
    let ascii = Look { charset: Charset::Ascii, theme: THEME };
    assert_snapshot!("excess_gray_ascii", screenshot::text(&encoder.draw(STANDARD, ascii)));
}

#[test]
fn the_three_bit_code_is_a_path_that_visits_each_corner_once() {
    let mut explorer = explorer(4, "- m u");
    explorer.shows("The path visits each corner once, and closes.").shows("[000]");
    let keys = ["Right", "Up", "Left", "Up", "Right", "Down", "Left", "Down"];
    let code = ["001", "011", "010", "110", "111", "101", "100", "000"];
    for (key, word) in keys.into_iter().zip(code) {
        explorer.play(key);
        explorer.shows(&format!("[{word}]")).shows(&format!("to {word} is one edge"));
    }
    explorer.play("g 5 Enter");
    assert_snapshot!("three_bits", explorer.text(STANDARD));
}

#[test]
fn why_a_fifos_pointer_is_gray_coded_and_safe_with_a_reader_ten_times_slower() {
    let slow = explorer(4, "mx Down Down Down");
    slow.shows("10.1 times slower").shows("1111 is 15: wrong").shows("─ 0 wrong").shows(
        "A FIFO's pointer crosses like this. At any edge at most one Gray bit is in flight, so a sample is a value that the pointer really had.",
    );
    assert_snapshot!("slow_large", slow.text(LARGE));
}
