//! LaTeX's `tabular`, turned into the lines of a spreadsheet.

const ENVIRONMENTS: &[&str] = &["tabular", "array", "longtable"];
/// Commands that draw or colour, each with how many arguments it has. They go, with those.
const DECORATIONS: &[(&str, usize)] = &[
    ("hline", 0),
    ("toprule", 0),
    ("midrule", 0),
    ("bottomrule", 0),
    ("endhead", 0),
    ("cline", 1),
    ("cellcolor", 1),
    ("rowcolor", 1),
];
/// Commands that stand for their last argument.
const FONTS: &[(&str, usize)] = &[
    ("textbf", 1),
    ("textit", 1),
    ("texttt", 1),
    ("text", 1),
    ("mathbf", 1),
    ("mathrm", 1),
    ("multirow", 3),
];

/// The cells of each table, parted by tabs, on the lines where they stood. `None` if there is none.
pub fn as_sheet(text: &str) -> Option<String> {
    let mut sheet = String::new();
    let mut has_table = false;
    let mut divider = None;
    let mut is_in_table = false;
    // The part of a row that has been read, which may span lines.
    let mut row = String::new();
    for line in text.lines() {
        let mut line = without_comment(line);
        if let Some((columns, rest)) = opening(line) {
            (has_table, is_in_table, divider, line) = (true, true, divider_of(columns), rest);
        }
        let mut rows = Vec::new();
        if is_in_table {
            let closing = line.split_once("\\end{");
            is_in_table = closing.is_none();
            for (index, part) in closing.map_or(line, |(body, _)| body).split("\\\\").enumerate() {
                rows.extend((index > 0).then(|| std::mem::take(&mut row)));
                row.push_str(part);
                row.push(' ');
            }
            rows.extend((!is_in_table).then(|| std::mem::take(&mut row)));
        }
        let rows: Vec<_> = rows.iter().map(|row| cells(row, divider).join("\t")).collect();
        sheet.push_str(rows.join("\n").trim_matches('\n'));
        sheet.push('\n');
    }
    has_table.then_some(sheet)
}

fn without_comment(line: &str) -> &str {
    let mut signs = line.match_indices('%').map(|(at, _)| at);
    &line[..signs.find(|&at| !line[..at].ends_with('\\')).unwrap_or(line.len())]
}

/// The columns of `\begin{tabular}{cc|c}`, and what follows them.
fn opening(line: &str) -> Option<(&str, &str)> {
    let mut starts = line.split("\\begin").skip(1).filter_map(argument);
    let (_, rest) = starts.find(|(name, _)| ENVIRONMENTS.contains(name))?;
    argument(&rest[rest.find('{')?..])
}

/// How many columns come before the one rule, or the one double rule, that parts them.
fn divider_of(columns: &str) -> Option<usize> {
    let inside = columns.trim_matches(['|', ' ']);
    let rule = ["||", "|"].into_iter().find(|rule| inside.matches(rule).count() == 1)?;
    let (before, _) = inside.split_once(rule)?;
    (!before.contains('{')).then(|| before.matches(char::is_alphabetic).count())
}

fn cells(row: &str, divider: Option<usize>) -> Vec<String> {
    let mut cells = Vec::new();
    for cell in row.split('&') {
        let cell = plain(cell);
        match arguments(cell.strip_prefix("\\multicolumn").unwrap_or(""), 3) {
            Some((parts, _)) => {
                cells.push(parts[2].to_owned());
                let span: u8 = parts[0].parse().unwrap_or(1);
                cells.extend((1..span).map(|_| String::new()));
            }
            None => cells.push(cell),
        }
    }
    if let Some(divider) = divider.filter(|&divider| divider < cells.len()) {
        cells.insert(divider, "|".to_owned());
    }
    cells
}

/// A cell without its markup. A corner that is split becomes `AB\CD`.
fn plain(cell: &str) -> String {
    let mut plain = String::new();
    let mut rest = cell;
    // A font's argument is read in its turn, so its closing brace comes with no opening one.
    let mut depth = 0_usize;
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let is_in_command = |letter: char| character == '\\' && letter.is_ascii_alphabetic();
        let after = rest.trim_start_matches(is_in_command);
        let name = &rest[..rest.len() - after.len()];
        let count =
            |commands: &[(&str, usize)]| commands.iter().find(|it| it.0 == name).map(|it| it.1);
        match character {
            '\\' if let Some((_, after)) = count(DECORATIONS).and_then(|n| arguments(after, n)) => {
                rest = after
            }
            '\\' if let Some((_, after)) = count(FONTS).and_then(|n| arguments(after, n - 1)) => {
                rest = after.strip_prefix('{').unwrap_or(after);
            }
            '\\' if matches!(name, "diagbox" | "backslashbox")
                && let Some((sides, after)) = arguments(after, 2) =>
            {
                plain.push_str(&sides.join("\\").replace('$', ""));
                rest = after;
            }
            '_' if rest.starts_with('{') => {
                plain.push('_');
                rest = &rest[1..];
            }
            '}' if depth == 0 => {}
            '$' => {}
            _ => {
                depth = depth + usize::from(character == '{') - usize::from(character == '}');
                plain.push(character);
            }
        }
    }
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn arguments(mut text: &str, count: usize) -> Option<(Vec<&str>, &str)> {
    let mut all = Vec::new();
    for _ in 0..count {
        let (argument, rest) = argument(text)?;
        all.push(argument);
        text = rest;
    }
    Some((all, text))
}

/// What is inside the braces that `text` starts with, and what follows them.
fn argument(text: &str) -> Option<(&str, &str)> {
    // No argument in a table is longer, and an unclosed brace must not cost a search of the whole file.
    const LONGEST: usize = 500;
    let inside = text.trim_start().strip_prefix('{')?;
    let mut depth = 1;
    let (end, _) = inside.char_indices().take(LONGEST).find(|&(_, sign)| {
        depth += i32::from(sign == '{') - i32::from(sign == '}');
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}
