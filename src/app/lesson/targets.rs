//! Whether a task's target holds on the screen as it now is.
//!
//! What is said of a target was written for the panes as the task set them up. So it holds only
//! while they still show that: the same function in the same form, the same circuit, and so on.

use std::{
    mem::{Discriminant, discriminant},
    sync::Arc,
};

use gray_core::{
    Width,
    circuit::{Circuit, GateForm},
    logic::{Form, Function},
    sequence::Sequence,
    shaft::{Disc, Sensors},
    shortened::ShortCode,
};

use super::{Aim, Sitting};
use crate::{
    app::{
        panes::{Desk, Drawing, Pane, circuit::Simulation},
        screens::{Scene, Screen},
        subject::{Subject, function::method::Stage, sequence},
    },
    lesson::{Setup, Target},
};

/// Which picture is on show, whatever its settings.
#[derive(Debug, PartialEq)]
pub struct Picture(Screen, Subject, Discriminant<Drawing>);

impl Picture {
    pub fn of(scene: &Scene, desk: &Desk) -> Self {
        Self(scene.screen, scene.panes.subject(), discriminant(&desk.layout.drawing))
    }
}

/// What a target may take for granted. A part that it asks the student to change is `None`.
#[derive(Debug, PartialEq)]
pub struct Setting {
    screen: Screen,
    subject: Subject,
    width: Width,
    length: Option<ShortCode>,
    circuit: Circuit,
    drawing: Drawing,
    function: Option<Function>,
    form: Option<Form>,
    is_by_hand: bool,
    sequence: Arc<Sequence>,
    sensors: Option<Sensors>,
    has_own_delays: Option<bool>,
}

impl Setting {
    pub fn of(target: Target, scene: &Scene, desk: &Desk) -> Self {
        let panes = &scene.panes;
        let map = panes.view().function_map(desk);
        let has_own_delays = panes.view().simulation().is_some_and(Simulation::has_own_delays);
        Self {
            has_own_delays: (target != Target::Glitch).then_some(has_own_delays),
            screen: scene.screen,
            subject: panes.subject(),
            width: desk.width(),
            length: panes.code.short_code(desk),
            circuit: panes.code.circuit(),
            drawing: desk.layout.drawing,
            function: map.as_ref().and_then(|map| map.function.as_deref().cloned()),
            form: map.map(|map| map.form()).filter(|_| target != Target::Nand),
            is_by_hand: panes.function.is_by_hand(),
            sequence: sequence::page(desk).sequence().clone(),
            sensors: (target != Target::Aligned).then(|| scene.shaft.sensors(desk.width())),
        }
    }
}

impl Sitting {
    pub(super) fn aim_at(&self, target: Target, setup: &Setup, scene: &Scene, desk: &Desk) -> Aim {
        let has_left_start = desk.cursor.position() != setup.start;
        let is_off_course = if let Target::Step(to) = target {
            has_left_start && self.latest_move != (setup.start, to)
        } else {
            target == Target::Earlier && self.latest_move != (setup.start, setup.start)
        };
        if is_off_course || self.setting != Some(Setting::of(target, scene, desk)) {
            Aim::Astray
        } else if !self.holds(target, setup, scene, desk) {
            Aim::NotYet
        } else if is_travelling(scene) && desk.layout.focus == Pane::Circuit {
            Aim::Arriving
        } else {
            Aim::OnTarget
        }
    }

    fn holds(&self, target: Target, setup: &Setup, scene: &Scene, desk: &Desk) -> bool {
        let (view, function) = (scene.panes.view(), &scene.panes.function);
        let here = desk.cursor.position();
        let stage = || function.method(desk).map(|method| method.place.stage);
        let sensors = || scene.shaft.sensors(desk.width());
        match target {
            Target::Word(to) => here == to,
            Target::Step(to) => self.latest_move == (setup.start, to),
            Target::Map => desk.layout.focus == Pane::Map && !desk.layout.is_zoomed,
            Target::Zoom => desk.layout.is_zoomed,
            Target::Find => self.has_opened_palette,
            Target::Misread => sensors().read(Disc::Binary, scene.angle(desk)).error > 0,
            Target::Aligned => sensors() == Sensors::default(),
            Target::Group => view.function_map(desk).is_some_and(|map| map.state.lit == Some(0)),
            Target::Combining => stage() == Some(Stage::Pass(1)),
            Target::Essentials => stage() == Some(Stage::Essentials),
            Target::Nand => {
                function.gates().is_ok_and(|gates| gates.wiring().design.form == GateForm::Nand)
            }
            Target::Glitch => view.simulation().is_some_and(|circuit| {
                // A hazard is a glitch when just one input changes.
                let (from, to) = circuit.latest_move();
                let is_one_input = from.gray().differences(to.gray()).count() == 1;
                let counts = is_one_input || setup.function().is_none();
                counts && !circuit.latest_run().glitches().is_empty()
            }),
            Target::Cure => view.function_map(desk).is_some_and(|map| {
                let has_none_left = map.hazards().is_some_and(|hazards| hazards.pairs.is_empty());
                has_none_left && !map.added_terms().is_empty()
            }),
            Target::Earlier => view.simulation().is_some_and(|circuit| {
                let is_unsettled = (0..circuit.latest_run().settled_at()).contains(&circuit.time());
                is_unsettled && !is_travelling(scene)
            }),
        }
    }
}

fn is_travelling(scene: &Scene) -> bool {
    scene.panes.view().simulation().is_some_and(|circuit| circuit.next_tick().is_some())
}
