//! Everything that is on show, as one value.
//!
//! The tour and a practice visit each set the user's scene aside, work on a fresh one, and put the
//! user's back. So a setting kept here cannot be disturbed by them, or leak into them.

use gray_core::Position;
use strum::EnumCount;

use super::{
    Command,
    circuit::CircuitState,
    compare::{CompareCommand, CompareState},
    context::{Context, Outbox},
    crossing::CrossingState,
    cursor::{Cursor, CursorCommand, Move, Stride},
    equations::EquationsState,
    explore::{ExploreCommand, ExploreState, Pane},
    function::Functions,
    keymap::Scope,
    kmap::{Attempt, GroupingCommand, KmapCommand, KmapState, MapFunction, MapView},
    method::{MethodCommand, MethodState, Stage},
    practice::PracticeState,
    sequence::{SequenceState, Sequences},
    shaft::ShaftState,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumCount)]
pub enum Screen {
    Explore,
    Shaft,
    Crossing,
    Compare,
    Practice,
}

#[derive(Debug)]
pub struct Scene {
    pub cursor: Cursor,
    pub screen: Screen,
    pub explore: ExploreState,
    pub kmap: KmapState,
    pub method: MethodState,
    pub equations: EquationsState,
    pub circuit: CircuitState,
    pub sequence: SequenceState,
    pub shaft: ShaftState,
    pub crossing: CrossingState,
    pub compare: CompareState,
}

impl Scene {
    pub(super) fn new(start: Position) -> Self {
        Self {
            cursor: Cursor::new(start),
            screen: Screen::Explore,
            explore: ExploreState::default(),
            kmap: KmapState::default(),
            method: MethodState::default(),
            equations: EquationsState::default(),
            circuit: CircuitState::new(start),
            sequence: SequenceState::default(),
            shaft: ShaftState::default(),
            crossing: CrossingState::new(start.width()),
            compare: CompareState::default(),
        }
    }

    /// Brings the circuit up to date with the cursor, the K-map with the function that it shows, and
    /// that function's gates with both.
    pub(super) fn link_panes(&mut self, functions: &Functions) {
        let view = self.kmap.view();
        let shows_reflected_code = matches!(view, MapView::Path | MapView::Converter);
        self.cursor.allow_shortening(self.screen == Screen::Explore && shows_reflected_code);
        self.circuit.follow(&self.cursor, view);
        self.kmap.follow(match view {
            MapView::Path | MapView::Sequence => None,
            MapView::Converter => {
                Some(MapFunction::of_converter(self.circuit.netlist(), self.circuit.chosen_bit()))
            }
            MapView::Own => Some(MapFunction::own(functions.shown(self.cursor.width()))),
        });
        self.circuit.follow_map(&self.kmap, &self.cursor);
        self.method.follow(&self.kmap, functions.ready_made(self.cursor.width()));
        self.equations.follow(functions.table(self.cursor.width()), &self.kmap);
        self.crossing.follow(self.cursor.width());
    }

    /// Hands the user's sequence to the three panes, while that is their subject.
    pub(super) fn link_sequence(&mut self, sequences: &Sequences) {
        if self.screen == Screen::Explore && self.kmap.view() == MapView::Sequence {
            self.sequence.follow(sequences.at(self.cursor.width()), self.cursor.position().gray());
        } else {
            self.sequence.hide();
        }
    }

    /// Whether the left pane shows the user's function, and takes the keys.
    pub fn is_method_focused(&self) -> bool {
        self.screen == Screen::Explore
            && self.explore.focus() == Pane::Algorithm
            && self.method.is_shown()
    }

    /// Home, End and a run go through the method's steps while it has the focus, and along the
    /// user's sequence while that is on show.
    pub(super) fn redirect(&self, command: Command) -> Command {
        if let Some(redirected) = self.sequence.redirect(command) {
            redirected.command()
        } else if !self.is_method_focused() {
            command
        } else if command == Move::First.command() {
            Command::Method(MethodCommand::Show(Stage::Table))
        } else if command == Move::Last.command() {
            Command::Method(MethodCommand::Show(Stage::Choice))
        } else if command == Command::Cursor(CursorCommand::Beat) {
            Command::Method(MethodCommand::Beat)
        } else {
            command
        }
    }

    /// Makes the running jobs this scene's, after another scene has had the workers.
    pub(super) fn reclaim_jobs(&mut self, outbox: &mut Outbox) {
        let context = &mut Context::new(&mut self.cursor, outbox);
        self.kmap.restart_job(context);
        self.equations.restart_job(context);
        self.compare.restart_job(context);
    }

    /// What one beat of a run moves.
    pub(super) fn stride(&self) -> Stride {
        if self.screen == Screen::Shaft {
            Stride::Angle
        } else if self.screen == Screen::Crossing {
            Stride::Sample
        } else if self.cursor.short_code().is_some() || self.sequence.shown().is_some() {
            Stride::Word
        } else if self.explore.focus() == Pane::Algorithm && !self.method.is_shown() {
            Stride::Step
        } else {
            Stride::Word
        }
    }

    /// The scopes of the screen's own keys, the most specific first.
    pub(super) fn scopes(&self, practice: &PracticeState) -> Vec<Scope> {
        let own = Scope::Screen(self.screen);
        match self.screen {
            Screen::Explore => {
                let pane: &[Scope] = match self.explore.focus() {
                    Pane::Algorithm | Pane::Circuit if self.sequence.shown().is_some() => {
                        &[Scope::SequenceWords, Scope::Sequence]
                    }
                    Pane::Algorithm if self.method.is_shown() => &[Scope::Method],
                    Pane::Algorithm if self.cursor.short_code().is_some() => &[Scope::Length],
                    Pane::Algorithm => &[Scope::Algorithm],
                    Pane::Map => self.kmap.scopes(),
                    Pane::Circuit => self.circuit.scopes(),
                };
                let has_hazards =
                    self.kmap.offers_hazards() && self.explore.focus() != Pane::Algorithm;
                let hazards: &[Scope] = if has_hazards { &[Scope::Hazards] } else { &[] };
                [hazards, pane, &[Scope::Explore, Scope::Cursor]].concat()
            }
            Screen::Shaft => vec![own, Scope::Cursor],
            Screen::Crossing | Screen::Compare => vec![own],
            Screen::Practice => [practice.round().scopes(), &[own]].concat(),
        }
    }

    /// What Esc does: it closes the topmost thing that is open, down to the three panes.
    pub(super) fn escape(&self) -> Command {
        if self.screen == Screen::Compare && self.compare.is_measuring() {
            Command::Compare(CompareCommand::RunOrCancel)
        } else if self.screen != Screen::Explore {
            Command::Show(Screen::Explore)
        } else if self.kmap.attempt().is_some_and(Attempt::has_marks) {
            GroupingCommand::ClearMarks.command()
        } else if self.kmap.term().is_some() {
            Command::Kmap(KmapCommand::ShowAllTerms)
        } else {
            Command::Explore(ExploreCommand::ZoomOut)
        }
    }
}
