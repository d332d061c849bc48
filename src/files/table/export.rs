//! Writing the CSV files that other programs import.

use gray_core::{
    Word,
    circuit::hdl::Target,
    logic::{Table, TableError, Value},
    text::{list, quoted},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Program {
    Logisim,
    Digital,
}

/// A table as a program takes it.
pub struct Export {
    pub text: String,
    /// The table under the names that were written.
    pub table: Table,
    /// Says which names had to change, if any did.
    pub note: Option<String>,
}

impl Program {
    pub fn name(self) -> &'static str {
        match self {
            Self::Logisim => "Logisim",
            Self::Digital => "Digital",
        }
    }

    pub fn export(self, table: &Table) -> Result<Export, TableError> {
        let target = match self {
            Self::Logisim => Target::Logisim,
            Self::Digital => Target::Digital,
        };
        let outputs = table.outputs().iter().map(|output| &output.name);
        let given: Vec<_> = table.inputs().iter().chain(outputs).map(String::as_str).collect();
        let names = target.legal_names(&given);
        let changed = given.iter().zip(&names).filter(|(old, new)| old != new);
        let changes = list(changed.map(|(old, new)| format!("{} is {new}", quoted(old))));
        let note = (!changes.is_empty()).then(|| format!("to suit {}, {changes}", self.name()));

        let text = self.csv(&names, table);
        let (inputs, outputs) = names.split_at(table.inputs().len());
        let functions = table.outputs().iter().map(|output| output.function.clone());
        let table = Table::new(inputs.to_vec(), outputs.iter().cloned().zip(functions).collect())?;
        Ok(Export { text, table, note })
    }

    fn csv(self, names: &[String], table: &Table) -> String {
        let (quote, divider, dont_care) = match self {
            Self::Logisim => ("\"", "\"|\"", '-'),
            Self::Digital => ("", "", 'X'),
        };
        let line = |mut fields: Vec<String>| {
            fields.insert(table.inputs().len(), divider.to_owned());
            fields.join(",") + "\n"
        };
        let mut text = line(names.iter().map(|name| format!("{quote}{name}{quote}")).collect());
        for min_term in 0..=table.width().max_value() {
            let cell = Word::wrapping(min_term, table.width());
            let outputs = table.outputs().iter().map(|output| match output.function.get(cell) {
                Value::Zero => '0',
                Value::One => '1',
                Value::DontCare => dont_care,
            });
            text += &line(cell.to_string().chars().chain(outputs).map(String::from).collect());
        }
        text
    }
}
