//! The rings round a map's groups.
//!
//! Each side of a ring takes one of the lanes between two cells' values. Small groups choose first,
//! from the value outwards, which puts a large ring round a small one and not through it. Rings may
//! cross, but two share a lane only where the map has too few.
//!
//! ```text
//!   ╭─t1────────╮
//!   │ 1    ┏━━━━│━t2━━━┓     A ring is heavy if it shares a cell with a light one,
//!   ╰──────┃────╯      ┃     so that the eye can follow each through a crossing.
//!          ┗━━━━━━━━━━━┛
//! ```

use std::{cmp::Reverse, ops::RangeInclusive};

use gray_core::logic::{Cube, Stretch};

use super::boxes::{Boxes, Run};
use crate::ui::draw::{Point, Strokes, Weight};

/// A large box has more lanes than are needed. These many, nearest its rule, are used.
const MOST_LANES: i32 = 4;

pub struct Ring {
    /// The sides of each of its parts. A group that wraps has several parts, open at the edge.
    pub parts: Vec<Vec<Side>>,
    pub weight: Weight,
}

/// A level or upright line.
#[derive(Clone)]
pub struct Side {
    pub columns: RangeInclusive<i32>,
    pub rows: RangeInclusive<i32>,
}

impl Side {
    pub fn is_level(&self) -> bool {
        self.rows.start() == self.rows.end()
    }

    pub fn ends(&self) -> [Point; 2] {
        [(*self.columns.start(), *self.rows.start()), (*self.columns.end(), *self.rows.end())]
    }

    pub fn holds(&self, (x, y): Point) -> bool {
        self.columns.contains(&x) && self.rows.contains(&y)
    }

    /// The cells in which the two could not be told apart. A plain crossing is none.
    fn merged_with(&self, other: &Self) -> i32 {
        let common = |one: &RangeInclusive<i32>, two: &RangeInclusive<i32>| {
            (one.end().min(two.end()) - one.start().max(two.start()) + 1).max(0)
        };
        let cells = common(&self.columns, &other.columns) * common(&self.rows, &other.rows);
        let ends_on = |one: &Self, two: &Self| one.ends().into_iter().any(|end| two.holds(end));
        if cells == 1 && !ends_on(self, other) && !ends_on(other, self) { 0 } else { cells }
    }
}

impl Ring {
    pub fn sides(&self) -> impl Iterator<Item = &Side> {
        self.parts.iter().flatten()
    }

    pub fn outline(&self) -> Strokes {
        let mut outline = Strokes::default();
        self.sides().for_each(|side| outline.add(&side.ends()));
        outline
    }
}

/// Where one part of a ring starts and ends along an axis. It is open where the group wraps.
#[derive(Clone, PartialEq)]
struct Span {
    start: i32,
    end: i32,
    stretch: Stretch,
}

/// One way to place a group's sides along an axis.
struct Choice {
    spans: Vec<Span>,
    /// How many lanes its sides lie out from the nearest.
    slack: i32,
}

/// A ring for each group.
pub fn lay_out(boxes: &Boxes, groups: &[Cube]) -> Vec<Ring> {
    let mut smallest_first: Vec<_> = (0..groups.len()).collect();
    smallest_first.sort_by_key(|&index| Reverse(groups[index].literal_count()));

    let mut rings: Vec<(usize, Ring)> = Vec::new();
    for index in smallest_first {
        let cube = groups[index];
        let taken: Vec<_> = rings.iter().flat_map(|(_, ring)| ring.sides()).collect();
        let parts = clearest_parts(boxes, cube, &taken);
        let meets_light = rings
            .iter()
            .any(|(other, ring)| ring.weight != Weight::Heavy && overlap(cube, groups[*other]));
        let weight = if meets_light { Weight::Heavy } else { Weight::Rounded };
        rings.push((index, Ring { parts, weight }));
    }
    rings.sort_by_key(|&(index, _)| index);
    rings.into_iter().map(|(_, ring)| ring).collect()
}

/// Whether each group's ring would have its lanes to itself.
pub fn are_apart(boxes: &Boxes, groups: &[Cube]) -> bool {
    let rings = lay_out(boxes, groups);
    rings.iter().enumerate().all(|(index, ring)| {
        let mut earlier = rings[..index].iter().flat_map(Ring::sides);
        earlier.all(|other| ring.sides().all(|side| side.merged_with(other) == 0))
    })
}

fn overlap(one: Cube, other: Cube) -> bool {
    one.literals().zip(other.literals()).all(|(a, b)| a.is_none() || b.is_none() || a == b)
}

/// The tightest ring among those that merge least with the sides that are taken.
fn clearest_parts(boxes: &Boxes, cube: Cube, taken: &[&Side]) -> Vec<Vec<Side>> {
    // An open end reaches one column past the map's edge, but no row, since the labels are there.
    let widths = choices(&boxes.across, cube, 1);
    let heights = choices(&boxes.down, cube, 0);
    let mut pairs: Vec<_> =
        widths.iter().flat_map(|across| heights.iter().map(move |down| (across, down))).collect();
    pairs.sort_by_key(|(across, down)| across.slack + down.slack);

    let mut best = (i32::MAX, Vec::new());
    for (across, down) in pairs {
        let parts = parts(&across.spans, &down.spans);
        let merges = |side: &Side| taken.iter().map(|it| side.merged_with(it)).sum::<i32>();
        let merged = parts.iter().flatten().map(merges).sum();
        if merged < best.0 {
            best = (merged, parts);
        }
        if merged == 0 {
            break;
        }
    }
    best.1
}

