//! The chapters on the K-map: why it is laid out as it is, and how to group its cells.

use gray_core::{circuit::Circuit, kmap::Direction};

use super::stop::{Chapter, Stop, at, code, function, index, on_map, sample, zoom_on};
use crate::app::{
    panes::{Pane, circuit::CircuitCommand},
    screens::SceneCommand,
    subject::{
        PaneCommand,
        code::CodeCommand,
        function::{FunctionCommand, GroupingCommand},
    },
    work::Attempt,
};

const BITS_IN_CELLS: SceneCommand = code(CodeCommand::CellLabels);
const TO_GROUP: &str = "F(A,B,C) = m(1,3,5,6,7)";
const HIDE: SceneCommand = function(FunctionCommand::Grouping(GroupingCommand::Hide));
const PICK: SceneCommand = function(FunctionCommand::Grouping(GroupingCommand::Pick));
const GROUP: SceneCommand = function(FunctionCommand::Grouping(GroupingCommand::MakeGroup));
const RIGHT: SceneCommand = SceneCommand::Panes(PaneCommand::Beside(Direction::Right));
const DOWN: SceneCommand = SceneCommand::Panes(PaneCommand::Beside(Direction::Down));

pub const MAP: Chapter = Chapter {
    title: "The K-map",
    stops: &[
        Stop {
            title: "A map of the words",
            look: "A K-map has a cell for each word: its row gives the left bits, and its column the right. Both are labelled in Gray code, which puts neighbours one bit apart. So a path that snakes through it reads off a Gray code.",
            try_this: "press Down to go to the cell below.",
            when_done: "0101 to 1101 changes one bit, even off the path.",
            start: at(4, 6),
            set_up: &[BITS_IN_CELLS, zoom_on(Pane::Map)],
            is_done: |_, desk| index(desk) == 9,
        },
        Stop {
            title: "Why the edges are neighbours",
            look: "The code is a cycle: its last word, 10, is one bit from its first, 00. So the last column is a neighbour of the first, and the bottom row of the top. Think of the map as rolled into a tube, both ways.",
            try_this: "press Right to step off the right edge.",
            when_done: "0010 to 0000 changes one bit, like any other step.",
            start: at(4, 3),
            set_up: &[BITS_IN_CELLS, zoom_on(Pane::Map)],
            is_done: |_, desk| index(desk) == 0,
        },
    ],
};

pub const GROUPS: Chapter = Chapter {
    title: "Groups on the map",
    stops: &[
        Stop {
            title: "A function on the map",
            look: "Now each cell holds the value of a function F of the bits A, B and C. It is 1 in cells 110 and 111, whose small numbers are 6 and 7. So F = ABC' + ABC: the mark ' means NOT, names side by side are joined by AND, and + is OR.",
            try_this: "press e to light them.",
            when_done: "F is 1 whether C is 0 or 1, so F is just AB.",
            start: at(3, 0),
            set_up: &[sample("F(A,B,C) = m(6,7)"), zoom_on(Pane::Map)],
            is_done: |scene, desk| on_map(scene, desk, |map| map.state.lit.is_some()),
        },
        Stop {
            title: "What makes a group",
            look: "A group is a rectangle of 1, 2, 4 or 8 cells that all hold 1. It may wrap round an edge. Its term keeps the variables, or literals, that stay the same in it. Each doubling drops one; a group that cannot double is full-sized.",
            try_this: "press e to light this group, which wraps.",
            when_done: "A and B take both values in it, which leaves C'.",
            start: at(3, 1),
            set_up: &[sample("F(A,B,C) = m(0,2,4,6)"), zoom_on(Pane::Map)],
            is_done: |scene, desk| on_map(scene, desk, |map| map.state.lit.is_some()),
        },
        Stop {
            title: "Essential groups",
            look: "Every 1 must be in some group, and groups may overlap. If only one full-sized group can hold a certain 1, that group is essential: the answer needs it. These two cover every 1, so m3 and m7 need no third group.",
            try_this: "press e to see why A'C is essential.",
            when_done: "no other group can hold m1.",
            start: at(3, 0),
            set_up: &[sample("F(A,B,C) = m(1,3,6,7)"), zoom_on(Pane::Map)],
            is_done: |scene, desk| on_map(scene, desk, |map| map.state.lit == Some(0)),
        },
        Stop {
            title: "Draw a group yourself",
            look: "On any function, d hides the answer so that you can find it. The arrows move, and Space picks each cell of a group. Here m1 and m3 are picked already. If your cells make no group, you are told why.",
            try_this: "press Enter to make them a group.",
            when_done: "its term, A'C, is the start of your answer.",
            start: at(3, 1),
            set_up: &[sample(TO_GROUP), HIDE, zoom_on(Pane::Map), PICK, RIGHT, PICK],
            is_done: |scene, desk| {
                on_map(scene, desk, |map| map.attempt().is_some_and(|it| !it.is_blank()))
            },
        },
        Stop {
            title: "Have it marked",
            look: "Your groups are marked only when you ask. Any answer that is as cheap as the best is right. If you are stuck, i gives a hint, and more of it each time. To have a typed answer marked instead, press y.",
            try_this: "press c to have these two groups marked.",
            when_done: "m5 is left out, and group a can grow down to take it.",
            start: at(3, 1),
            set_up: &[
                sample(TO_GROUP),
                HIDE,
                zoom_on(Pane::Map),
                PICK,
                RIGHT,
                PICK,
                GROUP,
                DOWN,
                PICK,
                RIGHT,
                PICK,
                GROUP,
            ],
            is_done: |scene, desk| {
                on_map(scene, desk, |map| map.attempt().is_some_and(Attempt::is_marked))
            },
        },
        Stop {
            title: "From the map to XOR",
            look: "This is how the converter's gates were found. The map shows its output g1 for every binary input. The 1s make two groups, b2'b1 + b2b1'. That is 1 just when b2 and b1 differ, so it is an XOR.",
            try_this: "press o for the next output, g2.",
            when_done: "its one group is b2 itself, so it needs no gate.",
            start: at(3, 0),
            set_up: &[
                code(CodeCommand::MapConverter(Circuit::Encoder)),
                SceneCommand::Panes(PaneCommand::Circuit(CircuitCommand::ChooseBit(1))),
                zoom_on(Pane::Map),
            ],
            is_done: |scene, _| scene.panes.code.converter().chosen_bit == 2,
        },
    ],
};
