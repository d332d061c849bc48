//! From a parsed SPEC to its table, with a note for each guess.

use super::{
    SpecError, SpecReading,
    fault::Fault,
    names::{Declaration, Mark, Name},
    parse::Spec,
    source::{Source, Span},
    unicode::is_styled,
    variables::{as_written, expanded, is_run_of_variables, letters},
};
use crate::{
    Width,
    logic::{Function, Table, TableError, TooManyVariables, Value},
    text::{printable, quoted},
};

/// There is a SPEC for each output, and at least one.
pub fn build(specs: &[Spec], source: &Source, wanted: Option<Width>) -> Result<SpecReading, Fault> {
    let mut notes: Vec<_> = specs.iter().flat_map(|spec| list_notes(spec, source)).collect();
    notes.dedup();
    let cells = specs.iter().flat_map(|spec| &spec.lists).flat_map(|list| &list.cells);
    let top = cells.max_by_key(|cells| cells.range.end());
    let highest = top.map_or(0, |cells| *cells.range.end());

    let names = named_inputs(specs)?;
    let names_span = span_of(names);
    let body = specs[0].lists[0].lead.span.start..source.text().len();
    // Where the lists too are in a mathematical font, it is the page's font and no part of a name.
    let is_typeset = source.quote(&body).contains(is_styled);
    let spelt = |name: &Name| if is_typeset { name.text.clone() } else { as_written(name, source) };
    let mut inputs = if names.iter().any(|name| name.ends_range) {
        expanded(names)?
    } else {
        names.iter().map(spelt).collect()
    };
    if let [only] = names
        && let Some(parts) = run_together(only, highest, wanted, source, &mut notes)
    {
        inputs = parts;
    }

    let width = width(inputs.len(), wanted, highest)
        .map_err(|error| Fault::new(names_span.clone(), error))?;
    if let Some(top) = top
        && highest > width.max_value()
    {
        let error = SpecError::PastTheEnd { cell: highest.to_string(), width };
        return Err(Fault::new(top.span.clone(), error));
    }
    let functions =
        specs.iter().map(|spec| function(spec, width)).collect::<Result<Vec<_>, _>>()?;

    let declarations: Vec<_> = specs.iter().map(|spec| spec.declaration.as_ref()).collect();
    let given: Vec<_> = declarations.iter().map(|it| it.map(|it| spelt(&it.name))).collect();
    if inputs.is_empty() {
        inputs = unnamed_inputs(width.get() as usize, &given);
    }
    notes.extend(prime_note(&declarations));
    let outputs = output_names(given, &inputs, &mut notes).into_iter().zip(functions).collect();
    let table = Table::new(inputs, outputs).map_err(|error| Fault::new(names_span, error))?;
    Ok(SpecReading { table, notes, expression: None, expressions: Vec::new() })
}

/// A function may be called A or F, and its variables then are not.
pub fn unnamed_inputs(count: usize, outputs: &[Option<String>]) -> Vec<String> {
    let letters = ('A'..='Z').chain('a'..='z').map(String::from);
    letters.filter(|input| !outputs.contains(&Some(input.clone()))).take(count).collect()
}

pub fn prime_note(declarations: &[Option<&Declaration>]) -> Option<String> {
    let primed = declarations.iter().flatten().find(|it| it.mark == Some(Mark::Prime))?;
    let name = printable(&primed.name.text);
    Some(format!("{name} is the output's name, so its values are not complemented back"))
}

pub fn span_of(names: &[Name]) -> Span {
    match (names.first(), names.last()) {
        (Some(first), Some(last)) => first.span.start..last.span.end,
        _ => 0..0,
    }
}

/// A note for the first guess among the lists of each value.
fn list_notes(spec: &Spec, source: &Source) -> Vec<String> {
    let meanings =
        [(Value::One, "the 1s"), (Value::Zero, "the 0s"), (Value::DontCare, "don't-cares")];
    let note = |(value, meaning)| {
        let mut leads = spec.lists.iter().map(|list| &list.lead);
        let lead = leads.find(|lead| lead.is_guess && lead.value == value)?;
        Some(if lead.span.is_empty() {
            "the numbers are read as the 1s; write M(...) if they are the 0s".to_owned()
        } else {
            format!("the cells after {} are read as {meaning}", quoted(source.quote(&lead.span)))
        })
    };
    let mut notes: Vec<_> = meanings.into_iter().filter_map(note).collect();
    // Some books write the number of variables under the sign, as in `Σ_4 m(1,2)`.
    if let [first, _, ..] = spec.lists.as_slice()
        && let [cell] = first.cells.as_slice()
        && source.text()[..cell.span.start].ends_with('_')
        && !source.text()[first.lead.span.clone()].contains(['m', 'M'])
        && source.text()[cell.span.end..].trim_start().starts_with(['m', 'M'])
    {
        let number = quoted(source.quote(&cell.span));
        notes.push(format!("{number} is read as a cell; if it counts the variables, leave it out"));
    }
    notes
}

