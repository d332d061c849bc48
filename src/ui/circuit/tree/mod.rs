//! A function as gates. Every input of a gate is named, and has a wire of its own:
//!
//! ```text
//! [A=0]  B=1  C=1
//! A─[NOT]━A'
//! A'━┭───╮      ╭──╮
//!    │AND┝━ t1 ━┥  │
//! C ━┵───╯      │OR┝━ F=1
//! A ─┬───╮      │  │
//!    │AND├─ t2 ─┤  │
//! B ━┵───╯      ╰──╯
//! ```
//!
//! Only inputs and their inverters feed more than one gate, and those go by name. So the rest is a
//! tree, in which no wires cross. A tree that does not fit is taken apart, and all wires go by name.

mod head;
mod node;
mod paint;
mod plan;
#[cfg(test)]
mod tests;
mod words;

use gray_core::circuit::{NetId, Network};
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
};

use self::{paint::Brush, plan::Plan};
use crate::{
    app::base::Scroll,
    ui::{Theme, draw::Painter},
};

/// The moment on show, and what stands out in it.
#[derive(Clone, Copy)]
pub struct TreeState<'a> {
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
pub struct GateTree<'a> {
    pub network: &'a Network,
    pub state: TreeState<'a>,
    pub theme: Theme,
}

impl GateTree<'_> {
    /// The smallest area in which it shows in one piece, with its inverters.
    pub fn least_size(&self) -> Size {
        let (width, height) = Plan::least_size(self.network);
        let length = |cells: i32| u16::try_from(cells).unwrap_or(u16::MAX);
        Size::new(length(width), length(height))
    }

    /// The rows in which its gates stand well apart.
    pub fn roomy_height(&self) -> u16 {
        u16::try_from(Plan::roomy_height(self.network)).unwrap_or(u16::MAX)
    }

    /// Returns whether some of it is out of sight.
    pub fn draw(&self, area: Rect, buffer: &mut Buffer) -> bool {
        let Self { network, state, theme } = *self;
        let (width, height) = (i32::from(area.width), i32::from(area.height));
        let mut plan = Plan::fitted(network, width, height);
        let brush = Brush { words: plan.words, scale: plan.scale, state, theme };

        let spare = (height - plan.head.rows() - plan.height).max(0);
        let gap = spare.min(1);
        let top = (spare - gap) / 2;
        plan.head.draw(&brush, &mut Painter::new(area, buffer).scrolled_to((0, -top)));

        let above = (top + plan.head.rows() + gap).min(height) as u16;
        let body = Rect { y: area.y + above, height: area.height - above, ..area };
        let room = i32::from(body.height);
        let first = self.first_row(&plan, room);
        let shown = first..first + room;
        // What is too wide loses the inputs' names before the output.
        let excess = plan.width - width;
        let left = if excess > 0 { excess } else { excess / 2 };
        let mut painter = Painter::new(body, buffer).scrolled_to((left, first));
        for block in &mut plan.blocks {
            block.keep_output_within(&shown);
            brush.draw_block(block, &shown, &mut painter);
        }
        let edge = left + width - 1;
        if first > 0 {
            painter.set((edge, first), '▲', theme.focused());
        }
        if shown.end < plan.height {
            painter.set((edge, shown.end - 1), '▼', theme.focused());
        }
        room < plan.height || excess > 0
    }

    /// The row that is scrolled to, moved no further than it takes to show the lit gate.
    fn first_row(&self, plan: &Plan, room: i32) -> i32 {
        let hidden = (plan.height - room).max(0);
        let inner_gates = (self.network.gates().len() as u32).saturating_sub(1);
        let first = self.state.scroll.first_row(hidden as u32, inner_gates) as i32;
        let find = |net| plan.blocks.iter().find_map(|block| block.node.as_ref()?.find(net));
        match self.state.lit.and_then(find).filter(|node| node.bottom - node.top < room) {
            Some(node) => first.clamp(node.bottom + 1 - room, node.top).clamp(0, hidden),
            None => first,
        }
    }
}
