//! Panes draw in Unicode. One pass at the end swaps each glyph that the terminal lacks for one that
//! it has, so no pane can forget, and users' own text is covered too.

use ratatui::buffer::Buffer;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    /// What both the Linux kernel's font and the usual console-setup fonts have.
    Console,
    Ascii,
}

/// Each glyph in use, with its stand-ins on the console and in ASCII.
#[rustfmt::skip]
const STAND_INS: &[(&str, &str, &str)] = &[
    ("─│┌┐└┘├┤┬┴┼", "─│┌┐└┘├┤┬┴┼", "-|+++++++++"),
    ("╭╮╰╯",        "┌┐└┘",        "..''"),
    ("━┃┏┓┗┛┣┫┳┻╋", "═║╔╗╚╝╠╣╦╩╬", "=#+++++++++"),
    ("┸┰┥┝",        "╨╥╡╞",        "####"),
    ("▶◀▲▼←→↑↓",    "→←▲▼←→↑↓",    "><^v<>^v"),
    ("█▀▄▁░▒",      "█■■_░▒",      "###_.%"),
    ("·…●○■×°",     "·~•o■×°",     ".~*o#xo"),
    ("ΣΠ",          "SP",          "SP"),
];

impl Charset {
    /// Chooses by `TERM` and by the character set that the locale names, if it names one.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .filter_map(&variable)
            .find(|value| !value.is_empty());
        let locale = locale.unwrap_or_default().to_ascii_lowercase().replace('-', "");
        let names_another = match locale.split_once('.') {
            Some((_, codeset)) => !codeset.starts_with("utf8"),
            None => locale.ends_with("@euro"),
        };
        match variable("TERM").as_deref() {
            _ if names_another => Self::Ascii,
            Some("vt52" | "vt100" | "vt102" | "vt220") => Self::Ascii,
            Some(term) if term.split('-').next() == Some("linux") => Self::Console,
            _ => Self::Unicode,
        }
    }

    pub fn has_arrows(self) -> bool {
        self != Self::Ascii
    }

    pub fn has_half_blocks(self) -> bool {
        self == Self::Unicode
    }

    /// Spelt out where there is no glyph, since `^` already means a power.
    pub fn xor(self) -> &'static str {
        if self == Self::Unicode { " ⊕ " } else { " xor " }
    }

    /// Assignment, as the STEPs write it.
    pub fn gets(self) -> &'static str {
        if self.has_arrows() { "←" } else { "<-" }
    }

    pub fn restrict(self, buffer: &mut Buffer) {
        if self == Self::Unicode {
            return;
        }
        for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
            let glyph = cell.symbol().chars().next().unwrap_or(' ');
            cell.set_char(self.stand_in(glyph).unwrap_or('?'));
        }
    }

    fn stand_in(self, glyph: char) -> Option<char> {
        STAND_INS.iter().find_map(|&(glyphs, console, ascii)| {
            let index = glyphs.chars().position(|known| known == glyph)?;
            if self == Self::Console { console } else { ascii }.chars().nth(index)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_environment_chooses_the_charset() {
        for (environment, expected) in [
            ("", Charset::Unicode),
            ("LANG=C", Charset::Unicode),
            ("LANG=de_DE.utf8@euro", Charset::Unicode),
            ("LANG=de_DE.ISO-8859-1", Charset::Ascii),
            ("LANG=de_DE@euro", Charset::Ascii),
            ("LANG=en_US.UTF-8 LC_ALL=ru_RU.KOI8-R", Charset::Ascii),
            ("LANG=ja_JP.eucJP LC_CTYPE=en_US.UTF-8 LC_ALL=", Charset::Unicode),
            ("LANG=C.UTF-8 TERM=linux", Charset::Console),
            ("TERM=vt100", Charset::Ascii),
        ] {
            let variable = |name: &str| {
                environment
                    .split(' ')
                    .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(Charset::detect(variable), expected, "{environment}");
        }
    }

    #[test]
    fn every_glyph_has_both_stand_ins() {
        for (glyphs, console, ascii) in STAND_INS {
            assert_eq!(
                [console.chars().count(), ascii.len()],
                [glyphs.chars().count(); 2],
                "{glyphs}"
            );
        }
    }
}
