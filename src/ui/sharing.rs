//! How the three panes share the screen.
//!
//! A function's panes stand side by side. Where they cannot all be read so, the one furthest from
//! the focus folds to a spine, and Tab opens it again.
//!
//! ```text
//! ╭ table ╮╭ K-map ──╮╭ gates ─╮      ╭ working ──────╮╭ K-map ──╮╭─╮
//! ╰───────╯╰─────────╯╰────────╯      ╰───────────────╯╰─────────╯╰─╯
//! ```

use ratatui::layout::{Constraint::Length, Layout, Rect};

use crate::app::panes::Pane;

/// The width of a folded pane: its border, and a letter of its title on each row.
pub const SPINE: u16 = 3;
/// A narrower pane cannot be read.
const NARROWEST: u16 = 18;

/// The columns that a pane asks for.
#[derive(Debug, Clone, Copy)]
pub struct Wish {
    /// In which it can be read.
    pub least: u16,
    /// Past which it has nothing more to show.
    pub most: u16,
}

/// The wishes and the areas are in the order of [`Pane::ALL`]. The last in `rank` folds first.
pub fn side_by_side(area: Rect, wishes: [Wish; 3], rank: [Pane; 3]) -> [Rect; 3] {
    let [first, second, third] = rank.map(|pane| pane as usize);
    let mut widths = [SPINE; 3];
    // What a pane could have, if the others kept what they have now.
    let room = |widths: &[u16; 3]| (area.width + SPINE).saturating_sub(widths.iter().sum());
    widths[first] = wishes[first].least.min(room(&widths));
    if room(&widths) >= NARROWEST {
        widths[second] = wishes[second].least.min(room(&widths));
    }
    if room(&widths) >= wishes[third].least {
        widths[third] = wishes[third].least;
    }

    // The spare columns are dealt out in turn, and any that nobody wants go to the focus.
    let mut spare = area.width.saturating_sub(widths.iter().sum());
    while spare > 0 {
        let wants = |&pane: &usize| widths[pane] > SPINE && widths[pane] < wishes[pane].most;
        let mut takers: Vec<_> = [first, second, third].into_iter().filter(wants).collect();
        if takers.is_empty() {
            takers.push(first);
        }
        for pane in takers.into_iter().take(spare.into()) {
            widths[pane] += 1;
            spare -= 1;
        }
    }
    area.layout(&Layout::horizontal(widths.map(Length)))
}

/// The focus, and then the pane that it talks about.
pub fn rank(focus: Pane) -> [Pane; 3] {
    match focus {
        Pane::Algorithm => [Pane::Algorithm, Pane::Map, Pane::Circuit],
        Pane::Map => [Pane::Map, Pane::Algorithm, Pane::Circuit],
        Pane::Circuit => [Pane::Circuit, Pane::Map, Pane::Algorithm],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pane_furthest_from_the_focus_folds_first() {
        let widths = |columns, least: [u16; 3], focus| {
            let wishes = least.map(|least| Wish { least, most: least + 10 });
            side_by_side(Rect::new(0, 0, columns, 20), wishes, rank(focus)).map(|area| area.width)
        };
        assert_eq!(widths(80, [18, 34, 28], Pane::Map), [18, 34, 28]);
        assert_eq!(widths(86, [18, 34, 28], Pane::Map), [20, 36, 30]);
        assert_eq!(widths(80, [43, 34, 28], Pane::Algorithm), [43, 34, 3]);
        assert_eq!(widths(80, [18, 34, 43], Pane::Circuit), [3, 34, 43]);
        assert_eq!(widths(80, [22, 90, 28], Pane::Map), [3, 74, 3]);
    }
}
