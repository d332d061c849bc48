//! Where a key applies, and which scopes a scene has.

use crate::app::{
    lesson::OnShow,
    overlays::menu::{Destination, MENU},
    panes::{self, Desk, Pane, View},
    screens::{
        Scene, SceneCommand, Screen,
        practice::{Board, Task},
    },
    subject::{
        PaneCommand, Panes, Subject,
        code::CodeCommand,
        function::{self, FunctionCommand, GroupingCommand},
    },
    work::{Phase, Round},
};

/// Where a binding applies. Several scopes are active at once, the most specific first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Algorithm,
    /// The Algorithm pane while a length is set.
    Length,
    Method,
    Map,
    PathMap,
    /// Wherever a path can be shown on the cube.
    Cube,
    OnCube,
    /// The tower, a constellation, or the count of changes.
    OnDrawing,
    OnSignals,
    FunctionMap,
    OwnMap,
    Drawing,
    Marking,
    Circuit,
    Converter,
    Gates,
    Hazards,
    SequenceWords,
    SequenceMap,
    Sequence,
    Explore,
    Cursor,
    /// The keys of a screen that has only one set.
    Screen(Screen),
    Answering,
    AnswerOnMap,
    AnswerByPair,
    AnswerByGroups,
    GroupBegun,
    AnswerByToggle,
    AnswerBegun,
    Reviewing,
    Score,
    Visiting,
    Lesson,
    Tasks,
    /// Its key comes before a pane's own `y`, as the next one's does before `i`.
    Asked,
    Hinted,
    /// Where a letter would otherwise begin an answer.
    LessonRound,
    Screens,
    Saving,
    Everywhere,
    Menu,
    Palette,
    Topics,
    Tables,
    Prompt,
    Overwrite,
    Help,
    /// Keys that work even while text is being typed.
    Always,
}

impl Scope {
    pub fn title(self) -> String {
        let title = match self {
            Self::Algorithm => "Algorithm pane",
            Self::Length => "Algorithm pane, with a length set",
            Self::Method => "Algorithm pane, on your own function",
            Self::Map => "K-map pane",
            Self::PathMap => "K-map pane, on the reading path",
            Self::Cube => "K-map pane, on a path",
            Self::OnCube => "K-map pane, on the cube",
            Self::OnDrawing => "K-map pane, on the tower, a constellation or the changes",
            Self::OnSignals => "K-map pane, on a constellation",
            Self::FunctionMap => "K-map pane, on a function",
            Self::OwnMap => "K-map pane, on your own function",
            Self::Drawing => "Drawing your own groups",
            Self::Marking => "Having your groups marked",
            Self::Overwrite => "When a file exists",
            Self::Circuit => "Circuit pane",
            Self::Converter => "Circuit pane, on a converter or counter",
            Self::Gates => "Circuit pane, on your own function",
            Self::Hazards => "While your function's hazards are marked",
            Self::SequenceWords => "The list and waveforms of your sequence",
            Self::SequenceMap => "K-map pane, on your sequence",
            Self::Sequence => "Any pane, on your sequence",
            Self::Explore => "Any pane",
            Self::Cursor => "The cursor",
            Self::Screen(screen) => {
                let entry =
                    MENU.iter().find(|entry| entry.destination == Destination::Screen(screen));
                return format!("{} screen", entry.map_or("This", |entry| entry.name));
            }
            Self::Answering => "Practice, while answering",
            Self::AnswerOnMap => "Practice, on a map, while nothing is typed",
            Self::AnswerByPair => "Practice, finding a hazard",
            Self::AnswerByGroups => "Practice, minimising a map",
            Self::GroupBegun => "Practice, once a cell is picked for a group",
            Self::AnswerByToggle => "Practice, causing a glitch",
            Self::Topics => "In the list of topics",
            Self::Tables => "Choosing a ready-made table",
            Self::AnswerBegun => "Practice, once an answer is begun",
            Self::Reviewing => "Practice, after an answer",
            Self::Score => "Practice, at the score",
            Self::Visiting => "Looking at a question's case",
            Self::Lesson => "On the tour, or in a lab",
            Self::Tasks => "In a lab's list of tasks",
            Self::Asked => "In a task that asks for an answer",
            Self::Hinted => "In a task that has a hint",
            Self::LessonRound => "In a lab's round, while nothing is typed",
            Self::Screens => "Getting around",
            Self::Saving => "Wherever S does not save a table",
            Self::Palette => "In the palette",
            Self::Menu => "In the menu",
            Self::Everywhere => "Everywhere",
            Self::Prompt => "In a prompt",
            Self::Help => "In the help",
            Self::Always => "At any time",
        };
        title.to_owned()
    }

