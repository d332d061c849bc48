//! Moving the one cursor. Whichever pane asks, the others follow.

use gray_core::{
    Position,
    algorithm::{Step, Stepper},
    kmap::KMap,
};

use super::{App, MapView, Move, Pacer, Pane, Screen, Way, narrate};

impl App {
    /// A move by key, which pauses a run.
    pub(super) fn move_cursor(&mut self, to: Move) {
        self.running = None;
        self.apply_move(to);
    }

    /// With the Algorithm pane in focus a run takes its steps. Elsewhere it goes round the code.
    pub(super) fn runs_by_steps(&self) -> bool {
        self.screen == Screen::Explore && self.focus == Pane::Algorithm
    }

    /// A shaft spins by fractions of a sector, so it gets more beats.
    pub(super) fn run_pacer(&self) -> Pacer {
        Pacer::new(self.speed.interval() / if self.screen == Screen::Shaft { 4 } else { 1 })
    }

    pub(super) fn run_one_beat(&mut self) {
        if self.screen == Screen::Shaft {
            return self.turn_shaft(1);
        } else if !self.runs_by_steps() {
            return self.apply_move(Move::Words(1));
        }
        if self.cursor.forward().is_some() {
            self.apply_move(Move::Step(Way::Forward));
        }
        if self.cursor.forward().is_none() {
            self.running = None;
        }
    }

    pub(super) fn go_to(&mut self, position: Position) {
        self.running = None;
        self.arrive(Stepper::making(position), false);
    }

    pub(super) fn set_cursor(&mut self, cursor: Stepper) {
        self.cursor = cursor;
        self.workbench.follow(cursor.position(), self.is_running().then(|| self.speed.interval()));
    }

    fn apply_move(&mut self, to: Move) {
        match self.destination(to) {
            Ok(cursor) => {
                // While the K-map derives the chosen bit, toggling another must not swap its function.
                if let (Move::Toggle(bit), false) = (to, self.map.view == MapView::Converter) {
                    self.workbench.chosen_bit = bit;
                }
                self.arrive(cursor, matches!(to, Move::Toggle(_)));
            }
            Err(reason) => self.say(reason),
        }
    }

    fn arrive(&mut self, cursor: Stepper, toggled: bool) {
        let from = self.position();
        self.set_cursor(cursor);
        let moved = from != self.position();
        self.say(match self.focus {
            _ if self.screen == Screen::Shaft => self.describe_readings(),
            _ if toggled => narrate::transition(&self.workbench),
            Pane::Circuit if moved => narrate::transition(&self.workbench),
            Pane::Map if moved => match self.subject() {
                Some(subject) => self.describe_cell(&subject),
                None => narrate::cell(from, self.position()),
            },
            _ => narrate::step(cursor),
        });
    }

    /// Where a move leads, or why it leads nowhere.
    fn destination(&self, to: Move) -> Result<Stepper, String> {
        let (cursor, here) = (self.cursor, self.position());
        let at_start = || "This is the first step. Right or Down goes on.".to_owned();
        let at_end =
            || "This is the last step. Left or Up goes back, and Home starts again.".to_owned();
        match to {
            Move::Step(Way::Back) => cursor.back().ok_or_else(at_start),
            Move::Step(Way::Forward) => cursor.forward().ok_or_else(at_end),
            Move::Iteration(Way::Back) => cursor.previous_iteration().ok_or_else(at_start),
            Move::Iteration(Way::Forward) => cursor.next_iteration().ok_or_else(at_end),
            Move::First => Ok(Stepper::new(self.width())),
            Move::Last => Ok(Stepper::finished(self.width())),
            // Once the matrix is showing, moving by words scrolls it.
            Move::Words(words) if cursor.step() >= Step::Transpose => {
                Ok(Stepper::outputting(self.words_away(words)))
            }
            Move::Words(words) => Ok(Stepper::making(self.words_away(words))),
            Move::Cell(direction) => {
                let map = KMap::new(self.width());
                Ok(Stepper::making(
                    self.position_of_cell(map.neighbour(self.map_cell(), direction)),
                ))
            }
            Move::ToggleChosen => self.destination(Move::Toggle(self.workbench.chosen_bit)),
            Move::Toggle(bit) => {
                let circuit = self.workbench.netlist.circuit();
                let input = circuit.input_at(here).toggled(bit);
                input.map(|input| Stepper::making(circuit.position_of(input))).ok_or_else(|| {
                    format!(
                        "There is no bit {bit} when n = {}. Press + for a wider word.",
                        self.width()
                    )
                })
            }
        }
    }

    /// One word on from the last is the first, but a page stops at the ends.
    fn words_away(&self, words: i64) -> Position {
        if words.abs() == 1 {
            return self.position().offset(words);
        }
        let index = self.position().index().saturating_add_signed(words);
        Position::wrapping(index.min(self.width().max_value()), self.width())
    }
}
