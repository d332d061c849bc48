//! From a terminal event to an [`Action`].

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use tui_input::{InputRequest, backend::crossterm::to_input_request};

use super::{
    Action, App,
    base::Edit,
    keys::{self, Key, Scope, scope},
    overlays::Overlay,
};

/// The scopes whose keys work now, the most specific first.
pub fn scopes(app: &App) -> Vec<Scope> {
    let overlay = match app.overlay() {
        Some(Overlay::Help(_)) => Scope::Help,
        Some(Overlay::Prompt(_)) => Scope::Prompt,
        Some(Overlay::Overwrite { .. }) => Scope::Overwrite,
        Some(Overlay::Menu(_)) => Scope::Menu,
        Some(Overlay::Palette(_)) => Scope::Palette,
        Some(Overlay::Topics(_)) => Scope::Topics,
        Some(Overlay::Tables(_)) => Scope::Tables,
        None => return screen_scopes(app),
    };
    vec![overlay, Scope::Always]
}

/// The scopes of the screen that lies under any overlay.
pub fn screen_scopes(app: &App) -> Vec<Scope> {
    let mut scopes = scope::of_scene(app.scene(), app.desk());
    if let Some(lesson) = app.lesson() {
        scopes = scope::of_lesson(lesson, scopes);
    }
    if app.is_visiting() {
        scopes.insert(0, Scope::Visiting);
    }
    // An answer may begin with any letter, and once it is begun every character is text.
    if !scopes[0].takes_text() {
        scopes.push(Scope::Screens);
        if keys::command_for(&scopes, Key::Char('S')).is_none() {
            scopes.push(Scope::Saving);
        }
    }
    if scopes[0] != Scope::AnswerBegun {
        scopes.push(Scope::Everywhere);
    }
    scopes.push(Scope::Always);
    scopes
}

pub fn is_typing(app: &App) -> bool {
    scopes(app)[0].takes_text()
}

pub fn action_for(app: &App, event: Event) -> Option<Action> {
    match event {
        Event::Key(event) => {
            let key = Key::from_event(event)?;
            match keys::command_for(&scopes(app), key) {
                Some(command) => Some(Action::Command(command)),
                None if is_typing(app) => {
                    edit_for(event).map(|request| Action::Edit(Edit::Key(request)))
                }
                None => app.overlay().is_none().then_some(Action::Unbound(key)),
            }
        }
        Event::Paste(text) => Some(Action::Edit(Edit::Paste(text))),
        Event::FocusGained | Event::FocusLost | Event::Mouse(_) | Event::Resize(..) => None,
    }
}

/// A terminal sends Alt-x as Esc then x, so a slow link can turn those two keys into one event.
/// Such an event is taken apart again, unless it is an editing key and there is text to lose.
pub fn split_alt_chord(app: &App, event: Event) -> Vec<Event> {
    if let Event::Key(key) = event
        && may_be_two_keys(key)
        && !(is_editing_chord(key) && has_typed_text(app))
    {
        let plain = |code| Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, key.kind));
        return vec![plain(KeyCode::Esc), plain(key.code)];
    }
    vec![event]
}

/// Meta is how the keyboard marks an arrow or Delete that came straight after an Esc.
fn may_be_two_keys(key: KeyEvent) -> bool {
    let is_alt = key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT;
    let is_one_byte = matches!(key.code, KeyCode::Char(_) | KeyCode::Backspace);
    key.modifiers == KeyModifiers::META || (is_alt && is_one_byte)
}

fn is_editing_chord(key: KeyEvent) -> bool {
    key.modifiers == KeyModifiers::META || word_edit_for(key).is_some()
}

fn has_typed_text(app: &App) -> bool {
    if let Some(Overlay::Prompt(prompt)) = app.overlay() {
        return !prompt.input().value().is_empty();
    }
    if let Some(Overlay::Palette(palette)) = app.overlay() {
        return !palette.input().value().is_empty();
    }
    scopes(app)[0] == Scope::AnswerBegun
}

#[expect(clippy::wildcard_enum_match_arm, reason = "no other key acts on words")]
fn word_edit_for(event: KeyEvent) -> Option<InputRequest> {
    if ![KeyModifiers::ALT, KeyModifiers::META].contains(&event.modifiers) {
        return None;
    }
    match event.code {
        KeyCode::Char('b') | KeyCode::Left => Some(InputRequest::GoToPrevWord),
        KeyCode::Char('f') | KeyCode::Right => Some(InputRequest::GoToNextWord),
        KeyCode::Char('d') | KeyCode::Delete => Some(InputRequest::DeleteNextWord),
        KeyCode::Backspace => Some(InputRequest::DeletePrevWord),
        _ => None,
    }
}

fn edit_for(event: KeyEvent) -> Option<InputRequest> {
    if let Some(request) = word_edit_for(event) {
        return Some(request);
    }
    match Key::from_event(event)? {
        Key::Char(character) => Some(InputRequest::InsertChar(character)),
        Key::Ctrl(_) | Key::Named(_) => to_input_request(&Event::Key(event)),
    }
}
