//! From fields to one-bit columns: dividers, row numbers and buses.

use std::collections::HashSet;

use gray_core::{
    logic::{Function, Table, Value},
    text::quoted,
};

use super::{
    ReadError,
    records::{Record, Records},
};

const MOST_COLUMNS: usize = Function::MOST_VARIABLES.get() as usize + Table::MOST_OUTPUTS;
const NUMBERING_NAMES: &[&str] = &[
    "", "#", "no", "no.", "nr", "nr.", "row", "index", "m", "minterm", "min-term", "dec", "decimal",
];

/// A table whose inputs may not yet be told from its outputs.
pub struct Columns {
    /// Empty if the file has no header.
    pub names: Vec<String>,
    pub header_line: usize,
    /// How many columns come before the divider, if there is one.
    pub divider: Option<usize>,
    /// Each row's line and values.
    pub rows: Vec<(usize, Vec<Value>)>,
}

/// A field that holds one bit, or a whole bus.
struct Source {
    index: usize,
    bits: usize,
}

pub fn read(Records { header, rows }: &Records) -> Result<Columns, ReadError> {
    let header_line = header.as_ref().unwrap_or(&rows[0]).line;
    let heading = |index: usize| header.as_ref().map_or("", |header| header.field(index));
    let is_divider = |index: usize| {
        [heading(index)]
            .into_iter()
            .chain(rows.iter().map(|row| row.field(index)))
            .all(|field| matches!(field, "" | "|"))
    };
    let count = header.as_ref().unwrap_or(&rows[0]).fields.len();
    if let Some(row) =
        rows.iter().find(|row| row.fields.len() > count && bus(heading(count - 1)).is_none())
    {
        return Err(ReadError::at(
            row.line,
            format!("it has more values than line {header_line} has columns; name every column"),
        ));
    }

    let mut index = (0..count).find(|&index| !is_divider(index)).unwrap_or(count);
    let is_only_input = is_divider(index + 1) || count - index == 2;
    if numbers_the_rows(
        header.as_ref().map(|header| header.field(index)),
        rows,
        index,
        is_only_input,
    ) {
        index += 1;
    }
    let (mut names, mut sources, mut dividers) = (Vec::new(), Vec::new(), Vec::new());
    while index < count {
        let bits = bus(heading(index));
        let width = bits.as_ref().map_or(1, Vec::len);
        let is_spread =
            (index + 1..index + width).all(|next| heading(next).is_empty() && !is_divider(next));
        if is_divider(index) {
            dividers.extend((!names.is_empty()).then_some(names.len()));
        } else if header.is_some() && heading(index).is_empty() {
            return Err(ReadError::at(
                header_line,
                format!("column {} has values but no name; name it", index + 1),
            ));
        } else {
            // A leading ' keeps a spreadsheet, and this reader, from taking a name for something else.
            names.extend(bits.unwrap_or_else(|| {
                vec![heading(index).strip_prefix('\'').unwrap_or(heading(index)).to_owned()]
            }));
            if is_spread {
                sources.extend((index..index + width).map(|index| Source { index, bits: 1 }));
            } else {
                sources.push(Source { index, bits: width })
            }
        }
        if names.len() > MOST_COLUMNS {
            return Err(ReadError::at(
                header_line,
                "there are more columns than the limit of 12 inputs and 64 outputs; keep fewer",
            ));
        }
        index += if is_spread { width } else { 1 };
    }

    let rows = rows
        .iter()
        .map(|row| Ok((row.line, values(row, &sources, index)?)))
        .collect::<Result<_, ReadError>>()?;
    dividers.dedup();
    let divider = if let [only] = dividers[..] { Some(only) } else { None };
    Ok(Columns {
        names: if header.is_some() { names } else { Vec::new() },
        header_line,
        divider,
        rows,
    })
}

pub fn value(field: &str) -> Option<Value> {
    let field = field.to_lowercase();
    // A spreadsheet may write a bit as 1.0, 1,00 or 1E+00.
    let number = field.starts_with(['0', '1']) && field.contains(['.', ',', '+']);
    match &*field {
        _ if number => field
            .replace(',', ".")
            .parse()
            .ok()
            .filter(|number| [0.0, 1.0].contains(number))
            .map(|number: f64| Value::from(number == 1.0)),
        "0" | "false" => Some(Value::Zero),
        "1" | "true" => Some(Value::One),
        "x" | "-" | "–" | "—" | "−" | "d" | "*" => Some(Value::DontCare),
        _ => None,
    }
}

