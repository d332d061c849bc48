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
    let mut scopes = Vec::new();
    if app.tour().is_some() {
        scopes.push(Scope::Tour);
    }
    if app.is_visiting() {
        scopes.push(Scope::Visiting);
    }
    scopes.extend(scope::of_scene(app.scene(), app.desk()));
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
/// Such an event is taken apart again, unless it is a word key and there are words to act on.
pub fn split_alt_chord(app: &App, event: Event) -> Vec<Event> {
    if let Event::Key(key) = event
        && key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT
        && matches!(key.code, KeyCode::Char(_) | KeyCode::Backspace)
        && !(word_edit_for(key).is_some() && has_typed_text(app))
    {
        let plain = |code| Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, key.kind));
        return vec![plain(KeyCode::Esc), plain(key.code)];
    }
    vec![event]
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

fn word_edit_for(event: KeyEvent) -> Option<InputRequest> {
    match (event.modifiers, event.code) {
        (KeyModifiers::ALT, KeyCode::Char('b')) => Some(InputRequest::GoToPrevWord),
        (KeyModifiers::ALT, KeyCode::Char('f')) => Some(InputRequest::GoToNextWord),
        (KeyModifiers::ALT, KeyCode::Char('d')) => Some(InputRequest::DeleteNextWord),
        (KeyModifiers::ALT, KeyCode::Backspace) => Some(InputRequest::DeletePrevWord),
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