    /// The commands that lead to where its keys work. There are none to the middle of something,
    /// such as a question or a lesson.
    pub fn way_there(self, from: Subject) -> Option<Vec<SceneCommand>> {
        use PaneCommand::{Focus, Resume};
        let on = |subject, pane| vec![Resume(subject), Focus(pane)];
        let on_map = |subject, command| vec![Resume(subject), Focus(Pane::Map), command];
        let in_panes = match self {
            Self::Algorithm => on(Subject::Code, Pane::Algorithm),
            Self::PathMap | Self::Cube => [
                on_map(Subject::Code, PaneCommand::Code(CodeCommand::ShowPath)),
                vec![PaneCommand::PutAwayCube],
            ]
            .concat(),
            Self::Converter => on(Subject::Code, Pane::Circuit),
            Self::Map => on(from, Pane::Map),
            Self::Circuit => match from {
                Subject::Code | Subject::Sequence => on(Subject::Code, Pane::Circuit),
                Subject::Function => on(from, Pane::Circuit),
            },
            Self::Method => on(Subject::Function, Pane::Algorithm),
            Self::FunctionMap | Self::OwnMap => on(Subject::Function, Pane::Map),
            Self::Drawing | Self::Marking => on_map(
                Subject::Function,
                PaneCommand::Function(FunctionCommand::Grouping(GroupingCommand::Hide)),
            ),
            Self::Hazards => {
                on_map(Subject::Function, PaneCommand::Function(FunctionCommand::ShowHazards))
            }
            Self::Gates => on(Subject::Function, Pane::Circuit),
            Self::SequenceWords => on(Subject::Sequence, Pane::Algorithm),
            Self::SequenceMap | Self::Sequence => on(Subject::Sequence, Pane::Map),
            Self::Explore | Self::Cursor => Vec::new(),
            Self::Screen(screen) => return Some(vec![SceneCommand::Show(screen)]),
            Self::Screens | Self::Saving | Self::Everywhere | Self::Always => {
                return Some(Vec::new());
            }
            Self::Length
            | Self::OnCube
            | Self::OnDrawing
            | Self::OnSignals
            | Self::Answering
            | Self::AnswerOnMap
            | Self::AnswerByPair
            | Self::AnswerByGroups
            | Self::GroupBegun
            | Self::AnswerByToggle
            | Self::AnswerBegun
            | Self::Reviewing
            | Self::Score
            | Self::Visiting
            | Self::Lesson
            | Self::Tasks
            | Self::Asked
            | Self::Hinted
            | Self::LessonRound
            | Self::Menu
            | Self::Palette
            | Self::Topics
            | Self::Tables
            | Self::Prompt
            | Self::Overwrite
            | Self::Help => return None,
        };
        let commands = in_panes.into_iter().map(SceneCommand::Panes);
        Some(commands.chain([SceneCommand::Show(Screen::Explore)]).collect())
    }

    /// Whether a character that has no binding here is typed into a field.
    pub fn takes_text(self) -> bool {
        matches!(
            self,
            Self::Prompt | Self::Palette | Self::Answering | Self::GroupBegun | Self::AnswerBegun
        )
    }
}

/// The scopes of the screen's own keys, the most specific first.
pub fn of_scene(scene: &Scene, desk: &Desk) -> Vec<Scope> {
    let own = Scope::Screen(scene.screen);
    match scene.screen {
        // Past the limit, a function has no cells for the cursor to move through.
        Screen::Explore
            if scene.panes.subject() == Subject::Function && function::page(desk).is_none() =>
        {
            [of_panes(&scene.panes, desk), vec![Scope::Explore]].concat()
        }
        Screen::Explore => {
            [&of_panes(&scene.panes, desk)[..], &[Scope::Explore, Scope::Cursor]].concat()
        }
        Screen::Shaft => vec![own, Scope::Cursor],
        Screen::Crossing | Screen::Compare => vec![own],
        Screen::Practice => {
            let round = desk.work.rounds.present();
            [of_round(round, scene.practice.board(round)), &[own]].concat()
        }
    }
}

