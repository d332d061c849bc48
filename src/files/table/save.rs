//! The saved form: a CSV truth table in which an empty column parts inputs from outputs.

use std::io;

use gray_core::{Word, logic::Table};

use super::{columns::bus, records::Record};

pub fn to_csv(table: &Table) -> io::Result<Vec<u8>> {
    let outputs = table.outputs().iter().map(|output| output.name.clone());
    let names: Vec<_> =
        table.inputs().iter().cloned().chain([String::new()]).chain(outputs).collect();
    // Without the mark, Excel reads UTF-8 as a legacy code page.
    let is_plain =
        names.iter().flat_map(|name| name.chars()).all(|character| matches!(character, ' '..='~'));
    let start = if is_plain { "" } else { "\u{feff}" };

    // A leading ' keeps a name from being read as a formula, a value, a comment or a bus.
    let could_be_values = Record { line: 1, fields: names.clone() }.looks_like_values();
    let guarded = |name: &String| {
        let is_safe =
            name.starts_with(char::is_alphabetic) && bus(name).is_none() && !could_be_values;
        if is_safe || name.is_empty() { name.clone() } else { format!("'{name}") }
    };
    let mut writer = csv::Writer::from_writer(start.as_bytes().to_vec());
    writer.write_record(names.iter().map(guarded))?;
    for cell in (0..=table.width().max_value()).map(|value| Word::wrapping(value, table.width())) {
        let outputs = table.outputs().iter().map(|output| output.function.get(cell).to_string());
        writer.write_record(
            cell.to_string().chars().map(String::from).chain([String::new()]).chain(outputs),
        )?;
    }
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}
