//! What every LaTeX document shares: its preamble, its tables, and its mathematics.

mod math;
mod names;
pub mod table;

pub use math::{Variables, cell_lists};
pub use names::{escape, name_math, plain};

/// The text fits both A4 and letter paper. `\fit` shrinks only what is too wide.
pub const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amssymb,array,booktabs,longtable,tikz}
\setlength{\textwidth}{166mm}
\setlength{\textheight}{235mm}
\setlength{\oddsidemargin}{-3mm}
\setlength{\topmargin}{-18mm}
\setlength{\parindent}{0pt}
\newcommand{\dash}{\makebox[0.5em]{\rule[0.6ex]{0.35em}{0.5pt}}}
\newsavebox{\fitbox}
\newcommand{\fit}[2]{\sbox{\fitbox}{#2}%
  \ifdim\wd\fitbox>#1\resizebox{#1}{!}{\usebox{\fitbox}}\else\usebox{\fitbox}\fi}";
