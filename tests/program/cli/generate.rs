use std::fs;

use super::*;

#[test]
fn each_format() {
    let slice =
        |format: &str| stdout(&format!("generate -n 5 --start m13 --count 2 --format {format}"));
    assert_eq!(stdout("generate -n 2"), "00\n01\n11\n10\n");
    assert_eq!(slice("bin"), "01101\n01111\n");
    assert_eq!(slice("dec"), "13\n15\n");
    assert_eq!(slice("hex"), "0d\n0f\n");
    assert_eq!(slice("minterm"), "m13\nm15\n");
    assert_eq!(slice("csv"), "position,binary,gray,minterm\n9,01001,01101,13\n10,01010,01111,15\n");
    assert_eq!(
        slice("table"),
        "position  binary  Gray    min-term\n       9  01001   01101   m13\n      10  01010   01111   m15\n"
    );
}

#[test]
fn a_slice_stops_at_the_end_of_the_widest_code() {
    let output = feed("generate -n 64 --start 18446744073709551614 --count 5 --format hex", b"");
    assert_refused(&output, 0, "the code ends after 2");
    assert_eq!(output.stdout, b"8000000000000001\n8000000000000000\n");
}

#[test]
fn decoding_the_code_counts() {
    let counted = succeeded(feed("decode --format dec", stdout("generate -n 14").as_bytes()));
    assert!(counted.lines().map(|line| line.parse::<u32>().unwrap()).eq(0..1 << 14));
}

#[test]
fn a_file_is_replaced_only_by_a_whole_one() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("code.txt");
    let to_file =
        |options: &str| feed(&format!("generate {options} -o \"{}\"", path.display()), b"");
    assert_eq!(succeeded(to_file("-n 1")), "");
    assert_refused(&to_file("-n 64"), 2, "--count");
    #[cfg(unix)]
    {
        let script = format!("ulimit -f 8; exec \"$0\" generate -n 16 -o '{}'", path.display());
        let limited = std::process::Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_gray-tui")])
            .output();
        assert_refused(&limited.unwrap(), 1, "cannot write");
    }
    assert_eq!(fs::read_to_string(&path).unwrap(), "0\n1\n");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_refused(
        &feed(&format!("generate -o \"{}\"", folder.path().join("no/such").display()), b""),
        1,
        "check the path",
    );
}
