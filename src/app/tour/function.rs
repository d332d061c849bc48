//! The chapter that takes one function from its truth table to its gates.

use gray_core::circuit::GateForm;

use super::stop::{Chapter, Stop, at, function, index, on_map, sample, zoom_on};
use crate::app::{
    panes::{Desk, Pane, map::MapCommand},
    screens::{Scene, SceneCommand},
    subject::{
        PaneCommand,
        function::{
            FunctionCommand,
            method::{MethodCommand, Stage},
        },
    },
};

const SPEC: &str = "F(A,B,C) = m(1,3,6,7)";
const HAZARDS: SceneCommand = SceneCommand::Panes(PaneCommand::Map(MapCommand::Hazards));

const fn show(stage: Stage) -> SceneCommand {
    function(FunctionCommand::Method(MethodCommand::Show(stage)))
}

pub const FUNCTION: Chapter = Chapter {
    title: "From table to gates",
    stops: &[
        Stop {
            title: "A truth table",
            look: "Press f at any time to type a function of your own, such as A'C + AB, and all three panes will show it. The left one starts as its truth table: a row for each input word, with the function's value.",
            try_this: "press Down to go to the next row.",
            when_done: "001 is m1, where F is 1. The map and the gates follow.",
            start: at(3, 0),
            set_up: &[sample(SPEC), zoom_on(Pane::Algorithm)],
            is_done: |_, desk| index(desk) == 1,
        },
        Stop {
            title: "Groups without a map",
            look: "The Quine-McCluskey method finds groups from the words alone. Two that differ in one bit combine, with - for that bit: 001 and 011 give 0-1. What can combine no further is a full-sized group, or prime.",
            try_this: "press Right to combine these four words.",
            when_done: "they make three groups: 0-1, -11 and 11-.",
            start: at(3, 0),
            set_up: &[sample(SPEC), zoom_on(Pane::Algorithm), show(Stage::Grouping)],
            is_done: |scene, desk| stage(scene, desk) == Some(Stage::Pass(1)),
        },
        Stop {
            title: "Choosing among the primes",
            look: "The chart has a row for each prime and a column for each 1, marked where that prime holds that 1. A column with just one mark leaves no choice, so its prime is essential.",
            try_this: "press Right to take the essential primes.",
            when_done: "they cover every column, so F = A'C + AB.",
            start: at(3, 0),
            set_up: &[sample(SPEC), zoom_on(Pane::Algorithm), show(Stage::Chart)],
            is_done: |scene, desk| stage(scene, desk) == Some(Stage::Essentials),
        },
        Stop {
            title: "The gates",
            look: "Each variable runs down a wire, and a dot joins it to a gate. Each term is an AND, and an OR joins the terms. A NAND is an AND followed by a NOT, and NANDs alone can do the same job.",
            try_this: "press G to build it from NANDs.",
            when_done: "the wiring is the same. G goes on through other forms.",
            start: at(3, 0),
            set_up: &[sample(SPEC), zoom_on(Pane::Circuit)],
            is_done: |scene, _| {
                scene
                    .panes
                    .function
                    .gates()
                    .is_ok_and(|gates| gates.wiring().design.form == GateForm::Nand)
            },
        },
        Stop {
            title: "A hazard",
            look: "F is 1 in both m7 and m3, but no one group holds both. That is a hazard. As A falls, AB turns off at once, while A'C must wait for the NOT gate before it turns on. In between, nothing holds F at 1.",
            try_this: "press W to watch that move.",
            when_done: "F glitches to 0 for a moment.",
            start: at(3, 5),
            set_up: &[sample(SPEC), zoom_on(Pane::Circuit), HAZARDS],
            is_done: |_, desk| index(desk) == 2,
        },
        Stop {
            title: "The cure",
            look: "A term that holds both cells does not depend on A, so it stays 1 while A changes. Here that is BC, the prime that the cheapest answer left out. It costs one more gate.",
            try_this: "press C to add it, and play the move again.",
            when_done: "BC holds F at 1, and the glitch is gone.",
            start: at(3, 5),
            set_up: &[sample(SPEC), zoom_on(Pane::Circuit), HAZARDS],
            is_done: |scene, desk| on_map(scene, desk, |map| map.added_terms().len() == 1),
        },
    ],
};

fn stage(scene: &Scene, desk: &Desk) -> Option<Stage> {
    Some(scene.panes.function.method(desk)?.place.stage)
}
