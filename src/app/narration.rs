//! Which feature speaks. The notice has room for one, so it is the one that has the user's eye.

use gray_core::{Position, Width};

use super::{
    Scene, Screen, algorithm,
    context::{Context, Outbox},
    cursor,
    explore::Pane,
    function,
    kmap::MapView,
    length,
    practice::PracticeState,
    sequence,
};

/// Has the screen, or the focused pane, say what it is.
pub fn introduce(scene: &mut Scene, practice: &mut PracticeState, outbox: &mut Outbox) {
    let short_code = scene.cursor.short_code().filter(|_| is_length_focused(scene));
    let context = &mut Context::new(&mut scene.cursor, outbox);
    if let Some(code) = short_code {
        length::introduce(code, scene.explore.focus(), context);
        return;
    }
    match scene.screen {
        Screen::Explore => match scene.explore.focus() {
            Pane::Map if scene.kmap.shows_cube() => scene.kmap.introduce(context),
            pane if scene.sequence.shown().is_some() => scene.sequence.introduce(pane, context),
            Pane::Algorithm if scene.method.is_shown() => scene.method.introduce(context),
            Pane::Algorithm => algorithm::introduce(context),
            Pane::Map => scene.kmap.introduce(context),
            Pane::Circuit => scene.circuit.introduce(context),
        },
        Screen::Shaft => scene.shaft.introduce(context),
        Screen::Crossing => scene.crossing.welcome(context),
        Screen::Compare => scene.compare.introduce(context),
        Screen::Practice => practice.introduce(context),
    }
}

pub fn describe_move(scene: &mut Scene, from: Position, outbox: &mut Outbox) {
    let is_length_focused = is_length_focused(scene);
    let context = &mut Context::new(&mut scene.cursor, outbox);
    if let Some(code) = context.cursor.short_code()
        && (is_length_focused || context.position() == from || !code.keeps(context.position()))
    {
        length::describe_move(code, from, context);
        return;
    }
    // A step that stays on its word changes nothing on the map or in the circuit.
    let pane = if context.position() == from { Pane::Algorithm } else { scene.explore.focus() };
    match pane {
        _ if scene.screen == Screen::Shaft => scene.shaft.describe_move(from, context),
        _ if scene.sequence.shown().is_some() => scene.sequence.describe_move(context),
        Pane::Algorithm if scene.method.is_shown() => scene.method.describe_row(context),
        Pane::Algorithm => algorithm::introduce(context),
        Pane::Map => scene.kmap.describe_move(from, context),
        Pane::Circuit => scene.circuit.describe_move(context),
    }
}

pub fn describe_width(
    scene: &mut Scene,
    practice: &mut PracticeState,
    from: Width,
    has_dropped_length: bool,
    outbox: &mut Outbox,
) {
    let context = &mut Context::new(&mut scene.cursor, outbox);
    match scene.screen {
        Screen::Explore => match scene.kmap.view() {
            MapView::Own => function::describe_width(from, context),
            MapView::Sequence => sequence::describe_width(from, context),
            MapView::Path | MapView::Converter => cursor::describe_width(context),
        },
        Screen::Shaft | Screen::Compare => cursor::describe_width(context),
        Screen::Crossing => scene.crossing.describe_width(has_dropped_length, context),
        Screen::Practice => practice.introduce(context),
    }
}

/// Whether the focused pane marks a shortened code's dropped words, and so speaks of them.
fn is_length_focused(scene: &Scene) -> bool {
    match scene.explore.focus() {
        Pane::Algorithm => true,
        Pane::Map => scene.kmap.view() == MapView::Path && !scene.kmap.shows_cube(),
        Pane::Circuit => false,
    }
}
