//! Reading the key table: for dispatch, the footer, the help and the key reference.

mod table;

pub use table::{BINDINGS, MENU};

use super::{Command, Key, Screen, menu::Destination};

/// Where a binding applies. Several scopes are active at once, the most specific first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Algorithm,
    /// The Algorithm pane while a length is set.
    Length,
    Method,
    Map,
    PathMap,
    /// Wherever a path can be shown on the cube.
    Cube,
    OnCube,
    FunctionMap,
    OwnMap,
    Drawing,
    Marking,
    Circuit,
    Converter,
    Gates,
    Hazards,
    SequenceWords,
    SequenceMap,
    Sequence,
    Explore,
    Cursor,
    /// The keys of a screen that has only one set.
    Screen(Screen),
    Answering,
    AnswerOnMap,
    AnswerByPair,
    AnswerByGroups,
    GroupBegun,
    AnswerByToggle,
    AnswerBegun,
    Reviewing,
    Score,
    Visiting,
    Tour,
    Screens,
    Everywhere,
    Menu,
    Topics,
    Tables,
    Prompt,
    Overwrite,
    Help,
    /// Keys that work even while text is being typed.
    Always,
}

impl Scope {
    pub fn title(self) -> String {
        let title = match self {
            Self::Algorithm => "Algorithm pane",
            Self::Length => "Algorithm pane, with a length set",
            Self::Method => "Method pane, on your own function",
            Self::Map => "K-map pane",
            Self::PathMap => "K-map pane, on the reading path",
            Self::Cube => "K-map pane, on a path",
            Self::OnCube => "K-map pane, on the cube",
            Self::FunctionMap => "K-map pane, on a function",
            Self::OwnMap => "K-map pane, on your own function",
            Self::Drawing => "Drawing your own groups",
            Self::Marking => "Having your groups marked",
            Self::Overwrite => "When a file exists",
            Self::Circuit => "Circuit pane",
            Self::Converter => "Circuit pane, on a converter or counter",
            Self::Gates => "Circuit pane, on your own function",
            Self::Hazards => "While your function's hazards are marked",
            Self::SequenceWords => "The list and waveforms of your sequence",
            Self::SequenceMap => "K-map pane, on your sequence",
            Self::Sequence => "Any pane, on your sequence",
            Self::Explore => "Any pane",
            Self::Cursor => "The cursor",
            Self::Screen(screen) => {
                let entry =
                    MENU.iter().find(|entry| entry.destination == Destination::Screen(screen));
                return format!("{} screen", entry.map_or("This", |entry| entry.name));
            }
            Self::Answering => "Practice, while answering",
            Self::AnswerOnMap => "Practice, on a map, while nothing is typed",
            Self::AnswerByPair => "Practice, finding a hazard",
            Self::AnswerByGroups => "Practice, minimising a map",
            Self::GroupBegun => "Practice, once a cell is picked for a group",
            Self::AnswerByToggle => "Practice, causing a glitch",
            Self::Topics => "In the list of topics",
            Self::Tables => "Choosing a ready-made table",
            Self::AnswerBegun => "Practice, once an answer is begun",
            Self::Reviewing => "Practice, after an answer",
            Self::Score => "Practice, at the score",
            Self::Visiting => "Looking at a question's case",
            Self::Tour => "On the tour",
            Self::Screens => "Getting around",
            Self::Menu => "In the menu",
            Self::Everywhere => "Everywhere",
            Self::Prompt => "In a prompt",
            Self::Help => "In the help",
            Self::Always => "At any time",
        };
        title.to_owned()
    }

    /// Whether a character that has no binding here is typed into a field.
    pub fn takes_text(self) -> bool {
        matches!(self, Self::Prompt | Self::Answering | Self::GroupBegun | Self::AnswerBegun)
    }
}

/// Keys that belong together, such as a move and its opposite.
#[derive(Debug)]
pub struct Binding {
    pub scope: Scope,
    pub keys: &'static [(Key, Command)],
    /// Other keys for the same commands, in the same order.
    pub aliases: &'static [Key],
    /// A word for the footer, and its rank: when room is short, high ranks go first.
    pub hint: Option<(&'static str, u8)>,
    pub help: &'static str,
}

impl Binding {
    pub fn all_keys(&self) -> impl Iterator<Item = (Key, Command)> {
        let commands = self.keys.iter().map(|&(_, command)| command);
        self.keys.iter().copied().chain(self.aliases.iter().copied().zip(commands))
    }

    /// The keys as the footer names them. `digits` is how many of 0 to 9 do something.
    pub fn label(&self, arrow_glyphs: bool, digits: u32) -> String {
        let keys: Vec<_> = self.keys.iter().map(|&(key, _)| key).collect();
        match keys.iter().map(|key| key.arrow()).collect::<Option<String>>() {
            Some(arrows) if arrow_glyphs => arrows,
            Some(_) if keys.len() == 4 => "arrows".to_owned(),
            None if keys[0] == Key::Char('0') && digits == 1 => "0".to_owned(),
            None if keys[0] == Key::Char('0') => format!("0-{}", digits.min(10) - 1),
            _ => join(&keys),
        }
    }

    /// The keys and their aliases, as the help names them.
    pub fn full_label(&self, arrow_glyphs: bool) -> String {
        match self.aliases {
            [] => self.label(arrow_glyphs, 10),
            aliases => format!("{} or {}", self.label(arrow_glyphs, 10), join(aliases)),
        }
    }
}

fn join(keys: &[Key]) -> String {
    let names: Vec<_> = keys.iter().map(Key::to_string).collect();
    names.join(if names.iter().all(|name| name.len() == 1) { " " } else { "/" })
}

/// The bindings of these scopes, the most specific first.
pub fn bindings(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    scopes.iter().flat_map(|&scope| BINDINGS.iter().filter(move |binding| binding.scope == scope))
}

pub fn command_for(scopes: &[Scope], pressed: Key) -> Option<Command> {
    bindings(scopes)
        .flat_map(Binding::all_keys)
        .find(|&(key, _)| key == pressed)
        .map(|(_, command)| command)
}

#[derive(Debug, Clone, Copy)]
pub enum HelpRow {
    Title(Scope),
    Keys(&'static Binding),
    Blank,
}

/// Every key under its scope's title, with the scopes in `first` leading.
pub fn help_rows(first: &[Scope]) -> Vec<HelpRow> {
    let mut scopes = first.to_vec();
    for binding in BINDINGS {
        if !scopes.contains(&binding.scope) {
            scopes.push(binding.scope);
        }
    }
    let mut rows = Vec::new();
    for scope in scopes {
        rows.push(HelpRow::Title(scope));
        rows.extend(bindings(&[scope]).map(HelpRow::Keys));
        rows.push(HelpRow::Blank);
    }
    rows.pop();
    rows
}
