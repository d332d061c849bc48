//! Finding the words in a list as people lay it out.
//!
//! ```text
//! step  chA chB      a heading, a declaration, comments and fences are passed over
//! 0:    0   1        so is a column that counts the lines
//! 1:    1   1        single bits in a row of a table, or in brackets, are one word
//! ```

use super::{Sequence, SequenceError};
use crate::{
    notation::{Radix, parse_word},
    text::quoted,
};

/// One more than a sequence can have with its closing word, which is enough to refuse it.
const MOST_PARTS: usize = Sequence::MOST_WORDS + 2;
/// No table of words has more columns, so a wider block is a list that runs on from line to line.
const MOST_COLUMNS: usize = 3;
const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];

/// Each word as it is written.
pub fn words(
    text: &str,
    radix: Radix,
    notes: &mut Vec<String>,
) -> Result<Vec<String>, SequenceError> {
    let text = without_ellipsis(without_declaration(&without_comments(text)), notes)?;
    let text = with_tuples_joined(&text.replace("->", "→"), radix);
    let mut lines: Vec<_> =
        text.lines().filter(|line| line.contains(char::is_alphanumeric)).collect();
    let headings = lines.iter().take_while(|line| is_heading(line, radix)).count();
    if (1..lines.len()).contains(&headings) {
        notes.push(format!("passed over the heading {}", quoted(lines[0].trim())));
        lines.drain(..headings);
    }
    let mut rows: Vec<Vec<_>> = lines.iter().map(|line| pieces(line).collect()).collect();
    if is_numbered(&rows) {
        notes.push("passed over the first column, which numbers the lines".to_owned());
        for row in &mut rows {
            row.remove(0);
        }
    }

    let columns = rows.first().map_or(0, Vec::len);
    let runs_on = lines.first().is_some_and(|line| line.trim_end().ends_with([',', '→']));
    let is_table = columns > 1 && rows.len() > 1 && rows.iter().all(|row| row.len() == columns);
    if is_table && rows.iter().flatten().all(|piece| is_bit(piece)) {
        notes.push("each line of single bits is read as one word".to_owned());
        let joined = |row: &Vec<&str>| as_bits(&row.concat(), radix);
        return Ok(rows.iter().map(joined).take(MOST_PARTS).collect());
    }
    let words: Vec<_> = rows.concat().into_iter().map(str::to_owned).take(MOST_PARTS).collect();
    if is_table && !runs_on && columns <= MOST_COLUMNS && !is_gray(&words, radix) {
        return Err(SequenceError::Columns { count: columns });
    }
    Ok(words)
}

fn without_comments(text: &str) -> String {
    let mut code = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once("/*")
        && let Some((_, after)) = after.split_once("*/")
    {
        code.extend([before, " "]);
        rest = after;
    }
    code.push_str(rest);
    let uncommented = |line: &str| {
        let starts = ["//", "# ", "-- ", "```"].into_iter().filter_map(|mark| line.find(mark));
        line[..starts.min().unwrap_or(line.len())].to_owned()
    };
    code.split(['\n', '\r']).map(uncommented).collect::<Vec<_>>().join("\n")
}

/// What follows `uint8_t phases[4] =` or `V = np.array`, if a list in brackets does.
fn without_declaration(text: &str) -> &str {
    let list = text.split_once('=').and_then(|(name, rest)| {
        let start = rest.find(OPENING)?;
        let is_named = name.contains(char::is_alphabetic);
        (is_named && !rest[..start].contains(|it: char| it.is_ascii_digit()))
            .then(|| &rest[start..])
    });
    list.unwrap_or(text)
}

/// Dots at the end say that the list goes on, or round again. Anywhere else they stand for words.
fn without_ellipsis(text: &str, notes: &mut Vec<String>) -> Result<String, SequenceError> {
    let text = text.replace('…', "...");
    match text.split_once("...") {
        Some((_, after)) if after.contains(char::is_alphanumeric) => Err(SequenceError::Gap),
        Some((before, _)) => {
            notes.push("the dots at the end are passed over, so only these words count".to_owned());
            Ok(before.to_owned())
        }
        None => Ok(text),
    }
}

/// `(0, 1), (1, 1)` is two words. A lone `[0, 1]` is a list, but `[0 1]` is a word as the paper writes it.
fn with_tuples_joined(text: &str, radix: Radix) -> String {
    let parts: Vec<_> = text.split_inclusive(CLOSING).collect();
    let tuple = |part: &str| {
        let start = part.rfind(OPENING)?;
        let inside = part[start + 1..].strip_suffix(CLOSING)?;
        let bits: Vec<_> = pieces(inside).map(|piece| piece.trim_matches(['\'', '"'])).collect();
        let is_tuple =
            !bits.is_empty() && bits.iter().all(|bit| is_bit(bit)) && !inside.contains('\n');
        is_tuple.then(|| (start, bits.concat()))
    };
    let count = parts.iter().filter(|part| tuple(part).is_some()).count();
    let is_word = |part: &str| {
        count > 1 || (radix == Radix::Binary && part.ends_with(']') && !part.contains(','))
    };
    let joined = |part: &&str| match tuple(part).filter(|_| is_word(part)) {
        Some((start, bits)) => format!("{} {} ", &part[..start], as_bits(&bits, radix)),
        None => (*part).to_owned(),
    };
    parts.iter().map(joined).collect()
}

/// Bits in a spelling that is binary whatever the radix.
fn as_bits(bits: &str, radix: Radix) -> String {
    if radix == Radix::Binary { bits.to_owned() } else { format!("'b{bits}") }
}

fn is_separator(character: char) -> bool {
    // The last three are what joining files, and DOS, leave behind.
    character.is_whitespace() || ",;|→()[]{}\u{feff}\u{200b}\u{1a}".contains(character)
}

fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).map(unquoted).filter(|piece| !piece.is_empty())
}

/// A spreadsheet may quote every field.
fn unquoted(piece: &str) -> &str {
    piece.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(piece)
}

fn is_bit(piece: &str) -> bool {
    matches!(piece, "0" | "1")
}

/// A line with a name in it, and no word of two bits or more.
fn is_heading(line: &str, radix: Radix) -> bool {
    let is_word = |piece: &str| parse_word(piece, radix, None).is_ok();
    let is_name =
        |piece: &str| piece.trim_matches('"').starts_with(char::is_alphabetic) && !is_word(piece);
    pieces(line).any(is_name) && !pieces(line).any(|piece| piece.len() > 1 && is_word(piece))
}

/// Whether the lines start with 0, 1, 2 or with 1, 2, 3. Two lines may start so by chance.
fn is_numbered(rows: &[Vec<&str>]) -> bool {
    const MARKS: [char; 3] = [':', '.', '='];
    let counts_from = |first: usize| {
        let is_number = |(number, row): (usize, &Vec<&str>)| {
            row.len() > 1 && row[0].trim_end_matches(MARKS) == number.to_string()
        };
        (first..).zip(rows).all(is_number)
    };
    let is_marked = rows.first().and_then(|row| row.first()).is_some_and(|it| it.ends_with(MARKS));
    (rows.len() > 2 || is_marked) && (counts_from(0) || counts_from(1))
}

/// Columns that were read across would hardly make a Gray code.
fn is_gray(parts: &[String], radix: Radix) -> bool {
    let words: Result<Vec<_>, _> = parts.iter().map(|part| parse_word(part, radix, None)).collect();
    let Ok(words) = words else { return false };
    let width = words.iter().map(|word| word.width()).max();
    width.is_some_and(|width| Sequence::new(width, words).is_ok_and(|it| it.is_gray()))
}
