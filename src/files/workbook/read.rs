//! From the workbook's text to a snapshot. Anything that does not add up refuses the whole file.

use std::error::Error as AnyError;

use gray_core::{
    Position, Width, Word,
    logic::{Cube, Expression, Form, Function, Table, Value},
    quiz::Topic,
    sequence::Sequence,
    shortened::{Cut, ShortCode},
    tables::{Code, Counter, FlipFlop},
    text::{is_printable, quoted},
};
use serde::{Deserialize, de::IgnoredAny};

use super::{Error, FORMAT, format, labs};
use crate::{
    app::{
        Bookmark, Snapshot,
        base::LONGEST_TEXT,
        subject::Subject,
        work::{Attempt, Contents, FunctionPage, Kept, Phase, Round, SequencePage},
    },
    recipe::Recipe,
};

pub type Read<T> = Result<T, Box<dyn AnyError>>;

pub fn from_text(text: &str) -> Result<Snapshot, Error> {
    // A newer file may have keys that this release does not know, so its version is read first.
    #[derive(Deserialize)]
    struct Version {
        format: i64,
        /// Only a lab has this.
        task: Option<IgnoredAny>,
    }
    let text = text.trim_start_matches('\u{feff}');
    let version: Version = parse(text)?;
    match version.format {
        FORMAT if version.task.is_some() => return Err(Error::Lab),
        FORMAT => {}
        newer if newer > FORMAT => return Err(Error::Newer(newer)),
        other => return Err(Error::Damaged(format!("there is no format {other}"))),
    }
    let workbook: format::Workbook = parse(text)?;
    if workbook.has_too_many_pages() {
        return Err(Error::TooLarge);
    }
    let contents = Contents {
        functions: each("function", workbook.functions, function)?,
        sequences: each("sequence", workbook.sequences, sequence)?,
        rounds: each("round", workbook.rounds, round)?,
        sheets: each("lab", workbook.labs, labs::restore)?,
        has_own_work: true,
    };
    let bookmark = bookmark(workbook.bookmark)
        .map_err(|error| Error::Damaged(format!("bookmark: {error}")))?;
    Ok(Snapshot { bookmark, contents })
}

fn parse<T: for<'a> Deserialize<'a>>(text: &str) -> Result<T, Error> {
    toml::from_str(text).map_err(|error| {
        let problem: String = error.message().chars().take(200).collect();
        Error::Damaged(match error.span().filter(|span| !span.is_empty() || span.start > 0) {
            Some(span) => {
                let line = text.bytes().take(span.start).filter(|&byte| byte == b'\n').count() + 1;
                format!("line {line}: {problem}")
            }
            None => problem,
        })
    })
}

fn each<S, T>(kind: &str, stored: Vec<S>, read: fn(S) -> Read<T>) -> Result<Vec<T>, Error> {
    let numbered = |(number, item)| {
        read(item).map_err(|error| Error::Damaged(format!("{kind} {number}: {error}")))
    };
    (1..).zip(stored).map(numbered).collect()
}

fn bookmark(stored: format::Bookmark) -> Read<Bookmark> {
    let cut = match stored.cut {
        Some(format::Cut::Middle) | None => Cut::Middle,
        Some(format::Cut::Ends) => Cut::Ends,
    };
    let length = stored.length.map(|words| words.parse()).transpose()?;
    Ok(Bookmark {
        subject: match stored.subject {
            format::Subject::Code => Subject::Code,
            format::Subject::Function => Subject::Function,
            format::Subject::Sequence => Subject::Sequence,
        },
        position: Position::of_gray(word(&stored.word)?),
        length: length.map(|length| ShortCode::new(length, cut)),
        form: form(stored.form),
        hides_answer: stored.hide_answer,
        is_practising: stored.practising,
        is_in_lab: stored.in_lab,
    })
}

