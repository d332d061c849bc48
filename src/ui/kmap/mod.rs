//! The K-map pane: the reading path, or a function with its groups and what follows from them.

mod attempt;
mod bare;
mod blank;
mod boxes;
mod column;
mod cube;
mod facts;
mod function;
mod link;
mod marks;
mod path;
mod rings;
mod sequence;
mod sequence_pane;
mod steps;

use std::{
    collections::{HashMap, HashSet},
    ops::RangeInclusive,
};

use gray_core::{
    Word,
    algorithm::Stepper,
    kmap::{Cell, KMap},
    logic::Cover,
    shortened::ShortCode,
    text::{counted, printable},
};
use ratatui::{
    buffer::Buffer,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    widgets::{Paragraph, Widget},
};

pub use self::{bare::BareMapPane, blank::BlankMapPane, sequence_pane::SequenceMapPane};
use self::{
    boxes::Boxes,
    cube::ReflectedCubePane,
    facts::Facts,
    function::{FunctionMap, Group, Mark},
    path::PathMap,
};
use super::{
    Look,
    draw::{Panel, fit, padded},
};
use crate::{
    app::{
        kmap::{KmapState, MapFunction, Source},
        method::Found,
    },
    wording::group_letter,
};

/// The least width of the column of facts, when it stands beside the map.
const FACTS_WIDTH: u16 = 24;
/// What that column takes if the map can spare it.
const EASY_FACTS_WIDTH: u16 = 32;
/// From this width the facts stand beside the map even if the map must then scroll.
const ALWAYS_BESIDE_WIDTH: u16 = 120;
/// The rows that a map leaves for facts under it: in a short pane, and in a tall one.
const FACT_ROWS: RangeInclusive<u16> = 3..=8;

pub struct KmapPane<'a> {
    pub kmap: &'a KmapState,
    /// What the method has found so far, which is drawn in place of the answer's groups.
    pub found: Option<Found>,
    pub cursor: Stepper,
    /// The code that the path follows, if that is shortened.
    pub short_code: Option<ShortCode>,
    /// Whether the facts may point to the lit gate in the Circuit pane.
    pub mentions_gate: bool,
    pub look: Look,
    pub is_focused: bool,
}

impl Widget for KmapPane<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let theme = self.look.theme;
        if self.kmap.shows_cube() {
            let Self { cursor, short_code, is_focused, .. } = self;
            ReflectedCubePane { cursor, short_code, theme, is_focused }.render(area, buffer);
            return;
        }
        let inner = Panel::inner(area);
        let mut panel = Panel::new("K-map", theme).focused(self.is_focused);
        if let Some(function) = self.kmap.function() {
            let notes = self.render_function(function, inner, buffer);
            let mut titles = titles(function);
            if self.kmap.attempt().is_some() {
                let hidden = titles.iter().map(|title| format!("{title}, answer hidden"));
                titles = hidden.chain(["answer hidden".to_owned()]).collect();
            }
            panel = panel.top_note(titles).bottom_note(notes);
        } else {
            let path = PathMap::new(self.cursor, self.kmap.cells_as_bits(), theme, inner)
                .shortened_to(self.short_code);
            panel = panel.top_note(["reading path"]).bottom_note(path.notes());
            path.draw(buffer);
        }
        panel.render(area, buffer);
    }
}

