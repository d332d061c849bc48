//! Reads the gates back from a picture's text, by following each wire as an eye would.

use gray_core::circuit::{NetId, Network};

use crate::ui::circuit::gate::label;

type Place = (usize, usize);

pub struct Reader<'a> {
    network: &'a Network,
    levels: &'a [bool],
    text: &'a str,
    rows: Vec<Vec<char>>,
}

impl<'a> Reader<'a> {
    pub fn new(network: &'a Network, levels: &'a [bool], text: &'a str) -> Self {
        let rows = text.lines().map(|line| format!(" {line}").chars().collect()).collect();
        Self { network, levels, text, rows }
    }

    pub fn check(&self) {
        let output = self.network.outputs()[0];
        let name = format!("F={}", u8::from(self.levels[output.index()]));
        let end = self.wire_to(&name).unwrap_or_else(|| panic!("no {name} in\n{}", self.text));
        self.follow(output, end);
    }

    /// The end of the wire that leads to a name, if nothing goes on from that name.
    fn wire_to(&self, name: &str) -> Option<Place> {
        self.rows.iter().enumerate().find_map(|(y, row)| {
            let x = (0..row.len()).find(|&x| {
                let after: String = row[x + 1..].iter().chain(&[' ', ' ']).collect();
                let after = after.strip_prefix(' ').unwrap_or(&after).strip_prefix(name);
                "─━".contains(row[x]) && after.is_some_and(|rest| rest.starts_with("  "))
            })?;
            Some((x, y))
        })
    }

    /// Goes left along a wire that should carry `net`, to a box or a name.
    fn follow(&self, net: NetId, (mut x, y): Place) {
        let row = &self.rows[y];
        let wire = if self.levels[net.index()] { '━' } else { '─' };
        assert_eq!(row[x], wire, "at {x},{y} in\n{}", self.text);
        while row[x] == wire {
            x -= 1;
        }
        if "├┝".contains(row[x]) {
            return self.read_box(net, (x, y));
        }
        x -= usize::from(row[x] == ' ');
        let before = (0..=x).rfind(|&x| " ─━".contains(row[x])).unwrap();
        let name: String = row[before + 1..=x].iter().collect();
        let driver = self.network.driver(net);
        if driver.is_some_and(|gate| gate.kind.is_constant()) {
            return assert_eq!(name, u8::from(self.levels[net.index()]).to_string());
        }
        assert_eq!(name, self.network.name(net), "at {x},{y} in\n{}", self.text);
        if driver.is_some_and(|gate| gate.bit.is_some()) {
            let joined = [before, before.saturating_sub(1)].into_iter().find(|&x| row[x] == wire);
            let end = joined.map(|x| (x, y)).or_else(|| self.wire_to(&name));
            self.follow(net, end.unwrap_or_else(|| panic!("no {name} in\n{}", self.text)));
        }
    }

    fn read_box(&self, net: NetId, (right, out): Place) {
        let gate = self.network.driver(net).unwrap();
        let left = (0..right).rfind(|&x| "│┤┥".contains(self.rows[out][x])).unwrap();
        let written: String = self.rows[out][left + 1..right].iter().collect();
        assert_eq!(written.trim(), label(gate.kind), "in\n{}", self.text);
        let top = (0..out).rfind(|&y| self.rows[y][right] == '╮').unwrap();
        let bottom = (out..).find(|&y| self.rows[y][right] == '╯').unwrap();
        let is_pin = |&y: &usize| "┬┭┤┥┴┵".contains(self.rows[y][left]);
        let pins: Vec<_> = (top..=bottom).filter(is_pin).collect();
        assert_eq!(pins.len(), gate.inputs.len(), "in\n{}", self.text);
        for (&input, y) in gate.inputs.iter().zip(pins) {
            self.follow(input, (left - 1, y));
        }
    }
}
