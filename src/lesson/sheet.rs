//! A student's answers to one lesson. Marks are never stored: they are worked out from these.

use std::sync::{Arc, OnceLock};

use gray_core::logic::Form;

use super::{Ask, Goal, Lesson, Practice, Task};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Answer {
    /// The task was read, or its target reached.
    Reached,
    Given(Given),
    /// The answers to a round's questions so far.
    Round(Vec<String>),
}

/// As it would be typed, even if it was drawn.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Given {
    pub text: String,
    /// The form in which groups were drawn, which `A + B` alone would not tell.
    pub form: Option<Form>,
    /// Whether the student is still at it. It counts if it is right, but is not yet called wrong.
    pub is_draft: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Open,
    Wrong,
    Done,
}

#[derive(Debug, Clone)]
pub struct Mark {
    pub status: Status,
    pub points: u32,
    /// What is wrong, or how a round went. It may be empty.
    pub comment: String,
}

#[derive(Debug, Clone)]
pub struct Sheet {
    lesson: Arc<Lesson>,
    answers: Vec<Option<Answer>>,
    marks: Vec<OnceLock<Mark>>,
    /// The task that was last on show. One past the last is the end, where a lab is handed in.
    pub place: usize,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Wrong => "wrong",
            Self::Done => "done",
        }
    }
}

impl Sheet {
    pub fn new(lesson: Arc<Lesson>) -> Self {
        let count = lesson.tasks.len();
        Self { lesson, answers: vec![None; count], marks: vec![OnceLock::new(); count], place: 0 }
    }

    /// Which of these sheets holds the answers to a lesson, in this edition or another.
    pub fn latest_for(lesson: &Lesson, sheets: &[Self]) -> Option<usize> {
        let own = sheets.iter().enumerate().filter(|(_, it)| it.lesson.is_edition_of(lesson));
        own.max_by_key(|(_, sheet)| sheet.is_begun()).map(|(index, _)| index)
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        &self.lesson
    }

    /// The task at its place, unless that is the end.
    pub fn task(&self) -> Option<&Task> {
        self.lesson.tasks.get(self.place)
    }

    pub fn answer(&self, task: usize) -> Option<&Answer> {
        self.answers.get(task)?.as_ref()
    }

    pub fn given(&self, task: usize) -> Option<&Given> {
        match self.answer(task)? {
            Answer::Given(given) => Some(given),
            Answer::Reached | Answer::Round(_) => None,
        }
    }

    pub fn set_answer(&mut self, task: usize, answer: Option<Answer>) {
        self.answers[task] = answer;
        self.marks[task] = OnceLock::new();
    }

    pub fn mark(&self, task: usize) -> &Mark {
        self.marks[task].get_or_init(|| Mark::of(&self.lesson.tasks[task], self.answer(task)))
    }

    pub fn marks(&self) -> impl Iterator<Item = &Mark> {
        (0..self.marks.len()).map(|task| self.mark(task))
    }

    pub fn points(&self) -> u32 {
        self.marks().map(|mark| mark.points).sum()
    }

    pub fn count(&self, status: Status) -> usize {
        self.marks().filter(|mark| mark.status == status).count()
    }

    /// Whether it holds anything that would be missed. Reading and following the tour are not that.
    pub fn is_begun(&self) -> bool {
        let is_lab = self.lesson.chapter().is_none();
        let counts = |task: &Task| match task.goal {
            Goal::Read => false,
            Goal::Reach(_) => is_lab,
            Goal::Ask(_) => true,
        };
        self.lesson.tasks.iter().zip(&self.answers).any(|(task, it)| it.is_some() && counts(task))
    }

    pub fn answer_count(&self) -> usize {
        self.answers.iter().flatten().count()
    }

    /// These answers, with another sheet's wherever these are missing or do less well. It is `None`
    /// if some of those have no task here.
    pub fn joined_with(&self, other: &Self) -> Option<Self> {
        let carried = other.carried_to(self.lesson.clone());
        let mut joined = self.clone();
        for task in 0..self.answers.len() {
            let is_better = carried.mark(task).points > self.mark(task).points;
            if self.answer(task).is_none() || is_better {
                joined.set_answer(task, carried.answer(task).cloned());
            }
        }
        (carried.answer_count() == other.answer_count()).then_some(joined)
    }

