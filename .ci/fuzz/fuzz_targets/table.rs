//! Any file is a table or an error, and a table that is saved reads back the same.
#![no_main]

// The readers are private to the program, and building them alone leaves out the terminal's crates.
#[allow(dead_code, reason = "the target opens no path")]
#[path = "../../../src/files/table/mod.rs"]
mod table;
#[path = "../../../src/files/unicode.rs"]
mod unicode;

use clap::ValueEnum;
use gray_core::logic::Table;
use table::Hints;

fn functions(table: &Table) -> Vec<&gray_core::logic::Function> {
    table.outputs().iter().map(|output| &output.function).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for missing in [None, ValueEnum::from_str("0", false).ok()] {
        let Ok(opened) = table::read(bytes, &Hints { missing, ..Hints::default() }) else {
            continue;
        };
        let saved = table::to_csv(&opened.table).unwrap();
        let again = table::read(&saved, &Hints::default()).unwrap();
        assert_eq!(again.table, opened.table);
        assert!(again.notes.is_empty());

        let for_logisim = table::Program::Logisim.export(&opened.table).unwrap().text;
        let again = table::read(for_logisim.as_bytes(), &Hints::default()).unwrap();
        assert_eq!(functions(&again.table), functions(&opened.table));
    }
});
