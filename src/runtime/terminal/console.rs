//! Reading keys from a Windows console.
//!
//! crossterm reads its key records, and these have no mark for a paste: the text arrives as if it
//! were typed, and would run as commands. So characters that come faster than fingers can send
//! them are joined into one paste.

use std::{collections::HashSet, io, time::Duration};

use crossterm::event::{Event, KeyCode, KeyEventKind};

use crate::app::keys::Key;

/// A second character that comes this soon was not typed. A held key repeats every 30 ms or more.
const START_OF_PASTE: Duration = Duration::from_millis(1);
/// A long paste comes in pieces, with pauses that are shorter than this.
const PAUSE_IN_PASTE: Duration = Duration::from_millis(25);

/// Starts the thread that turns the console's records into messages.
#[cfg(windows)]
pub fn watch(sender: std::sync::mpsc::Sender<super::Message>) -> io::Result<()> {
    use crossterm::event::{poll, read};

    use super::Message::Input;

    let mut console = Console::new(|wait| match wait {
        Some(wait) if !poll(wait)? => Ok(None),
        _ => read().map(Some),
    });
    std::thread::spawn(move || {
        loop {
            match console.next_events() {
                Ok(events) => events.into_iter().for_each(|it| _ = sender.send(Input(Ok(it)))),
                Err(error) => return drop(sender.send(Input(Err(error)))),
            }
        }
    });
    Ok(())
}

struct Console<Read> {
    /// The next record, or `None` if there is none within the wait.
    read: Read,
    /// Every key that has been seen to go down.
    pressed: HashSet<KeyCode>,
    is_key_down: bool,
}

impl<Read: FnMut(Option<Duration>) -> io::Result<Option<Event>>> Console<Read> {
    fn new(read: Read) -> Self {
        Self { read, pressed: HashSet::new(), is_key_down: false }
    }

    /// Waits for one event or one paste. What cut a run of characters short comes after it.
    fn next_events(&mut self) -> io::Result<Vec<Event>> {
        let mut events = Vec::new();
        let mut text = String::new();
        let mut count = 0;
        let mut wait = None;
        while let Some(event) = self.next_without_releases(wait)? {
            let character = character_of(&event);
            events.push(event);
            let Some(character) = character else { break };
            text.push(character);
            count += 1;
            wait = Some(if count == 1 { START_OF_PASTE } else { PAUSE_IN_PASTE });
        }
        if count > 1 {
            events.splice(..count, [Event::Paste(text)]);
        }
        Ok(events)
    }

    /// A character that the keyboard lacks, such as a pasted Σ, is sent as an Alt code, and
    /// crossterm reports that as a release with no press. Those alone are kept.
    fn next_without_releases(&mut self, wait: Option<Duration>) -> io::Result<Option<Event>> {
        loop {
            let event = (self.read)(wait)?;
            let Some(Event::Key(key)) = event else { return Ok(event) };
            let is_press = key.kind != KeyEventKind::Release;
            let follows_press = std::mem::replace(&mut self.is_key_down, is_press);
            if is_press {
                self.pressed.insert(key.code);
                return Ok(event);
            }
            let is_foreign = key.code.as_char().is_some_and(|character| !character.is_ascii());
            if is_foreign && !follows_press && !self.pressed.contains(&key.code) {
                return Ok(Some(Event::Key(key.code.into())));
            }
        }
    }
}

fn character_of(event: &Event) -> Option<char> {
    match Key::from_event(event.as_key_event()?)? {
        Key::Char(character) => Some(character),
        Key::Named(KeyCode::Enter) => Some('\n'),
        Key::Named(KeyCode::Tab) => Some('\t'),
        Key::Named(_) | Key::Ctrl(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use crossterm::event::{KeyEvent, KeyModifiers};

    use super::*;

    fn press(code: KeyCode) -> Event {
        Event::Key(code.into())
    }

    fn release(code: KeyCode) -> Event {
        Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, KeyEventKind::Release))
    }

    /// The records for each character, with the milliseconds before each.
    fn strokes(text: &str, gap: u64) -> Vec<(u64, Event)> {
        let records = |character| match character {
            '\n' => vec![(gap, press(KeyCode::Enter)), (0, release(KeyCode::Enter))],
            'Σ' => vec![(gap, release(KeyCode::Char('Σ')))],
            _ => {
                vec![(gap, press(KeyCode::Char(character))), (0, release(KeyCode::Char(character)))]
            }
        };
        text.chars().flat_map(records).collect()
    }

    fn events(records: Vec<(u64, Event)>) -> Vec<Event> {
        let mut records = VecDeque::from(records);
        let mut console = Console::new(|wait: Option<Duration>| {
            let is_in_time = |(gap, _): &mut (u64, Event)| {
                wait.is_none_or(|wait| Duration::from_millis(*gap) <= wait)
            };
            Ok(records.pop_front_if(is_in_time).map(|(_, event)| event))
        });
        let batches = std::iter::repeat_with(|| console.next_events().unwrap());
        batches.take_while(|batch| !batch.is_empty()).flatten().collect()
    }

    #[test]
    fn typed_keys_come_once_each_and_a_held_key_is_no_paste() {
        assert_eq!(events(strokes("nné", 30)), ['n', 'n', 'é'].map(KeyCode::Char).map(press));
    }

    #[test]
    fn a_paste_is_one_event_even_if_it_comes_in_pieces() {
        let records = [strokes("F=Σm(1)\n", 0), strokes("q", 20), strokes("z", 200)].concat();
        assert_eq!(events(records), [Event::Paste("F=Σm(1)\nq".into()), press(KeyCode::Char('z'))]);
    }

    #[test]
    fn a_key_that_is_no_text_ends_a_paste_and_is_kept() {
        let records = [strokes("01", 0), vec![(0, press(KeyCode::Esc))]].concat();
        assert_eq!(events(records), [Event::Paste("01".into()), press(KeyCode::Esc)]);
    }

    #[test]
    fn letting_go_of_shift_first_types_nothing_more() {
        // On a French keyboard, 2 is Shift and é.
        let records = vec![(0, press(KeyCode::Char('2'))), (80, release(KeyCode::Char('é')))];
        assert_eq!(events(records), [press(KeyCode::Char('2'))]);
    }
}
