use serde_json::json;

use super::*;
#[cfg(unix)]
use crate::support::pty;

const RIPPLE: &str = "simulate decoder -n 4 --from 0000 --to 1010";

#[test]
fn json_lists_each_change_of_the_output() {
    let outputs = [(0, "1000"), (1, "1110"), (2, "1101"), (3, "1100")]
        .map(|(time, value)| json!({"time": time, "value": value}));
    assert_eq!(
        json(&format!("{RIPPLE} --format json")),
        json!({"outputs": outputs, "settled_at": 3, "glitches": ["b1", "b0"]})
    );
    assert_eq!(
        json(&format!("{RIPPLE} --delay b0=2 --delay 1 --inertial --format json"))["glitches"],
        json!(["b1"])
    );
    assert_eq!(
        json("simulate counter --from 0111 --to 1000 --format json")["glitches"],
        json!(["g2", "g1", "g0"])
    );
    assert_eq!(json("simulate gray-counter --clocks 16 --format json")["glitches"], json!([]));
}

#[test]
fn csv_has_a_row_for_each_change() {
    let expected = "time,g1,g0,b1,b0\n-1,0,0,0,0\n0,1,0,1,0\n3,1,0,1,1\n";
    assert_eq!(stdout("simulate decoder --from 00 --to 10 --delay 3 --format csv"), expected);
}

#[test]
fn text_draws_the_waveforms_and_names_the_glitch() {
    let text = stdout(RIPPLE);
    for line in [
        "time        0    1    2    3    4",
        "b1     __________##!##_______________",
        "b      |0000|1000|1110|1101|1100",
        "wrong        ^^^^ ^^^^ ^^^^",
        "     2  1101  wrong",
        "     3  1100",
        "Critical path: g3 -> b2 -> b1 -> b0, transport delay 3",
        "b1 and b0 glitch; settled at time 3.",
    ] {
        assert!(text.lines().any(|found| found == line), "no {line:?} in\n{text}");
    }
}

#[test]
fn every_word_under_the_waveforms_is_in_binary_however_crowded() {
    for line in [
        "simulate counter -n 4 --clocks 16",
        "simulate counter -n 8 --clocks 40",
        "simulate decoder -n 16 --from 0 --to 0xffff",
    ] {
        let text = stdout(line);
        assert!(
            text.lines().rev().skip(1).all(|row| row.len() <= 80 || row.starts_with("Critical"))
        );
        let drawn: Vec<_> = text.split(['|', '?']).skip(1).collect();
        for change in json(&format!("{line} --format json"))["outputs"].as_array().unwrap() {
            let word = change["value"].as_str().unwrap();
            assert!(drawn.iter().any(|label| label.starts_with(word)), "no {word} in\n{text}");
        }
    }
}

/// Each time and value of a variable.
#[expect(clippy::wildcard_enum_match_arm, reason = "no other command holds a change")]
fn read_vcd(vcd: &str, name: &str) -> Vec<(u64, String)> {
    use vcd::Command::{ChangeScalar, ChangeVector, Timestamp, VarDef};

    let (mut code, mut now, mut changes) = (None, 0, Vec::new());
    for command in vcd::Parser::new(vcd.as_bytes()) {
        match command.unwrap() {
            VarDef(_, _, id, reference, _) if reference == name => code = code.or(Some(id)),
            Timestamp(time) => now = time,
            ChangeScalar(id, value) if Some(id) == code => changes.push((now, value.to_string())),
            ChangeVector(id, value) if Some(id) == code => changes.push((now, value.to_string())),
            _ => {}
        }
    }
    changes
}

#[test]
#[ignore = "needs gtkwave"]
fn gtkwave_reads_the_same_changes_from_the_vcd() {
    for (line, name) in [
        (RIPPLE, "b"),
        ("simulate counter -n 5 --clocks 40 --delay b2=3", "g"),
        ("simulate counter --clocks 3", "clk"),
    ] {
        let ours = stdout(&format!("{line} --format vcd"));
        let scratch = Scratch::with_file("run.vcd", &ours);
        scratch.run(&["vcd2fst", "run.vcd", "run.fst"]).unwrap();
        let theirs = scratch.run(&["fst2vcd", "run.fst"]).unwrap();
        assert!(read_vcd(&ours, name).len() > 4, "{line}");
        assert_eq!(read_vcd(&theirs, name), read_vcd(&ours, name), "{line}");
    }
}

#[test]
fn the_vcd_holds_the_state_before_and_then_the_run_at_its_stated_offset() {
    // Each offset is the least even time longer than the critical path.
    for (line, port, before, offset) in [
        (RIPPLE, "b", "0000", 4),
        ("simulate encoder --from 1 --to 0", "g", "1", 2),
        ("simulate encoder --from 11 --to 11", "g", "10", 2),
        ("simulate encoder --from 011 --to 100 --delay 1000", "g", "010", 1002),
        ("simulate counter -n 5 --clocks 40 --delay b2=3", "g", "00000", 10),
        ("simulate gray-counter --from 0111 --clocks 3", "g", "0100", 6),
    ] {
        let vcd = stdout(&format!("{line} --format vcd"));
        assert!(vcd.contains(&format!(" at {offset} ns, which is time 0")), "{vcd}");
        let mut expected = vec![(0, before.to_owned())];
        for change in json(&format!("{line} --format json"))["outputs"].as_array().unwrap() {
            let time = offset + change["time"].as_u64().unwrap();
            expected.push((time, change["value"].as_str().unwrap().to_owned()));
        }
        assert_eq!(read_vcd(&vcd, port), expected, "{line}");
    }
}

