//! From a terminal event to an [`Action`].

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use tui_input::{InputRequest, backend::crossterm::to_input_request};

use super::{
    Action, App, Key, MapView, Overlay, Pane, Phase, Screen,
    keymap::{self, Scope},
};

impl App {
    /// The scopes whose keys work now, the most specific first.
    pub fn scopes(&self) -> Vec<Scope> {
        match self.overlay {
            Some(Overlay::Help { .. }) => vec![Scope::Help, Scope::Always],
            Some(Overlay::Prompt(_)) => vec![Scope::Prompt, Scope::Always],
            Some(Overlay::Overwrite(_)) => vec![Scope::Overwrite, Scope::Always],
            Some(Overlay::Menu { .. }) => vec![Scope::Menu, Scope::Always],
            None => self.screen_scopes(),
        }
    }

    /// The scopes of the screen that lies under any overlay.
    pub fn screen_scopes(&self) -> Vec<Scope> {
        let mut scopes = Vec::from_iter(self.tour.is_open().then_some(Scope::Tour));
        match (self.screen, self.practice.phase()) {
            (Screen::Explore, _) => {
                scopes.extend(self.practice.is_visiting.then_some(Scope::Visiting));
                scopes.extend(self.pane_scopes());
                scopes.extend([Scope::Explore, Scope::Cursor]);
            }
            (Screen::Shaft, _) => scopes.extend([Scope::Shaft, Scope::Cursor]),
            (Screen::Compare, _) => scopes.push(Scope::Compare),
            // Letters are left free for the answer.
            (Screen::Practice, Phase::Answering) => {
                return vec![Scope::Answering, Scope::Everywhere, Scope::Always];
            }
            (Screen::Practice, Phase::Reviewing(_)) => scopes.push(Scope::Reviewing),
            (Screen::Practice, Phase::Finished) => scopes.push(Scope::Score),
        }
        scopes.extend([Scope::Screens, Scope::Everywhere, Scope::Always]);
        scopes
    }

    fn pane_scopes(&self) -> &'static [Scope] {
        match (self.focus, self.map.view) {
            (Pane::Algorithm, _) => &[Scope::Algorithm],
            (Pane::Map, MapView::Path) => &[Scope::Map, Scope::PathMap],
            (Pane::Map, MapView::Converter) => &[Scope::Map, Scope::FunctionMap],
            (Pane::Map, MapView::Own) => &[Scope::Map, Scope::OwnMap, Scope::FunctionMap],
            (Pane::Circuit, _) => &[Scope::Circuit],
        }
    }

    pub fn action_for(&self, event: Event) -> Option<Action> {
        match event {
            Event::Key(event) => {
                let key = Key::from_event(event)?;
                match keymap::command_for(&self.scopes(), key) {
                    Some(command) => Some(Action::Command(command)),
                    None if self.is_typing() => edit_for(event).map(Action::Edit),
                    None => self.overlay.is_none().then_some(Action::Unbound(key)),
                }
            }
            Event::Paste(text) => Some(Action::Paste(text)),
            _ => None,
        }
    }

    /// A terminal sends Alt-x as Esc then x, so a slow link can turn those two keys into one event.
    /// No command uses Alt; outside a text field, such an event is taken apart again.
    pub fn separate(&self, event: Event) -> Vec<Event> {
        match event {
            Event::Key(key)
                if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT
                    && matches!(key.code, KeyCode::Char(_))
                    && !self.is_typing() =>
            {
                [KeyCode::Esc, key.code]
                    .map(|code| {
                        Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, key.kind))
                    })
                    .to_vec()
            }
            other => vec![other],
        }
    }

    pub fn is_typing(&self) -> bool {
        matches!(self.scopes()[0], Scope::Prompt | Scope::Answering)
    }
}

fn edit_for(event: KeyEvent) -> Option<InputRequest> {
    match (event.code, event.modifiers, Key::from_event(event)?) {
        (KeyCode::Char('b'), KeyModifiers::ALT, _) => Some(InputRequest::GoToPrevWord),
        (KeyCode::Char('f'), KeyModifiers::ALT, _) => Some(InputRequest::GoToNextWord),
        (KeyCode::Char('d'), KeyModifiers::ALT, _) => Some(InputRequest::DeleteNextWord),
        (_, _, Key::Char(character)) => Some(InputRequest::InsertChar(character)),
        _ => to_input_request(&Event::Key(event)),
    }
}