fn function(stored: format::Function) -> Read<Kept<FunctionPage>> {
    let width = Width::new(stored.inputs.len().try_into()?)?;
    let column =
        |output: &format::Output| Ok((output.name.clone(), values(&output.values, width)?));
    let table = Table::new(stored.inputs, stored.outputs.iter().map(column).collect::<Read<_>>()?)?;
    let specs = stored.outputs.iter().map(|output| output.written.as_deref());
    let written = (specs.zip(table.outputs()))
        .map(|(spec, output)| spec.map(|spec| written(spec, &output.function, &table)).transpose())
        .collect::<Read<Vec<_>>>()?;
    let mut attempts = Vec::new();
    for (index, output) in stored.outputs.into_iter().enumerate() {
        let forms: Vec<_> = output.answers.iter().map(|answer| form(answer.form)).collect();
        if forms.len() > 2 || forms.first().is_some_and(|first| forms[1..].contains(first)) {
            return Err("an output has two answers in one form".into());
        }
        for answer in output.answers {
            attempts.push((index, attempt(answer, index, &table)?));
        }
    }
    let shown_output = match stored.shown_output {
        Some(name) => table
            .outputs()
            .iter()
            .position(|output| output.name == name)
            .ok_or("its shown-output is none of its outputs")?,
        None => 0,
    };
    let mut page = FunctionPage::new(table, written);
    page.take_up(attempts, shown_output);
    if let Some(ready_made) = stored.ready_made {
        page.set_recipe(recipe(ready_made)?)?;
    }
    Ok(Kept { page, is_shown: stored.shown })
}

fn written(spec: &str, function: &Function, table: &Table) -> Read<Expression> {
    let written = expression(spec, table)?;
    let differs = |(cell, &value): (u64, &Value)| {
        value == (!written.evaluate(Word::wrapping(cell, table.width()))).into()
    };
    if (0..).zip(function.values()).any(differs) {
        return Err("its values are not those of its written expression".into());
    }
    Ok(written)
}

fn values(text: &str, width: Width) -> Read<Function> {
    let value = |symbol| match symbol {
        '0' => Ok(Value::Zero),
        '1' => Ok(Value::One),
        'X' | 'x' => Ok(Value::DontCare),
        other => Err(format!("{} is not 0, 1 or X", quoted(&other.to_string()))),
    };
    let values = text.chars().map(value).collect::<Result<Vec<_>, _>>()?;
    if values.len() as u128 != width.word_count() {
        return Err(format!(
            "{width} inputs need {} values, not {}",
            width.word_count(),
            values.len()
        )
        .into());
    }
    Ok(Function::from_fn(width, |cell| values[cell.value() as usize])?)
}

fn expression(spec: &str, table: &Table) -> Read<Expression> {
    let reading = Table::read_spec(spec, None)?;
    let is_over_inputs = reading.table.inputs() == table.inputs();
    let problem = || format!("{} is no expression in its inputs", quoted(spec)).into();
    reading.expression.filter(|_| is_over_inputs).ok_or_else(problem)
}

fn attempt(stored: format::Answer, output: usize, table: &Table) -> Read<Attempt> {
    let function = &table.outputs()[output].function;
    let groups =
        stored.groups.iter().map(|text| group(text, table.width())).collect::<Read<Vec<_>>>()?;
    if groups.len() > LONGEST_TEXT {
        return Err(format!("an answer has more than {LONGEST_TEXT} groups").into());
    }
    let mut attempt = match stored.typed {
        Some(spec) => Attempt::typed(expression(&spec, table)?, function, form(stored.form)),
        None => Attempt::drawn(groups, function, form(stored.form)),
    };
    for cell in stored.picked {
        let cell = Word::new(cell, table.width())?;
        if !attempt.picked.contains(&cell) {
            attempt.picked.push(cell);
        }
    }
    Ok(attempt)
}