#[test]
fn the_vcd_shows_the_first_clock_edge() {
    let clock = read_vcd(&stdout("simulate counter --clocks 1 --format vcd"), "clk");
    assert_eq!(clock, [(0, "0"), (6, "1"), (9, "0")].map(|(time, level)| (time, level.to_owned())));
}

#[cfg(unix)]
fn in_terminal(line: &str) -> pty::Pty {
    let mut command = pty::command(env!("CARGO_BIN_EXE_gray-tui"));
    command.args(line.split(' '));
    pty::Pty::spawn(command)
}

#[cfg(unix)]
#[test]
fn no_format_floods_a_terminal() {
    for format in ["text", "json", "csv", "vcd"] {
        let mut terminal =
            in_terminal(&format!("simulate gray-counter -n 64 --clocks 14000 --format {format}"));
        assert_eq!(terminal.exit_code(), 2, "{format}");
        let output = terminal.wait_for("--format vcd > run.vcd").output();
        assert!(output.starts_with("error: that is past the limit of 1 MB"), "{output}");
        assert_eq!(output.lines().count(), 1, "{output}");
    }
}

#[cfg(unix)]
#[test]
fn a_terminal_gets_a_short_run_whole() {
    let mut terminal = in_terminal(RIPPLE);
    assert_eq!(terminal.exit_code(), 0);
    let output = terminal.wait_for("settled at time 3.").output();
    assert_eq!(output.trim_end().replace("\r\n", "\n"), stdout(RIPPLE).trim_end());
}

#[test]
fn a_pipe_takes_more_than_a_terminal() {
    let text = stdout("simulate gray-counter -n 64 --clocks 80");
    assert!(text.len() > 1_000_000 && text.contains("settled at time"), "{} bytes", text.len());
}

const MULTIPLEXER: &str = "simulate --function m(1,3,6,7) --from 111 --to 011";

#[test]
fn a_functions_hazard_shows_with_its_cause_until_it_is_cured() {
    let outputs = json!([{"time": 2, "value": "0"}, {"time": 3, "value": "1"}]);
    for gates in ["", "--gates and-or", "--gates nand"] {
        assert_eq!(
            json(&format!("{MULTIPLEXER} {gates} --format json")),
            json!({"outputs": outputs, "settled_at": 3, "glitches": ["F"], "output_names": ["F"]})
        );
    }
    for cure in ["--hazard-free", "--gates or-and", "--gates nor", "--inertial --delay F=2"] {
        assert_eq!(json(&format!("{MULTIPLEXER} {cure} --format json"))["glitches"], json!([]));
    }
    let text = stdout(&format!("{MULTIPLEXER} --delay A'=3")).replace('\n', " ");
    assert!(text.contains("t1 = AND(A', C)"), "{text}");
    assert!(text.contains("F is 0 only from time 2 to 5. Gate F saw t2 fall at time 1"), "{text}");
}

#[test]
fn the_manuals_expression_drops_to_0_for_a_moment() {
    let example = r#"simulate --function "A'C + AB" --from 111 --to 011"#;
    assert!(include_str!("../../../docs/circuits.md").contains(example));
    let text = stdout(example).replace('\n', " ");
    assert!(text.contains("as written") && text.contains("F is 0 only from time 2 to 3"), "{text}");
    assert_eq!(json(&format!("{example} --hazard-free --format json"))["glitches"], json!([]));
}

#[test]
fn a_tables_names_stay_text_in_every_format() {
    let table = "in,\"a,\u{1b}b\",,'=1+1,$end x\n0,0,,0,1\n0,1,,1,0\n1,0,,1,0\n1,1,,0,X\n";
    let run = |line: &str| feed(&format!("{line} --file -"), table.as_bytes());
    let simulate =
        |format| succeeded(run(&format!("simulate --from 00 --to 01 --format {format}")));
    for format in ["text", "json", "csv", "vcd"] {
        assert!(!simulate(format).contains('\u{1b}'), "{format}");
    }
    let csv = simulate("csv");
    assert!(csv.starts_with("time,in,\"a,\\u{1b}b\","), "{csv}");
    assert!(csv.contains(",'=1+1,$end x\n"), "{csv}");
    let vcd = simulate("vcd");
    let header = vcd::Parser::new(vcd.as_bytes()).parse_header().unwrap();
    assert!(header.find_var(&["circuit", "end_x"]).is_some(), "{vcd}");

    let export = run("export --format vhdl");
    assert!(String::from_utf8_lossy(&export.stderr).contains("'in' is now in_1"));
    let source = succeeded(export);
    assert!(source.contains("net_1_1 : out std_logic;\n        end_x : out"), "{source}");
}

#[test]
fn a_mistake_about_a_function_names_its_fix() {
    for (line, expected) in [
        ("simulate", "--function SPEC, --file PATH or --counter"),
        ("simulate --function m(1,7)", "each of A, B, C, such as --from 000 --to 001"),
        ("simulate --function m(1,7) --clocks 2", "has no clock"),
        ("simulate --function m(1,7) --from 0 --to 1111", "needs 4 bits"),
        ("simulate --function m(1,7) --from 0 --to 1 --delay q=2", "the gates are A', B', t1"),
        ("export encoder --gates nand --format vhdl", "cannot be used with"),
        ("export --function m(1) --skip A --format vhdl", "cannot be used with"),
        ("export --function m(1) --format vhdl --name entity", "keyword"),
    ] {
        assert_refused(&feed(line, b""), 2, expected);
    }
}
