//! The sheet as a whole document that needs no package, so that the barest pdflatex compiles it.
//!
//! Each question is one box, which TeX cannot split between pages.

use std::io::{self, Write};

use super::{Item, Sheet};
use crate::cli::kmap::{
    Map,
    latex::{escape, write_legend, write_map},
};

/// The text fits both A4 and letter paper.
const PREAMBLE: &str = r"\documentclass{article}
\setlength{\textwidth}{166mm}
\setlength{\textheight}{235mm}
\setlength{\oddsidemargin}{-3mm}
\setlength{\topmargin}{-18mm}
\setlength{\parindent}{0pt}
\newcommand{\blank}[1]{\rule[-1pt]{#1}{0.4pt}}
\newenvironment{question}[1]
  {\par\vspace{7mm}\makebox[11mm][l]{\textbf{#1.}}\begin{minipage}[t]{154mm}\raggedright}
  {\end{minipage}\par}
\begin{document}
\raggedright";
/// A map of more columns leaves too little room beside it, and goes above the answer.
const MOST_COLUMNS_BESIDE: u64 = 4;
/// Longer working goes in two columns, so that 64 lines of it fit a page.
const MOST_LINES_IN_ONE_COLUMN: usize = 20;

pub fn write(sheet: &Sheet, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}")?;
    writeln!(out, "{{\\Large\\bfseries {}}}\\par\\smallskip", sheet.title())?;
    writeln!(out, "{}\\par", prose(&sheet.settings()))?;
    if !sheet.is_key {
        writeln!(out, "\\vspace{{8mm}}Name: \\blank{{95mm}}\\hfill Date: \\blank{{40mm}}\\par")?;
    }
    for (number, item) in (1..).zip(&sheet.items) {
        writeln!(out, "\n\\begin{{question}}{{{number}}}")?;
        write_item(item, sheet.is_key, out)?;
        writeln!(out, "\\end{{question}}")?;
    }
    writeln!(out, "\n\\end{{document}}")
}

fn write_item(item: &Item, is_key: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\\par\\smallskip", prose(&item.sentence))?;
    for line in &item.data {
        writeln!(out, "\\quad\\texttt{{{}}}\\par", typewritten(line))?;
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

/// A line of data, with its spaces and signs as they are.
fn typewritten(text: &str) -> String {
    let spell = |character| match character {
        ' ' => "\\ ".to_owned(),
        // The font's own ' is curled, and this is its straight one.
        '\'' => "{\\char13}".to_owned(),
        _ => escape(character),
    };
    text.chars().map(spell).collect()
}

/// A sentence. A `'` is an apostrophe after a small letter, and anywhere else a complement.
fn prose(text: &str) -> String {
    let spell_part = |part: &str| {
        let mut spelt = String::new();
        let mut previous = ' ';
        for character in part.chars() {
            match character {
                '\'' if !previous.is_ascii_lowercase() => spelt.push_str("$'$"),
                'a'..='z' | 'A'..='Z' | '0'..='9' => spelt.push(character),
                _ if " .,:;?'()[]+=-".contains(character) => spelt.push(character),
                _ => spelt.push_str(&format!("\\texttt{{{}}}", escape(character))),
            }
            previous = character;
        }
        spelt
    };
    text.split("2^(k-1)").map(spell_part).collect::<Vec<_>>().join("$2^{k-1}$")
}
