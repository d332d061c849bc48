//! Shortening the code to any even length.
//!
//! Up to n = 4 each sentence fits the notice's two lines at 80 columns.

use gray_core::{
    Position,
    shortened::ShortCode,
    text::{counted, list},
};

use super::CodeView;
use crate::{
    app::{
        base::{Move, Said, paged, say},
        panes::{Desk, Pane},
    },
    wording::{
        WIDEST_QUOTED, bit_names,
        length::{after_dropped, outside, word_name},
    },
};

/// A longer code does not fit one line of the notice.
const MOST_WORDS_LISTED: u128 = 12;

impl CodeView {
    /// The shortened code that the panes show and the moves follow, if there is one.
    pub fn short_code(&self, desk: &Desk) -> Option<ShortCode> {
        self.length.filter(|code| code.width() == desk.width())
    }

    /// The same, even while it waits at another width.
    pub fn length(&self) -> Option<ShortCode> {
        self.length
    }

    pub fn drop_length(&mut self, desk: &Desk) -> Option<ShortCode> {
        self.length.take_if(|code| code.width() == desk.width())
    }

    /// Says where the length is, if other work has led to another width.
    pub fn describe_waiting_length(&self, desk: &Desk) -> Said {
        let code = self.length.filter(|code| code.width() != desk.width())?;
        let key = if code.width() > desk.width() { '+' } else { '-' };
        say(format!("Your {code} is kept at n = {}. Press {key} to get back to it.", code.width()))
    }

    pub(super) fn set_length(&mut self, code: ShortCode, desk: &mut Desk) -> Said {
        let is_whole = code.dropped_count() == 0;
        let stays = is_whole && code.width() == desk.width();
        let start = if stays { desk.cursor.position() } else { code.first() };
        desk.cursor.pause();
        desk.cursor.set_position(start);
        desk.layout.focus = Pane::Algorithm;
        self.length = (!is_whole).then_some(code);
        self.show_path();
        if is_whole {
            let words = code.length();
            say(format!("This is the whole {}-bit code, with all {words} words.", code.width()))
        } else {
            say(introduce_list(code))
        }
    }
}

/// Where a move leads. The code is finished, so a step is a word, and a reflection its mirror image.
pub fn destination(code: ShortCode, from: Position, to: Move) -> Position {
    match to {
        Move::Step(way) => code.offset(from, way.sign().into()),
        Move::Iteration(_) => from.mirrored(),
        Move::Words(words) => match code.index_of(from) {
            Ok(index) => {
                code.position(paged(index, words, code.length().last_index())).unwrap_or(from)
            }
            // A dropped word has no place to count from, so any move goes to a kept neighbour.
            Err(_) => code.offset(from, words.signum()),
        },
        Move::First => code.first(),
        Move::Last => code.last(),
        Move::To(position) => position,
    }
}

pub fn introduce_list(code: ShortCode) -> String {
    let length = code.length();
    let what = if length.get() <= MOST_WORDS_LISTED {
        let words: Vec<_> = code.positions().map(|at| at.gray().to_string()).collect();
        format!("{length} words: {}.", words.join(" "))
    } else {
        format!("{length} words: the {}-bit code less {}.", code.width(), code.dropped_count())
    };
    format!("{what} Words are dropped in mirrored pairs, so the cycle still closes.")
}

pub fn introduce_map(code: ShortCode) -> String {
    let (before, after) = code.link();
    format!(
        "The path leaves out the {} marked ×. The heavy line is the new link, from {} to {}.",
        counted(code.dropped_count(), "cell"),
        word_name(before),
        word_name(after)
    )
}

/// Says how the word came by its position, and what changed on the way from `from`.
pub fn describe_move(code: ShortCode, from: Position, to: Position) -> String {
    let Ok(index) = code.index_of(to) else { return outside(code, to) };
    let is_quoted = code.width().get() <= WIDEST_QUOTED;
    let offset = code.dropped_before(index);
    let name = word_name(to);
    let only = format!("only {}", list(bit_names('g', from.gray().differences(to.gray()))));
    let is_step = code.keeps(from) && [1, -1].map(|words| code.offset(from, words)).contains(&to);
    if is_step && [(from, to), (to, from)].contains(&code.link()) {
        format!(
            "Position {index}, across the dropped words. {} and {name} are mirror images, so {only}, the top bit, changed.",
            word_name(from)
        )
    } else if !is_quoted {
        format!("Position {index} comes {}.", after_dropped(offset))
    } else {
        let change =
            if is_step { format!(" From {}, {only} changed.", from.gray()) } else { String::new() };
        let sum = if offset == 0 { to.to_string() } else { format!("{to} - {offset} = {index}") };
        format!(
            "{name} decodes to binary {}, which is {to}. It comes {}, so its position is {sum}.{change}",
            to.binary(),
            after_dropped(offset)
        )
    }
}
