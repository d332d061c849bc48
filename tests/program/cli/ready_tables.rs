//! `table convert` and `table counter`.

use super::*;

#[test]
fn a_ready_table_is_printed_in_the_saved_form_or_logisims() {
    assert_eq!(
        stdout("table convert Gray binary -n 2"),
        "g1,g0,,b1,b0\n0,0,,0,0\n0,1,,0,1\n1,0,,1,1\n1,1,,1,0\n"
    );
    assert_eq!(
        stdout("table counter -n 2 --flip-flop JK"),
        "Q1,Q0,,J1,K1,J0,K0\n0,0,,0,X,1,X\n0,1,,1,X,X,0\n1,0,,X,1,0,X\n1,1,,X,0,X,1\n"
    );
    assert!(stdout("table counter --up-down").starts_with("up,Q3,Q2,Q1,Q0,,D3,D2,D1,D0\n"));

    let saved = stdout("table convert bcd excess-3");
    let for_logisim = succeeded(feed("table --file - --format logisim", saved.as_bytes()));
    assert_eq!(stdout("table convert bcd excess-3 --format logisim"), for_logisim);
    assert_eq!(stdout("table --format logisim convert bcd excess-3"), for_logisim);
}

#[test]
fn a_counter_follows_a_shortened_code_or_any_words() {
    let six = stdout("table counter --length 6");
    assert_eq!(six, stdout("table counter --sequence 000,001,011,111,101,100"));
    assert!(six.contains("0,1,0,,X,X,X\n0,1,1,,1,1,1\n"));
    assert_eq!(
        stdout("table counter --length 6 --cut ends"),
        succeeded(feed("table counter --sequence -", b"001\n011\n010\n110\n111\n101\n001\n"))
    );
    assert_eq!(
        stdout("table counter --sequence 00,11,01"),
        "Q1,Q0,,D1,D0\n0,0,,1,1\n0,1,,0,0\n1,0,,X,X\n1,1,,0,1\n"
    );
}

#[test]
fn a_ready_table_pipes_into_the_other_commands_with_no_note_and_no_renaming() {
    for (line, equation) in [
        ("table convert bcd excess-3", "e0 = d0'"),
        ("table convert gray gray -n 1", "y0 = g0"),
        ("table counter -n 1 --flip-flop t", "T0 = 1"),
        ("table counter -n 2 --flip-flop jk", "J1 = Q0"),
        ("table counter -n 3 --flip-flop t --up-down", "T0 = "),
    ] {
        let table = stdout(line);
        let through = |reader: &str| {
            let output = feed(&format!("{reader} --file -"), table.as_bytes());
            assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{line} | {reader}");
            succeeded(output)
        };
        assert!(through("minimize").contains(equation), "{line}");
        assert!(through("export --format verilog").contains("endmodule"));
        assert!(through("export --format vhdl").contains("entity"));
        assert!(through("render").contains("K-map"));
        assert_eq!(through("table"), table);
    }
}

#[test]
fn a_table_that_makes_no_sense_is_refused_with_the_fix() {
    for (line, expected) in [
        ("table convert binary bcd -n 5", "BCD is one decimal digit"),
        ("table convert excess-3 gray -n 3", "use 4 bits"),
        ("table convert binary gray -n 13", "limit of 12"),
        ("table convert binary gray -n -1", "from 1 to 64"),
        ("table convert binary octal", "possible values: binary, gray, bcd, excess-3"),
        ("table convert binary", "<TO>"),
        ("table counter -n 64", "can have 12 bits"),
        ("table counter -n 12 --up-down", "can have 11 bits"),
        ("table counter --flip-flop sr", "possible values: d, t, jk"),
        ("table counter --length 7", "even"),
        ("table counter --length 18446744073709551616", "can have 12 bits"),
        ("table counter --length 6 -n 4", "leave out -n"),
        ("table counter --length 6 --sequence 0,1", "cannot be used with"),
        ("table counter --sequence 00,01,11,01", "01 comes twice"),
        ("table --vars 3 counter", "leave out"),
        ("table --file lab.csv counter", "leave out"),
    ] {
        let output = feed(line, b"");
        assert_refused(&output, 2, expected);
        assert!(output.stdout.is_empty(), "{line}");
    }
}

#[test]
fn the_manual_has_a_section_for_each_and_their_examples_run() {
    let man = stdout("man");
    for name in ["table convert", "table counter"] {
        assert!(man.contains(&format!("GRAY-TUI {}", name.to_uppercase())));
        let help = stdout(&format!("{name} --help"));
        let examples: Vec<_> =
            help.lines().filter_map(|line| line.strip_prefix("  gray-tui ")).collect();
        assert!(!examples.is_empty(), "{name}");
        for example in examples {
            stdout(&example.split('|').next().unwrap().replace('\'', "\""));
        }
    }
}
