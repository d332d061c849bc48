//! Making words, numbers and lists fit the room there is.

use std::ops::Range;

use gray_core::Word;
use ratatui::{
    style::Style,
    text::{Line, Span},
    widgets::Paragraph,
};
use textwrap::WordSeparator;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::wording::wrapping;

/// `shown` items of `count`, as near centred on `focus` as the ends allow.
pub fn window(count: u128, focus: u64, shown: usize) -> Range<u128> {
    let shown = (shown as u128).min(count);
    let start = u128::from(focus).saturating_sub(shown.saturating_sub(1) / 2).min(count - shown);
    start..start + shown
}

/// The end of a number or word, after an ellipsis if all of it does not fit.
pub fn tail(digits: impl std::fmt::Display, room: usize) -> String {
    let digits = digits.to_string();
    if digits.len() <= room {
        digits
    } else {
        format!("…{}", &digits[digits.len() + 1 - room.max(1)..])
    }
}

/// The start of the text, before an ellipsis if all of it does not fit.
pub fn head(text: &str, room: usize) -> String {
    if text.width() <= room {
        return text.to_owned();
    }
    let mut used = 1;
    let fits = |character: &char| {
        used += character.width().unwrap_or(0);
        used <= room
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

/// The first wording that fits, or nothing.
pub fn first_that_fits(room: usize, wordings: impl IntoIterator<Item = String>) -> String {
    wordings.into_iter().find(|wording| wording.width() <= room).unwrap_or_default()
}

/// As many of a word's bits around `focus` as fit, each in its own style.
pub fn bits(word: Word, room: usize, focus: u32, style: impl Fn(u32) -> Style) -> Line<'static> {
    let count = word.width().get();
    let shown = window(count.into(), focus.into(), room);
    let (low, high) = (shown.start as u32, shown.end as u32);
    let digit = |bit: u32| match word.bit(bit) {
        _ if (bit == low && low > 0) || (bit + 1 == high && high < count) => Span::raw("…"),
        true => Span::styled("1", style(bit)),
        false => Span::styled("0", style(bit)),
    };
    (low..high).rev().map(digit).collect()
}

/// The text broken into lines at spaces. A formula breaks only between its terms.
pub fn wrapped(text: &str, room: u16, style: Style) -> Vec<Line<'static>> {
    let options = wrapping(room.into()).word_separator(WordSeparator::Custom(words));
    let lines = textwrap::wrap(text, options);
    lines.into_iter().map(|line| Line::styled(line.into_owned(), style)).collect()
}

/// `F = AB + C` is `F = AB` and `+ C`, and `(A + B)(C + D)` is two words.
fn words(text: &str) -> Box<dyn Iterator<Item = textwrap::core::Word<'_>> + '_> {
    let mut words = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (at, character) in text.char_indices() {
        let before = &text[start..at];
        let is_break = if before.ends_with(' ') {
            let is_inner_sign = depth > 0 && "+⊕".contains(character);
            !before.trim_end().ends_with(['+', '⊕', '='])
                && !" =".contains(character)
                && !is_inner_sign
        } else {
            depth == 0 && character == '(' && before.trim_end_matches('*').ends_with(')')
        };
        if is_break {
            words.push(before);
            start = at;
        }
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    words.push(&text[start..]);
    Box::new(words.into_iter().map(textwrap::core::Word::from))
}

/// As [`wrapped`], ready to render.
pub fn paragraph(text: &str, room: u16, style: Style) -> Paragraph<'static> {
    Paragraph::new(wrapped(text, room, style))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_breaks_only_between_terms() {
        let lines = |text, room| -> Vec<_> {
            wrapped(text, room, Style::new()).iter().map(Line::to_string).collect()
        };
        assert_eq!(lines("F = A'B + BC + CD", 10), ["F = A'B", "+ BC + CD"]);
        assert_eq!(lines("F = (A + B)(A' + C)(B + D)", 17), ["F = (A + B)", "(A' + C)(B + D)"]);
    }
}
