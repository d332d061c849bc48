//! Sharing the pane among the schematic, the working, the equations and the waveforms.

use ratatui::layout::{
    Constraint::{Fill, Length},
    Layout, Rect, Size,
};

use super::{
    waves,
    working::{self, WorkingTable},
};
use crate::ui::draw::padded;

/// The width of a gate's equation, which the waveforms leave to even a narrow schematic.
const EQUATION_WIDTH: u16 = 36;
/// A conversion this narrow can be read off its schematic. A wider one needs its working more.
const MOST_PLAIN_BITS: u16 = 4;

/// What the parts ask for.
pub struct Needs<'a> {
    pub schematic_width: u16,
    /// The schematic's height with flat boxes, and with tall ones.
    pub flat_rows: u16,
    pub tall_rows: u16,
    /// Whether the schematic is showing something that the working cannot.
    pub keeps_schematic: bool,
    pub equations: u16,
    pub working: Option<WorkingTable<'a>>,
}

/// A part that is left out has an empty area.
#[derive(Default)]
pub struct Areas {
    pub schematic: Rect,
    pub working: Rect,
    pub equations: Rect,
    pub waveforms: Rect,
}

impl Needs<'_> {
    pub fn arrange(&self, area: Rect) -> Areas {
        let [diagram, waveforms] = self.split(area);
        self.arrange_round(area, diagram, padded(waveforms))
    }

    /// The same with no waveforms.
    pub fn arrange_still(&self, area: Rect) -> Areas {
        self.arrange_round(area, area, Rect::default())
    }

    fn arrange_round(&self, area: Rect, diagram: Rect, waveforms: Rect) -> Areas {
        if let Some(table) = self.working {
            let is_plain = table.bits() <= MOST_PLAIN_BITS;
            let schematic_rows = if is_plain { self.tall_rows } else { self.flat_rows };
            if schematic_rows + self.text_rows(table, diagram) <= diagram.height {
                return Areas { waveforms, ..self.with_working(table, diagram) };
            }
            let below = Size::new(padded(area).width, area.height.saturating_sub(self.flat_rows));
            if !is_plain && table.fits(below) {
                return self.with_working(table, area);
            }
            if !is_plain && !self.keeps_schematic && table.fits(padded(area).as_size()) {
                return stacked(padded(area));
            }
        }
        Areas { waveforms, ..self.without_waveforms(diagram) }
    }

    /// The schematic above its equations.
    pub fn without_waveforms(&self, diagram: Rect) -> Areas {
        // One equation, or two thirds of the rows that a schematic with tall boxes would leave.
        let spare = diagram.height.saturating_sub(self.tall_rows);
        let rows = (spare * 2 / 3).min(self.equations).max(1);
        let [schematic, equations] = diagram.layout(&Layout::vertical([Fill(1), Length(rows)]));
        Areas { schematic, equations: padded(equations), ..Areas::default() }
    }

    /// Whether the equations fit beside the working.
    fn is_beside(&self, table: WorkingTable, area: Rect) -> bool {
        table.width() + EQUATION_WIDTH <= padded(area).width
    }

    /// The rows that the working and every equation take.
    fn text_rows(&self, table: WorkingTable, area: Rect) -> u16 {
        if self.is_beside(table, area) {
            working::ROWS.max(self.equations)
        } else {
            working::ROWS + 1 + self.equations
        }
    }

    fn with_working(&self, table: WorkingTable, area: Rect) -> Areas {
        let rows = self.text_rows(table, area).min(area.height - self.flat_rows);
        let [schematic, text] = area.layout(&Layout::vertical([Fill(1), Length(rows)]));
        if !self.is_beside(table, area) {
            return Areas { schematic, ..stacked(padded(text)) };
        }
        let [working, equations] =
            padded(text).layout(&Layout::horizontal([Fill(1), Length(EQUATION_WIDTH)]));
        Areas { schematic, working, equations, ..Areas::default() }
    }

    /// The area for the schematic and its text, and one for the waveforms if they fit too.
    fn split(&self, area: Rect) -> [Rect; 2] {
        let spare_width = area.width.saturating_sub(self.schematic_width.max(EQUATION_WIDTH));
        let beside = |least: u16| {
            let width = spare_width - spare_width.checked_sub(least)? / 3;
            Some(area.layout(&Layout::horizontal([Fill(1), Length(width)])))
        };
        let below = |schematic_rows: u16, least: u16| {
            let rows = schematic_rows.saturating_add(1);
            (area.height >= rows.saturating_add(least))
                .then(|| area.layout(&Layout::vertical([Length(rows), Fill(1)])))
        };
        beside(waves::GOOD_SIZE.width)
            .or_else(|| below(self.tall_rows, waves::GOOD_SIZE.height))
            .or_else(|| below(self.flat_rows, waves::GOOD_SIZE.height))
            .or_else(|| beside(waves::LEAST_SIZE.width))
            .or_else(|| below(self.flat_rows, waves::LEAST_SIZE.height))
            .unwrap_or([area, Rect::default()])
    }
}

/// The working above the equations, with a blank row between them if there is one to spare.
fn stacked(area: Rect) -> Areas {
    let rows = if area.height > working::ROWS { working::ROWS } else { working::SUM_ROWS };
    let gap = u16::from(area.height > rows + 1);
    let [working, equations] = area.layout(&Layout::vertical([Length(rows), Fill(1)]).spacing(gap));
    Areas { working, equations, ..Areas::default() }
}
