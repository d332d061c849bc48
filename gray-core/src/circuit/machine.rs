//! A designed counter as a whole: its flip-flops, and the gates that feed them.

use super::{
    DelayError, DelayModel, DelaySetting, GateForm, Kind, NetId, Network, NetworkError, Run,
    gate::Holds,
};
use crate::{
    Width, Word,
    logic::Expression,
    tables::{Counter, CounterError, Cycle, FlipFlop},
};

/// Why equations do not make a counter.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MachineError {
    /// The states make no counter.
    #[error(transparent)]
    Counter(#[from] CounterError),
    /// The equations cannot be built.
    #[error(transparent)]
    Network(#[from] NetworkError),
    /// There is not one equation for each output of the counter's table, of which there are this many.
    #[error("the counter needs {0} equations, one for each input of each flip-flop")]
    Equations(usize),
}

/// What a counter's own equations do with a state that it was not meant to be in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stray {
    /// The unused state.
    pub state: Word,
    /// Where one clock takes it.
    pub next: Word,
    /// How many clocks bring it to one of the counter's states, or `None` if it is locked out.
    pub clocks_to_recover: Option<usize>,
}

/// A synchronous counter, built from an equation for each output of its [table](Counter::table).
///
/// It is always in one *row* of that table: `en` and `up`, as far as it has them, and then its state.
///
/// ```
/// use gray_core::circuit::{GateForm, Machine};
/// use gray_core::{Width, Word, logic::Minimizer, tables::{Counter, FlipFlop}};
///
/// let word = |bits| Word::wrapping(bits, Width::clamped(3));
/// let states = [0b000, 0b001, 0b011, 0b111, 0b110, 0b100].map(word);
/// let counter = Counter::new(FlipFlop::Jk);
/// let table = counter.table(states)?;
/// let solve = |function| Minimizer::new().solve(function).best().into();
/// let equations: Vec<_> = table.outputs().iter().map(|output| solve(&output.function)).collect();
///
/// let machine = Machine::new(counter, states, &equations, GateForm::AndOr)?;
/// assert_eq!(machine.next(word(0b011)), word(0b111));
/// let stray = machine.strays(machine.first_row())[0];
/// assert_eq!((stray.state, stray.next, stray.clocks_to_recover), (word(0b010), word(0b101), None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Machine {
    counter: Counter,
    cycle: Cycle,
    network: Network,
}

impl Machine {
    /// Builds it, with every delay 1. The equations are over the table's inputs, and in the order
    /// of its outputs. They need not be right: it does whatever they say.
    ///
    /// # Errors
    /// Those of [`Counter::table`] and of [`Network::of_expressions`], or if there are too few or
    /// too many equations.
    pub fn new(
        counter: Counter,
        states: impl IntoIterator<Item = Word>,
        equations: &[Expression],
        form: GateForm,
    ) -> Result<Self, MachineError> {
        let cycle = Cycle::new(states, counter.most_bits())?;
        let names = counter.output_names(cycle.width());
        if names.len() != equations.len() {
            return Err(MachineError::Equations(names.len()));
        }
        let outputs: Vec<_> = names.into_iter().zip(equations.iter().cloned()).collect();
        let logic = Network::of_expressions(&counter.input_names(cycle.width()), &outputs, form)?;
        let network = with_flip_flops(&logic, counter.flip_flop(), cycle.width());
        Ok(Self { counter, cycle, network })
    }

    /// Which kind of counter it is.
    pub fn counter(&self) -> Counter {
        self.counter
    }

    /// The states that it is meant to go through, in order.
    pub fn states(&self) -> &[Word] {
        self.cycle.states()
    }

    /// The width of a state.
    pub fn width(&self) -> Width {
        self.cycle.width()
    }

    /// Its gates and flip-flops. The inputs are `en` and `up`, and the outputs are the state.
    pub fn network(&self) -> &Network {
        &self.network
    }

    /// Changes the delay of one gate or flip-flop, or of all.
    ///
    /// # Errors
    /// [`DelayError::UnknownGate`] if nothing drives the net that is named.
    pub fn set_delay(&mut self, setting: &DelaySetting) -> Result<(), DelayError> {
        self.network.set_delay(setting)
    }

    /// The row in which it is enabled, counts up, and is in its first state.
    pub fn first_row(&self) -> Word {
        self.with_state(Word::wrapping(u64::MAX, self.row_width()), self.states()[0])
    }

    /// A row's state.
    pub fn state(&self, row: Word) -> Word {
        Word::wrapping(row.value(), self.width())
    }

    /// The row with another state.
    pub fn with_state(&self, row: Word, state: Word) -> Word {
        let inputs = row.value() & !self.width().max_value();
        Word::wrapping(inputs | self.state(state).value(), self.row_width())
    }

