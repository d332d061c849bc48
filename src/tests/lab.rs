//! The lab sheets' tables, played row by row.

use super::*;

fn quoted(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

/// Presses each row's keys, and looks for what the row quotes.
fn work_through(sheet: &str, explorer: &mut Headless) {
    let rows: Vec<_> = sheet.lines().filter_map(|line| line.strip_prefix("| `")).collect();
    assert!(rows.len() > 20);
    for row in rows {
        let (keys, seen) = row.split_once("` | ").unwrap();
        explorer.play(keys);
        explorer.finish_measuring();
        assert!(quoted(seen).next().is_some(), "{row} promises nothing");
        for text in quoted(seen) {
            explorer.shows(text);
        }
    }
}

#[test]
fn each_row_of_the_lab_sheet_shows_what_it_promises() {
    work_through(include_str!("../../docs/lab.md"), &mut explorer(4, ""));
}

#[test]
fn each_row_of_the_converter_lab_shows_what_it_promises_and_its_verilog_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("converter.v");
    let typed = path.display().to_string().replace(' ', " Space ");
    let sheet = include_str!("../../docs/lab-converter.md").replace("converter.v", &typed);
    let mut explorer = explorer(4, "");
    explorer.may_save = true;
    work_through(&sheet, &mut explorer);

    // Question 9: the term that cured the hazard is in the file.
    let source = std::fs::read_to_string(path).unwrap();
    let statement = source.lines().find(|line| line.contains("assign e2 =")).unwrap();
    assert_eq!(statement.split('&').count(), 4, "{source}");
}