    /// For each task of another edition, the task here whose answer it takes. That is known by its
    /// text and what it gives, or else by its text, its title or its number.
    pub fn sources(&self, lesson: &Lesson) -> Vec<Option<usize>> {
        type Likeness = fn((usize, &Task), (usize, &Task)) -> bool;
        const SUREST_FIRST: [Likeness; 4] = [
            |(_, old), (_, new)| old.text == new.text && old.given() == new.given(),
            |(_, old), (_, new)| old.text == new.text,
            |(_, old), (_, new)| old.title.is_some() && old.title == new.title,
            |(old, _), (new, _)| old == new,
        ];
        let mut unmatched: Vec<_> = self.lesson.tasks.iter().enumerate().collect();
        let mut sources = vec![None; lesson.tasks.len()];
        for is_like in SUREST_FIRST {
            for new in lesson.tasks.iter().enumerate() {
                if sources[new.0].is_none()
                    && let Some(found) = unmatched.iter().position(|&old| is_like(old, new))
                {
                    sources[new.0] = Some(unmatched.remove(found).0);
                }
            }
        }
        sources
    }

    /// The same answers, for another edition of the lesson.
    pub fn carried_to(&self, lesson: Arc<Lesson>) -> Self {
        let carry = |(task, source): (&Task, Option<usize>)| {
            let mut answer = self.answer(source?).filter(|answer| answer.suits(task))?.clone();
            if let Answer::Given(given) = &mut answer
                && let Some(choice) = reworded(&given.text, &self.lesson.tasks[source?], task)
            {
                given.text.clone_from(choice);
            }
            Some(answer)
        };
        let answers = lesson.tasks.iter().zip(self.sources(&lesson)).map(carry).collect();
        Self { answers, place: self.place.min(lesson.tasks.len()), ..Self::new(lesson) }
    }
}

/// The new words of a choice that has gone: the one new choice that has it in it, or else the one
/// that has taken its place in the list.
fn reworded<'a>(choice: &String, old: &Task, new: &'a Task) -> Option<&'a String> {
    let (old, new) = (old.ask()?.choices(), new.ask()?.choices());
    let place = old.iter().position(|it| it == choice).filter(|_| !new.contains(choice))?;
    let is_new = |it: &&String| !old.contains(it);
    let holders: Vec<_> = new.iter().filter(is_new).filter(|it| it.contains(choice)).collect();
    match holders[..] {
        [only] => Some(only),
        _ => new.get(place).filter(is_new).filter(|_| old.len() == new.len()),
    }
}

impl Answer {
    /// What was typed at a task's prompt.
    pub fn typed(text: String) -> Self {
        Self::Given(Given { text, form: None, is_draft: false })
    }

    /// Whether it is of the kind that the task takes.
    pub fn suits(&self, task: &Task) -> bool {
        match (self, task.ask()) {
            (Self::Reached, ask) => ask.is_none(),
            (Self::Round(_), ask) => matches!(ask, Some(Ask::Practice(_))),
            (Self::Given(_), ask) => !matches!(ask, None | Some(Ask::Practice(_))),
        }
    }
}

impl Mark {
    pub fn of(task: &Task, answer: Option<&Answer>) -> Self {
        let nothing = |status| Self { status, points: 0, comment: String::new() };
        match (answer, task.ask()) {
            (Some(Answer::Reached), None) => nothing(Status::Done),
            // Its points are a person's to give.
            (Some(Answer::Given(_)), Some(Ask::Text { .. })) => nothing(Status::Done),
            (Some(Answer::Round(answers)), Some(Ask::Practice(round))) => {
                Self::of_round(round, answers, task.points)
            }
            (Some(Answer::Given(given)), Some(ask)) => match ask.judge(given) {
                Ok(()) => Self { points: task.points, ..nothing(Status::Done) },
                Err(comment) if given.is_draft => Self { comment, ..nothing(Status::Open) },
                Err(comment) => Self { comment, ..nothing(Status::Wrong) },
            },
            (_, _) => nothing(Status::Open),
        }
    }

    /// The points are shared among the questions, and rounded down.
    fn of_round(round: &Practice, answers: &[String], points: u32) -> Self {
        let right = round.right_count(answers);
        let count = round.questions.len();
        let status = match right {
            _ if answers.len() < count => Status::Open,
            0 => Status::Wrong,
            _ => Status::Done,
        };
        let points = points * right as u32 / count as u32;
        Self { status, points, comment: format!("{right} of {count} questions are right.") }
    }
}
