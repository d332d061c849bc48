//! A function's cells, with any groups on them.

use std::collections::HashMap;

use gray_core::{
    Word,
    kmap::Cell,
    logic::{Cover, Cube, Term},
    text::printable,
};
use ratatui::{buffer::Buffer, style::Style};

use super::{
    boxes::Boxes,
    marks::{self, PICKED},
    outlines::{self, Group},
    rings,
};
use crate::{
    app::panes::map::FunctionMap,
    ui::{
        Theme,
        draw::{Painter, Weight},
    },
};

/// More rings than this are a tangle. No answer for four variables has as many.
const MOST_RINGS: usize = 12;
/// Where not every group can have a ring, so many of those at the cursor do.
const MOST_RINGS_AT_CURSOR: usize = 2;
/// On the ring of a term that would cure a hazard.
const REMEDY: &str = "add";
const SMALL_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

pub struct Cells<'a> {
    pub boxes: &'a Boxes,
    pub map: &'a FunctionMap<'a>,
    pub groups: Vec<(Cube, Role)>,
    /// While a cube is lit, it alone is ringed. It need not be one of the groups.
    pub lit: Option<Cube>,
    /// A sign for some cells, which follows their value.
    pub flags: HashMap<Word, Mark>,
    pub shows_cursor: bool,
    pub theme: Theme,
}

/// What a group is on the map for.
#[derive(Clone, Copy)]
pub enum Role {
    /// The term at this index of the map's cover.
    Term(usize),
    Remedy,
    /// One of the primes that the working is choosing among.
    Candidate(usize, Term),
}

/// A character that follows a cell's value.
#[derive(Clone, Copy)]
pub struct Mark {
    pub glyph: char,
    pub style: Style,
}

impl<'a> Cells<'a> {
    /// With the answer's groups and then any that remove its hazards, and signs on the cells of
    /// those hazards and of the student's own work.
    pub fn of(map: &'a FunctionMap, boxes: &'a Boxes, theme: Theme) -> Self {
        let count = map.cover().map_or(&[][..], Cover::terms).len();
        let role = |index| if index < count { Role::Term(index) } else { Role::Remedy };
        let groups = map.terms().enumerate().map(|(index, it)| (it.cube, role(index))).collect();

        let pairs = map.hazards().map_or(&[][..], |hazards| &hazards.pairs);
        let hazard = Mark { glyph: marks::WRONG, style: theme.problem() };
        let mut flags: HashMap<_, _> =
            pairs.iter().flat_map(|&(a, b)| [(a, hazard), (b, hazard)]).collect();
        if let Some(attempt) = map.attempt() {
            flags.extend(marks::of_cells(attempt, boxes.map, theme));
        }
        Self { boxes, map, groups, lit: map.lit_group(), flags, shows_cursor: true, theme }
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let boxes = self.boxes;
        boxes.draw_labels(self.cursor(), self.theme, buffer);
        let mut painter = boxes.painter(buffer);
        boxes.draw_rules_for_rings(&mut painter, self.theme);
        if boxes.down.is_framed {
            outlines::draw(boxes, &self.ringed(), &mut painter);
        }
        // On a map that cannot draw all the student's groups, their cells are underlined.
        let marks_covered = self.map.attempt().is_some() && !self.shows_every_group();
        for cell in boxes.cells() {
            self.draw_cell(&mut painter, cell, marks_covered);
        }
    }

    /// Wordings of which groups are drawn, unless they all are.
    pub fn note(&self) -> Vec<&'static str> {
        if self.shows_every_group() || self.lit.is_some() {
            Vec::new()
        } else if self.boxes.down.is_framed {
            vec!["groups are drawn at the cursor", "groups at the cursor"]
        } else {
            vec!["no room to draw the groups"]
        }
    }

    fn cursor(&self) -> Option<Cell> {
        self.shows_cursor.then(|| self.map.cursor())
    }

    fn shows_every_group(&self) -> bool {
        match self.groups.len() {
            0 => true,
            1 => self.boxes.down.is_framed,
            count if count > MOST_RINGS || !self.boxes.down.is_framed => false,
            _ => {
                let cubes: Vec<_> = self.groups.iter().map(|&(cube, _)| cube).collect();
                self.boxes.has_lanes() || rings::are_apart(self.boxes, &cubes)
            }
        }
    }

    fn ringed(&self) -> Vec<Group> {
        let theme = self.theme;
        let names = self.map.term_names();
        let group = |&(cube, role): &(Cube, Role)| {
            let (name, style) = match role {
                Role::Term(index) => (names.get(index), theme.series(index)),
                Role::Remedy => (REMEDY.to_owned(), theme.focused()),
                Role::Candidate(index, term) => {
                    (printable(&term.expression(&self.map.inputs)), theme.series(index))
                }
            };
            Group { cube, name, style, weight: None }
        };
        let Some(lit) = self.lit else {
            if self.shows_every_group() {
                return self.groups.iter().map(group).collect();
            }
            let here = self.boxes.map.word(self.map.cursor());
            let at_cursor = self.groups.iter().filter(|(cube, _)| cube.contains(here));
            return at_cursor.take(MOST_RINGS_AT_CURSOR).map(group).collect();
        };
        let own = self.groups.iter().find(|(cube, _)| *cube == lit);
        let name = own.map(|own| group(own).name).unwrap_or_default();
        let lit_group =
            Group { cube: lit, name, style: theme.related(), weight: Some(Weight::Heavy) };
        // A group that would grow into the lit one keeps its own ring.
        let inside = self.groups.iter().find(|&&(cube, _)| cube != lit && lit.includes(cube));
        let inside = inside.filter(|_| self.boxes.has_lanes()).map(group);
        inside.into_iter().chain([lit_group]).collect()
    }

    fn draw_cell(&self, painter: &mut Painter, cell: Cell, marks_covered: bool) {
        let Self { boxes, theme, .. } = *self;
        let word = boxes.map.word(cell);
        let value = self.map.value(word);
        let flag = self.flags.get(&word);
        let is_lit = self.lit.is_some_and(|cube| cube.contains(word));
        let (brackets, style) = if Some(cell) == self.cursor() {
            (Some(['[', ']']), theme.cursor())
        } else if flag.is_some_and(|flag| flag.glyph == PICKED) {
            (None, theme.strong().reversed())
        } else if is_lit {
            // Brackets stand in for a ring that has no room.
            ((!boxes.down.is_framed).then_some(['(', ')']), theme.related().reversed())
        } else if marks_covered && self.groups.iter().any(|(cube, _)| cube.contains(word)) {
            (None, theme.strong().underlined())
        } else if value == self.map.form().grouped() {
            (None, theme.strong())
        } else {
            (None, theme.plain())
        };
        let left = boxes.across.text(cell.column).start;
        let y = boxes.down.text(cell.row).start;
        if boxes.digits > 0 {
            painter.text((left, y), &small(word.value()), theme.faint());
        }
        let start = left + boxes.digits + 1;
        let mut x = painter.text((start, y), &value.to_string(), style);
        if let Some(flag) = flag {
            painter.set((x, y), flag.glyph, if brackets.is_some() { style } else { flag.style });
            x += 1;
        }
        if let Some([open, close]) = brackets {
            painter.set((start - 1, y), open, style);
            painter.set((x, y), close, style);
        }
    }
}

/// A number in small digits, which cannot be taken for the cell's value.
fn small(number: u64) -> String {
    number.to_string().bytes().map(|digit| SMALL_DIGITS[usize::from(digit - b'0')]).collect()
}
