//! The map with its groups, then the expression.

use std::io::{self, Write};

use gray_core::{Width, text::printable};

use super::{Solved, steps};
use crate::{
    cli::kmap::{
        Map,
        text::{Naming, legend, map_lines},
    },
    wording::{leans_on_dont_cares, terms::TermNames},
};

/// A wider map would not fit a page.
const MAX_MAP_WIDTH: Width = Width::clamped(8);

pub fn write<'a>(outputs: impl Iterator<Item = Solved<'a>>, out: &mut dyn Write) -> io::Result<()> {
    for (index, solved) in outputs.enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        for line in lines(&solved) {
            writeln!(out, "{}", printable(line.trim_end()))?;
        }
        out.flush()?;
    }
    Ok(())
}

fn lines(solved: &Solved) -> Vec<String> {
    let Solved { inputs, output, solution, .. } = solved;
    let name = &output.name;
    let function = &output.function;
    let best = solution.best();
    let mut lines = vec![
        format!("{name}({}) = {}", inputs.join(","), function.cell_lists(best.form())),
        String::new(),
    ];
    if function.width() <= MAX_MAP_WIDTH {
        let names = TermNames::new(best.terms(), inputs, name);
        let naming = Naming::Terms(&names);
        lines.extend(map_lines(&Map::grouped(inputs, function, best), naming));
        lines.push(String::new());
        if !best.terms().is_empty() {
            lines.extend(legend(best, inputs, naming));
            lines.push(String::new());
        }
    }
    lines.extend(steps::text::lines(solved));
    if let Some(written) = solved.written {
        lines.push(format!("As written: {}", written.text(inputs).replace(" ⊕ ", " xor ")));
    }
    for cover in solution.answers() {
        lines.push(output.equation(inputs, &cover.expression(inputs)));
    }
    if let Some(parity) = function.parity()
        && parity.variables.value().count_ones() > 1
    {
        let leans =
            solution.answers().iter().any(|cover| leans_on_dont_cares(parity, cover, function));
        let remark = if leans { ", with other values for the don't-cares" } else { "" };
        lines.push(format!("As an XOR{remark}: {}", parity.expression(inputs, " xor ")));
    }
    lines.push(solved.verdict());
    lines
}
