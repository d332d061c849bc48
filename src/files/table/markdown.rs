//! Markdown's tables, among prose and other sections.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::{
    cell,
    frame::Frames,
    grid::{Grid, Record},
};

/// `None` if there is no table with rows of values, or if a blank line has cut rows off from it.
pub fn read(text: &str, notes: &mut Vec<String>) -> Option<Vec<Grid>> {
    if !text.contains('|') {
        return None;
    }
    let lines: Vec<_> = text.lines().collect();
    let mut is_in_a_table = vec![false; lines.len() + 2];
    let mut frames = Frames::default();
    for mut records in tables(text) {
        // Under a first row that only groups the columns, every row is longer, the names too.
        let has_excess = |record: &Record| {
            excess(record, lines[record.line - 1]).iter().any(|it| !it.is_empty())
        };
        let is_top_short = records.iter().skip(1).all(has_excess);
        for record in &mut records {
            is_in_a_table[record.line] = true;
            let excess = excess(record, lines[record.line - 1]);
            let is_kept =
                |cell: &String| cell::is_plain_data(cell) || (is_top_short && !cell.is_empty());
            let kept = excess.iter().rposition(is_kept).map_or(0, |last| last + 1);
            record.fields.extend(excess.into_iter().take(kept));
        }
        frames.add(records);
    }
    if frames.grids.is_empty() {
        return None;
    }
    for (line, text) in (1..).zip(&lines).filter(|&(line, _)| !is_in_a_table[line]) {
        let Some(record) = Record::new(line, text.split('|')) else { continue };
        let is_rule = !text.contains(char::is_alphanumeric);
        if !is_rule && record.looks_like_a_row() && frames.grids.len() == 1 {
            return None;
        }
        if !is_rule {
            frames.passed_over.push(record);
        }
    }
    Some(frames.finish(notes))
}

/// The rows of each table, with emphasis, code marks and HTML taken off the cells.
fn tables(text: &str) -> Vec<Vec<Record>> {
    let line_ends: Vec<_> = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut tables = Vec::new();
    let mut records = Vec::new();
    let mut cells: Vec<String> = Vec::new();
    let mut cell = String::new();
    let parser = Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_MATH);
    for (event, range) in parser.into_offset_iter() {
        if let Event::Text(text) | Event::Code(text) | Event::InlineMath(text) = &event {
            cell.push_str(text);
        } else if event == Event::Start(Tag::TableCell) {
            cell.clear();
        } else if event == Event::End(TagEnd::TableCell) {
            // `A*B*C` is a name, though Markdown would stress its B.
            let source = text[range].trim();
            let is_product = source.starts_with(char::is_alphanumeric) && source.contains('*');
            cells.push(if is_product { source.replace("\\*", "*") } else { cell.clone() });
        } else if matches!(event, Event::End(TagEnd::TableHead | TagEnd::TableRow)) {
            let line = line_ends.partition_point(|&end| end < range.start) + 1;
            records.extend(Record::new(line, cells.iter().map(String::as_str)));
            cells.clear();
        } else if event == Event::End(TagEnd::Table) {
            tables.push(std::mem::take(&mut records));
        }
    }
    tables
}

/// The cells past the header's last, which Markdown drops.
fn excess(record: &Record, source: &str) -> Vec<String> {
    let source = source.replace("\\|", "");
    let inside = source.trim_start_matches(['>', ' ', '\t']);
    let written = inside.strip_prefix('|').unwrap_or(inside).split('|');
    let bare = |cell: &str| cell.trim_matches([' ', '\t', '*', '`', '$']).to_owned();
    written.skip(record.fields.len()).map(bare).collect()
}
