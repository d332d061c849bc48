//! Every line on the screen is read back, and compared with the words that were given.

mod reader;

use gray_core::{Width, kmap::Direction};

use self::reader::{Reader, Reading, value};
use super::*;
use crate::screenshot;

/// The pane at 80×24 zoomed, at 160×48 zoomed and not, and at 80×24 not zoomed.
const ZOOMED: Rect = Rect::new(0, 0, 80, 20);
const LARGE: Rect = Rect::new(0, 0, 160, 44);
const LARGE_PANE: Rect = Rect::new(0, 0, 102, 22);
const SMALL_PANE: Rect = Rect::new(0, 0, 38, 10);

#[derive(Clone, Copy)]
struct Case<'a> {
    bits: u32,
    values: &'a [u64],
    closes: bool,
    steps_read: usize,
    cursor: u64,
}

impl Case<'_> {
    fn draw(self, area: Rect) -> Buffer {
        let word = |value| Word::wrapping(value, Width::clamped(self.bits));
        let words: Vec<_> = self.values.iter().copied().map(word).collect();
        let pane = CubePane {
            walk: Walk::new(&words, self.closes),
            steps_read: self.steps_read,
            cursor: word(self.cursor),
            theme: Theme::Mono,
            is_focused: true,
        };
        let mut buffer = Buffer::empty(area);
        pane.render(area, &mut buffer);
        buffer
    }

    fn expected(self) -> Reading {
        let mut reading = Reading::default();
        for a in 0..1u64 << self.bits {
            let neighbours = (a..1 << self.bits).filter(|b| [1, 2, 4].contains(&(a ^ b)));
            reading.edges.extend(neighbours.map(|b| (a, b)));
        }
        let mut values = self.values.to_vec();
        values.extend(self.values.first().filter(|_| self.closes));
        for (index, pair) in values.windows(2).enumerate() {
            let (from, to) = (pair[0], pair[1]);
            if (from ^ to).count_ones() > 1 {
                reading.marked.extend([from, to]);
            } else if from != to {
                reading.edges.insert((from.min(to), from.max(to)));
                reading.arrows.insert((from, to));
                if index < self.steps_read {
                    reading.heavy.insert((from.min(to), from.max(to)));
                }
            }
        }
        reading
    }

    fn assert_reads_back(self) {
        let small = (self.bits < 4).then_some(SMALL_PANE);
        for area in [ZOOMED, LARGE, LARGE_PANE].into_iter().chain(small) {
            let buffer = self.draw(area);
            let screen = screenshot::text(&buffer);
            assert_eq!(Reader::new(&buffer).read(), self.expected(), "\n{screen}");
            assert!(screen.contains(&format!("[{:01$b}", self.cursor, self.bits as usize)));
        }
    }
}

fn open(bits: u32, values: &[u64]) -> Case<'_> {
    Case { bits, values, closes: false, steps_read: 0, cursor: 0 }
}

#[test]
fn the_reflected_code_is_heavy_as_far_as_it_is_read() {
    let code = [0, 1, 3, 2, 6, 7, 5, 4, 12, 13, 15, 14, 10, 11, 9, 8];
    for bits in 1..=4 {
        let values = &code[..1 << bits];
        for steps_read in 0..=values.len() {
            let cursor = values[steps_read % values.len()];
            Case { bits, values, closes: true, steps_read, cursor }.assert_reads_back();
        }
    }
}

#[test]
fn any_step_is_an_arrow_a_jump_or_nothing() {
    for bits in [3, 4] {
        for (from, to) in (0..1 << bits).flat_map(|a| (0..1 << bits).map(move |b| (a, b))) {
            let steps_read = (from + to / 2) as usize % 2;
            Case { steps_read, cursor: to, ..open(bits, &[from, to]) }.assert_reads_back();
        }
    }
}

#[test]
fn a_path_may_be_empty_turn_back_or_miss_the_cursor() {
    let binary: Vec<_> = (0..16).collect();
    for (case, caption) in [
        (open(3, &[]), "There is no path yet."),
        (open(3, &[5, 7, 6]), "visits 3 of 8 corners once."),
        (open(3, &[1, 5, 1]), "visits 2 of 8 corners, and repeats 001."),
        (open(4, &[1, 9, 11, 9, 1, 1]), "3 of 16 corners, 2 of them again."),
        (open(2, &binary[..4]), "! 1 jump off the edges: 01 to 10."),
        (Case { closes: true, ..open(4, &binary) }, "8 jumps off the edges: 0001 to 0010, 0011"),
    ] {
        case.assert_reads_back();
        Case { steps_read: usize::MAX, ..case }.assert_reads_back();
        let screen = screenshot::text(&case.draw(ZOOMED));
        assert!(screen.contains(caption), "{screen}");
    }
}

#[test]
fn a_small_pane_shows_the_whole_of_the_cursors_cube() {
    for cursor in 0..16 {
        let case = Case { cursor, ..open(4, &[]) };
        let mut expected = case.expected().edges;
        expected.retain(|(a, b)| a / 8 == cursor / 8 && b / 8 == cursor / 8);
        let buffer = case.draw(SMALL_PANE);
        assert_eq!(Reader::new(&buffer).read().edges, expected);
        assert!(screenshot::text(&buffer).contains(&format!("where g3 = {}", cursor / 8)));
    }
}

#[test]
fn an_arrow_key_moves_that_way_in_the_picture() {
    for bits in 1..=4 {
        let cube = Hypercube::new(Width::clamped(bits)).unwrap();
        let labels = Reader::new(&open(bits, &[]).draw(ZOOMED)).labels;
        let label = |word: Word| labels.iter().find(|it| value(it) == Some(word.value())).unwrap();
        for corner in cube.corners() {
            for way in [Direction::Left, Direction::Right, Direction::Up, Direction::Down] {
                let Some(next) = cube.neighbour(corner, way) else { continue };
                let (from, to) = (label(corner), label(next));
                let goes_round_the_sides = corner.bit(0) && corner.bit(3) != next.bit(3);
                let is_that_way = match way {
                    Direction::Left => to.first < from.first,
                    Direction::Right => to.first > from.first,
                    Direction::Up => to.y < from.y,
                    Direction::Down => to.y > from.y,
                };
                assert_ne!(is_that_way, goes_round_the_sides, "{way:?} from {corner}");
            }
        }
    }
}

#[test]
fn at_any_size_every_edge_is_drawn_or_none() {
    let case = open(3, &[]);
    for (columns, rows) in (2..44).flat_map(|columns| (2..20).map(move |rows| (columns, rows))) {
        let buffer = case.draw(Rect::new(0, 0, columns, rows));
        let edges = Reader::new(&buffer).read().edges;
        let is_too_small = edges.is_empty() && (columns < 30 || rows < 9);
        assert!(is_too_small || edges == case.expected().edges, "{}", screenshot::text(&buffer));
    }
}
