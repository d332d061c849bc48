//! What a map's labels say: the values of a row or a column, and which variables those are.

use super::{Refusal, grid::Grid};
use crate::logic::{
    Value,
    spec::{choice, expression::short_names, names, source::Source, tokens::Input, variables},
};

/// No label is longer, and a longer field is not worth parsing.
const LONGEST_LABEL: usize = 100;
const UNNAMED: &str = "begins a K-map that does not name a variable for each bit of its labels; write them in its corner, rows first, as AB\\CD";

/// `01`, `AB=01` or `A'B`.
#[derive(Default)]
pub struct Label {
    /// Empty if it is only bits.
    names: Vec<String>,
    value: u64,
    width: usize,
    is_literal: bool,
}

impl Label {
    pub const MOST_BITS: usize = 6;

    pub fn read(field: &str) -> Option<Self> {
        let (names, bits) = field.split_once('=').unwrap_or(("", field));
        let bits = bits.replace(' ', "");
        let width = bits.len();
        if (1..=Self::MOST_BITS).contains(&width) && bits.bytes().all(|it| b"01".contains(&it)) {
            let names = if names.is_empty() { Vec::new() } else { cut(names, width)? };
            let value = u64::from_str_radix(&bits, 2).ok()?;
            return Some(Self { names, value, width, is_literal: false });
        }
        if field.len() > LONGEST_LABEL || field.starts_with(|it: char| it.is_ascii_digit()) {
            return None;
        }
        let reading = choice::read(field, None).ok().filter(|it| it.expression.is_some())?;
        let ones: Vec<_> = reading.table.outputs()[0].function.cells(Value::One).collect();
        let [only] = ones[..] else { return None };
        let names = reading.table.inputs().to_vec();
        Some(Self { width: names.len(), names, value: only.value(), is_literal: true })
    }
}

/// The labels of all the rows, or all the columns.
pub struct Axis {
    pub names: Vec<String>,
    pub width: usize,
    pub is_literal: bool,
    values: Vec<u64>,
}

impl Axis {
    /// `None` unless they give each value once. A spreadsheet may have taken their leading zeros.
    pub fn of(labels: &[Label]) -> Option<Self> {
        let width = labels.iter().map(|label| label.width).max()?;
        let values: Vec<_> = labels.iter().map(|label| label.value).collect();
        let mut all_names = labels.iter().map(|label| &label.names).filter(|it| !it.is_empty());
        let names = all_names.next().cloned().unwrap_or_default();
        let is_literal = labels[0].is_literal;
        let is_whole = values.len() == 1 << width && (0..1 << width).all(|it| values.contains(&it));
        let agree = all_names.all(|other| *other == names)
            && (names.is_empty() || names.len() == width)
            && labels.iter().all(|label| label.is_literal == is_literal);
        (is_whole && agree).then_some(Self { names, width, is_literal, values })
    }

    pub fn count(&self) -> usize {
        self.values.len()
    }

    pub fn place(&self, value: u64) -> Option<usize> {
        self.values.iter().position(|&own| own == value)
    }
}

pub struct Named {
    /// Those of the rows, and then those of the columns.
    pub variables: Vec<String>,
    /// The name in the corner, if the labels leave that free for the function's.
    pub output: Option<String>,
    /// Whether the map leaves no doubt which are which.
    pub is_stated: bool,
}

/// `None` if the map names no variable.
pub fn variables(grid: &Grid) -> Result<Option<Named>, Refusal> {
    let corner = grid.corner.replace("\\backslash", "\\").replace(['↓', '→'], " ");
    let corner = corner.trim();
    let (rows, columns) = (&grid.rows, &grid.columns);
    if !rows.names.is_empty() && !columns.names.is_empty() {
        let is_name = !corner.is_empty() && corner.chars().all(names::is_name_character);
        let variables = [&rows.names[..], &columns.names[..]].concat();
        return Ok(Some(Named {
            variables,
            output: is_name.then(|| corner.into()),
            is_stated: true,
        }));
    }
    let (above, beside) = (grid.above.as_deref(), grid.beside.as_deref());
    let halves = corner.split_once(['\\', '/']).or_else(|| corner.split_once(' '));
    let halves = halves.map(|(left, right)| (left.trim(), right.trim_matches(['\\', ' '])));
    // Where the names of the rows and of the columns may stand, the surest first.
    let places = [
        halves,
        halves.map(|(left, right)| (right, left)),
        halves.map(|(left, _)| left).zip(above),
        beside.zip(halves.map(|(_, right)| right)),
        beside.zip(Some(corner)),
        Some(corner).zip(above),
        beside.zip(above),
        Some((corner, "")),
        Some(("", corner)),
    ];
    let on = |axis: &Axis, text| {
        if axis.names.is_empty() { cut(text, axis.width) } else { Some(axis.names.clone()) }
    };
    let fitting = |(left, right)| Some([on(rows, left)?, on(columns, right)?].concat());
    let found = places.into_iter().enumerate().find_map(|(rank, it)| Some((rank, fitting(it?)?)));
    match found {
        Some((rank, variables)) => {
            let is_stated = rank == 0 && corner.contains('\\');
            Ok(Some(Named { variables, output: None, is_stated }))
        }
        None if corner.is_empty()
            && beside.is_none()
            && rows.names.len() + columns.names.len() == 0 =>
        {
            Ok(None)
        }
        None => Err((grid.header.clone(), UNNAMED)),
    }
}

/// The names in `AB`, `g3g2`, `x,sel` or `g7..g4`, if there are so many.
fn cut(text: &str, count: usize) -> Option<Vec<String>> {
    let source = Source::new(text);
    let plain = source.text().trim();
    let names: Vec<String> = if plain.contains("..") {
        variables::expanded(&names::names(&mut Input::new(plain)).ok()?).ok()?
    } else if plain.contains([',', ' ']) || count < 2 {
        plain.split([',', ' ']).filter(|it| !it.is_empty()).map(str::to_owned).collect()
    } else {
        short_names(plain).into_iter().map(str::to_owned).collect()
    };
    (names.len() == count).then_some(names)
}
