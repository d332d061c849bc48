//! Choosing the roomiest arrangement of the gates that fits.

use std::ops::Range;

use gray_core::circuit::{NetId, Network};

use super::{
    head::Head,
    node::{Joining, Node, Scale, Spacing},
    words::Words,
};
use crate::ui::draw::columns;

/// Names are cut to each of these in turn.
const NAME_ROOMS: [usize; 3] = [24, 8, 4];
/// Between columns of gates that are apart.
const COLUMN_GAP: i32 = 3;
/// Each input of a gate takes a row, so with more than this a tree scrolls in any terminal.
const MOST_MEASURED_INPUTS: usize = 1000;
/// Such a tree is not laid out just to be measured. It asks for this, which is ample for two levels.
const UNMEASURED_WIDTH: i32 = 48;

pub struct Plan<'a> {
    pub words: Words<'a>,
    pub scale: Scale,
    pub head: Head<'a>,
    pub blocks: Vec<Block<'a>>,
    /// The size of the blocks together.
    pub width: i32,
    pub height: i32,
}

/// A gate with what feeds it, and its output's name.
pub struct Block<'a> {
    pub net: NetId,
    /// `None` if the function is only a literal or a constant.
    pub node: Option<Node<'a>>,
    /// The column just after its box.
    pub right: i32,
    /// Which column of blocks it stands in.
    column: i32,
}

impl Block<'_> {
    /// A box that is taller than the rows on show has its label and its output among them.
    pub fn keep_output_within(&mut self, shown: &Range<i32>) {
        let Some(node) = &mut self.node else { return };
        let (first, last) = ((node.top + 1).max(shown.start), (node.bottom - 1).min(shown.end - 1));
        if first <= last && (node.top < shown.start || node.bottom >= shown.end) {
            node.out = first.midpoint(last);
        }
    }

    fn end(&self) -> i32 {
        self.node.as_ref().map_or(1, |node| node.end)
    }

    fn width(&self, scale: Scale, words: &Words) -> i32 {
        self.node.as_ref().map_or(words.input_width + scale.stub, |it| it.width(scale, words))
    }
}

impl<'a> Plan<'a> {
    pub fn least_size(network: &Network) -> (i32, i32) {
        if network.input_count() > MOST_MEASURED_INPUTS {
            return (UNMEASURED_WIDTH, i32::MAX);
        }
        let words = Words::new(network, NAME_ROOMS[1]);
        let blocks = blocks(&words, Spacing::TIGHTEST, Joining::Whole, i32::MAX);
        let width = width(&blocks, Scale::NARROWEST, &words).max(Head::least_width(&words));
        (width, Head::full(words, width).rows() + blocks[0].end())
    }

    pub fn roomy_height(network: &Network) -> i32 {
        let words = Words::new(network, NAME_ROOMS[1]);
        let blocks = blocks(&words, Spacing::ROOMIEST_FIRST[0], Joining::Whole, i32::MAX);
        Head::full(words, 2 * Head::least_width(&words) + COLUMN_GAP).rows() + 1 + blocks[0].end()
    }

    /// Whole names matter most, then one piece, then drawn inverters, then room to breathe.
    pub fn fitted(network: &'a Network, width: i32, height: i32) -> Self {
        // Every input of a gate takes a row, and with its share of a box a dozen columns.
        let may_fit = network.input_count() as i32 <= height * (width / 12 + 1) + 12;
        let wordings = NAME_ROOMS.map(|room| Words::new(network, room));
        for words in wordings.into_iter().filter(|_| may_fit) {
            for joining in [Joining::Whole, Joining::Apart] {
                for head in [Head::full(words, width), Head::brief(words)] {
                    let rows = height - head.rows();
                    for spacing in Spacing::ROOMIEST_FIRST {
                        let blocks = blocks(&words, spacing, joining, rows);
                        let plan = Self::scaled(words, head.clone(), blocks, width);
                        if plan.width <= width && plan.height <= rows {
                            return plan;
                        }
                    }
                }
            }
        }
        let scrolling = |words: Words<'a>, joining| {
            let blocks = blocks(&words, Spacing::TIGHTEST, joining, i32::MAX);
            Self::scaled(words, Head::brief(words), blocks, width)
        };
        let whole = wordings.into_iter().map(|words| scrolling(words, Joining::Whole));
        let apart = wordings.into_iter().map(|words| scrolling(words, Joining::Apart));
        let fitting = whole.chain(apart).find(|plan| plan.width <= width);
        fitting.unwrap_or_else(|| scrolling(wordings[NAME_ROOMS.len() - 1], Joining::Apart))
    }

    /// At the widest scale that fits, or else the narrowest.
    fn scaled(words: Words<'a>, head: Head<'a>, mut blocks: Vec<Block<'a>>, room: i32) -> Self {
        let fits = |&scale: &Scale| width(&blocks, scale, &words) <= room;
        let scale = Scale::WIDEST_FIRST.into_iter().find(fits).unwrap_or(Scale::NARROWEST);
        let (before, after) = column_width(&blocks, scale, &words);
        for block in &mut blocks {
            block.right = block.column * (before + after + COLUMN_GAP) + before;
        }
        let height = blocks.iter().map(Block::end).max().unwrap_or(0);
        Self { width: width(&blocks, scale, &words), height, words, scale, head, blocks }
    }
}

/// The output's tree, or else every gate alone, in columns of so many rows.
fn blocks<'a>(words: &Words<'a>, spacing: Spacing, joining: Joining, rows: i32) -> Vec<Block<'a>> {
    let output = words.network.outputs()[0];
    let nets: Vec<_> = match joining {
        Joining::Apart if words.boxed(output).is_some() => {
            let all = words.network.gates().iter().map(|gate| gate.output);
            all.filter(|&net| words.boxed(net).is_some()).collect()
        }
        Joining::Apart | Joining::Whole => vec![output],
    };
    let mut blocks = Vec::new();
    let (mut column, mut row) = (0, 0);
    for net in nets {
        let place = |row| words.boxed(net).map(|it| Node::place(it, row, spacing, joining, words));
        let mut block = Block { net, node: place(row), right: 0, column };
        if block.end() > rows && row > 0 {
            column += 1;
            block = Block { node: place(0), column, ..block };
        }
        row = block.end() + spacing.gap;
        blocks.push(block);
    }
    blocks
}

/// What a column of blocks takes up to the right of its boxes, and after that.
fn column_width(blocks: &[Block], scale: Scale, words: &Words) -> (i32, i32) {
    let before = blocks.iter().map(|block| block.width(scale, words)).max().unwrap_or(0);
    let other_names = if blocks.len() > 1 { words.gate_width } else { 0 };
    let name = (columns(&words.output()) + "=1".len() as i32).max(other_names);
    (before, scale.stub + scale.name_margin + name)
}

fn width(blocks: &[Block], scale: Scale, words: &Words) -> i32 {
    let (before, after) = column_width(blocks, scale, words);
    let count = blocks.last().map_or(0, |block| block.column + 1);
    count * (before + after + COLUMN_GAP) - COLUMN_GAP
}
