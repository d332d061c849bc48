//! K-maps written as grids.

use gray_core::logic::Table;

use super::equations::specs;

fn read(text: &str) -> Result<(String, String), String> {
    let reading = Table::read_map(text).ok_or("no map")?.map_err(|error| error.to_string())?;
    Ok((specs(&reading.table), reading.notes.concat()))
}

/// Each has its 1s at A'B'C and ABC', and a don't-care at A'BC.
#[test]
fn a_cell_is_placed_by_its_labels_in_any_layout() {
    for (text, note) in [
        ("A\\BC,00,01,11,10\n0,0,1,X,0\n1,0,0,0,1", ""),
        ("A\\BC;0;1;11;10;\r\n0;0;1;-;0;\r\n1;0;0;0;1;\r\n", ""),
        ("A \\ BC  00 01 10 11\n1  0 0 1 0\n0  0 1 0 d", ""),
        ("C\\AB\t00\t01\t11\t10\n0\t0\t0\t1\t0\n1\t1\tx\t0\t0", ""),
        ("CB\\A 0 1\n00 0 0\n01 0 1\n11 X 0\n10 1 0", ""),
        (
            "Text\n\n| A\\\\BC | **00** | **01** | **11** | **10** |\n|-|-|-|-|-|\n| **0** | 0 | **1** | X | 0 |\n| **1** | 0 | 0 | 0 | `1` |\n\nMore",
            "",
        ),
        (
            "| | BC=00 | BC=01 | BC=11 | BC=10 |\n|-|-|-|-|-|\n| A = 0 | 0 | 1 | X | 0 |\n| A = 1 | 0 | 0 | 0 | 1 |",
            "",
        ),
        ("   B'C' B'C BC BC'\nA'  0 1 X 0\nA   0 0 0 1", ""),
        ("A/BC,00,01,11,10\n0,0,1,X,0\n1,0,0,0,1", "rows are taken to be A, and its columns B,C"),
        ("BC\\A,00,01,11,10\n0,0,1,X,0\n1,0,0,0,1", "rows are taken to be A,"),
        ("     AB\nC   00 01 11 10\n0    0  0  1  0\n1    1  X  0  0", "rows are taken to be C,"),
        (
            "     BC\n     00 01 11 10\nA 0   0  1  X  0\n  1   0  0  0  1",
            "rows are taken to be A,",
        ),
        (" BC 00 01 11 10\nA\n0 | 0 1 X 0\n1 | 0 0 0 1", "rows are taken to be A,"),
        (
            "A\\BC 00  01  11  10\n  +---+---+---+---+\n0 |   | 1 | X |   |\n1 |   |   |   | 1 |",
            "empty cells are read as 0",
        ),
        ("A\\BC,00,01,11,10\n0,0,,X,0\n1,0,0,0,", "empty cells are read as 1"),
        (",00,01,11,10\n0,0,1,X,0\n1,0,0,0,1", "rows are taken to be A,"),
    ] {
        let (spec, notes) = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(spec, "F(A,B,C) = m(1,6) + d(3)", "{text}");
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{text}: {notes}");
    }
}

#[test]
fn a_title_names_a_map_and_orders_its_variables() {
    let text = "## Y(b,a)\na\\b,0,1\n0,0,1\n1,0,0\n\nZ(b,a) = m(1)\na\\b,0,1\n0,0,0\n1,1,0";
    assert_eq!(read(text).unwrap().0, "Y(b,a) = m(2); Z(b,a) = m(1)");
    assert_eq!(Table::from_spec(text, None).unwrap().outputs().len(), 2);
}

#[test]
fn a_faulty_map_is_refused_as_a_map_and_a_truth_table_is_none() {
    for (text, message) in [
        ("A\\B,0,1\n0,0,1\n1,2,0", "line 3, column 1: '1,2,0' is not a row of this K-map"),
        ("A\\B 0 1\n0 1\n1 0 0", "not a row of this K-map"),
        ("AB\\C,0,1\n00,0,1\n01,0,0\n11,0,0", "lacks a row"),
        ("AB\\C,0,1\n00,0,1\n01,0,0\n11,0,0\n01,0,0", "has one twice"),
        ("ABC\\DEF,00,01,11,10\n0,0,1,X,0\n1,0,0,0,1", "does not name a variable for each bit"),
        ("A=0\nB\\C,0,1\n0,0,1\n1,0,0\nA=1\nB\\C,0,1\n0,0,1\n1,0,0", "a second K-map"),
        ("A\\BC,00,01,11,1O\n0,0,1,1,0\n1,0,0,0,1", "does not label its columns"),
        ("0,1\n1,0", "no map"),
        ("A,B,F\n0,0,1\n0,1,0\n1,0,0\n1,1,0", "no map"),
        ("p,q,q'\n0,0,1\n1,1,0", "no map"),
    ] {
        let error = read(text).expect_err(text);
        assert!(error.contains(message), "{text}: {error}");
    }
}

#[test]
fn a_ruled_row_may_end_with_an_empty_cell() {
    let ruled = "A\\BC | 00 | 01 | 11 | 10\n0 |   | 1 | 1 |\n1 | 1 |   |   |";
    assert_eq!(read(ruled).unwrap().0, "F(A,B,C) = m(1,3,4)");
}
