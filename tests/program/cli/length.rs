//! `--length` and `--cut`.

use super::*;

fn words(line: &str) -> String {
    stdout(line).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn generate_counts_and_slices_in_the_shortened_code() {
    for (line, expected) in [
        ("--length 6", "000 001 011 111 101 100"),
        ("--length 6 -n 3 --cut ends --format dec", "1 3 2 6 7 5"),
        ("--length 2", "0 1"),
        ("--length 6 --start 2 --count 2 --format minterm", "m3 m7"),
        ("--length 6 --start g101", "101 100"),
        ("--length 6 --start b100 --format hex", "5 4"),
        (
            "--length 10 --cut ends --count 2 --format csv",
            "position,binary,gray,minterm 0,0000,0010,2 1,0001,0110,6",
        ),
        ("--length 6 --start 5 --format table", "position binary Gray min-term 5 101 100 m4"),
        (
            "--length 18446744073709551614 --start 9223372036854775806 --count 2 --format hex",
            "4000000000000001 c000000000000001",
        ),
        ("--length 2^64 --start 18446744073709551615 --format hex", "8000000000000000"),
    ] {
        assert_eq!(words(&format!("generate {line}")), expected, "{line}");
    }
}

#[test]
fn a_stream_of_positions_encodes_to_the_code_and_decodes_back() {
    let positions: String = (0..5000).map(|index| format!("{index}\n")).collect();
    for cut in ["middle", "ends"] {
        let flags = format!("--length 5000 --cut {cut}");
        let code = stdout(&format!("generate {flags}"));
        let encoded = feed(&format!("encode {flags} --input dec"), positions.as_bytes());
        assert_eq!(succeeded(encoded), code);
        let decoded = feed(&format!("decode {flags} --format dec"), code.as_bytes());
        assert_eq!(succeeded(decoded), positions);
    }
}

#[test]
fn the_steps_show_the_offset() {
    let decoding = stdout("decode 0110 --length 10 --cut ends --steps");
    let ending = "\
Binary 0100 is 4. It comes after 3 dropped words.
4 - 3 = 1, which is 0001 in binary.

0001
";
    assert!(decoding.ends_with(ending), "{decoding}");
    let encoding = stdout("encode 0d3 --length 6 --steps");
    assert!(encoding.contains("3 + 2 = 5, which is 101 in binary.\n\nFrom binary to Gray"));
    assert!(encoding.ends_with("\n111\n"), "{encoding}");
}

#[test]
fn a_stream_stops_at_the_line_of_a_dropped_word() {
    let input = format!("000\n111\n010\n{}", "001\n".repeat(9));
    let output = feed("decode --length 6", input.as_bytes());
    assert_refused(&output, 1, "line 3 of stdin: 010 is outside the 6-word code");
    assert_eq!(output.stdout, b"000\n011\n");
}

#[test]
fn the_explorer_opens_on_the_shortened_code() {
    for (flags, header) in [
        ("--length 10 --cut ends", "length 10 position 0 Gray 0010"),
        ("--length 10 --cut ends --at 1", "length 10 position 1 Gray 0110"),
        ("--length 6 --at m2 --ascii", "length 6 x dropped Gray 010"),
        ("--length 8 --at 3", "n = 3 position 3 Gray 010"),
    ] {
        let screen = words(&format!("render {flags}"));
        assert!(screen.contains(header), "{screen}");
    }
}

#[test]
fn a_mistake_is_refused_with_its_reason() {
    for (line, expected) in [
        ("generate --length 7", "an even number of steps; use 6 or 8"),
        ("generate --length -6", "from 2 to 2^64"),
        ("generate --length 2^65", "from 2 to 2^64"),
        ("generate --cut ends", "--length"),
        ("generate --length 6 -n 4", "words of 3 bits, but -n says 4; leave out -n"),
        ("generate --length 6 --start 6", "the 6-word code has positions 0 to 5"),
        ("generate --length 6 --start 99", "the 6-word code has positions 0 to 5"),
        ("generate --length 6 --start m2", "one of the 2 words dropped beside the mirror"),
        ("render --length 6 --at 6", "--at: position 6 is past the end"),
        ("render --length 6 -n 4", "leave out -n"),
        ("render --length 6 --function m(1)", "cannot be used with"),
        ("encode 0 0d13 --length 6", "position 13 is past the end"),
        ("encode 0 --length 6 -n 2", "leave out -n"),
        ("decode 0000 --length 10 --cut ends", "one of the 6 words dropped from the ends"),
        ("decode 1000 --length 6", "1000 is outside the 6-word code, whose width is 3"),
    ] {
        let output = feed(line, b"");
        assert_refused(&output, 2, expected);
        assert!(output.stdout.is_empty(), "{line}");
    }
}
