//! The signs on a map that the student is grouping, and the key to them.

use std::collections::HashMap;

use gray_core::{
    Word,
    kmap::{Direction, KMap},
    logic::{Cover, Finding, GroupError, Hint},
};

use super::function::Mark;
use crate::{
    app::work::{Attempt, Depth, Feedback},
    ui::Theme,
};

pub const PICKED: char = '●';
pub const WRONG: char = '!';
const MISSED: char = '?';
const NOT_NEEDED: char = '-';
/// Marks the cells of a group that can take in its mirror image.
const MIRRORED: char = '~';
/// Past this many groups, nobody could tell whose sign is whose.
const MOST_SIGNED_GROUPS: usize = 25;

/// One sign at most for each cell. The worse fault wins.
pub fn of_cells(attempt: &Attempt, map: KMap, theme: Theme) -> HashMap<Word, Mark> {
    let mut marks = HashMap::new();
    let problem = |glyph| Mark { glyph, style: theme.problem() };
    if let (Feedback::Marking { fault }, Some(cover)) = (attempt.feedback, attempt.cover()) {
        let findings = attempt.faults();
        let shown = if cover.terms().len() <= MOST_SIGNED_GROUPS {
            findings
        } else {
            findings.get(fault..=fault).unwrap_or_default()
        };
        // The fault that is being explained is drawn last, over any other.
        for &finding in shown.iter().rev().chain(findings.get(fault)) {
            let Some((cells, glyph)) = of_group(finding, cover, map) else { continue };
            marks.extend(
                cells.into_iter().map(|cell| (cell, Mark { glyph, style: theme.related() })),
            );
        }
    }
    match attempt.feedback {
        Feedback::Marking { .. } => {
            for &cell in attempt.marking().wrong_cells() {
                marks.insert(cell, problem(of_wrong_cell(attempt, cell)));
            }
        }
        Feedback::Hint(Hint::Add { cell, .. }, Depth::Place | Depth::Size) => {
            marks.insert(cell, problem(MISSED));
        }
        Feedback::None | Feedback::Refusal(_) | Feedback::Hint(..) => {}
    }
    for &cell in &attempt.picked {
        marks.insert(cell, Mark { glyph: PICKED, style: theme.related() });
    }
    if let Feedback::Refusal(GroupError::HoldsOpposite { cell }) = attempt.feedback {
        marks.insert(cell, problem(WRONG));
    } else if let Feedback::Refusal(GroupError::NotABlock { missing, .. }) = attempt.feedback {
        marks.insert(missing, problem(MISSED));
    }
    marks
}

fn of_wrong_cell(attempt: &Attempt, cell: Word) -> char {
    let is_missed =
        attempt.cover().is_some() && attempt.function().get(cell) == attempt.form().grouped();
    if is_missed { MISSED } else { WRONG }
}

/// The cells that show what is amiss with a group, and their sign.
fn of_group(finding: Finding, cover: &Cover, map: KMap) -> Option<(Vec<Word>, char)> {
    match finding {
        Finding::CanGrow { term, grown } => {
            let growth = cover.terms()[term].cube.growth(grown.cube, map)?;
            let glyph = match growth.direction {
                Some(Direction::Left) => '◀',
                Some(Direction::Right) => '▶',
                Some(Direction::Up) => '▲',
                Some(Direction::Down) => '▼',
                None => MIRRORED,
            };
            Some((growth.front, glyph))
        }
        Finding::Redundant { term } => {
            Some((cover.terms()[term].cube.cells().collect(), NOT_NEEDED))
        }
        Finding::HoldsOpposite { .. } | Finding::Uncovered { .. } | Finding::Padding => None,
    }
}

/// What the marking says of one group, in a word or two.
pub fn remark(attempt: &Attempt, index: usize) -> Option<&'static str> {
    let Feedback::Marking { .. } = attempt.feedback else { return None };
    attempt.faults().iter().find_map(|&finding| match finding {
        Finding::HoldsOpposite { term, .. } => (term == index).then_some("wrong"),
        Finding::CanGrow { term, .. } => (term == index).then_some("can grow"),
        Finding::Redundant { term } => (term == index).then_some("not needed"),
        Finding::Uncovered { .. } | Finding::Padding => None,
    })
}

/// Wordings for the pane's foot: what the signs on show mean.
pub fn key(attempt: &Attempt) -> Vec<String> {
    let mut meanings = Vec::new();
    if let Feedback::Marking { .. } = attempt.feedback {
        let marking = attempt.marking();
        let has_cell =
            |glyph| marking.wrong_cells().iter().any(|&cell| of_wrong_cell(attempt, cell) == glyph);
        let has = |is_it: fn(&Finding) -> bool| attempt.faults().iter().any(is_it);
        let all = [
            (has_cell(WRONG), format!("{WRONG} wrong")),
            (has_cell(MISSED), format!("{MISSED} not covered")),
            (
                has(|finding| matches!(finding, Finding::CanGrow { .. })),
                "arrow: can grow that way".to_owned(),
            ),
            (
                has(|finding| matches!(finding, Finding::Redundant { .. })),
                format!("{NOT_NEEDED} not needed"),
            ),
        ];
        meanings
            .extend(all.into_iter().filter(|(is_shown, _)| *is_shown).map(|(_, meaning)| meaning));
    }
    if !attempt.picked.is_empty() {
        meanings.push(format!("{PICKED} picked"));
    }
    (1..=meanings.len()).rev().map(|count| meanings[..count].join("   ")).collect()
}
