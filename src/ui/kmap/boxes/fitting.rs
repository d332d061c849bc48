//! What rings and steps each need of a map's boxes, and where that leaves room for the headings.

use gray_core::{
    Width,
    kmap::{Axis, Cell, KMap},
};
use ratatui::layout::Rect;

use super::{Boxes, Lines, Run, VALUE_COLUMNS, column_label, row_label_room, run::Needs};
use crate::{
    ui::draw::{columns, fit},
    wording::{axis_names, bit_names, names_on},
};

/// Longer min-term numbers, which only a converter's map has, are left out.
const MOST_DIGITS: i32 = 4;
/// What a box has besides its text when rings have room: a rule, and two lanes on each side.
const RULE_AND_LANES: i32 = 5;
const LEAST_LANES: i32 = 3;
const WIDEST_BOX: i32 = 16;
/// The columns after the rows' labels, in which a step goes round the edge.
const GUTTER: i32 = 4;
const ROWS: Needs = Needs { text: 1, alone: 1, least_pitch: 1, snug_pitch: 2, most_pitch: 6 };
/// A step down needs a row between its cells.
const STEP_ROWS: Needs = Needs { least_pitch: 2, ..ROWS };

impl Boxes {
    /// The columns in which the whole map has room for its rings and its min-terms' numbers.
    pub fn roomy_width(map: KMap) -> u16 {
        whole_width(map, digits(map) + VALUE_COLUMNS + RULE_AND_LANES)
    }

    /// The same without the numbers, and with fewer lanes.
    pub fn least_width(map: KMap) -> u16 {
        if map.rows().count() > 4 {
            // Only a few rings are drawn at once, but the heading needs room beside the labels.
            whole_width(map, VALUE_COLUMNS + 2).saturating_add(2)
        } else {
            whole_width(map, VALUE_COLUMNS + LEAST_LANES)
        }
    }

    /// Boxes for values and rings: the whole map if it fits, and otherwise the part around `cursor`.
    /// The min-terms' numbers give way to the rings, and to showing the map whole.
    pub fn new(map: KMap, inputs: &[String], cursor: Cell, area: Rect) -> Self {
        let fits = |pitch| whole_width(map, pitch) <= area.width;
        let has_numbers =
            fits(digits(map) + VALUE_COLUMNS + LEAST_LANES) || !fits(VALUE_COLUMNS + 1);
        let digits = if has_numbers { digits(map) } else { 0 };
        Self::with_digits(map, inputs, cursor, digits, area)
    }

    /// The same, for cells that each say a min-term, as `[m13]`.
    pub fn for_min_terms(map: KMap, inputs: &[String], cursor: Cell, area: Rect) -> Self {
        Self::with_digits(map, inputs, cursor, digits(map).max(2), area)
    }

    fn with_digits(map: KMap, inputs: &[String], cursor: Cell, digits: i32, area: Rect) -> Self {
        let text = digits + VALUE_COLUMNS;
        let least_pitch = text.max(map.columns().bits().len().min(6) as i32) + 1;
        let alone = least_pitch + 1;
        let needs =
            Needs { text, alone, least_pitch, snug_pitch: least_pitch, most_pitch: WIDEST_BOX };
        let room = row_label_room(map, area) + 1..area.width.into();
        let mut across = Run::new(map.columns(), cursor.column, needs, room.clone());
        across.is_framed = true;
        let spare = (room.end - across.end()).max(0);
        let margin = spare / 2;
        across.start += margin;

        let row_names = names_on(map.rows(), inputs);
        let column_names = names_on(map.columns(), inputs);
        let both = format!("{row_names}\\{column_names}");
        let (mut first_label, _) = column_label(&across, across.shown.start, Lines::Rings);
        // A row is dearer than a map that is off centre.
        let lack = columns(&both) + 1 - first_label;
        if (1..=spare - margin).contains(&lack) {
            across.start += lack;
            first_label += lack;
        }
        let headings = if columns(&both) < first_label {
            vec![((margin.min(first_label - 1 - columns(&both)), 0), both)]
        } else if columns(&row_names) < first_label {
            let room = (i32::from(area.width) - first_label).max(1) as usize;
            vec![((first_label, 0), fit::head(&column_names, room)), ((0, 1), row_names)]
        } else {
            // Long names get a line to themselves. The labels' line then has no heading.
            let room = usize::from(area.width).saturating_sub(3);
            let row_room = room.saturating_sub(columns(&column_names) as usize).max(room / 2);
            let row_names = fit::head(&row_names, row_room);
            let column_room = room.saturating_sub(columns(&row_names) as usize);
            let both = format!("{row_names} \\ {}", fit::head(&column_names, column_room));
            vec![((0, 0), both), ((0, 1), String::new())]
        };

        let down =
            Run::new(map.rows(), cursor.row, ROWS, headings.len() as i32..area.height.into());
        let label_end = across.start - 1;
        Self { map, across, down, digits, lines: Lines::Rings, area, label_end, headings }
    }

