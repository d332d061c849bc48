//! A ruled table that may run over pages, and the cubes that go in one.

use std::io::{self, Write};

use gray_core::logic::Cube;

/// A longer list of cells shows only its first few and its last.
const MOST_CELLS_LISTED: usize = 8;

/// A column's heading, its alignment as `l`, `c` or `r`, and its width in millimetres. Without
/// widths, the heading would line up with the rows only after a second run of LaTeX.
pub struct Heading {
    text: String,
    alignment: char,
    width: u32,
}

impl Heading {
    pub fn new(text: impl ToString, alignment: char, width: u32) -> Self {
        Self { text: text.to_string(), alignment, width }
    }
}

/// A little space parts one run of rows from the next.
pub fn write_table(
    headings: &[Heading],
    runs: &[Vec<Vec<String>>],
    out: &mut dyn Write,
) -> io::Result<()> {
    let column = |heading: &Heading| format!("w{{{}}}{{{}mm}}", heading.alignment, heading.width);
    let columns: String = headings.iter().map(column).collect();
    let heading: Vec<_> = headings.iter().map(|heading| heading.text.as_str()).collect();
    writeln!(out, "\\begin{{longtable}}{{{columns}}}")?;
    writeln!(out, "\\toprule\n{} \\\\\n\\midrule\n\\endhead", heading.join(" & "))?;
    writeln!(out, "\\bottomrule\n\\endfoot")?;
    for (index, run) in runs.iter().enumerate() {
        if index > 0 {
            writeln!(out, "\\addlinespace")?;
        }
        for row in run {
            writeln!(out, "{} \\\\", row.join(" & "))?;
        }
    }
    writeln!(out, "\\end{{longtable}}")
}

/// A cube's bits, with dashes as wide as its digits.
pub fn bits(cube: Cube) -> String {
    cube.to_string().replace('-', "\\dash{}")
}

/// Room for the [`cells`] of the largest of these cubes.
pub fn cells_width(cubes: impl Iterator<Item = Cube>) -> u32 {
    let most = cubes.map(|cube| cube.cells().count()).max().unwrap_or(0);
    6 * most.clamp(2, MOST_CELLS_LISTED) as u32
}

pub fn cells(cube: Cube) -> String {
    let mut numbers: Vec<_> = cube.cells().map(|cell| cell.value().to_string()).collect();
    if numbers.len() > MOST_CELLS_LISTED {
        numbers.splice(MOST_CELLS_LISTED / 2..numbers.len() - 1, ["\\ldots".to_owned()]);
    }
    numbers.join(", ")
}
