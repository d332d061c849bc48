//! What the text in the Save prompt asks for. The file's name says whether that is a table or gates.

use std::path::{Path, PathBuf};

use gray_core::{circuit::hdl::Language, text::printable};

use super::{Reading, Reply};
use crate::app::base::{Destination, SaveFormat};

pub const ADVICE: &str = "NAME.csv saves the table; add --logisim or --digital for those programs. NAME.v writes its gates as Verilog, and NAME.vhd as VHDL. NAME.gray saves all your work, with your groups.";
pub const COUNTER_ADVICE: &str = "NAME.v --counter writes the whole counter as Verilog, with its clock and a reset, and NAME.vhd --counter as VHDL. NAME.csv saves the table, and NAME.gray all your work.";
const GATES: &str =
    "Enter writes the gates of every output, in the form on show. It does not save the table.";
const COUNTER_GATES: &str = "Enter writes only the logic that feeds the flip-flops, in the form on show. Add --counter for the whole counter, with its flip-flops and a bench.";
const WHOLE_COUNTER: &str = "Enter writes the whole counter: its gates, its flip-flops, a synchronous reset, and a bench that checks it. It does not save the table.";

/// A path, with `--logisim` or `--digital` for that program's form.
pub fn read(text: &str, is_counter: bool) -> Result<Reading, &'static str> {
    let counter_path = without_flag(text, "--counter");
    let (path, program) = split_flag(counter_path.unwrap_or(text));
    if path.is_empty() && program.is_some() {
        return Err("Type a path as well, such as lab.csv.");
    }
    if path.is_empty() && counter_path.is_some() {
        return Err("Type a path as well, such as counter.v.");
    }
    let path = PathBuf::from(unquoted(path));
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let format = match (ending.as_str(), program) {
        ("csv", Some(program)) => program,
        (_, Some(_)) => return Err("That program goes by the file's name, so end it with .csv."),
        ("gray", None) if counter_path.is_none() => return Ok(workbook(text)),
        ("v" | "sv", None) => SaveFormat::Hdl(Language::Verilog),
        ("vhd" | "vhdl", None) => SaveFormat::Hdl(Language::Vhdl),
        ("svh" | "vh" | "circ" | "dig" | "pla" | "xlsx" | "ods", None) => {
            return Err(
                "That ending names a format that is not written. Use .csv for the table, or .v or .vhd for its gates.",
            );
        }
        (_, None) => SaveFormat::Csv,
    };
    let format = match (format, counter_path) {
        (_, None) => format,
        (SaveFormat::Hdl(language), Some(_)) if is_counter => SaveFormat::WholeCounter(language),
        (_, Some(_)) => {
            return Err("--counter is for a counter's table, and a name that ends in .v or .vhd.");
        }
    };
    let text = match format {
        SaveFormat::WholeCounter(_) => WHOLE_COUNTER,
        SaveFormat::Hdl(_) if is_counter => COUNTER_GATES,
        SaveFormat::Hdl(_) => GATES,
        SaveFormat::Csv | SaveFormat::Logisim | SaveFormat::Digital | SaveFormat::Workbook => {
            ADVICE
        }
    };
    Ok(Reading::of(Reply::Save(Destination { path, format, may_overwrite: false }), text))
}

/// The path, and the program whose flag stands before or after it.
fn split_flag(text: &str) -> (&str, Option<SaveFormat>) {
    for (flag, program) in [("--logisim", SaveFormat::Logisim), ("--digital", SaveFormat::Digital)]
    {
        if let Some(path) = without_flag(text, flag) {
            return (path, Some(program));
        }
    }
    (text.trim(), None)
}

/// The rest of the text, if it starts or ends with this flag.
fn without_flag<'a>(text: &'a str, flag: &str) -> Option<&'a str> {
    let before = text.strip_suffix(flag).filter(|path| path.is_empty() || path.ends_with(' '));
    let after = text.strip_prefix(flag).filter(|path| path.starts_with(' '));
    before.or(after).map(str::trim)
}

/// A workbook's name ends in `.gray`, so one can never be saved over a table or a design.
pub fn workbook(text: &str) -> Reading {
    let name = Some(unquoted(text)).filter(|name| !name.is_empty()).unwrap_or("work");
    if name.ends_with(std::path::is_separator) {
        return Reading::Unfinished("Go on: the file's name comes next.".to_owned());
    }
    let path = workbook_path(name).unwrap_or_else(|| format!("{name}.gray").into());
    let other = if text.is_empty() { " Or type another name." } else { "" };
    let text = format!(
        "Enter saves your functions, groups, sequences, rounds and lab answers as {}.{other}",
        path.display()
    );
    let to = Destination { path, format: SaveFormat::Workbook, may_overwrite: false };
    Reading::of(Reply::Save(to), printable(&text))
}

/// The path, if it is a workbook's.
pub fn workbook_path(text: &str) -> Option<PathBuf> {
    let path = PathBuf::from(unquoted(text));
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gray")).then_some(path)
}

/// What a blank answer does, for a function that has a file.
pub fn usual(path: &Path) -> Reading {
    let text = format!(
        "Enter saves as {}. Or type another path, and --logisim or --digital for those programs. NAME.v or NAME.vhd writes the gates.",
        path.display()
    );
    let to = Destination { path: path.to_owned(), format: SaveFormat::Csv, may_overwrite: false };
    Reading::of(Reply::Save(to), printable(&text))
}

/// Dropping a file on a terminal types its path in quotes.
fn unquoted(text: &str) -> &str {
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}
