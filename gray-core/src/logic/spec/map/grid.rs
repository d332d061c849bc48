//! Finding the maps in a text: a line that ends with every column's label, and the rows under it.

use super::{
    Refusal,
    labels::{Axis, Label},
};
use crate::logic::{Value, spec::source::Span};

const BARS: &[char] = &['|', '│', '┃', '║'];
const SEPARATORS: [&[char]; 5] = [BARS, &['\t'], &[','], &[';'], &['&']];
const BAD_ROW: &str = "is not a row of this K-map; give its label, and 0, 1 or X for each column";
const BAD_HEADER: &str =
    "begins a K-map, but does not label its columns; give each value once, as in 00 01 11 10";

pub struct Grid<'a> {
    pub header: Span,
    /// The lines since the map before.
    pub titles: Vec<&'a str>,
    /// What stands before the columns' labels.
    pub corner: String,
    /// A lone name on the line above the header, and one beside the rows.
    pub above: Option<String>,
    pub beside: Option<String>,
    pub rows: Axis,
    pub columns: Axis,
    /// As they are laid out. `None` is an empty cell.
    pub cells: Vec<Vec<Option<Value>>>,
}

impl Grid<'_> {
    /// The cell under two labels' values.
    pub fn cell(&self, row: u64, column: u64) -> Option<Value> {
        self.cells[self.rows.place(row)?][self.columns.place(column)?]
    }
}

struct Line<'a> {
    text: &'a str,
    span: Span,
}

struct Header {
    corner: String,
    columns: Axis,
}

struct Row {
    name: Option<String>,
    label: Label,
    cells: Vec<Option<Value>>,
}

pub fn find(text: &str) -> Result<Vec<Grid<'_>>, Refusal> {
    let mut start = 0;
    let mut lines = Vec::new();
    for text in text.split_inclusive('\n') {
        // Rules and empty lines say nothing.
        if text.contains(char::is_alphanumeric) {
            lines.push(Line { text, span: start..start + text.trim_end().len() });
        }
        start += text.len();
    }
    let mut grids = Vec::new();
    let (mut after_last, mut index) = (0, 0);
    while let Some(line) = lines.get(index) {
        index += 1;
        let Some(header) = header(line.text) else {
            if lines.get(index).is_some_and(|next| is_meant_as_header(line.text, next.text)) {
                return Err((line.span.clone(), BAD_HEADER));
            }
            continue;
        };
        if let Some((grid, length)) = grid(header, &lines[after_last..index], &lines[index..])? {
            grids.push(grid);
            index += length;
            after_last = index;
        }
    }
    Ok(grids)
}

/// The map under the last line of `before`, and how many lines of `after` it takes.
fn grid<'a>(
    Header { corner, columns }: Header,
    before: &[Line<'a>],
    after: &[Line],
) -> Result<Option<(Grid<'a>, usize)>, Refusal> {
    let Some((header_line, titles)) = before.split_last() else { return Ok(None) };
    let (mut beside, mut labels, mut cells) = (None, Vec::new(), Vec::new());
    let mut length = 0;
    for (index, line) in after.iter().enumerate() {
        if let Some(row) =
            row(line.text, columns.count(), !corner.starts_with('\\') || columns.width > 1)
        {
            beside = beside.or(row.name);
            labels.push(row.label);
            cells.push(row.cells);
            length = index + 1;
        } else if beside.is_none()
            && (labels.is_empty() || Axis::of(&labels).is_none())
            && let Some(name) = lone_name(line.text)
        {
            beside = Some(name);
        } else {
            break;
        }
    }
    let Some(rows) = Axis::of(&labels) else {
        // A truth table may also have a line that ends with 0 and 1.
        let is_meant = corner.contains('\\') || (columns.width > 1 && !labels.is_empty());
        let is_numbered = |line: &&Line| line.text.contains(['0', '1']);
        return match after.get(length).filter(is_numbered) {
            _ if !is_meant => Ok(None),
            Some(line) => Err((line.span.clone(), BAD_ROW)),
            None => {
                Err((header_line.span.clone(), "begins a K-map that lacks a row, or has one twice"))
            }
        };
    };
    // Under `p, q, q'`, bare bits are a truth table's.
    if columns.is_literal && rows.names.is_empty() {
        return Ok(None);
    }
    let above = titles.last().and_then(|line| lone_name(line.text));
    let titles = titles.iter().map(|line| line.text).collect();
    let header = header_line.span.clone();
    Ok(Some((Grid { header, titles, corner, above, beside, rows, columns, cells }, length)))
}

fn header(line: &str) -> Option<Header> {
    cuts(line).into_iter().find_map(|mut fields| {
        fields.retain(|field| !field.is_empty());
        // The labels are as many as their bits can number.
        let width = (1..=Label::MOST_BITS).rev().find_map(|width| {
            let start = fields.len().checked_sub(1 << width)?;
            let labels: Option<Vec<_>> = fields[start..].iter().map(|it| Label::read(it)).collect();
            Some((start, Axis::of(&labels?)?))
        });
        let (start, columns) = width?;
        let corner = &fields[..start];
        let is_data = |field: &String| field.bytes().all(|byte| byte.is_ascii_digit());
        (!corner.iter().any(is_data)).then(|| Header { corner: corner.join(" "), columns })
    })
}

