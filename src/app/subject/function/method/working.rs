//! The working towards one answer, cut into stages and steps.

use gray_core::logic::{Cover, Cube, Decision, Implicant, Merge, Tabulation, Term};

use crate::app::base::Analysis;

/// In the order in which they come.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    #[default]
    Table,
    Grouping,
    /// A pass of combining, from 1. The last finds nothing to combine.
    Pass(usize),
    Primes,
    Chart,
    Essentials,
    /// The choice among the other primes, which ends in the answer.
    Choice,
}

/// A stage is a run of steps, and then its result.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Place {
    pub stage: Stage,
    /// `None` at the result.
    pub step: Option<usize>,
}

#[derive(Debug, Clone, Copy)]
pub enum Step {
    List(Implicant),
    Combine(Merge),
    Name(Term),
    Decide(Decision),
}

#[derive(Debug, Clone, Copy)]
pub struct Working<'a> {
    pub tabulation: &'a Tabulation,
    pub answer: &'a Cover,
    /// The essentials, then the choices.
    decisions: &'a [Decision],
}

impl Place {
    pub fn result_of(stage: Stage) -> Self {
        Self { stage, step: None }
    }
}

impl Step {
    pub fn cube(self) -> Cube {
        match self {
            Self::List(row) => row.cube,
            Self::Combine(merge) => merge.result,
            Self::Name(prime) => prime.cube,
            Self::Decide(decision) => decision.prime.cube,
        }
    }
}

impl<'a> Working<'a> {
    pub fn towards(answer: usize, analysis: &'a Analysis) -> Option<Self> {
        Some(Self {
            tabulation: &analysis.tabulation,
            answer: analysis.answer(answer)?,
            decisions: analysis.decisions(answer)?,
        })
    }

    /// Whether there is no cell to group, so that every table of the method would be empty.
    pub fn is_empty(&self) -> bool {
        self.tabulation.columns()[0].count == 0
    }

    pub fn stages(&self) -> Vec<Stage> {
        if self.is_empty() {
            return vec![Stage::Table, Stage::Grouping, Stage::Choice];
        }
        let mut stages = vec![Stage::Table, Stage::Grouping];
        stages.extend((1..=self.tabulation.columns().len()).map(Stage::Pass));
        stages.extend([Stage::Primes, Stage::Chart, Stage::Essentials, Stage::Choice]);
        stages
    }

    /// The place itself or, if this working does not have it, the nearest result before it.
    pub fn nearest(&self, place: Place) -> Place {
        let stage =
            self.stages().into_iter().rfind(|&other| other <= place.stage).unwrap_or_default();
        let step = place.step.filter(|&step| stage == place.stage && step < self.step_count(stage));
        Place { stage, step }
    }

    pub fn step_count(&self, stage: Stage) -> usize {
        let tabulation = self.tabulation;
        match stage {
            Stage::Table | Stage::Chart => 0,
            Stage::Grouping => tabulation.columns()[0].rows.len(),
            Stage::Pass(pass) => tabulation.columns()[pass - 1].merges.len(),
            Stage::Primes => tabulation.primes().len(),
            Stage::Essentials => tabulation.essentials().len(),
            Stage::Choice => self.decisions.len() - tabulation.essentials().len(),
        }
    }

    pub fn step(&self, place: Place) -> Option<Step> {
        let tabulation = self.tabulation;
        let index = place.step?;
        Some(match place.stage {
            Stage::Table | Stage::Chart => return None,
            Stage::Grouping => Step::List(tabulation.columns()[0].rows[index]),
            Stage::Pass(pass) => Step::Combine(tabulation.columns()[pass - 1].merges[index]),
            Stage::Primes => Step::Name(tabulation.primes()[index]),
            Stage::Essentials | Stage::Choice => Step::Decide(*self.decided(place).last()?),
        })
    }

    /// The decisions up to and including this place.
    pub fn decided(&self, place: Place) -> &'a [Decision] {
        let done = place.step.map_or(self.step_count(place.stage), |index| index + 1);
        let count = match place.stage {
            Stage::Table | Stage::Grouping | Stage::Pass(_) | Stage::Primes | Stage::Chart => 0,
            Stage::Essentials => done,
            Stage::Choice => self.tabulation.essentials().len() + done,
        };
        &self.decisions[..count]
    }

    pub fn stage_after(&self, stage: Stage) -> Option<Stage> {
        self.stages().into_iter().find(|&other| other > stage)
    }

    pub fn stage_before(&self, stage: Stage) -> Option<Stage> {
        self.stages().into_iter().rfind(|&other| other < stage)
    }

    pub fn after(&self, place: Place) -> Option<Place> {
        let (stage, index) = match place.step {
            Some(index) => (place.stage, index + 1),
            None => (self.stage_after(place.stage)?, 0),
        };
        Some(Place { stage, step: (index < self.step_count(stage)).then_some(index) })
    }

    pub fn before(&self, place: Place) -> Option<Place> {
        match place.step.unwrap_or(self.step_count(place.stage)).checked_sub(1) {
            Some(index) => Some(Place { step: Some(index), ..place }),
            None => self.stage_before(place.stage).map(Place::result_of),
        }
    }
}
