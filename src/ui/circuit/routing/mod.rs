//! Placing and wiring any netlist on a character grid.
//!
//! Each bit has a column and each stage a row of gates; signals flow down. A net runs down its
//! driver's column, and reaches other columns along *tracks* in the channels between rows and *lanes*
//! in the gutters between columns. Nets share a track or lane only where they do not overlap.

mod geometry;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use gray_core::circuit::{Gate, NetId, Netlist};

pub use geometry::{Geometry, HALF_BOX, PORT_ROWS};

/// A column, from the left, and a stage. Input ports are at stage −1.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Slot {
    column: i32,
    stage: i32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Top,
    Left,
    Right,
}

/// One net's claim on a channel or gutter.
#[derive(Debug, Clone)]
struct Claim {
    net: NetId,
    span: RangeInclusive<i32>,
    is_feedback: bool,
    /// Its track or lane, from 0.
    place: i32,
}

/// A channel or a gutter.
#[derive(Debug, Clone, Default)]
struct Corridor(Vec<Claim>);

impl Corridor {
    fn claim(&mut self, net: NetId, a: i32, b: i32, is_feedback: bool) {
        match self.0.iter_mut().find(|claim| claim.net == net) {
            Some(claim) => {
                claim.span = a.min(b).min(*claim.span.start())..=a.max(b).max(*claim.span.end());
            }
            None => self.0.push(Claim { net, span: a.min(b)..=a.max(b), is_feedback, place: 0 }),
        }
    }

    /// The left-edge algorithm: in order of their starts, claims take the first place that is free.
    /// Feedback comes last, which keeps it clear of the pins that it passes.
    fn allot(&mut self) -> i32 {
        self.0.sort_by_key(|claim| (claim.is_feedback, *claim.span.start()));
        let mut taken_to: Vec<i32> = Vec::new();
        for claim in &mut self.0 {
            let place =
                taken_to.iter().position(|end| end < claim.span.start()).unwrap_or(taken_to.len());
            taken_to.resize(taken_to.len().max(place + 1), 0);
            (taken_to[place], claim.place) = (*claim.span.end(), place as i32);
        }
        taken_to.len() as i32
    }

    fn place(&self, net: NetId) -> i32 {
        self.0.iter().find(|claim| claim.net == net).map_or(0, |claim| claim.place)
    }
}

/// How a net gets to one input of a gate.
#[derive(Debug, Clone, Copy)]
enum Way {
    /// Down its own column, then across if the gate is in the next.
    Direct,
    /// Along a track, then down the gate's column.
    Track { channel: i32 },
    /// Along a track and up or down a lane, to the gate's side or by another track to its top.
    Lane { channel: i32, gutter: i32 },
}

#[derive(Debug, Clone, Copy)]
pub struct Connection {
    pub net: NetId,
    pub side: Side,
    gate: Slot,
    way: Way,
}

/// The wiring of a netlist, at no particular scale.
pub struct Plan<'a> {
    pub netlist: &'a Netlist,
    /// Each net's driver.
    sources: Vec<Slot>,
    /// For each gate, its inputs in order.
    pub connections: Vec<Vec<Connection>>,
    /// Channel s lies above stage s. Gutter c lies left of column c.
    channels: Vec<Corridor>,
    gutters: Vec<Corridor>,
    tracks: Vec<i32>,
    lanes: i32,
    columns: i32,
    stages: i32,
}

impl<'a> Plan<'a> {
    pub fn new(netlist: &'a Netlist) -> Self {
        let bits = netlist.width().get() as i32;
        let slot_of = |gate: &Gate| Slot {
            column: gate.bit.map_or(bits, |bit| bits - 1 - bit as i32),
            stage: gate.stage as i32,
        };
        let stages = netlist.gates().iter().map(|gate| gate.stage as i32 + 1).max().unwrap_or(0);
        let mut columns = bits + i32::from(netlist.gates().iter().any(|gate| gate.bit.is_none()));
        let mut sources = vec![Slot::default(); netlist.nets().len()];
        for (column, net) in (0..).zip(netlist.inputs().iter().rev()) {
            sources[net.index()] = Slot { column, stage: -1 };
        }
        if let Some(clock) = netlist.clock() {
            sources[clock.index()] = Slot { column: columns, stage: -1 };
            columns += 1;
        }
        let mut occupied = vec![Vec::new(); columns as usize];
        for gate in netlist.gates() {
            let slot = slot_of(gate);
            sources[gate.output.index()] = slot;
            occupied[slot.column as usize].push(slot.stage);
        }
        let mut plan = Self {
            netlist,
            sources,
            connections: Vec::new(),
            channels: vec![Corridor::default(); stages as usize + 1],
            gutters: vec![Corridor::default(); columns as usize + 1],
            tracks: Vec::new(),
            lanes: 0,
            columns,
            stages,
        };
        for gate in netlist.gates() {
            let mut connections: Vec<Connection> = Vec::new();
            for &net in &gate.inputs {
                let source = plan.sources[net.index()];
                let below = occupied[source.column as usize]
                    .iter()
                    .copied()
                    .filter(|&stage| stage > source.stage);
                let side_is_free =
                    connections.iter().all(|connection| connection.side == Side::Top);
                connections.push(plan.connect(
                    net,
                    below.min().unwrap_or(stages),
                    slot_of(gate),
                    side_is_free,
                ));
            }
            plan.connections.push(connections);
        }
        plan.tracks = plan.channels.iter_mut().map(Corridor::allot).collect();
        plan.lanes = plan.gutters.iter_mut().map(Corridor::allot).max().unwrap_or(0);
        plan
    }

    /// `floor` is the stage at which the net's own column is next taken.
    fn connect(&mut self, net: NetId, floor: i32, gate: Slot, side_is_free: bool) -> Connection {
        let source = self.sources[net.index()];
        let is_above = source.stage < gate.stage;
        let from_left = source.column < gate.column;
        let is_straight_below = source.column == gate.column && floor == gate.stage;
        let facing = if from_left { Side::Left } else { Side::Right };
        let side = if side_is_free && !is_straight_below { facing } else { Side::Top };
        let channel = if is_above { gate.stage.min(floor) } else { source.stage + 1 };
        let gutter = gate.column + i32::from(!from_left);
        // Spans are in half columns and half stages, so that gutters and channels have numbers too.
        let (source_x, gutter_x, gate_x) = (2 * source.column, 2 * gutter - 1, 2 * gate.column);
        let way = match (side, (source.column - gate.column).abs()) {
            (Side::Top, 0) if is_above => Way::Direct,
            (Side::Left | Side::Right, 1) if is_above && floor > gate.stage => Way::Direct,
            (Side::Top, _) if is_above => {
                self.channels[channel as usize].claim(net, source_x, gate_x, false);
                Way::Track { channel }
            }
            _ => {
                self.channels[channel as usize].claim(net, source_x, gutter_x, false);
                self.gutters[gutter as usize].claim(
                    net,
                    2 * channel,
                    2 * gate.stage + i32::from(side != Side::Top),
                    source.stage > gate.stage,
                );
                if side == Side::Top {
                    self.channels[gate.stage as usize].claim(net, gutter_x, gate_x, false);
                }
                Way::Lane { channel, gutter }
            }
        };
        Connection { net, side, gate, way }
    }

    pub fn least_width(&self) -> i32 {
        Geometry::new(self, 1, 0, 0).width()
    }

    pub fn least_height(&self, box_rows: i32) -> i32 {
        Geometry::new(self, box_rows, 0, 0).height()
    }
}
