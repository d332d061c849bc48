//! The explorer itself, and the options that `render` shares with it.

use std::io::{self, IsTerminal};

use color_eyre::{
    Result,
    eyre::{WrapErr, bail},
};

use super::{
    exit::Signalled,
    options::{self, Bits},
};
use crate::{
    app::App,
    terminal::{self, Ending},
    ui::{Charset, Look, Theme},
};

#[derive(Debug, clap::Args)]
#[group(id = "explorer")]
pub struct Args {
    #[command(flatten)]
    bits: Bits,
    /// Where to start: a position, m13, g1101 or b1001
    #[arg(long, value_name = "POSITION")]
    at: Option<String>,
    /// Draw with 7-bit characters only
    #[arg(long)]
    ascii: bool,
    /// The colours; NO_COLOR makes mono the default
    #[arg(long, value_name = "NAME")]
    theme: Option<Theme>,
}

impl Args {
    pub fn app(&self) -> Result<App> {
        Ok(App::new(options::position("--at", self.at.as_deref(), self.bits.or_default())?))
    }

    /// The look that the flags ask for. Where they are silent, `variable` reads the environment.
    pub fn look(&self, variable: impl Fn(&str) -> Option<String>) -> Look {
        let no_colour = variable("NO_COLOR").is_some_and(|value| !value.is_empty());
        Look {
            theme: self.theme.unwrap_or(if no_colour { Theme::Mono } else { Theme::Default }),
            charset: if self.ascii { Charset::Ascii } else { Charset::detect(variable) },
        }
    }

    pub fn run(self) -> Result<()> {
        let mut app = self.app()?;
        let obstacles = [
            (!io::stdin().is_terminal(), "stdin is not a terminal"),
            (!io::stdout().is_terminal(), "stdout is not a terminal"),
            (environment("TERM").as_deref() == Some("dumb"), "TERM is dumb"),
        ];
        if let Some((_, obstacle)) = obstacles.iter().find(|(applies, _)| *applies) {
            bail!(
                "the explorer cannot run because {obstacle}; use `gray-tui render` for its screen as text, or `gray-tui trace` for the algorithm's table"
            );
        }
        match terminal::run(&mut app, self.look(environment)).wrap_err("the terminal failed")? {
            Ending::Quit => Ok(()),
            Ending::Signal(signal) => Err(Signalled(signal).into()),
        }
    }
}

pub fn environment(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
}
