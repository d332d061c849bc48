use std::ops::RangeInclusive;

use super::SpecError;
use crate::{
    logic::{Function, Value},
    notation::looks_like_bits,
};

/// What may open a list, longest first, with the value of its cells.
const OPERATORS: &[(&str, Value)] = &[
    ("product", Value::Zero),
    ("sigma", Value::One),
    ("\\prod", Value::Zero),
    ("\\sum", Value::One),
    ("prod", Value::Zero),
    ("sum", Value::One),
    ("pi", Value::Zero),
    ("Σ", Value::One),
    ("∑", Value::One),
    ("Π", Value::Zero),
    ("∏", Value::Zero),
    ("π", Value::Zero),
    ("s", Value::One),
    ("p", Value::Zero),
];

#[derive(Default)]
pub struct Spec {
    pub name: Option<String>,
    pub inputs: Vec<String>,
    pub cells: Vec<(RangeInclusive<u64>, Value)>,
    /// Whether it is the 1s or the 0s that are listed.
    pub lists: Option<Value>,
}

pub fn parse(text: &str) -> Result<Spec, SpecError> {
    let (mut reader, mut spec) = (Reader(text.trim_start_matches('\u{feff}')), Spec::default());
    let mut heading = reader;
    if let Some((name, inputs)) = heading.heading() {
        (reader, spec.name, spec.inputs) = (heading, Some(name), inputs);
    }
    let mut joint: Option<(Value, Reader)> = None;
    loop {
        let had_list = spec.lists.is_some();
        let value = reader.list(&mut spec)?;
        // m(1) * m(2) is 0 and M(1) + M(2) is 1, which no one who writes them means.
        if let Some((_, at)) =
            joint.filter(|&(joins, _)| had_list && value != Value::DontCare && joins != value)
        {
            return Err(at.expected(if value == Value::One {
                "+ between min-terms"
            } else {
                "* between max-terms"
            }));
        }
        let at = reader;
        joint = if reader.take("+") {
            Some((Value::One, at))
        } else {
            reader.take_any(&["·", "⋅", "•", "*", ".", "&"]).then_some((Value::Zero, at))
        };
        reader.take_any(&[",", ";"]);
        if reader.0.trim().is_empty() {
            return Ok(spec);
        }
    }
}

/// The text not yet read.
#[derive(Clone, Copy)]
struct Reader<'a>(&'a str);

impl Reader<'_> {
    /// `F =` or `F(A, B) =`.
    fn heading(&mut self) -> Option<(String, Vec<String>)> {
        let (name, mut inputs) = (self.name()?, Vec::new());
        if self.take("(") {
            while !self.take(")") {
                inputs.push(self.name()?);
                self.take(",");
            }
        }
        self.take("=").then_some((name, inputs))
    }

    fn name(&mut self) -> Option<String> {
        if !self.take("\"") {
            let name =
                self.run(|character| character.is_alphanumeric() || "_[]<>".contains(character));
            return (!name.is_empty()).then(|| name.to_owned());
        }
        let (quoted, rest) = self.0.split_once('"')?;
        self.0 = rest;
        let mut parts = quoted.split("\\u{");
        let mut name = parts.next()?.to_owned();
        for part in parts {
            let (code, plain) = part.split_once('}')?;
            name.extend(
                [char::from_u32(u32::from_str_radix(code, 16).ok()?)?]
                    .into_iter()
                    .chain(plain.chars()),
            );
        }
        Some(name)
    }

    /// `Σm(1, 3-5)`, `d(2)` or a lone `m3`. Returns the value of its cells.
    fn list(&mut self, spec: &mut Spec) -> Result<Value, SpecError> {
        let operator = OPERATORS.iter().find(|(word, _)| self.take(word)).map(|&(_, value)| value);
        self.take("_");
        let is_capital = self.0.trim_start().starts_with('M');
        let value = match operator {
            _ if self.take_any(&["dc", "d", "x", "φ", "Φ"]) => Value::DontCare,
            _ if self.take("m") => operator.unwrap_or(Value::from(!is_capital)),
            Some(value) => value,
            None => return Err(self.expected("m(...), M(...) or d(...)")),
        };
        if value != Value::DontCare
            && spec.lists.replace(value).is_some_and(|earlier| earlier != value)
        {
            return Err(SpecError::Mixed);
        }
        let Some((_, close)) =
            [("(", ")"), ("{", "}"), ("[", "]")].into_iter().find(|(open, _)| self.take(open))
        else {
            let cell = self.cell().map_err(|error| {
                if matches!(error, SpecError::Syntax { .. }) { self.expected("'('") } else { error }
            })?;
            spec.cells.push((cell..=cell, value));
            return Ok(value);
        };
        while !self.take(close) {
            let first = self.cell()?;
            let last = if self.take_any(&["...", "..", "…", "-", "–", "—", "−", "to"]) {
                self.cell()?
            } else {
                first
            };
            if last < first {
                return Err(SpecError::Backwards(first, last));
            }
            spec.cells.push((first..=last, value));
            self.take_any(&[",", ";"]);
        }
        Ok(value)
    }

    /// `4`, or as the paper has it, `m4` or `m_4`.
    fn cell(&mut self) -> Result<u64, SpecError> {
        self.take("m");
        self.take("_");
        let width = Function::MOST_VARIABLES;
        match self.run(|character| character.is_ascii_digit()).to_owned() {
            digits if digits.is_empty() => Err(self.expected("a cell's number or ')'")),
            digits if looks_like_bits(&digits) => {
                Err(SpecError::Syntax { expected: "a decimal number, not bits,", rest: digits })
            }
            digits => {
                digits.parse().ok().filter(|&cell| cell <= width.max_value()).ok_or_else(|| {
                    SpecError::PastTheEnd { cell: digits.chars().take(24).collect(), width }
                })
            }
        }
    }

    /// Skips `word`, in any ASCII case, if it comes next.
    fn take(&mut self, word: &str) -> bool {
        self.0 = self.0.trim_start();
        let comes_next =
            self.0.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
        if comes_next {
            self.0 = &self.0[word.len()..];
        }
        comes_next
    }

    fn take_any(&mut self, words: &[&str]) -> bool {
        words.iter().any(|word| self.take(word))
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &str {
        let text = self.0.trim_start();
        self.0 = text.trim_start_matches(belongs);
        &text[..text.len() - self.0.len()]
    }

    fn expected(&self, expected: &'static str) -> SpecError {
        SpecError::Syntax { expected, rest: self.0.trim().to_owned() }
    }
}
