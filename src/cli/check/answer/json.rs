//! The marks as JSON. What needs terms is `null` for an answer of more than two levels.

use gray_core::logic::{Cover, Finding, Form, Verdict};
use serde_json::{Value, json};

use super::MarkedAnswer;

pub fn report(MarkedAnswer { inputs, output, marking, verdict, .. }: &MarkedAnswer) -> Value {
    let cover = marking.cover();
    let blamed = cover.map(|cover| Blamed::of(marking.findings(), cover));
    let blamed = blamed.as_ref();
    let wrong_cells: Vec<_> = marking.wrong_cells().iter().map(|cell| cell.value()).collect();
    let hazards: Option<Vec<_>> = marking.hazards().map(|hazards| {
        hazards.pairs.iter().map(|(low, high)| [low.value(), high.value()]).collect()
    });
    json!({
        "equivalent": marking.is_equivalent(),
        "minimal": cover.map(|_| matches!(verdict, Verdict::Minimal | Verdict::Unbeaten)),
        "wrong_cells": wrong_cells,
        "not_prime": blamed.map(|blamed| &blamed.not_prime),
        "redundant": blamed.map(|blamed| &blamed.redundant),
        "hazards": hazards,
        "wrong_terms": blamed.map(|blamed| &blamed.wrong),
        "proven_minimal": cover.map(|_| *verdict == Verdict::Minimal),
        "form": cover.map(|cover| form_name(cover.form())),
        "terms": marking.cost().map(|cost| cost.terms),
        "literals": marking.cost().map(|cost| cost.literals),
        "inputs": inputs,
        "output": output.name,
    })
}

/// The cubes of the terms that have each fault, in the order written.
#[derive(Default)]
struct Blamed {
    wrong: Vec<String>,
    not_prime: Vec<String>,
    redundant: Vec<String>,
}

impl Blamed {
    fn of(findings: &[Finding], cover: &Cover) -> Self {
        let cube = |term: usize| cover.terms()[term].cube.to_string();
        let mut blamed = Self::default();
        for &finding in findings {
            match finding {
                Finding::HoldsOpposite { term, .. } => blamed.wrong.push(cube(term)),
                Finding::CanGrow { term, .. } => blamed.not_prime.push(cube(term)),
                Finding::Redundant { term } => blamed.redundant.push(cube(term)),
                Finding::Uncovered { .. } | Finding::Padding => {}
            }
        }
        blamed
    }
}

/// As `--form` spells it.
fn form_name(form: Form) -> &'static str {
    match form {
        Form::SumOfProducts => "sop",
        Form::ProductOfSums => "pos",
    }
}
