//! Setting a fresh scene up as a task says, with the student's answer so far back in place.

use gray_core::{Position, algorithm::Stepper, notation::Radix, sequence::Sequence};

use crate::{
    app::{
        panes::{Desk, Drawing, Pane, circuit::CircuitCommand},
        screens::{Scene, SceneCommand, Screen},
        subject::{
            PaneCommand, Panes, Subject,
            code::CodeCommand,
            function::{
                FunctionCommand,
                method::{MethodCommand, Stage},
            },
        },
        work::{Attempt, FunctionPage, Round, SequencePage},
    },
    lesson::{Answer, Ask, Given, GivenFunction, Goal, Practice, Shown, Target, Task, View},
};

pub fn set_up(task: &Task, answer: Option<&Answer>, scene: &mut Scene, desk: &mut Desk) {
    if let Some(Ask::Practice(round)) = task.ask() {
        return take_up_round(round, answer, scene, desk);
    }
    let Some(setup) = &task.setup else { return };
    let given = if let Some(Answer::Given(given)) = answer { Some(given) } else { None };
    desk.cursor.set_position(setup.start);
    *scene = Scene::new(setup.start);
    match &setup.shown {
        &Shown::Code { length, circuit, output, from } => {
            let mut run = |command| scene.panes.update(command, desk);
            run(PaneCommand::Code(CodeCommand::Load(circuit)));
            if let Some(code) = length {
                run(PaneCommand::Code(CodeCommand::SetLength(code)));
            }
            if let Some(bit) = output {
                run(PaneCommand::Code(CodeCommand::MapConverter(circuit)));
                run(PaneCommand::Circuit(CircuitCommand::ChooseBit(bit)));
            }
            arrive(from.unwrap_or(setup.start), setup.start, &mut scene.panes, desk);
        }
        Shown::Function(function) => {
            let attempt = given.and_then(|given| attempt(task, given));
            show_function(function, attempt, setup.hides_answer, &mut scene.panes, desk);
            let is_about_hazards = matches!(task.goal, Goal::Reach(Target::Glitch | Target::Cure));
            if function.marks_hazards || is_about_hazards {
                scene.panes.update(PaneCommand::Function(FunctionCommand::ShowHazards), desk);
            }
        }
        Shown::Sequence(start) => {
            let own = given.filter(|_| matches!(task.ask(), Some(Ask::Sequence(_))));
            let read = own.and_then(|it| Sequence::read(&it.text, Radix::Binary, None).ok());
            let sequence = read.map_or_else(|| start.clone(), |reading| reading.sequence);
            if let Some(&last) = sequence.words().last().filter(|_| own.is_some()) {
                desk.cursor.set_word(last);
            }
            desk.work.sequences.set_sample(Some(SequencePage::new(sequence)));
            scene.panes.show(Subject::Sequence, desk);
        }
    }
    if task.ask().is_some_and(Ask::is_given_on_screen) {
        desk.layout.focus = Pane::Map;
    }
    show_view(setup.view, scene, desk);
}

/// Leaves the circuit settled after that move.
fn arrive(from: Position, to: Position, panes: &mut Panes, desk: &mut Desk) {
    desk.cursor.set_position(to);
    if let Some(simulation) = panes.view_mut().simulation_mut() {
        simulation.play(from, to);
        simulation.settle();
    }
}

fn show_function(
    given: &GivenFunction,
    attempt: Option<Attempt>,
    hides_answer: bool,
    panes: &mut Panes,
    desk: &mut Desk,
) {
    let form = attempt.as_ref().map(Attempt::form).or(given.form).unwrap_or_default();
    let mut page =
        FunctionPage::new(given.table.clone(), given.expressions.iter().cloned().map(Some));
    if let Some(ready_made) =
        given.recipe.clone().and_then(|it| FunctionPage::ready_made_from(it).ok())
    {
        page = ready_made;
    }
    page.given = Some(given.table.clone());
    page.take_up(attempt.map(|it| (given.output, it)).into_iter().collect(), given.output);
    desk.work.functions.set_sample(Some(page));
    panes.function.take_up(form, hides_answer);
    panes.show(Subject::Function, desk);
    if let Some(gates) = given.gates {
        panes.update(PaneCommand::Function(FunctionCommand::Gates(gates)), desk);
    }
}

fn attempt(task: &Task, given: &Given) -> Option<Attempt> {
    let Some(Ask::Groups(grouping)) = task.ask() else { return None };
    let function = &grouping.output().function;
    let answer = grouping.read(&given.text).ok()?;
    let typed = Attempt::typed(answer, function, given.form.unwrap_or_default());
    let is_being_drawn = given.is_draft && typed.cover().is_some();
    Some(if is_being_drawn {
        Attempt::drawn(typed.groups(), function, typed.form())
    } else {
        typed
    })
}

fn take_up_round(practice: &Practice, answer: Option<&Answer>, scene: &mut Scene, desk: &mut Desk) {
    let mut round = Round::new(practice.width, practice.seed, &practice.topics);
    round.is_set = true;
    if let Some(Answer::Round(answers)) = answer {
        for answer in answers {
            if round.question().is_some() && round.answer(answer).is_ok() {
                round.advance();
            }
        }
    }
    desk.work.rounds.set_sample(Some(round));
    desk.cursor.set_position(Position::first(practice.width));
    scene.update(SceneCommand::Show(Screen::Practice), desk);
}

fn show_view(view: View, scene: &mut Scene, desk: &mut Desk) {
    let code = |command| SceneCommand::Panes(PaneCommand::Code(command));
    let method = |stage| {
        let show = FunctionCommand::Method(MethodCommand::Show(stage));
        SceneCommand::Panes(PaneCommand::Function(show))
    };
    let (pane, command) = match view {
        View::Panes => (None, None),
        View::Algorithm | View::Table | View::Matrix => (Some(Pane::Algorithm), None),
        View::Method => (Some(Pane::Algorithm), Some(method(Stage::Grouping))),
        View::Chart => (Some(Pane::Algorithm), Some(method(Stage::Chart))),
        View::Map | View::Cube | View::Tower | View::Signals(_) | View::Changes => {
            (Some(Pane::Map), None)
        }
        View::WordMap => (Some(Pane::Map), Some(code(CodeCommand::CellLabels))),
        View::Circuit | View::Waveforms => (Some(Pane::Circuit), None),
        View::Shaft => (None, Some(SceneCommand::Show(Screen::Shaft))),
        View::Crossing => (None, Some(SceneCommand::Show(Screen::Crossing))),
        View::Compare => (None, Some(SceneCommand::Show(Screen::Compare))),
    };
    if let Some(pane) = pane {
        desk.layout.zoom_on(pane);
    }
    desk.layout.drawing = drawing(view);
    desk.layout.waveforms_only = view == View::Waveforms;
    let here = desk.cursor.position();
    if view == View::Matrix {
        desk.cursor.set(Stepper::outputting(here));
    } else if let Some(joined) = desk.cursor.stepper().forward().filter(|it| it.position() == here)
        && view == View::Algorithm
    {
        // On the last word of a reflection, its row of Table 4 is shown finished.
        desk.cursor.set(joined);
    }
    if let Some(command) = command {
        scene.update(command, desk);
    }
}

#[expect(clippy::wildcard_enum_match_arm, reason = "most views leave the map as it is")]
fn drawing(view: View) -> Drawing {
    match view {
        View::Cube => Drawing::Cube,
        View::Tower => Drawing::Tower,
        View::Signals(scheme) => Drawing::Signals(scheme),
        View::Changes => Drawing::Changes,
        _ => Drawing::Map,
    }
}
