//! Users' text in a CSV that a spreadsheet will open.

use gray_core::text::printable;

/// One field. A leading ' keeps it from being read as a formula, and quotes keep it whole whether
/// the spreadsheet splits at commas or at semicolons.
pub fn text(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let field = format!("{}{}", if is_formula { "'" } else { "" }, printable(text));
    if !field.contains([',', ';', '"']) {
        return field;
    }
    format!("\"{}\"", field.replace('"', "\"\""))
}
