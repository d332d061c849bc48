//! Names: which are legal for a language or a program, and how any text is made into one.

use std::collections::HashSet;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::{LONGEST_NAME, Language, NameError, reserved};
use crate::{logic::Table, text::is_printable};

/// A language or a program that has rules for names.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The ports and nets of a module.
    Hdl(Language),
    /// The columns of a table for Logisim-evolution.
    Logisim,
    /// The columns of a table for Digital.
    Digital,
}

impl Target {
    /// A different legal name for each one given. One that is legal already is kept, unless an
    /// earlier name is the same to the target. A mark of negation becomes `_n`.
    ///
    /// ```
    /// use gray_core::circuit::hdl::Target;
    ///
    /// let names = ["~R", "/CS", "x₁", "Cᵢₙ", "endif"];
    /// assert_eq!(Target::Logisim.legal_names(&names), ["R_n", "CS_n", "x1", "Cin", "endif_1"]);
    /// ```
    pub fn legal_names(self, names: &[&str]) -> Vec<String> {
        Scope::new(self).claim_all(names)
    }

    /// Whether the name has a legal form. It may still be a keyword.
    fn is_well_formed(self, name: &str) -> bool {
        let is_word = name.len() <= self.longest_name()
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        match self {
            Self::Hdl(Language::Verilog) => is_word,
            // An underscore may stand only between two other characters.
            Self::Hdl(Language::Vhdl) | Self::Logisim => {
                is_word && !name.split('_').any(str::is_empty)
            }
            // It splits its header at every comma, and knows no quotes.
            Self::Digital => !name.is_empty() && name.chars().all(|c| c != ',' && is_printable(c)),
        }
    }

    fn longest_name(self) -> usize {
        match self {
            Self::Hdl(_) => LONGEST_NAME,
            // So that the table can be read back.
            Self::Logisim | Self::Digital => Table::LONGEST_NAME,
        }
    }

    fn keywords(self) -> impl Iterator<Item = &'static str> {
        let keywords = match self {
            Self::Hdl(Language::Verilog) => reserved::VERILOG,
            Self::Hdl(Language::Vhdl) => reserved::VHDL,
            Self::Logisim => reserved::LOGISIM,
            Self::Digital => "",
        };
        keywords.split_whitespace()
    }

    fn is_keyword(self, name: &str) -> bool {
        let key = self.key(name);
        self.keywords().any(|keyword| keyword == key)
    }

    /// Two names are the same to the target if their keys are equal.
    fn key(self, name: &str) -> String {
        match self {
            Self::Hdl(Language::Verilog) | Self::Digital => name.to_owned(),
            Self::Hdl(Language::Vhdl) | Self::Logisim => name.to_ascii_lowercase(),
        }
    }

    /// The name's ASCII letters and digits as a word, and the suffix that says if it is active low.
    fn stem(self, name: &str) -> (String, String) {
        // This makes subscripts plain, and parts an accent or a bar from its letter.
        let plain: String = name.nfkd().collect();
        let (body, negation) = without_negation(&plain);
        let spelt: String = body.chars().filter(|&c| !is_combining_mark(c)).collect();
        let spelt = spelt.replace(PRIMES, "_n");
        let words = spelt.split(|c: char| !c.is_ascii_alphanumeric());
        let mut stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
        if !stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
            stem.insert_str(0, if self == Self::Logisim { "v" } else { "net_" });
        }
        (stem, negation)
    }

    /// The stem is cut short if the suffix would not fit.
    fn joined(self, stem: &str, suffix: &str) -> String {
        let length = stem.len().min(self.longest_name() - suffix.len());
        format!("{}{suffix}", stem[..length].trim_end_matches('_'))
    }
}

const PRIMES: [char; 3] = ['\'', '’', '′'];

/// The name less a closing prime, and an `_n` each for that and for a mark of active low.
/// The complement of `~R` has both.
fn without_negation(name: &str) -> (&str, String) {
    const BARS: [char; 2] = ['\u{304}', '\u{305}'];
    let body = name.strip_suffix(PRIMES).unwrap_or(name);
    let is_active_low = body.starts_with(['!', '/', '#'])
        || body.ends_with('#')
        || body.contains(['~', '¬'])
        || body.contains(BARS);
    let count = usize::from(is_active_low) + usize::from(body != name);
    (body, "_n".repeat(count))
}

impl Language {
    /// The [legal names](Target::legal_names) of this language.
    ///
    /// ```
    /// use gray_core::circuit::hdl::Language;
    ///
    /// let names = ["door open", "A'", "in", "a", "A", "B₂"];
    /// assert_eq!(Language::Vhdl.identifiers(&names), ["door_open", "A_n", "in_1", "a", "A_1", "B2"]);
    /// ```
    pub fn identifiers(self, names: &[&str]) -> Vec<String> {
        Target::Hdl(self).legal_names(names)
    }

    pub(super) fn check_module_name(self, name: &str) -> Result<(), NameError> {
        let target = Target::Hdl(self);
        if !target.is_well_formed(name) {
            return Err(NameError::Illegal(name.to_owned()));
        }
        if target.is_keyword(name) {
            return Err(NameError::Reserved(name.to_owned()));
        }
        Ok(())
    }
}

/// The names that are in use in one module or table.
pub struct Scope {
    target: Target,
    taken: HashSet<String>,
}

impl Scope {
    pub fn new(target: Target) -> Self {
        let mut taken: HashSet<_> = target.keywords().map(str::to_owned).collect();
        if target == Target::Hdl(Language::Verilog) {
            taken.extend(reserved::VERILOG_CLASSES.split(' ').map(str::to_owned));
        }
        Self { target, taken }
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
        self.target.is_well_formed(name) && self.taken.insert(self.target.key(name))
    }

    fn claim_like(&mut self, name: &str) -> String {
        let (stem, negation) = self.target.stem(name);
        let mut identifier = self.target.joined(&stem, &negation);
        // Logisim's form was released with the second of two columns numbered 2.
        let is_second = self.target == Target::Logisim && !self.target.is_keyword(&identifier);
        let mut number = u32::from(is_second);
        while !self.claim(&identifier) {
            number += 1;
            identifier = self.target.joined(&stem, &format!("{negation}_{number}"));
        }
        identifier
    }
}
