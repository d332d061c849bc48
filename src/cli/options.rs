//! Arguments that several subcommands share.

use std::path::{Path, PathBuf};

use clap::{
    Parser,
    builder::{PossibleValuesParser, TypedValueParser},
};
use color_eyre::{Result, eyre::WrapErr};
use gray_core::{
    Position, Width,
    circuit::Circuit,
    logic::{Form, Table},
    notation::parse_position,
};

use super::exit::{tell, usage};
use crate::files::table::{self, Hints, Opened};

pub const DEFAULT_WIDTH: Width = Width::clamped(4);

/// Parses the process's arguments. A negative number reaches the value's own parser, which can say
/// what is wrong with it, and is not taken for an unknown flag.
pub fn parse<P: Parser>() -> Result<P, clap::Error> {
    P::from_arg_matches(&allow_negatives(P::command()).try_get_matches()?)
}

fn allow_negatives(command: clap::Command) -> clap::Command {
    let command = command.mut_args(|arg| {
        let takes_values = arg.get_action().takes_values();
        arg.allow_negative_numbers(takes_values)
    });
    command.mut_subcommands(allow_negatives)
}

#[derive(Debug, Clone, Copy, clap::Args)]
pub struct Bits {
    /// The width of the code, from 1 to 64 [default: 4]
    #[arg(short = 'n', long = "bits", value_name = "BITS")]
    pub given: Option<Width>,
}

impl Bits {
    pub fn or_default(self) -> Width {
        self.given.unwrap_or(DEFAULT_WIDTH)
    }
}

/// The position that a flag names, or the first if the flag is absent.
pub fn position(flag: &str, text: Option<&str>, width: Width) -> Result<Position> {
    let Some(text) = text else { return Ok(Position::first(width)) };
    parse_position(text, width).map_err(|error| usage(format!("{flag}: {error}")))
}

pub fn circuit_parser() -> impl TypedValueParser<Value = Circuit> {
    one_of(Circuit::ALL, Circuit::name)
}

/// A parser for one of these items, by its name.
pub fn one_of<T: Copy + Send + Sync>(
    items: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(items.iter().copied().map(name)).try_map(move |text| {
        let found = items.iter().find(|&&item| name(item).eq_ignore_ascii_case(&text));
        found.copied().ok_or("no such name")
    })
}

/// A parser for a whole number, whose message states the range.
pub fn number_in<T>(
    range: std::ops::RangeInclusive<T>,
) -> impl Fn(&str) -> Result<T, String> + Clone
where
    T: std::str::FromStr + PartialOrd + std::fmt::Display + Clone,
{
    move |text| match text.trim().replace('_', "").parse() {
        Ok(number) if range.contains(&number) => Ok(number),
        Ok(_) | Err(_) => {
            Err(format!("give a whole number from {} to {}", range.start(), range.end()))
        }
    }
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
pub enum FormArg {
    /// Sum of products
    Sop,
    /// Product of sums
    Pos,
}

impl From<FormArg> for Form {
    fn from(form: FormArg) -> Self {
        match form {
            FormArg::Sop => Self::SumOfProducts,
            FormArg::Pos => Self::ProductOfSums,
        }
    }
}

#[derive(Debug, clap::Args)]
pub struct GivenFunction {
    /// The function, such as "AB + ~AC", "m(1,3,5)+d(2)" or "F(A,B,C) = M(0,4-7)"
    #[arg(conflicts_with = "file", num_args = 1..)]
    spec: Vec<String>,
    /// How many variables the SPEC has, from 1 to 12 [default: the fewest that hold it]
    #[arg(long, value_name = "N", conflicts_with = "file", value_parser = number_in(1..=12u32))]
    vars: Option<u32>,
    /// A truth table: CSV, TSV, Markdown, Logisim's text or Berkeley PLA; - is stdin
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
    #[command(flatten)]
    hints: Hints,
}

impl GivenFunction {
    /// Whether any of its arguments is there.
    pub fn is_given(&self) -> bool {
        !self.spec.is_empty() || self.vars.is_some() || self.file.is_some()
    }

    /// The shell parts an unquoted SPEC at its spaces, and each of several equations may be quoted.
    fn joined_spec(&self) -> String {
        let are_equations = self.spec.iter().all(|part| part.contains('='));
        self.spec.join(if are_equations { "; " } else { " " })
    }

    pub fn open(&self) -> Result<Opened> {
        match &self.file {
            Some(path) => open_file(path, &self.hints),
            None if self.spec.is_empty() => Err(usage(
                "give a function, such as \"m(1,3,5)+d(2)\", or a truth table with --file PATH",
            )),
            None => open_spec(&self.joined_spec(), self.vars.map(Width::clamped)),
        }
    }
}

/// A SPEC's table, with its expression if it is one. What was guessed about it has been said on stderr.
pub fn open_spec(spec: &str, variables: Option<Width>) -> Result<Opened> {
    let path = Path::new(spec);
    let reading = Table::read_spec(spec, variables);
    // `lab.csv` would read as lab AND csv.
    let is_table =
        |end: &str| ["csv", "tsv", "pla", "txt", "md"].contains(&end.to_lowercase().as_str());
    let has_table_ending = path.extension().and_then(|end| end.to_str()).is_some_and(is_table);
    if has_table_ending || (reading.is_err() && path.is_file()) {
        return Err(usage(format!("{spec} is a file, not a SPEC; put --file before it")));
    }
    Ok(with_notes_told(reading.map_err(usage)?.into()))
}

/// The same for a file.
pub fn open_file(path: &Path, hints: &Hints) -> Result<Opened> {
    let opened =
        table::open(path, hints).wrap_err_with(|| format!("cannot read {}", path.display()))?;
    Ok(with_notes_told(opened))
}

fn with_notes_told(opened: Opened) -> Opened {
    tell_notes(&opened.notes);
    opened
}

/// Says on stderr what was guessed in reading something, if anything was.
pub fn tell_notes(notes: &[String]) {
    if !notes.is_empty() {
        tell(format_args!("note: {}", notes.join("; ")));
    }
}

/// For a report that has no other form.
#[derive(Debug, Clone, Copy, clap::ValueEnum)]
pub enum TextOrJson {
    Text,
    Json,
}
