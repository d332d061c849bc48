//! Reading the key table: for dispatch, the footer, the help, the palette and the key reference.

mod command;
mod key;
pub mod scope;
mod table;

pub use command::{Command, Dialog};
pub use key::Key;
pub use scope::Scope;
pub use table::BINDINGS;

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
    /// The palette's name for each command, in the same order. It lists a command once, so a row
    /// whose commands are named in another has none.
    pub names: &'static [&'static str],
    /// What else a course might call them.
    pub words: &'static str,
}

/// A command as the palette has it.
#[derive(Debug, Clone, Copy)]
pub struct Named {
    pub command: Command,
    pub name: &'static str,
    pub words: &'static str,
    pub help: &'static str,
    pub scope: Scope,
    pub key: Key,
}

/// Tells whether a command works in these scopes, by its own key or by another.
pub fn works_in(scopes: &[Scope]) -> impl Fn(&Named) -> bool {
    let keys = bindings(scopes).flat_map(|binding| binding.keys);
    let commands: Vec<_> = keys.map(|&(_, command)| command).collect();
    move |named| scopes.contains(&named.scope) || commands.contains(&named.command)
}

pub fn named() -> impl Iterator<Item = Named> {
    let bound = BINDINGS.iter().flat_map(|&Binding { scope, keys, names, words, help, .. }| {
        let name = move |(&(key, command), &name)| Named { command, name, words, help, scope, key };
        keys.iter().zip(names).map(name)
    });
    bound.chain(table::SHORT_CUTS.iter().copied())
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
