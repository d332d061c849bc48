//! The form on which a ready-made table is chosen: a converter or a counter, and its options.

mod presets;
mod sentences;
mod states;

use gray_core::{
    Width,
    logic::Function,
    tables::{Code, Counter, FlipFlop},
};
pub use presets::{PRESETS, Preset};
pub use sentences::INTRODUCTION;
pub use states::States;

use crate::{app::base::Way, recipe::Recipe};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    Converter,
    Counter,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Field {
    Kind,
    From,
    To,
    States,
    Bits,
    FlipFlop,
    Direction,
}

/// A field as it is shown.
#[derive(Debug)]
pub struct Row {
    pub label: &'static str,
    pub options: Vec<String>,
    /// Which of the options is taken.
    pub taken: usize,
    /// Whether Left and Right change this row.
    pub is_chosen: bool,
}

impl Row {
    fn of<T: Copy + PartialEq>(
        label: &'static str,
        options: &[T],
        taken: T,
        name: impl Fn(T) -> String,
    ) -> Self {
        Self {
            label,
            options: options.iter().copied().map(name).collect(),
            taken: options.iter().position(|&option| option == taken).unwrap_or(0),
            is_chosen: false,
        }
    }
}

#[derive(Debug)]
pub struct TableForm {
    field: Field,
    kind: Kind,
    from: Code,
    to: Code,
    /// What a counter can step through, and which of those it does.
    offered: Vec<States>,
    states: usize,
    bits: Width,
    flip_flop: FlipFlop,
    is_up_down: bool,
    has_enable: bool,
    /// Whether the lists have the codes that fewer courses use.
    has_more_codes: bool,
}

impl TableForm {
    const KINDS: [Kind; 2] = [Kind::Converter, Kind::Counter];

    /// It starts at the table that labs ask for most.
    pub fn new(offered: Vec<States>) -> Self {
        Self {
            field: Field::Kind,
            kind: Kind::Converter,
            from: Code::Bcd,
            to: Code::Excess3,
            offered,
            states: 0,
            bits: Width::clamped(3),
            flip_flop: FlipFlop::D,
            is_up_down: false,
            has_enable: false,
            has_more_codes: false,
        }
    }

    pub fn rows(&self) -> Vec<Row> {
        let row = |field| Row { is_chosen: field == self.field, ..self.row(field) };
        self.fields().into_iter().map(row).collect()
    }

    pub(super) fn choose(&mut self, way: Way) {
        self.field = way.cycle(&self.fields(), self.field);
    }

    /// A field is there only if it has a choice to offer.
    fn fields(&self) -> Vec<Field> {
        let (mut fields, has_any_width) = match self.kind {
            Kind::Converter => {
                (vec![Field::Kind, Field::From, Field::To, Field::Bits], !self.is_decimal())
            }
            Kind::Counter => (
                vec![Field::Kind, Field::States, Field::Bits, Field::FlipFlop, Field::Direction],
                self.states().has_any_width(),
            ),
        };
        fields.retain(|&field| field != Field::Bits || has_any_width);
        fields.retain(|&field| field != Field::States || self.offered.len() > 1);
        fields
    }

    fn states(&self) -> &States {
        &self.offered[self.states]
    }

    fn row(&self, field: Field) -> Row {
        match field {
            Field::Kind => Row::of("Table", &Self::KINDS, self.kind, sentences::kind),
            Field::From => {
                Row::of("From", self.codes(Code::ALL), self.from, |code| code.to_string())
            }
            Field::To => Row::of("To", self.codes(Code::OUTPUTS), self.to, |code| code.to_string()),
            Field::States => {
                let indices: Vec<_> = (0..self.offered.len()).collect();
                Row::of("Through", &indices, self.states, |index| self.offered[index].name())
            }
            Field::Bits => Row::of("Bits", &self.widths(), self.bits, |bits| bits.to_string()),
            Field::FlipFlop => {
                Row::of("Flip-flops", FlipFlop::ALL, self.flip_flop, |kind| kind.to_string())
            }
            Field::Direction => {
                Row::of("Counts", &[false, true], self.is_up_down, sentences::direction)
            }
        }
    }

    pub(super) fn change(&mut self, way: Way) {
        match self.field {
            Field::Kind => self.kind = way.cycle(&Self::KINDS, self.kind),
            Field::From => self.from = way.cycle(self.codes(Code::ALL), self.from),
            Field::To => self.to = way.cycle(self.codes(Code::OUTPUTS), self.to),
            Field::States => self.states = way.wrap(self.states, self.offered.len()),
            Field::Bits => self.bits = way.cycle(&self.widths(), self.bits),
            Field::FlipFlop => self.flip_flop = way.cycle(FlipFlop::ALL, self.flip_flop),
            Field::Direction => self.is_up_down = !self.is_up_down,
        }
        self.bits = self.bits.min(self.most_bits());
    }

    /// The form's one box, and whether it is ticked.
    pub fn option(&self) -> (&'static str, bool) {
        match self.kind {
            Kind::Converter => ("more codes: 2421, 84-2-1 and seven-segment", self.has_more_codes),
            Kind::Counter => ("an enable: it counts only while the input en is 1", self.has_enable),
        }
    }

    pub(super) fn tick(&mut self) {
        match self.kind {
            Kind::Converter => self.has_more_codes ^= true,
            Kind::Counter => self.has_enable ^= true,
        }
        let listed = self.codes(Code::OUTPUTS);
        self.from = if listed.contains(&self.from) { self.from } else { Code::Bcd };
        self.to = if listed.contains(&self.to) { self.to } else { Code::Excess3 };
        self.bits = self.bits.min(self.most_bits());
    }

    fn codes(&self, all: &'static [Code]) -> &'static [Code] {
        if self.has_more_codes {
            all
        } else {
            &[Code::Binary, Code::Gray, Code::Bcd, Code::Excess3]
        }
    }

    fn is_decimal(&self) -> bool {
        self.from.is_decimal() || self.to.is_decimal()
    }

    fn most_bits(&self) -> Width {
        match self.kind {
            Kind::Converter => Function::MOST_VARIABLES,
            Kind::Counter => self.counter().most_bits(),
        }
    }

    fn widths(&self) -> Vec<Width> {
        (1..=self.most_bits().get()).map(Width::clamped).collect()
    }

    fn counter(&self) -> Counter {
        Counter::new(self.flip_flop).with_up_down(self.is_up_down).with_enable(self.has_enable)
    }

    pub fn recipe(&self) -> Recipe {
        let Self { from, to, .. } = *self;
        match self.kind {
            Kind::Converter if self.is_decimal() => {
                Recipe::Converter { from, to, width: Code::DIGIT_WIDTH }
            }
            Kind::Converter => Recipe::Converter { from, to, width: self.bits },
            Kind::Counter => {
                Recipe::Counter { counter: self.counter(), states: self.states().words(self.bits) }
            }
        }
    }
}
