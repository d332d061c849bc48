//! The sheet in plain text.

use std::io::{self, Write};

use super::{Item, Sheet};
use crate::{
    cli::kmap::text::{Naming, legend, map_lines},
    wording::wrapping,
};

const COLUMNS: usize = 78;

pub(super) fn write(sheet: &Sheet, out: &mut dyn Write) -> io::Result<()> {
    let heading = format!("{}: {}", sheet.title(), sheet.settings());
    writeln!(out, "{}", textwrap::fill(&heading, wrapping(COLUMNS)))?;
    for (number, item) in (1..).zip(&sheet.items) {
        write_item(&format!("{number:>2}. "), item, sheet.is_key, out)?;
    }
    Ok(())
}

pub fn write_item(label: &str, item: &Item, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    let indent = " ".repeat(label.len());
    let layout = wrapping(COLUMNS).initial_indent(label).subsequent_indent(&indent);
    writeln!(out, "\n{}", textwrap::fill(&item.sentence, layout))?;
    for line in body(item, is_key) {
        writeln!(out, "{}", format!("{indent}{line}").trim_end())?;
    }
    Ok(())
}

/// All that stands under the question's sentence.
fn body(item: &Item, is_key: bool) -> Vec<String> {
    let question = item.question;
    let mut lines: Vec<_> = item.data.iter().map(|data| format!("    {data}")).collect();
    if let Some(map) = &item.map {
        lines.push(String::new());
        lines.extend(map_lines(map, Naming::Letters).iter().map(|line| format!("  {line}")));
        lines.push(String::new());
        if let Some(groups) = item.legend() {
            lines.extend(
                legend(groups, &map.inputs, Naming::Letters).iter().map(|line| format!("  {line}")),
            );
            lines.push(String::new());
        }
    }
    if is_key {
        lines.push(format!("Answer: {}", question.answer()));
        lines.extend(question.working("").iter().map(|step| format!("  {step}")));
    } else {
        lines.push(format!("Answer ({}): __________", question.answer_form()));
    }
    lines
}
