//! Any text is a SPEC or an error, and each output that is written out reads back the same.
#![no_main]

use gray_core::logic::{Output, SpecError, Table};

fn alone(table: &Table, output: &Output) -> Table {
    let only = vec![(output.name.clone(), output.function.clone())];
    Table::new(table.inputs().to_vec(), only).unwrap()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let reading = match Table::read_spec(text, None) {
        Ok(reading) => reading,
        Err(error) => return assert!(!error.to_string().is_empty()),
    };
    let table = &reading.table;
    for (output, expression) in table.outputs().iter().zip(&reading.expressions) {
        let written = output.spec_as(table.inputs(), expression);
        match Table::from_spec(&written, None) {
            // The printed form may add brackets and signs, and so pass a limit.
            Err(SpecError::TooDeep | SpecError::ExpressionTooLong | SpecError::TooLong) => {}
            back => assert_eq!(back, Ok(alone(table, output)), "{written}"),
        }
    }
    for output in table.outputs() {
        let written = output.spec(table.inputs());
        assert_eq!(Table::from_spec(&written, None), Ok(alone(table, output)), "{written}");
    }
});
