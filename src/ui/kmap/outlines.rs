//! Drawing groups as rings, each with its name on its rim.

use gray_core::logic::Cube;
use ratatui::style::Style;

use super::{
    boxes::Boxes,
    rings::{self, Ring, Side},
};
use crate::ui::draw::{Painter, Point, Weight, columns};

/// Any cube at all. It need not be prime, nor hold only grouped cells.
#[derive(Clone)]
pub struct Group {
    pub cube: Cube,
    /// It may be empty.
    pub name: String,
    pub style: Style,
    /// `None` leaves the weight to tell it from the rings that it crosses.
    pub weight: Option<Weight>,
}

pub fn draw(boxes: &Boxes, groups: &[Group], painter: &mut Painter) {
    let cubes: Vec<_> = groups.iter().map(|group| group.cube).collect();
    let mut rings = rings::lay_out(boxes, &cubes);
    for (ring, group) in rings.iter_mut().zip(groups) {
        ring.weight = group.weight.unwrap_or(ring.weight);
        ring.outline().draw(painter, ring.weight, group.style);
    }
    // Where rings share a lane, their corners still show where each one turns.
    for (ring, group) in rings.iter().zip(groups) {
        ring.outline().draw_corners(painter, ring.weight, group.style);
    }
    let mut written = Vec::new();
    for (index, group) in groups.iter().enumerate().filter(|(_, group)| !group.name.is_empty()) {
        let others = rings.iter().enumerate().filter(|&(other, _)| other != index);
        let others: Vec<_> = others.flat_map(|(_, ring)| ring.sides()).collect();
        let length = columns(&group.name);
        for (x, y) in name_places(&rings[index], length, &others, &written) {
            painter.text((x, y), &group.name, group.style.bold());
            // A column is left on each side, so that two names never run together.
            written.push(Side { columns: x - 1..=x + length, rows: y..=y });
        }
    }
}

/// For each part of a ring, the place on a level side that least hides other rings and names.
fn name_places(ring: &Ring, length: i32, others: &[&Side], names: &[Side]) -> Vec<Point> {
    const HIDES_A_NAME: usize = 100;
    let cost = |&(x, y): &Point| -> usize {
        let cost_of = |x| {
            others.iter().filter(|side| side.holds((x, y))).count()
                + HIDES_A_NAME * names.iter().filter(|name| name.holds((x, y))).count()
        };
        (x..x + length).map(cost_of).sum()
    };
    let places_on = |side: &Side| {
        let [(left, y), (right, _)] = side.ends();
        // Clear of the corner if there is room, and otherwise beside it.
        let starts = (left + 2..=right - length).chain([left + 1]);
        starts.filter(move |x| x + length <= right).map(move |x| (x, y))
    };
    let best = |part: &Vec<Side>| {
        part.iter().filter(|side| side.is_level()).flat_map(places_on).min_by_key(cost)
    };
    ring.parts.iter().filter_map(best).collect()
}
