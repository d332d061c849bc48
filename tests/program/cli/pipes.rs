use std::io::Read;

use super::*;

const EVERY_OUTPUT: &[&str] = &[
    "--help",
    "trace",
    "trace --format json",
    "generate",
    "generate -n 20 --format table",
    "encode 01",
    "decode 01",
    "render",
    "simulate counter --clocks 9",
    "simulate counter --clocks 9 --format json",
    "simulate counter --clocks 9 --format csv",
    "simulate counter --clocks 9 --format vcd",
    "export encoder --format vhdl",
    "minimize m(1)",
    "minimize m(1) --format json",
    "minimize m(1) --format latex",
    "check m(1) --answer A",
    "compare --to 2",
    "compare --to 2 --format csv",
    "quiz",
    "completions zsh",
    "man",
];

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for line in EVERY_OUTPUT {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = command(line).stdout(writer).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), &*errors), (Some(0), ""), "{line}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_by_every_command() {
    for line in EVERY_OUTPUT {
        let full = std::fs::File::create("/dev/full").unwrap();
        assert_refused(&command(line).stdout(full).output().unwrap(), 1, "free some space");
    }
}

#[test]
fn all_of_sixty_four_bits_streams_into_a_pipe() {
    let mut child = command("generate -n 64").spawn().unwrap();
    let mut start = [0; 130];
    child.stdout.take().unwrap().read_exact(&mut start).unwrap();
    assert_eq!(start, format!("{:064}\n{:064}\n", 0, 1).as_bytes());
    assert_eq!(succeeded(child.wait_with_output().unwrap()), "");
}
