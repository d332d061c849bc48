//! Rounds of practice questions, and the marks so far.

use std::{
    collections::{BTreeMap, BTreeSet},
    mem,
};

use gray_core::{
    Width,
    quiz::{Mark, Question, Quiz, Topic, UnreadableAnswer},
};
use tui_input::Input;

use crate::rounds;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Answering,
    Reviewing(Mark),
    Finished,
}

#[derive(Debug, Clone)]
pub struct Round {
    seed: u64,
    width: Width,
    topics: Vec<Topic>,
    questions: Vec<Question>,
    /// Where each question came in the seed's whole round, from 0.
    numbers: Vec<usize>,
    answers: Vec<String>,
    marks: Vec<Mark>,
    index: usize,
    /// The answer to the question on show.
    pub input: Input,
    is_retry: bool,
    /// Whether a lab has set it, so that the student cannot choose its topics.
    pub is_set: bool,
}

impl Round {
    /// If none of the topics is asked at this width, the round has the default ones.
    pub fn new(width: Width, seed: u64, topics: &[Topic]) -> Self {
        let quiz =
            Quiz::with_topics(width, seed, topics).unwrap_or_else(|_| Quiz::new(width, seed));
        let questions = rounds::questions(quiz);
        Self {
            seed,
            width,
            topics: topics.to_vec(),
            numbers: (0..questions.len()).collect(),
            questions,
            answers: Vec::new(),
            marks: Vec::new(),
            index: 0,
            input: Input::default(),
            is_retry: false,
            is_set: false,
        }
    }

    /// The same round with only these of its questions, as a retry.
    pub fn with_only(&self, numbers: &[usize]) -> Option<Self> {
        let whole = Self::new(self.width, self.seed, &self.topics);
        let questions: Option<_> =
            numbers.iter().map(|&it| whole.questions.get(it).copied()).collect();
        let is_part = (1..=whole.questions.len()).contains(&numbers.len());
        Some(Self {
            questions: questions.filter(|_| is_part)?,
            numbers: numbers.to_vec(),
            is_retry: true,
            ..whole
        })
    }

    pub fn topics(&self) -> &[Topic] {
        &self.topics
    }

    pub fn numbers(&self) -> &[usize] {
        &self.numbers
    }

    pub fn answers(&self) -> &[String] {
        &self.answers
    }

    /// Whether anything has been answered or typed.
    pub fn is_begun(&self) -> bool {
        !self.answers.is_empty() || !self.input.value().is_empty()
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    pub fn width(&self) -> Width {
        self.width
    }

    /// The question on show, or the number of questions once the round is over.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Whether its questions are those that were missed in an earlier round.
    pub fn is_retry(&self) -> bool {
        self.is_retry
    }

    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    pub fn question(&self) -> Option<Question> {
        self.questions.get(self.index).copied()
    }

    pub fn phase(&self) -> Phase {
        match self.marks.get(self.index) {
            Some(&mark) => Phase::Reviewing(mark),
            None if self.question().is_some() => Phase::Answering,
            None => Phase::Finished,
        }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub fn right_count(&self) -> usize {
        self.marks.iter().filter(|&&mark| mark == Mark::Right).count()
    }

    /// For each topic asked, how many answers were right and how many were given.
    pub fn scores(&self) -> BTreeMap<Topic, (usize, usize)> {
        let mut scores = BTreeMap::new();
        for (question, &mark) in self.questions.iter().zip(&self.marks) {
            let (right, given) = scores.entry(question.topic()).or_insert((0, 0));
            *right += usize::from(mark == Mark::Right);
            *given += 1;
        }
        scores
    }

    /// Whether it asks about just those of these topics that its width has.
    pub fn is_about(&self, topics: &[Topic]) -> bool {
        let own: BTreeSet<_> = self.questions.iter().map(|question| question.topic()).collect();
        own == topics.iter().copied().filter(|topic| topic.is_asked_at(self.width)).collect()
    }

    /// Marks the answer to the question on show.
    pub fn answer(&mut self, text: &str) -> Result<Mark, UnreadableAnswer> {
        let mark = self.questions[self.index].mark(text)?;
        self.marks.push(mark);
        self.answers.push(text.to_owned());
        self.input = Input::new(text.to_owned());
        Ok(mark)
    }

    /// Goes to the next question, or from the last to the score.
    pub fn advance(&mut self) {
        self.index += 1;
        self.input = Input::default();
    }

    /// A round of the questions that were answered wrongly, if any were.
    pub fn retry(&self) -> Option<Self> {
        let marked = self.numbers.iter().zip(&self.marks);
        let missed = marked.filter(|&(_, &mark)| mark != Mark::Right).map(|(&number, _)| number);
        self.with_only(&missed.collect::<Vec<_>>())
    }
}

#[derive(Debug)]
pub struct Rounds {
    present: Round,
    /// Those of other widths, and earlier ones that have marks. The latest is last.
    others: Vec<Round>,
    /// A lab's round, while it stands in for the present one. Its answers go in the lab's sheet.
    sample: Option<Round>,
    /// What each new round is about, in the order of [`Topic::ALL`].
    pub topics: Vec<Topic>,
}

impl Rounds {
    pub fn new(width: Width, seed: u64, topics: Vec<Topic>) -> Self {
        Self { present: Round::new(width, seed, &topics), others: Vec::new(), sample: None, topics }
    }

    pub fn present(&self) -> &Round {
        self.sample.as_ref().unwrap_or(&self.present)
    }

    pub fn present_mut(&mut self) -> &mut Round {
        self.sample.as_mut().unwrap_or(&mut self.present)
    }

    pub fn set_sample(&mut self, sample: Option<Round>) {
        self.sample = sample;
    }

    /// Makes a round of this width the present one.
    pub fn begin(&mut self, round: Round) {
        let before = mem::replace(&mut self.present, round);
        if before.is_begun() {
            self.others.push(before);
        }
    }

    /// The same for a round of any width, whose topics the next rounds then have too.
    pub fn take_up(&mut self, round: Round) {
        self.topics.clone_from(&round.topics);
        self.begin(round);
    }

    pub(super) fn has_begun(&self) -> bool {
        self.others.iter().chain([&self.present]).any(Round::is_begun)
    }

    /// The latest round of each width, if it has been begun.
    pub fn latest_begun(&self) -> Vec<&Round> {
        let rounds = self.others.iter().chain([&self.present]);
        let latest: BTreeMap<_, _> = rounds.map(|round| (round.width, round)).collect();
        latest.into_values().filter(|round| round.is_begun()).collect()
    }

    /// The rounds that have been begun, and last the present one.
    pub(super) fn contents(&self) -> Vec<Round> {
        self.others
            .iter()
            .filter(|round| round.is_begun())
            .chain([&self.present])
            .cloned()
            .collect()
    }

    /// Puts the present round aside, and brings out the one for another width.
    pub fn change_width(&mut self, width: Width) {
        let round = match self.others.iter().rposition(|round| round.width == width) {
            Some(index) => self.others.remove(index),
            None => Round::new(width, self.present.seed, &self.topics),
        };
        self.others.push(mem::replace(&mut self.present, round));
    }
}