/// Whether a line starts with a corner such as `AB\CD`, and has a map's row under it.
fn is_meant_as_header(line: &str, next: &str) -> bool {
    let is_names = |text: &str| !text.is_empty() && text.chars().all(char::is_alphanumeric);
    let is_corner = |field: &String| {
        field.split_once('\\').is_some_and(|(rows, columns)| is_names(rows) && is_names(columns))
    };
    let has_labels = |fields: &[String]| fields.iter().any(|it| it.starts_with(['0', '1']));
    cuts(line).iter().any(|fields| fields.first().is_some_and(is_corner) && has_labels(fields))
        && [2, 4, 8].into_iter().any(|count| row(next, count, true).is_some())
}

/// A label may have the rows' name before it. A map of one variable has no label.
fn row(line: &str, count: usize, has_label: bool) -> Option<Row> {
    let row_from = |fields: &[String], start: usize| {
        let (before, rest) = fields.split_at_checked(start)?;
        let (cells, after) = rest.split_at_checked(count)?;
        let cells = cells.iter().map(|it| cell(it)).collect::<Option<_>>()?;
        let mut before = before.iter().filter(|field| !field.is_empty()).rev();
        let label = if has_label { Label::read(before.next()?)? } else { Label::default() };
        let name = before.next().cloned();
        let is_named_so = name.as_ref().is_none_or(|name| name.starts_with(char::is_alphabetic));
        let is_all = before.next().is_none() && after.iter().all(String::is_empty);
        (is_named_so && is_all).then_some(Row { name, label, cells })
    };
    cuts(line).iter().find_map(|fields| (0..=3).find_map(|start| row_from(fields, start)))
}

/// `Some(None)` is an empty cell. A value may be in brackets, or have its groups after it, as
/// in `1ac` or `1(t1,t3)`.
fn cell(field: &str) -> Option<Option<Value>> {
    let bare = field.trim_matches(['(', ')', '[', ']']);
    let mut characters = bare.chars();
    let value = match characters.next() {
        None => return field.is_empty().then_some(None),
        Some('0') => Value::Zero,
        Some('1') => Value::One,
        Some('x' | 'X' | 'd' | 'D' | '-' | '–' | '*' | '×' | 'φ') => Value::DontCare,
        Some(_) => return None,
    };
    let may_have_groups = bare.starts_with(['0', '1', 'X']);
    let are_groups = match characters.as_str().strip_prefix("(t") {
        Some(names) => names.chars().all(|it| it.is_ascii_digit() || "t,_".contains(it)),
        None => characters.clone().all(|it| it.is_ascii_lowercase()),
    };
    (characters.as_str().is_empty() || (may_have_groups && are_groups)).then_some(Some(value))
}

fn lone_name(line: &str) -> Option<String> {
    let name = line.trim_matches(|it: char| {
        it.is_whitespace() || SEPARATORS.concat().contains(&it) || "\\*`$\"".contains(it)
    });
    let is_short = |word: &str| word.chars().count() <= 2;
    let is_one = !name.contains(' ') || name.split_whitespace().all(is_short);
    let is_plain = !name.contains(['=', '(', ':']);
    (name.starts_with(char::is_alphabetic) && is_one && is_plain).then(|| name.to_owned())
}

/// The line's fields by each separator that it has, and last by its spaces.
fn cuts(line: &str) -> Vec<Vec<String>> {
    let line = line.trim_matches([' ', '\r', '\n']).replace(" = ", "=");
    // A last bar closes the row only if one opened it. Otherwise an empty cell follows it.
    let opened = line.strip_prefix(BARS);
    let inside = opened.map_or(&*line, |rest| rest.strip_suffix(BARS).unwrap_or(rest));
    // A bar among other separators is only a rule down the page.
    let fields = |parts: &mut dyn Iterator<Item = &str>| -> Vec<String> {
        parts.map(tidy).filter(|field| field != "|").collect()
    };
    let used = SEPARATORS.into_iter().filter(|separator| inside.contains(*separator));
    let mut cuts: Vec<_> = used.map(|separator| fields(&mut inside.split(separator))).collect();
    cuts.push(fields(&mut inside.replace(BARS, " ").split_whitespace()));
    cuts
}

/// A field without its quotes, or Markdown's and LaTeX's marks.
fn tidy(field: &str) -> String {
    let field = field.trim();
    let field = field.strip_prefix("=\"").unwrap_or(field);
    let bare = field.trim_matches(['*', '`', '$', '"', ' ']);
    if bare.is_empty() && field == "*" { field } else { bare }.to_owned()
}
