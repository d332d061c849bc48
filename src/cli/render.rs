use std::{io::Write, time::Duration};

use color_eyre::Result;
use gray_core::text::quoted;
use ratatui::layout::Size;

use super::{
    exit::{tell, usage},
    explore,
};
use crate::{
    app::input,
    rounds::FIRST_SEED,
    runtime::headless::Headless,
    screenshot::{self, Animation, Paper},
    ui::LARGEST,
};

/// The most words of `--keys` that are animated.
const MOST_ANIMATED_WORDS: usize = 200;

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
    /// Animate the SVG: the opening screen, then a frame after each word of --keys (up to 200), each shown for this many milliseconds
    #[arg(long, value_name = "MS", value_parser = frame_time)]
    animate: Option<Duration>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Svg,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> Result<()> {
        self.check_animation()?;
        let mut explorer = Headless::new(self.explorer.rendered_app(FIRST_SEED)?);
        explorer.size = self.size;
        explorer.settle();
        let look = match self.format {
            Format::Text => self.explorer.look(explore::environment),
            // A picture is not for this terminal, so the environment has no say in it.
            Format::Svg => self.explorer.look(|_| None),
        };
        let words = self.keys.split_whitespace();
        let picture = if let Some(frame_time) = self.animate {
            let mut animation = Animation::new(&explorer.draw(self.size, look), self.paper);
            for word in words {
                play(&mut explorer, word);
                animation.add(&explorer.draw(self.size, look));
            }
            animation.svg(frame_time)
        } else {
            for word in words {
                play(&mut explorer, word);
            }
            let screen = explorer.draw(self.size, look);
            match self.format {
                Format::Text => screenshot::text(&screen),
                Format::Svg => screenshot::svg(&screen, self.paper),
            }
        };
        Ok(out.write_all(picture.as_bytes())?)
    }

    fn check_animation(&self) -> Result<()> {
        if self.animate.is_none() {
            return Ok(());
        }
        if self.format != Format::Svg {
            return Err(usage("only an SVG can be animated; add --format svg"));
        }
        let count = self.keys.split_whitespace().count();
        if count > MOST_ANIMATED_WORDS {
            return Err(usage(format!(
                "--keys has {count} words, but --animate takes up to {MOST_ANIMATED_WORDS}; \
                 letters written together, as in nnn, make one frame"
            )));
        }
        Ok(())
    }
}

fn play(explorer: &mut Headless, word: &str) {
    if looks_like_key_name(word) && !input::is_typing(explorer.app()) && !Headless::knows(word) {
        tell(format_args!(
            "note: {} names no key, so its letters were typed; see --help",
            quoted(word)
        ));
    }
    explorer.play(word);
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

fn frame_time(text: &str) -> Result<Duration, &'static str> {
    match text.trim().parse() {
        Ok(milliseconds @ 50..=60_000) => Ok(Duration::from_millis(milliseconds)),
        Ok(_) | Err(_) => Err("give each frame's time in milliseconds, from 50 to 60000"),
    }
}
