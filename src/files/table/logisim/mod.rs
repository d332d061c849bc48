//! Logisim-evolution's text and CSV files. In both, a `|` parts the inputs from the outputs.

use super::{
    MOST_ROWS, cell, frame,
    grid::{self, Grid, Record},
    hints::Base,
};

/// `"A","B[2]",,"|","Q"` and then `0,-,1,"|",1`. What stands under the `|` means nothing.
pub fn read_csv(text: &str) -> Option<Grid> {
    let mut records = grid::delimited(text, b',');
    let header = records.next()?;
    let divider = header.fields.iter().position(|field| field == "|")?;
    if header.is_comment() || header.filled().any(cell::is_zero_or_one) {
        return None;
    }
    let mut rows: Vec<_> = records.take(MOST_ROWS + 1).collect();
    for row in &mut rows {
        // A value there is a sign that the row has slipped, and is left to be reported.
        if let Some(field) = row.fields.get_mut(divider).filter(|field| !cell::may_be_data(field)) {
            "|".clone_into(field);
        }
    }
    let is_unedited = rows.iter().all(|row| row.filled().all(|cell| cell.len() == 1));
    is_unedited.then(|| Grid { header: Some(header), rows, ..Grid::default() })
}

/// `A B[3..0] | Q`, a rule of `~`, and then a word for each variable. `#` starts a comment, and a
/// bus is in binary if its word is as long as it is wide, and otherwise in hexadecimal.
pub fn read_text(text: &str, notes: &mut Vec<String>) -> Option<Grid> {
    let lines = (1..).zip(text.lines()).filter(|(_, text)| !text.trim_start().starts_with('#'));
    let records = lines.filter_map(|(line, text)| Record::of_words(line, text));
    let mut records: Vec<_> = records.take(2 * MOST_ROWS).collect();
    let start = records.windows(2).position(|pair| is_header(&pair[0], &pair[1]))?;
    let mut rows = records.split_off(start + 1);
    let header = records.pop()?;
    if records.iter().any(Record::looks_like_a_row) && records.iter().any(has_one_bar) {
        return None;
    }
    for row in &mut rows {
        if let Some(index) = row.fields.iter().position(|field| field.contains('#')) {
            let value = row.fields[index].split('#').next().unwrap_or_default().to_owned();
            row.fields.truncate(index);
            row.fields.push(value);
        }
    }
    rows.retain(|row| !is_rule(row) && !row.is_comment() && row.fields != header.fields);
    while let Some(remark) = rows.pop_if(|row| is_remark(row)) {
        records.push(remark);
    }
    notes.extend(frame::passed_over_note(&records));
    Some(Grid { header: Some(header), rows, base: Some(Base::Hexadecimal), groups: None })
}

/// The rule may be left out, and then a bus in Logisim's notation marks the dialect.
fn is_header(record: &Record, next: &Record) -> bool {
    let is_words = !record.fields.iter().any(|field| field.contains([',', ';', '"']));
    let has_bus = record.fields.iter().any(|field| field.ends_with("..0]"));
    let is_marked = next.field(0).starts_with('~') || (has_bus && !is_rule(next));
    has_one_bar(record) && is_words && is_marked && !record.filled().any(cell::is_zero_or_one)
}

fn has_one_bar(record: &Record) -> bool {
    record.fields.iter().filter(|field| *field == "|").count() == 1 && record.field(0) != "|"
}

/// A row of dashes with its `|` is a row of don't-cares.
fn is_rule(record: &Record) -> bool {
    let is_drawn = record.text().chars().all(|sign| "~=_-+: ".contains(sign));
    is_drawn && (record.text().contains(['~', '=', '_', '+', ':']) || !has_one_bar(record))
}

fn is_remark(record: &Record) -> bool {
    !has_one_bar(record) && !cell::may_be_data(record.field(0)) && !record.looks_like_a_row()
}
