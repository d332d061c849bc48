//! The help: a list of keys beside a glossary, each scrolled on its own.

use crate::{app::base::Way, wording::glossary::TERMS};

/// A page is what always fits in 24 rows, with each entry wrapped, so that paging skips nothing.
const KEYS_A_PAGE: usize = 6;
const TERMS_A_PAGE: usize = 2;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum HelpList {
    #[default]
    Keys,
    Words,
}

#[derive(Debug, Default)]
pub struct HelpState {
    focus: HelpList,
    key_count: usize,
    first_key: usize,
    first_term: usize,
}

impl HelpState {
    pub fn new(key_count: usize) -> Self {
        Self { key_count, ..Self::default() }
    }

    /// The list that scrolls.
    pub fn focus(&self) -> HelpList {
        self.focus
    }

    /// How many of a list's entries are scrolled out of view.
    pub fn hidden(&self, list: HelpList) -> usize {
        match list {
            HelpList::Keys => self.first_key,
            HelpList::Words => self.first_term,
        }
    }

    pub(super) fn other_list(&mut self) {
        self.focus = Way::Forward.cycle(&[HelpList::Keys, HelpList::Words], self.focus);
    }

    pub(super) fn page(&mut self, way: Way) {
        match self.focus {
            HelpList::Keys => self.scroll(way, KEYS_A_PAGE),
            HelpList::Words => self.scroll(way, TERMS_A_PAGE),
        }
    }

    pub(super) fn scroll(&mut self, way: Way, entries: usize) {
        let (first, count) = match self.focus {
            HelpList::Keys => (&mut self.first_key, self.key_count),
            HelpList::Words => (&mut self.first_term, TERMS.len()),
        };
        *first = match way {
            Way::Back => first.saturating_sub(entries),
            Way::Forward => (*first + entries).min(count - 1),
        };
    }
}
