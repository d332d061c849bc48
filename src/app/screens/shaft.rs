//! The Shaft screen. The sector is the cursor's position; only the tick within it is kept here.

use gray_core::{
    Position, Width,
    shaft::{Angle, Disc, Sensors},
    shortened::ShortCode,
};

use crate::{
    app::base::{Cursor, Said, Way, say},
    wording::{
        WIDEST_QUOTED,
        shaft::{reading_verdict, sensor_place, track_name},
    },
};

/// Each sensor's offset, from the top track down, so that the top one stays so at any width.
type Offsets = [i8; Width::MAX.get() as usize];

/// The top sensor starts out of line, so that there is something to see at once.
const FIRST_OFFSETS: Offsets = {
    let mut offsets: Offsets = [0; _];
    offsets[0] = 2;
    offsets
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShaftCommand {
    /// A turn by hand, which pauses a run.
    Turn(Way),
    Choose(Way),
    Nudge(Way),
    Align,
    Unroll,
}

#[derive(Debug)]
pub struct ShaftState {
    offsets: Offsets,
    /// How many tracks below the top the chosen sensor is.
    chosen: usize,
    tick: u8,
    is_unrolled: bool,
}

impl Default for ShaftState {
    fn default() -> Self {
        Self { offsets: FIRST_OFFSETS, chosen: 0, tick: Angle::TICKS / 2, is_unrolled: false }
    }
}

impl ShaftState {
    pub fn sensors(&self, width: Width) -> Sensors {
        let mut sensors = Sensors::default();
        for (bit, ticks) in (0..width.get()).rev().zip(self.offsets) {
            sensors.set_offset(bit, ticks);
        }
        sensors
    }

    pub fn chosen_bit(&self, width: Width) -> u32 {
        (width.get() - 1).saturating_sub(self.chosen as u32)
    }

    pub fn angle(&self, sector: Position) -> Angle {
        Angle::new(sector, self.tick)
    }

    pub fn is_unrolled(&self) -> bool {
        self.is_unrolled
    }

    pub(super) fn update(&mut self, command: ShaftCommand, cursor: &mut Cursor) -> Said {
        let width = cursor.width();
        let tracks = width.get() as usize;
        let chosen = self.chosen.min(tracks - 1);
        match command {
            ShaftCommand::Turn(way) => {
                cursor.pause();
                return self.turn(way, cursor);
            }
            ShaftCommand::Choose(way) => self.chosen = way.wrap(chosen, tracks),
            ShaftCommand::Nudge(way) => {
                let offset = self.offsets[chosen] + way.sign();
                self.offsets[chosen] = offset.clamp(-Sensors::FURTHEST, Sensors::FURTHEST);
            }
            ShaftCommand::Align => {
                self.offsets = if self.is_aligned(width) { FIRST_OFFSETS } else { [0; _] };
            }
            ShaftCommand::Unroll => {
                self.is_unrolled = !self.is_unrolled;
                return say(if self.is_unrolled {
                    "Strips: each disc is cut open and laid flat, so that its rings become rows."
                } else {
                    "Round discs, if they can be read here. If not, the strips stay, and the line above them says what discs need."
                });
            }
        }
        let bit = self.chosen_bit(width);
        let place = sensor_place(self.sensors(width).offset(bit));
        say(format!("The sensor of bit {bit} is {place}. Press , or . to move it."))
    }

    pub(super) fn introduce(&self, width: Width, length: Option<ShortCode>) -> Said {
        if let Some(code) = length {
            let sectors = width.word_count();
            return say(format!(
                "These discs carry the whole code, in {sectors} sectors. Your {code} waits in the three panes."
            ));
        }
        let advice = if self.is_aligned(width) {
            "Turn the shaft with Left and Right, or spin it with r."
        } else {
            "One is out of line: turn the shaft past a boundary with Right."
        };
        say(format!(
            "Each sector carries its number, a bit on each track, and fixed sensors read it. {advice}"
        ))
    }

    /// A jump comes from Go to, and asks where a word lies. A step asks what the sensors read.
    pub(super) fn describe_move(&self, from: Position, to: Position) -> Said {
        let is_step = [from.offset(1), from.offset(-1)].contains(&to);
        if is_step || to.width().get() > WIDEST_QUOTED {
            self.describe_readings(to)
        } else {
            say(decoding(to))
        }
    }

    pub(super) fn turn(&mut self, way: Way, cursor: &mut Cursor) -> Said {
        let angle = self.angle(cursor.position()).turned(way.sign().into());
        self.tick = angle.tick();
        if angle.sector() != cursor.position() {
            cursor.set_position(angle.sector());
        }
        self.describe_readings(angle.sector())
    }

    fn describe_readings(&self, sector: Position) -> Said {
        let sensors = self.sensors(sector.width());
        let angle = self.angle(sector);
        say(format!("{} {}", verdicts(&sensors, angle), reason(&sensors, angle)))
    }

    fn is_aligned(&self, width: Width) -> bool {
        self.sensors(width) == Sensors::default()
    }
}

/// From a Gray word to its sector. The readout goes on from there to the angle.
fn decoding(sector: Position) -> String {
    format!(
        "Gray {} is binary {}: copy the top bit, then XOR each bit with the answer on its left. That is sector {sector} of {}.",
        sector.gray(),
        sector.binary(),
        sector.width().word_count()
    )
}

/// How far off each disc's reading is.
fn verdicts(sensors: &Sensors, angle: Angle) -> String {
    let verdict = |disc| reading_verdict(sensors.read(disc, angle).error);
    let both = format!("is {}, and Gray is {}.", verdict(Disc::Binary), verdict(Disc::Gray));
    if angle.sector().width().get() > WIDEST_QUOTED {
        format!("Binary {both}")
    } else {
        format!("Sector {}: binary {both}", angle.sector())
    }
}

/// What changes at the boundary that caused a misreading, or else at the nearest one.
fn reason(sensors: &Sensors, angle: Angle) -> String {
    let cause = [Disc::Binary, Disc::Gray]
        .into_iter()
        .find_map(|disc| Some((disc, sensors.misread(disc, angle)?)));
    let Some((disc, misread)) = cause else {
        let is_past_middle = angle.tick() > Angle::TICKS / 2;
        let boundary = angle.sector().offset(is_past_middle.into());
        return format!("{}. {}", binary_changes(boundary), gray_changes(boundary));
    };
    let binary = binary_changes(misread.boundary);
    let sensor = track_name(disc, misread.bit);
    let when = if misread.is_early { "early" } else { "late" };
    let gray = if sensors.read(Disc::Gray, angle).error > 1 {
        "So far out, Gray fails too.".to_owned()
    } else {
        gray_changes(misread.boundary)
    };
    format!("{binary}, but sensor {sensor} saw it {when}. {gray}")
}

/// `From 7 to 8, b3 to b0 all change`, for the boundary at which sector 8 starts.
fn binary_changes(boundary: Position) -> String {
    // Counting changes the bit that Gray changes, and every bit below it.
    let bits = match boundary.changed_bit() {
        0 => "only b0 changes".to_owned(),
        1 => "b1 and b0 both change".to_owned(),
        top => format!("b{top} to b0 all change"),
    };
    if boundary.width().get() > WIDEST_QUOTED {
        format!("Here {bits}")
    } else {
        format!("From {} to {boundary}, {bits}", boundary.offset(-1))
    }
}

fn gray_changes(boundary: Position) -> String {
    format!("Gray changes only g{}.", boundary.changed_bit())
}
