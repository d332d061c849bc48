//! `--length` and `--cut`, which several subcommands share.

use color_eyre::Result;
use gray_core::{
    Width,
    shortened::{Cut, Length, ShortCode},
    text::counted,
};

use super::exit::usage;

#[derive(Debug, Clone, Copy, clap::Args)]
pub struct LengthArgs {
    /// Shorten the code to L words, an even number from 2 to 2^64
    #[arg(long, value_name = "L")]
    length: Option<Length>,
    /// Where --length drops the spare words [default: middle]
    #[arg(long, value_enum, value_name = "WHERE", requires = "length")]
    cut: Option<CutArg>,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum CutArg {
    /// On each side of the mirror, so that the code starts at 0
    Middle,
    /// From both ends, as an excess-Gray encoder does
    Ends,
}

impl LengthArgs {
    pub fn is_given(self) -> bool {
        self.length.is_some()
    }

    /// The shortened code, if one is asked for. `bits` is the value of `-n`, which must agree.
    pub fn code(self, bits: Option<Width>) -> Result<Option<ShortCode>> {
        let Some(length) = self.length else { return Ok(None) };
        if let Some(bits) = bits.filter(|&bits| bits != length.width()) {
            let needed = counted(length.width(), "bit");
            return Err(usage(format!(
                "--length {length} makes words of {needed}, but -n says {bits}; leave out -n"
            )));
        }
        let cut = match self.cut {
            Some(CutArg::Middle) | None => Cut::Middle,
            Some(CutArg::Ends) => Cut::Ends,
        };
        Ok(Some(ShortCode::new(length, cut)))
    }
}

/// The index of the kept word that a flag names, or 0 if the flag is absent.
pub fn index(flag: &str, text: Option<&str>, code: ShortCode) -> Result<u64> {
    let Some(text) = text else { return Ok(0) };
    let position = code.parse_position(text).map_err(|error| usage(format!("{flag}: {error}")))?;
    code.index_of(position).map_err(|error| usage(format!("{flag}: {error}")))
}
