//! Statements that share a column of text, in which those that matter most get their rows first.

use gray_core::text::printable;
use ratatui::{style::Style, text::Line};

use crate::ui::draw::fit;

/// When rows are short, the later ranks lose theirs first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Answer,
    Insight,
    Legend,
    Background,
    Reassurance,
    Caption,
}

/// One statement, which gets a line if any does and more if there are rows to spare.
pub struct Fact {
    pub lines: Vec<Line<'static>>,
    pub rank: Rank,
}

#[derive(Clone, Copy)]
pub struct Room {
    pub columns: u16,
    pub rows: usize,
}

impl Room {
    /// Whether there are so few rows that only the answer and its legend are sure of any.
    pub fn is_tight(self) -> bool {
        self.rows < 10
    }

    /// The rows that the facts leave, or in a tight room those that outrank a legend.
    pub fn left_for_legend(self, facts: &[Fact]) -> Self {
        let last = if self.is_tight() { Rank::Insight } else { Rank::Reassurance };
        let before = facts.iter().filter(|fact| fact.rank <= last);
        let used: usize = before.map(|fact| fact.lines.len()).sum();
        Self { rows: self.rows.saturating_sub(used), ..self }
    }
}

impl Fact {
    pub fn new(rank: Rank, text: &str, style: Style, room: Room) -> Self {
        // Only as much as could show is wrapped: an expression can have thousands of terms.
        let start: String =
            text.chars().take((room.rows + 1) * usize::from(room.columns)).collect();
        Self { lines: fit::wrapped(&printable(&start), room.columns, style), rank }
    }

    /// Its first lines, ending in an ellipsis if there are more.
    fn cut_to(self, rows: usize, columns: usize) -> Vec<Line<'static>> {
        let mut lines = self.lines;
        let is_cut = lines.len() > rows;
        lines.truncate(rows);
        if is_cut && let Some(last) = lines.last_mut() {
            if last.width() + 2 <= columns {
                last.push_span(" …");
            } else {
                *last = Line::styled(fit::head(&format!("{last} …"), columns), last.style);
            }
        }
        lines
    }
}

/// Deals out rows like cards: one to each fact in order of rank, and round again. The facts that
/// matter most are dealt in full before the rest get any, and captions get only what is left over.
fn share_rows(facts: &[Fact], rows: usize) -> Vec<usize> {
    let mut by_rank: Vec<_> = (0..facts.len()).collect();
    by_rank.sort_by_key(|&index| facts[index].rank);
    let mut shares = vec![0; facts.len()];
    let mut left = rows;
    // Even an endless answer leaves the other facts some rows, where there are many.
    let first_rounds = (rows / 2).max(3);
    for (last_rank, rounds) in [
        (Rank::Insight, first_rounds),
        (Rank::Legend, first_rounds),
        (Rank::Reassurance, rows),
        (Rank::Caption, rows),
    ] {
        for round in 0..rounds {
            for &index in &by_rank {
                let fact = &facts[index];
                let is_due = fact.rank <= last_rank && shares[index] == round;
                if left > 0 && is_due && fact.lines.len() > round {
                    shares[index] += 1;
                    left -= 1;
                }
            }
        }
    }
    shares
}

/// The facts in their order, each cut to its share of the rows.
pub fn lines(facts: Vec<Fact>, room: Room) -> Vec<Line<'static>> {
    let shares = share_rows(&facts, room.rows);
    let cut = |(fact, share): (Fact, usize)| fact.cut_to(share, room.columns.into());
    facts.into_iter().zip(shares).flat_map(cut).collect()
}