/// The names of the bits of `B[1..0]`.
pub fn bus(heading: &str) -> Option<Vec<String>> {
    let (name, range) = heading.strip_suffix(']')?.rsplit_once('[')?;
    let (high, low) = range.split_once("..")?;
    let (first, last): (u8, u8) = (high.parse().ok()?, low.parse().ok()?);
    let mut names: Vec<_> =
        (first.min(last)..=first.max(last)).map(|bit| format!("{name}{bit}")).collect();
    if first > last {
        names.reverse();
    }
    (!name.starts_with('\'')).then_some(names)
}

/// A column numbers the rows if it holds distinct numbers, and either they cannot be bits or its name says so.
fn numbers_the_rows(
    heading: Option<&str>,
    rows: &[Record],
    index: usize,
    is_only_input: bool,
) -> bool {
    let number = |row: &Record| {
        row.field(index).trim_start_matches(['m', 'M']).trim_end_matches(".0").parse::<u64>().ok()
    };
    let Some(numbers) = rows.iter().map(number).collect::<Option<HashSet<_>>>() else {
        return false;
    };
    let is_named_so = heading.is_some_and(|name| NUMBERING_NAMES.contains(&&*name.to_lowercase()))
        && !is_only_input;
    let cannot_be_bits = rows.iter().any(|row| value(row.field(index)).is_none());
    let is_packed = |row: &Record| {
        row.field(index).len() > 1
            && row.field(index).bytes().all(|digit| matches!(digit, b'0' | b'1'))
    };
    let is_distinct = !rows.iter().all(is_packed)
        && numbers.len() == rows.len()
        && (rows.len() > 2 || is_named_so);
    heading.and_then(bus).is_none()
        && ((is_distinct && cannot_be_bits) || (is_named_so && (is_distinct || cannot_be_bits)))
}

fn values(row: &Record, sources: &[Source], field_count: usize) -> Result<Vec<Value>, ReadError> {
    if row.fields.len() > field_count {
        return Err(ReadError::at(
            row.line,
            "it has more values than the header has columns; name every column",
        ));
    }
    let mut values = Vec::new();
    for &Source { index, bits } in sources {
        let (field, column) = (row.field(index), index + 1);
        let read =
            if bits == 1 { value(field).map(|value| vec![value]) } else { bus_values(field, bits) };
        values.extend(read.ok_or_else(|| {
            let problem = match (field, bits) {
                ("", _) => format!("column {column} is empty; write 0, 1 or X, or delete the column"),
                (_, 1) if field.bytes().all(|digit| matches!(digit, b'0' | b'1')) => {
                    format!("column {column} has {}; give each bit a column, or name it as a bus such as A[{}..0]", quoted(field), field.len() - 1)
                }
                (_, 1) => format!("column {column} has {}; write 0, 1 or X, or delete the column", quoted(field)),
                _ => format!(
                    "column {column} has {}; write {bits} bits, or their value in hexadecimal",
                    quoted(field)
                ),
            };
            ReadError::at(row.line, problem)
        })?);
    }
    Ok(values)
}

/// Binary if the field is as long as the bus is wide, and otherwise hexadecimal.
fn bus_values(field: &str, bits: usize) -> Option<Vec<Value>> {
    let is_open = |sign: char| matches!(sign, 'x' | 'X' | '-');
    if field.chars().count() == bits {
        return field
            .chars()
            .map(|sign| {
                value(&sign.to_string())
                    .filter(|_| !sign.is_ascii_hexdigit() || sign.is_ascii_digit())
            })
            .collect();
    } else if field.is_empty() {
        return None;
    } else if field.chars().all(is_open) {
        return Some(vec![Value::DontCare; bits]);
    }
    let mut values = vec![Value::Zero; bits];
    for sign in field.chars() {
        let digit = if is_open(sign) { None } else { Some(sign.to_digit(16)?) };
        values.extend(
            [8, 4, 2, 1].map(|place| {
                digit.map_or(Value::DontCare, |digit| Value::from(digit & place != 0))
            }),
        );
    }
    let kept = values.split_off(values.len() - bits);
    (!values.contains(&Value::One)).then_some(kept)
}