impl KmapPane<'_> {
    /// Returns wordings of a note for the pane's foot.
    fn render_function(
        &self,
        function: &MapFunction,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Vec<String> {
        let Self { kmap, look, mentions_gate, .. } = *self;
        if let Source::Missing = function.source {
            let text = "Your own functions have up to 12 variables. Press - for fewer, or v for another view.";
            fit::paragraph(text, padded(area).width, look.theme.plain())
                .render(padded(area), buffer);
            return Vec::new();
        }
        let facts = Facts { kmap, function, mentions_gate, look };
        let cursor = kmap.cell(self.cursor.position());
        let (boxes, facts_area) = self.lay_out(function, cursor, area);
        let facts_area = padded(facts_area);
        let lines = facts.lines(facts_area.width, facts_area.height);
        let place = facts_area.centered_vertically(Length(lines.len() as u16));
        Paragraph::new(lines).render(place, buffer);

        let groups = self.groups();
        let map = FunctionMap {
            boxes: &boxes,
            function,
            grouped: kmap.form().grouped(),
            groups: &groups,
            lit: match &self.found {
                Some(found) => found.lit,
                None => kmap.lit_group(),
            },
            flags: self.flags(boxes.map),
            cursor,
            theme: look.theme,
        };
        let unringed = map.draw(buffer);
        let whereabouts = boxes.whereabouts();
        if !whereabouts.is_empty() {
            return whereabouts;
        }
        let mut notes = facts.summary();
        if unringed > 0
            && self.found.is_none()
            && let Some(answer) = notes.pop()
        {
            let missing = format!("no room to ring {}: e shows each", counted(unringed, "group"));
            return vec![format!("{missing}   {answer}"), missing];
        }
        notes
    }

    /// The signs on the cells of hazards, and those of the student's own work.
    fn flags(&self, map: KMap) -> HashMap<Word, Mark> {
        let Self { kmap, look, .. } = *self;
        let pairs = kmap.hazards().map_or(&[][..], |hazards| &hazards.pairs);
        let hazard = Mark { glyph: marks::WRONG, style: look.theme.problem() };
        let mut flags: HashMap<_, _> =
            pairs.iter().flat_map(|&(a, b)| [(a, hazard), (b, hazard)]).collect();
        if let Some(attempt) = kmap.attempt() {
            flags.extend(marks::of_cells(attempt, map, look.theme));
        }
        flags
    }

    /// The answer's terms, then those that remove its hazards.
    fn groups(&self) -> Vec<Group> {
        let theme = self.look.theme;
        let Some(cover) = self.kmap.cover() else { return Vec::new() };
        let mut groups = Vec::new();
        for (index, term) in self.kmap.terms().enumerate() {
            let cube = term.cube;
            groups.push(if index < cover.terms().len() {
                Group { cube, letter: group_letter(index, cover), style: theme.series(index) }
            } else {
                Group { cube, letter: None, style: theme.problem() }
            });
        }
        if let Some(found) = &self.found {
            let taken: HashSet<_> = found.taken.iter().collect();
            groups.retain(|group| taken.contains(&group.cube));
            // The map may be lettering the terms as they were written, which can lack a prime.
            let answer = self.kmap.chosen_answer().map_or(&[][..], Cover::terms);
            let lettered: HashSet<_> = groups.iter().map(|group| group.cube).collect();
            let unlettered = answer
                .iter()
                .map(|term| &term.cube)
                .filter(|cube| taken.contains(cube) && !lettered.contains(cube));
            for (index, &cube) in found.candidates.iter().chain(unlettered).enumerate() {
                groups.push(Group { cube, letter: None, style: theme.series(index) });
            }
        }
        groups
    }

    /// The map's boxes, and the area of the facts beside or below them.
    fn lay_out(&self, function: &MapFunction, cursor: Cell, area: Rect) -> (Boxes, Rect) {
        let map = self.kmap.map(self.cursor.width());
        let boxes_in = |area| Boxes::new(map, &function.inputs, cursor, area);
        let spare_width = area.width.saturating_sub(Boxes::roomy_width(map));
        if spare_width >= FACTS_WIDTH || area.width >= ALWAYS_BESIDE_WIDTH {
            let width = (area.width / 3).max(EASY_FACTS_WIDTH).min(spare_width).max(FACTS_WIDTH);
            let [left, right] = area.layout(&Layout::horizontal([Fill(1), Length(width)]));
            return (boxes_in(left).centred(), right);
        }
        let boxes_above =
            |rows| boxes_in(Rect { height: area.height.saturating_sub(rows), ..area });
        let fact_rows = (area.height / 4).clamp(*FACT_ROWS.start(), *FACT_ROWS.end());
        // The facts give up rows, down to their last, if that lets the whole map show.
        let mut choices = (1..=fact_rows).rev().map(boxes_above);
        let whole = choices.find(|boxes| boxes.whereabouts().is_empty());
        let boxes = whole.unwrap_or_else(|| boxes_above(fact_rows.min(area.height / 3)));
        let [_, below] = area.layout(&Layout::vertical([Length(boxes.height()), Fill(1)]));
        (boxes, below)
    }
}

fn titles(function: &MapFunction) -> Vec<String> {
    let name = printable(&function.name);
    match function.source {
        Source::Converter(circuit, _) => vec![format!("{} output {name}", circuit.name()), name],
        Source::Own(status) => {
            let which = match status.count {
                1 => String::new(),
                count => format!(", output {} of {count}", status.index + 1),
            };
            let state = if status.is_saved { "" } else { ", unsaved" };
            vec![format!("your function {name}{which}{state}"), format!("your function{state}")]
        }
        Source::Missing => vec!["your function".to_owned()],
    }
}
