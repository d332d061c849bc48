//! A K-map that is written out as a grid, in CSV, Markdown or plain text.
//!
//! ```text
//! F(A,B,C)                     a title, if any, gives the name and the order of the variables
//! C\AB  00  01  11  10         `grid` finds this header, and the rows under it
//!    0   0   1   X   0         `labels` says which variables each stands for, and their values
//!    1   1   0   0   1
//! ```
//!
//! A cell is placed by its labels alone, so they may come in any order.

mod grid;
mod labels;

use grid::Grid;

use super::{
    LocatedSpecError, SpecError, SpecReading,
    expression::order,
    source::{Source, Span},
};
use crate::{
    Width,
    logic::{Function, Table, TableError, Value},
    text::printable,
};

/// A longer text is not searched. The largest maps of 64 outputs take a fifth of this.
const MOST_LINES: usize = 20_000;

/// What is wrong, and the line at which it is.
type Refusal = (Span, &'static str);

struct Map {
    name: Option<String>,
    inputs: Vec<String>,
    function: Function,
}

/// `None` if the text holds no map.
pub fn read(text: &str) -> Option<Result<SpecReading, LocatedSpecError>> {
    if !text.contains('\n') || text.lines().nth(MOST_LINES).is_some() {
        return None;
    }
    let locate = |(span, advice): Refusal| {
        let words = text[span.clone()].split_whitespace().collect::<Vec<_>>().join(" ");
        LocatedSpecError::new(SpecError::Unclear { words, advice }, text, span)
    };
    let grids = match grid::find(text) {
        Ok(grids) => grids,
        Err(refusal) => return Some(Err(locate(refusal))),
    };
    let first_line = grids.first()?.header.clone();
    let mut notes = Vec::new();
    Some(maps(&grids, &mut notes).map_err(locate).and_then(|maps| {
        let table = table(maps).map_err(|it| LocatedSpecError::new(it.into(), text, first_line))?;
        Ok(SpecReading { table, notes, expression: None, expressions: Vec::new() })
    }))
}

fn maps(grids: &[Grid], notes: &mut Vec<String>) -> Result<Vec<Map>, Refusal> {
    let mut maps: Vec<Map> = Vec::new();
    for grid in grids {
        let map = map(grid, notes)?;
        // Two maps may be the halves of one, for A = 0 and A = 1.
        let is_other_output = |other: &Map| {
            other.inputs == map.inputs
                && other.name.as_ref().zip(map.name.as_ref()).is_some_and(|(a, b)| a != b)
        };
        if !maps.iter().all(is_other_output) {
            let advice = "begins a second K-map; keep one, or for several outputs of the same variables put a title such as F(A,B) above each";
            return Err((grid.header.clone(), advice));
        }
        maps.push(map);
    }
    notes.dedup();
    Ok(maps)
}

fn table(maps: Vec<Map>) -> Result<Table, TableError> {
    let inputs = maps[0].inputs.clone();
    let usual_name = Table::default_outputs(&inputs, 1).remove(0);
    let output = |map: Map| (map.name.unwrap_or_else(|| usual_name.clone()), map.function);
    Table::new(inputs, maps.into_iter().map(output).collect())
}

fn map(grid: &Grid, notes: &mut Vec<String>) -> Result<Map, Refusal> {
    let count = grid.rows.width + grid.columns.width;
    let title =
        grid.titles.iter().rev().find_map(|line| title(line).filter(|it| it.1.len() == count));
    let named = labels::variables(grid)?;
    let is_stated = named.as_ref().is_some_and(|named| named.is_stated);
    let corner_name = named.as_ref().and_then(|named| named.output.clone());
    // The variables of the rows, and then those of the columns.
    let axes = match (named, &title) {
        (Some(named), _) => named.variables,
        (None, Some((_, inputs))) => inputs.clone(),
        (None, None) => Table::default_inputs(Width::clamped(count as u32)),
    };
    if !is_stated {
        let (rows, columns) = axes.split_at(grid.rows.width);
        let [rows, columns] = [rows, columns].map(|names| printable(&names.join(",")));
        notes.push(format!("the K-map's rows are taken to be {rows}, and its columns {columns}"));
    }

    let place_in = |names: &[String], name: &String| {
        names.iter().position(|own| Source::new(own).text() == Source::new(name).text())
    };
    let (name, inputs) = match title {
        Some((name, inputs)) if inputs.iter().all(|it| place_in(&axes, it).is_some()) => {
            (Some(name), inputs)
        }
        Some(_) | None => {
            let names: Vec<_> = axes.iter().map(String::as_str).collect();
            (corner_name, order(&names).into_iter().map(|index| axes[index].clone()).collect())
        }
    };
    let places: Vec<_> = axes.iter().filter_map(|name| place_in(&inputs, name)).collect();
    let blank = blank_value(grid, notes);
    let function = Function::from_fn(Width::clamped(count as u32), |cell| {
        let bit = |&place: &usize| u64::from(cell.bit((count - 1 - place) as u32));
        let labels = places.iter().fold(0, |labels, place| labels << 1 | bit(place));
        let columns = grid.columns.width;
        grid.cell(labels >> columns, labels & ((1 << columns) - 1)).unwrap_or(blank)
    });
    let function =
        function.map_err(|_| (grid.header.clone(), "begins a K-map of too many variables"))?;
    Ok(Map { name, inputs, function })
}

/// The name and the variables of `F(A,B)`, wherever it stands in a line.
fn title(line: &str) -> Option<(String, Vec<String>)> {
    let (before, rest) = line.split_once('(')?;
    let name = before.rsplit(|it: char| it.is_whitespace() || "*`$\"".contains(it)).next()?;
    let inputs: Vec<_> =
        rest.split_once(')')?.0.split(',').map(|it| it.trim().to_owned()).collect();
    let is_name = |name: &String| !name.is_empty() && name.parse::<u64>().is_err();
    (!name.is_empty() && inputs.iter().all(is_name)).then(|| (name.to_owned(), inputs))
}

/// Books leave the 0s out of a map of 1s, and the 1s out of a map of 0s.
fn blank_value(grid: &Grid, notes: &mut Vec<String>) -> Value {
    let has = |value| grid.cells.iter().flatten().any(|&cell| cell == value);
    let blank = Value::from(has(Some(Value::Zero)) && !has(Some(Value::One)));
    if has(None) {
        notes.push(format!("the K-map's empty cells are read as {blank}"));
    }
    blank
}
