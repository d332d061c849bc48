//! The lab sheet's tables, played row by row.

use super::*;

fn quoted(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

#[test]
fn each_row_of_the_lab_sheet_shows_what_it_promises() {
    let mut explorer = explorer(4, "");
    let rows: Vec<_> = include_str!("../../docs/lab.md")
        .lines()
        .filter_map(|line| line.strip_prefix("| `"))
        .collect();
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
