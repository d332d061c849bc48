use super::{code, map};
use crate::Width;

/// What a question is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// The word after a given one.
    NextWord,
    /// Binary to Gray.
    Encode,
    /// Gray to binary.
    Decode,
    /// Which bit changes between two positions.
    ChangedBit,
    /// The Vi that follows a given V.
    NextVi,
    /// Where a min-term stands on the K-map.
    MapCell,
    /// The output of one gate of a converter.
    GateOutput,
    /// The step of a sequence that changes more than one bit.
    BrokenStep,
    /// The term of one group on a map.
    GroupTerm,
    /// A cheapest sum of products, or product of sums, of a map.
    Minimize,
    /// How many prime implicants a map has, and how many are essential.
    CountPrimes,
    /// Two neighbouring cells that share no group.
    FindHazard,
    /// The input whose change makes a two-level circuit's output glitch.
    PredictGlitch,
}

/// The module that sets a topic's questions.
pub(super) enum Family {
    Code(code::Task),
    Map(map::Task),
}

impl Topic {
    /// Every topic. A later release may add to the end.
    // The order is part of what a seed means. Never change it.
    pub const ALL: &[Self] = &[
        Self::NextWord,
        Self::Encode,
        Self::Decode,
        Self::ChangedBit,
        Self::MapCell,
        Self::NextVi,
        Self::GateOutput,
        Self::BrokenStep,
        Self::GroupTerm,
        Self::Minimize,
        Self::CountPrimes,
        Self::FindHazard,
        Self::PredictGlitch,
    ];

    /// The eight topics of [`Quiz::new`](super::Quiz::new), which are about the code itself.
    pub const DEFAULT: &[Self] = Self::ALL.split_at(8).0;

    /// Its name, for a score sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::NextWord => "the next word",
            Self::Encode => "encoding",
            Self::Decode => "decoding",
            Self::ChangedBit => "which bit flips",
            Self::NextVi => "the next Vi",
            Self::MapCell => "K-map cells",
            Self::GateOutput => "gate outputs",
            Self::BrokenStep => "the broken step",
            Self::GroupTerm => "a group's term",
            Self::Minimize => "minimising a map",
            Self::CountPrimes => "counting primes",
            Self::FindHazard => "finding a hazard",
            Self::PredictGlitch => "causing a glitch",
        }
    }

    /// Its name on a command line, such as `next-word`. It is the same in every release.
    pub fn short_name(self) -> &'static str {
        match self {
            Self::NextWord => "next-word",
            Self::Encode => "encode",
            Self::Decode => "decode",
            Self::ChangedBit => "changed-bit",
            Self::NextVi => "next-vi",
            Self::MapCell => "cell",
            Self::GateOutput => "gate",
            Self::BrokenStep => "broken-step",
            Self::GroupTerm => "term",
            Self::Minimize => "minimize",
            Self::CountPrimes => "primes",
            Self::FindHazard => "hazard",
            Self::PredictGlitch => "glitch",
        }
    }

    /// Whether it has questions at this width. A 1-bit code has no reflection, no gate and no way
    /// to break a step.
    pub fn is_asked_at(self, width: Width) -> bool {
        width > Width::MIN || ![Self::NextVi, Self::GateOutput, Self::BrokenStep].contains(&self)
    }

    pub(super) fn family(self) -> Family {
        match self {
            Self::NextWord => Family::Code(code::Task::NextWord),
            Self::Encode => Family::Code(code::Task::Encode),
            Self::Decode => Family::Code(code::Task::Decode),
            Self::ChangedBit => Family::Code(code::Task::ChangedBit),
            Self::NextVi => Family::Code(code::Task::NextVi),
            Self::MapCell => Family::Code(code::Task::MapCell),
            Self::GateOutput => Family::Code(code::Task::GateOutput),
            Self::BrokenStep => Family::Code(code::Task::BrokenStep),
            Self::GroupTerm => Family::Map(map::Task::GroupTerm),
            Self::Minimize => Family::Map(map::Task::Minimize),
            Self::CountPrimes => Family::Map(map::Task::CountPrimes),
            Self::FindHazard => Family::Map(map::Task::FindHazard),
            Self::PredictGlitch => Family::Map(map::Task::PredictGlitch),
        }
    }
}
