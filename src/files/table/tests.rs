use gray_core::{
    Width,
    logic::{Function, Value},
};
use proptest::{prelude::*, test_runner::RngSeed};

use super::{hints::Missing, *};

fn specs_with(bytes: &[u8], hints: Hints) -> Result<String, String> {
    let table = read(bytes, &hints).map_err(|error| error.to_string())?.table;
    Ok(table
        .outputs()
        .iter()
        .map(|output| output.spec(table.inputs()))
        .collect::<Vec<_>>()
        .join("; "))
}

fn specs(text: impl AsRef<[u8]>) -> Result<String, String> {
    specs_with(text.as_ref(), Hints::default())
}

#[test]
fn every_writers_shape_gives_the_same_function() {
    for text in [
        "A,B,Y\n0,0,0\n0,1,1\n1,0,X\n1,1,1\n",
        "A;B;Y\r\n0;0;0\r\n0;1;1\r\n1;0;-\r\n1;1;1",
        "A\tB\tY\r1\t1\t1\r0\t1\t1\r1\t0\tx\r0\t0\t0\r",
        "sep=;\n\"A\"; \"B\" ;Y;\n0;0;0,0;\n0;1;1,0;\n1;0;X;\n1;1;1,0;\n",
        "Lab 3, part 2,,\n,,,\n\n#,A,B,Y\n0,0,0,0\n1,0,1,1\n,,,\n2,1,0,X\n3,1,1,1\n",
        ",,A,B,Y\n,1,FALSE,FALSE,FALSE\n,2,FALSE,TRUE,TRUE\n,3,TRUE,FALSE,X\n,4,TRUE,TRUE,TRUE\n",
        "term,A,B,Y\nm0,0,0,0\nm1,0,1,1\nm2,1,0,d\nm3,1,1,1\n",
        "Lab 3\n~~~~~\nA,B,Y\n0,0,0\n-,1,1\n1,0,X\n",
        "A,B,,Y\n0,0,,0\nX,1,,1\n1,0,,X\n",
        "\"A\",\"B\",\"|\",\"Y\"\n0,0,\"|\",0\n-,1,\"|\",1\n1,0,\"|\",-\n",
        "# Truth table\n# saved at 10:30, 1 2\n\nA B | Y\n~~~~~~~\n0 0 | 0\n- 1 | 1  # merged\n1 0 | -\n",
        "| A | B | Y |\n|---|---|---|\n| 0 | 0 | 0 |\n| 0 | 1 | 1 |\n| 1 | 0 | X |\n| 1 | 1 | 1 |\n",
        "A B : Y\n0 0 : 0\n0 1 : 1\n1 0 : X\n1 1 : 1\n",
        "| Switches | Lamp |\n|-|-|\n| A | B | Y |\n| 0 | 0 | 0 |\n| X | 1 | 1 |\n| 1 | 0 | X |\n",
        "\\begin{tabular}{|c|c||c|} \\hline\n$A$ & \\textbf{B} & Y \\\\ \\hline % names\n0 & 0 & 0 \\\\ X & 1 & 1 \\\\\n1 & 0\n& X\n\\end{tabular}",
        "Y(A,B)\nB\\A,0,1\n0,0,X\n1,1,1\n",
        "\\begin{array}{c|cc}\nY & B=0 & B=1 \\\\ \\hline\nA=0 & 0 & 1 \\\\\nA=1 & X & 1\n\\end{array}",
        "| A | B | Y |\n|-|-|-|\n| 0 | 0 | 0 |\n| X | 1 | 1 |\n| 1 | 0 | X |\n\n| A\\B | 0 | 1 |\n|-|-|-|\n| 0 | 0 | 0 |\n| 1 | 0 | 0 |\n",
        "Y(A,B) = B + d(2)\n",
        "My table\n.I 2\n.o 1\n.ilb A B\n.ob Y\n.p 3\n2 4|1\n10 1\n10 - # wins\n.end\nrubbish",
        ".i 2\n.o 1\n.ilb A B\n.ob Y\n.type fr\n-1 1\n00 0\n11 ~\n",
    ] {
        assert_eq!(specs(text).as_deref(), Ok("Y(A,B) = m(1,3) + d(2)"), "{text}");
    }
}

#[test]
fn every_encoding_gives_the_same_names() {
    let text = "Größe,Ausgäng\n0,1\n1,0\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into(),
    ] {
        assert_eq!(specs(bytes).as_deref(), Ok("Ausgäng(Größe) = m(0)"));
    }
}

