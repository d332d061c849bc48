//! The two directions that most keys come in.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Back,
    Forward,
}

impl Way {
    pub const fn sign(self) -> i8 {
        match self {
            Self::Back => -1,
            Self::Forward => 1,
        }
    }

    /// The item beside `current` in `items`, wrapping round.
    pub fn cycle<T: Copy + PartialEq>(self, items: &[T], current: T) -> T {
        let index = items.iter().position(|&item| item == current).unwrap_or(0);
        items[self.wrap(index, items.len())]
    }

    /// The index beside `index` among `count`, wrapping round.
    pub fn wrap(self, index: usize, count: usize) -> usize {
        let count = count.max(1);
        match self {
            Self::Back => (index + count - 1) % count,
            Self::Forward => (index + 1) % count,
        }
    }
}
