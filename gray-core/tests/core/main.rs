//! The core's public behaviour, checked against the paper and against independent methods.

mod answers;
mod causes;
mod circuits;
mod conversion;
mod crossing;
mod equations;
mod expressions;
mod generate;
mod hypercube;
mod legal_names;
mod machines;
mod maps;
mod marking;
mod minimizer;
mod networks;
mod notation;
mod own_sequence;
mod paper;
mod quiz;
mod quiz_maps;
mod reasons;
mod sequence;
mod shaft;
mod shortened;
mod spec;
mod tables;
mod tabulation;
mod uses;

use gray_core::{Position, Width, Word};
use proptest::{prelude::*, test_runner::RngSeed};

fn width(bits: u32) -> Width {
    Width::new(bits).unwrap()
}

fn word(bits: &str) -> Word {
    Word::new(u64::from_str_radix(bits, 2).unwrap(), width(bits.len() as u32)).unwrap()
}

fn positions(bits: u32) -> impl Iterator<Item = Position> {
    (0..1 << bits).map(move |index| Position::new(index, width(bits)).unwrap())
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2008),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Any position of any width, with the first, middle and last ones made likely.
fn any_position() -> impl Strategy<Value = Position> {
    (1..=64u32, any::<u64>(), 0..8usize).prop_map(|(bits, random, pick)| {
        let last = width(bits).max_value();
        let special = [0, last / 2, last / 2 + 1, last];
        Position::wrapping(special.get(pick).copied().unwrap_or(random), width(bits))
    })
}
