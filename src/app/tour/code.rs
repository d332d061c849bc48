//! The chapters on the code itself: why it exists, how it is built, and how to convert.

use gray_core::circuit::Circuit;

use super::stop::{Chapter, Stop, TURN, at, index, load, zoom_on};
use crate::app::{
    base::{Move, Way},
    panes::Pane,
    screens::{SceneCommand, Screen, compare::CompareView, shaft::ShaftCommand},
};

pub const WHY: Chapter = Chapter {
    title: "Why one bit at a time",
    stops: &[
        Stop {
            title: "What a Gray code is",
            look: "Counting in binary can change many bits at once: 011 to 100 changes all three. A Gray code lists the same words in an order that changes just one bit a step. The bits are named g2, g1 and g0; each row says which changed.",
            try_this: "press n to go on from the last word, 100.",
            when_done: "back to 000 is one bit too, so the code is a cycle.",
            start: at(3, 0),
            set_up: &[zoom_on(Pane::Algorithm), SceneCommand::Move(Move::Last)],
            is_done: |_, desk| index(desk) == 0,
        },
        Stop {
            title: "What the discs are for",
            look: "A machine learns the angle of a shaft from a disc fixed to it. Each slice, or sector, is painted with a word, with one track for each bit, and a line of sensors reads them. Here are a binary disc and a Gray one.",
            try_this: "press n to turn the shaft by one sector.",
            when_done: "three sensors changed on the binary disc, and one on the Gray.",
            start: at(3, 3),
            set_up: &[SceneCommand::Show(Screen::Shaft), SceneCommand::Shaft(ShaftCommand::Align)],
            is_done: |_, desk| index(desk) == 4,
        },
        Stop {
            title: "A sensor out of line",
            look: "Sensors never line up exactly. Here the top bit's is early, so just before sector 4 it sees 1 while the others still see 11. The binary disc reads 111, which is 4 sectors off. The Gray disc can only read a sector next door.",
            try_this: "press Space to line the sensors up.",
            when_done: "both are right now, but only the Gray disc can stand an error.",
            start: at(3, 3),
            set_up: &[SceneCommand::Show(Screen::Shaft), TURN, TURN],
            is_done: |scene, desk| scene.shaft.sensors(desk.width()) == Default::default(),
        },
    ],
};

pub const REFLECTION: Chapter = Chapter {
    title: "Building the code",
    stops: &[
        Stop {
            title: "The mirror",
            look: "To widen a code, write it with 0 in front, then backwards with 1 in front, as in a mirror. The old code is called V and its reflection Vi. Each half changes one bit a step as V did, and at the mirror only the new bit changes.",
            try_this: "press Down to reflect the next word.",
            when_done: "11 came before 10, so 111 comes after 110.",
            start: at(3, 4),
            set_up: &[zoom_on(Pane::Algorithm)],
            is_done: |_, desk| index(desk) == 5,
        },
        Stop {
            title: "Words as numbers",
            look: "A word's place in the list is its position. Read as a number, the word is a min-term: 11 is 3, or m3. A 1 in front of two bits adds 4, so the next Vi is V = [0 1 3 2] backwards, plus 4. The table has a row for each width k.",
            try_this: "press Right to reflect it, but work Vi out first.",
            when_done: "2 3 1 0, plus 4, is Vi = [6 7 5 4].",
            start: at(3, 3),
            set_up: &[zoom_on(Pane::Algorithm), SceneCommand::Move(Move::Step(Way::Forward))],
            is_done: |_, desk| index(desk) == 7,
        },
    ],
};

pub const CONVERTING: Chapter = Chapter {
    title: "Converting, with XOR",
    stops: &[
        Stop {
            title: "Binary to Gray",
            look: "XOR, or ⊕, gives 1 if its inputs differ, and 0 if they are the same. To turn the binary bits b5 to b0 into Gray, copy the top bit, then XOR each of the others with the binary bit on its left. A heavy wire is 1, a light one 0.",
            try_this: "press 1 to toggle b1.",
            when_done: "b1 feeds two gates, so g1 and g0 both changed.",
            start: at(6, 0b101101),
            set_up: &[zoom_on(Pane::Circuit)],
            is_done: |_, desk| index(desk) == 0b101111,
        },
        Stop {
            title: "Gray to binary",
            look: "To go back, copy the top bit again. Then XOR each Gray bit with the binary bit that you have just found, on its left. So these gates form a chain, and each needs the answer of the one before it.",
            try_this: "press 5 to toggle g5.",
            when_done: "every binary bit depends on g5, so all six changed.",
            start: at(6, 0b101101),
            set_up: &[zoom_on(Pane::Circuit), load(Circuit::Decoder)],
            is_done: |_, desk| index(desk) == 0b010010,
        },
    ],
};

pub const CLAIM: Chapter = Chapter {
    title: "The paper's claim",
    stops: &[Stop {
        title: "Is reflection better?",
        look: "This program follows a paper by Ahmad and Bait Suwailam. It finds that reflection is faster than counting and converting each word, and needs about 25% less memory. Both have just been measured on this machine.",
        try_this: "press v for the times.",
        when_done: "as-written is the solid bar, and shorter is faster.",
        start: at(4, 0),
        set_up: &[SceneCommand::Show(Screen::Compare)],
        is_done: |scene, _| scene.compare.view() != CompareView::Memory,
    }],
};
