//! The keys of one TOML table, read one by one. Each reader notes its own mistake and gives `None`.

use std::{fmt::Display, ops::RangeInclusive, str::FromStr};

use gray_core::text::{printable, quoted};
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{Remark, Report};

/// How alike a misspelling and a name must be, from 0 to 1, for the name to be offered.
const LEAST_LIKENESS: f64 = 0.8;

/// Turns a place in the file into its line.
pub struct Lines<'a> {
    source: &'a str,
    ends: Vec<usize>,
}

pub struct Fields<'a> {
    table: &'a DeTable<'a>,
    line: usize,
    lines: &'a Lines<'a>,
    taken: Vec<&'static str>,
    report: Report,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, ends: source.match_indices('\n').map(|(end, _)| end).collect() }
    }

    /// TOML's message, after the fix if there is a likely one.
    pub fn explain(&self, error: &toml::de::Error) -> Remark {
        let line = self.of(error.span().map_or(0, |span| span.start));
        let start = line.checked_sub(2).map_or(0, |before| self.ends[before] + 1);
        let written = self.source[start..].lines().next().unwrap_or_default();
        let problem: String = error.message().chars().take(200).collect();
        let text = match fix(written.trim(), &problem) {
            Some(fix) => format!("{fix} (TOML says: {problem})"),
            None => problem,
        };
        Remark { line, text: printable(&text) }
    }

    fn of(&self, offset: usize) -> usize {
        self.ends.partition_point(|&end| end < offset) + 1
    }
}

impl<'a> Fields<'a> {
    pub fn new(table: &'a DeTable<'a>, line: usize, lines: &'a Lines<'a>) -> Self {
        Self { table, line, lines, taken: Vec::new(), report: Report::default() }
    }

    /// Where the table starts.
    pub fn line(&self) -> usize {
        self.line
    }

    pub fn line_of(&self, key: &str) -> usize {
        self.table.get(key).map_or(self.line, |value| self.lines.of(value.span().start))
    }

    pub fn has(&self, key: &str) -> bool {
        self.table.contains_key(key)
    }

    pub fn complain(&mut self, text: String) {
        self.report.mistakes.push(Remark { line: self.line, text });
    }

    pub fn need(&mut self, key: &str, fix: &str) {
        if !self.has(key) {
            self.complain(format!("{key} is missing; {fix}"));
        }
    }

    pub fn blame(&mut self, key: &str, problem: impl Display) {
        let mistake = self.remark(key, problem);
        self.report.mistakes.push(mistake);
    }

    pub fn note(&mut self, key: &str, text: impl Display) {
        let note = self.remark(key, text);
        self.report.notes.push(note);
    }

    /// The value if it is good, and otherwise its mistake is the key's.
    pub fn check<T>(&mut self, key: &str, read: Result<T, impl Display>) -> Option<T> {
        read.map_err(|problem| self.blame(key, problem)).ok()
    }

    /// Text, or a number as it was written.
    pub fn read<T, E: Display>(
        &mut self,
        key: &'static str,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Option<T> {
        let text = scalar(self.take(key)?.get_ref());
        let text = self.check(key, text.ok_or("give it as text in quotes, or as a number"))?;
        self.check(key, read(text.trim()))
    }

