use std::io::{self, Write};

use color_eyre::Result;
use gray_core::{Width, algorithm::TooLarge, compare::Method};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};

use super::{
    exit::{tell, usage},
    options::number_in,
};
use crate::{
    app::screens::compare::PAPERS_WIDTHS,
    runtime::jobs,
    timing::TimedTrial,
    wording::{comparison, wrapping},
};

/// The CSV's columns, and the keys of a JSON record. A new one goes at the end.
const FIELDS: [&str; 9] =
    ["n", "method", "bytes", "saving", "median_ns", "q1_ns", "q3_ns", "least_ns", "trusted"];

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The narrowest code [default: 2]
    #[arg(long, value_name = "N", value_parser = number_in(1..=TooLarge::LIMIT.get()))]
    from: Option<u32>,
    /// The widest code, up to 24 [default: 10, as in the paper]
    #[arg(long, value_name = "N", value_parser = number_in(1..=TooLarge::LIMIT.get()))]
    to: Option<u32>,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let papers_from = PAPERS_WIDTHS.start().get();
        let papers_to = PAPERS_WIDTHS.end().get();
        // A default gives way to the other flag, so that `--to 1` and `--from 12` each work alone.
        let from = self.from.unwrap_or(papers_from.min(self.to.unwrap_or(papers_to)));
        let to = self.to.unwrap_or(papers_to.max(from));
        if from > to {
            return Err(usage(format!("--from {from} is above --to {to}; swap them")));
        }
        let bar = ProgressBar::new((to - from + 1).into())
            .with_style(ProgressStyle::with_template("measuring width {pos} of {len}")?);
        let widths = Width::clamped(from)..=Width::clamped(to);
        bar.inc(1);
        let trials = jobs::measure(widths, &|| false, &mut |_| bar.inc(1))?;
        bar.finish_and_clear();
        match self.format {
            Format::Text => write_text(&trials, out)?,
            Format::Csv => write_csv(&trials, out)?,
            Format::Json => write_json(&trials, out)?,
        }
        if let Some(warning) = comparison::warning(&trials, Method::ALL) {
            match self.format {
                Format::Text => writeln!(out, "{warning}")?,
                Format::Csv | Format::Json => {
                    // If the results cannot be written, that is the only thing to say.
                    out.flush()?;
                    tell("Some times cannot be trusted; see the field \"trusted\".");
                }
            }
        }
        out.flush()?;
        if let Some(warning) = comparison::DEBUG_WARNING {
            tell(warning);
        }
        Ok(())
    }
}

fn write_text(trials: &[TimedTrial], out: &mut dyn Write) -> io::Result<()> {
    for cells in comparison::headings() {
        writeln!(out, "{}", cells.concat().trim_end())?;
    }
    for timed in trials {
        writeln!(out, "{}", comparison::row(timed).concat().trim_end())?;
    }
    writeln!(out)?;
    for method in comparison::columns() {
        writeln!(out, "{:<10}  {}", method.name(), comparison::description(method))?;
    }
    writeln!(out)?;
    for sentence in verdict(trials) {
        writeln!(out, "{}", textwrap::fill(&sentence, wrapping(78)))?;
    }
    Ok(())
}

fn write_csv(trials: &[TimedTrial], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", FIELDS.join(","))?;
    for record in records(trials) {
        // No field holds a comma or a quote, so none needs quoting.
        let cells = record.map(|value| value.to_string().replace('"', ""));
        writeln!(out, "{}", cells.join(","))?;
    }
    Ok(())
}

fn write_json(trials: &[TimedTrial], out: &mut dyn Write) -> io::Result<()> {
    let results: Vec<Value> = records(trials)
        .into_iter()
        .map(|record| FIELDS.into_iter().zip(record).collect())
        .collect();
    let report = json!({
        "results": results,
        "verdict": verdict(trials),
        "debug_build": cfg!(debug_assertions),
    });
    writeln!(out, "{report}")
}

fn verdict(trials: &[TimedTrial]) -> Vec<String> {
    [comparison::papers_verdict(trials), comparison::tuned_verdict(trials)].concat()
}

/// The values of [`FIELDS`], for each width and method.
fn records(trials: &[TimedTrial]) -> Vec<[Value; FIELDS.len()]> {
    let rounded = |figure: f64| json!((figure * 1000.0).round() / 1000.0);
    let mut records = Vec::new();
    for timed in trials {
        for &method in Method::ALL {
            let figures = timed.trial.of(method);
            let (q1_ns, q3_ns) = figures.quartiles_ns;
            let is_trusted = timed.doubt(method).is_none() && !cfg!(debug_assertions);
            records.push([
                json!(timed.trial.width().get()),
                json!(method.name()),
                json!(figures.bytes),
                rounded(timed.trial.saving(method, Method::TwoStage)),
                rounded(figures.median_ns),
                rounded(q1_ns),
                rounded(q3_ns),
                rounded(figures.least_ns),
                json!(is_trusted),
            ]);
        }
    }
    records
}
