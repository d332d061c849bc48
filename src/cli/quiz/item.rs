//! One question as it stands on paper.

use gray_core::{
    Word,
    logic::Cover,
    quiz::{Diagram, Question, Topic},
};

use crate::{cli::kmap::Map, wording::bit_names};

/// What follows the value of a cell that the answer names.
const STAR: char = '*';

pub struct Item {
    pub question: Question,
    pub sentence: String,
    pub data: Vec<String>,
    pub map: Option<Map>,
    /// Whether to list the term of each of the map's groups.
    has_legend: bool,
}

impl Item {
    pub fn new(question: Question, is_key: bool, has_maps: bool) -> Self {
        let mut data = question.text();
        let sentence = data.remove(0);
        let topic = question.topic();
        let map = match question.diagram() {
            Some(diagram) if is_key => Some(key_map(&diagram)),
            Some(diagram) => Some(sheet_map(&diagram)),
            None if topic == Topic::MapCell && has_maps => {
                numbered_map(question.position().gray(), is_key)
            }
            None => None,
        };
        // That group is to be read from the map, and its legend would be the answer.
        let asks_for_term = topic == Topic::GroupTerm;
        if asks_for_term {
            data = vec!["a marks the cells of the group".to_owned()];
        }
        if map.iter().flat_map(|map| &map.cells).any(|cell| cell.ends_with(STAR)) {
            data.push(format!("{STAR} marks the answer on the map"));
        }
        Self { question, sentence, data, map, has_legend: !asks_for_term }
    }

    /// The groups whose terms are listed under the map.
    pub fn legend(&self) -> Option<&Cover> {
        self.map.as_ref()?.groups.as_ref().filter(|_| self.has_legend)
    }
}

/// The map is blank unless its groups are the question. For a circuit, finding them is the work.
fn sheet_map(diagram: &Diagram) -> Map {
    let inputs = diagram.table.inputs();
    if diagram.given.terms().is_empty() || diagram.gates.is_some() {
        Map::blank(inputs)
    } else {
        Map::grouped(inputs, diagram.function(), &diagram.given)
    }
}

/// A cure would hide the hazard that the starred cells point to, so given groups stand alone.
fn key_map(diagram: &Diagram) -> Map {
    let groups = if diagram.given.terms().is_empty() { &diagram.key } else { &diagram.given };
    let mut map = Map::grouped(diagram.table.inputs(), diagram.function(), groups);
    for cell in &diagram.key_cells {
        map.cells[cell.value() as usize].push(STAR);
    }
    map
}

/// The map on which to find a min-term. The order of its labels is what is being asked, so the
/// sheet leaves them out. The key numbers every cell.
fn numbered_map(min_term: Word, is_key: bool) -> Option<Map> {
    if min_term.width() > Map::WIDEST {
        return None;
    }
    let inputs = bit_names('g', (0..min_term.width().get()).rev());
    let mut map = Map { has_labels: is_key, ..Map::blank(&inputs) };
    if is_key {
        map.cells = (0..map.cells.len()).map(|number| number.to_string()).collect();
        map.cells[min_term.value() as usize].push(STAR);
    }
    Some(map)
}
