//! Panes draw in Unicode. One pass at the end swaps each glyph that the terminal lacks for one that
//! it has, so no pane can forget, and users' own text is covered too.

use ratatui::buffer::Buffer;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    /// Within code page 437, which the fonts of the Linux console and of Windows' old one have.
    Console,
    Ascii,
}

/// Each glyph in use, with its stand-ins on the console and in ASCII.
#[rustfmt::skip]
const STAND_INS: &[(&str, &str, &str)] = &[
    ("─│┌┐└┘├┤┬┴┼", "─│┌┐└┘├┤┬┴┼", "-|+++++++++"),
    ("╭╮╰╯",        "┌┐└┘",        "..''"),
    ("━┃┏┓┗┛┣┫┳┻╋", "═║╔╗╚╝╠╣╦╩╬", "=#+++++++++"),
    ("┸┰┥┝┭┵",      "╨╥╡╞┬┴",      "####++"),
    ("▶◀▲▼←→↑↓",    "→←▲▼←→↑↓",    "><^v<>^v"),
    ("█▀▄▁▔░▒",     "█■■_─░▒",     "###_-.%"),
    ("·…●○■×°",     "·~•o■×°",     ".~*o#xo"),
    ("┈┊║═",        "·:▒▒",        ".:%%"),
    ("╱╲",          "/\\",         "/\\"),
    ("₀₁₂₃₄₅₆₇₈₉",  "0123456789",  "0123456789"),
    ("✓↵",          "v¶",          "v;"),
    ("ΣΠ",          "SP",          "SP"),
];

/// Where glibc's locales came late enough to be UTF-8 without saying so, as `en_IN` is.
const UTF_8_PLACES: &[&str] = &[
    "_af", "_ag", "_am", "_aw", "_az", "_bd", "_bt", "_cu", "_er", "_et", "_gh", "_in", "_ir",
    "_kg", "_kh", "_la", "_lk", "_me", "_mm", "_mn", "_ng", "_np", "_pk", "_rs", "_rw", "_tz",
    "_vn", "_zm", "en_il",
];

/// Whether a locale such as `de_DE.ISO-8859-1` or `de_DE@euro` implies a set other than UTF-8.
fn is_legacy_locale(locale: &str) -> bool {
    let locale = locale.to_ascii_lowercase().replace('-', "");
    let (name, modifier) = locale.split_once('@').unwrap_or((&locale, ""));
    if let Some((_, codeset)) = name.split_once('.') {
        return codeset != "utf8";
    }
    // A bare `en_US` is Latin-1 under glibc, but UTF-8 on macOS. `C` and `POSIX` say nothing.
    let has_old_default = cfg!(target_os = "linux")
        && name.contains('_')
        && !UTF_8_PLACES.iter().any(|place| name.ends_with(place));
    has_old_default || modifier == "euro"
}

/// Whether `TERM` is one of DEC's, such as `vt100` or `vt320-w`. `vte` is not.
pub fn is_dec_terminal(term: &str) -> bool {
    term.strip_prefix("vt").is_some_and(|model| model.starts_with(|c: char| c.is_ascii_digit()))
}

impl Charset {
    /// Chooses by `TERM` and by the character set that the locale names or implies.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .filter_map(&variable)
            .find(|value| !value.is_empty())
            .unwrap_or_default();
        let term = variable("TERM").unwrap_or_default();
        // Windows Terminal, editors and ssh each set one of these. The old console sets none.
        let is_old_windows_console = variable("OS").is_some_and(|name| name == "Windows_NT")
            && ["WT_SESSION", "TERM_PROGRAM", "TERM"].into_iter().all(|it| variable(it).is_none());
        if is_legacy_locale(&locale) || is_dec_terminal(&term) {
            Self::Ascii
        } else if is_old_windows_console || term.split(['-', '.']).any(|part| part == "linux") {
            Self::Console
        } else {
            Self::Unicode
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

    /// Prose with its XOR signs spelt out, where there is no glyph for them.
    pub fn spelled(self, text: &str) -> String {
        if self == Self::Unicode { text.to_owned() } else { text.replace('⊕', "xor") }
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
        let bare = if cfg!(target_os = "linux") { Charset::Ascii } else { Charset::Unicode };
        for (environment, expected) in [
            ("LANG=en_US", bare),
            ("LANG=de_DE", bare),
            ("LANG=he_IL", bare),
            ("LANG=en_IL", Charset::Unicode),
            ("LANG=en_IN", Charset::Unicode),
            ("LANG=sr_RS@latin", Charset::Unicode),
            ("LANG=POSIX", Charset::Unicode),
            ("LANG=en_US LC_CTYPE=UTF-8", Charset::Unicode),
            ("", Charset::Unicode),
            ("LANG=C", Charset::Unicode),
            ("OS=Windows_NT", Charset::Console),
            ("OS=Windows_NT WT_SESSION=1", Charset::Unicode),
            ("LANG=de_DE.utf8@euro", Charset::Unicode),
            ("LANG=de_DE.ISO-8859-1", Charset::Ascii),
            ("LANG=de_DE@euro", Charset::Ascii),
            ("LANG=en_US.UTF-8 LC_ALL=ru_RU.KOI8-R", Charset::Ascii),
            ("LANG=ja_JP.eucJP LC_CTYPE=en_US.UTF-8 LC_ALL=", Charset::Unicode),
            ("LANG=C.UTF-8 TERM=linux", Charset::Console),
            ("TERM=screen.linux", Charset::Console),
            ("TERM=vt100", Charset::Ascii),
            ("LANG=en_US.UTF-8 TERM=vt320", Charset::Ascii),
            ("TERM=vt420pc", Charset::Ascii),
            ("TERM=vt220-8bit", Charset::Ascii),
            ("TERM=vte-256color", Charset::Unicode),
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
