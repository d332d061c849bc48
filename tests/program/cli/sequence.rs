//! `check --sequence`, and the explorer's `--sequence`.

use serde_json::{Value, json};

use super::*;

/// The exit code, and the five fixed fields.
fn verdict(words: &str, stdin: &[u8]) -> (i32, Value) {
    let output = feed(&format!("check --format json --sequence {words}"), stdin);
    let found: Value = serde_json::from_slice(&output.stdout).unwrap();
    let fields =
        ["gray", "cyclic", "complete", "breaks", "repeats"].map(|name| found[name].clone());
    (output.status.code().unwrap(), json!(fields))
}

#[test]
fn the_exit_code_and_the_json_give_the_verdict() {
    for (words, code, fields) in [
        ("\"000 001 011 111 110 100 101 010\"", 3, json!([false, true, true, [7], []])),
        ("00 01 11 10 00", 0, json!([true, true, true, [], []])),
        ("0,1,3 --input dec -n 2", 0, json!([true, false, false, [], []])),
        ("00,01,01,11", 3, json!([false, false, false, [2], [2]])),
        ("0101", 0, json!([true, false, false, [], []])),
    ] {
        assert_eq!(verdict(words, b""), (code, fields), "{words}");
    }
}

#[test]
fn the_text_names_each_fault() {
    let output = feed("check --sequence 00,01,10,01", b"");
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.starts_with("Not a Gray code: 2 jumps and 1 repeat."), "{text}");
    assert!(text.contains(
        "Word 2: 01 to 10 changes 2 bits: g1 and g0. On the way it could be misread as 00 or 11."
    ));
    assert!(text.contains("Word 3: 01 repeats word 1."));
}

#[test]
fn stdin_takes_a_whole_code_up_to_the_limit_in_any_encoding() {
    let whole = (0, json!([true, true, true, [], []]));
    assert_eq!(verdict("-", stdout("generate -n 16").as_bytes()), whole);
    let utf_16: Vec<_> =
        "\u{feff}00\r\n01\r\n11\r\n10".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(verdict("-", &utf_16), whole);
    let too_long = stdout("generate -n 17 --count 65537");
    assert_refused(&feed("check --sequence -", too_long.as_bytes()), 1, "limit of 65536 words");
}

#[test]
fn bad_words_or_flags_are_no_verdict() {
    for (line, code, expected) in [
        ("check --sequence -", 1, "there are no words"),
        ("check --sequence 000,01", 2, "same width"),
        ("check --sequence 0,1,3", 2, "write '0d3'"),
        ("check --sequence 0,1 --answer A", 2, "cannot be used with"),
        ("check m(1) --sequence 0,1", 2, "cannot be used with"),
        ("check m(1)", 2, "--answer EXPRESSION, or --sequence WORDS"),
        ("render --sequence 0,1 --length 6", 2, "cannot be used with"),
    ] {
        assert_refused(&feed(line, b""), code, expected);
    }
}

#[test]
fn the_explorer_opens_the_same_words() {
    let screen = feed("render --sequence -", b"00\n01\n11\n10\n").stdout;
    assert!(String::from_utf8(screen).unwrap().contains("A Gray code: cyclic, complete, the"));
}
