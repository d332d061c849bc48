//! The Shaft screen's state. The sector is the cursor's position; only the tick within it is kept here.

use gray_core::{
    Width,
    algorithm::Stepper,
    shaft::{Angle, Disc, Sensors},
    text::counted,
};

use super::{App, ShaftCommand};

/// How far the top sensor starts out of line, so that there is something to see at once.
const FIRST_OFFSET: i8 = 2;

#[derive(Debug)]
pub struct Shaft {
    /// Each sensor's offset, from the top track down, so that the top one stays so at any width.
    offsets: [i8; 64],
    /// How many tracks below the top the chosen sensor is.
    chosen: u32,
    tick: u8,
    pub is_unrolled: bool,
}

impl Default for Shaft {
    fn default() -> Self {
        Self {
            offsets: std::array::from_fn(|track| if track == 0 { FIRST_OFFSET } else { 0 }),
            chosen: 0,
            tick: Angle::TICKS / 2,
            is_unrolled: false,
        }
    }
}

impl Shaft {
    pub fn sensors(&self, width: Width) -> Sensors {
        let mut sensors = Sensors::default();
        (0..width.get())
            .rev()
            .zip(self.offsets)
            .for_each(|(bit, ticks)| sensors.set_offset(bit, ticks));
        sensors
    }

    pub fn chosen_bit(&self, width: Width) -> u32 {
        (width.get() - 1).saturating_sub(self.chosen)
    }
}

impl App {
    pub fn angle(&self) -> Angle {
        Angle::new(self.position(), self.shaft.tick)
    }

    pub(super) fn obey_shaft(&mut self, command: ShaftCommand) {
        let (width, shaft) = (self.width(), &mut self.shaft);
        let chosen = shaft.chosen.min(width.get() - 1) as usize;
        match command {
            ShaftCommand::Turn(way) => {
                self.running = None;
                return self.turn_shaft(way.sign() as i32);
            }
            ShaftCommand::Choose(way) => {
                shaft.chosen = way.wrap(chosen, width.get() as usize) as u32;
            }
            ShaftCommand::Nudge(way) => {
                shaft.offsets[chosen] = (shaft.offsets[chosen] + way.sign() as i8)
                    .clamp(-Sensors::FURTHEST, Sensors::FURTHEST);
            }
            ShaftCommand::Align if shaft.sensors(width) == Sensors::default() => {
                shaft.offsets = Shaft::default().offsets;
            }
            ShaftCommand::Align => shaft.offsets.fill(0),
            ShaftCommand::Unroll => {
                shaft.is_unrolled ^= true;
                let text = if shaft.is_unrolled {
                    "The tracks are unrolled into strips."
                } else {
                    "The discs are drawn round, where the terminal and the room allow."
                };
                return self.say(text);
            }
        }
        let bit = self.shaft.chosen_bit(width);
        let place = match self.shaft.sensors(width).offset(bit) {
            0 => "in line".to_owned(),
            ticks => format!(
                "{}/{} of a sector {}",
                ticks.abs(),
                Angle::TICKS,
                if ticks > 0 { "ahead" } else { "behind" }
            ),
        };
        self.say(format!("The sensor of bit {bit} is {place}. Press , or . to move it."));
    }

    pub(super) fn turn_shaft(&mut self, ticks: i32) {
        let angle = self.angle().turned(ticks);
        self.shaft.tick = angle.tick();
        if angle.sector() != self.position() {
            self.set_cursor(Stepper::making(angle.sector()));
        }
        self.say(self.describe_readings());
    }

    pub(super) fn describe_readings(&self) -> String {
        let verdict = |disc| match self.shaft.sensors(self.width()).read(disc, self.angle()).error {
            0 => "is correct".to_owned(),
            error => format!("is {} off", counted(error, "sector")),
        };
        format!(
            "Sector {}: binary {}, and Gray {}.",
            self.position(),
            verdict(Disc::Binary),
            verdict(Disc::Gray)
        )
    }
}
