//! A counter's table as a machine that runs: its equations feed flip-flops, and `n` is the clock.
//!
//! The cursor is a row of the table, so it holds the state and any inputs. A clock moves it to the
//! row that the equations lead to, which for an unused state is not one that the table promised.

use gray_core::{
    Position, Word,
    circuit::{DelayError, DelayModel, DelaySetting, GateForm, Machine, Network, Run},
    logic::Expression,
};

use super::{FunctionView, page};
use crate::{
    app::{
        base::{Said, Way, say},
        panes::{
            Desk, View,
            circuit::{Kind, Simulation, Wiring},
        },
    },
    recipe::Recipe,
    wording::strays,
};

pub const INTRODUCTION: &str = "Your counter: its equations feed a flip-flop for each bit. n gives it a clock, Space changes the lit bit, and I shows the gates of one equation.";

#[derive(Debug)]
pub struct WholeCounter {
    pub machine: Machine,
    /// Each with the name of the input that it feeds.
    pub equations: Vec<(String, Expression)>,
    pub form: GateForm,
}

impl Wiring for WholeCounter {
    fn kind(&self) -> Kind {
        Kind::Counter(self.form)
    }

    fn network(&self) -> &Network {
        self.machine.network()
    }

    fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError> {
        self.machine.set_delay(setting)
    }

    fn run(&self, from: Position, to: Position, model: DelayModel) -> Run {
        let (machine, from, to) = (&self.machine, from.gray(), to.gray());
        if machine.next(from) == to {
            return machine.count(from, 1, model);
        }
        // Only the inputs can be switched. A state that no clock led to is simply preset.
        machine.switch(machine.with_state(from, machine.state(to)), to, model)
    }

    fn can_follow(&self, from: Position, to: Position) -> bool {
        let (machine, from, to) = (&self.machine, from.gray(), to.gray());
        machine.next(from) == to || machine.state(from) == machine.state(to)
    }
}

impl FunctionView {
    /// The counter, while the Circuit pane shows it in place of one output's gates.
    pub fn counter(&self) -> Option<&Simulation<WholeCounter>> {
        self.counter.as_ref().filter(|_| self.shows_counter)
    }

    /// The counter of the table on show, from its equations as they are now. An error says why not.
    pub(super) fn whole_counter(&self, desk: &Desk) -> Result<WholeCounter, String> {
        let page = page(desk).filter(|page| page.is_counter());
        let Some((table, Recipe::Counter { counter, states })) =
            page.and_then(|it| Some((it.table(), it.recipe()?)))
        else {
            return Err(
                "This table is no counter's. The menu's ready-made tables have those.".to_owned()
            );
        };
        let design = self.design(desk).map_err(|unbuilt| unbuilt.reason())?;
        let equations = self.expressions(table, &design, desk)?;
        let expressions: Vec<_> = equations.iter().map(|(_, it)| it.clone()).collect();
        let machine = Machine::new(*counter, states.iter().copied(), &expressions, design.form)
            .map_err(|error| format!("Cannot build the counter: {error}."))?;
        Ok(WholeCounter { machine, equations, form: design.form })
    }

    /// Builds it again if its equations have changed, and feeds it the cursor's row. Hazards and
    /// groups by hand are about one output, so those get that output's gates.
    pub(super) fn run_counter(&mut self, desk: &Desk) {
        let is_wanted = page(desk).is_some_and(|page| page.is_counter())
            && !(desk.layout.opens_block || self.is_by_hand() || self.map_state.wants_hazards);
        let built = is_wanted.then(|| self.whole_counter(desk).ok()).flatten();
        self.shows_counter = built.is_some();
        let Some(built) = built else { return };
        let is_same = |own: &WholeCounter| {
            (&own.equations, own.form, own.machine.states())
                == (&built.equations, built.form, built.machine.states())
        };
        match &mut self.counter {
            Some(counter) if is_same(counter.wiring()) => counter.feed(&desk.cursor),
            Some(counter) => counter.rewire(built, desk.cursor.position()),
            None => self.counter = Some(Simulation::new(built, desk.cursor.position())),
        }
    }

    /// Gives it one clock, or takes it back to the state that a clock would have come from.
    pub(super) fn clock(&mut self, way: Way, desk: &mut Desk) -> Said {
        let counter = self.counter.as_mut()?;
        let (machine, from) = (&counter.wiring().machine, desk.cursor.word());
        let state = machine.state(from);
        if way == Way::Back {
            let mut rows = machine.states().iter().map(|&it| machine.with_state(from, it));
            let Some(before) = rows.find(|&row| machine.next(row) == from) else {
                return say(format!("None of the counter's states leads to {state}."));
            };
            desk.cursor.set_word(before);
            return say(format!(
                "Now at {}, the state before. Press n to give it a clock.",
                machine.state(before)
            ));
        }
        let special = describe_special(machine, from);
        desk.cursor.set_word(machine.next(from));
        counter.advance(&desk.cursor);
        special.or_else(|| <Simulation>::describe_move(counter))
    }

    /// `I`, on a counter's table.
    pub(super) fn open_block(&mut self, desk: &mut Desk) -> Said {
        desk.layout.opens_block = self.shows_counter;
        desk.layout.waveforms_only = false;
        if self.shows_counter {
            return say(
                "The gates of one equation. o takes the next, and I goes back to the whole counter.",
            );
        }
        if self.is_by_hand() {
            return say("The whole counter would show the answer. On the map, d reveals that.");
        }
        self.map_state.wants_hazards = false;
        self.map_state.start_afresh();
        self.simulate(desk);
        self.whole_counter(desk).map_or_else(say, |_| say(INTRODUCTION))
    }
}

/// What to say of a clock in this row, if it is not an ordinary step.
fn describe_special(machine: &Machine, row: Word) -> Said {
    let (state, next) = (machine.state(row), machine.state(machine.next(row)));
    if !machine.is_enabled(row) {
        let key = row.width().get() - 1;
        let effect = if next == state {
            "so it stays".to_owned()
        } else {
            format!("but its equations take it to {next}")
        };
        return say(format!("At {state}, en is 0, {effect}. Press {key} to set en to 1."));
    }
    let stray = machine.strays(row).into_iter().find(|stray| stray.state == state)?;
    let cure = if stray.clocks_to_recover.is_none() {
        " To mend that, set an X in its row of the table."
    } else {
        ""
    };
    say(format!(
        "{state} is not one of the counter's states. By its equations, {}.{cure}",
        strays::fate(stray)
    ))
}
