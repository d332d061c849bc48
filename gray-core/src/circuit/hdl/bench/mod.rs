//! Benches that check a circuit, by arithmetic or against a truth table.

pub mod counter;
pub mod table;
pub mod verilog;
pub mod vhdl;
