//! The Quine–McCluskey working, set out once and written as text or as LaTeX.

pub mod latex;
pub mod text;

use gray_core::logic::{Column, Cube, Merge, Tabulation, Term};

use super::Solved;
use crate::wording::method;

enum Block<'a> {
    Heading(String),
    Sentence(String),
    /// A column, and the one before it.
    Column(&'a Column, Option<&'a Column>),
    Chart(&'a Tabulation),
}

/// Nothing, unless the working was asked for.
fn blocks<'a>(solved: &'a Solved, name: &dyn Fn(Term) -> String) -> Vec<Block<'a>> {
    let Some(tabulation) = &solved.tabulation else { return Vec::new() };
    let mut blocks = vec![
        Block::Heading("Cells by their 1s".into()),
        Block::Sentence(method::grouping(tabulation)),
    ];
    let columns = tabulation.columns();
    for index in 0..=columns.len() {
        if index > 0 {
            blocks.push(Block::Heading(format!("Pass {index}")));
            blocks.push(Block::Sentence(method::pass(tabulation, index)));
        }
        if columns.get(index).is_some_and(|column| !column.rows.is_empty()) {
            blocks.push(Block::Column(&columns[index], columns[..index].last()));
        }
    }
    blocks.push(Block::Heading("The primes and their chart".into()));
    blocks.push(Block::Sentence(method::primes(tabulation)));
    blocks.push(Block::Sentence(method::chart(tabulation)));
    if tabulation.is_in_full() {
        blocks.push(Block::Chart(tabulation));
    }
    let told = |&decision| Block::Sentence(method::decision(decision, name));
    blocks.push(Block::Heading("The essentials".into()));
    blocks.push(Block::Sentence(method::essentials(tabulation)));
    blocks.extend(tabulation.essentials().iter().map(told));
    let choices = tabulation.choices(solved.solution.best());
    if !choices.is_empty() {
        blocks.push(Block::Heading("Choosing the rest".into()));
        blocks.extend(choices.iter().map(told));
    }
    blocks
}

/// The first two rows of the column before that make this one.
fn source(cube: Cube, before: Option<&Column>) -> Option<&Merge> {
    before?.merges.iter().find(|merge| merge.result == cube)
}