    /// Boxes round `cursor` for `text` columns each, with room for the steps between them.
    pub fn for_steps(width: Width, text: i32, cursor: Cell, area: Rect) -> Self {
        let map = KMap::new(width);
        let label = (map.columns().bits().len() as i32).min(text.max(4));
        // Between cells go two brackets and an arrowhead.
        let least_pitch = (text + 3).max(label + 2);
        let snug_pitch = least_pitch + 1;
        let needs = Needs { text, alone: text, least_pitch, snug_pitch, most_pitch: text + 14 };

        // The axes' names share a row with the column labels only when that lets the whole map fit.
        let (row_names, column_names) = axis_names(&bit_names('g', (0..width.get()).rev()));
        let both = format!("{row_names}\\{column_names}");
        let labels = row_label_room(map, area) + 1;
        let left_after = |names: &str| (labels + GUTTER).max(columns(names) + 1);
        let right = i32::from(area.width) - 1;
        let shares_row = least_length(map.rows(), STEP_ROWS) + 1 == i64::from(area.height)
            && least_length(map.columns(), needs) <= i64::from(right - left_after(&both));
        let (left, top) =
            if shares_row { (left_after(&both), 1) } else { (left_after(&row_names), 2) };

        let mut across = Run::new(map.columns(), cursor.column, needs, left..right);
        let mut down = Run::new(map.rows(), cursor.row, STEP_ROWS, top..area.height.into());
        // Half a frame would only part the cells from their labels.
        down.is_framed &= across.is_framed;
        across.is_framed = down.is_framed;
        let margin = (right - across.end()).max(0) / 2;
        across.start += margin;

        let label_end = margin + labels;
        let headings = if shares_row {
            vec![((margin, 0), both)]
        } else {
            let middle =
                (across.middle(across.shown.start) + across.middle(across.shown.end - 1)) / 2;
            let over_columns = (middle - (columns(&column_names) - 1) / 2, 0);
            let over_rows = ((label_end - columns(&row_names)).max(margin), 1);
            vec![(over_columns, column_names), (over_rows, row_names)]
        };
        Self { map, across, down, digits: 0, lines: Lines::Steps, area, label_end, headings }
    }
}

fn whole_width(map: KMap, pitch: i32) -> u16 {
    // The labels have a space after them. The last rule has a ring's open end beyond it.
    let width = map.rows().bits().len() as u64 + 1 + pitch as u64 * map.columns().count() + 2;
    u16::try_from(width).unwrap_or(u16::MAX)
}

fn digits(map: KMap) -> i32 {
    let bits = map.rows().bits().len() + map.columns().bits().len();
    let digits = (u64::MAX >> (64 - bits)).ilog10() as i32 + 1;
    if digits <= MOST_DIGITS { digits } else { 0 }
}

/// The least room in which a whole axis shows.
fn least_length(axis: Axis, needs: Needs) -> i64 {
    (axis.count() as i64 - 1) * i64::from(needs.least_pitch) + i64::from(needs.alone)
}
