//! The terms, from the code itself to maps, gates and discs.

use super::{
    Sign::{Numbered, Prime, Stem, Text, Word},
    Term,
};

pub const TERMS: &[Term] = &[
    Term {
        name: "Gray code",
        meaning: "An order for the binary words in which each differs from the last in just one bit.",
        example: "00 01 11 10",
        signs: &[Text("Gray ")],
    },
    Term {
        name: "reflection, mirror",
        meaning: "How the code grows by a bit: write it with 0 in front, then backwards with 1 in front.",
        example: "0 1 becomes 00 01 | 11 10",
        signs: &[Stem("reflect"), Stem("mirror")],
    },
    Term {
        name: "V, Vi, k",
        meaning: "The paper's names. V is the code so far, k its width in bits, and Vi its mirror image with the new 1 in front.",
        example: "k = 2: V = [0 1] gains Vi = [3 2]",
        signs: &[Word("V"), Word("Vi")],
    },
    Term {
        name: "position",
        meaning: "A word's place in the code, counting from 0. Encoding turns a position, in binary, into its Gray word.",
        example: "position 2, binary 10, is Gray 11",
        signs: &[Stem("position")],
    },
    Term {
        name: "min-term, m5",
        meaning: "A word or a cell, named by reading its bits as a binary number. It is the small number in a map's cell. Σm lists the cells that hold 1.",
        example: "101 is m5",
        signs: &[Stem("min-term"), Numbered('m'), Text("Σm")],
    },
    Term {
        name: "b2, g0",
        meaning: "One bit of the binary word (b) or the Gray word (g). Bits count from 0, on the right.",
        example: "in Gray 110, g0 = 0",
        signs: &[Numbered('b'), Numbered('g')],
    },
    Term {
        name: "XOR, ⊕",
        meaning: "Exclusive OR: 1 if its two inputs differ, and 0 if they are the same.",
        example: "1 ⊕ 0 = 1, but 1 ⊕ 1 = 0",
        signs: &[Stem("xor"), Text("⊕")],
    },
    Term {
        name: "K-map",
        meaning: "A Karnaugh map: a grid with a cell for each word. Rows and columns are in Gray order, so neighbours differ in one bit, across the edges too.",
        example: "row 01, column 11 is cell 0111",
        signs: &[Word("K-map")],
    },
    Term {
        name: "A', AB, A + B",
        meaning: "The mark ' means NOT. Names side by side are joined by AND, as are those with * or · between them, and + means OR.",
        example: "A'B is 1 when A = 0 and B = 1",
        signs: &[Prime],
    },
    Term {
        name: "group, term",
        meaning: "A block of 1, 2, 4, 8... cells that all hold 1. Its term is the AND of the variables that stay the same throughout.",
        example: "cells 110 and 111 of ABC give AB",
        signs: &[Stem("group"), Word("term"), Word("terms")],
    },
    Term {
        name: "literal",
        meaning: "One variable in a term, with or without its NOT. Each costs one input of a gate.",
        example: "A'B + C has 3 literals",
        signs: &[Stem("literal")],
    },
    Term {
        name: "prime",
        meaning: "A full-sized group: one that cannot be doubled. Its term is a prime implicant. A cheapest answer is made of primes alone.",
        example: "in m(1,3,7), A'C and BC",
        signs: &[Stem("prime"), Stem("full-sized")],
    },
    Term {
        name: "essential",
        meaning: "Said of a prime that holds a 1 that no other prime holds. Every cheapest answer needs it.",
        example: "in m(1,3,7), only A'C holds m1",
        signs: &[Stem("essential")],
    },
    Term {
        name: "don't-care, X",
        meaning: "A cell whose input never occurs, so it may count as 0 or 1, whichever gives bigger groups. d(...) lists them.",
        example: "m(2) + d(3) is just A",
        signs: &[Text("don't-care"), Word("X"), Text("d(")],
    },
    Term {
        name: "sum of products",
        meaning: "An OR of ANDs, found by grouping the 1s. A product of sums is an AND of ORs, found by grouping the 0s, which ΠM lists.",
        example: "AB + C = (A + C)(B + C)",
        signs: &[Text("of products"), Text("of sums"), Text("ΠM")],
    },
    Term {
        name: "truth table",
        meaning: "A list of every input word, with the function's value for each.",
        example: "AND: 00 0, 01 0, 10 0, 11 1",
        signs: &[Text("ruth table")],
    },
    Term {
        name: "Quine-McCluskey",
        meaning: "Finding the groups without a map. Two groups that differ in one bit combine, with - for that bit. Those that never combine are the primes.",
        example: "001 and 011 give 0-1",
        signs: &[Text("Quine"), Stem("combin")],
    },
    Term {
        name: "chart",
        meaning: "A row for each prime and a column for each 1, marked where that prime holds that 1. A column with one mark makes its prime essential.",
        example: "0-1 has marks under m1 and m3",
        signs: &[Word("chart"), Word("Chart")],
    },
    Term {
        name: "NAND, NOR",
        meaning: "AND followed by NOT, and OR followed by NOT. Either kind alone can build any function.",
        example: "AB + CD = (A NAND B) NAND (C NAND D)",
        signs: &[Word("NAND"), Word("NOR"), Word("NANDs"), Word("NORs")],
    },
    Term {
        name: "delay, depth",
        meaning: "A gate's output changes a moment after its input does: its delay. Depth is the most gates that a change passes through.",
        example: "3 gates in a chain settle at time 3",
        signs: &[Stem("delay"), Word("depth"), Stem("settle")],
    },
    Term {
        name: "waveform",
        meaning: "A wire's value drawn against time: high for 1 and low for 0.",
        example: "__--__ is a short 1",
        signs: &[Stem("waveform")],
    },
    Term {
        name: "wrong word",
        meaning: "What the outputs read for a moment when they do not all change at once. It is neither the old word nor the new.",
        example: "01 to 10, by way of 11",
        signs: &[Text("wrong word")],
    },
    Term {
        name: "glitch",
        meaning: "A short pulse that should not be there, made when one input of a gate changes later than another.",
        example: "1 ⊕ 1 to 0 ⊕ 0, by way of 0 ⊕ 1 = 1",
        signs: &[Stem("glitch")],
    },
    Term {
        name: "hazard",
        meaning: "Two neighbouring 1s that share no group. Moving from one to the other can make the output glitch.",
        example: "A'C + AB, as A changes with B = C = 1",
        signs: &[Stem("hazard")],
    },
    Term {
        name: "critical path",
        meaning: "The slowest way through a circuit. It sets how long the outputs take to be right.",
        example: "g3 → b2 → b1 → b0",
        signs: &[Text("ritical path")],
    },
    Term {
        name: "flip-flop, clock",
        meaning: "A flip-flop remembers one bit, and changes only when its clock input ticks. A T flip-flop (TFF) then toggles: 0 to 1, or 1 to 0.",
        example: "four ticks give 1 0 1 0",
        signs: &[Stem("flip-flop"), Word("TFF"), Word("clk"), Stem("clock")],
    },
    Term {
        name: "D, T, JK",
        meaning: "Kinds of flip-flop, named after their inputs. At a tick, the bit Q takes the value of D, or toggles if T is 1. J turns a 0 into 1, and K turns a 1 into 0.",
        example: "from 0 to 1 needs J = 1, with any K",
        signs: &[Word("JK"), Numbered('Q')],
    },
    Term {
        name: "BCD, excess-3",
        meaning: "Two codes for one decimal digit in four bits. BCD (binary-coded decimal) is the digit in binary, and excess-3 is the digit plus 3.",
        example: "5 is 0101 in BCD, 1000 in excess-3",
        signs: &[Word("BCD"), Stem("excess-3")],
    },
    Term {
        name: "Verilog, VHDL",
        meaning: "Two languages that describe a circuit as text, for simulators and for the tools that program chips.",
        example: "assign F = A & B;",
        signs: &[Word("Verilog"), Word("VHDL")],
    },
    Term {
        name: "sector, track",
        meaning: "A disc on a shaft is cut into sectors like a cake, each painted with a word. A track is the ring for one bit, read by one sensor.",
        example: "3 tracks give 8 sectors of 45°",
        signs: &[Stem("sector"), Word("track"), Word("tracks")],
    },
];
