//! The marks as text: the verdict, what was compared, and then the reasons.

use gray_core::{
    Word,
    logic::{Cover, Finding, Form, Hazards, Marking},
    text::{counted, list},
};

use super::MarkedAnswer;
use crate::wording::marking::{self, Marked};

/// A longer list would push the verdict off the screen.
const MOST_LISTED: usize = 8;
/// The function and the answer are cut short past this many characters.
const LONGEST_ECHO: usize = 200;

pub fn lines(answer: &MarkedAnswer) -> Vec<String> {
    let MarkedAnswer { inputs, output, expression, marking, verdict } = answer;
    let marked = Marked { name: &output.name, inputs, function: &output.function };
    let (title, sentence) = marking::verdict(*verdict, marking);
    let form = marking.cover().map(Cover::form).unwrap_or_default();
    let cells = marking::shortened(output.function.cell_lists(form), LONGEST_ECHO);
    let compared = vec![
        format!("Function: {}({}) = {cells}", output.name, inputs.join(",")),
        format!("Answer:   {}", marking::shortened(expression.text(inputs), LONGEST_ECHO)),
    ];

    let mut paragraphs = vec![vec![format!("{title}. {sentence}")], compared];
    if let Some((&first, others)) = marking.wrong_cells().split_first() {
        let mut lines = vec![marked.wrong_cell(first, marking, expression)];
        if !others.is_empty() {
            let count = counted(others.len(), "other cell");
            let others = marking::cells(others.iter().copied());
            lines.push(format!("It is wrong in {count} too: {others}."));
        }
        paragraphs.push(lines);
    } else if let (Some(cover), Some(hazards)) = (marking.cover(), marking.hazards()) {
        paragraphs.push(finding_lines(marking, cover, marked));
        paragraphs.push(hazard_lines(&hazards, form, marked));
    }
    paragraphs.retain(|lines| !lines.is_empty());
    // Not every terminal that shows a mark sheet has the sign.
    paragraphs.join(&String::new()).iter().map(|line| line.replace(" ⊕ ", " xor ")).collect()
}

fn finding_lines(marking: &Marking, cover: &Cover, marked: Marked) -> Vec<String> {
    let findings = marking.findings();
    let mut lines = listed(findings, |&finding| marked.finding(finding, cover, marking));
    let redundant = findings.iter().filter(|finding| matches!(finding, Finding::Redundant { .. }));
    if redundant.count() > 1 {
        lines.push("Drop one term at a time: once it has gone, another may be needed.".to_owned());
    }
    lines
}

fn hazard_lines(
    Hazards { pairs, remedies, .. }: &Hazards,
    form: Form,
    marked: Marked,
) -> Vec<String> {
    if pairs.is_empty() {
        return vec!["It has no static hazard.".to_owned()];
    }
    let count = counted(pairs.len(), "static hazard");
    let glitch = form.other().grouped();
    let mut lines = vec![format!("It has {count}. {} may glitch to {glitch}:", marked.name)];
    let moves = listed(pairs, |&(low, high)| {
        let input = changing_input(low, high, marked.inputs);
        format!("between m{} and m{}, as {input} changes", low.value(), high.value())
    });
    lines.extend(moves.iter().map(|line| format!("  {line}")));
    let terms = list(remedies.iter().map(|&term| marked.term(term)));
    let them = if pairs.len() == 1 { "it" } else { "them" };
    lines.push(format!("Adding {terms} would remove {them}."));
    lines
}

/// The first input is the top bit.
fn changing_input(from: Word, to: Word, inputs: &[String]) -> &str {
    let bit = (from.value() ^ to.value()).ilog2() as usize;
    &inputs[inputs.len() - 1 - bit]
}

/// A line for each of the first items, and a count of the rest.
fn listed<T>(items: &[T], line: impl Fn(&T) -> String) -> Vec<String> {
    let mut lines: Vec<_> = items.iter().take(MOST_LISTED).map(line).collect();
    if items.len() > MOST_LISTED {
        let rest = items.len() - MOST_LISTED;
        lines.push(format!("... and {rest} more, which --format json lists"));
    }
    lines
}
