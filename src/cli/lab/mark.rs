//! `lab mark`: every answer of every hand-in, marked afresh against the lecturer's file.

use std::{
    io::Write,
    path::{Path, PathBuf},
    sync::Arc,
};

use color_eyre::Result;
use gray_core::text::{counted, printable, quoted};
use serde_json::{Value, json};

use crate::{
    cli::{exit::tell, shell, spreadsheet},
    files::workbook,
    lesson::{Answer, Ask, Lesson, Sheet, Status, Task},
};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A lab file, or the name of a built-in lab
    #[arg(value_name = "FILE|NAME")]
    lab: PathBuf,
    /// The students' files
    #[arg(value_name = "WORKBOOK", required = true)]
    workbooks: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t = Format::Csv)]
    format: Format,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Csv,
    Json,
}

/// One student's file, with its answers or else why it has none.
struct HandIn {
    file: String,
    sheet: Result<Sheet, String>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let lesson = super::open(&self.lab)?;
        let hand_in = |path: PathBuf| HandIn {
            file: printable(&path.to_string_lossy()),
            sheet: answers(&path, &lesson).map_err(|problem| printable(&problem)),
        };
        let paths = self.workbooks.iter().flat_map(|path| shell::expand(path));
        let hand_ins: Vec<_> = paths.map(hand_in).collect();
        match self.format {
            Format::Csv => write_csv(&lesson, &hand_ins, out)?,
            Format::Json => {
                writeln!(out, "{:#}", Value::from_iter(hand_ins.iter().map(as_json)))?;
            }
        }
        if let unmarked @ 1.. = hand_ins.iter().filter(|it| it.sheet.is_err()).count() {
            let files = counted(unmarked, "file");
            tell(format_args!("note: {files} could not be marked; see the error beside each"));
        }
        Ok(())
    }
}

/// The workbook's copy of the lab serves only to tell which task each answer is for.
fn answers(path: &Path, lesson: &Arc<Lesson>) -> Result<Sheet, String> {
    let snapshot = workbook::peek(path).map_err(|error| error.to_string())?;
    let sheets = snapshot.ok_or("it is empty")?.contents.sheets;
    match (Sheet::latest_for(lesson, &sheets), sheets.last()) {
        (Some(index), _) => {
            let carried = sheets[index].carried_to(lesson.clone());
            tell_of_strays(path, &sheets[index], &carried);
            Ok(carried)
        }
        (None, Some(other)) if other.lesson().title == lesson.title => {
            Err("it is from another lab, with this title but none of these tasks".to_owned())
        }
        (None, Some(other)) => {
            Err(format!("it is from another lab, {}", quoted(&other.lesson().title)))
        }
        (None, None) => Err("it has no answers to this lab, or to any".to_owned()),
    }
}

/// An edit to the lab must not change marks in silence.
fn tell_of_strays(path: &Path, own: &Sheet, carried: &Sheet) {
    let file = path.display();
    if let lost @ 1.. = own.answer_count() - carried.answer_count() {
        let answers = counted(lost, "answer");
        tell(format_args!("note: {file}: {answers} had no task in your file, which has changed"));
    }
    for (index, source) in own.sources(carried.lesson()).into_iter().enumerate() {
        let choices = carried.lesson().tasks[index].ask().map_or(&[][..], Ask::choices);
        if let (Some(chosen), Some(marked)) =
            (source.and_then(|it| own.given(it)), carried.given(index))
            && !choices.is_empty()
            && !choices.contains(&chosen.text)
        {
            let (number, choice) = (index + 1, quoted(&chosen.text));
            let guess = (marked.text != chosen.text)
                .then(|| format!(", so it is marked as {}", quoted(&marked.text)));
            let guess = guess.unwrap_or_default();
            tell(format_args!(
                "note: {file}: task {number} no longer has the choice {choice}{guess}"
            ));
        }
    }
}

fn is_free(task: &Task) -> bool {
    matches!(task.ask(), Some(Ask::Text { .. }))
}

fn write_csv(lesson: &Lesson, hand_ins: &[HandIn], out: &mut dyn Write) -> Result<()> {
    let count = lesson.tasks.len();
    let tasks: Vec<_> = (1..=count).map(|number| format!("task {number}")).collect();
    writeln!(out, "file,points,out_of,{},error", tasks.join(","))?;
    for HandIn { file, sheet } in hand_ins {
        let mut row = vec![spreadsheet::text(file)];
        match sheet {
            Ok(sheet) => {
                row.extend([sheet.points(), lesson.points()].map(|points| points.to_string()));
                row.extend((0..count).map(|task| cell(sheet, task)));
                row.push(String::new());
            }
            Err(problem) => {
                row.extend(vec![String::new(); count + 2]);
                row.push(spreadsheet::text(problem));
            }
        }
        writeln!(out, "{}", row.join(","))?;
    }
    Ok(())
}

/// A task's points, or a free answer, or else whether it was done.
fn cell(sheet: &Sheet, index: usize) -> String {
    let (task, mark) = (&sheet.lesson().tasks[index], sheet.mark(index));
    if is_free(task) {
        sheet.given(index).map_or(String::new(), |given| spreadsheet::text(&given.text))
    } else if task.points > 0 {
        mark.points.to_string()
    } else {
        mark.status.name().to_owned()
    }
}

fn as_json(HandIn { file, sheet }: &HandIn) -> Value {
    let sheet = match sheet {
        Ok(sheet) => sheet,
        Err(problem) => return json!({ "file": file, "error": problem }),
    };
    let task = |(index, task): (usize, &Task)| {
        let mark = sheet.mark(index);
        let answer = match sheet.answer(index) {
            None | Some(Answer::Reached) => Value::Null,
            Some(Answer::Given(given)) => json!(given.text),
            Some(Answer::Round(answers)) => json!(answers),
        };
        let awaits_person = is_free(task) && task.points > 0 && mark.status == Status::Done;
        json!({
            "task": index + 1,
            "status": mark.status.name(),
            "points": (!awaits_person).then_some(mark.points),
            "out_of": task.points,
            "answer": answer,
            "comment": mark.comment,
        })
    };
    let tasks: Vec<_> = sheet.lesson().tasks.iter().enumerate().map(task).collect();
    json!({ "file": file, "points": sheet.points(), "out_of": sheet.lesson().points(), "tasks": tasks })
}
