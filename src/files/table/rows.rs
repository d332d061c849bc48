//! From rows to functions. What the file leaves open is asked about, never guessed.

use gray_core::{
    Width, Word,
    logic::{Cube, Function, Table, Value},
    text::{counted, list},
};

use super::{Hints, ReadError, columns::Columns};

/// For each min-term, the row that gives it.
type Owners = Vec<Option<usize>>;

pub fn read(columns: &Columns, hints: Hints, notes: &mut Vec<String>) -> Result<Table, ReadError> {
    let at_header = |problem: String| ReadError::at(columns.header_line, problem);
    let count = columns.rows[0].1.len();
    if count < 2 {
        return Err(at_header(
            "only one column holds bits; give each input and each output a column of its own"
                .to_owned(),
        ));
    }
    let is_deduced = hints.inputs.is_none() && columns.divider.is_none();
    let inputs = match (hints.inputs.map(usize::from), columns.divider) {
        (Some(given), Some(divided)) if given != divided => {
            return Err(at_header(format!(
                "the divider marks {}, not {given}; leave out --inputs",
                counted(divided, "input")
            )));
        }
        (Some(inputs), _) | (_, Some(inputs)) => inputs,
        (None, None) => deduce_inputs(columns, count, hints)?,
    };
    if inputs >= count {
        return Err(at_header(format!(
            "with {} no column is left for an output; add one, or lower --inputs",
            counted(inputs, "input")
        )));
    }
    let width = input_width(inputs).map_err(at_header)?;
    let owners = owners(columns, width)?;

    let (input_names, output_names) = match columns.names.split_at_checked(inputs) {
        Some((inputs, outputs)) => (inputs.to_vec(), outputs.to_vec()),
        None => (
            Table::default_inputs(width),
            Table::default_outputs(&Table::default_inputs(width), count - inputs),
        ),
    };
    let missing = hints.missing.map_or(Value::Zero, Value::from);
    let value = |column: usize, cell: Word| {
        owners[cell.value() as usize].map_or(missing, |row| columns.rows[row].1[column])
    };
    let table = table(input_names, output_names, |output, cell| value(inputs + output, cell))
        .map_err(at_header)?;

    let names = list(table.inputs().to_vec());
    if let (Some(first), None) = (owners.iter().position(Option::is_none), hints.missing) {
        let doubt = match (is_deduced, columns.divider) {
            (true, _) if inputs > 1 => "; if some of those are outputs, pass --inputs K",
            (_, Some(_)) => "; the inputs are the columns before the divider",
            _ => "",
        };
        let problem = format!(
            "the table ends with {} of its {} rows missing, the first {} for inputs {names}; add them, or pass --missing 0 or --missing x{doubt}",
            owners.iter().filter(|owner| owner.is_none()).count(),
            owners.len(),
            Word::wrapping(first as u64, width),
        );
        return Err(ReadError::at(columns.rows.last().map_or(0, |row| row.0), problem));
    }
    if is_deduced && count - inputs > 1 {
        notes.push(format!(
            "the inputs are taken to be {names}, which make a whole table; --inputs K changes that"
        ));
    }
    Ok(table)
}

pub fn input_width(inputs: usize) -> Result<Width, String> {
    let width = u32::try_from(inputs).ok().and_then(|inputs| Width::new(inputs).ok());
    width.filter(|&width| width <= Function::MOST_VARIABLES).ok_or_else(|| {
        format!("there are {inputs} inputs; the limit is 1 to {}", Function::MOST_VARIABLES)
    })
}

pub fn table(
    inputs: Vec<String>,
    outputs: Vec<String>,
    value: impl Fn(usize, Word) -> Value,
) -> Result<Table, String> {
    let width = input_width(inputs.len())?;
    let output = |(index, name)| {
        Function::from_fn(width, |cell| value(index, cell)).map(|function| (name, function))
    };
    let outputs = outputs
        .into_iter()
        .enumerate()
        .map(output)
        .collect::<Result<_, _>>()
        .map_err(|error| error.to_string())?;
    Table::new(inputs, outputs).map_err(|error| error.to_string())
}

/// The cells that a row's input values stand for.
pub fn cube(inputs: &[Value], width: Width) -> Cube {
    let bits = |wanted: Value| {
        inputs.iter().fold(0, |bits, &value| bits << 1 | u64::from(value == wanted))
    };
    Cube::new(Word::wrapping(bits(Value::One), width), bits(Value::DontCare))
}

/// The one number of inputs that gives a whole table or, failing that, one without conflicts.
fn deduce_inputs(columns: &Columns, count: usize, hints: Hints) -> Result<usize, ReadError> {
    let most = count.saturating_sub(1).clamp(1, Function::MOST_VARIABLES.get() as usize);
    let reading =
        |inputs: usize| Some((inputs, owners(columns, Width::clamped(inputs as u32)).ok()?));
    let consistent: Vec<_> = (1..=most.min(count)).filter_map(reading).collect();
    let whole: Vec<_> = consistent
        .iter()
        .filter(|(_, owners)| owners.iter().all(Option::is_some))
        .map(|&(inputs, _)| inputs)
        .collect();
    // A table that lists only its 1s can be whole by chance when read with fewer inputs.
    let may_be_partial = hints.missing.is_some()
        || columns.rows.iter().all(|(_, values)| values.last() != Some(&Value::Zero));
    let possible = if whole.is_empty() || may_be_partial {
        consistent.iter().map(|&(inputs, _)| inputs).collect()
    } else {
        whole
    };
    let problem = match possible[..] {
        [inputs] => return Ok(inputs),
        [] if count - most <= 1 => return Ok(most),
        [] => format!(
            "the first {most} columns do not settle the rest, and the limit is {most} inputs; remove rows that conflict, or use fewer inputs"
        ),
        [fewest, .., most] => format!(
            "anything from {fewest} to {most} of the columns could be inputs; pass --inputs K, and --missing 0 or x if rows are left out"
        ),
    };
    Err(ReadError::at(columns.header_line, problem))
}

fn owners(columns: &Columns, width: Width) -> Result<Owners, ReadError> {
    let inputs = width.get() as usize;
    let outputs = |row: usize| &columns.rows[row].1[inputs..];
    let mut owners = vec![None; width.word_count() as usize];
    let mut seen = std::collections::HashSet::new();
    for (row, (line, values)) in
        columns.rows.iter().enumerate().filter(|(_, (_, values))| seen.insert(values))
    {
        for cell in cube(&values[..inputs], width).cells() {
            let owner = *owners[cell.value() as usize].get_or_insert(row);
            if outputs(owner) != outputs(row) {
                let earlier = columns.rows[owner].0;
                return Err(ReadError::at(
                    *line,
                    format!(
                        "it conflicts with line {earlier}, which gives inputs {cell} other outputs; correct one of them, or pass --inputs K if more columns are inputs"
                    ),
                ));
            }
        }
    }
    Ok(owners)
}
