//! A spreadsheet's export, or a table typed by hand: the separator, and rules drawn across it.

use std::borrow::Cow;

use gray_core::text::quoted;

use super::{
    MOST_ROWS, ReadError, cell,
    frame::Frames,
    grid::{self, Grid, Record},
};

/// How many records are looked at to choose the separator.
const SAMPLE: usize = 300;
/// Of separators that find equally many rows, the last wins. `None` is white space.
const SEPARATORS: [Option<u8>; 6] =
    [Some(b':'), Some(b'|'), None, Some(b','), Some(b';'), Some(b'\t')];

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Vec<Grid>, ReadError> {
    let text = text.replace(['│', '┃'], "|").replace('║', "||");
    let text = text.lines().map(with_divider_as_bar).collect::<Vec<_>>().join("\n");
    let separator = SEPARATORS.into_iter().max_by_key(|&mark| score(&text, mark)).flatten();
    let mut source = records(&text, separator);
    let all: Vec<_> = source.by_ref().take(MOST_ROWS + SAMPLE).collect();
    if let Some(excess) = source.next() {
        return Err(ReadError::too_many_rows(excess.line));
    }
    for record in &all {
        check_quotes(record)?;
    }

    let mut frames = Frames::default();
    frames.add(without_rules(all));
    if frames.grids.is_empty() {
        return Err(no_rows(&text));
    }
    Ok(frames.finish(notes))
}

/// In `0 1 : 1`, the colon parts the inputs from the output. In a field of a CSV it is text.
fn with_divider_as_bar(line: &str) -> Cow<'_, str> {
    if line.contains(" : ") && !line.contains([',', ';', '\t', '|']) {
        return line.replace(" : ", " | ").into();
    }
    line.into()
}

/// How many rows a separator finds, and then whether it finds a header of buses.
fn score(text: &str, separator: Option<u8>) -> (usize, bool) {
    let bars = |record: &Record| record.fields.iter().filter(|field| *field == "|").count();
    let mut rows = 0;
    let mut has_buses = false;
    for record in records(text, separator).take(SAMPLE) {
        let is_boxed = separator.is_none() && bars(&record) >= 2;
        // Parted at its spaces, `0, 1` would pass for the numbers `0,` and `1`.
        let is_miscut = record.fields.iter().any(|field| field.ends_with(','));
        let is_doubtful = is_boxed || is_miscut || record.may_be_a_title();
        rows += usize::from(record.looks_like_a_row() && !is_doubtful);
        has_buses |= record.filled().count() >= 2 && record.names_a_bus();
    }
    (rows, rows == 0 && has_buses)
}

fn records(text: &str, separator: Option<u8>) -> Box<dyn Iterator<Item = Record> + '_> {
    match separator {
        Some(separator) => Box::new(grid::delimited(text, separator)),
        None => {
            let lines = (1..).zip(text.lines());
            Box::new(lines.filter_map(|(line, text)| Record::of_words(line, text)))
        }
    }
}

/// A quote that is never closed would swallow the rows below it.
fn check_quotes(record: &Record) -> Result<(), ReadError> {
    let is_row = |line: &str| {
        line.split([',', ';', '\t', '|']).filter(|cell| cell::value(cell.trim()).is_some()).count()
            > 1
    };
    let Some(index) = record.fields.iter().position(|field| field.lines().skip(1).any(is_row))
    else {
        return Ok(());
    };
    let start = quoted(record.fields[index].lines().next().unwrap_or_default());
    let problem = format!("column {} opens a quote before {start}; close it", index + 1);
    Err(ReadError::at(record.line, problem))
}

/// Single dashes are a rule under the header, and don't-cares further down or as the only row.
fn without_rules(records: Vec<Record>) -> Vec<Record> {
    let last_line = records.last().map_or(0, |record| record.line);
    let mut has_rows = false;
    let mut kept = Vec::new();
    for record in records {
        let is_stroke = |sign: char| "~=-_+:| ".contains(sign) || ('─'..='╿').contains(&sign);
        let is_drawn = record.fields.iter().all(|field| field.chars().all(is_stroke));
        let may_be_values = record.filled().all(|field| matches!(field, "-" | "--"));
        let is_rule = is_drawn && (!may_be_values || (!has_rows && record.line < last_line));
        let is_excel_hint = record.line == 1 && record.field(0).starts_with("sep=");
        if !is_rule && !is_excel_hint {
            has_rows = has_rows || record.looks_like_a_row();
            kept.push(record);
        }
    }
    kept
}

fn no_rows(text: &str) -> ReadError {
    let has_bits = |line: &str| {
        let words = line.split(|sign: char| !sign.is_alphanumeric());
        let bits = words.filter(|word| word.bytes().all(|sign| matches!(sign, b'0' | b'1')));
        bits.map(str::len).sum::<usize>() >= 2 || cell::is_zero_or_one(line.trim())
    };
    let advice = "write a header such as A,B,F and then rows such as 0,1,1";
    match (1..).zip(text.lines()).find(|(_, line)| has_bits(line) && !line.starts_with('#')) {
        Some((line, text)) => {
            ReadError::at(line, format!("{} cannot be parted into columns; {advice}", quoted(text)))
        }
        None => ReadError::File(format!("it has no rows of 0s and 1s; {advice}")),
    }
}
