//! A function's cells, with any groups on them. Letters tell the groups apart, and so do rings
//! where there is room.

use std::collections::HashMap;

use gray_core::{
    Word,
    kmap::Cell,
    logic::{Cube, Term},
};
use ratatui::{buffer::Buffer, style::Style};

use super::{
    boxes::Boxes,
    marks::{self, PICKED},
    rings,
};
use crate::{
    app::panes::map::FunctionMap,
    ui::{
        Theme,
        draw::{Painter, Weight},
    },
    wording::group_letter,
};

/// A cell in more groups than this shows `+` for the rest. Brackets take the place of one.
const MOST_MARKS: usize = 3;
/// More rings than this are a tangle, so only a lit group is ringed.
const MOST_RINGS: usize = 10;
/// The rows to a box from which it has a lane of its own, so that rings can lie side by side.
const RINGED_PITCH: i32 = 3;
const SMALL_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// Any cube at all. It need not be prime, nor hold only grouped cells.
pub struct Group {
    pub cube: Cube,
    pub letter: Option<char>,
    pub style: Style,
}

pub struct Cells<'a> {
    pub boxes: &'a Boxes,
    pub map: &'a FunctionMap<'a>,
    pub groups: Vec<Group>,
    /// While a cube is lit, it alone is ringed. It need not be one of the groups.
    pub lit: Option<Cube>,
    /// A sign for some cells, which follows their letters.
    pub flags: HashMap<Word, Mark>,
    pub shows_cursor: bool,
    pub theme: Theme,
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
        let cover = map.cover();
        let group =
            |(index, term): (usize, &Term)| match cover.filter(|it| index < it.terms().len()) {
                Some(cover) => Group {
                    cube: term.cube,
                    letter: group_letter(index, cover),
                    style: theme.series(index),
                },
                None => Group { cube: term.cube, letter: None, style: theme.problem() },
            };
        let groups = map.terms().enumerate().map(group).collect();

        let pairs = map.hazards().map_or(&[][..], |hazards| &hazards.pairs);
        let hazard = Mark { glyph: marks::WRONG, style: theme.problem() };
        let mut flags: HashMap<_, _> =
            pairs.iter().flat_map(|&(a, b)| [(a, hazard), (b, hazard)]).collect();
        if let Some(attempt) = map.attempt() {
            flags.extend(marks::of_cells(attempt, boxes.map, theme));
        }
        Self { boxes, map, groups, lit: map.lit_group(), flags, shows_cursor: true, theme }
    }

    /// Returns how many groups were left without a ring among others that have one.
    pub fn draw(&self, buffer: &mut Buffer) -> usize {
        let boxes = self.boxes;
        boxes.draw_labels(self.cursor(), self.theme, buffer);
        let mut painter = boxes.painter(buffer);
        boxes.draw_rules(&mut painter, self.theme);
        // Of thousands of groups none has a letter, so the cells need not search them.
        let lettered: Vec<_> = self.groups.iter().filter(|group| group.letter.is_some()).collect();
        for cell in boxes.cells() {
            self.draw_cell(&mut painter, cell, &lettered);
        }
        if boxes.down.is_framed { self.draw_rings(&mut painter) } else { 0 }
    }

    fn cursor(&self) -> Option<Cell> {
        self.shows_cursor.then(|| self.map.cursor())
    }

    fn draw_rings(&self, painter: &mut Painter) -> usize {
        if let Some(cube) = self.lit {
            self.draw_lit_ring(painter, cube);
            return 0;
        }
        if self.boxes.down.pitch < RINGED_PITCH || self.groups.len() > MOST_RINGS {
            return 0;
        }
        let cubes: Vec<_> = self.groups.iter().map(|group| group.cube).collect();
        let mut left_out = 0;
        for (ring, group) in rings::lay_out(self.boxes, &cubes).into_iter().zip(&self.groups) {
            match ring {
                Some(ring) => ring.outline.draw(painter, ring.weight, group.style),
                None => left_out += 1,
            }
        }
        left_out
    }

    /// A group that would grow into the lit one keeps its own ring, if both have room.
    fn draw_lit_ring(&self, painter: &mut Painter, lit: Cube) {
        let inside = self.groups.iter().find(|group| group.cube != lit && lit.includes(group.cube));
        if let Some(group) = inside.filter(|_| self.boxes.down.pitch >= RINGED_PITCH)
            && let [Some(outer), Some(inner)] = &rings::lay_out(self.boxes, &[lit, group.cube])[..]
        {
            inner.outline.draw(painter, Weight::Rounded, group.style);
            outer.outline.draw(painter, Weight::Heavy, self.theme.related());
            return;
        }
        for ring in rings::lay_out(self.boxes, &[lit]).into_iter().flatten() {
            ring.outline.draw(painter, Weight::Heavy, self.theme.related());
        }
    }

    /// The letters of the cell's groups, then its flag.
    fn marks(&self, word: Word, lettered: &[&Group], room: usize) -> Vec<Mark> {
        let mut marks: Vec<_> = lettered
            .iter()
            .filter(|group| group.cube.contains(word))
            .filter_map(|group| Some(Mark { glyph: group.letter?, style: group.style }))
            .collect();
        let flag = self.flags.get(&word);
        let room = room - usize::from(flag.is_some());
        if marks.len() > room {
            marks.truncate(room - 1);
            marks.push(Mark { glyph: '+', style: self.theme.plain() });
        }
        marks.extend(flag);
        marks
    }

    fn draw_cell(&self, painter: &mut Painter, cell: Cell, lettered: &[&Group]) {
        let Self { boxes, theme, .. } = *self;
        let word = boxes.map.word(cell);
        let value = self.map.value(word);
        let (brackets, style) = if Some(cell) == self.cursor() {
            (Some(['[', ']']), theme.cursor())
        } else if self.flags.get(&word).is_some_and(|flag| flag.glyph == PICKED) {
            (Some(['<', '>']), theme.strong().reversed())
        } else if self.lit.is_some_and(|cube| cube.contains(word)) {
            (Some(['(', ')']), theme.related().reversed())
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
        for mark in self.marks(word, lettered, MOST_MARKS - usize::from(brackets.is_some())) {
            painter.set((x, y), mark.glyph, if brackets.is_some() { style } else { mark.style });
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