    pub fn number<T>(&mut self, key: &'static str, range: RangeInclusive<T>) -> Option<T>
    where
        T: FromStr + PartialOrd + Display,
    {
        self.read(key, |text| {
            let number = text.parse().ok().filter(|number| range.contains(number));
            number.ok_or(format!("give a whole number from {} to {}", range.start(), range.end()))
        })
    }

    /// It may have several lines.
    pub fn text(&mut self, key: &'static str, longest: usize) -> Option<String> {
        let is_escape = |character: char| character.is_control() && character != '\n';
        let (text, has_escape) =
            self.read(key, |text| as_text(text, longest).map(|it| (it, text.contains(is_escape))))?;
        if has_escape {
            self.note(
                key,
                "it has a tab or a control code, as \\t or \\b gives; write a backslash twice",
            );
        }
        Some(text)
    }

    pub fn line_of_text(&mut self, key: &'static str, longest: usize) -> Option<String> {
        Some(self.text(key, longest)?.replace('\n', " "))
    }

    pub fn flag(&mut self, key: &'static str) -> Option<bool> {
        let flag = self.take(key)?.get_ref().as_bool();
        self.check(key, flag.ok_or("give true or false, with no quotes"))
    }

    pub fn one_of<T: Copy>(&mut self, key: &'static str, all: &[(&str, T)]) -> Option<T> {
        self.read(key, |name| named(name, all))
    }

    pub fn list(&mut self, key: &'static str) -> Option<Vec<String>> {
        let items = self.take(key)?.get_ref().as_array();
        let texts = items.and_then(|all| all.iter().map(|it| scalar(it.get_ref())).collect());
        self.check(key, texts.ok_or("give a list of texts, such as [\"one\", \"two\"]"))
    }

    pub fn tables(&mut self, key: &'static str) -> Vec<Self> {
        let Some(value) = self.take(key) else { return Vec::new() };
        let lines = self.lines;
        let fields = |item: &'a Spanned<DeValue<'a>>| {
            Some(Self::new(item.get_ref().as_table()?, lines.of(item.span().start), lines))
        };
        let items = value.get_ref().as_array().filter(|items| !items.is_empty());
        let tables = items.and_then(|items| items.iter().map(fields).collect());
        let problem = format!("start each one with the line [[{key}]], in double brackets");
        self.check(key, tables.ok_or(problem)).unwrap_or_default()
    }

    /// Hands over what was found, and blames each key that nothing took. `keys` says what each
    /// of those that exist goes with.
    pub fn finish(mut self, keys: &[(&str, &str)], report: &mut Report) {
        // After a mistake, a key may have been left only because the reading stopped short.
        let is_read_in_full = self.report.mistakes.is_empty();
        let names = self.table.keys().map(|key| key.get_ref().as_ref());
        let left: Vec<&str> = names.filter(|name| !self.taken.contains(name)).collect();
        for name in left {
            let text = match keys.iter().find(|(key, _)| *key == name) {
                None => {
                    let advice = likest(name, keys).unwrap_or_else(|| choices(keys));
                    format!("there is no key {} here; {advice}", quoted(name))
                }
                Some((_, partner)) if is_read_in_full => {
                    format!("{name}: it has no use here, as it goes with {partner}")
                }
                Some(_) => continue,
            };
            self.report.mistakes.push(Remark { line: self.line_of(name), text });
        }
        report.mistakes.extend(self.report.mistakes);
        report.notes.extend(self.report.notes);
    }

    fn take(&mut self, key: &'static str) -> Option<&'a Spanned<DeValue<'a>>> {
        self.taken.push(key);
        self.table.get(key)
    }

    fn remark(&self, key: &str, text: impl Display) -> Remark {
        Remark { line: self.line_of(key), text: printable(&format!("{key}: {text}")) }
    }
}

/// For the slips that a lab's author is likely to make on this line.
fn fix(line: &str, problem: &str) -> Option<&'static str> {
    if problem.contains("duplicate key") {
        return Some(if line.starts_with('[') {
            "an earlier task may start with [task]; each needs [[task]], in double brackets"
        } else {
            "this key comes twice; if a new task has begun, put the line [[task]] above it"
        });
    }
    let value = line.split_once('=')?.1.trim();
    let is_text = value.starts_with('"');
    let is_number = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    Some(match value.matches('"').count() {
        _ if value.starts_with(['“', '”', '‘', '’']) => "use straight quotes, \"",
        1 if value.ends_with(['“', '”']) => "use straight quotes, \"",
        _ if is_text && value.contains('\\') => "write a backslash twice",
        1 if is_text => "close the quotes; text of several lines goes between \"\"\" and \"\"\"",
        3.. if is_text => "write a quote inside the text as \\\"",
        _ if is_text || value.starts_with(['\'', '[']) => return None,
        _ if ["true", "false"].contains(&value.to_lowercase().as_str()) => "write it in lower case",
        _ if value.contains(',') && value.split(',').all(is_number) => "use a point, not a comma",
        _ => "put the value in quotes",
    })
}

fn scalar(value: &DeValue) -> Option<String> {
    match value {
        DeValue::String(text) => Some(text.to_string()),
        DeValue::Integer(number) => Some(number.to_string()),
        DeValue::Float(number) => Some(number.to_string()),
        DeValue::Boolean(_) | DeValue::Datetime(_) | DeValue::Array(_) | DeValue::Table(_) => None,
    }
}

/// Text that can only be shown, and cannot act on a terminal.
pub fn as_text(text: &str, longest: usize) -> Result<String, String> {
    let lines = text.trim().lines().map(|line| printable(&line.trim_end().replace('\t', " ")));
    let text = lines.collect::<Vec<_>>().join("\n");
    match text.chars().count() {
        0 => Err("it is empty; write something".to_owned()),
        count if count > longest => {
            Err(format!("it has {count} characters, and the limit is {longest}; shorten it"))
        }
        _ => Ok(text),
    }
}

pub fn named<T: Copy>(name: &str, all: &[(&str, T)]) -> Result<T, String> {
    let found = all.iter().find(|(own, _)| own.eq_ignore_ascii_case(name));
    found.map(|&(_, item)| item).ok_or_else(|| {
        let advice = likest(name, all).unwrap_or_else(|| choices(all));
        format!("there is no {}; {advice}", quoted(name))
    })
}

fn likest<T>(misspelt: &str, all: &[(&str, T)]) -> Option<String> {
    let misspelt: String = misspelt.to_lowercase().chars().take(40).collect();
    let scored = all.iter().map(|(name, _)| (strsim::jaro(&misspelt, name), name));
    let (score, name) = scored.max_by(|(one, _), (other, _)| one.total_cmp(other))?;
    (score > LEAST_LIKENESS).then(|| format!("did you mean {name}?"))
}

fn choices<T>(all: &[(&str, T)]) -> String {
    let names: Vec<_> = all.iter().map(|&(name, _)| name).collect();
    format!("use one of {}", names.join(", "))
}
