use std::{cell::RefCell, hint::black_box};

use gray_codes::GrayCode32;
use gray_core::generate::{fill, fill_by_reflection};

use crate::{Bench, case};

pub fn tables(bench: &mut Bench) {
    for bits in [16, 20] {
        let table = RefCell::new(vec![0u32; 1 << bits]);
        let table = &table;
        let filling = |name, method: fn(&mut [u32], usize)| {
            case(name, move || method(black_box(&mut table.borrow_mut()), bits))
        };
        let cases = vec![
            filling("reflection", |table, _| fill_by_reflection(table)),
            filling("fastest", |table, _| fill(table)),
            filling("slice-fill", |table, _| table.fill(black_box(7))),
            filling("gray-codes", |table, bits| {
                table
                    .iter_mut()
                    .zip(GrayCode32::with_bits(bits))
                    .for_each(|(word, code)| *word = code)
            }),
            case("gray-codes-collect", || {
                GrayCode32::with_bits(black_box(bits)).collect::<Vec<_>>()
            }),
        ];
        let pairs = [
            ("gray-codes", "reflection"),
            ("gray-codes-collect", "reflection"),
            ("fastest", "slice-fill"),
            ("reflection", "slice-fill"),
        ];
        bench.compare(&format!("table{bits}"), cases, &pairs);
    }
}

#[cfg(target_os = "linux")]
pub fn text(bench: &mut Bench) {
    use std::{
        fs::{self, File},
        io::{self, BufWriter, Read, Write},
        process::{Command, Stdio},
    };
    const PROGRAM: &str = env!("CARGO_BIN_EXE_gray-tui");

    let shell = |script: &str| {
        assert!(Command::new("sh").args(["-c", script, PROGRAM]).status().unwrap().success());
    };
    let blocks = (25 << 24) / (1 << 16);
    let dd = format!("dd if=/dev/zero bs=64K count={blocks} status=none | cat >/dev/null");
    let cases = vec![
        case("generate-pipe", || shell("\"$0\" generate -n 24 | cat >/dev/null")),
        case("dd-pipe", || shell(&dd)),
        case("generate-null", || shell("\"$0\" generate -n 24 >/dev/null")),
        case("gray-codes-null", || {
            let mut out = BufWriter::with_capacity(1 << 16, File::create("/dev/null").unwrap());
            GrayCode32::with_bits(24).for_each(|code| writeln!(out, "{code:024b}").unwrap());
        }),
    ];
    bench.compare(
        "text",
        cases,
        &[("generate-pipe", "dd-pipe"), ("gray-codes-null", "generate-null")],
    );

    for bits in ["24", "64"] {
        let mut child = Command::new(PROGRAM)
            .args(["generate", "-n", bits])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        io::copy(&mut child.stdout.as_mut().unwrap().take(400_000_000), &mut io::sink()).unwrap();
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak =
            status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap().trim().to_owned();
        bench.note(format!("generate -n {bits}: peak memory {peak} after 400 MB of output"));
        child.stdout = None;
        child.wait().unwrap();
    }
}
