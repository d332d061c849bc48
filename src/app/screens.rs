//! Getting from one screen to another.

use gray_core::shaft::Sensors;

use super::{App, Effect, MapView, MenuCommand, Overlay, Pane, Screen, Way, narrate};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Screen(Screen),
    /// The Circuit pane, zoomed.
    Waveforms,
    /// The K-map pane, zoomed on the user's own function.
    Function,
    Tour,
}

/// The menu: each entry's place, its name, and what is there.
pub const MENU: [(Destination, &str, &str); 7] = [
    (Destination::Screen(Screen::Explore), "Explore", "the algorithm, the K-map and the circuit"),
    (Destination::Waveforms, "Waveforms", "the circuits in time, with their glitches"),
    (Destination::Function, "Function", "minimise a function of your own"),
    (Destination::Screen(Screen::Shaft), "Shaft", "why sensors need a Gray code"),
    (Destination::Screen(Screen::Compare), "Compare", "the paper's experiment, on this machine"),
    (Destination::Screen(Screen::Practice), "Practice", "questions, with the working"),
    (Destination::Tour, "Tour", "all of it in ten short stops"),
];

impl App {
    pub(super) fn obey_menu(&mut self, command: MenuCommand) -> Option<Effect> {
        match (command, &mut self.overlay) {
            (MenuCommand::Open, _) => {
                let here =
                    MENU.iter().position(|entry| entry.0 == Destination::Screen(self.screen));
                self.overlay = Some(Overlay::Menu { chosen: here.unwrap_or(0) });
            }
            (MenuCommand::Choose(way), Some(Overlay::Menu { chosen })) => {
                *chosen = way.wrap(*chosen, MENU.len());
            }
            (MenuCommand::Accept, &mut Some(Overlay::Menu { chosen })) => {
                return self.go(MENU[chosen].0);
            }
            (MenuCommand::Go(destination), _) => return self.go(destination),
            _ => {}
        }
        None
    }

    fn go(&mut self, destination: Destination) -> Option<Effect> {
        self.overlay = None;
        self.leave_tour();
        match destination {
            Destination::Tour => self.step_tour(Way::Forward),
            Destination::Waveforms | Destination::Function => {
                (self.focus, self.zoomed) = (Pane::Circuit, true);
                if destination == Destination::Function {
                    (self.focus, self.map.view) = (Pane::Map, MapView::Own);
                }
                self.show(Screen::Explore);
                None
            }
            Destination::Screen(screen) => {
                self.zoomed &= screen != Screen::Explore;
                self.show(screen);
                (screen == Screen::Compare).then(|| self.experiment.resume())
            }
        }
    }

    pub(super) fn show(&mut self, screen: Screen) {
        (self.screen, self.running, self.practice.is_visiting) = (screen, None, false);
        match screen {
            Screen::Explore => self.introduce_pane(),
            Screen::Shaft if self.shaft.sensors(self.width()) != Sensors::default() => self
                .say("A sensor is out of line. Turn the shaft with the arrows, or spin it with r."),
            Screen::Shaft => self.say("Turn the shaft with Left and Right, or press r to spin it."),
            Screen::Compare => self.say(
                "Press v for the table and each chart in full, or + to go past the paper's n.",
            ),
            Screen::Practice => self.introduce_practice(),
        }
    }

    pub(super) fn introduce_pane(&mut self) {
        self.say(match self.focus {
            Pane::Algorithm => narrate::step(self.cursor),
            Pane::Map => self.describe_view(),
            Pane::Circuit => {
                "A heavy wire is 1 and a light one 0. z zooms in or out; w shows waveforms."
                    .to_owned()
            }
        });
    }

    /// Closes the topmost thing that is open, down to the three panes.
    pub(super) fn close(&mut self) -> Option<Effect> {
        match self.screen {
            _ if self.overlay.take().is_some() => {}
            _ if self.tour.is_open() => self.leave_tour(),
            Screen::Compare if self.experiment.is_measuring => {
                return Some(self.cancel_measuring());
            }
            Screen::Shaft | Screen::Compare | Screen::Practice => self.show(Screen::Explore),
            Screen::Explore if self.practice.is_visiting => self.return_to_practice(),
            Screen::Explore if self.map.term.take().is_some() => {}
            Screen::Explore => self.zoomed = false,
        }
        None
    }
}
