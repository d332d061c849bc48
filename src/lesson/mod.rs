//! Lessons. The tour's chapters, the built-in labs and a lecturer's own are all one kind of file.
//!
//! Nothing here knows the explorer, so `lab mark` marks a hand-in with the very code that marked it
//! on the student's screen.

mod ask;
pub mod built_in;
mod grouping;
mod read;
mod setup;
mod sheet;

pub use ask::{Ask, Practice};
pub use grouping::Grouping;
pub use read::{LARGEST_FILE, Mistakes, Remark};
pub use setup::{GivenFunction, Setup, Shown, Target, View};
pub use sheet::{Answer, Given, Mark, Sheet, Status};

#[derive(Debug)]
pub struct Lesson {
    pub title: String,
    /// At least one.
    pub tasks: Vec<Task>,
    /// The file's text. A workbook carries it, so that a lab can be continued without the file.
    pub source: String,
    /// What was read in a way that its author might not expect.
    pub notes: Vec<Remark>,
}

/// Each text is printable, and only `text` may have several lines.
#[derive(Debug)]
pub struct Task {
    pub title: Option<String>,
    pub text: String,
    pub hint: Option<String>,
    /// A line that says how to begin.
    pub try_this: Option<String>,
    /// What is said once it is done.
    pub when_done: Option<String>,
    /// `None` if it needs no panes.
    pub setup: Option<Setup>,
    pub goal: Goal,
    pub points: u32,
}

#[derive(Debug)]
pub enum Goal {
    Read,
    /// Something to bring about in the panes. It leaves nothing to mark, and so earns no points.
    Reach(Target),
    Ask(Ask),
}

impl Lesson {
    pub fn points(&self) -> u32 {
        self.tasks.iter().map(|task| task.points).sum()
    }

    /// Whether the two are one lab, which its author may have corrected in between.
    pub fn is_edition_of(&self, other: &Self) -> bool {
        let is_shared = |task: &Task| other.tasks.iter().any(|it| it.text == task.text);
        self.title == other.title && self.tasks.iter().any(is_shared)
    }
}

impl Task {
    pub fn ask(&self) -> Option<&Ask> {
        match &self.goal {
            Goal::Ask(ask) => Some(ask),
            Goal::Read | Goal::Reach(_) => None,
        }
    }

    /// Its title, or else the first line of its text.
    pub fn name(&self) -> &str {
        self.title.as_deref().or(self.text.lines().next()).unwrap_or_default()
    }

    /// What its panes hold, in words.
    pub fn given(&self) -> Option<&str> {
        self.setup.as_ref()?.in_words.as_deref()
    }

    /// The panes' own hints end by drawing the answer, so a map has one that stops short of that.
    pub fn hint(&self) -> Option<&str> {
        const FOR_A_MAP: &str = "Start with a cell that fits just one largest group. Opposite edges are neighbours, and groups may overlap.";
        let is_map = matches!(self.ask(), Some(Ask::Groups(_)));
        self.hint.as_deref().or(is_map.then_some(FOR_A_MAP))
    }

    /// Whether the panes must keep an answer back until the student has given it.
    pub fn has_secret(&self) -> bool {
        self.ask().is_some() && self.setup.as_ref().is_some_and(|setup| setup.hides_answer)
    }

    /// Whether that means covering them. Only a function can be shown without its answer.
    pub fn covers_panes(&self) -> bool {
        let is_function = self.setup.as_ref().is_some_and(|setup| setup.function().is_some());
        let is_done_on_them = self.ask().is_some_and(Ask::is_given_on_screen);
        self.has_secret() && !is_function && !is_done_on_them
    }
}
