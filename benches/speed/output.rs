//! The time and memory that `gray-tui generate` takes to print the code, and `encode` and
//! `decode` to convert it.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Read, Write},
    process::{Command, Stdio},
};

use gray_codes::GrayCode32;
use serde_json::Value;

use crate::{Bench, Case};

pub fn run(bench: &mut Bench, program: &str) {
    let shell = |script: &str| {
        assert!(Command::new("sh").args(["-c", script, program]).status().unwrap().success());
    };
    // As many bytes as the 24-bit code takes, at 25 to a line.
    let blocks = (25 << 24) / (1 << 16);
    let dd = format!("dd if=/dev/zero bs=64K count={blocks} status=none | cat >/dev/null");
    let cases = vec![
        Case::new("generate-pipe", || shell("\"$0\" generate -n 24 | cat >/dev/null")),
        Case::new("dd-pipe", || shell(&dd)),
        Case::new("generate-null", || shell("\"$0\" generate -n 24 >/dev/null")),
        Case::new("gray-codes-null", || {
            let mut out = BufWriter::with_capacity(1 << 16, File::create("/dev/null").unwrap());
            for code in GrayCode32::with_bits(24) {
                writeln!(out, "{code:024b}").unwrap();
            }
        }),
    ];
    let pairs = [("generate-pipe", "dd-pipe"), ("gray-codes-null", "generate-null")];
    bench.compare("text", cases, &pairs);

    for (bits, format) in [(4, "bin"), (24, "bin"), (64, "bin"), (24, "dec")] {
        convert(bench, program, bits, format);
    }

    for bits in ["24", "64"] {
        let peak = peak_memory(program, bits);
        bench.note(format!("generate -n {bits}: peak memory {peak} after 400 MB of output"));
    }
}

/// Converts 50 MB of words from a file into a pipe, beside `tr`, which only swaps two characters.
fn convert(bench: &mut Bench, program: &str, bits: u32, format: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    let shell = |script: &str| {
        let mut shell = Command::new("sh");
        shell.args(["-c", script, program]).arg(file.path());
        assert!(shell.status().unwrap().success());
    };
    let middle = 1u64 << (bits - 1);
    let words = format!("\"$0\" generate -n {bits} --format {format} --start {middle}");
    if bits > 16 {
        shell(&format!("{words} | head -c 50000000 | sed '$d' >\"$1\""));
    } else {
        shell(&format!("yes \"$({words})\" | head -c 50000000 | sed '$d' >\"$1\""));
    }
    let piped = |command: &str| shell(&format!("{command} <\"$1\" | cat >/dev/null"));
    let flags = format!("--input {format} --format {format}");
    let cases = vec![
        Case::new("encode", || piped(&format!("\"$0\" encode {flags}"))),
        Case::new("decode", || piped(&format!("\"$0\" decode {flags}"))),
        Case::new("tr", || piped("tr 01 10")),
    ];
    bench.compare(
        &format!("convert-{bits}-{format}"),
        cases,
        &[("encode", "tr"), ("decode", "tr")],
    );
}

/// Builds the program and returns its path. Cargo does that unasked only for a package's own
/// benchmarks.
pub fn build_program() -> String {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--release", "--package", "gray-tui"])
        .args(["--message-format", "json-render-diagnostics"])
        .stderr(Stdio::inherit())
        .output()
        .unwrap();
    assert!(build.status.success(), "cannot build gray-tui");
    serde_json::Deserializer::from_slice(&build.stdout)
        .into_iter::<Value>()
        .find_map(|message| message.unwrap()["executable"].as_str().map(str::to_owned))
        .expect("cargo names the program that it built")
}

fn peak_memory(program: &str, bits: &str) -> String {
    let mut child = Command::new(program)
        .args(["generate", "-n", bits])
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut output = child.stdout.take().unwrap().take(400_000_000);
    io::copy(&mut output, &mut io::sink()).unwrap();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    // Closing the pipe ends the program.
    drop(output);
    child.wait().unwrap();
    status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap().trim().to_owned()
}
