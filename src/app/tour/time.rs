//! The chapter on delays, glitches and crossing to another clock.

use gray_core::{circuit::Circuit, crossing::Crossing};

use super::stop::{Chapter, NEXT_WORD, SETTLE, Stop, at, index, load, zoom_on};
use crate::app::{
    base::Move,
    panes::{Desk, Pane},
    screens::{Scene, SceneCommand, Screen},
};

pub const TIME: Chapter = Chapter {
    title: "Gates take time",
    stops: &[
        Stop {
            title: "Wrong words on the way",
            look: "A gate answers a moment after its input changes: its delay. A waveform draws a wire against time, high for 1. Here g3 has just risen, and the outputs follow one by one. So three wrong words pass between 0000 and 1111.",
            try_this: "press , to step back in time.",
            when_done: "at that moment the output was not yet right.",
            start: at(4, 0),
            set_up: &[
                zoom_on(Pane::Circuit),
                load(Circuit::Decoder),
                SceneCommand::Move(Move::To(at(4, 15))),
                SETTLE,
            ],
            is_done: has_stepped_back,
        },
        Stop {
            title: "A glitch",
            look: "Now g3 and g1 rise together. The gate for b1 sees g1 at once, but its other input, b2, comes late, through another gate. So for a moment its inputs differ, and b1 pulses to 1. Such a false pulse is a glitch, marked !.",
            try_this: "press , to step back in time.",
            when_done: "each step names its cause. Press e for the whole story.",
            start: at(4, 0),
            set_up: &[
                zoom_on(Pane::Circuit),
                load(Circuit::Decoder),
                SceneCommand::Move(Move::To(at(4, 12))),
                SETTLE,
            ],
            is_done: has_stepped_back,
        },
        Stop {
            title: "A counter that glitches",
            look: "A flip-flop (TFF) holds one bit, and toggles when its clock input ticks. In this binary counter each one clocks the next, so from 7 to 8 the bits change one by one. The XOR gates convert each passing word, and glitch.",
            try_this: "press v for a counter that cannot glitch.",
            when_done: "in the same step, only g3 changes.",
            start: at(4, 7),
            set_up: &[zoom_on(Pane::Circuit), load(Circuit::Counter), NEXT_WORD],
            is_done: |scene, _| scene.panes.code.circuit() == Circuit::GrayCounter,
        },
        Stop {
            title: "A counter that cannot",
            look: "This counter holds the Gray word itself. The parts on top pick, between ticks, the one output to toggle next. Each output comes straight from a flip-flop, and all share one clock, so no two changes race: no glitch.",
            try_this: "press n to clock it.",
            when_done: "one output changed, once. That is the point of a Gray code.",
            start: at(4, 8),
            set_up: &[zoom_on(Pane::Circuit), load(Circuit::GrayCounter)],
            is_done: |_, desk| index(desk) == 9,
        },
        Stop {
            title: "Read by another clock",
            look: "Another clock reads this count at each ▲, taking a sample. The wires differ in delay, which is called skew. From 0111 to 1000 only b3 has arrived, so binary reads 1111. Gray changes one bit, so it reads 7 or 8.",
            try_this: "press Down to slow that clock.",
            when_done: "it skips counts, but still no Gray sample is wrong.",
            start: at(4, 0),
            set_up: &[SceneCommand::Show(Screen::Crossing)],
            is_done: |scene, _| {
                scene.crossing.crossing().reader_period() > 2 * Crossing::COUNTER_PERIOD
            },
        },
    ],
};

fn has_stepped_back(scene: &Scene, _: &Desk) -> bool {
    let simulation = scene.panes.code.converter();
    (0..simulation.latest_run().settled_at()).contains(&simulation.time())
}
