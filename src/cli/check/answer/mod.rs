//! `check --answer`: an expression set against a function.

mod json;
mod text;

use color_eyre::Result;
use gray_core::{
    logic::{AnswerReading, Expression, Marking, Output, Table, Verdict},
    text::quoted,
};

use super::Report;
use crate::cli::{
    exit::{tell, usage},
    options::{FormArg, GivenFunction},
};

#[derive(Debug, clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    function: GivenFunction,
    /// The output that the answer is for, if the file has several
    #[arg(long, value_name = "NAME")]
    output: Option<String>,
    /// The expression to mark, such as "AB + ~AC", in the function's variables
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    answer: Option<String>,
    /// The form to mark an answer in if it fits both, as AB and A + B do
    #[arg(long, value_enum, default_value_t = FormArg::Sop)]
    form: FormArg,
}

/// An answer with its marks.
pub struct MarkedAnswer {
    inputs: Vec<String>,
    output: Output,
    expression: Expression,
    marking: Marking,
    verdict: Verdict,
}

impl Args {
    pub fn mark(&self) -> Result<MarkedAnswer> {
        let answer = self.answer.as_ref().ok_or_else(|| {
            usage("give a function and --answer EXPRESSION, or --sequence WORDS; see --help")
        })?;
        let table = self.function.open()?.table;
        let output = self.chosen_output(&table)?.clone();
        let reading = table.read_answer(answer);
        let AnswerReading { expression, mut notes, name, .. } =
            reading.map_err(|error| usage(format!("--answer: {error}")))?;
        notes.extend(name.and_then(|name| heading_note(&name, &table, &output)));
        if !notes.is_empty() {
            tell(format_args!("note: --answer: {}", notes.join("; ")));
        }
        let marking = Marking::of_expression(&expression, &output.function, self.form.into());
        let verdict = marking.verdict();
        Ok(MarkedAnswer { inputs: table.inputs().into(), output, expression, marking, verdict })
    }

    fn chosen_output<'a>(&self, table: &'a Table) -> Result<&'a Output> {
        let names: Vec<_> = table.outputs().iter().map(|output| output.name.as_str()).collect();
        let names = names.join(", ");
        match (&self.output, table.outputs()) {
            (None, [only]) => Ok(only),
            (None, _) => Err(usage(format!(
                "the file has several outputs; choose one of {names} with --output NAME"
            ))),
            (Some(name), outputs) => named(name.trim(), outputs).ok_or_else(|| {
                usage(format!("--output: there is no output {}; use one of {names}", quoted(name)))
            }),
        }
    }
}

/// Letter case counts only where it tells two outputs apart.
fn named<'a>(name: &str, outputs: &'a [Output]) -> Option<&'a Output> {
    let is_alike = |output: &&Output| output.name.to_lowercase() == name.to_lowercase();
    let alike: Vec<_> = outputs.iter().filter(is_alike).collect();
    match alike[..] {
        [only] => Some(only),
        _ => alike.into_iter().find(|output| output.name == name),
    }
}

/// Any name may head an answer, but that of another column suggests a mix-up.
fn heading_note(heading: &str, table: &Table, marked: &Output) -> Option<String> {
    let mut columns = table.outputs().iter().map(|output| &output.name).chain(table.inputs());
    let is_other_column = heading != marked.name && columns.any(|name| name == heading);
    is_other_column.then(|| {
        format!("it is headed {}, but is marked against {}", quoted(heading), quoted(&marked.name))
    })
}

impl Report for MarkedAnswer {
    fn is_correct(&self) -> bool {
        self.marking.is_equivalent()
    }

    fn lines(&self) -> Vec<String> {
        text::lines(self)
    }

    fn json(&self) -> serde_json::Value {
        json::report(self)
    }
}
