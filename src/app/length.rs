//! Shortening the code to any even length. The cursor holds the length, since it decides every move.
//!
//! Up to n = 4 each sentence fits the notice's two lines at 80 columns.

use gray_core::{
    Position,
    algorithm::Stepper,
    shortened::ShortCode,
    text::{counted, list},
};

use super::{
    Action, Command,
    context::Context,
    cursor::Move,
    explore::{ExploreCommand, Pane},
    kmap::{KmapCommand, MapView},
    prompt::Prompt,
};
use crate::wording::{
    WIDEST_QUOTED, bit_names,
    length::{after_dropped, outside, word_name},
};

/// A longer code does not fit one line of the notice.
const MOST_WORDS_LISTED: u128 = 12;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LengthCommand {
    Ask,
    /// Shows this code in the panes. One that drops no word is the whole code of its width.
    Set(ShortCode),
}

pub(super) fn update(command: LengthCommand, context: &mut Context) {
    match command {
        LengthCommand::Ask => {
            context.send(Action::Ask(Prompt::length(context.cursor.chosen_code())));
        }
        LengthCommand::Set(code) => set(code, context),
    }
}

fn set(code: ShortCode, context: &mut Context) {
    let is_whole = code.dropped_count() == 0;
    let stays = is_whole && code.width() == context.width();
    let start = if stays { context.position() } else { code.first() };
    context.cursor.pause();
    context.cursor.choose_code(code, Stepper::making(start));
    context.send(Command::Kmap(KmapCommand::View(MapView::Path)));
    context.send(Command::Explore(ExploreCommand::Focus(Pane::Algorithm)));
    if is_whole {
        let words = code.length();
        context
            .say(format!("This is the whole {}-bit code, with all {words} words.", code.width()));
    } else {
        introduce_list(code, context);
    }
}

/// Where a move leads. The code is finished, so a step is a word, and a reflection its mirror image.
pub(super) fn destination(code: ShortCode, from: Position, to: Move) -> Position {
    match to {
        Move::Step(way) => code.offset(from, way.sign().into()),
        Move::Iteration(_) => from.mirrored(),
        Move::Words(words) => {
            let reached = code.offset(from, words);
            // One word on from the last is the first, but a page stops at the ends.
            let is_long = u128::from(words.unsigned_abs()) >= code.length().get();
            if words > 1 && (is_long || reached.index() < from.index()) {
                code.last()
            } else if words < -1 && (is_long || reached.index() > from.index()) {
                code.first()
            } else {
                reached
            }
        }
        Move::First => code.first(),
        Move::Last => code.last(),
        Move::To(position) => position,
    }
}

/// For when `+` or `-` has left this code behind.
pub(super) fn dropped(code: ShortCode) -> String {
    format!("Changing n drops your length of {}; m n sets one again.", code.length())
}

pub(super) fn introduce(code: ShortCode, pane: Pane, context: &mut Context) {
    if pane == Pane::Map {
        introduce_map(code, context);
    } else {
        introduce_list(code, context);
    }
}

fn introduce_list(code: ShortCode, context: &mut Context) {
    let length = code.length();
    let what = if length.get() <= MOST_WORDS_LISTED {
        let words: Vec<_> = code.positions().map(|at| at.gray().to_string()).collect();
        format!("{length} words: {}.", words.join(" "))
    } else {
        format!("{length} words: the {}-bit code less {}.", code.width(), code.dropped_count())
    };
    context.say(format!("{what} Words are dropped in mirrored pairs, so the cycle still closes."));
}

fn introduce_map(code: ShortCode, context: &mut Context) {
    let (before, after) = code.link();
    context.say(format!(
        "The path leaves out the {} marked ×. The heavy line is the new link, from {} to {}.",
        counted(code.dropped_count(), "cell"),
        word_name(before),
        word_name(after)
    ));
}

/// Says how the word came by its position, and what changed on the way from `from`.
pub(super) fn describe_move(code: ShortCode, from: Position, context: &mut Context) {
    let to = context.position();
    let Ok(index) = code.index_of(to) else {
        context.say(outside(code, to));
        return;
    };
    let is_quoted = code.width().get() <= WIDEST_QUOTED;
    let offset = code.dropped_before(index);
    let name = word_name(to);
    let only = format!("only {}", list(bit_names('g', from.gray().differences(to.gray()))));
    let is_step = code.keeps(from) && [1, -1].map(|words| code.offset(from, words)).contains(&to);
    let text = if is_step && [(from, to), (to, from)].contains(&code.link()) {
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
    };
    context.say(text);
}
