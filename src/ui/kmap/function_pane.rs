//! The K-map pane on a function: its map, and the facts beside or below it.

use std::{collections::HashSet, ops::RangeInclusive};

use gray_core::{
    kmap::KMap,
    logic::{Cover, Term},
    text::printable,
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::{Paragraph, Widget},
};

use super::{
    boxes::Boxes,
    facts::Facts,
    function::{Cells, Role},
};
use crate::{
    app::{
        panes::map::{FunctionMap, Source},
        subject::function::method::Found,
    },
    ui::{
        Look,
        draw::{Panel, padded},
        sharing::Wish,
    },
};

/// The least width of the column of facts, when it stands beside the map.
const FACTS_WIDTH: u16 = 24;
/// What that column takes if the map can spare it.
const EASY_FACTS_WIDTH: u16 = 32;
/// From this width the facts stand beside the map even if the map must then scroll.
const ALWAYS_BESIDE_WIDTH: u16 = 120;
/// The border, the labels, the last rule and a few facts.
const LEAST_OTHER_ROWS: u64 = 7;
/// From room for a formula, to all that 80 columns can give. A wider map scrolls.
const LEAST_WIDTHS: RangeInclusive<u16> = 34..=74;
const MOST_ROWS_ABOVE_FACTS: u64 = 4;
/// The rows that a map leaves for facts under it: in a short pane, and in a tall one.
const FACT_ROWS: RangeInclusive<u16> = 3..=8;

pub struct FunctionMapPane<'a> {
    pub map: &'a FunctionMap<'a>,
    /// What the method has found so far, which is drawn in place of the answer's groups.
    pub found: Option<Found>,
    /// Whether the facts may point to the lit gate in the Circuit pane.
    pub mentions_gate: bool,
    pub look: Look,
    pub is_focused: bool,
}

impl Widget for FunctionMapPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let notes = self.render_inside(Panel::inner(area), buffer);
        let mut titles = titles(self.map);
        if self.map.attempt().is_some() {
            let hidden = titles.iter().map(|title| format!("{title}, answer hidden"));
            titles = hidden.chain(["answer hidden".to_owned()]).collect();
        }
        let panel = Panel::new("K-map", self.look.theme).focused(self.is_focused);
        panel.top_note(titles).bottom_note(notes).render(area, buffer);
    }
}

impl FunctionMapPane<'_> {
    /// What it asks for in a pane of so many rows.
    pub fn wish(map: KMap, rows: u16) -> Wish {
        let has_facts_below = u64::from(rows) > 2 * map.rows().count() + LEAST_OTHER_ROWS;
        let facts = if has_facts_below { 0 } else { FACTS_WIDTH };
        let least = Boxes::least_width(map).saturating_add(facts + 2);
        Wish { least: least.clamp(*LEAST_WIDTHS.start(), *LEAST_WIDTHS.end()), most: u16::MAX }
    }

    /// Returns wordings of a note for the pane's foot.
    fn render_inside(&self, area: Rect, buffer: &mut Buffer) -> Vec<String> {
        let Self { map, look, mentions_gate, .. } = *self;
        let is_working = self.found.as_ref().is_some_and(|found| {
            let answer = map.cheapest().map_or(&[][..], Cover::terms);
            found.lit.is_some() || answer.iter().any(|term| !found.taken.contains(&term.cube))
        });
        let facts = Facts { map, mentions_gate, is_working, look };
        let (boxes, facts_area) = self.lay_out(area);
        let facts_area = padded(facts_area);
        let lines = facts.lines(facts_area.width, facts_area.height);
        let place = facts_area.centered_vertically(Length(lines.len() as u16));
        Paragraph::new(lines).render(place, buffer);

        let mut cells = Cells::of(map, &boxes, look.theme);
        if let Some(found) = &self.found {
            self.show_found(found, &mut cells);
        }
        cells.draw(buffer);
        let whereabouts = boxes.whereabouts();
        if !whereabouts.is_empty() {
            return whereabouts;
        }
        let summary = facts.summary();
        let notes = cells.note();
        if notes.is_empty() {
            return summary;
        }
        let both = summary.last().map(|summary| format!("{}   {summary}", notes[0]));
        both.into_iter().chain(notes.into_iter().map(str::to_owned)).collect()
    }

    fn show_found(&self, found: &Found, cells: &mut Cells) {
        cells.lit = found.lit;
        cells.groups.retain(|(cube, _)| found.taken.contains(cube));
        // The map may be naming the terms as they were written, which can lack a prime.
        let answer = self.map.cheapest().map_or(&[][..], Cover::terms);
        let named: HashSet<_> = cells.groups.iter().map(|&(cube, _)| cube).collect();
        let is_unnamed = |it: &&Term| found.taken.contains(&it.cube) && !named.contains(&it.cube);
        let unnamed = answer.iter().filter(is_unnamed);
        for (index, &term) in found.candidates.iter().chain(unnamed).enumerate() {
            cells.groups.push((term.cube, Role::Candidate(index, term)));
        }
    }

    /// The map's boxes, and the area of the facts beside or below them.
    fn lay_out(&self, area: Rect) -> (Boxes, Rect) {
        let map = self.map.grid();
        let boxes_in = |area| Boxes::new(map, &self.map.inputs, self.map.cursor(), area);
        // A map of many rows needs the height more than it needs numbers in its cells.
        let is_tall = map.rows().count() > MOST_ROWS_ABOVE_FACTS;
        let wanted = if is_tall { Boxes::least_width(map) } else { Boxes::roomy_width(map) };
        let spare_width = area.width.saturating_sub(wanted);
        if spare_width >= FACTS_WIDTH || area.width >= ALWAYS_BESIDE_WIDTH {
            let width = (area.width / 3).max(EASY_FACTS_WIDTH).min(spare_width).max(FACTS_WIDTH);
            let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(width)]));
            return (boxes_in(left).centred(), right);
        }
        let boxes_above =
            |rows| boxes_in(Rect { height: area.height.saturating_sub(rows), ..area });
        let fact_rows = (area.height / 4).clamp(*FACT_ROWS.start(), *FACT_ROWS.end());
        // The facts give up rows, down to their last, for every ring or else for the whole map.
        let choices =
            || (1..=fact_rows).rev().map(boxes_above).filter(|it| it.whereabouts().is_empty());
        let whole = choices().find(Boxes::has_lanes).or_else(|| choices().next());
        let boxes = whole.unwrap_or_else(|| boxes_above(fact_rows.min(area.height / 3)));
        let [_, below] = area.layout(&Layout::vertical([Length(boxes.height()), Fill(1)]));
        (boxes, below)
    }
}

fn titles(function: &FunctionMap) -> Vec<String> {
    let name = printable(&function.name);
    match function.source {
        Source::Converter(circuit, _) => vec![format!("{} output {name}", circuit.name()), name],
        Source::Own(page) => {
            let which = match page.table().outputs().len() {
                1 => String::new(),
                count => format!(", output {} of {count}", page.output_index() + 1),
            };
            if function.is_lent() {
                return vec![format!("function {name}{which}"), name];
            }
            let state = if function.is_saved() { "" } else { ", unsaved" };
            vec![format!("your function {name}{which}{state}"), format!("your function{state}")]
        }
    }
}