#[test]
fn buses_are_spread_packed_or_in_hexadecimal() {
    let spread = "\"A\",\"B[1..0]\",,\"|\",\"Q[1..0]\",\n0,-,-,\"|\",0,1\n1,0,-,\"|\",1,0\n1,1,-,\"|\",-,-\n";
    let packed =
        "A B[1..0] | Q[1..0]\n~~~~~~~~\n0   --    |   1\n1   0-    |   2\n1   1-    |   --\n";
    for text in [spread, packed] {
        assert_eq!(
            specs(text).as_deref(),
            Ok("Q1(A,B1,B0) = m(4,5) + d(6,7); Q0(A,B1,B0) = m(0,1,2,3) + d(6,7)")
        );
    }
    let hints = Hints { missing: Some(Missing::Zero), ..Hints::default() };
    assert_eq!(
        specs_with(b"N[4..0] | Q\n~~~~\n1d | 1\n0x | -\n", hints).as_deref(),
        Ok("Q(N4,N3,N2,N1,N0) = m(29) + d(0-15)")
    );
}

#[test]
fn odd_but_clear_headers_keep_their_names() {
    assert_eq!(specs("#CS,Y\n0,1\n1,0\n").as_deref(), Ok("Y(\"#CS\") = m(0)"));
    assert_eq!(specs("B[0..1],,,Q\n0,X,,0\n1,X,,1\n").as_deref(), Ok("Q(B0,B1) = m(2,3)"));
}

#[test]
fn a_reading_that_might_surprise_comes_with_a_note() {
    let notes = |bytes: &[u8]| read(bytes, &Hints::default()).unwrap().notes.concat();
    assert!(notes(b"A,Y,Z\n0,0,1\n1,1,0\n").contains("--inputs K changes that"));
    assert!(notes(b"\xc4,Y\n0,0\n1,1\n").contains("Windows-1252"));
    assert!(notes(b".i 1\n.o 1\n.p 2\n1 1\n.e\n").contains(".p says 2 rows"));
    assert_eq!(notes(b"A,Y\n0,0\n1,1\n"), "");
}

#[test]
fn pla_types_say_what_the_rest_is() {
    for (kind, expected) in
        [("f", "m(0)"), ("fd", "m(0) + d(1)"), ("fr", "m(0) + d(1,3)"), ("fdr", "m(0) + d(1,3)")]
    {
        assert_eq!(
            specs(format!(".i 2\n.o 1\n.type {kind}\n00 1\n01 -\n10 0\n")),
            Ok(format!("F(A,B) = {expected}"))
        );
    }
}

#[test]
fn a_whole_table_settles_its_inputs_and_flags_settle_the_rest() {
    assert_eq!(
        specs("0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1\n").as_deref(),
        Ok("F0(A,B) = m(1,2); F1(A,B) = m(3)")
    );
    let partial = b"A,B,S,C\n0,1,1,0\n1,1,0,1\n1,0,1,0\n";
    let hints = Hints { inputs: Some(2), missing: Some(Missing::DontCare), ..Hints::default() };
    assert_eq!(
        specs_with(partial, hints).as_deref(),
        Ok("S(A,B) = m(1,2) + d(0); C(A,B) = m(3) + d(0)")
    );
}

