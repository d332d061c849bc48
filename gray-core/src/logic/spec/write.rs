use crate::{
    logic::{Form, Function, Output, Value},
    text::is_printable,
};

impl Function {
    /// `m(1,3,5) + d(2)`, or in the other form `M(0,4,6,7) * d(2)`. Runs of five or more are ranges.
    pub fn cell_lists(&self, form: Form) -> String {
        let list = |value: Value| {
            let cells: Vec<_> = self.cells(value).map(crate::word::Word::value).collect();
            let runs = cells.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
                [first, _, _, _, .., last] => format!("{first}-{last}"),
                _ => run.iter().map(u64::to_string).collect::<Vec<_>>().join(","),
            });
            runs.collect::<Vec<_>>().join(",")
        };
        let (letter, joint) = if form == Form::SumOfProducts { ('m', '+') } else { ('M', '*') };
        match list(Value::DontCare) {
            none if none.is_empty() => format!("{letter}({})", list(form.grouped())),
            dont_cares => format!("{letter}({}) {joint} d({dont_cares})", list(form.grouped())),
        }
    }
}

impl Output {
    /// The SPEC that reads back as this function. It is printable and has no `'`, so it is safe
    /// between a shell's single quotes.
    pub fn spec(&self, inputs: &[String]) -> String {
        let inputs: Vec<_> = inputs.iter().map(|input| name(input)).collect();
        format!(
            "{}({}) = {}",
            name(&self.name),
            inputs.join(","),
            self.function.cell_lists(Form::SumOfProducts)
        )
    }
}

fn name(name: &str) -> String {
    if name.chars().all(|character| character.is_alphanumeric() || character == '_') {
        return name.to_owned();
    }
    let escaped = |character: char| {
        if is_printable(character) && !"\"'\\".contains(character) {
            character.to_string()
        } else {
            character.escape_unicode().to_string()
        }
    };
    format!("\"{}\"", name.chars().map(escaped).collect::<String>())
}
