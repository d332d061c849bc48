use crate::{Position, Width};

/// The paper's STEPs. STEP 0, which reads n, is [`Stepper::new`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Step {
    /// V ← \[0 1\]. Taken once for each of the two words.
    Initialize = 1,
    /// k ← 1.
    StartCounter,
    /// If k = n, go to STEP 8.
    Check,
    /// k ← k + 1.
    Increment,
    /// Vi ← reverse(V) + 2^(k−1). Taken once for each word of Vi.
    Reflect,
    /// V ← \[V, Vi\].
    Append,
    /// Go to STEP 3.
    Repeat,
    /// Stand V up as a column.
    Transpose,
    /// Write V in binary, which gives the matrix G(n).
    Convert,
    /// Output G(n). Taken once for each row.
    Output,
    /// Stop.
    Stop,
}

impl Step {
    /// The STEP's number in the paper.
    pub const fn number(self) -> u8 {
        self as u8
    }
}

/// How Theorem 1 makes a word from an earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reflection {
    /// The iteration that makes the word.
    pub k: u32,
    /// The earlier word, as far before the mirror as the new one is after it.
    pub source: Position,
    /// 2^(k−1), which is added to it.
    pub added: u64,
}

impl Reflection {
    /// The reflection that makes the word at `position`. The first two words are given, not made.
    pub fn of(position: Position) -> Option<Self> {
        let k = Width::to_hold(position.index());
        (k > Width::MIN).then(|| Self {
            k: k.get(),
            source: Position::wrapping(k.max_value() - position.index(), position.width()),
            added: 1 << (k.get() - 1),
        })
    }
}

/// V or Vi at some step: a run of words that are worked out when read, and never held.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Vector {
    start: u64,
    len: u128,
}

impl Vector {
    const EMPTY: Self = Self { start: 0, len: 0 };

    /// V when iteration `k` has ended.
    pub fn v(k: Width) -> Self {
        Self { start: 0, len: k.word_count() }
    }

    /// Vi when iteration `k` has ended. It is empty for k = 1.
    pub fn vi(k: Width) -> Self {
        let half = k.word_count() / 2;
        if k == Width::MIN { Self::EMPTY } else { Self { start: half as u64, len: half } }
    }

    /// The position in the code of the vector's first word.
    pub fn start(self) -> u64 {
        self.start
    }

    /// How many words it has.
    pub fn len(self) -> u128 {
        self.len
    }

    /// Whether it has no words.
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    /// The word at `index`, found by undoing one reflection after another back to \[0 1\].
    pub fn get(self, index: u64) -> Option<u64> {
        if u128::from(index) >= self.len {
            return None;
        }
        let (mut position, mut sum) = (Position::wrapping(self.start + index, Width::MAX), 0);
        while let Some(reflection) = Reflection::of(position) {
            sum += reflection.added;
            position = reflection.source;
        }
        Some(sum + position.index())
    }
}

/// The state of the algorithm just after one step. Every move takes time independent of 2^n.
///
/// ```
/// use gray_core::{Position, Width, algorithm::{Step, Stepper}};
///
/// let stepper = Stepper::making(Position::last(Width::MAX));
/// assert_eq!((stepper.step(), stepper.k()), (Step::Reflect, 64));
/// assert_eq!(stepper.vi().get(0), Some(0b11 << 62));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stepper {
    step: Step,
    k: u32,
    position: Position,
}

impl Stepper {
    /// The first step of a run for n = `width`.
    pub fn new(width: Width) -> Self {
        Self::making(Position::first(width))
    }

    /// The last step of a run for n = `width`.
    pub fn finished(width: Width) -> Self {
        Self { step: Step::Stop, k: width.get(), position: Position::last(width) }
    }

    /// The step that makes the word at `position`.
    pub fn making(position: Position) -> Self {
        match Reflection::of(position) {
            Some(Reflection { k, .. }) => Self { step: Step::Reflect, k, position },
            None => Self { step: Step::Initialize, k: 1, position },
        }
    }

    /// The step that outputs the row of G(n) at `position`.
    pub fn outputting(position: Position) -> Self {
        Self { step: Step::Output, k: position.width().get(), position }
    }

    /// The paper's n.
    pub fn width(self) -> Width {
        self.position.width()
    }

    /// The STEP just taken.
    pub fn step(self) -> Step {
        self.step
    }

    /// The counter k.
    pub fn k(self) -> u32 {
        self.k
    }