#[test]
fn what_is_ambiguous_or_wrong_names_its_line_and_its_fix() {
    let many_rows = format!("A,F\n{}", "0,1\n".repeat(MOST_ROWS + 1));
    let wide = format!(
        "{},,F\n{},,1\n",
        (0..13).map(|i| format!("i{i}")).collect::<Vec<_>>().join(","),
        ["X"; 13].join(",")
    );
    for (text, line, fix) in [
        (
            "A,B,F\n0,0,1\n0,1,0\n\n1,0,0\n",
            "line 5: the table ends with 1 of its 4 rows missing, the first 11",
            "--missing 0",
        ),
        ("A,B,S,C\n0,1,1,0\n1,1,0,1\n1,0,1,0\n", "line 1: anything from 2 to 3", "--inputs K"),
        ("A,,F\r\n\r\n0,,1\r\nX,,0\r\n", "line 4: it conflicts with line 3", "correct one"),
        ("A,B,F\n0,0,1\n2,1,0\n1,0,0\n1,1,0\n", "line 3: column 1 has '2'", "write 0, 1 or X"),
        ("A,B,F\n0,0,1\nno,no,no\n1,0,0\n1,1,0\n", "line 3: column 1 has 'no'", "write 0, 1 or X"),
        ("A,F\n0,1\n#REF!,0\n", "line 3: column 1 has '#REF!'", "write 0, 1 or X"),
        (
            "A,B,C,S\n0,0,1,1\n0,1,0,1\n1,0,0,1\n1,1,1,1\n",
            "line 1: anything from 2 to 3",
            "--inputs K",
        ),
        (
            "A,B,S,C\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1\n1,1,1,1\n",
            "line 6: the table ends",
            "--inputs K",
        ),
        ("fire,door,code\n1,X,1\n0,1,0\n", "line 1: anything from 1 to 2", "--inputs K"),
        ("A,B,Y\n0,0,1\n1,1,0\n", "line 1: anything from 1 to 2", "--inputs K"),
        ("A,T,U,Y\n0,2,?,0\n1,1,0,1\n", "line 2: column 2 has '2'", "--skip 2,3"),
        ("Dec,Y\n0,0\n1,1\n2,1\n3,0\n", "line 1: only one column", "a column of its own"),
        ("A,B,F\n0,0,1\n0,1\n", "line 3: column 3 is empty", "write 0, 1 or X"),
        ("A,F\n0,1\n1,0,1\n", "line 3: column 3 has '1' but no name", "name every column"),
        ("A,A\n0,1\n1,0\n", "line 1: the name 'A' is used twice", "rename"),
        ("", "no rows", "write a header"),
        ("PK\x03\x04", "workbook", "as CSV"),
        (&format!("A,F\n0,1\n{}1,0\n", "# note\n".repeat(30_000)), "line 20301", "limit of 20000"),
        (&many_rows, "line 20002", "limit of 20000"),
        (&wide, "line 1: there are 13 inputs", "1 to 12"),
        (".i 40\n.o 1\n", "line 1: there are 40 inputs", "1 to 12"),
        (".i 1\n.o 65\n", "line 2: there are 65 outputs", "1 to 64"),
        (".i 2\n.o 1\n001 1\n", "line 3: it has 4 values", "call for 2 and 1"),
        (".i 1\n.o 1\n.type fr\n- 1\n0 0\n", "line 5: it conflicts", "correct one"),
        (".i 1\n.o 1\n.p 2\n0 1\n", "line 3: .p says 2 rows", "end it with .e"),
        (".i 1\n.o 1\n.kiss\n", "line 3: '.kiss' is not read", "keep to"),
    ] {
        let error = specs(text).expect_err(text);
        assert!(error.contains(line) && error.contains(fix), "{error}");
    }
}

#[test]
fn a_divider_beats_a_name_and_no_advice_leads_nowhere() {
    let table = specs("\"m\",\"a\",\"|\",\"y\"\n0,-,\"|\",1\n1,-,\"|\",0\n");
    assert_eq!(table.as_deref(), Ok("y(m,a) = m(0,1)"));
    assert!(!specs("A,B,F\n0,0,1\n2,1,0\n1,0,0\n1,1,0\n").unwrap_err().contains("--skip"));
}

#[test]
fn the_saved_form_is_fixed_and_holds_no_formula() {
    let table = Table::from_spec(r#""=1+1"(A,"@b") = m(1)+d(2)"#, None).unwrap();
    let saved = "A,'@b,,'=1+1\n0,0,,0\n0,1,,1\n1,0,,X\n1,1,,0\n";
    assert_eq!(to_csv(&table).unwrap(), saved.as_bytes());
    assert_eq!(read(saved.as_bytes(), &Hints::default()).unwrap().table, table);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_algorithm: prop::test_runner::RngAlgorithm::XorShift, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_saved_table_opens_identically(
        names in prop::collection::vec("(A|x|X|m|d|0|1|no|true|\\.i|B\\[1\\.\\.0\\]|[-=+#|~'\",;: /é\u{1b}\0]){1,3}", 2..7),
        inputs in 1..5usize,
        values in prop::collection::vec(prop::sample::select(vec![Value::Zero, Value::One, Value::DontCare]), 128),
    ) {
        let (inputs, outputs) = names.split_at(inputs.min(names.len() - 1));
        let function = |index: usize| Function::from_fn(Width::clamped(inputs.len() as u32), |cell| values[index * 16 + cell.value() as usize]).unwrap();
        let table = Table::new(inputs.to_vec(), outputs.iter().enumerate().map(|(index, name)| (name.clone(), function(index))).collect());
        if let Ok(table) = table {
            prop_assert_eq!(read(&to_csv(&table).unwrap(), &Hints::default()).map(|opened| opened.table).map_err(|error| error.to_string()), Ok(table));
        }
    }

    #[test]
    fn any_file_gives_a_table_or_a_message(text in "(0|1|0|1|X|-|,|,|,|\n|\n|\\||~| |A|B\\[2\\.\\.0\\]|#|\"|;|\t|é|\\.i 2\n|\\.o 1\n|\\.p 1){0,40}", inputs in prop::option::of(1..4u8)) {
        // Whatever is accepted is a table that can be saved and opened again.
        let hints = Hints { inputs, missing: Some(Missing::Zero), ..Hints::default() };
        if let Ok(Opened { table, .. }) = read(text.as_bytes(), &hints) {
            prop_assert_eq!(read(&to_csv(&table).unwrap(), &Hints::default()).ok().map(|opened| opened.table), Some(table));
        }
    }
}
