//! Berkeley PLA, as Espresso reads it.

use gray_core::{
    Width,
    logic::{Table, Value},
    text::quoted,
};

use super::{Hints, MOST_ROWS, ReadError, rows};

pub fn is_pla(text: &str) -> bool {
    let declares = |line: &str| {
        let mut words = line.split_whitespace();
        words.next().is_some_and(|word| {
            [".i", ".o", ".mv"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
        })
    };
    text.lines().any(declares)
}

/// One cell's outputs, a bit for each.
#[derive(Debug, Clone, Copy, Default)]
struct Marks {
    on: u64,
    off: u64,
    open: u64,
}

#[derive(Default)]
struct Pla<'a> {
    inputs: Option<Width>,
    outputs: Option<usize>,
    /// The names, and the line that gives them.
    input_names: Option<(usize, Vec<String>)>,
    output_names: Option<(usize, Vec<String>)>,
    promised_rows: Option<(usize, usize)>,
    /// The letters of `.type`.
    kind: Option<String>,
    rows: Vec<(usize, &'a str)>,
    has_end: bool,
}

pub fn read(text: &str, hints: Hints, notes: &mut Vec<String>) -> Result<Table, ReadError> {
    let mut pla = Pla::default();
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.split('#').next().unwrap_or(text).trim();
        let is_title =
            pla.inputs.is_none() && pla.outputs.is_none() && text.contains(char::is_alphabetic);
        if let Some(directive) = text.strip_prefix('.') {
            pla.declare(line, directive).map_err(|problem| ReadError::at(line, problem))?;
        } else if pla.rows.len() == MOST_ROWS {
            return Err(ReadError::too_many_rows(line));
        } else if !text.is_empty() && !is_title {
            pla.rows.push((line, text));
        }
        if pla.has_end {
            break;
        }
    }
    if let Some((_, promised)) =
        pla.promised_rows.filter(|&(_, promised)| promised != pla.rows.len())
    {
        notes.push(format!(".p says {promised} rows, but there are {}", pla.rows.len()));
    }
    notes.extend(hints.missing.map(|_| {
        "--missing is not used, since a PLA's .type says what its missing rows mean".to_owned()
    }));
    pla.table(hints)
}

