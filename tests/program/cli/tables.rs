//! Files as people and other tools write them.

use std::process::Output;

use super::*;

/// The header, and then each output's column from min-term 0 up.
fn columns(output: Output) -> String {
    let saved = succeeded(output);
    let (header, rows) = saved.split_once('\n').unwrap();
    let rows: Vec<Vec<_>> =
        rows.lines().map(|row| row.split_once(",,").unwrap().1.split(',').collect()).collect();
    let column = |index: usize| rows.iter().map(|row| row[index]).collect::<String>();
    format!("{header} {}", (0..rows[0].len()).map(column).collect::<Vec<_>>().join(" "))
}

fn open(line: &str) -> Output {
    feed(&format!("table --file tests/program/cli/tables/{line}"), b"")
}

#[test]
fn each_writers_file_is_read_as_meant() {
    for (file, expected) in [
        ("input-named-m.csv --missing 0", "M,A,B,,Y 00110101"),
        ("priority-no-zero-row.md --missing 0", "r2,r1,r0,,g1,g0 00111111 01001111"),
        ("hash-header-numpy.csv", "B,A,,Z 0100"),
        ("output-first-parity.csv", "P,Q,,\"F(P,Q)\" 0110"),
        ("bus-zeros-lost.csv", "A,,S4,S3,S2,S1,S0 01 00 00 10 01"),
        ("active-low-names.pla", "CS,WE#,,OE# 1000"),
        ("digital-terms-overlap.csv --missing 0", "P,Q,,Both,Any 0001 0111"),
        ("names-x10.csv", "'x10,'x11,'x12,,'y 11000011"),
        ("md-single-dash.md", "P,Q,,Y 1110"),
        ("md-text-after.md", "P,Q,,Y 1110"),
        ("notes-column.csv", "door,key,,alarm 0010"),
        ("packed-gray.md", "Binary1,Binary0,,Gray1,Gray0 0011 0110"),
        ("bus-colon.csv", "b1,b0,,g1,g0 0011 0110"),
        ("tf-letters.md", "p,q,,r 1101"),
        ("logisim-x-first.txt", "n1,n0,,y 1111"),
        (
            "logisim-hex-letters.txt",
            "A3,A2,A1,A0,,Y3,Y2,Y1,Y0 1111111111111111 0000000011111111 1111111111111111 0000000011111111",
        ),
        ("logisim-bus-by-width.csv", "A,B1,B0,,D 11110011"),
        ("row-comment-semicolon.txt", "p,q,,y 1110"),
        ("cube-on-two-lines.pla", "A,B,,F 1000"),
        ("type-r.pla", "A,B,,F 0111"),
    ] {
        assert_eq!(columns(open(file)), expected, "{file}");
    }
    assert_refused(&open("priority-no-zero-row.md"), 1, "--missing 0");
    assert_refused(&open("md-wrong-column-typo.md"), 1, "line 4: column 2 has 'l'");
}

#[test]
fn what_is_guessed_is_said_in_one_line() {
    for (text, expected, note) in [
        ("Y,A,B\n0,0,0\n1,0,1\n1,1,0\n0,1,1\n", "A,B,,Y 0110", "taken to be A and B"),
        (
            "Lab 3\nA,B,Y,Row\n0,0,0,0x0\n0,1,1,0x1\n1,0,1,0x2\n1,1,1,0x3\n",
            "A,B,,Y 0111",
            "'Lab 3'",
        ),
        ("T,F,X\n0,0,0\n0,1,0\n1,0,0\n1,1,1\nDone by hand\n", "T,F,,X 0001", "line 6"),
        ("A,Y\n0,1\n1,0\nTotal,1\n", "A,,Y 10", "'Total 1'"),
        ("Lab 3\nB, D\n0, 1\n1, 0\n", "B,,D 10", "'Lab 3'"),
        ("Lab 1\nL D\n0 1\n1 0\n", "L,,D 10", "'Lab 1'"),
        ("AB,Y\n0,0\n1,1\n10,1\n11,1\n", "A,B,,Y 0111", "read as 2 bits"),
        ("N[1:0],Y\n0,0\n1,1\n2,1\n3,1\n", "N1,N0,,Y 0111", "read in decimal"),
        ("Out,,In\nS,C,A\n0,1,0\n1,1,1\n", "A,,S,C 01 11", "taken to be A"),
        (
            "|Pin|Use|\n|-|-|\n|1|clock|\n\n|`A`|**Y**|\n|-|-|\n|L|H|\n|H|L|\n",
            "A,,Y 10",
            "H is read as 1",
        ),
    ] {
        let output = feed("table --file -", text.as_bytes());
        let said = String::from_utf8_lossy(&output.stderr).into_owned();
        assert!(said.contains(note) && said.lines().count() == 1, "{text}: {said}");
        assert_eq!(columns(output), expected, "{text}");
    }
}

