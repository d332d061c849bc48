//! From reads, which may hold several keys or part of one, to events.
//!
//! The decoder has no clock. It says how long to wait for more bytes, and is told when that has passed.

use std::{mem, time::Duration};

use crossterm::event::Event;

use super::token::{self, CTRL_C, ESC, EscTab, LONGEST_SEQUENCE, Token};

/// The wait after bytes that are probably whole, such as a lone Esc. It is too short to notice.
const SHORT_WAIT: Duration = Duration::from_millis(50);
/// The wait after bytes that are surely not whole. It covers a packet that had to be sent again.
const LONG_WAIT: Duration = Duration::from_millis(500);

const PASTE_END: &[u8] = b"\x1b[201~";
/// Only this many bytes of a paste are kept. It is far more than a text field accepts.
const LONGEST_PASTE: usize = 1 << 20;
/// After a pause, a read up to this long is someone typing. The rest of a paste comes in larger pieces.
const LONGEST_TYPING: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Keys,
    /// An Esc has just been reported, but may yet prove to have been the start of a sequence.
    AfterEsc,
    Paste,
    /// A paste has paused before its end. The next read shows whether it is going on.
    StalledPaste,
}

#[derive(Debug)]
pub struct Decoder {
    esc_tab: EscTab,
    state: State,
    /// The unfinished key, or the paste so far.
    pending: Vec<u8>,
}

impl Decoder {
    pub fn new(esc_tab: EscTab) -> Self {
        Self { esc_tab, state: State::Keys, pending: Vec::new() }
    }

    /// How long a silence should last before [`Self::time_out`] is called, if it matters at all.
    pub fn timeout(&self) -> Option<Duration> {
        match self.state {
            State::Keys if self.pending.is_empty() => None,
            State::Keys if token::is_probably_whole(&self.pending) => Some(SHORT_WAIT),
            State::Paste if self.pending.ends_with(&[CTRL_C]) => Some(SHORT_WAIT),
            State::Keys | State::AfterEsc | State::Paste => Some(LONG_WAIT),
            State::StalledPaste => None,
        }
    }

    /// Takes the bytes of one read.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        match self.state {
            State::Keys | State::Paste => {}
            State::AfterEsc => {
                self.state = State::Keys;
                if token::is_rest_of_sequence(bytes) {
                    self.pending.push(ESC);
                }
            }
            State::StalledPaste if self.continues_paste(bytes) => self.state = State::Paste,
            State::StalledPaste => events.push(self.end_paste(self.pending.len())),
        }
        let searched = self.pending.len().saturating_sub(PASTE_END.len());
        self.pending.extend(bytes);
        self.decode(searched, &mut events);
        events
    }

    /// Makes the best of what is pending, since no more has come.
    pub fn time_out(&mut self) -> Vec<Event> {
        let mut events = Vec::new();
        match self.state {
            State::Keys => {
                if matches!(self.pending[..], [ESC] | [ESC, ESC]) {
                    self.state = State::AfterEsc;
                }
                self.take_keys(false, &mut events);
            }
            State::AfterEsc => self.state = State::Keys,
            // Ctrl-C and then silence is someone trying to get out of a paste that never ended.
            State::Paste if self.pending.ends_with(&[CTRL_C]) => {
                events.push(self.end_paste(self.pending.len() - 1));
                self.take_keys(false, &mut events);
            }
            State::Paste | State::StalledPaste => self.state = State::StalledPaste,
        }
        events
    }

    /// Takes every whole key and paste. No paste ends within the first `searched` bytes.
    fn decode(&mut self, mut searched: usize, events: &mut Vec<Event>) {
        loop {
            if self.state == State::Keys {
                self.take_keys(true, events);
                searched = 0;
            }
            if self.state == State::Keys {
                self.limit_pending(LONGEST_SEQUENCE);
                return;
            }
            let Some(offset) = find_paste_end(&self.pending[searched..]) else {
                self.limit_pending(LONGEST_PASTE);
                return;
            };
            events.push(self.end_paste(searched + offset));
            self.pending.drain(..PASTE_END.len());
        }
    }

    /// Takes keys until the bytes run out or a paste starts.
    fn take_keys(&mut self, more_may_come: bool, events: &mut Vec<Event>) {
        let mut taken = 0;
        while let Some((token, length)) =
            token::first(&self.pending[taken..], self.esc_tab, more_may_come)
        {
            taken += length;
            match token {
                Token::Key(key) => events.push(Event::Key(key)),
                Token::Ignored => {}
                Token::PasteStart => {
                    self.state = State::Paste;
                    break;
                }
            }
        }
        self.pending.drain(..taken);
    }

    fn continues_paste(&self, bytes: &[u8]) -> bool {
        let seam = self.pending.len().saturating_sub(PASTE_END.len() - 1);
        let across_seam = [&self.pending[seam..], bytes].concat();
        bytes.len() > LONGEST_TYPING || find_paste_end(&across_seam).is_some()
    }

    fn end_paste(&mut self, length: usize) -> Event {
        self.state = State::Keys;
        let rest = self.pending.split_off(length);
        let pasted = mem::replace(&mut self.pending, rest);
        Event::Paste(String::from_utf8_lossy(&pasted).into_owned())
    }

    /// Cuts the middle out of something endless. Its last bytes stay, as they may begin its end.
    fn limit_pending(&mut self, limit: usize) {
        let tail = self.pending.len().saturating_sub(PASTE_END.len());
        if tail > limit {
            self.pending.drain(limit..tail);
        }
    }
}

fn find_paste_end(bytes: &[u8]) -> Option<usize> {
    bytes.windows(PASTE_END.len()).position(|window| window == PASTE_END)
}