fn choices(run: &Run, cube: Cube, overhang: i32) -> Vec<Choice> {
    let is_shown = |stretch: &Stretch| {
        *stretch.indices.end() >= run.shown.start && *stretch.indices.start() < run.shown.end
    };
    let stretches: Vec<_> = cube.stretches(run.axis).into_iter().filter(is_shown).collect();
    let mut choices: Vec<Choice> = Vec::new();
    for before in 0..MOST_LANES {
        for after in 0..MOST_LANES {
            let span = |stretch: &Stretch| Span {
                start: start_lane(run, stretch, before, overhang),
                end: end_lane(run, stretch, after, overhang),
                stretch: stretch.clone(),
            };
            let spans: Vec<_> = stretches.iter().map(span).collect();
            if choices.iter().all(|choice| choice.spans != spans) {
                choices.push(Choice { spans, slack: before + after });
            }
        }
    }
    choices
}

/// The lane that is `slack` out from the stretch's first cell, short of the cell before that.
fn start_lane(run: &Run, stretch: &Stretch, slack: i32, overhang: i32) -> i32 {
    let first = *stretch.indices.start();
    let rule = run.rule(first);
    if stretch.wraps_before || first < run.shown.start {
        return rule - overhang;
    }
    let nearest = run.text(first).start.min(rule + MOST_LANES) - 1;
    let furthest = if first == run.shown.start { rule } else { run.text(first - 1).end };
    (nearest - slack).max(furthest)
}

/// The same after its last cell.
fn end_lane(run: &Run, stretch: &Stretch, slack: i32, overhang: i32) -> i32 {
    let last = *stretch.indices.end();
    let rule = run.rule(last + 1);
    if stretch.wraps_after || last >= run.shown.end {
        return rule + overhang;
    }
    let nearest = run.text(last).end.max(rule + 1 - MOST_LANES);
    let furthest = if last + 1 == run.shown.end { rule } else { run.text(last + 1).start - 1 };
    (nearest + slack).min(furthest)
}

fn parts(widths: &[Span], heights: &[Span]) -> Vec<Vec<Side>> {
    let part = |across: &Span, down: &Span| {
        let level = |y| Side { columns: across.start..=across.end, rows: y..=y };
        let upright = |x| Side { columns: x..=x, rows: down.start..=down.end };
        let sides = [
            (down.stretch.wraps_before, level(down.start)),
            (down.stretch.wraps_after, level(down.end)),
            (across.stretch.wraps_before, upright(across.start)),
            (across.stretch.wraps_after, upright(across.end)),
        ];
        sides.into_iter().filter(|(is_open, _)| !is_open).map(|(_, side)| side).collect()
    };
    widths.iter().flat_map(|across| heights.iter().map(move |down| part(across, down))).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use gray_core::{
        Width,
        kmap::{Cell, KMap},
        logic::{Function, Minimizer, Table},
    };
    use ratatui::layout::Rect;

    use super::*;

    /// Checks one function's rings, and says whether each has its lanes to itself.
    fn check(map: KMap, width: Width, ones: u64, area: Rect) -> bool {
        let function = Function::from_fn(width, |cell| ((ones >> cell.value()) & 1 == 1).into());
        let solution = Minimizer::new().solve(&function.unwrap());
        let groups: Vec<_> = solution.best().terms().iter().map(|term| term.cube).collect();
        let names = Table::default_inputs(width);
        let boxes = Boxes::new(map, &names, Cell { row: 0, column: 0 }, area);

        assert!(boxes.has_lanes());

        let mut drawn = HashSet::new();
        let mut is_apart = true;
        for (ring, cube) in lay_out(&boxes, &groups).iter().zip(&groups) {
            for (point, arms) in ring.outline().cells(0..200) {
                let glyph = Weight::Light.glyphs()[usize::from(arms)];
                // A cell has room for one level line and one upright. A corner takes both.
                is_apart &= glyph == '│' || drawn.insert((point, '─'));
                is_apart &= glyph == '─' || drawn.insert((point, '│'));
            }
            // Along a row, each upright side leads into the ring or out of it.
            let is_on = |point| ring.sides().any(|side| side.holds(point));
            for cell in boxes.cells() {
                let y = boxes.down.text(cell.row).start;
                let text = boxes.across.text(cell.column);
                assert!(!text.clone().any(|x| is_on((x, y))), "{ones:#x} hides");
                let sides = (0..text.start).filter(|&x| is_on((x, y))).count();
                let holds = |column| cube.contains(map.word(Cell { column, ..cell }));
                let last = map.columns().count() - 1;
                let starts_inside = holds(0) && holds(last) && !(0..last).all(holds);
                assert_eq!((sides % 2 == 1) != starts_inside, holds(cell.column), "{ones:#x}");
            }
        }
        is_apart
    }

    #[test]
    fn every_group_has_a_ring_round_just_its_own_cells_and_few_share_a_lane() {
        let zoomed = Rect::new(0, 0, 46, 18);
        let among_three_panes = Rect::new(0, 0, 32, 14);
        for (bits, step, area, least_percent) in [
            (2, 1, zoomed, 100),
            (3, 1, zoomed, 100),
            (4, 97, zoomed, 90),
            (4, 97, among_three_panes, 55),
        ] {
            let width = Width::clamped(bits);
            for map in [KMap::new(width), KMap::new(width).transposed()] {
                let functions = (0..1 << (1 << bits)).step_by(step);
                let count = functions.clone().count();
                let apart = functions.filter(|&ones| check(map, width, ones, area)).count();
                assert!(100 * apart >= least_percent * count, "{apart} of {count}");
            }
        }
    }
}