impl Pla<'_> {
    fn declare(&mut self, line: usize, directive: &str) -> Result<(), String> {
        let mut words = directive.split_whitespace();
        let keyword = words.next().unwrap_or_default().to_lowercase();
        let first = words.clone().next().unwrap_or_default();
        let number = || {
            first
                .parse::<usize>()
                .map_err(|_| format!(".{keyword} needs a number, not {}", quoted(first)))
        };
        match &*keyword {
            "i" if self.inputs.is_some() => {
                return Err("a second .i begins another table; keep one table to a file".to_owned());
            }
            "i" => self.inputs = Some(rows::input_width(number()?)?),
            "o" => match number()? {
                count @ 1..=Table::MOST_OUTPUTS => self.outputs = Some(count),
                count => {
                    return Err(format!(
                        "there are {count} outputs; the limit is 1 to {}",
                        Table::MOST_OUTPUTS
                    ));
                }
            },
            "p" => self.promised_rows = Some((line, number()?)),
            "ilb" => self.input_names = Some((line, words.map(str::to_owned).collect())),
            "ob" => self.output_names = Some((line, words.map(str::to_owned).collect())),
            "type" if ["f", "fd", "fr", "fdr"].contains(&&*first.to_lowercase()) => {
                self.kind = Some(first.to_lowercase());
            }
            "type" => {
                return Err(format!("type {} is not read; use f, fd, fr or fdr", quoted(first)));
            }
            "e" | "end" => self.has_end = true,
            _ => {
                return Err(format!(
                    "{} is not read; keep to .i, .o, .ilb, .ob, .p, .type and .e",
                    quoted(&format!(".{keyword}"))
                ));
            }
        }
        Ok(())
    }

    fn table(self, hints: Hints) -> Result<Table, ReadError> {
        let (Some(width), Some(outputs)) = (self.inputs, self.outputs) else {
            return Err(ReadError::File(
                "a PLA needs both .i and .o; add the one that is missing".to_owned(),
            ));
        };
        if hints.inputs.is_some_and(|given| u32::from(given) != width.get()) {
            return Err(ReadError::File(format!(".i says {width} inputs; leave out --inputs")));
        }
        if let Some((line, promised)) =
            self.promised_rows.filter(|&(_, promised)| promised > self.rows.len() && !self.has_end)
        {
            return Err(ReadError::at(
                line,
                format!(
                    ".p says {promised} rows but the file stops after {}; if it is whole, end it with .e",
                    self.rows.len()
                ),
            ));
        }
        let kind = self.kind.as_deref().unwrap_or("fd");
        let mut cells = vec![Marks::default(); width.word_count() as usize];
        for &(line, row) in &self.rows {
            mark(row, width, outputs, kind, &mut cells)
                .map_err(|problem| ReadError::at(line, problem))?;
        }

        let named = |given: Option<(usize, Vec<String>)>, default: Vec<String>| match given {
            Some((line, names)) if names.len() != default.len() => Err(ReadError::at(
                line,
                format!("it has {} names; give {}", names.len(), default.len()),
            )),
            _ => Ok(given.map_or(default, |(_, names)| names)),
        };
        let input_names = named(self.input_names, Table::default_inputs(width))?;
        let output_names = named(self.output_names, Table::default_outputs(&input_names, outputs))?;
        let rest = if kind.contains('r') { Value::DontCare } else { Value::Zero };
        let value = |output: usize, cell: gray_core::Word| {
            let Marks { on, off, open } = cells[cell.value() as usize];
            let by_rank = [(open, Value::DontCare), (on, Value::One), (off, Value::Zero)];
            by_rank
                .into_iter()
                .find(|(marks, _)| marks >> output & 1 == 1)
                .map_or(rest, |(_, value)| value)
        };
        rows::table(input_names, output_names, value).map_err(ReadError::File)
    }
}

fn mark(
    row: &str,
    width: Width,
    outputs: usize,
    kind: &str,
    cells: &mut [Marks],
) -> Result<(), String> {
    let signs: Vec<_> = row.chars().filter(|&sign| !sign.is_whitespace() && sign != '|').collect();
    let inputs = width.get() as usize;
    if signs.len() != inputs + outputs {
        return Err(format!(
            "it has {} values; .i and .o call for {inputs} and {outputs}",
            signs.len()
        ));
    }
    let stray = |sign: char| format!("{} is no value; write 0, 1 or -", quoted(&sign.to_string()));
    let input = |&sign: &char| match sign {
        '0' => Ok(Value::Zero),
        '1' | '4' => Ok(Value::One),
        '-' | '2' | 'x' | 'X' => Ok(Value::DontCare),
        _ => Err(stray(sign)),
    };
    let cube =
        rows::cube(&signs[..inputs].iter().map(input).collect::<Result<Vec<_>, _>>()?, width);
    let mut marks = Marks::default();
    for (output, &sign) in signs[inputs..].iter().enumerate() {
        match sign {
            '~' | '3' => {}
            _ => match input(&sign)? {
                Value::One => marks.on |= 1 << output,
                Value::Zero => marks.off |= u64::from(kind.contains('r')) << output,
                Value::DontCare => marks.open |= u64::from(kind.contains('d')) << output,
            },
        }
    }
    for word in cube.cells() {
        let cell = &mut cells[word.value() as usize];
        *cell = Marks {
            on: cell.on | marks.on,
            off: cell.off | marks.off,
            open: cell.open | marks.open,
        };
        if cell.on & cell.off != 0 {
            return Err(format!(
                "it conflicts with an earlier row, making an output both 0 and 1 for inputs {word}; correct one of them"
            ));
        }
    }
    Ok(())
}
