use std::io::Write;

use color_eyre::Result;
use gray_core::text::quoted;
use ratatui::layout::Size;

use super::{exit::tell, explore};
use crate::{
    app::{input, practice::FIRST_SEED},
    runtime::headless::Headless,
    screenshot::{self, Paper},
    ui::LARGEST,
};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    explorer: explore::Args,
    /// The terminal's columns and rows, up to 1000x500
    #[arg(long, default_value = "80x24", value_parser = size)]
    size: Size,
    /// Keys to play, parted by spaces: names such as Right, Tab, Enter, Space or Ctrl-U; Wait, for a second to pass; anything else is typed
    #[arg(long, default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    keys: String,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// The background of an SVG
    #[arg(long, value_enum, default_value_t)]
    paper: Paper,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Svg,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        let (app, opening) = self.explorer.app(FIRST_SEED)?;
        let mut explorer = Headless::new(app);
        for action in opening {
            explorer.apply(action);
        }
        for word in self.keys.split_whitespace() {
            if looks_like_key_name(word)
                && !input::is_typing(explorer.app())
                && !Headless::knows(word)
            {
                tell(format_args!(
                    "note: {} names no key, so its letters were typed; see --help",
                    quoted(word)
                ));
            }
            explorer.play(word);
        }
        let screen = match self.format {
            Format::Text => screenshot::text(
                &explorer.draw(self.size, self.explorer.look(explore::environment)),
            ),
            // A picture is not for this terminal, so the environment has no say in it.
            Format::Svg => {
                screenshot::svg(&explorer.draw(self.size, self.explorer.look(|_| None)), self.paper)
            }
        };
        Ok(out.write_all(screen.as_bytes())?)
    }
}

fn looks_like_key_name(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..])
}

fn size(text: &str) -> Result<Size, String> {
    let read = || {
        let (columns, rows) = text.split_once(['x', 'X', '×'])?;
        let size = Size::new(columns.trim().parse().ok()?, rows.trim().parse().ok()?);
        (size.width <= LARGEST.width && size.height <= LARGEST.height).then_some(size)
    };
    read().ok_or_else(|| format!("give columns and rows such as 120x36, up to {LARGEST}"))
}
