//! Reading one column of a grid as bits, or saying which cell cannot be.

use gray_core::{logic::Value, text::quoted};

use super::{
    Hints, ReadError, bus, cell,
    columns::Signal,
    contents::{self, Contents},
    frame,
    grid::Grid,
    hints::{self, Base},
};

/// One column of the file, or those that a bus is spread over.
pub struct Source {
    pub column: usize,
    pub names: Vec<String>,
    /// Each row's bits.
    pub bits: Vec<Vec<Value>>,
}

pub struct Reader<'a> {
    pub grid: &'a Grid,
    pub hints: &'a Hints,
    pub notes: &'a mut Vec<String>,
    pub count: usize,
}

impl Reader<'_> {
    /// The columns that `--skip` names.
    pub fn skipped(&self) -> Result<Vec<usize>, ReadError> {
        let find = |name: &str| {
            let by_name = (0..self.count).find(|&column| self.grid.heading(column) == name);
            let by_number = (0..self.count).find(|column| name.parse() == Ok(column + 1));
            by_name.or(by_number).ok_or_else(|| {
                let problem = format!("no column is called {}; correct --skip", quoted(name));
                ReadError::at(self.grid.line(), problem)
            })
        };
        hints::listed(self.hints.skip.as_deref()).into_iter().map(find).collect()
    }

    pub fn is_divider(&self, column: usize) -> bool {
        let mut cells = self.grid.cells(column).chain([self.grid.heading(column)]);
        cells.all(|cell| matches!(cell, "" | "|" | "||"))
    }

    /// A bus whose bits have a column each, as in `B[1..0],,Q`.
    pub fn spread_bus(&self, column: usize) -> Result<Option<Source>, ReadError> {
        let heading = self.grid.heading(column);
        let Some(names) = bus::names(heading).or_else(|| bus::names_by_width(heading)) else {
            return Ok(None);
        };
        let span = column..column + names.len();
        let is_unnamed_bit = |next: usize| {
            self.grid.heading(next).is_empty()
                && self.grid.cells(next).any(|cell| cell::value(cell).is_some())
        };
        if !span.clone().skip(1).all(is_unnamed_bit) {
            return Ok(None);
        }
        let mut bits = vec![Vec::new(); self.grid.rows.len()];
        for next in span {
            for (row, bit) in bits.iter_mut().zip(self.single_bits(next)?) {
                row.extend(bit);
            }
        }
        Ok(Some(Source { column, names, bits }))
    }

    /// `None` for a column that is passed over.
    pub fn source(&mut self, column: usize, is_first: bool) -> Result<Option<Source>, ReadError> {
        let grid = self.grid;
        let heading = grid.heading(column);
        let cells: Vec<_> = grid.cells(column).collect();
        if let Some(names) = bus::names(heading) {
            let bits = self.bus_bits(column, names.len(), self.hints.base.or(grid.base))?;
            return Ok(Some(Source { column, names, bits }));
        }
        let is_spare = (0..self.count).filter(|&other| !self.is_divider(other)).nth(2).is_some()
            && !(is_first && self.is_only_input(column));
        let mut contents = contents::of(grid.header.as_ref().map(|_| heading), &cells, is_spare);
        // In a table of two rows, only the name tells their numbers from an input.
        let is_before_divider = (column + 1..self.count).any(|next| self.is_divider(next));
        let may_be_input = (is_before_divider || self.hints.missing.is_some())
            && heading.contains(char::is_alphabetic);
        let is_named_so =
            (grid.header.is_some() && contents::is_numbering_name(heading)) || heading == "m";
        if cells == ["0", "1"] && is_first && is_spare && is_named_so && !may_be_input {
            contents = Contents::RowNumbers;
        }

        // A leading ' keeps a spreadsheet, and this reader, from taking a name for something else.
        let mut names = vec![heading.strip_prefix('\'').unwrap_or(heading).to_owned()];
        let bits = match contents {
            Contents::RowNumbers => {
                self.pass_over(column, "numbers the rows");
                return Ok(None);
            }
            Contents::Notes => {
                self.pass_over(column, "holds notes");
                return Ok(None);
            }
            Contents::Bits | Contents::Words(_) | Contents::Packed(_)
                if grid.header.is_some() && heading.is_empty() =>
            {
                let row = grid.rows.iter().find(|row| !matches!(row.field(column), "" | "|"));
                let row = row.unwrap_or(&grid.rows[0]);
                let cell = quoted(row.field(column));
                let problem = format!("column {} has {cell} but no name", column + 1);
                return Err(ReadError::at(row.line, format!("{problem}; name every column")));
            }
            Contents::Bits => self.single_bits(column)?,
            Contents::Words(pair @ [one, zero]) => {
                self.notes.push(format!("{one} is read as 1 and {zero} as 0"));
                let read = |cell: &str| cell::word_value(cell, pair).map(|value| vec![value]);
                self.bits(column, &format!("write {one}, {zero} or X"), read)?
            }
            Contents::Packed(width) => {
                names = match bus::names_by_width(heading) {
                    Some(names) if names.len() == width => names,
                    _ if heading.is_empty() => vec![String::new(); width],
                    _ => bus::spelt_names(heading, width),
                };
                self.notes.push(format!("{} is read as {width} bits", self.title(column)));
                self.packed_bits(column, width)?
            }
        };
        Ok(Some(Source { column, names, bits }))
    }

    pub fn signals(&self, source: &Source) -> Vec<Signal> {
        // Words parted by spaces alone do not say which columns they stand over.
        let groups = self.grid.groups.as_ref().filter(|groups| groups.fields.len() > 2);
        let group = groups.and_then(|groups| {
            let words = groups.fields.iter().take(source.column + 1);
            frame::group_is_output(words.rev().find(|word| !word.is_empty())?)
        });
        let signal = |name: &String| Signal {
            name: name.clone(),
            column: source.column,
            heading: self.grid.heading(source.column).to_owned(),
            is_grouped_as_output: group,
        };
        source.names.iter().map(signal).collect()
    }

    pub fn pass_over(&mut self, column: usize, reason: &str) {
        self.notes.push(format!("passed over {}, which {reason}", self.title(column)));
    }

    /// Whether the file's one divider comes straight after this column.
    fn is_only_input(&self, column: usize) -> bool {
        self.is_divider(column + 1) && !(column + 3..self.count).any(|next| self.is_divider(next))
    }

    fn title(&self, column: usize) -> String {
        match self.grid.heading(column) {
            "" => format!("column {}", column + 1),
            heading => format!("column {}", quoted(heading)),
        }
    }

    fn single_bits(&self, column: usize) -> Result<Vec<Vec<Value>>, ReadError> {
        self.bits(column, "write 0, 1 or X", |cell| cell::value(cell).map(|value| vec![value]))
    }

    /// Short cells are mistakes if others have kept their leading zeros.
    fn packed_bits(&mut self, column: usize, width: usize) -> Result<Vec<Vec<Value>>, ReadError> {
        if !self.grid.cells(column).any(|cell| cell.len() > 1 && cell.starts_with('0')) {
            return self.bus_bits(column, width, Some(Base::Binary));
        }
        let is_whole = |bits: &Vec<Value>| bits.len() == width || bits[..] == [Value::DontCare];
        self.bits(column, &format!("write {width} bits"), |cell| {
            cell::packed(cell).filter(is_whole).and_then(|_| bus::plain_value(cell, width))
        })
    }

    fn bus_bits(
        &mut self,
        column: usize,
        width: usize,
        base: Option<Base>,
    ) -> Result<Vec<Vec<Value>>, ReadError> {
        let cells: Vec<_> = self.grid.cells(column).collect();
        let unclear = cells.iter().position(|cell| bus::plain_value(cell, width).is_none());
        let base = match (base, unclear) {
            (Some(base), _) => base,
            (None, None) => Base::Binary,
            (None, Some(_)) => bus::base_of(&cells, width).map_err(|[one, other]| {
                let differs =
                    |cell: &&str| bus::value(cell, width, one) != bus::value(cell, width, other);
                let row = cells.iter().position(differs).unwrap_or_default();
                let problem = format!("it could be {} or {}", one.name(), other.name());
                self.fault(row, column, &format!("{problem}, so pass --base 2, 10 or 16"))
            })?,
        };
        if unclear.is_some() {
            self.notes.push(format!("{} is read in {}", self.title(column), base.name()));
        }
        let advice = format!("write {width} bits, or a number that fits them");
        self.bits(column, &advice, |cell| bus::value(cell, width, base))
    }

    fn bits(
        &self,
        column: usize,
        advice: &str,
        read: impl Fn(&str) -> Option<Vec<Value>>,
    ) -> Result<Vec<Vec<Value>>, ReadError> {
        let cells = self.grid.cells(column).enumerate();
        cells.map(|(row, cell)| read(cell).ok_or_else(|| self.fault(row, column, advice))).collect()
    }

    fn fault(&self, row: usize, column: usize, advice: &str) -> ReadError {
        let row = &self.grid.rows[row];
        let found = match row.field(column) {
            "" => format!("is empty in {}", quoted(&row.text())),
            cell => format!("has {}", quoted(cell)),
        };
        let column = column + 1;
        ReadError::Cell {
            line: row.line,
            column,
            problem: format!("column {column} {found}; {advice}"),
        }
    }
}
