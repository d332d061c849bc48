//! From a snapshot to the workbook's text.

use gray_core::{
    Word,
    logic::{Form, Output},
    shortened::Cut,
};

use super::{Error, FORMAT, LARGEST_FILE, MOST_PAGES, format, labs};
use crate::{
    app::{
        Bookmark, Snapshot,
        subject::Subject,
        work::{Attempt, FunctionPage, Kept, Phase, Round},
    },
    recipe::Recipe,
};

const HEADING: &str = "# A gray-tui workbook. To open it: gray-tui --work FILE\n";

/// Refuses what could not be read back.
pub fn to_text(Snapshot { bookmark, contents }: &Snapshot) -> Result<String, Error> {
    let sequences = contents.sequences.iter();
    let workbook = format::Workbook {
        format: FORMAT,
        functions: contents.functions.iter().map(function).collect(),
        sequences: sequences
            .map(|kept| format::Sequence { shown: kept.is_shown, words: kept.page.text() })
            .collect(),
        rounds: contents
            .rounds
            .iter()
            .filter(|it| it.is_begun() || bookmark.is_practising)
            .map(round)
            .collect(),
        labs: contents.sheets.iter().map(labs::store).collect(),
        bookmark: place(bookmark),
    };
    let text = toml::to_string(&workbook).map_err(|error| Error::Damaged(error.to_string()))?;
    if workbook.has_too_many_pages() || HEADING.len() + text.len() > LARGEST_FILE {
        return Err(Error::TooLarge);
    }
    Ok(format!("{HEADING}{text}"))
}

impl format::Workbook {
    pub(super) fn has_too_many_pages(&self) -> bool {
        let counts =
            [self.functions.len(), self.sequences.len(), self.rounds.len(), self.labs.len()];
        counts.into_iter().any(|count| count > MOST_PAGES)
    }
}

fn place(bookmark: &Bookmark) -> format::Bookmark {
    format::Bookmark {
        length: bookmark.length.map(|code| code.length().to_string()),
        cut: bookmark.length.map(|code| match code.cut() {
            Cut::Middle => format::Cut::Middle,
            Cut::Ends => format::Cut::Ends,
        }),
        form: form(bookmark.form),
        hide_answer: bookmark.hides_answer,
        practising: bookmark.is_practising,
        in_lab: bookmark.is_in_lab,
        word: bookmark.position.gray().to_string(),
        subject: match bookmark.subject {
            Subject::Code => format::Subject::Code,
            Subject::Function => format::Subject::Function,
            Subject::Sequence => format::Subject::Sequence,
        },
    }
}

pub fn form(form: Form) -> format::Form {
    match form {
        Form::SumOfProducts => format::Form::SumOfProducts,
        Form::ProductOfSums => format::Form::ProductOfSums,
    }
}

fn function(Kept { page, is_shown }: &Kept<FunctionPage>) -> format::Function {
    let inputs = page.table().inputs();
    let output = |(index, output): (usize, &Output)| {
        let attempts = page.attempts().filter(|(own, _)| *own == index);
        format::Output {
            name: output.name.clone(),
            values: output.function.values().iter().map(ToString::to_string).collect(),
            written: page.written_for(index).map(|it| output.spec_as(inputs, &it.expression)),
            answers: attempts.map(|(_, attempt)| answer(attempt, output, inputs)).collect(),
        }
    };
    format::Function {
        shown: *is_shown,
        inputs: inputs.to_vec(),
        shown_output: (page.output_index() > 0).then(|| page.output().name.clone()),
        ready_made: page.recipe().map(ready_made),
        outputs: page.table().outputs().iter().enumerate().map(output).collect(),
    }
}

fn answer(attempt: &Attempt, output: &Output, inputs: &[String]) -> format::Answer {
    format::Answer {
        form: form(attempt.form()),
        groups: attempt.groups().iter().map(ToString::to_string).collect(),
        typed: attempt.is_typed().then(|| output.spec_as(inputs, attempt.expression())),
        picked: attempt.picked.iter().map(|cell| cell.value()).collect(),
    }
}

fn ready_made(recipe: &Recipe) -> format::ReadyMade {
    match recipe {
        Recipe::Converter { from, to, width } => format::ReadyMade::Converter {
            from: from.name().to_owned(),
            to: to.name().to_owned(),
            bits: width.get(),
        },
        Recipe::Counter { counter, states } => format::ReadyMade::Counter {
            flip_flop: counter.flip_flop().name().to_owned(),
            up_down: counter.is_up_down(),
            enable: counter.has_enable(),
            states: states.iter().map(Word::to_string).collect::<Vec<_>>().join(" "),
        },
    }
}

fn round(round: &Round) -> format::Round {
    let is_reviewing = matches!(round.phase(), Phase::Reviewing(_));
    format::Round {
        bits: round.width().get(),
        seed: round.seed().to_string(),
        topics: round.topics().iter().map(|topic| topic.short_name().to_owned()).collect(),
        retry: round.is_retry().then(|| round.numbers().iter().map(|index| index + 1).collect()),
        answers: round.answers().to_vec(),
        reviewing: is_reviewing,
        draft: if is_reviewing { String::new() } else { round.input.value().to_owned() },
    }
}
