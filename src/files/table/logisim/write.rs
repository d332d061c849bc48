//! Writing the CSV that Logisim-evolution imports.

use gray_core::{
    Word,
    circuit::hdl::Target,
    logic::{Table, Value},
    text::{list, quoted},
};

/// The file, and a note of any names that had to change.
pub fn to_logisim_csv(table: &Table) -> (String, Option<String>) {
    let outputs = table.outputs().iter().map(|output| &output.name);
    let given: Vec<_> = table.inputs().iter().chain(outputs).map(String::as_str).collect();
    let names = Target::Logisim.legal_names(&given);
    let line = |mut fields: Vec<String>| {
        fields.insert(table.inputs().len(), "\"|\"".to_owned());
        fields.join(",") + "\n"
    };

    let mut text = line(names.iter().map(|name| format!("\"{name}\"")).collect());
    for min_term in 0..=table.width().max_value() {
        let cell = Word::wrapping(min_term, table.width());
        let outputs = table.outputs().iter().map(|output| match output.function.get(cell) {
            Value::Zero => '0',
            Value::One => '1',
            Value::DontCare => '-',
        });
        text += &line(cell.to_string().chars().chain(outputs).map(String::from).collect());
    }

    let changed = given.iter().zip(&names).filter(|(old, new)| old != new);
    let changes = list(changed.map(|(old, new)| format!("{} is {new}", quoted(old))));
    (text, (!changes.is_empty()).then(|| format!("to suit Logisim, {changes}")))
}
