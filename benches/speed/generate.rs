use std::hint::black_box;

use gray_codes::GrayCode32;
use gray_core::generate::{fill, fill_by_reflection};

use crate::Bench;

pub fn tables(bench: &mut Bench) {
    for bits in [16, 20] {
        let (name, mut table) = (format!("table{bits}"), vec![0u32; 1 << bits]);
        let peer = |table: &mut [u32]| {
            table.iter_mut().zip(GrayCode32::with_bits(bits)).for_each(|(word, code)| *word = code);
        };
        let constant = |table: &mut [u32]| table.fill(black_box(7));
        let mut group = bench.criterion.benchmark_group(&name);
        let mut time = |id: &str, method: &dyn Fn(&mut [u32])| {
            group.bench_function(id, |timer| timer.iter(|| method(black_box(&mut table))));
        };
        time("reflection", &fill_by_reflection);
        time("fastest", &fill);
        time("slice-fill", &constant);
        time("gray-codes", &peer);
        group.bench_function("gray-codes-collect", |timer| {
            timer.iter(|| GrayCode32::with_bits(black_box(bits)).collect::<Vec<_>>());
        });
        group.finish();
        for (first, second) in [
            ("gray-codes", "reflection"),
            ("gray-codes-collect", "reflection"),
            ("fastest", "slice-fill"),
            ("reflection", "slice-fill"),
        ] {
            bench.ratio(&format!("{name}/{first}"), &format!("{name}/{second}"));
        }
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
    let mut group = bench.criterion.benchmark_group("text");
    group.bench_function("generate-pipe", |timer| {
        timer.iter(|| shell("\"$0\" generate -n 24 | cat >/dev/null"));
    });
    group.bench_function("dd-pipe", |timer| {
        timer.iter(|| {
            shell(&format!("dd if=/dev/zero bs=64K count={blocks} status=none | cat >/dev/null"));
        });
    });
    group.bench_function("generate-null", |timer| {
        timer.iter(|| shell("\"$0\" generate -n 24 >/dev/null"));
    });
    group.bench_function("gray-codes-null", |timer| {
        timer.iter(|| {
            let mut out = BufWriter::with_capacity(1 << 16, File::create("/dev/null").unwrap());
            GrayCode32::with_bits(24).for_each(|code| writeln!(out, "{code:024b}").unwrap());
        });
    });
    group.finish();
    bench.ratio("text/generate-pipe", "text/dd-pipe");
    bench.ratio("text/gray-codes-null", "text/generate-null");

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