    /// The word that the step names: the one last made, or from STEP 8 on a row of the matrix.
    pub fn position(self) -> Position {
        self.position
    }

    /// The furthest word made so far.
    pub fn last_made(self) -> Position {
        if self.step >= Step::Transpose { Position::last(self.width()) } else { self.position }
    }

    /// V as it now stands.
    pub fn v(self) -> Vector {
        let growing = matches!(self.step, Step::Increment | Step::Reflect);
        Vector::v(Width::clamped(self.k - u32::from(growing)))
    }

    /// As much of this iteration's Vi as has been made.
    pub fn vi(self) -> Vector {
        let whole = Vector::vi(Width::clamped(self.k));
        match self.step {
            Step::Increment => Vector { len: 0, ..whole },
            Step::Reflect => {
                Vector { len: (self.position.index() - whole.start + 1).into(), ..whole }
            }
            _ => whole,
        }
    }

    /// The next step, or `None` at the last.
    pub fn forward(self) -> Option<Self> {
        let Self { k, position, .. } = self;
        let ends_iteration = position == self.end_of(k).position;
        Some(match self.step {
            Step::Initialize if ends_iteration => self.at(Step::StartCounter),
            Step::Reflect if ends_iteration => self.at(Step::Append),
            Step::Initialize | Step::Increment | Step::Reflect => Self::making(position.offset(1)),
            Step::StartCounter | Step::Repeat => self.at(Step::Check),
            Step::Check if k < self.width().get() => Self { k: k + 1, ..self.at(Step::Increment) },
            Step::Check => Self::outputting(Position::first(self.width())).at(Step::Transpose),
            Step::Append => self.at(Step::Repeat),
            Step::Transpose => self.at(Step::Convert),
            Step::Convert => self.at(Step::Output),
            Step::Output if ends_iteration => self.at(Step::Stop),
            Step::Output => Self::outputting(position.offset(1)),
            Step::Stop => return None,
        })
    }

    /// The step before, or `None` at the first.
    pub fn back(self) -> Option<Self> {
        let Self { k, position, .. } = self;
        let before = position.offset(-1);
        Some(match self.step {
            Step::Initialize if position.index() == 0 => return None,
            Step::Reflect if self.vi().len == 1 => {
                Self { step: Step::Increment, k, position: before }
            }
            Step::Initialize | Step::Reflect => Self::making(before),
            Step::StartCounter | Step::Append => Self::making(position),
            Step::Check if k == 1 => self.at(Step::StartCounter),
            Step::Check => self.at(Step::Repeat),
            Step::Increment => self.end_of(k - 1).at(Step::Check),
            Step::Repeat => self.at(Step::Append),
            Step::Transpose => self.end_of(k).at(Step::Check),
            Step::Convert => self.at(Step::Transpose),
            Step::Output if position.index() == 0 => self.at(Step::Convert),
            Step::Output => Self::outputting(before),
            Step::Stop => self.at(Step::Output),
        })
    }

    /// The step that completes the next row of Table 4, or `None` at the last step.
    pub fn next_iteration(self) -> Option<Self> {
        match self.step {
            Step::Stop => None,
            Step::Increment | Step::Reflect => Some(self.end_of(self.k)),
            _ if self.k < self.width().get() => Some(self.end_of(self.k + 1)),
            _ => Some(Self::finished(self.width())),
        }
    }

    /// The step that completed the row of Table 4 before this one, or `None` at the first step.
    pub fn previous_iteration(self) -> Option<Self> {
        let k = if self.step >= Step::Transpose { self.k } else { self.k - 1 };
        let target = if k > 1 { self.end_of(k) } else { Self::new(self.width()) };
        (target != self).then_some(target)
    }

    /// The same step of a run for another n, or the nearest one that run has.
    #[must_use]
    pub fn with_width(self, width: Width) -> Self {
        let position = Position::wrapping(self.position.index().min(width.max_value()), width);
        match self.step {
            Step::Stop => Self::finished(width),
            Step::Transpose | Step::Convert | Step::Output => {
                Self::outputting(position).at(self.step)
            }
            _ if self.k > width.get() => Self::making(position),
            _ => Self { position, ..self },
        }
    }

    fn at(self, step: Step) -> Self {
        Self { step, ..self }
    }

    /// STEP 6 of iteration `k`.
    fn end_of(self, k: u32) -> Self {
        let position = Position::wrapping(Width::clamped(k).max_value(), self.width());
        Self { step: Step::Append, k, position }
    }
}
