//! Styles, named by meaning. No pane names a colour, and colour is never the only signal.

use ratatui::{
    buffer::Buffer,
    style::{Color, Style},
};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Theme {
    /// The terminal's own colours, on a dark or a light background
    #[default]
    Default,
    /// Black, blue and purple on white, with vermilion for faults: for projectors, and safe for colour-blind viewers
    #[value(alias = "contrast", alias = "projector")]
    HighContrast,
    /// No colour: bold, underline and reverse only
    Mono,
}

// Entries of the 256-colour cube, which terminal themes leave alone.
const WHITE: Color = Color::Indexed(231);
const BLACK: Color = Color::Indexed(16);
const GREY: Color = Color::Indexed(239);
const BLUE: Color = Color::Indexed(20);
const PURPLE: Color = Color::Indexed(90);
const VERMILION: Color = Color::Indexed(124);

impl Theme {
    /// Gives every cell that a pane left uncoloured the theme's own ink and paper, if it has them.
    pub fn paint(self, buffer: &mut Buffer) {
        if self == Self::HighContrast {
            for cell in &mut buffer.content {
                if cell.fg == Color::Reset {
                    cell.fg = BLACK;
                }
                cell.bg = WHITE;
            }
        }
    }

    pub fn plain(self) -> Style {
        Style::new()
    }

    pub fn strong(self) -> Style {
        Style::new().bold()
    }

    /// Labels, rules, and what has not happened yet.
    pub fn faint(self) -> Style {
        match self {
            Self::Default => Style::new().dim(),
            Self::HighContrast => Style::new().fg(GREY),
            Self::Mono => Style::new(),
        }
    }

    /// The focused pane's border, a key's name, the current STEP.
    pub fn focused(self) -> Style {
        self.ink(Color::LightBlue, BLUE).bold()
    }

    /// The word, cell or input under the cursor.
    pub fn cursor(self) -> Style {
        self.focused().reversed()
    }

    /// The word in the mirror, the critical path, the chosen term.
    pub fn related(self) -> Style {
        self.ink(Color::Magenta, PURPLE).bold()
    }

    /// The bit that changed.
    pub fn changed(self) -> Style {
        self.related().underlined()
    }

    /// A wire at 1 or 0, or a path that is read or unread.
    pub fn wire(self, is_high: bool) -> Style {
        if is_high { self.ink(Color::Green, BLUE).bold() } else { self.faint() }
    }

    /// A waveform, which must be easy to follow at 0 too.
    pub fn trace(self, is_high: bool) -> Style {
        if is_high { self.wire(true) } else { self.plain() }
    }

    /// A bit's digit.
    pub fn level(self, is_high: bool) -> Style {
        if is_high { self.strong() } else { self.plain() }
    }

    /// One of several things told apart by a name or a marker as well: groups, series.
    pub fn series(self, index: usize) -> Style {
        let colours = [
            (Color::Green, BLUE),
            (Color::Magenta, PURPLE),
            (Color::LightBlue, BLACK),
            (Color::Reset, GREY),
        ];
        let (default, high_contrast) = colours[index % colours.len()];
        self.ink(default, high_contrast)
    }

    /// A glitch, a wrong reading, a refusal. Nothing else is red.
    pub fn problem(self) -> Style {
        self.ink(Color::Red, VERMILION).bold()
    }

    /// Yellow, cyan, dark blue, black and white are left out: each is hard to read on some background.
    fn ink(self, default: Color, high_contrast: Color) -> Style {
        match self {
            Self::Default => Style::new().fg(default),
            Self::HighContrast => Style::new().fg(high_contrast),
            Self::Mono => Style::new(),
        }
    }
}