/// Those of a lesson, around the `screen`'s own. A scope that takes text must stay first.
pub fn of_lesson(lesson: OnShow, screen: Vec<Scope>) -> Vec<Scope> {
    let has_hint = lesson.task().is_some_and(|task| task.hint().is_some());
    let own = [(lesson.is_typed(), Scope::Asked), (has_hint, Scope::Hinted), (true, Scope::Lesson)];
    let own: Vec<_> = own.into_iter().filter_map(|(has, scope)| has.then_some(scope)).collect();
    if !lesson.shows_panes {
        [vec![Scope::Tasks], own].concat()
    } else if screen[0] == Scope::AnswerBegun {
        screen
    } else if screen[0].takes_text() {
        [screen, own, vec![Scope::LessonRound]].concat()
    } else {
        [own, screen].concat()
    }
}

fn of_panes(panes: &Panes, desk: &Desk) -> Vec<Scope> {
    use Scope::*;
    let code = &panes.code;
    let has_hazards = panes.function.function_map(desk).is_some_and(|map| map.shows_hazards());
    let hazards = has_hazards.then_some(Hazards).into_iter();
    match (panes.subject(), desk.layout.focus) {
        (Subject::Code, Pane::Algorithm) if code.short_code(desk).is_some() => vec![Length],
        (Subject::Code, Pane::Algorithm) => vec![Algorithm],
        (Subject::Code, Pane::Map) if code.mapped_circuit().is_some() => vec![Map, FunctionMap],
        (Subject::Code, Pane::Map) => match desk.layout.drawing {
            panes::Drawing::Map => vec![Map, Cube, PathMap],
            panes::Drawing::Cube => vec![OnCube],
            panes::Drawing::Tower | panes::Drawing::Changes => vec![OnDrawing],
            panes::Drawing::Signals(_) => vec![OnSignals, OnDrawing],
        },
        (Subject::Code, Pane::Circuit) => vec![Circuit, Converter],

        (Subject::Function, Pane::Algorithm) => vec![Method],
        (Subject::Function, Pane::Map) if panes.function.is_by_hand() => {
            hazards.chain([Drawing, Marking, Map, FunctionMap]).collect()
        }
        (Subject::Function, Pane::Map) => hazards.chain([Map, OwnMap, FunctionMap]).collect(),
        (Subject::Function, Pane::Circuit) => hazards.chain([Circuit, Gates]).collect(),

        (Subject::Sequence, Pane::Map) if desk.layout.prefers_cube() => {
            vec![SequenceMap, OnCube, Sequence]
        }
        (Subject::Sequence, Pane::Map) => vec![SequenceMap, Map, Cube, Sequence],
        (Subject::Sequence, Pane::Algorithm | Pane::Circuit) => vec![SequenceWords, Sequence],
    }
}

fn of_round(round: &Round, board: Option<&Board>) -> &'static [Scope] {
    use Scope::*;
    match (round.phase(), board.map(Board::task)) {
        (Phase::Reviewing(_), _) => &[Reviewing],
        (Phase::Finished, _) => &[Score],
        _ if !round.input.value().is_empty() => &[AnswerBegun],
        _ if board.is_some_and(Board::is_group_begun) => &[GroupBegun, AnswerOnMap, AnswerByGroups],
        (_, None | Some(Task::ReadGate | Task::ReadMap)) => &[Answering],
        (_, Some(Task::FindCell)) => &[Answering, AnswerOnMap],
        (_, Some(Task::PickPair)) => &[Answering, AnswerOnMap, AnswerByPair],
        (_, Some(Task::DrawGroups)) => &[Answering, AnswerOnMap, AnswerByGroups],
        (_, Some(Task::Toggle)) => &[Answering, AnswerByToggle],
    }
}
