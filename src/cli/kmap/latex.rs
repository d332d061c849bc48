//! A map as a TikZ picture, with its groups as named loops.

use std::io::{self, Write};

use gray_core::kmap::Cell;

use super::{Map, loops};
use crate::cli::latex::Variables;

/// The colours are Okabe and Ito's, which colour-blind readers can tell apart.
pub const STYLES: &str = r"\definecolor{ink0}{HTML}{0072B2}
\definecolor{ink1}{HTML}{D55E00}
\definecolor{ink2}{HTML}{009E73}
\definecolor{ink3}{HTML}{CC79A7}
\definecolor{ink4}{HTML}{000000}
\tikzset{
  group/.style={draw=#1, line width=0.9pt, rounded corners=2mm},
  tag/.style={text=#1!80!black, fill=white, inner sep=0.6pt, font=\scriptsize}}";
const INKS: usize = 5;
/// These keep loops apart on a photocopy. With the inks, they give fifteen looks.
const DASHES: [&str; 3] = ["solid", "densely dashed", "densely dashdotted"];
/// How far, in cells, a loop that wraps shows past the edge of the map.
const OVERHANG: f64 = 0.14;

/// A picture no wider than the line, with one unit to a cell and the rows counted downwards.
pub fn write_map(map: &Map, out: &mut dyn Write) -> io::Result<()> {
    let variables = Variables::new(&map.inputs);
    writeln!(out, "\\fit{{\\linewidth}}{{\\begin{{tikzpicture}}[x=14mm, y=-14mm]")?;
    write_frame(map, &variables, out)?;
    write_loops(map, &variables, out)?;
    write_cells(map, out)?;
    writeln!(out, "\\end{{tikzpicture}}}}")
}

/// A short piece of a group's line, for a legend.
pub fn sample(group: usize) -> String {
    format!("\\tikz[baseline=-0.5ex]\\draw[{}] (0,0) -- (6mm,0);", line_style(group))
}

fn ink(group: usize) -> String {
    format!("ink{}", group % INKS)
}

fn line_style(group: usize) -> String {
    format!("group={}, {}", ink(group), DASHES[group % DASHES.len()])
}

/// The grid, its labels, and the variables on either side of a slanting line.
fn write_frame(map: &Map, variables: &Variables, out: &mut dyn Write) -> io::Result<()> {
    let layout = map.layout();
    let rows = layout.rows().count();
    let columns = layout.columns().count();
    writeln!(out, "\\draw[black!45, step=14mm] (0,0) grid ({columns},{rows});")?;
    writeln!(out, "\\draw (0,0) rectangle ({columns},{rows});")?;
    // The halves of an axis of eight are mirror images, and a group may have a part in each.
    if columns == 8 {
        writeln!(out, "\\draw[double] (4,0) -- (4,{rows});")?;
    }
    if rows == 8 {
        writeln!(out, "\\draw[double] (0,4) -- ({columns},4);")?;
    }

    let (row_names, column_names) = variables.on_axes(layout.rows().bits().len());
    writeln!(out, "\\draw (0,0) -- (-0.7,-0.7);")?;
    writeln!(out, "\\node[anchor=base west] at (-0.5,-0.62) {{${column_names}$}};")?;
    writeln!(out, "\\node[anchor=base east] at (-0.3,-0.05) {{${{}}{row_names}$}};")?;
    for column in 0..columns {
        if let Some(label) = map.label(layout.columns(), column) {
            writeln!(out, "\\node at ({column}.5,-0.3) {{{label}}};")?;
        }
    }
    for row in 0..rows {
        if let Some(label) = map.label(layout.rows(), row) {
            writeln!(out, "\\node[anchor=east] at (-{OVERHANG},{row}.5) {{{label}}};")?;
        }
    }
    Ok(())
}

fn write_loops(map: &Map, variables: &Variables, out: &mut dyn Write) -> io::Result<()> {
    let layout = map.layout();
    let loops = loops::of_terms(map.terms(), layout);
    let width = layout.columns().count() as f64 + OVERHANG;
    let height = layout.rows().count() as f64 + OVERHANG;
    writeln!(out, "\\begin{{scope}}")?;
    writeln!(out, "\\clip (-{OVERHANG},-{OVERHANG}) rectangle ({width:.2},{height:.2});")?;
    for outline in &loops {
        let [(left, top), (right, bottom)] = outline.corners();
        let style = line_style(outline.group);
        let fill = format!("fill={}, fill opacity=0.07", ink(outline.group));
        let shape = format!("({left:.2},{top:.2}) rectangle ({right:.2},{bottom:.2})");
        writeln!(out, "\\draw[{style}, {fill}] {shape};")?;
    }
    writeln!(out, "\\end{{scope}}")?;
    let names = variables.term_names(map.terms());
    for (outline, (x, y)) in loops.iter().zip(loops::name_places(&loops)) {
        let name = &names[outline.group];
        writeln!(out, "\\node[tag={}] at ({x:.2},{y:.2}) {{${name}$}};", ink(outline.group))?;
    }
    Ok(())
}

fn write_cells(map: &Map, out: &mut dyn Write) -> io::Result<()> {
    let layout = map.layout();
    for row in 0..layout.rows().count() {
        for column in 0..layout.columns().count() {
            // A star must not push the digit off centre.
            let text = map.cell(layout.word(Cell { row, column })).replace('*', "\\rlap{*}");
            if !text.is_empty() {
                writeln!(out, "\\node at ({column}.5,{row}.5) {{{text}}};")?;
            }
        }
    }
    Ok(())
}
