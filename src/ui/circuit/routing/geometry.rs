//! A plan at one scale: the cell at which each box, pin and corner lies.

use gray_core::circuit::NetId;

use super::{Connection, Plan, Side, Slot, Way};
use crate::ui::{canvas::Point, strokes::Figure};

/// Half the width of a gate's box.
pub const HALF_BOX: i32 = 2;
/// A port's name and its level.
pub const PORT_ROWS: i32 = 2;

pub struct Geometry<'a> {
    pub plan: &'a Plan<'a>,
    pub box_rows: i32,
    pitch: i32,
    /// The row of each channel's first track, and the row after its end.
    channel_rows: Vec<(i32, i32)>,
}

impl<'a> Geometry<'a> {
    /// Spreads the plan out towards `width` and `height`, if they are more than it needs.
    pub fn new(plan: &'a Plan<'a>, box_rows: i32, width: i32, height: i32) -> Self {
        let least_pitch = 2 * HALF_BOX + 2 + plan.lanes.max(2);
        let pitch = (width / plan.columns).clamp(least_pitch, least_pitch + 6);
        let needs = |channel: usize| {
            let is_between_gates = channel > 0 && channel < plan.stages as usize;
            plan.tracks[channel].max(i32::from(is_between_gates || plan.stages == 0))
        };
        let channels = plan.tracks.len();
        let least = 2 * PORT_ROWS + plan.stages * box_rows + (0..channels).map(needs).sum::<i32>();
        let padding = ((height - least) / channels as i32).clamp(0, 2);
        let mut y = PORT_ROWS;
        let channel_rows = (0..channels)
            .map(|channel| {
                let rows = (
                    y + (padding + 1) / 2 * i32::from(plan.tracks[channel] > 0),
                    y + needs(channel) + padding,
                );
                y = rows.1 + box_rows;
                rows
            })
            .collect();
        Self { plan, box_rows, pitch, channel_rows }
    }

    pub fn width(&self) -> i32 {
        let ends_in_clock = self.plan.netlist.clock().is_some();
        self.x(self.plan.columns - 1) + HALF_BOX + i32::from(!ends_in_clock)
    }

    pub fn height(&self) -> i32 {
        self.stage_top(self.plan.stages) + PORT_ROWS
    }

    /// The first row of a stage's boxes. The stage after the last is the output ports.
    pub fn stage_top(&self, stage: i32) -> i32 {
        self.channel_rows[stage.clamp(0, self.plan.stages) as usize].1
    }

    /// The column down which a net leaves its driver.
    pub fn net_x(&self, net: NetId) -> i32 {
        self.x(self.plan.sources[net.index()].column)
    }

    pub fn bit_x(&self, bit: u32) -> i32 {
        self.x((self.plan.netlist.width().get() - 1 - bit) as i32)
    }

    /// The middle of the box that drives a net.
    pub fn gate_middle(&self, net: NetId) -> Point {
        self.middle(self.plan.sources[net.index()])
    }

    /// The cell on the edge of the gate's box at which a connection ends.
    pub fn pin(&self, connection: &Connection) -> Point {
        let (x, y) = self.middle(connection.gate);
        match connection.side {
            Side::Top => (x, y - self.box_rows / 2),
            Side::Left => (x - HALF_BOX, y),
            Side::Right => (x + HALF_BOX, y),
        }
    }

    /// Each net's wires, from the edge of its driver to the edges of its gates and its port.
    pub fn wires(&self) -> Vec<Figure> {
        let plan = self.plan;
        let mut wires: Vec<_> = plan.netlist.nets().map(|_| Figure::default()).collect();
        for connection in plan.connections.iter().flatten() {
            let (net, start, end) =
                (connection.net, self.start(connection.net), self.pin(connection));
            let track = |channel: i32| {
                self.channel_rows[channel as usize].0 + plan.channels[channel as usize].place(net)
            };
            let wire = &mut wires[net.index()];
            match connection.way {
                Way::Direct => wire.add(&[start, (start.0, end.1), end]),
                Way::Track { channel } => {
                    wire.add(&[start, (start.0, track(channel)), (end.0, track(channel)), end]);
                }
                Way::Lane { channel, gutter } => {
                    let spare = self.pitch - 2 * HALF_BOX - 1 - plan.lanes;
                    let x = self.x(gutter - 1)
                        + HALF_BOX
                        + 1
                        + spare / 2
                        + plan.gutters[gutter as usize].place(net);
                    let y = if connection.side == Side::Top {
                        track(connection.gate.stage)
                    } else {
                        end.1
                    };
                    wire.add(&[
                        start,
                        (start.0, track(channel)),
                        (x, track(channel)),
                        (x, y),
                        (end.0, y),
                        end,
                    ]);
                }
            }
        }
        for &net in plan.netlist.outputs() {
            wires[net.index()]
                .add(&[self.start(net), (self.net_x(net), self.stage_top(plan.stages))]);
        }
        wires
    }

    /// The cell on the edge of a net's driver at which it begins.
    pub fn start(&self, net: NetId) -> Point {
        match self.plan.sources[net.index()] {
            Slot { column, stage: -1 } => (self.x(column), PORT_ROWS - 1),
            slot => (self.x(slot.column), self.stage_top(slot.stage) + self.box_rows - 1),
        }
    }

    fn middle(&self, slot: Slot) -> Point {
        (self.x(slot.column), self.stage_top(slot.stage) + self.box_rows / 2)
    }

    fn x(&self, column: i32) -> i32 {
        HALF_BOX + column * self.pitch
    }
}
