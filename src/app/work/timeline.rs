//! A value, with the ones that undo and redo lead to.

use std::{collections::VecDeque, mem};

use crate::app::base::Way;

#[derive(Debug)]
pub struct Timeline<T> {
    /// The oldest first.
    past: VecDeque<T>,
    present: T,
    /// The next to be redone last.
    future: Vec<T>,
}

impl<T> Timeline<T> {
    pub fn new(present: T) -> Self {
        Self { past: VecDeque::new(), present, future: Vec::new() }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    pub fn present_mut(&mut self) -> &mut T {
        &mut self.present
    }

    /// Every value that undo leads to, and then the present one.
    #[cfg(test)]
    pub fn done(&self) -> impl Iterator<Item = &T> {
        self.past.iter().chain([&self.present])
    }

    /// Makes `next` the present. What had been undone can no longer be redone.
    pub fn push(&mut self, next: T, most_steps: usize) {
        self.forget_future();
        self.past.push_back(mem::replace(&mut self.present, next));
        self.past.drain(..self.past.len().saturating_sub(most_steps));
    }

    pub fn forget_future(&mut self) {
        self.future.clear();
    }

    /// Undoes or redoes, and says whether there was anything to.
    pub fn step(&mut self, way: Way) -> bool {
        let next = match way {
            Way::Back => self.past.pop_back(),
            Way::Forward => self.future.pop(),
        };
        let Some(next) = next else { return false };
        let before = mem::replace(&mut self.present, next);
        match way {
            Way::Back => self.future.push(before),
            Way::Forward => self.past.push_back(before),
        }
        true
    }
}

/// What to say after an undo or a redo, which may have found nothing to do.
pub fn describe_step(way: Way, has_stepped: bool) -> &'static str {
    match (way, has_stepped) {
        (Way::Back, true) => "Undone. Press U to redo.",
        (Way::Back, false) => "There is nothing to undo at this width.",
        (Way::Forward, true) => "Redone.",
        (Way::Forward, false) => "There is nothing to redo.",
    }
}
