//! What must hold after any keys at all.

use std::collections::HashSet;

use gray_core::circuit::Circuit;

use super::*;
use crate::app::{screens::Screen, subject::Subject};

/// The three panes show one subject, one word and one answer.
pub fn assert_panes_agree(explorer: &Headless, seed: u64) {
    let (scene, desk) = (explorer.app().scene(), explorer.app().desk());
    if scene.screen != Screen::Explore {
        return;
    }
    let at = explorer.position();
    let settled = |circuit: &Simulation| circuit.latest_run().output(i64::MAX);
    match scene.panes.subject() {
        Subject::Code => {
            let decodes =
                [Circuit::Decoder, Circuit::PrefixDecoder].contains(&scene.panes.code.circuit());
            let expected = if decodes { at.binary() } else { at.gray() };
            assert_eq!(settled(explorer.circuit()), expected, "seed {seed}");
            if let Some(map) = scene.panes.view().function_map(desk) {
                let value = map.value(map.grid().word(map.cursor()));
                assert_eq!(
                    value,
                    expected.bit(explorer.circuit().chosen_bit).into(),
                    "seed {seed}"
                );
            }
        }
        Subject::Function => {
            let Some(map) = scene.panes.view().function_map(desk) else { return };
            let method = explorer.method();
            assert_eq!(map.grid().word(map.cursor()), at.gray(), "seed {seed}");
            assert_eq!((Some(method.function), method.form), (map.function.as_deref(), map.form()));
            let worked_towards = method.working.map(|working| working.answer);
            assert_eq!(
                worked_towards,
                map.cheapest().filter(|_| map.attempt().is_none()),
                "seed {seed}"
            );

            let Ok(gates) = scene.panes.function.gates() else { return };
            let design = &gates.wiring().design;
            if design.written.is_none() {
                assert_eq!(design.cover.as_ref(), map.cover(), "seed {seed}");
            }
            let level = settled(gates).bit(0);
            assert_eq!(level, design.expression().evaluate(at.gray()), "seed {seed}");
            if map.attempt().is_none() {
                assert_ne!(map.value(at.gray()), (!level).into(), "seed {seed}");
            }
        }
        Subject::Sequence => {
            let place = scene.panes.sequence.place(desk);
            let words = place.sequence.words();
            let word = place.index().map(|index| words[index]);
            assert_eq!(word, words.contains(&at.gray()).then_some(at.gray()), "seed {seed}");
        }
    }
}

/// The functions, groups and sequences that have been made, each as text.
#[derive(Default)]
pub struct Made(HashSet<String>);

impl Made {
    /// Everything is still in the workbook or its undo, unless the student has just undone it.
    pub fn assert_kept(&mut self, explorer: &Headless, seed: u64) {
        let work = &explorer.app().desk().work;
        let functions = work.functions.all().iter().flat_map(|page| page.describe_versions());
        let sequences = work.sequences.all().iter().flat_map(|page| page.describe_versions());
        let now: HashSet<_> = functions.chain(sequences).collect();
        let lost: Vec<_> = self.0.difference(&now).collect();
        if !lost.is_empty() {
            assert!(
                explorer.app().notice().text.starts_with("Undone"),
                "seed {seed} lost {lost:?}"
            );
        }
        self.0 = now;
    }
}