/// `0-1`, in which a dash is a variable that drops out.
fn group(text: &str, width: Width) -> Read<Cube> {
    let lowest = word(&text.replace('-', "0")).ok().filter(|word| word.width() == width);
    let lowest =
        lowest.ok_or_else(|| format!("{} is no group of {width} variables", quoted(text)))?;
    let free = text.chars().fold(0, |bits, symbol| bits << 1 | u64::from(symbol == '-'));
    Ok(Cube::new(lowest, free))
}

fn recipe(stored: format::ReadyMade) -> Read<Recipe> {
    Ok(match stored {
        format::ReadyMade::Converter { from, to, bits } => Recipe::Converter {
            from: named(&from, Code::ALL, Code::name)?,
            to: named(&to, Code::OUTPUTS, Code::name)?,
            width: Width::new(bits)?,
        },
        format::ReadyMade::Counter { flip_flop, up_down, enable, states } => Recipe::Counter {
            counter: Counter::new(named(&flip_flop, FlipFlop::ALL, FlipFlop::name)?)
                .with_up_down(up_down)
                .with_enable(enable),
            states: words(&states)?,
        },
    })
}

fn sequence(stored: format::Sequence) -> Read<Kept<SequencePage>> {
    let words = words(&stored.words)?;
    let width = words.first().ok_or("it has no words")?.width();
    Ok(Kept { page: SequencePage::new(Sequence::new(width, words)?), is_shown: stored.shown })
}

fn round(stored: format::Round) -> Read<Round> {
    let topics = stored.topics.iter().map(|name| named(name, Topic::ALL, Topic::short_name));
    let topics = topics.collect::<Read<Vec<_>>>()?;
    let seed = stored.seed.parse().map_err(|_| format!("{} is no seed", quoted(&stored.seed)))?;
    let mut round = Round::new(Width::new(stored.bits)?, seed, &topics);
    if let Some(numbers) = stored.retry {
        let indices: Vec<_> = numbers.iter().map(|number| number.wrapping_sub(1)).collect();
        round = round.with_only(&indices).ok_or("it retries a question that it does not have")?;
    }
    let count = stored.answers.len();
    for (number, answer) in (1..).zip(&stored.answers) {
        if round.phase() == Phase::Finished {
            return Err("it has more answers than questions".into());
        }
        round.answer(typed(answer)?).map_err(|error| format!("answer {number}: {error}"))?;
        if number < count || !stored.reviewing {
            round.advance();
        }
    }
    if round.phase() == Phase::Answering {
        round.input = typed(&stored.draft)?.into();
    }
    Ok(round)
}

/// Text that could have been typed into a field.
pub fn typed(text: &str) -> Read<&str> {
    let is_typable = text.chars().count() <= LONGEST_TEXT && text.chars().all(is_printable);
    is_typable
        .then_some(text)
        .ok_or_else(|| format!("{} could not have been typed", quoted(text)).into())
}

pub fn form(stored: format::Form) -> Form {
    match stored {
        format::Form::SumOfProducts => Form::SumOfProducts,
        format::Form::ProductOfSums => Form::ProductOfSums,
    }
}

fn named<T: Copy>(name: &str, all: &[T], name_of: fn(T) -> &'static str) -> Read<T> {
    let found = all.iter().copied().find(|&item| name_of(item) == name);
    found.ok_or_else(|| format!("{} is unknown", quoted(name)).into())
}

fn words(text: &str) -> Read<Vec<Word>> {
    let words = text.split_whitespace().map(word).collect::<Read<Vec<_>>>()?;
    if words.iter().any(|word| word.width() != words[0].width()) {
        return Err("its words differ in width".into());
    }
    Ok(words)
}

fn word(bits: &str) -> Read<Word> {
    let is_bits = bits.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    let value = u64::from_str_radix(bits, 2).ok().filter(|_| is_bits);
    let value = value.ok_or_else(|| format!("{} is no word of 1 to 64 bits", quoted(bits)))?;
    Ok(Word::new(value, Width::new(bits.len().try_into()?)?)?)
}
