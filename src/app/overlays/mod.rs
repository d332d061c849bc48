//! What lies over the screen and takes the keys. Each only gathers a choice, on which `App` acts.

pub mod help;
pub mod menu;
pub mod palette;
pub mod prompt;
pub mod tables;
pub mod topics;

use super::base::{Destination, PAGE, Way};

#[derive(Debug)]
pub enum Overlay {
    Help(help::HelpState),
    Menu(menu::MenuState),
    Palette(palette::Palette),
    Topics(topics::TopicList),
    Tables(tables::TableForm),
    Prompt(Box<prompt::Prompt>),
    /// Asks whether a save may replace a file, which would lose these columns of it.
    Overwrite {
        to: Destination,
        lost_columns: Vec<String>,
        is_replace_chosen: bool,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OverlayCommand {
    /// Up or Down.
    Choose(Way),
    /// Left or Right.
    Change(Way),
    Page(Way),
    Tick,
    TickAll,
}

impl Overlay {
    /// A prompt that starts with this text.
    pub fn asking(question: prompt::Question, text: String) -> Self {
        Self::Prompt(Box::new(prompt::Prompt::new(question, text)))
    }

    pub fn update(&mut self, command: OverlayCommand) {
        use OverlayCommand::{Change, Choose, Page, Tick, TickAll};
        match (self, command) {
            (Self::Help(help), Choose(way)) => help.scroll(way, 1),
            (Self::Help(help), Page(way)) => help.page(way),
            (Self::Help(help), Change(_)) => help.other_list(),
            (Self::Menu(menu), Choose(way)) => menu.choose(way),
            (Self::Menu(menu), Change(_)) => menu.other_column(),
            (Self::Topics(topics), Choose(way)) => topics.choose(way),
            (Self::Topics(topics), Tick) => topics.tick(),
            (Self::Topics(topics), TickAll) => topics.tick_all(),
            (Self::Tables(form), Tick) => form.tick(),
            (Self::Tables(form), Choose(way)) => form.choose(way),
            (Self::Tables(form), Change(way)) => form.change(way),
            (Self::Prompt(prompt), Choose(way)) => prompt.choose(way),
            (Self::Palette(palette), Choose(way)) => palette.choose(way.sign().into()),
            (Self::Palette(palette), Page(way)) => palette.choose(PAGE * i64::from(way.sign())),
            (Self::Overwrite { is_replace_chosen, .. }, Change(_)) => *is_replace_chosen ^= true,
            // The key table gives no overlay a command that it lacks.
            (_, _) => {}
        }
    }
}
