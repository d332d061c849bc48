//! The chapter on Gray codes besides the reflected one.

use gray_core::shortened::{Cut, Length, ShortCode};

use super::stop::{Chapter, NEXT_WORD, Stop, at, code, index, zoom_on};
use crate::app::{
    panes::Pane,
    screens::SceneCommand,
    subject::{PaneCommand, code::CodeCommand, sequence::SequenceCommand},
};

const SIX_WORDS: ShortCode = ShortCode::new(Length::at_least(6), Cut::Middle);

pub const OTHERS: Chapter = Chapter {
    title: "Other Gray codes",
    stops: &[
        Stop {
            title: "A path round a cube",
            look: "Put each word on a corner of a cube, so that an edge joins words one bit apart. A Gray code is then any path along the edges that meets no corner twice. This is only one of them. On the map, c shows the cube.",
            try_this: "press n to follow the next edge.",
            when_done: "010 to 110 is one edge, so it changes one bit.",
            start: at(3, 3),
            set_up: &[code(CodeCommand::ShowCube), zoom_on(Pane::Map)],
            is_done: |_, desk| index(desk) == 4,
        },
        Stop {
            title: "Any even length",
            look: "For a cycle of six words, drop one word on each side of the mirror. The two that now meet are mirror images, so they still differ in just the top bit. L asks for any even length.",
            try_this: "press n to step over the dropped words.",
            when_done: "011 to 111 changes only g2.",
            start: at(3, 0),
            set_up: &[
                code(CodeCommand::SetLength(SIX_WORDS)),
                zoom_on(Pane::Algorithm),
                NEXT_WORD,
                NEXT_WORD,
            ],
            is_done: |_, desk| index(desk) == 5,
        },
        Stop {
            title: "Words of your own",
            look: "Press Y at any time to type or paste a list of words, and the three panes will judge it. A step that changes more than one bit is a jump. This list has every word once, but it is no Gray code.",
            try_this: "press Right to go to its jump.",
            when_done: "101 to 010 changes all three bits.",
            start: at(3, 0),
            set_up: &[
                SceneCommand::Panes(PaneCommand::Sequence(SequenceCommand::Sample(
                    "000 001 011 111 110 100 101 010",
                ))),
                zoom_on(Pane::Algorithm),
            ],
            is_done: |scene, desk| scene.panes.sequence.place(desk).index() == Some(7),
        },
    ],
};
