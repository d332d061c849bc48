use super::{CodeQuestion, Task};
use crate::{
    Word,
    conversion::{Column, Working},
    kmap::{Axis, KMap},
    text::list,
};

impl CodeQuestion {
    pub fn working(self, typed: &str) -> Vec<String> {
        let at = self.at;
        let before = at.offset(-1);
        match self.task {
            Task::Encode | Task::Decode => self.gate_by_gate(0, self.read_word(typed).ok()),
            Task::GateOutput if self.circuit.decodes() => self.gate_by_gate(self.detail, None),
            Task::GateOutput => {
                // An encoder's gate reads only inputs, so the gates above it do not matter.
                let mut lines = self.gate_by_gate(self.detail, None);
                lines.split_off(lines.len() - 1)
            }
            Task::NextWord => vec![
                format!("Decode it:  {}, which is position {before}.", before.binary()),
                format!("Add 1:      {}, which is position {at}.", at.binary()),
                format!("Encode it:  {}. Only g{} has changed.", at.gray(), at.changed_bit()),
            ],
            Task::ChangedBit => vec![
                format!("Position {before} is binary {}, Gray {}.", before.binary(), before.gray()),
                format!("Position {at} is binary {}, Gray {}.", at.binary(), at.gray()),
                format!(
                    "They differ in g{}, the highest bit that changes in binary.",
                    at.changed_bit()
                ),
            ],
            Task::NextVi => {
                let added = 1u64 << (self.detail - 1);
                let mut lines =
                    vec![format!("Read V backwards, and add 2^(k-1) = {added} to each word:")];
                for word in self.mirrored_words() {
                    lines.push(format!("{word} + {added} = {}", word + added));
                }
                lines
            }
            Task::MapCell => {
                let map = KMap::new(at.width());
                let word = at.gray();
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
            Task::BrokenStep => {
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
        let working = if self.circuit.decodes() {
            Working::decode(self.at.gray())
        } else {
            Working::encode(self.at.binary())
        };
        let equation = |column: Column| {
            let mut line = working.equation(column, " xor ");
            let right = u8::from(column.output);
            let typed_bit = typed.map(|word| u8::from(word.bit(column.bit)));
            if let Some(typed_bit) = typed_bit
                && typed_bit != right
            {
                line.push_str(&format!("   <- you wrote {typed_bit}"));
            }
            line
        };
        working.columns().filter(|column| column.bit >= lowest).map(equation).collect()
    }
}
