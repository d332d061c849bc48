use super::*;

#[test]
fn values_keep_their_width_and_bases_can_be_chosen() {
    assert_eq!(
        stdout("encode 0100 \"[1 0 0]\" 0d13 0x4c 4'b0100"),
        "0110\n110\n1011\n01101010\n0110\n"
    );
    assert_eq!(stdout("decode 110 -n 5"), "00100\n");
    assert_eq!(stdout("encode --input dec --format dec 10 12"), "15\n10\n");
    assert_eq!(stdout("decode 0x8000000000000000 --format hex"), "ffffffffffffffff\n");
}

#[test]
fn stdin_is_read_however_it_was_saved() {
    let untidy = " 0100 \r\n\r\n\t111\r\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    for input in [
        b"0100\n111".to_vec(),
        b"0100\r111\r".to_vec(),
        b"\xa00100\xa0\n111\n".to_vec(),
        untidy.into(),
        format!("\u{feff}{untidy}").into(),
        utf16(&format!("\u{feff}{untidy}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{untidy}"), u16::to_be_bytes),
        utf16(untidy, u16::to_le_bytes),
        utf16(untidy, u16::to_be_bytes),
    ] {
        assert_eq!(succeeded(feed("encode", &input)), "0110\n100\n", "{input:?}");
    }
    assert_eq!(stdout("decode"), "");
}

#[test]
fn a_bad_line_is_named_and_earlier_answers_are_kept() {
    let output = feed("encode", b"01\r\n\r\n012\r\n11\r\n");
    assert_refused(&output, 1, "line 3 of stdin: '012' is not a string of bits");
    assert_eq!(output.stdout, b"01\n");
    assert_refused(
        &feed("encode", &[b'0'; 1 << 20]),
        1,
        "line 1 of stdin: it is longer than the limit of 4096",
    );
}

#[test]
fn lines_keep_their_order_and_numbers_among_many_of_each_notation() {
    let forms = ["0100\n", "0100\r\n", " 0x4\r", "0100\r\n", "\n0b0100\n", "0100\n"];
    let input = forms.concat().repeat(5000) + "2\n";
    let output = feed("encode", input.as_bytes());
    assert_refused(&output, 1, "line 35001 of stdin");
    assert!(output.stdout == "0110\n".repeat(30_000).as_bytes());
}

#[test]
fn steps_show_every_xor_and_end_at_the_result() {
    let expected = "\
From Gray to binary
Copy the top bit. Carry each answer right, and XOR it in.

b3 = g3 = 1
b2 = b3 ⊕ g2 = 1 ⊕ 1 = 0
b1 = b2 ⊕ g1 = 0 ⊕ 1 = 1
b0 = b1 ⊕ g0 = 1 ⊕ 0 = 1

Gray        1 1 1 0
carried ⊕     1 0 1
            ───────
binary      1 0 1 1

1011
";
    assert_eq!(stdout("decode 1110 --steps"), expected);
    assert!(stdout("encode 101101 --steps").ends_with("\n111011\n"));
    assert!(stdout("encode 101101 --steps --format dec").ends_with("\n59\n"));
    assert_eq!(
        succeeded(feed("encode --steps", b"101101\n\n1\n0x4c\n")),
        stdout("encode --steps 101101 1 0x4c")
    );
}

#[test]
fn steps_for_64_bits_are_ascii_where_the_locale_asks() {
    let mut encode = command("encode --steps 0xffffffffffffffff");
    let text = succeeded(encode.env("LC_ALL", "de_DE.ISO-8859-1").output().unwrap());
    assert!(text.is_ascii() && text.lines().all(|line| line.len() <= 80), "{text}");
    assert_eq!(text.matches("= 1 xor 1 = 0").count(), 63);
}
