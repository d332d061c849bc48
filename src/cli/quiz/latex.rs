//! The sheet as a whole LaTeX document.
//!
//! Each question is one box, which TeX cannot split between pages.

use std::io::{self, Write};

use gray_core::{logic::Cover, quiz::Topic};

use super::{
    Item, Sheet,
    prose::{data, prose},
};
use crate::cli::{
    kmap::{
        Map,
        latex::{STYLES, sample, write_map},
    },
    latex::{PREAMBLE, Variables},
};

const SETTINGS: &str = r"\newcommand{\blank}[1]{\rule[-1pt]{#1}{0.4pt}}
\newenvironment{question}[1]
  {\par\vspace{7mm}\makebox[11mm][l]{\textbf{#1.}}\begin{minipage}[t]{154mm}\raggedright}
  {\end{minipage}\par}
\begin{document}
\raggedright";
/// A map of more columns leaves too little room beside it, and goes above the answer.
const MOST_COLUMNS_BESIDE: u64 = 4;
/// Longer working goes in two columns, so that 64 lines of it fit a page.
const MOST_LINES_IN_ONE_COLUMN: usize = 20;

pub(super) fn write(sheet: &Sheet, out: &mut dyn Write) -> io::Result<()> {
    write_head(sheet.title(), &prose(&sheet.settings()), sheet.is_key, out)?;
    for (number, item) in (1..).zip(&sheet.items) {
        write_question(&format!("{number}"), item, sheet.is_key, out)?;
    }
    writeln!(out, "\n\\end{{document}}")
}

/// All that comes before the first question. Both texts are LaTeX already.
pub fn write_head(
    title: &str,
    subtitle: &str,
    is_key: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}\n{STYLES}\n{SETTINGS}")?;
    writeln!(out, "{{\\Large\\bfseries {title}}}\\par\\smallskip")?;
    writeln!(out, "{subtitle}\\par")?;
    if !is_key {
        writeln!(out, "\\vspace{{8mm}}Name: \\blank{{95mm}}\\hfill Date: \\blank{{40mm}}\\par")?;
    }
    Ok(())
}

pub fn write_question(
    label: &str,
    item: &Item,
    is_key: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "\n\\begin{{question}}{{{label}}}")?;
    write_item(item, is_key, out)?;
    writeln!(out, "\\end{{question}}")
}

fn write_item(item: &Item, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\\par\\smallskip", prose(&item.sentence))?;
    // A loop needs no line to say that it is the group.
    if item.question.topic() != Topic::GroupTerm {
        for line in &item.data {
            writeln!(out, "\\quad {}\\par", data(line))?;
        }
    }
    let write_answer = if is_key { write_working } else { write_answer_line };
    let Some(map) = &item.map else { return write_answer(item, out) };
    if map.layout().columns().count() > MOST_COLUMNS_BESIDE {
        write_figure(item, map, out)?;
        return write_answer(item, out);
    }
    // Working starts at the top of the map. An answer line is at its foot, under the room to work.
    let start = if is_key { "[t]{76mm}\\vspace{0pt}" } else { "[b]{76mm}" };
    writeln!(out, "\\begin{{minipage}}{start}\\raggedright")?;
    write_answer(item, out)?;
    writeln!(out, "\\end{{minipage}}\\hfill\n\\begin{{minipage}}{start}\\raggedleft")?;
    write_figure(item, map, out)?;
    writeln!(out, "\\end{{minipage}}")
}

fn write_answer_line(item: &Item, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\\vspace{{22mm}}Answer: \\hrulefill\\mbox{{}}\\par")?;
    writeln!(out, "{{\\footnotesize Give {}.\\par}}", prose(item.question.answer_form()))
}

fn write_figure(item: &Item, map: &Map, out: &mut dyn Write) -> io::Result<()> {
    write_map(map, out)?;
    if let Some(groups) = item.legend() {
        write_legend(groups, &map.inputs, out)?;
    }
    writeln!(out, "\\par")
}

/// Each group's line and name with its term, which has primes as the questions do.
fn write_legend(groups: &Cover, inputs: &[String], out: &mut dyn Write) -> io::Result<()> {
    let variables = Variables::new(inputs);
    writeln!(out, "\\par\\smallskip")?;
    let names = variables.term_names(groups.terms());
    for (index, (term, name)) in groups.terms().iter().zip(names).enumerate() {
        let term = term.expression(inputs);
        writeln!(out, "\\hspace{{1em}}\\mbox{{{} ${name} = {term}$}}", sample(index))?;
    }
    Ok(())
}

fn write_working(item: &Item, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "\\medskip\\textbf{{Answer:}} {}\\par\\smallskip",
        prose(&item.question.answer())
    )?;
    let lines: Vec<_> = item.question.working("").iter().map(|line| prose(line)).collect();
    if lines.len() <= MOST_LINES_IN_ONE_COLUMN {
        return writeln!(out, "{{\\small {}\\par}}", lines.join("\\par\n"));
    }
    for column in lines.chunks(lines.len().div_ceil(2)) {
        writeln!(out, "\\parbox[t]{{75mm}}{{\\small {}}}", column.join("\\par\n"))?;
    }
    Ok(())
}
