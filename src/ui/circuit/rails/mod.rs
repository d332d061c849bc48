//! A function as gates. Each variable and its complement run down as rails, and a dot connects one
//! to a gate:
//!
//! ```text
//! [A=0]  B=1   C=1
//!  ●──┐  ┃     ┃
//!  │[NOT]┃     ┃               ╭──╮
//!  │  ●━━┃━━━━━●━[AND]━t1=A'C━━┥OR┝━F=1
//!  ●──┃──●━━━━━┃━[AND]─t2=AB───┤  │
//!  A  A' B     C               ╰──╯
//! ```
//!
//! Here a term's inputs share a row, and each stretch of it has the level of the dot that it
//! leaves. With more rows, every input has a wire of its own.

mod columns;
mod gates;
mod inputs;
mod picture;
mod rows;
mod scale;
#[cfg(test)]
mod tests;
mod tree;
mod wires;
mod words;

use std::ops::Range;

use gray_core::circuit::{NetId, Network};
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    text::Line,
    widgets::Widget,
};

use self::{
    columns::Columns,
    picture::Picture,
    rows::{Rows, Spacing},
    scale::Scale,
    tree::Tree,
    words::Words,
};
use crate::{
    app::base::Scroll,
    ui::{
        Look,
        draw::{Painter, fit},
    },
};

/// The row under the rails, which names them.
const FOOT_ROWS: i32 = 1;
/// Dots on one row could be read as wires shorted together, so a spare row says what they mean.
const SHARED_ROW_KEYS: [&str; 2] =
    ["Each ● is a separate input of its row's gate.", "Each ● is one input of its gate."];

/// The moment on show, and what stands out in it.
#[derive(Clone, Copy)]
pub struct RailsState<'a> {
    pub level: &'a dyn Fn(NetId) -> bool,
    pub is_switching: &'a dyn Fn(NetId) -> bool,
    /// The input's bit, so 0 is the last variable.
    pub chosen_input: u32,
    /// The output of a gate to highlight and keep in view.
    pub lit: Option<NetId>,
    /// The nets of the critical path, if it is on show.
    pub critical: &'a [NetId],
    pub scroll: &'a Scroll,
}

/// Draws a network's first output.
pub struct Rails<'a> {
    tree: Tree<'a>,
    tightest: Rows<'a>,
    least_size: Size,
    state: RailsState<'a>,
    look: Look,
}

impl<'a> Rails<'a> {
    pub fn new(network: &'a Network, state: RailsState<'a>, look: Look) -> Self {
        let tree = Tree::new(network);
        let tightest = Rows::new(&tree, Spacing::TIGHTEST);
        let words = Words { tree: &tree, scale: Scale::NARROWEST, charset: look.charset };
        let width = Columns::new(words, &tightest, 0..tree.variables.len()).width;
        let height = head_rows(&tree) + tightest.height + FOOT_ROWS;
        let length = |cells: i32| u16::try_from(cells).unwrap_or(u16::MAX);
        let least_size = Size::new(length(width), length(height));
        Self { tree, tightest, least_size, state, look }
    }

    /// The smallest area in which all of it shows.
    pub fn least_size(&self) -> Size {
        self.least_size
    }

    /// The fewest rows in which it shows with its key, if it needs one.
    pub fn least_legible_height(&self) -> u16 {
        self.least_size.height.saturating_add(self.tightest.has_shared_row().into())
    }

    /// Whether some gates or rails are out of sight in this area.
    pub fn is_cut(&self, area: Rect) -> bool {
        let least = self.least_size();
        area.width < least.width || area.height < least.height
    }
}

impl RailsState<'_> {
    /// The rows that are scrolled to, moved no further than it takes to show the lit gate.
    fn shown_rows(&self, network: &Network, rows: &Rows, room: i32) -> Range<i32> {
        let count = room.min(rows.height);
        let excess = (rows.height - count) as u32;
        let inner_gates = (network.gates().len() as u32).saturating_sub(1);
        let mut first = self.scroll.first_row(excess, inner_gates) as i32;
        // The output's gate, which is the last, shows anyway.
        let mut inner = rows.gates.iter().rev().skip(1);
        if let Some(lit) = inner.find(|placed| Some(placed.gate.output) == self.lit) {
            first = first.clamp(lit.row + 1 - count, lit.row);
        }
        first..first + count
    }

    /// Centres the picture if it fits, and otherwise moves right only as far as the lit gate.
    fn first_column(&self, rows: &Rows, columns: &Columns, room: i32) -> i32 {
        let excess = columns.width - room;
        if excess <= 0 {
            return excess / 2;
        }
        let lit = rows.gates.iter().find(|placed| Some(placed.gate.output) == self.lit);
        lit.map_or(0, |lit| (columns.gates[lit.column].left - room / 2).clamp(0, excess))
    }
}

impl Widget for Rails<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let tree = &self.tree;
        let theme = self.look.theme;
        let head = head_rows(tree);
        let room = i32::from(area.height) - head - FOOT_ROWS;
        if room < 1 {
            let advice = "The gates need a taller terminal.";
            fit::paragraph(advice, area.width, theme.faint()).render(area, buffer);
            return;
        }

        let mut spread = self.tightest.spread(tree, room);
        // The key to shared rows matters more than space between them.
        if spread.as_ref().is_some_and(|rows| rows.height == room && rows.has_shared_row()) {
            spread = self.tightest.spread(tree, room - 1);
        }
        let mut rows = spread.unwrap_or(self.tightest);
        let shown = self.state.shown_rows(tree.network, &rows, room);
        if rows.height > room {
            rows.pin_output(&shown);
        }
        let chosen = tree.variables.len().saturating_sub(1 + self.state.chosen_input as usize);
        let words = Words { tree, scale: Scale::NARROWEST, charset: self.look.charset };
        let columns = Columns::fitted(words, &rows, area.width.into(), chosen);
        let left = self.state.first_column(&rows, &columns, area.width.into());
        let top = shown.start - head;
        let mut spare = room - shown.len() as i32;
        if spare > 0 && rows.has_shared_row() {
            let key = fit::first_that_fits(area.width.into(), SHARED_ROW_KEYS.map(str::to_owned));
            let last_row = Rect { y: area.bottom() - 1, height: 1, ..area };
            Line::styled(key, theme.faint()).centered().render(last_row, buffer);
            spare -= 1;
        }
        let margin = spare / 2;
        let picture = Picture {
            words: Words { scale: columns.scale, ..words },
            rows: &rows,
            columns: &columns,
            state: self.state,
            theme,
            chosen,
            top,
            shown,
        };
        picture.paint(&mut Painter::new(area, buffer).scrolled_to((left, top - margin)));
    }
}

/// The inputs' labels, the branches to the inverters, and the inverters.
fn head_rows(tree: &Tree) -> i32 {
    if tree.has_inverters() { 3 } else { 2 }
}