/// The variables may be named in the declaration, under an operator and in a `d(…) =`. All must agree.
fn named_inputs(specs: &[Spec]) -> Result<&[Name], Fault> {
    agreed(specs.iter().flat_map(|spec| {
        let declared = spec.declaration.iter().map(|declaration| &declaration.inputs);
        declared.chain(spec.lists.iter().map(|list| &list.lead.inputs))
    }))
}

/// The variables of several declarations, which must be the same wherever they are given.
pub fn agreed<'a>(all: impl Iterator<Item = &'a Vec<Name>>) -> Result<&'a [Name], Fault> {
    let mut all = all.filter(|names| !names.is_empty());
    let Some(first) = all.next() else {
        return Ok(&[]);
    };
    // Joined, so that `PQR` agrees with `P,Q,R`.
    let joined = expanded(first)?.concat();
    let mut fullest = first;
    for names in all {
        if expanded(names)?.concat() != joined {
            let advice =
                "differs from the variables named before; give the same, in the same order";
            return Err(Fault::unclear(span_of(names), advice));
        }
        if fullest.len() == 1 {
            fullest = names;
        }
    }
    Ok(fullest)
}

/// The variables of `F(PQR)`, if the rest of the SPEC shows that it has more than one.
fn run_together(
    name: &Name,
    highest: u64,
    wanted: Option<Width>,
    source: &Source,
    notes: &mut Vec<String>,
) -> Option<Vec<String>> {
    let parts = letters(&name.text);
    let count = parts.len();
    if name.is_quoted || count < 2 {
        return None;
    }
    let written = quoted(source.quote(&name.span));
    let is_wanted = wanted == Some(Width::clamped(count as u32)) && is_run_of_variables(&name.text);
    if highest > 1 || is_wanted {
        notes.push(format!("{written} is read as {count} variables: {}", parts.join(", ")));
        return Some(parts);
    }
    notes
        .push(format!("{written} is read as one variable; for {count}, write {}", parts.join(",")));
    None
}

fn width(named: usize, wanted: Option<Width>, highest: u64) -> Result<Width, SpecError> {
    if named > Function::MOST_VARIABLES.get() as usize {
        return Err(TableError::from(TooManyVariables { count: named }).into());
    }
    match wanted {
        Some(wanted) if named > 0 && named != wanted.get() as usize => {
            Err(SpecError::Disagreement { named, wanted })
        }
        Some(wanted) => Ok(wanted),
        None if named > 0 => Ok(Width::clamped(named as u32)),
        None => Ok(Width::to_hold(highest)),
    }
}

fn function(spec: &Spec, width: Width) -> Result<Function, Fault> {
    // A bit for each cell, so that a range costs at most 64 steps however often it is repeated.
    const BLOCKS: usize = (Function::MOST_VARIABLES.max_value() as usize + 1) / 64;
    let mut listed = [0_u64; BLOCKS];
    let mut dont_cares = [0_u64; BLOCKS];
    for list in &spec.lists {
        let (own, other) = if list.lead.value == Value::DontCare {
            (&mut dont_cares, &listed)
        } else {
            (&mut listed, &dont_cares)
        };
        for cells in &list.cells {
            let (first, last) = cells.range.clone().into_inner();
            for block in first / 64..=last / 64 {
                let base = block * 64;
                let from_first = u64::MAX << first.saturating_sub(base);
                let up_to_last = u64::MAX >> (base + 63).saturating_sub(last);
                let bits = from_first & up_to_last;
                let both = bits & other[block as usize];
                if both != 0 {
                    let cell = base + u64::from(both.trailing_zeros());
                    return Err(Fault::new(cells.span.clone(), SpecError::Overlap(cell)));
                }
                own[block as usize] |= bits;
            }
        }
    }
    let lists_zeros = spec.lists.iter().any(|list| list.lead.value == Value::Zero);
    let holds = |set: &[u64; BLOCKS], cell: u64| set[cell as usize / 64] >> (cell % 64) & 1 == 1;
    let function = Function::from_fn(width, |cell| {
        if holds(&dont_cares, cell.value()) {
            Value::DontCare
        } else {
            Value::from(holds(&listed, cell.value()) != lists_zeros)
        }
    });
    function.map_err(|error| Fault::new(0..0, TableError::from(error)))
}

/// In `F(A,B,C,D,E,F)` it is the function that gives way, since an answer is written in the variables.
pub fn output_names(
    given: Vec<Option<String>>,
    inputs: &[String],
    notes: &mut Vec<String>,
) -> Vec<String> {
    let mut taken: Vec<_> = inputs.iter().chain(given.iter().flatten()).cloned().collect();
    let mut names = Vec::new();
    for name in given {
        if let Some(name) = name.as_ref().filter(|name| !inputs.contains(name)) {
            names.push(name.clone());
            continue;
        }
        let other = Table::default_outputs(&taken, 1).remove(0);
        if let Some(name) = name {
            let name = quoted(&name);
            notes.push(format!("{name} is also a variable, so the function is called {other}"));
        }
        taken.push(other.clone());
        names.push(other);
    }
    names
}