#[test]
fn two_readings_are_settled_by_the_flag_that_is_named() {
    for (text, flag, value, expected) in [
        ("S,A,B\n0,0,0\n1,0,1\n1,1,0\n0,1,1\n", "--outputs", "S", "A,B,,S 0110"),
        ("|A|Y|\n|-|-|\n|0|0|\n|1|1|\n\n|A|Y|\n|-|-|\n|0|1|\n|1|0|\n", "--table", "2", "A,,Y 10"),
        ("A,,N[4..0]\n0,,12\n1,,1\n", "--base", "16", "A,,N4,N3,N2,N1,N0 10 00 00 10 01"),
        ("A,V,Y\n0,0,1\n1,5,0\n", "--skip", "V", "A,,Y 10"),
    ] {
        assert_refused(&feed("table --file -", text.as_bytes()), 1, flag);
        assert_eq!(
            columns(feed(&format!("table --file - {flag} {value}"), text.as_bytes())),
            expected
        );
    }
}

#[test]
fn a_conflict_names_the_column_that_was_passed_over() {
    let multiplexer = b"S1,S0,Y\n0,0,D0\n0,1,D1\n1,0,D2\n1,1,D3\n";
    assert_refused(&feed("table --file -", multiplexer), 1, "passed over column 'Y'");
}

#[test]
fn a_saved_file_opens_with_no_note_whatever_its_names() {
    for header in ["M,No,,Row", "'#,Dec,,Notes", "b[1:0],B[2],,\"F(A,B)\"", "T,F,,X", "'0,'1,,'|"] {
        let saved = format!("{header}\n0,0,,0\n0,1,,1\n1,0,,X\n1,1,,0\n");
        let output = feed("table --file -", saved.as_bytes());
        assert_eq!(output.stderr, b"", "{header}");
        assert_eq!(succeeded(output), saved);
    }
}

#[test]
fn logisims_form_has_its_bar_and_only_names_that_it_takes() {
    let output = feed("table --file - --format logisim", b"a,,A,a',out\n0,,0,1,X\n1,,1,0,1\n");
    assert!(String::from_utf8_lossy(&output.stderr).contains("'out' is out_1"));
    let written = succeeded(output);
    assert_eq!(written, "\"a\",\"|\",\"A_2\",\"a_n\",\"out_1\"\n0,\"|\",0,1,-\n1,\"|\",1,0,1\n");
    assert_eq!(columns(feed("table --file -", written.as_bytes())), "a,,A_2,a_n,out_1 01 10 X1");
}

#[test]
fn the_printed_map_reads_back_at_every_width_and_with_every_output() {
    for spec in [
        "m(1)",
        "lamp(x,sel,y) = m(1,2) + d(3)",
        "S = a ^ b ^ cin; C = a & b",
        "F(D,C,B,A) = m(0,5-9)",
        "y(g7,...,g0) = m(3,200-255)",
    ] {
        let printed = stdout(&format!("minimize {spec}"));
        let table = succeeded(feed("table --file -", printed.as_bytes()));
        assert_eq!(table, stdout(&format!("table {spec}")), "{spec}");
    }
}

/// Digital splits each line at its commas, and takes all that is between them for the name.
#[test]
fn digitals_form_has_each_name_bare_and_no_byte_order_mark() {
    let saved =
        "\u{feff}'~R,Tür,,\"F(A,B)\",\"'5\"\" disk\"\n0,0,,0,1\n0,1,,1,1\n1,0,,X,0\n1,1,,0,0\n";
    let output = feed("table --file - --format digital", saved.as_bytes());
    assert!(String::from_utf8_lossy(&output.stderr).contains("'F(A,B)' is F_A_B"));
    let written = succeeded(output);
    assert_eq!(written, "~R,Tür,,F_A_B,5\" disk\n0,0,,0,1\n0,1,,1,1\n1,0,,X,0\n1,1,,0,0\n");
    let again = feed("table --file - --format digital", written.as_bytes());
    assert_eq!(succeeded(again), written);
}
