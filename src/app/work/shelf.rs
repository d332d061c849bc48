//! The pages of one kind: every function, or every sequence, and which is on show at each width.
//!
//! A page is never taken off the shelf. Typing or opening another is a *turn* to a new page, and
//! undo takes back first the page's own edits and then that turn:
//!
//! ```text
//! keys               turns                 on show
//! f m(1,9) Enter     [4 from 4]            m(1,9), at n = 4
//! f A+B Enter        [4 from 4, 2 from 4]  A+B, at n = 2
//! u                  [4 from 4]            m(1,9), at n = 4 again
//! ```

use gray_core::Width;

use crate::app::base::Way;

pub trait Page: Sized {
    /// `None` if there is no such work at this width.
    fn blank(width: Width) -> Option<Self>;
    fn width(&self) -> Width;
    fn is_blank(&self) -> bool;
    fn forget_redo(&mut self);
    /// A copy that has no undo.
    fn as_it_stands(&self) -> Self;
}

/// Names a page for as long as its shelf lasts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PageId(usize);

/// A page apart from its shelf.
#[derive(Debug)]
pub struct Kept<P> {
    pub page: P,
    /// Whether it is the one on show at its width.
    pub is_shown: bool,
}

#[derive(Debug, Clone, Copy)]
struct Turn {
    page: usize,
    width: Width,
    /// The width of the work that it took off the screen.
    from: Width,
}

#[derive(Debug)]
pub struct Shelf<P> {
    /// One that began blank for each width, and then the rest in the order that they were made.
    pages: Vec<P>,
    turns: Vec<Turn>,
    undone: Vec<Turn>,
    /// What a lesson or Practice shows in place of the student's page. The shelf keeps no edit of it.
    sample: Option<P>,
    revision: u64,
}

impl<P: Page> Shelf<P> {
    pub(super) fn new() -> Self {
        let widths = (1..=Width::MAX.get()).map(Width::clamped);
        let pages = widths.map_while(P::blank).collect();
        Self { pages, turns: Vec::new(), undone: Vec::new(), sample: None, revision: 0 }
    }

    /// The page on show at this width.
    pub fn at(&self, width: Width) -> Option<&P> {
        let sample = self.sample.as_ref().filter(|sample| sample.width() == width);
        sample.or_else(|| self.own_at(width))
    }

    /// The same, for what undo does not concern, such as which cells are picked.
    pub fn at_mut(&mut self, width: Width) -> Option<&mut P> {
        let index = self.index_at(width)?;
        let sample = self.sample.as_mut().filter(|sample| sample.width() == width);
        self.revision += u64::from(sample.is_none());
        sample.or(self.pages.get_mut(index))
    }

    /// The same, for an edit. A turn that was undone here can then no longer be redone.
    pub fn edit(&mut self, width: Width) -> Option<&mut P> {
        if !self.has_sample_at(width) {
            self.undone.retain(|turn| !turn.touches(width));
        }
        self.at_mut(width)
    }

    /// The student's own pages that hold something, the oldest first.
    pub fn made(&self) -> impl DoubleEndedIterator<Item = (PageId, &P)> {
        let pages = self.pages.iter().enumerate().filter(|(_, page)| !page.is_blank());
        pages.map(|(index, page)| (PageId(index), page))
    }

    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    pub(super) fn contents(&self) -> Vec<Kept<P>> {
        let keep = |(PageId(index), page): (PageId, &P)| Kept {
            page: page.as_it_stands(),
            is_shown: self.index_at(page.width()) == Some(index),
        };
        self.made().map(keep).collect()
    }

    pub(super) fn extend(&mut self, pages: Vec<Kept<P>>) {
        for Kept { page, is_shown } in pages {
            let width = page.width();
            self.pages.push(page);
            if is_shown {
                self.turn_to(PageId(self.pages.len() - 1), width);
            }
        }
    }

    #[cfg(test)]
    pub fn all(&self) -> &[P] {
        &self.pages
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut P> {
        self.pages.iter_mut()
    }

    /// The pages that are on show and hold something, the narrowest first.
    pub fn on_show(&self) -> impl Iterator<Item = &P> {
        let widths = (1..=Width::MAX.get()).map(Width::clamped);
        widths.map_while(|width| self.own_at(width)).filter(|page| !page.is_blank())
    }

    /// The other widths that have work on show.
    pub fn other_widths(&self, width: Width) -> Vec<Width> {
        self.on_show().map(P::width).filter(|&other| other != width).collect()
    }

    /// This width if it has work, and otherwise that of the latest work on show, if there is any.
    pub fn width_of_work(&self, width: Width) -> Width {
        let has_work = |&width: &Width| self.at(width).is_some_and(|page| !page.is_blank());
        let turned_to = self.turns.iter().rev().map(|turn| turn.width);
        [width]
            .into_iter()
            .chain(turned_to)
            .chain(self.other_widths(width))
            .find(has_work)
            .unwrap_or(width)
    }

    /// Adds a page and turns to it, while the screen shows the width `from`.
    pub fn add(&mut self, page: P, from: Width) {
        self.pages.push(page);
        self.turn_to(PageId(self.pages.len() - 1), from);
    }

    /// Returns the page's width.
    pub fn turn_to(&mut self, PageId(page): PageId, from: Width) -> Width {
        let width = self.pages[page].width();
        let leaves_work = self.own_at(from).is_some_and(|page| !page.is_blank());
        let from = if leaves_work { from } else { width };
        self.sample = None;
        // Redo must lead back to the new page, and not to an edit of the one that it replaces.
        for width in [width, from] {
            self.edit(width).into_iter().for_each(P::forget_redo);
        }
        if self.index_at(width) != Some(page) {
            self.turns.push(Turn { page, width, from });
        }
        width
    }

    /// Undoes or redoes a turn at this width, and returns the width that then has the work.
    pub fn step(&mut self, width: Width, way: Way) -> Option<Width> {
        if self.has_sample_at(width) {
            return None;
        }
        match way {
            Way::Back => {
                let index = self.turns.iter().rposition(|turn| turn.width == width)?;
                let turn = self.turns.remove(index);
                self.undone.push(turn);
                Some(turn.from)
            }
            Way::Forward => {
                let index = self.undone.iter().rposition(|turn| turn.touches(width))?;
                let turn = self.undone.remove(index);
                self.turns.push(turn);
                Some(turn.width)
            }
        }
    }

    pub fn set_sample(&mut self, sample: Option<P>) {
        self.sample = sample;
    }

    pub fn sample(&self) -> Option<&P> {
        self.sample.as_ref()
    }

    pub fn has_sample_at(&self, width: Width) -> bool {
        self.sample.as_ref().is_some_and(|sample| sample.width() == width)
    }

    fn own_at(&self, width: Width) -> Option<&P> {
        self.pages.get(self.index_at(width)?)
    }

    fn index_at(&self, width: Width) -> Option<usize> {
        let turn = self.turns.iter().rfind(|turn| turn.width == width);
        turn.map(|turn| turn.page)
            .or_else(|| self.pages.iter().position(|page| page.width() == width))
    }
}

impl Turn {
    fn touches(self, width: Width) -> bool {
        self.width == width || self.from == width
    }
}