    /// Whether a clock can move it in this row, as it always can if it has no `en`.
    pub fn is_enabled(&self, row: Word) -> bool {
        !self.counter.has_enable() || row.bit(self.row_width().get() - 1)
    }

    /// Whether the row's state is one of its own.
    pub fn uses(&self, row: Word) -> bool {
        self.cycle.contains(self.state(row))
    }

    /// The row after one clock.
    pub fn next(&self, row: Word) -> Word {
        let levels = self.network.resting_levels(self.at_rest(row));
        let flip_flops = &self.network.gates()[..self.width().get() as usize];
        let next = Word::from_fn(self.width(), |bit| {
            let flip_flop = &flip_flops[bit as usize];
            flip_flop.when_clocked(levels[flip_flop.output.index()], |net| levels[net.index()])
        });
        self.with_state(row, next)
    }

    /// Each unused state, in rising order, while it is enabled and counts the way that `row` does.
    pub fn strays(&self, row: Word) -> Vec<Stray> {
        let top = u64::from(self.counter.has_enable()) << (self.row_width().get() - 1);
        let enabled = Word::wrapping(row.value() | top, self.row_width());
        let states =
            (0..=self.width().max_value()).map(|value| Word::wrapping(value, self.width()));
        let successors: Vec<_> = states
            .clone()
            .map(|state| self.state(self.next(self.with_state(enabled, state))))
            .collect();
        let after = |state: &Word| successors[state.value() as usize];
        let unused_count = successors.len() - self.states().len();
        let stray = |state: Word| {
            // A longer way would have to pass some unused state twice.
            let mut way =
                std::iter::successors(Some(state), |it| Some(after(it))).take(unused_count + 1);
            Stray {
                state,
                next: after(&state),
                clocks_to_recover: way.position(|it| self.uses(it)),
            }
        };
        states.filter(|&state| !self.uses(state)).map(stray).collect()
    }

    /// The first row in which its equations do not take it to the next of its states, with the state
    /// that they should. Equations that were made from the counter's own table have none.
    pub fn first_wrong_step(&self) -> Option<(Word, Word)> {
        let width = self.row_width();
        (0..=width.max_value()).map(|value| Word::wrapping(value, width)).find_map(|row| {
            let due = self.counter.step(&self.cycle, row).next?;
            (self.state(self.next(row)) != due).then_some((row, due))
        })
    }

    /// Starts at rest in a row, and gives it `clocks` rising edges, the first at time 0.
    pub fn count(&self, from: Word, clocks: u32, model: DelayModel) -> Run {
        self.network.count(self.at_rest(from), clocks, model)
    }

    /// Starts at rest in a row, and switches `en` and `up` to those of another, with no clock.
    pub fn switch(&self, from: Word, to: Word, model: DelayModel) -> Run {
        self.network.switch(self.at_rest(from), self.at_rest(to), model)
    }

    fn row_width(&self) -> Width {
        Width::clamped(self.width().get() + self.network.inputs().len() as u32)
    }

    /// A network reads its inputs from the low bits of a word, so the state goes above them.
    fn at_rest(&self, row: Word) -> Word {
        let inputs = row.value() >> self.width().get();
        let state = self.state(row).value() << self.network.inputs().len();
        Word::wrapping(state | inputs, self.row_width())
    }
}

/// Closes the loop: the logic's outputs feed flip-flops, which drive the lowest of its inputs.
fn with_flip_flops(logic: &Network, flip_flop: FlipFlop, width: Width) -> Network {
    let (kind, pins) = match flip_flop {
        FlipFlop::D => (Kind::Data, 1),
        FlipFlop::T => (Kind::RisingToggle, 1),
        FlipFlop::Jk => (Kind::Jk, 2),
    };
    let mut network = Network::empty();
    for net in logic.nets() {
        network.add_net(logic.name(net).to_owned());
    }
    let clock = network.add_clock();
    let (state, inputs) = logic.inputs().split_at(width.get() as usize);
    for (bit, (&output, feeds)) in (0..).zip(state.iter().zip(logic.outputs().chunks(pins))) {
        // Outputs count from the last, so K comes before J.
        let feeds: Vec<NetId> = [clock].into_iter().chain(feeds.iter().rev().copied()).collect();
        let holds = Holds::Binary(bit + inputs.len() as u32);
        network.add_gate(kind, &feeds, output, Some(bit), 0).holds = Some(holds);
    }
    for gate in logic.gates() {
        let bit = gate.bit.map(|output| output / pins as u32);
        network.add_gate(gate.kind, &gate.inputs, gate.output, bit, gate.stage);
    }
    network.inputs = inputs.to_vec();
    network.outputs = state.to_vec();
    network.output_names = state.iter().map(|&net| logic.name(net).to_owned()).collect();
    network
}
