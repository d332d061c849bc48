//! From a grid's cells to one-bit columns, without its dividers, row numbers and notes.

use gray_core::{
    Width,
    logic::{Function, Table, Value},
};

use super::{
    Hints, ReadError,
    grid::Grid,
    source::{Reader, Source},
};

const MOST_SIGNALS: usize = Function::MOST_VARIABLES.get() as usize + Table::MOST_OUTPUTS;

/// A table whose inputs may not yet be told from its outputs.
#[derive(Debug)]
pub struct Columns {
    pub signals: Vec<Signal>,
    pub rows: Vec<Row>,
    /// The headings of the columns that were skipped or passed over.
    pub others: Vec<String>,
    pub header_line: usize,
    /// How many signals come before the divider, if there is just one.
    pub divider: Option<usize>,
    /// Whether that is Digital's empty column, and not a `|`.
    pub has_empty_divider: bool,
}

#[derive(Debug, Clone)]
pub struct Signal {
    /// Empty if the file has no header.
    pub name: String,
    /// The file's column, from 0, and its heading. The bits of a bus share them.
    pub column: usize,
    pub heading: String,
    /// What a row such as `Inputs,,Outputs` calls it.
    pub is_grouped_as_output: Option<bool>,
}

#[derive(Debug, Clone)]
pub struct Row {
    pub line: usize,
    pub values: Vec<Value>,
}

impl Columns {
    /// The names of the first `inputs` signals, and of the rest.
    pub fn names(&self, inputs: usize) -> (Vec<String>, Vec<String>) {
        let mut names: Vec<_> = self.signals.iter().map(|signal| signal.name.clone()).collect();
        let mut outputs = names.split_off(inputs);
        if names.iter().all(String::is_empty) {
            names = Table::default_inputs(Width::clamped(inputs as u32));
            outputs = Table::default_outputs(&names, outputs.len());
        }
        (names, outputs)
    }
}

pub fn read(grid: &Grid, hints: &Hints, notes: &mut Vec<String>) -> Result<Columns, ReadError> {
    let mut reader = Reader { grid, hints, notes, count: grid.column_count() };
    let skipped = reader.skipped()?;
    let mut sources: Vec<Source> = Vec::new();
    let mut dividers = Vec::new();
    let mut others = Vec::new();
    let mut column = 0;
    while column < reader.count {
        let (first, count_before) = (column, sources.len());
        if reader.is_divider(column) {
            dividers.push(column);
        } else if let Some(source) = reader.spread_bus(column)? {
            column += source.names.len() - 1;
            sources.extend((!skipped.contains(&first)).then_some(source));
        } else if !skipped.contains(&column) {
            sources.extend(reader.source(column, sources.is_empty())?);
        }
        if sources.len() == count_before && dividers.last() != Some(&first) {
            others.push(first);
        }
        if sources.iter().map(|source| source.names.len()).sum::<usize>() > MOST_SIGNALS {
            let problem = "there are more columns than the limit of 12 inputs and 64 outputs";
            return Err(ReadError::at(grid.line(), format!("{problem}; keep fewer")));
        }
        column += 1;
    }
    if let Some(index) = (0..sources.len()).find(|&index| repeats_inputs(&sources, index)) {
        let column = sources.remove(index).column;
        reader.pass_over(column, "repeats other columns");
        others.push(column);
    }

    let signals: Vec<_> = sources.iter().flat_map(|source| reader.signals(source)).collect();
    let before = |divider: usize| signals.iter().filter(|signal| signal.column < divider).count();
    dividers.retain(|&divider| (1..signals.len()).contains(&before(divider)));
    dividers.dedup_by_key(|divider| before(*divider));
    let divider = if let [only] = dividers[..] { Some(only) } else { None };
    let rows = grid.rows.iter().enumerate().map(|(index, row)| Row {
        line: row.line,
        values: sources.iter().flat_map(|source| &source.bits[index]).copied().collect(),
    });
    let name = |column| match grid.heading(column) {
        "" => format!("#{}", column + 1),
        heading => heading.to_owned(),
    };
    notes.dedup();
    if grid.header.is_none() {
        notes.push("there is no header, so the names are made up".to_owned());
    }
    Ok(Columns {
        rows: rows.collect(),
        others: others.into_iter().map(name).collect(),
        header_line: grid.line(),
        divider: divider.map(before),
        has_empty_divider: divider.is_some_and(|column| grid.heading(column).is_empty()),
        signals,
    })
}

/// Whether packed bits before the outputs only number the rows, as in `01,0,1,1`.
fn repeats_inputs(sources: &[Source], index: usize) -> bool {
    let packed = &sources[index];
    let width = packed.names.len();
    let singles: Vec<_> = sources.iter().filter(|source| source.names.len() == 1).collect();
    let is_repeated = |(row, bits): (usize, &Vec<Value>)| {
        singles[..width].iter().map(|single| &single.bits[row][0]).eq(bits)
    };
    width > 1
        && singles.len() >= width
        && index + 1 < sources.len()
        && sources.len() > width + 1
        && packed.bits.len() > 2
        && packed.bits.iter().enumerate().all(is_repeated)
}
