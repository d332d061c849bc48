mod latex;
pub mod parallel;
mod steps;
mod text;

use std::io::Write;

use color_eyre::Result;
use gray_core::logic::{
    Cover, Expression, Form, Listing, Minimizer, Output, Solution, Tabulation, Term,
};
use serde_json::{Value, json};

use super::options::{FormArg, GivenFunction};
use crate::files::table::Opened;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    function: GivenFunction,
    #[arg(long, value_enum, default_value_t = FormArg::Sop)]
    form: FormArg,
    /// List the equally cheap answers, up to 100
    #[arg(long)]
    all: bool,
    /// Find the cheapest answer that has no static hazard
    #[arg(long)]
    hazard_free: bool,
    /// Show the Quine-McCluskey working: in full up to 6 variables, and as counts beyond
    #[arg(long)]
    steps: bool,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Latex,
}

/// One output with its answers.
struct Solved<'a> {
    inputs: &'a [String],
    output: &'a Output,
    /// The expression that the function was given as, if it was.
    written: Option<&'a Expression>,
    minimizer: Minimizer,
    solution: Solution,
    /// The working, if it was asked for.
    tabulation: Option<Tabulation>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let Opened { table, expressions, .. } = self.function.open()?;
        let form = Form::from(self.form);
        let minimizer =
            Minimizer::new().with_form(form).with_all(self.all).with_hazard_free(self.hazard_free);
        let inputs = table.inputs();
        parallel::solve(minimizer, table.outputs(), |solutions| {
            let outputs = table.outputs().iter().zip(solutions).enumerate();
            let solved = outputs.map(|(index, (output, solution))| {
                let tabulation = self.steps.then(|| Tabulation::new(&output.function, form));
                let written = expressions.get(index);
                Solved { inputs, output, written, minimizer, solution, tabulation }
            });
            self.write(inputs, solved, out)
        })
    }

    fn write<'a>(
        &self,
        inputs: &[String],
        solved: impl Iterator<Item = Solved<'a>>,
        out: &mut dyn Write,
    ) -> Result<()> {
        match self.format {
            Format::Text => text::write(solved, out)?,
            Format::Latex => latex::write(solved, out)?,
            Format::Json => {
                let outputs: Vec<_> = solved.map(|solved| solved.json()).collect();
                let report = json!({"inputs": inputs, "outputs": outputs});
                writeln!(out, "{}", escape_unprintable(&report.to_string()))?;
            }
        }
        Ok(())
    }
}

impl Solved<'_> {
    fn json(&self) -> Value {
        let cubes = |cover: &Cover| {
            cover.terms().iter().map(|term| term.cube.to_string()).collect::<Vec<_>>()
        };
        let best = self.solution.best();
        let mut output = json!({
            "name": self.output.name,
            "expression": best.expression(self.inputs),
            "cubes": cubes(best),
            "proven_minimal": self.solution.is_proven_minimal(),
        });
        if let Some(tabulation) = &self.tabulation {
            let prime = |prime: &Term| json!({"cube": prime.cube.to_string(), "essential": prime.is_essential});
            output["primes"] = tabulation.primes().iter().map(prime).collect();
        }
        if self.minimizer.all {
            let answer = |cover: &Cover| json!({"expression": cover.expression(self.inputs), "cubes": cubes(cover)});
            output["answers"] = self.solution.answers().iter().map(answer).collect();
            output["all_listed"] = (self.solution.listing() == Listing::Complete).into();
        }
        output
    }

    /// The cost of the answers, and how far they are proven.
    fn verdict(&self) -> String {
        let hazards = if self.minimizer.hazard_free { ", free of static hazards" } else { "" };
        let cost = crate::wording::cost(self.solution.best(), &self.solution);
        if !self.minimizer.all {
            return format!("{cost}{hazards}.");
        }
        let count = self.solution.answers().len();
        let listing = match self.solution.listing() {
            Listing::Complete if count == 1 => "No other answer is as cheap.".to_owned(),
            Listing::Complete => format!("These are all {count} equally cheap answers."),
            Listing::Capped => {
                format!("The list has reached its cap of {count} answers; there are more.")
            }
            Listing::Unfinished => {
                "The work budget ran out, so other answers may be as cheap.".to_owned()
            }
        };
        format!("{cost}{hazards}. {listing}")
    }
}

/// JSON lets some characters that act on a terminal stand unescaped.
pub fn escape_unprintable(json: &str) -> String {
    let escaped = |character: char| {
        if gray_core::text::is_printable(character) {
            character.to_string()
        } else {
            format!("\\u{:04x}", u32::from(character))
        }
    };
    json.chars().map(escaped).collect()
}
