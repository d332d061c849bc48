//! The Shaft screen. The sector is the one that carries the cursor's word; only the tick within it is kept here.

use gray_core::{
    Position, Width,
    shaft::{Angle, Disc, Sensors},
    shortened::ShortCode,
    text::list,
};

use crate::{
    app::base::{Cursor, Said, Way, say},
    wording::{
        WIDEST_QUOTED, bit_names,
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
    GoTo(Angle),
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

    pub fn angle(&self, code: ShortCode, at: Position) -> Angle {
        Angle::on(code, at, self.tick)
    }

    pub fn is_unrolled(&self) -> bool {
        self.is_unrolled
    }

    pub(super) fn update(
        &mut self,
        command: ShaftCommand,
        code: ShortCode,
        cursor: &mut Cursor,
    ) -> Said {
        let width = cursor.width();
        let tracks = width.get() as usize;
        let chosen = self.chosen.min(tracks - 1);
        match command {
            ShaftCommand::Turn(way) => {
                cursor.pause();
                return self.turn(way, code, cursor);
            }
            ShaftCommand::GoTo(angle) => {
                cursor.pause();
                self.go_to(angle, cursor);
                return say(format!(
                    "That angle is in sector {} of {}, where the Gray disc carries {}.",
                    angle.sector(),
                    code.length(),
                    angle.pattern(Disc::Gray)
                ));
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

    pub(super) fn introduce(&self, code: ShortCode) -> Said {
        let width = code.width();
        if code.dropped_count() > 0 {
            return say(format!(
                "These discs have {} sectors, and the Gray one carries your shortened code. g goes to a word that is read, or to an angle.",
                code.length()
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
    pub(super) fn describe_move(&self, code: ShortCode, from: Position, to: Position) -> Said {
        let is_step = [code.offset(from, 1), code.offset(from, -1)].contains(&to);
        let angle = self.angle(code, to);
        if is_step || to.width().get() > WIDEST_QUOTED {
            self.describe_readings(angle)
        } else {
            say(decoding(angle))
        }
    }

    pub(super) fn turn(&mut self, way: Way, code: ShortCode, cursor: &mut Cursor) -> Said {
        let angle = self.angle(code, cursor.position()).turned(way.sign().into());
        self.go_to(angle, cursor);
        self.describe_readings(angle)
    }

    fn go_to(&mut self, angle: Angle, cursor: &mut Cursor) {
        self.tick = angle.tick();
        if angle.position() != cursor.position() {
            cursor.set_position(angle.position());
        }
    }

    fn describe_readings(&self, angle: Angle) -> Said {
        let sensors = self.sensors(angle.sector().width());
        say(format!("{} {}", verdicts(&sensors, angle), reason(&sensors, angle)))
    }

    fn is_aligned(&self, width: Width) -> bool {
        self.sensors(width) == Sensors::default()
    }
}

/// From a Gray word to its sector. The readout goes on from there to the angle.
fn decoding(angle: Angle) -> String {
    let (at, sector, length) = (angle.position(), angle.sector(), angle.code().length());
    let (gray, binary) = (at.gray(), at.binary());
    match at.index() - sector.index() {
        0 => format!(
            "Gray {gray} is binary {binary}: copy the top bit, then XOR each bit with the answer on its left. That is sector {sector} of {length}."
        ),
        dropped => format!(
            "Gray {gray} is binary {binary}, or {at}. The disc leaves out {dropped} of the words before it, so that is sector {sector} of {length}."
        ),
    }
}

/// How far off each disc's reading is.
fn verdicts(sensors: &Sensors, angle: Angle) -> String {
    let verdict = |disc| reading_verdict(sensors.read(disc, angle));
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
        let boundary = angle.sectors_on(is_past_middle.into());
        return format!("{}. {}", binary_changes(boundary), gray_changes(boundary));
    };
    let boundary = angle.code().position(misread.boundary.index());
    let boundary = boundary.map_or(angle, |at| Angle::on(angle.code(), at, 0));
    let binary = binary_changes(boundary);
    let sensor = track_name(disc, misread.bit);
    let when = if misread.is_early { "early" } else { "late" };
    let reading = sensors.read(Disc::Gray, angle);
    let gray = if reading.error > 1 || !reading.is_sector {
        "So far out, Gray fails too.".to_owned()
    } else {
        gray_changes(boundary)
    };
    format!("{binary}, but sensor {sensor} saw it {when}. {gray}")
}

/// `From 7 to 8, b3 to b0 all change`, for the boundary at which sector 8 starts.
fn binary_changes(boundary: Angle) -> String {
    let bits = match changes_at(boundary, Disc::Binary)[..] {
        [only] => format!("only b{only} changes"),
        [top, other] => format!("b{top} and b{other} both change"),
        // Only the step back to 0 on a shortened disc leaves a gap among them.
        ref all @ [top, ..] if all.len() as u32 == top + 1 => format!("b{top} to b0 all change"),
        ref all => format!("{} bits change", all.len()),
    };
    if boundary.sector().width().get() > WIDEST_QUOTED {
        format!("Here {bits}")
    } else {
        format!("From {} to {}, {bits}", boundary.sectors_on(-1).sector(), boundary.sector())
    }
}

fn gray_changes(boundary: Angle) -> String {
    format!("Gray changes only {}.", list(bit_names('g', changes_at(boundary, Disc::Gray))))
}

/// From the top bit down.
fn changes_at(boundary: Angle, disc: Disc) -> Vec<u32> {
    boundary.pattern(disc).differences(boundary.sectors_on(-1).pattern(disc)).collect()
}
