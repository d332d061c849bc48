//! The built binary, through pipes.

mod animation;
mod check;
mod convert;
mod generate;
mod lab;
mod length;
mod minimize;
#[cfg(target_os = "linux")]
mod overwrite;
mod pipes;
mod quiz;
mod ready_tables;
mod render;
mod sequence;
mod simulate;
mod tables;
mod uses;

use crate::support::{program::*, tools::Scratch};

#[test]
fn trace_prints_table_4() {
    let expected = "\
k   Vi         V
1   -          [0 1]
2   [3 2]      [0 1 3 2]
3   [6 7 5 4]  [0 1 3 2 6 7 5 4]

G(3), V transposed and written in binary:
000\n001\n011\n010\n110\n111\n101\n100\n";
    assert_eq!(stdout("trace -n 3"), expected);
    assert_eq!(
        stdout("trace --bits 2 --format json"),
        r#"{"bits":2,"iterations":[{"k":1,"vi":[],"v":[0,1]},{"k":2,"vi":[3,2],"v":[0,1,3,2]}],"code":["00","01","11","10"]}"#.to_owned() + "\n"
    );
}

#[test]
fn a_mistake_gets_one_line_with_its_cause_and_fix() {
    for (line, expected) in [
        ("-n 0", "from 1 to 64"),
        ("generate -n 65", "from 1 to 64"),
        ("trace -n -3", "from 1 to 64"),
        ("trace -n 13", "use `gray-tui generate -n 13"),
        ("generate --start 16", "positions 0 to 15"),
        ("generate --start -1", "negative"),
        ("generate --count -1", "whole number from 0"),
        ("generate --format oct", "possible values: bin, dec"),
        ("generat", "similar subcommand"),
        ("encode 13", "write '0d13', or pass --input dec"),
        ("encode -5", "negative"),
        ("decode 01a1", "stray 'a'"),
        ("encode 10000 -n 4", "needs 5 bits"),
        ("encode \u{1b}]0;x\u{7}", "\\u{1b}"),
        ("render --at m16", "--at: the value needs 5 bits"),
        ("render --size 80", "such as 120x36"),
        ("render --size 9999x9999", "up to 1000x500"),
        ("simulate decoder --clocks 3", "has no clock"),
        ("simulate counter", "give --clocks"),
        ("simulate counter --clocks 65537", "0 to 65536"),
        ("simulate counter -n 64 --from 1 --to 0", "past the limit"),
        ("simulate counter --clocks 1 --delay 1001", "1 to 1000"),
        ("simulate decoder --from 0000 --to 1111 --delay q=2", "the gates are b2, b1, b0"),
        ("minimize m(8) --vars 3", "0 to 7; use more variables"),
        ("minimize m(1) --vars 13", "from 1 to 12"),
        ("minimize F(A)=m(1) --vars 2", "leave out one or the other"),
        ("render -n 13 --function m(1)", "limit of 12"),
        ("compare --to 25", "from 1 to 24"),
        ("compare --from 5 --to 3", "swap them"),
        ("quiz --count 1001", "from 1 to 1000"),
        ("quiz --topics term,maps", "possible values: next-word, encode"),
        ("quiz -n 1 --topics gate", "choose another topic or a wider code"),
        ("export encoder", "--format"),
        ("export --function A^B", "--format <verilog|vhdl>"),
        ("export encoder --format verilog --name \"a; b\"", "not a legal module name"),
        ("export encoder --format verilog --name 4bit", "not a legal module name"),
        ("export encoder --format verilog --name wire", "keyword"),
        ("export encoder --format vhdl --name Signal", "keyword"),
        ("export decoder --format vhdl --name b1", "name that the code uses"),
        ("export encoder --format vhdl --name a__b", "not a legal module name"),
    ] {
        let output = feed(line, b"");
        assert_refused(&output, 2, expected);
        assert!(output.stdout.is_empty(), "{line}");
    }
}

#[test]
fn the_manual_and_completions_cover_every_subcommand_and_its_examples_run() {
    let help = stdout("--help");
    let man = stdout("man");
    let bash = stdout("completions bash");
    let listed = help
        .split("Commands:\n")
        .nth(1)
        .unwrap()
        .lines()
        .take_while(|line| !line.starts_with("  help"));
    for name in listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
    {
        assert!(
            man.contains(&format!("GRAY-TUI {}", name.to_uppercase())) && bash.contains(name),
            "{name}"
        );
        let help = stdout(&format!("{name} --help"));
        let examples: Vec<_> =
            help.lines().filter_map(|line| line.strip_prefix("  gray-tui ")).collect();
        assert!(!examples.is_empty(), "{name}");
        for example in examples.iter().filter(|example| !example.contains("--file")) {
            stdout(&example.split(['>', '|']).next().unwrap().replace('\'', "\""));
        }
    }
}

#[test]
fn compare_reports_each_method_at_each_width() {
    let report = json("compare --from 7 --to 8 --format json");
    let results = report["results"].as_array().unwrap();
    let held: Vec<_> = results.iter().map(|result| result["bytes"].as_u64().unwrap()).collect();
    assert_eq!(held, [512, 1024, 512, 256, 768, 1024, 1024, 2048, 1024, 256, 1536, 2048]);
    assert!(results.iter().all(|result| {
        ["least_ns", "q1_ns", "median_ns", "q3_ns"].map(|name| result[name].as_f64()).is_sorted()
    }));
    assert!(stdout("compare --to 2 --format csv").starts_with(
        "n,method,bytes,saving,median_ns,q1_ns,q3_ns,least_ns,trusted\n2,reflection,16,0.5,"
    ));

    let output = feed("compare --to 3", b"");
    assert_eq!(
        String::from_utf8_lossy(&output.stderr).contains("debug build"),
        cfg!(debug_assertions)
    );
    assert!(succeeded(output).contains("\"about 25% less memory\" holds"));
}

/// Worksheets that lecturers have handed out depend on these. A change here is a breaking change.
#[test]
fn a_seed_gives_the_same_questions_for_ever() {
    insta::assert_snapshot!("worksheet", stdout("quiz -n 4 --seed 7"));
    insta::assert_snapshot!("answer_key", stdout("quiz -n 6 --seed 2008 --count 10 --answers"));
}
