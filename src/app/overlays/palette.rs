//! The palette: everything that can be done or opened, found by typing part of it.

use std::{cmp::Reverse, path::PathBuf};

use gray_core::{Width, logic::Table};
use nucleo_matcher::{
    Config, Matcher, Utf32Str,
    pattern::{AtomKind, CaseMatching, Normalization, Pattern},
};
use tui_input::Input;

use super::{menu::Destination, tables::Preset};
use crate::{
    app::{
        base::{Edit, Said, paged},
        work::PageId,
    },
    wording::glossary::Term,
};

/// No name is longer, and matching a pasted page of text would be slow.
const LONGEST_QUERY: usize = 100;

/// What Enter does.
#[derive(Debug, Clone)]
pub enum Target {
    /// Runs the command that has this place among the key table's named ones.
    Command(usize),
    Go(Destination),
    Table(&'static Preset),
    Function(PageId),
    Sequence(PageId),
    Round(Width),
    /// The workbook's sheet that has this place.
    Sheet(usize),
    Continue(PathBuf),
    Explain(&'static Term),
}

#[derive(Debug)]
pub struct Entry {
    pub target: Target,
    pub name: String,
    /// The keys that do the same, if any do.
    pub keys: String,
    /// Where they do, if that is not everywhere.
    pub place: Option<String>,
    /// What it is or does. It is searched too.
    pub about: String,
    /// What else a course might call it.
    pub words: &'static str,
}

#[derive(Debug)]
pub struct Palette {
    entries: Vec<Entry>,
    input: Input,
    /// Indices of the entries that match, the best first.
    found: Vec<usize>,
    /// An index into those.
    chosen: usize,
}

impl Palette {
    pub fn new(entries: Vec<Entry>) -> Self {
        Self { found: (0..entries.len()).collect(), entries, input: Input::default(), chosen: 0 }
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn found(&self) -> impl ExactSizeIterator<Item = &Entry> {
        self.found.iter().map(|&index| &self.entries[index])
    }

    pub fn chosen(&self) -> usize {
        self.chosen
    }

    pub fn chosen_entry(&self) -> Option<&Entry> {
        self.found().nth(self.chosen)
    }

    /// Whether what is typed is no name, but a function.
    pub fn holds_function(&self) -> bool {
        let text = self.input.value();
        let has_sign = text.contains(|it: char| !it.is_alphanumeric() && !it.is_whitespace());
        self.found.is_empty() && has_sign && Table::read_spec(text, None).is_ok()
    }

    pub fn edit(&mut self, edit: Edit) -> Said {
        let before = self.input.value().to_owned();
        let said = edit.apply(&mut self.input);
        if self.input.value() != before {
            self.found = self.search(AtomKind::Substring);
            self.chosen = 0;
        }
        // A slip of the finger, as in `hazrd`, still finds its word.
        if self.found.is_empty() {
            self.found = self.search(AtomKind::Fuzzy);
        }
        said
    }

    pub(super) fn choose(&mut self, rows: i64) {
        let last = self.found.len().saturating_sub(1);
        self.chosen = paged(self.chosen as u64, rows, last as u64) as usize;
    }

    /// Whole words come first, so that `POS` finds a product of sums before a position. Then come
    /// things to do before words to read, then matches in the name, a one-word name first, and the rest keep their order.
    fn search(&self, kind: AtomKind) -> Vec<usize> {
        let query: String = self.input.value().chars().take(LONGEST_QUERY).collect();
        let pattern = Pattern::new(&query, CaseMatching::Ignore, Normalization::Smart, kind);
        let mut matcher = Matcher::new(Config::DEFAULT);
        let mut characters = Vec::new();
        let mut score =
            |text: &str| pattern.score(Utf32Str::new(text, &mut characters), &mut matcher);
        let mut ranked = Vec::new();
        for (index, Entry { target, name, about, words, .. }) in self.entries.iter().enumerate() {
            let names = format!("{name} {words}");
            // Scattered letters can be found in any sentence, so they must be in the names.
            let found = if kind == AtomKind::Fuzzy {
                score(&names)
            } else {
                score(&format!("{names} {about}")).map(|_| 0)
            };
            if let Some(closeness) = found {
                let rank = (
                    closeness,
                    has_whole_words(&names, &query),
                    !matches!(target, Target::Explain(_)),
                    score(name).is_some() && !name.contains(' '),
                    score(name).is_some(),
                    score(&names).is_some(),
                );
                ranked.push((Reverse(rank), index));
            }
        }
        ranked.sort();
        ranked.into_iter().map(|(_, index)| index).collect()
    }
}

fn has_whole_words(text: &str, query: &str) -> bool {
    let words = |text: &str| -> Vec<String> {
        let words =
            text.split(|symbol: char| !symbol.is_alphanumeric()).filter(|it| !it.is_empty());
        words.map(|word| word.to_lowercase().trim_end_matches('s').to_owned()).collect()
    };
    let own = words(text);
    words(query).iter().all(|word| own.contains(word))
}
