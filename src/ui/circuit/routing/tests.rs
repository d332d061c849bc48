use std::collections::HashMap;

use gray_core::{Width, circuit::Circuit};

use super::*;
use crate::ui::strokes::{DOWN, LEFT, RIGHT, UP};

/// Follows each drawn wire cell by cell, as a reader would, and checks where it leads.
#[test]
fn the_drawing_has_exactly_the_connections_of_the_netlist() {
    for &circuit in Circuit::ALL {
        for bits in (1..=17).chain([33, 64]) {
            let netlist = Netlist::new(circuit, Width::clamped(bits));
            let plan = Plan::new(&netlist);
            for (box_rows, room) in [(1, 0), (3, 0), (3, 400)] {
                check(
                    &Geometry::new(&plan, box_rows, room, room),
                    &format!("{circuit:?} {bits} {box_rows} {room}"),
                );
            }
        }
    }
}

fn check(geometry: &Geometry, case: &str) {
    let netlist = geometry.plan.netlist;
    let mut drawn = HashMap::new();
    for (net, wire) in netlist.nets().zip(geometry.wires()) {
        let cells: HashMap<_, _> = wire.cells(0..geometry.width()).into_iter().collect();
        let mut reached = vec![geometry.start(net)];
        let mut next = 0;
        while let Some(&(x, y)) = reached.get(next) {
            let steps =
                [(UP, (x, y - 1)), (RIGHT, (x + 1, y)), (DOWN, (x, y + 1)), (LEFT, (x - 1, y))];
            let onward = steps
                .into_iter()
                .filter(|(arm, to)| cells[&(x, y)] & arm != 0 && !reached.contains(to));
            reached.extend(onward.map(|(_, to)| to).collect::<Vec<_>>());
            next += 1;
        }
        assert_eq!(reached.len(), cells.len(), "{case}: {} is in pieces", netlist.name(net));

        for (gate, connections) in netlist.gates().iter().zip(&geometry.plan.connections) {
            let (x, y) = geometry.gate_middle(gate.output);
            let touches = reached.iter().any(|cell| {
                (cell.0 - x).abs() <= HALF_BOX && (cell.1 - y).abs() <= geometry.box_rows / 2
            });
            assert_eq!(
                touches,
                gate.output == net || gate.inputs.contains(&net),
                "{case}: {} at a gate",
                netlist.name(net)
            );
            assert!(
                connections.len() < 2 || connections[0].side != connections[1].side,
                "{case}: two wires on one pin"
            );
        }
        // A wire's loose ends lie under boxes and ports; elsewhere two nets may only cross.
        for (cell, arms) in cells.into_iter().filter(|(_, arms)| arms.count_ones() > 1) {
            if let Some(other) = drawn.insert(cell, arms) {
                assert_eq!(
                    (arms.min(other), arms.max(other)),
                    (UP | DOWN, LEFT | RIGHT),
                    "{case}: nets touch at {cell:?}"
                );
            }
        }
    }
}
