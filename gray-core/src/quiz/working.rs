use super::{Question, Topic};
use crate::{
    Word,
    kmap::{Axis, KMap},
    text::list,
};

impl Question {
    /// How to reach the answer, a line to each bit or word. Given what was typed, it points out the wrong bits.
    pub fn working(self, typed: &str) -> Vec<String> {
        let (at, before) = (self.at, self.at.offset(-1));
        match self.topic {
            Topic::Encode | Topic::Decode => self.gate_by_gate(0, self.read_word(typed).ok()),
            Topic::GateOutput if self.circuit.output_letter() == 'g' => {
                self.gate_by_gate(self.detail, None).pop().into_iter().collect()
            }
            Topic::GateOutput => self.gate_by_gate(self.detail, None),
            Topic::NextWord => vec![
                format!("Decode it:  {}, which is position {before}.", before.binary()),
                format!("Add 1:      {}, which is position {at}.", at.binary()),
                format!("Encode it:  {}. Only g{} has changed.", at.gray(), at.changed_bit()),
            ],
            Topic::ChangedBit => vec![
                format!("Position {before} is binary {}, Gray {}.", before.binary(), before.gray()),
                format!("Position {at} is binary {}, Gray {}.", at.binary(), at.gray()),
                format!(
                    "They differ in g{}, the highest bit that changes in binary.",
                    at.changed_bit()
                ),
            ],
            Topic::NextVi => {
                let added = 1u64 << (self.detail - 1);
                let sums = self
                    .mirrored_words()
                    .into_iter()
                    .map(|word| format!("{word} + {added} = {}", word + added));
                [format!("Read V backwards, and add 2^(k-1) = {added} to each word:")]
                    .into_iter()
                    .chain(sums)
                    .collect()
            }
            Topic::MapCell => {
                let (map, word) = (KMap::new(at.width()), at.gray());
                let place = |name: &str, axis: Axis, index: u64| match axis.label(index) {
                    Some(label) => format!(
                        "Its {name} label is {label}, word {} of the Gray code counting from 1.",
                        index + 1
                    ),
                    None => format!("There is only one {name}."),
                };
                vec![
                    format!("m{} is {word}.", word.value()),
                    place("row", map.rows(), map.cell(at).row),
                    place("column", map.columns(), map.cell(at).column),
                ]
            }
            Topic::BrokenStep => {
                let step = |(index, pair): (usize, &[Word])| {
                    let names: Vec<_> =
                        pair[0].differences(pair[1]).map(|bit| format!("g{bit}")).collect();
                    let note = if names.len() > 1 {
                        format!(": two bits, for {} is left out", at.gray())
                    } else {
                        String::new()
                    };
                    format!("Step {} changes {}{note}.", index + 1, list(names))
                };
                self.sequence().windows(2).enumerate().map(step).collect()
            }
        }
    }

    /// The converter's equations with their values, from the top bit down to `lowest`.
    fn gate_by_gate(self, lowest: u32, typed: Option<Word>) -> Vec<String> {
        let (netlist, run) = self.settled();
        let level = |net| u8::from(run.level(net, 0));
        let equation = |bit: u32| {
            let output = netlist.output(bit);
            let sum = match netlist.driver(output.net).map(|gate| &gate.inputs[..]) {
                // In both converters a gate's first input is the binary bit above its own.
                Some(&[a, b]) => {
                    format!("b{} xor {} = {} xor {}", bit + 1, netlist.name(b), level(a), level(b))
                }
                _ => netlist.name(output.net).to_owned(),
            };
            let slip = typed
                .map(|typed| u8::from(typed.bit(bit)))
                .filter(|&typed| typed != level(output.net));
            format!(
                "{} = {sum} = {}{}",
                output.name,
                level(output.net),
                slip.map_or_else(String::new, |typed| format!("   <- you wrote {typed}"))
            )
        };
        (lowest..self.at.width().get()).rev().map(equation).collect()
    }
}
