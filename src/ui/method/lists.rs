//! The primes as a list, and the summaries that stand in for a working too large to draw.

use gray_core::logic::{Form, Term};
use ratatui::{buffer::Buffer, layout::Rect, text::Line};

use super::{View, fitted, render_heading, render_rows};
use crate::{
    app::subject::function::method::{Stage, Step},
    wording::method,
};

pub fn render_counts(view: View, area: Rect, buffer: &mut Buffer) {
    let columns = view.working.tabulation.columns();
    let pass = if let Stage::Pass(pass) = view.place.stage { pass } else { 0 };
    let heading = Line::styled("cells each    rows  primes", view.theme.faint());
    let line = |index: usize| {
        let column = &columns[index];
        let primes = if index < pass { column.prime_count.to_string() } else { String::new() };
        Line::raw(format!("{:>10}{:>8}{primes:>8}", 1 << index, column.count))
    };
    let body = render_heading(heading, area, buffer);
    render_rows(columns.len().min(pass + 1), pass, line, body, buffer);
}

pub fn render_primes(view: View, area: Rect, buffer: &mut Buffer) {
    let primes = view.working.tabulation.primes();
    let line = |index: usize| line(view, ' ', primes[index], area);
    let body = render_heading(heading(view, area), area, buffer);
    render_rows(primes.len(), view.place.step.unwrap_or(0), line, body, buffer);
}

/// Past the size of a chart, every decision takes a prime.
pub fn render_taken(view: View, area: Rect, buffer: &mut Buffer) {
    let taken = view.working.decided(view.place);
    let line = |index: usize| {
        let prime = taken[index].prime;
        line(view, if prime.is_essential { '*' } else { '+' }, prime, area)
    };
    let body = render_heading(heading(view, area), area, buffer);
    render_rows(taken.len(), taken.len().saturating_sub(1), line, body, buffer);
}

fn heading(view: View, area: Rect) -> Line<'static> {
    Line::styled(row(view, ' ', ["bits", "term", "cells"], area), view.theme.faint())
}

fn line(view: View, mark: char, prime: Term, area: Rect) -> Line<'static> {
    let is_lit = view.step().map(Step::cube) == Some(prime.cube);
    let style = if is_lit { view.theme.related().reversed() } else { view.theme.plain() };
    let term = prime.expression(view.subject.inputs);
    let with = |cells: &str| row(view, mark, [&prime.cube.to_string(), &term, cells], area);
    // Every cell takes two columns or more.
    let cells = prime.cube.cells().take(usize::from(area.width) / 2 + 1);
    let all: Vec<_> = cells.map(|cell| cell.value().to_string()).collect();
    let whole = Line::styled(with(&all.join(",")), style);
    if whole.width() <= area.width.into() {
        return whole;
    }
    Line::styled(with(&method::cells(prime.cube)), style)
}

/// The cells are left out unless the longest term that there could be leaves room for them.
fn row(view: View, mark: char, [bits, term, cells]: [&str; 3], area: Rect) -> String {
    const CELLS_WIDTH: usize = 12;
    let inputs = view.subject.inputs;
    let bits_width = inputs.len().max("bits".len());
    let room = usize::from(area.width).saturating_sub(bits_width + 3);
    let per_literal = match view.subject.form {
        Form::SumOfProducts => "'*".len(),
        Form::ProductOfSums => "' + ".len(),
    };
    let longest =
        inputs.iter().map(|name| name.len() + per_literal).sum::<usize>().max("term".len());
    if longest + CELLS_WIDTH < room + 2 {
        format!("{mark}{bits:bits_width$}  {}{cells}", fitted(term, longest + 1))
    } else {
        format!("{mark}{bits:bits_width$}  {}", fitted(term, room))
    }
}
