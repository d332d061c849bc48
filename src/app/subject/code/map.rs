//! What the K-map pane says of the reading path and of a converter's output.

use gray_core::{Position, kmap::KMap, text::list};

use crate::{
    app::panes::map::{FunctionMap, edges},
    wording::bit_names,
};

const PATH: &str = "A K-map has a cell for each word, placed so that neighbours differ in one bit. m3 names the cell whose bits read as 3. The arrows trace the code.";

pub fn introduce(output: Option<FunctionMap>) -> String {
    let Some(FunctionMap { name, .. }) = output else { return PATH.to_owned() };
    format!(
        "This K-map has a cell for each input, holding output {name}. Each group of 1s gives one term of its formula. o: next output."
    )
}

pub fn labels(as_bits: bool) -> &'static str {
    if as_bits {
        "Each cell shows its bits: its row's label, then its column's."
    } else {
        "Each cell shows its name, or min-term: m, then its bits read as a number."
    }
}

pub fn describe_move(from: Position, to: Position) -> String {
    let map = KMap::new(to.width());
    let changed = bit_names('g', from.gray().differences(to.gray()));
    let only = if changed.len() == 1 { "only " } else { "" };
    let edges = edges(map, map.cell(from), map.cell(to), |bit| Some(format!("g{bit}")));
    let is_next = to == from.offset(1);
    let place = match edges {
        Some(edges) if is_next => format!("The path wraps round to its start. {edges}"),
        Some(edges) => edges,
        None if !is_next => format!("It is position {to} on the path."),
        None if to.index() == 0 => "The path wraps round to its start.".to_owned(),
        None => "It is the next cell on the path.".to_owned(),
    };
    format!(
        "From m{} to m{} {only}{} changed. {place}",
        from.gray().value(),
        to.gray().value(),
        list(changed)
    )
}
