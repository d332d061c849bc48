//! The WORDS of a `--sequence`.

use std::{
    io::{self, IsTerminal, Read},
    path::Path,
};

use color_eyre::{
    Result,
    eyre::{WrapErr, bail},
};
use encoding_rs_io::DecodeReaderBytesBuilder;
use gray_core::{
    Width,
    notation::Radix,
    sequence::{Sequence, SequenceReading},
};

use super::{
    exit::{tell, usage},
    options::tell_notes,
};
use crate::files::unicode;

/// Room for the most words, at 64 bits and with a comma and a space after each bit.
const MOST_BYTES: u64 = 16 << 20;

/// Reads the words, or stdin if they are `-`. What was guessed about them has been said on stderr.
pub fn open_sequence(words: &str, radix: Radix, width: Option<Width>) -> Result<SequenceReading> {
    let reading = if words == "-" {
        let text = stdin_text().wrap_err("cannot read stdin")?;
        Sequence::read(&text, radix, width).wrap_err("cannot read stdin")?
    } else {
        Sequence::read(words, radix, width).map_err(|error| {
            if Path::new(words).is_file() {
                usage(format!("{words} is a file, not words; write --sequence - < {words}"))
            } else {
                usage(format!("--sequence: {error}"))
            }
        })?
    };
    tell_notes(&reading.notes);
    Ok(reading)
}

fn stdin_text() -> Result<String> {
    if io::stdin().is_terminal() {
        tell("Type the words. Ctrl-D ends.");
    }
    let mut bytes = Vec::new();
    io::stdin().take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MOST_BYTES {
        bail!("it is past the limit of {} words in 16 MiB; give part of it", Sequence::MOST_WORDS);
    }
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(unicode::announced(&bytes)).bom_override(true).strip_bom(true);
    let mut decoded = Vec::new();
    decoder.build(&bytes[..]).read_to_end(&mut decoded)?;
    Ok(String::from_utf8_lossy(&decoded).into_owned())
}
