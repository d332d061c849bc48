//! Identifiers: which are legal in a language, and how any text is made into one.

use std::collections::HashSet;

use super::{LONGEST_NAME, Language, NameError, reserved};

impl Language {
    /// A different legal identifier for each name. One that is legal already is kept, unless an
    /// earlier name is the same to the language.
    ///
    /// ```
    /// use gray_core::circuit::hdl::Language;
    ///
    /// let names = ["door open", "A'", "in", "a", "A", "B₂"];
    /// assert_eq!(Language::Vhdl.identifiers(&names), ["door_open", "A_n", "in_1", "a", "A_1", "B2"]);
    /// ```
    pub fn identifiers(self, names: &[&str]) -> Vec<String> {
        Scope::new(self).claim_all(names)
    }

    pub(super) fn check_module_name(self, name: &str) -> Result<(), NameError> {
        if !self.is_identifier(name) {
            return Err(NameError::Illegal(name.to_owned()));
        }
        if Scope::of_modules(self).is_taken(name) {
            return Err(NameError::Reserved(name.to_owned()));
        }
        Ok(())
    }

    fn is_identifier(self, name: &str) -> bool {
        let is_word = name.len() <= LONGEST_NAME
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        match self {
            Self::Verilog => is_word,
            // VHDL allows an underscore only between two other characters.
            Self::Vhdl => is_word && !name.split('_').any(str::is_empty),
        }
    }
}

/// The identifiers that are in use in one module, beginning with the language's own.
pub struct Scope {
    language: Language,
    taken: HashSet<String>,
}

impl Scope {
    pub fn new(language: Language) -> Self {
        let mut scope = Self::of_modules(language);
        if language == Language::Verilog {
            scope.taken.extend(reserved::VERILOG_CLASSES.split(' ').map(str::to_owned));
        }
        scope
    }

    fn of_modules(language: Language) -> Self {
        let reserved = match language {
            Language::Verilog => reserved::VERILOG,
            Language::Vhdl => reserved::VHDL,
        };
        Self { language, taken: reserved.split(' ').map(str::to_owned).collect() }
    }

    /// Legal names are served first, so that a changed name never takes the place of one.
    pub fn claim_all(&mut self, names: &[&str]) -> Vec<String> {
        let kept: Vec<_> = names.iter().map(|name| self.claim(name)).collect();
        let identifier = |(&name, is_kept): (&&str, bool)| {
            if is_kept { name.to_owned() } else { self.claim_like(name) }
        };
        names.iter().zip(kept).map(identifier).collect()
    }

    /// Takes the name if it is legal and free, and says whether it was.
    pub fn claim(&mut self, name: &str) -> bool {
        self.language.is_identifier(name) && self.taken.insert(self.key(name))
    }

    fn claim_like(&mut self, name: &str) -> String {
        let stem = stem(name);
        let mut identifier = stem.clone();
        let mut number = 0;
        while !self.claim(&identifier) {
            number += 1;
            identifier = format!("{stem}_{number}");
        }
        identifier
    }

    fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(&self.key(name))
    }

    fn key(&self, name: &str) -> String {
        match self.language {
            Language::Verilog => name.to_owned(),
            Language::Vhdl => name.to_ascii_lowercase(),
        }
    }
}

/// The name's ASCII letters and digits as an identifier of either language, with room for a number.
fn stem(name: &str) -> String {
    const LONGEST: usize = LONGEST_NAME - 20;
    let plain = |character: char| match character {
        '₀'..='₉' => char::from(b'0' + (u32::from(character) - u32::from('₀')) as u8),
        _ => character,
    };
    let spelt: String = name.replace('\'', "_n").chars().map(plain).take(LONGEST).collect();
    let mut words: Vec<_> =
        spelt.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.first().is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit())) {
        words.insert(0, "net");
    }
    words.join("_")
}
