use crate::{
    Word,
    logic::{Expression, Form, Function, Output, Table, Value},
    text::is_printable,
};

/// A shorter run of cells is easier to read in full.
const SHORTEST_RANGE: usize = 5;

impl Function {
    /// `m(1,3,5) + d(2)`, or in the other form `M(0,4,6,7) * d(2)`. Runs of five or more are ranges.
    pub fn cell_lists(&self, form: Form) -> String {
        let (letter, sign) = match form {
            Form::SumOfProducts => ('m', '+'),
            Form::ProductOfSums => ('M', '*'),
        };
        let grouped = self.cell_list(form.grouped());
        let dont_cares = self.cell_list(Value::DontCare);
        if dont_cares.is_empty() {
            format!("{letter}({grouped})")
        } else {
            format!("{letter}({grouped}) {sign} d({dont_cares})")
        }
    }

    fn cell_list(&self, value: Value) -> String {
        let cells: Vec<_> = self.cells(value).map(Word::value).collect();
        let mut parts = Vec::new();
        for run in cells.chunk_by(|a, b| a + 1 == *b) {
            if run.len() >= SHORTEST_RANGE {
                parts.push(format!("{}-{}", run[0], run[run.len() - 1]));
            } else {
                parts.extend(run.iter().map(u64::to_string));
            }
        }
        parts.join(",")
    }
}

impl Output {
    /// `F = A'B + C`, where `text` is a printed expression over `inputs`. The line reads back as the
    /// same expression of the same names: brackets or a declaration are added if it would not.
    pub fn equation(&self, inputs: &[String], text: &str) -> String {
        let name = written_name(&self.name);
        let head = self.head(inputs);
        let safest = format!("{head} = ({text})");
        let meant = shape(&safest);
        let plainer =
            [format!("{name} = {text}"), format!("{name} = ({text})"), format!("{head} = {text}")];
        plainer.into_iter().find(|line| shape(line) == meant).unwrap_or(safest)
    }

    /// The SPEC that reads back as this function, written as `expression`. It is printable.
    pub fn spec_as(&self, inputs: &[String], expression: &Expression) -> String {
        let head = self.head(inputs);
        let escaped = |character: char| {
            if is_printable(character) {
                character.to_string()
            } else {
                character.escape_unicode().to_string()
            }
        };
        let text: String = expression.text(inputs).chars().map(escaped).collect();
        let dont_cares = self.function.cell_list(Value::DontCare);
        let tail = if dont_cares.is_empty() { dont_cares } else { format!(" + d({dont_cares})") };
        let spec = format!("{head} = {text}{tail}");
        if shape(&spec).is_some() { spec } else { format!("{head} = ({text}){tail}") }
    }

    fn head(&self, inputs: &[String]) -> String {
        let inputs: Vec<_> = match inputs {
            // `F(1) =` would be bit 1 of F.
            [only] if only.bytes().all(|byte| byte.is_ascii_digit()) => vec![format!("\"{only}\"")],
            _ => inputs.iter().map(|input| written_name(input)).collect(),
        };
        format!("{}({})", written_name(&self.name), inputs.join(","))
    }

    /// The SPEC that reads back as this function. It is printable and has no `'`, so it is safe
    /// between a shell's single quotes.
    pub fn spec(&self, inputs: &[String]) -> String {
        format!("{} = {}", self.head(inputs), self.function.cell_lists(Form::SumOfProducts))
    }
}

/// The expression that a SPEC is read as, in a spelling that its other variables do not affect.
fn shape(spec: &str) -> Option<String> {
    let reading = Table::read_spec(spec, None).ok()?;
    let names: Vec<_> = reading.table.inputs().iter().map(|name| format!("<{name}>")).collect();
    Some(reading.expression?.text(&names))
}

/// The name as it stands if it is one word, and otherwise quoted and escaped.
fn written_name(name: &str) -> String {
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
