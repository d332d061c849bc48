use std::io::{self, Write};

use color_eyre::Result;
use gray_core::{
    Width, Word,
    algorithm::{Iteration, Iterations},
};
use serde_json::json;

use super::{
    exit::usage,
    options::{DEFAULT_WIDTH, TextOrJson},
};

/// At this width the last row of the table is already 30,000 characters long.
const MAX_WIDTH: Width = Width::clamped(12);
/// Columns are not padded past this, so that early rows stay readable beside a long last one.
const MAX_PADDING: usize = 52;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The width of the code, from 1 to 12
    #[arg(short = 'n', long, value_name = "BITS", default_value_t = DEFAULT_WIDTH)]
    bits: Width,
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let n = self.bits;
        if n > MAX_WIDTH {
            return Err(usage(format!(
                "a trace of {n} bits is too large to print (the limit is {MAX_WIDTH}); use `gray-tui generate -n {n} --count 16` for the words"
            )));
        }
        let rows: Vec<_> = Iterations::new(n)?.collect();
        let v = rows.last().map_or(&[][..], |row| &row.v);
        let matrix: Vec<_> = v.iter().map(|&word| Word::wrapping(word, n).to_string()).collect();
        match self.format {
            TextOrJson::Text => write_text(&rows, &matrix, out)?,
            TextOrJson::Json => {
                let rows: Vec<_> =
                    rows.iter().map(|row| json!({"k": row.k, "vi": row.vi, "v": row.v})).collect();
                writeln!(out, "{}", json!({"bits": n.get(), "iterations": rows, "code": matrix}))?;
            }
        }
        Ok(())
    }
}

fn write_text(rows: &[Iteration], matrix: &[String], out: &mut dyn Write) -> io::Result<()> {
    let vector = |words: &[u64]| match words {
        [] => "-".to_owned(),
        _ => format!("[{}]", words.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")),
    };
    let longest = rows.iter().map(|row| vector(&row.vi).len()).max().unwrap_or(0);
    let vi_width = longest.clamp("Vi".len(), MAX_PADDING);
    writeln!(out, "k   {:vi_width$}  V", "Vi")?;
    for row in rows {
        writeln!(out, "{:<3} {:vi_width$}  {}", row.k, vector(&row.vi), vector(&row.v))?;
    }
    writeln!(out, "\nG({}), V transposed and written in binary:\n{}", rows.len(), matrix.join("\n"))
}
