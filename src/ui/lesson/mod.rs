//! A lesson: the task's box at the foot, under the panes that it talks about or the list of tasks.

mod list;
mod task;

pub use list::TaskList;
pub use task::TaskBox;
