//! Gray codes by reflection, with the K-maps and circuits that go with them.
//!
//! A Gray code lists every word of n bits so that each differs from the one before in a single
//! bit. This crate makes the code, lays it out on a Karnaugh map, minimises Boolean functions, and
//! simulates the circuits that convert and count in it. It does no I/O, reads no clock and starts
//! no thread.
//!
//! The algorithm is that of A. Ahmad and M. M. Bait Suwailam, "A Less Complex Algorithmic
//! Procedure for Computing Gray Codes" (accepted 2008). The crate keeps the paper's words: V, Vi,
//! k, min-term and the STEP numbers. Bits count from 0, the least significant.
//!
//! | To | Use |
//! |---|---|
//! | [convert between binary and Gray](#words-and-positions) | [`Width`], [`Word`], [`Position`] |
//! | show the working of a conversion | [`conversion`] |
//! | [read a value that someone typed](#reading-what-people-type) | [`notation`], [`text`] |
//! | [follow the paper's algorithm](#following-the-algorithm) | [`algorithm`] |
//! | [make many words quickly](#making-the-code-in-bulk) | [`generate`] |
//! | make a code of any even length | [`shortened`] |
//! | say whether some words are a Gray code | [`sequence`] |
//! | [find a word on a K-map](#karnaugh-maps) | [`kmap`] |
//! | walk along the edges of a cube | [`hypercube`] |
//! | [minimise a function](#minimising-a-function) | [`logic`] |
//! | mark someone's answer for a function | [`logic::Marking`] |
//! | get the truth table of a converter or a counter | [`tables`] |
//! | [simulate or export a circuit](#simulating-a-circuit) | [`circuit`] |
//! | [see why the code matters](#reading-a-shaft-encoder) | [`shaft`] |
//! | [pass a count to another clock](#crossing-to-another-clock) | [`crossing`] |
//! | count the changes of each bit, binary beside Gray | [`changes`] |
//! | label the points of a signal | [`constellation`] |
//! | solve the Tower of Hanoi | [`hanoi`] |
//! | [set and mark questions](#setting-questions) | [`quiz`] |
//! | [repeat the paper's experiment](#timing-the-methods) | [`compare`] |
//!
//! # Words and positions
//!
//! Counting from 0, the word at position 9 of the 4-bit code is 1101. The next word differs from
//! it only in bit 1.
//!
//! ```
//! use gray_core::{Position, Width};
//!
//! let position = Position::new(9, Width::new(4)?)?;
//! assert_eq!(position.binary().to_string(), "1001");
//! assert_eq!(position.gray().to_string(), "1101");
//! assert_eq!(position.gray().value(), 13); // the min-term m13
//!
//! let next = position.offset(1);
//! assert_eq!(next.gray().to_string(), "1111");
//! assert_eq!(next.changed_bit(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Width`] is a number of bits from 1 to 64, and a [`Word`] is a string of bits that knows its
//! width. A [`Position`] is a place in the code. It has a type of its own because position 9 and
//! min-term 13 name the same word, and plain integers would be easy to mix up.
//!
//! # Reading what people type
//!
//! [`notation`] reads words and positions in the forms that textbooks and hardware languages use.
//! When it cannot read a value, its error says what to write instead.
//!
//! ```
//! use gray_core::{Width, notation::{Radix, parse_position, parse_word}};
//!
//! assert_eq!(parse_word("4'b0110", Radix::Binary, None)?.value(), 6);
//! assert_eq!(parse_position("m13", Width::new(4)?)?.index(), 9);
//!
//! let error = parse_word("13", Radix::Binary, None).unwrap_err();
//! assert_eq!(error.to_string(), "'13' is not a string of bits; for a decimal number write '0d13'");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Errors show a user's text through [`text`], which spells out any character that could act on a
//! terminal. You can do the same in your own messages.
//!
//! ```
//! use gray_core::text::{counted, quoted};
//!
//! assert_eq!(quoted("two\nlines"), r"'two\nlines'");
//! assert_eq!(counted(3, "gate"), "3 gates");
//! ```
//!
//! # Following the algorithm
//!
//! The algorithm starts with the vector V = \[0 1\]. Iteration k reverses V and adds 2^(k−1) to each
//! word, which gives Vi, and then appends Vi to V. [`algorithm::Iterations`] yields both vectors
//! after each iteration.
//!
//! ```
//! use gray_core::{Position, Width, algorithm::{Iterations, Step, Stepper}};
//!
//! let width = Width::new(3)?;
//! let rows: Vec<_> = Iterations::new(width)?.collect();
//! assert_eq!(rows[1].v, [0, 1, 3, 2]);
//! assert_eq!(rows[2].vi, [6, 7, 5, 4]);
//!
//! // Stand at the step that makes the last word, and take one more.
//! let stepper = Stepper::making(Position::last(width));
//! assert_eq!(stepper.step(), Step::Reflect);
//! assert_eq!(stepper.forward().map(Stepper::step), Some(Step::Append));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`algorithm::Stepper`] moves through the same run a STEP at a time, in either direction. It
//! holds no vector, so it works at 64 bits, where `Iterations` stops at 24.
//!
//! # Making the code in bulk
//!
//! [`generate::fill`] is the fastest way to fill a table. A [`generate::Slice`] walks through any
//! part of a code without a table, and [`generate::BinaryLines`] turns a slice into text.
//!
//! ```
//! use gray_core::{Position, Width, generate::{self, Slice}};
//!
//! let mut table = [0; 8];
//! generate::fill(&mut table);
//! assert_eq!(table, [0, 1, 3, 2, 6, 7, 5, 4]);
//!
//! let start = Position::new(1000, Width::MAX)?;
//! let slice = Slice::to_end(start).limited_to(3);
//! let words: Vec<_> = slice.map(|position| position.gray().value()).collect();
//! assert_eq!(words, [540, 541, 543]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Karnaugh maps
//!
//! A K-map labels its rows and columns in Gray order, so cells that touch differ in one bit. The
//! word 1101 stands in the row labelled 11 and the column labelled 01.
//!
//! ```
//! use gray_core::{Position, Width, kmap::{Cell, Direction, KMap}};
//!
//! let width = Width::new(4)?;
//! let map = KMap::new(width);
//! let cell = map.cell(Position::new(9, width)?);
//! assert_eq!(cell, Cell { row: 2, column: 1 });
//! assert_eq!(map.word(cell).to_string(), "1101");
//!
//! let above = map.neighbour(cell, Direction::Up);
//! assert_eq!(map.word(above).to_string(), "0101");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Minimising a function
//!
//! A [`logic::Table`] holds functions of up to 12 variables, and a [`logic::Minimizer`] finds the
//! expression with the fewest terms and then the fewest literals. The cheapest form of this
//! multiplexer can glitch when A changes, and a hazard-free answer needs a third term.
//!
//! ```
//! use gray_core::logic::{Minimizer, Table};
//!
//! let table = Table::from_spec("F(A,B,C) = m(1,3,6,7)", None)?;
//! let function = &table.outputs()[0].function;
//!
//! let cheapest = Minimizer::new().solve(function);
//! assert_eq!(cheapest.best().expression(table.inputs()), "A'C + AB");
//! assert!(cheapest.is_proven_minimal());
//!
//! let safe = Minimizer::new().with_hazard_free(true).solve(function);
//! assert_eq!(safe.best().expression(table.inputs()), "A'C + AB + BC");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A hard function can use up the minimiser's budget of work. The answer then still equals the
//! function, but [`logic::Solution::is_proven_minimal`] returns false.
//!
//! # Simulating a circuit
//!
//! A [`circuit::Netlist`] is a converter or a counter built from gates that take time to respond.
//! When this decoder's input jumps from 0000 to 1010, the change ripples down its chain of gates,
//! and two outputs pulse before they settle. [`circuit::hdl`] writes the same gates as Verilog or
//! VHDL.
//!
//! ```
//! use gray_core::circuit::{Circuit, DelayModel, Netlist, hdl::{Language, Module}};
//! use gray_core::{Position, Width, Word};
//!
//! let width = Width::new(4)?;
//! let decoder = Netlist::new(Circuit::Decoder, width);
//! let to = Position::of_gray(Word::new(0b1010, width)?);
//! let run = decoder.switch(Position::first(width), to, DelayModel::Transport);
//! assert_eq!(run.settled_at(), 3);
//! assert_eq!(run.output(3).to_string(), "1100");
//! assert_eq!(run.glitching_bits(), [1, 0]);
//!
//! let verilog = Module::new(&decoder, Language::Verilog, "to_binary")?.source();
//! assert!(verilog.contains("assign b[0] = b1 ^ g[0];"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Reading a shaft encoder
//!
//! [`shaft`] models a disc with a sensor for each bit. Here the top sensor stands a quarter of a
//! sector ahead of the others. During one turn, a binary disc is misread by as much as half a
//! turn, and a Gray disc by no more than one sector.
//!
//! ```
//! use gray_core::{Position, Width, shaft::{Angle, Disc, Sensors}};
//!
//! let mut sensors = Sensors::default();
//! sensors.set_offset(3, 2);
//! let start = Angle::new(Position::first(Width::new(4)?), 0);
//! let one_turn = 16 * u16::from(Angle::TICKS);
//! assert_eq!(sensors.worst(Disc::Binary, start, one_turn).error, 8);
//! assert_eq!(sensors.worst(Disc::Gray, start, one_turn).error, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Crossing to another clock
//!
//! [`crossing`] sends a count over wires of unequal delay, and samples it with another clock. Here
//! the counter steps every 8 ticks, the wires differ by 6, and the reader is ten times slower. Some
//! binary samples are mixtures of two counts, but no Gray sample is until the wires differ by more
//! than one step of the counter.
//!
//! ```
//! use gray_core::{Width, crossing::{Code, Crossing, Verdict}};
//!
//! let crossing = Crossing::new(Width::new(4)?, 6, 81)?;
//! assert!(crossing.total(Code::Binary, Verdict::Wrong) > 0);
//! assert_eq!(crossing.total(Code::Gray, Verdict::Wrong), 0);
//!
//! let skewed = Crossing::new(Width::new(4)?, 9, 81)?;
//! assert!(skewed.total(Code::Gray, Verdict::Wrong) > 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Setting questions
//!
//! A [`quiz::Quiz`] is an endless run of questions, and a seed gives the same ones on every
//! machine. A question can mark an answer and show its working. Text that is no answer at all is
//! an error, so that a slip of the keys need not count against a student.
//!
//! ```
//! use gray_core::{Width, quiz::{Mark, Quiz, Topic}};
//!
//! let mut quiz = Quiz::new(Width::new(4)?, 1);
//! let question = quiz.find(|question| question.topic() == Topic::Encode).unwrap();
//! let right = question.position().gray().to_string();
//! assert_eq!(question.mark(&right)?, Mark::Right);
//! assert!(question.mark("no idea").is_err());
//! assert_eq!(question.working(&right).len(), 4); // a line for each bit
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Timing the methods
//!
//! The paper compares reflection with counting into one table and converting into another. A
//! [`compare::Trial`] repeats that experiment at one width, with a clock that you supply, and a
//! [`compare::Verdict`] sums up several trials. Times depend on the machine, but memory does not.
//!
//! ```
//! use std::time::Instant;
//!
//! use gray_core::{Width, compare::{Method, Trial}};
//!
//! let start = Instant::now();
//! let trial = Trial::run(Width::new(8)?, &mut || start.elapsed(), &|| false)?;
//! println!("reflection took {} ns", trial.of(Method::Reflection).least_ns);
//! assert_eq!(trial.of(Method::Reflection).bytes, 1024);
//! assert_eq!(trial.saving(Method::AsWritten, Method::BitByBit), 0.25);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]

pub mod algorithm;
pub mod changes;
pub mod circuit;
pub mod compare;
pub mod constellation;
pub mod conversion;
pub mod crossing;
pub mod generate;
pub mod hanoi;
pub mod hypercube;
pub mod kmap;
pub mod logic;
pub mod notation;
mod position;
pub mod quiz;
pub mod sequence;
pub mod shaft;
pub mod shortened;
pub mod tables;
pub mod text;
mod word;

pub use position::Position;
pub use word::{RangeError, Width, Word};
