//! Format 1, as `docs/workbook.md` describes it. Every later release must read this.
//!
//! It holds facts, in the terms that a person would use. Marks and scores are not among them: they
//! are worked out again from the answers.

use std::ops::Not;

use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Workbook {
    pub format: i64,
    #[serde(default, rename = "function", skip_serializing_if = "Vec::is_empty")]
    pub functions: Vec<Function>,
    #[serde(default, rename = "sequence", skip_serializing_if = "Vec::is_empty")]
    pub sequences: Vec<Sequence>,
    #[serde(default, rename = "round", skip_serializing_if = "Vec::is_empty")]
    pub rounds: Vec<Round>,
    #[serde(default, rename = "lab", skip_serializing_if = "Vec::is_empty")]
    pub labs: Vec<Lab>,
    /// It comes last and is required, so a file that has been cut short cannot pass for a whole one.
    pub bookmark: Bookmark,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Bookmark {
    /// The number of words is text, since it may be past TOML's largest integer.
    pub length: Option<String>,
    pub cut: Option<Cut>,
    pub form: Form,
    pub hide_answer: bool,
    pub practising: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub in_lab: bool,
    pub word: String,
    pub subject: Subject,
}

#[derive(Serialize, Deserialize, Clone, Copy)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    Code,
    Function,
    Sequence,
}

#[derive(Serialize, Deserialize, Clone, Copy)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    SumOfProducts,
    ProductOfSums,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cut {
    Middle,
    Ends,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Function {
    pub shown: bool,
    pub inputs: Vec<String>,
    pub shown_output: Option<String>,
    pub ready_made: Option<ReadyMade>,
    #[serde(rename = "output")]
    pub outputs: Vec<Output>,
}

#[derive(Serialize, Deserialize)]
#[serde(
    deny_unknown_fields,
    tag = "kind",
    rename_all = "kebab-case",
    rename_all_fields = "kebab-case"
)]
pub enum ReadyMade {
    Converter {
        from: String,
        to: String,
        bits: u32,
    },
    Counter {
        flip_flop: String,
        up_down: bool,
        #[serde(default, skip_serializing_if = "Not::not")]
        enable: bool,
        states: String,
    },
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Output {
    pub name: String,
    pub values: String,
    pub written: Option<String>,
    #[serde(default, rename = "answer", skip_serializing_if = "Vec::is_empty")]
    pub answers: Vec<Answer>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answer {
    pub form: Form,
    #[serde(default)]
    pub groups: Vec<String>,
    pub typed: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub picked: Vec<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sequence {
    pub shown: bool,
    pub words: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Round {
    pub bits: u32,
    /// Text, for the same reason as a length.
    pub seed: String,
    pub topics: Vec<String>,
    pub retry: Option<Vec<usize>>,
    pub answers: Vec<String>,
    pub reviewing: bool,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub draft: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Lab {
    pub shown_task: usize,
    pub source: String,
    #[serde(default, rename = "answer", skip_serializing_if = "Vec::is_empty")]
    pub answers: Vec<TaskAnswer>,
}

#[derive(Serialize, Deserialize, Default)]
#[serde(deny_unknown_fields)]
pub struct TaskAnswer {
    pub task: usize,
    pub text: Option<String>,
    pub form: Option<Form>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub draft: bool,
    pub round: Option<Vec<String>>,
}
