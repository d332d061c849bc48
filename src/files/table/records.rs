//! From text to a header and rows of fields: finding the separator, and passing over titles,
//! comments, rules and empty rows.

use super::{MOST_ROWS, ReadError};

/// How many records are looked at to choose the separator.
const SAMPLE: usize = 300;
/// Far more than a table can use, since spreadsheets pad rows with empty fields.
const MOST_FIELDS: usize = 2000;
const LONGEST_FIELD: usize = 200;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Record {
    pub line: usize,
    pub fields: Vec<String>,
}

impl Record {
    pub fn field(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", String::as_str)
    }

    fn filled(&self) -> impl Iterator<Item = &String> {
        self.fields.iter().filter(|field| !field.is_empty() && *field != "|")
    }

    fn is_comment(&self) -> bool {
        let first = self.field(0);
        let is_spreadsheet_error =
            first == "#N/A" || (first.ends_with(['!', '?']) && !first.contains(char::is_lowercase));
        ["#", "//", "```"].iter().any(|mark| first.starts_with(mark)) && !is_spreadsheet_error
    }

    /// Whether it is made of `marks` and the signs that join them.
    fn is_rule_of(&self, marks: &[&str]) -> bool {
        let text = self.fields.concat();
        text.chars().all(|sign| "~=-_+:| ".contains(sign))
            && self.fields.iter().any(|field| marks.iter().any(|mark| field.contains(mark)))
    }

    /// Judged loosely, so that a row with a bad value is still taken as a row and reported.
    pub fn looks_like_values(&self) -> bool {
        let is_value = |field: &&String| {
            field.chars().all(|sign| sign.is_ascii_digit() || "xX-.".contains(sign))
                && !(field.len() == 2 && field.starts_with(['x', 'X']))
                || super::columns::value(field).is_some() && field.len() > 1
        };
        let (filled, values) = (self.filled().count(), self.filled().filter(is_value).count());
        let starts_with_number = self
            .filled()
            .next()
            .is_some_and(|first| first.bytes().all(|byte| byte.is_ascii_digit()));
        filled >= 2 && !self.is_comment() && (2 * values > filled || starts_with_number)
    }
}

pub struct Records {
    pub header: Option<Record>,
    /// Never empty.
    pub rows: Vec<Record>,
}

pub fn split(text: &str) -> Result<Records, ReadError> {
    let score = |separator: &Option<u8>| {
        let fits = |record: &Record| {
            record.looks_like_values()
                && record.fields.iter().filter(|field| *field == "|").count() < 2
        };
        let is_whole = |record: &Record| {
            !record.fields.iter().any(|field| field.len() > 1 && field.contains([';', '\t', '|']))
        };
        records(text, *separator)
            .take(SAMPLE)
            .filter(|record| fits(record) && is_whole(record))
            .count()
    };
    // Of separators that do equally well, the last listed wins. `None` is white space.
    let separator = [Some(b':'), Some(b'|'), None, Some(b','), Some(b';'), Some(b'\t')]
        .into_iter()
        .max_by_key(score)
        .flatten();

    let mut records = records(text, separator);
    let mut all: Vec<_> = records.by_ref().take(MOST_ROWS + SAMPLE).collect();
    if let Some(excess) = records.next() {
        return Err(ReadError::too_many_rows(excess.line));
    }
    // Under Logisim's rule of ~, a row of dashes is a row of don't-cares.
    let marks: &[&str] =
        if all.iter().any(|record| record.is_rule_of(&["~"])) { &["~"] } else { &["=", "---"] };
    let rule = all
        .iter()
        .position(|record| record.is_rule_of(&["~"]))
        .filter(|&rule| rule > 0 && all[rule - 1].fields.iter().any(|field| field == "|"));
    all.retain(|record| !record.is_rule_of(marks));
    let starts_rows = |index: usize| {
        let next = || all[index + 1..].iter().find(|record| !record.is_comment());
        all[index].looks_like_values() && next().is_none_or(Record::looks_like_values)
    };
    let first = rule
        .filter(|&rule| rule < all.len())
        .or_else(|| (0..all.len()).find(|&index| starts_rows(index)));
    let first = first.or_else(|| all.iter().position(Record::looks_like_values));
    let Some(mut first) = first else {
        return Err(ReadError::File(
            "it has no rows of 0s and 1s; write a header such as A,B,F and then rows such as 0,1,1"
                .to_owned(),
        ));
    };
    // A row of values before a bad row is still a row.
    if let Some(earlier) = (0..first).find(|&index| {
        all[index]
            .filled()
            .all(|field| super::columns::value(field).is_some() && field != "d" && field != "D")
            && all[index].looks_like_values()
    }) {
        first = earlier;
    }

    let mut rows = all.split_off(first);
    // A header may begin with #, to head the rows' numbers or to name an active-low signal.
    let starts_with_hash = |record: &Record| {
        record.is_comment()
            && !record.field(0).contains(' ')
            && record.fields.len() == rows[0].fields.len()
            && !record.fields.iter().any(|field| matches!(&**field, "0" | "1"))
    };
    let is_header = |record: &&Record| record.filled().count() >= 2 && !record.is_comment();
    let header = all
        .last()
        .filter(|record| starts_with_hash(record) && separator.is_some())
        .or(all.iter().rfind(is_header))
        .cloned();
    rows.retain(|row| {
        !row.is_comment() && header.as_ref().is_none_or(|header| header.fields != row.fields)
    });
    match rows.get(MOST_ROWS) {
        Some(row) => Err(ReadError::too_many_rows(row.line)),
        None if rows.is_empty() => {
            Err(ReadError::File("it has a header but no rows; add rows such as 0,1,1".to_owned()))
        }
        None => Ok(Records { header, rows }),
    }
}

/// The records that are not empty.
fn records(text: &str, separator: Option<u8>) -> Box<dyn Iterator<Item = Record> + '_> {
    let Some(separator) = separator else {
        let lines = (1..).zip(text.lines()).map(|(line, text)| {
            let spaced = text.split(" #").next().unwrap_or(text).replace('|', " | ");
            record(line, spaced.split_whitespace())
        });
        return Box::new(lines.flatten());
    };
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    Box::new(reader.into_records().flatten().filter_map(|fields| {
        // The reader's position is before any blank lines that it passed over.
        let position = fields.position()?;
        let blank = text.as_bytes()[position.byte() as usize..]
            .iter()
            .take_while(|&&byte| byte == b'\n')
            .count();
        record(position.line() as usize + blank, fields.iter())
    }))
}

fn record<'a>(line: usize, fields: impl Iterator<Item = &'a str>) -> Option<Record> {
    let tidy = |field: &str| {
        let field = field.trim();
        let unquoted = field
            .strip_prefix('=')
            .unwrap_or(field)
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        unquoted.unwrap_or(field).trim().chars().take(LONGEST_FIELD).collect::<String>()
    };
    let mut fields: Vec<_> = fields.take(MOST_FIELDS).map(tidy).collect();
    fields.truncate(fields.iter().rposition(|field| !field.is_empty())? + 1);
    Some(Record { line, fields })
}
