//! The key table. A key added here is dispatched, offered in the footer, listed in the help
//! and, if it is named, found by the palette.

use crossterm::event::KeyCode;
use gray_core::{
    circuit::{Circuit as Converter, GateForm},
    constellation::Scheme,
    crossing::Code::{Binary, Gray},
    kmap::Direction,
};

use super::{
    Binding, Command,
    Command::{Accept, Escape, Open},
    Dialog, Key,
    Key::{Char, Ctrl, Named},
    Named as PaletteCommand, Scope,
};
use crate::{
    app::{
        base::{
            Move, PAGE,
            Way::{Back, Forward},
        },
        lesson::LessonCommand,
        overlays::{
            OverlayCommand::{Change, Choose, Page, Tick, TickAll},
            menu::{Destination, MENU},
        },
        panes::{Drawing, Pane, circuit::CircuitCommand as Circuit, map::MapCommand as Map},
        screens::{
            SceneCommand as Scene, Screen,
            compare::CompareCommand as Compare,
            crossing::CrossingCommand as Crossing,
            practice::{BoardCommand as Board, PracticeCommand as Practice},
            shaft::ShaftCommand as Shaft,
        },
        subject::{
            PaneCommand as Panes,
            code::CodeCommand as Code,
            function::{
                FunctionCommand as Function, GroupingCommand as Grouping,
                method::{MethodCommand as Method, Stage},
            },
            sequence::SequenceCommand as Sequence,
        },
    },
    lesson::built_in::CHAPTER_COUNT,
};

const LEFT: Key = Named(KeyCode::Left);
const RIGHT: Key = Named(KeyCode::Right);
const UP: Key = Named(KeyCode::Up);
const DOWN: Key = Named(KeyCode::Down);
const HOME: Key = Named(KeyCode::Home);
const END: Key = Named(KeyCode::End);
const PAGE_UP: Key = Named(KeyCode::PageUp);
const PAGE_DOWN: Key = Named(KeyCode::PageDown);
const TAB: Key = Named(KeyCode::Tab);
const SHIFT_TAB: Key = Named(KeyCode::BackTab);
const ENTER: Key = Named(KeyCode::Enter);
const ESC: Key = Named(KeyCode::Esc);
const BACKSPACE: Key = Named(KeyCode::Backspace);
const DELETE: Key = Named(KeyCode::Delete);
const SPACE: Key = Char(' ');
const HL: &[Key] = &[Char('h'), Char('l')];
const KJ: &[Key] = &[Char('k'), Char('j')];

const fn bind(scope: Scope, help: &'static str, keys: &'static [(Key, Command)]) -> Binding {
    Binding { scope, keys, aliases: &[], hint: None, help, names: &[], words: "" }
}

impl Binding {
    const fn or(self, aliases: &'static [Key]) -> Self {
        Self { aliases, ..self }
    }

    const fn named(self, names: &'static [&'static str], words: &'static str) -> Self {
        Self { names, words, ..self }
    }

    const fn hint(self, word: &'static str, rank: u8) -> Self {
        Self { hint: Some((word, rank)), ..self }
    }
}

const fn go(command: Move) -> Command {
    Command::Scene(Scene::Move(command))
}

const fn panes(command: Panes) -> Command {
    Command::Scene(Scene::Panes(command))
}

const fn map(command: Map) -> Command {
    panes(Panes::Map(command))
}

const fn circuit(command: Circuit) -> Command {
    panes(Panes::Circuit(command))
}

const fn function(command: Function) -> Command {
    panes(Panes::Function(command))
}

const fn method(command: Method) -> Command {
    function(Function::Method(command))
}

const fn grouping(command: Grouping) -> Command {
    function(Function::Grouping(command))
}

const fn sequence(command: Sequence) -> Command {
    panes(Panes::Sequence(command))
}

const fn shaft(command: Shaft) -> Command {
    Command::Scene(Scene::Shaft(command))
}

const fn crossing(command: Crossing) -> Command {
    Command::Scene(Scene::Crossing(command))
}

const fn practice(command: Practice) -> Command {
    Command::Scene(Scene::Practice(command))
}

const fn board(command: Board) -> Command {
    practice(Practice::Board(command))
}

const fn digit(bit: u8) -> (Key, Command) {
    (Char((b'0' + bit) as char), panes(Panes::Toggle(bit as u32)))
}

/// Each entry's letter. This is a `while` loop because a constant cannot use an iterator.
const MENU_LETTERS: [(Key, Command); MENU.len()] = {
    let mut keys = [(ESC, Escape); MENU.len()];
    let mut index = 0;
    while index < MENU.len() {
        let entry = MENU[index];
        keys[index] = (Char(entry.letter), Command::Go(entry.destination));
        index += 1;
    }
    keys
};

/// A digit for each chapter of the tour, from 1.
const CHAPTER_DIGITS: [(Key, Command); CHAPTER_COUNT] = {
    let mut keys = [(ESC, Escape); CHAPTER_COUNT];
    let mut index = 0;
    while index < CHAPTER_COUNT {
        let digit = (b'1' + index as u8) as char;
        keys[index] = (Char(digit), Command::Go(Destination::Chapter(index)));
        index += 1;
    }
    keys
};

#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(Scope::Algorithm, "undo a reflection, or make the next one (a row of Table 4)",
        &[(LEFT, go(Move::Iteration(Back))), (RIGHT, go(Move::Iteration(Forward)))]).or(HL).hint("reflect", 1)
        .named(&["Undo a reflection", "Reflect the code"], "mirror Table 4"),
    bind(Scope::Algorithm, "previous or next step or word",
        &[(UP, go(Move::Step(Back))), (DOWN, go(Move::Step(Forward)))]).or(KJ).hint("step", 1),
    bind(Scope::Algorithm, "eight words back or on; scrolls the matrix",
        &[(PAGE_UP, go(Move::Words(-PAGE))), (PAGE_DOWN, go(Move::Words(PAGE)))]),

    bind(Scope::Length, "jump to the word's mirror image",
        &[(LEFT, go(Move::Iteration(Back))), (RIGHT, go(Move::Iteration(Forward)))]).or(HL).hint("mirror image", 1),
    bind(Scope::Length, "the previous or next word that is kept",
        &[(UP, go(Move::Step(Back))), (DOWN, go(Move::Step(Forward)))]).or(KJ).hint("word", 1),
    bind(Scope::Length, "eight words back or on", &[(PAGE_UP, go(Move::Words(-PAGE))), (PAGE_DOWN, go(Move::Words(PAGE)))]),

    bind(Scope::Method, "the previous or next stage of Quine-McCluskey",
        &[(LEFT, method(Method::Stage(Back))), (RIGHT, method(Method::Stage(Forward)))]).or(HL).hint("stage", 1),
    bind(Scope::Method, "the previous or next row of the table, or step of the method",
        &[(UP, method(Method::Step(Back))), (DOWN, method(Method::Step(Forward)))]).or(KJ).hint("step", 1),
    bind(Scope::Method, "eight rows or steps back or on",
        &[(PAGE_UP, method(Method::Page(Back))), (PAGE_DOWN, method(Method::Page(Forward)))]),
    bind(Scope::Method, "change the row's value: 0, 1, X", &[(SPACE, function(Function::CycleCell))]).or(&[ENTER]).hint("edit", 1),
    bind(Scope::Method, "undo or redo", &[(Char('u'), function(Function::Undo(Back))), (Char('U'), function(Function::Undo(Forward)))]).hint("undo", 5),
    bind(Scope::Method, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), Open(Dialog::Save))]).hint("save table", 6),
    bind(Scope::Method, "the next output", &[(Char('o'), map(Map::NextOutput))]).hint("next output", 3),
    bind(Scope::Method, "product of sums, or sum of products", &[(Char('P'), map(Map::Form))]).hint("group 0s", 3),
    bind(Scope::Method, "work towards the next or previous equally cheap answer",
        &[(Char('a'), map(Map::Answer(Forward))), (Char('A'), map(Map::Answer(Back)))]).hint("answer", 6),

    bind(Scope::Map, "the next cell, wrapping round the edges", &[
        (LEFT, panes(Panes::Beside(Direction::Left))), (RIGHT, panes(Panes::Beside(Direction::Right))),
        (UP, panes(Panes::Beside(Direction::Up))), (DOWN, panes(Panes::Beside(Direction::Down))),
    ]).or(&[Char('h'), Char('l'), Char('k'), Char('j')]).hint("cell", 1),
    bind(Scope::Map, "view the path, encoder, decoder or your own function", &[(Char('v'), panes(Panes::NextView))]).hint("view", 3)
        .named(&["Next view of the map"], "encoder decoder converter equations"),
    bind(Scope::Map, "your own function as gates", &[(Char('G'), function(Function::ShowGates))]).hint("gates", 2)
        .named(&["Gates of your function"], "circuit schematic logic diagram"),
    bind(Scope::PathMap, "show cells as bits or as min-terms", &[(Char('b'), panes(Panes::Code(Code::CellLabels)))]).hint("bits", 3)
        .named(&["Cells as bits, or as min-terms"], "labels minterms"),

    bind(Scope::Cube, "show the path along the edges of a cube", &[(Char('c'), panes(Panes::ToggleCube))]).hint("cube", 3),
    bind(Scope::OnCube, "along the edge that leads that way", &[
        (LEFT, panes(Panes::Beside(Direction::Left))), (RIGHT, panes(Panes::Beside(Direction::Right))),
        (UP, panes(Panes::Beside(Direction::Up))), (DOWN, panes(Panes::Beside(Direction::Down))),
    ]).or(&[Char('h'), Char('l'), Char('k'), Char('j')]).hint("edge", 1),
    bind(Scope::OnCube, "show the path on the map again", &[(Char('c'), panes(Panes::ToggleCube))]).hint("map", 1)
        .named(&["Back to the map"], ""),
    bind(Scope::OnCube, "the map's next view", &[(Char('v'), panes(Panes::NextView))]).hint("view", 5),
    bind(Scope::OnCube, "your own function as gates", &[(Char('G'), function(Function::ShowGates))]),

    bind(Scope::OnSignals, "number the points in binary, or in Gray code", &[(Char('b'), panes(Panes::Code(Code::SwapLabels)))]).hint("labels", 0)
        .named(&["Constellation: Gray or binary labels"], ""),
    bind(Scope::OnSignals, "the next kind: PAM, PSK or QAM", &[(Char('v'), panes(Panes::Code(Code::NextScheme)))]).hint("kind", 1)
        .named(&["Constellation: next kind"], ""),
    bind(Scope::OnDrawing, "to the neighbouring point, or else the previous or next word", &[
        (LEFT, panes(Panes::Beside(Direction::Left))), (RIGHT, panes(Panes::Beside(Direction::Right))),
        (UP, panes(Panes::Beside(Direction::Up))), (DOWN, panes(Panes::Beside(Direction::Down))),
    ]).or(&[Char('h'), Char('l'), Char('k'), Char('j')]).hint("move", 1),
    bind(Scope::OnDrawing, "show the map again", &[(Char('c'), panes(Panes::Code(Code::Draw(Drawing::Map))))]).hint("map", 2)
        .named(&["Put the drawing away"], ""),

    bind(Scope::FunctionMap, "the next output", &[(Char('o'), map(Map::NextOutput))]).hint("next output", 2)
        .named(&["Next output"], ""),
    bind(Scope::FunctionMap, "light each term in turn, or back",
        &[(Char('e'), map(Map::Term(Forward))), (Char('E'), map(Map::Term(Back)))]).hint("explain", 2)
        .named(&["Explain the next group", "Explain the previous group"], "term essential prime implicant why"),
    bind(Scope::FunctionMap, "swap the variables on the rows with those on the columns", &[(Char('R'), map(Map::Transpose))]).hint("swap axes", 6)
        .named(&["Swap the map's rows and columns"], "transpose axes"),
    bind(Scope::FunctionMap, "the next or previous equally cheap answer",
        &[(Char('a'), map(Map::Answer(Forward))), (Char('A'), map(Map::Answer(Back)))]).hint("other answer", 2)
        .named(&["Next equally cheap answer", "Previous equally cheap answer"], "other solution minimal cover"),
    bind(Scope::FunctionMap, "product of sums, or sum of products", &[(Char('P'), map(Map::Form))]).hint("group 0s", 4)
        .named(&["Product of sums, or sum of products"], "POS SOP CNF DNF maxterms zeros"),
    bind(Scope::FunctionMap, "static hazards, and the terms that remove them", &[(Char('H'), map(Map::Hazards))]).hint("hazards", 3)
        .named(&["Hide or show the hazards"], ""),

    bind(Scope::OwnMap, "change the cell: 0, 1, X", &[(SPACE, function(Function::CycleCell))]).or(&[ENTER]).hint("edit", 1),
    bind(Scope::OwnMap, "undo or redo", &[(Char('u'), function(Function::Undo(Back))), (Char('U'), function(Function::Undo(Forward)))]).hint("undo", 3)
        .named(&["Undo", "Redo"], "back revert"),
    bind(Scope::OwnMap, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), Open(Dialog::Save))]).hint("save table", 4)
        .named(&["Export the table or its gates"], "CSV Verilog VHDL HDL Logisim"),
    bind(Scope::OwnMap, "hide the answer, and draw the groups yourself", &[(Char('d'), grouping(Grouping::Hide))]).hint("try it", 1)
        .named(&["Hide the answer, and draw the groups"], "try myself"),
    bind(Scope::OwnMap, "type your own answer, and have it marked", &[(Char('y'), Open(Dialog::Answer))]).hint("type answer", 5)
        .named(&["Type your answer, to be marked"], "check verify"),

    bind(Scope::Drawing, "pick the cell for a group, or take it out", &[(SPACE, grouping(Grouping::Pick))]).hint("pick", 0),
    bind(Scope::Drawing, "make the picked cells a group", &[(ENTER, grouping(Grouping::MakeGroup))]).hint("group", 0),
    bind(Scope::Drawing, "pick the rectangle from the last picked cell to the cursor", &[(Char('b'), grouping(Grouping::PickBlock))]).hint("rectangle", 4)
        .named(&["Pick a rectangle of cells"], ""),
    bind(Scope::Drawing, "remove the lit group, or the one under the cursor", &[(BACKSPACE, grouping(Grouping::RemoveGroup))]).or(&[DELETE]).hint("remove", 2)
        .named(&["Remove a group"], "delete"),
    bind(Scope::Drawing, "undo or redo a change to the groups",
        &[(Char('u'), function(Function::Undo(Back))), (Char('U'), function(Function::Undo(Forward)))]).hint("undo", 2),

    bind(Scope::Marking, "mark the groups; again for the next fault", &[(Char('c'), grouping(Grouping::Mark))]).hint("mark", 0)
        .named(&["Mark your groups"], "check verify right wrong"),
    bind(Scope::Marking, "a hint; again for more of it", &[(Char('i'), grouping(Grouping::Hint))]).hint("hint", 1)
        .named(&["Hint"], "help stuck"),
    bind(Scope::Marking, "type an answer instead, and have it marked", &[(Char('y'), Open(Dialog::Answer))]).hint("type", 3),
    bind(Scope::Marking, "show a cheapest answer; your groups are kept", &[(Char('d'), grouping(Grouping::Reveal))]).hint("reveal", 1)
        .named(&["Reveal the answer"], "solution show"),

    bind(Scope::Circuit, "choose an input",
        &[(LEFT, circuit(Circuit::Choose(Forward))), (RIGHT, circuit(Circuit::Choose(Back)))]).or(HL).hint("input", 1),
    bind(Scope::Circuit, "the same, as the waveforms list them",
        &[(UP, circuit(Circuit::Choose(Forward))), (DOWN, circuit(Circuit::Choose(Back)))]).or(KJ),
    bind(Scope::Circuit, "toggle the chosen input", &[(SPACE, panes(Panes::ToggleChosen))]).or(&[ENTER]).hint("toggle", 1),
    bind(Scope::Circuit, "the next circuit", &[(Char('v'), panes(Panes::Code(Code::NextCircuit)))]).hint("next circuit", 2)
        .named(&["Next converter or counter"], "encoder decoder ripple prefix Gray counter"),
    bind(Scope::Circuit, "earlier or later in time, change by change",
        &[(Char(','), circuit(Circuit::Time(Back))), (Char('.'), circuit(Circuit::Time(Forward)))]).hint("time", 2)
        .named(&["Step back in time", "Step on in time"], "propagation"),
    bind(Scope::Circuit, "waveforms in the whole pane, or not", &[(Char('w'), circuit(Circuit::Waveforms))]).hint("waves", 3)
        .named(&["Waveforms: show or hide"], "timing diagram"),
    bind(Scope::Circuit, "explain the last move", &[(Char('e'), circuit(Circuit::Explain))]).hint("explain", 6)
        .named(&["Explain the circuit's last move"], "why"),
    bind(Scope::Circuit, "set the delay of one gate or all", &[(Char('d'), Open(Dialog::Delay))]).hint("delay", 4)
        .named(&["Set a gate's delay"], "propagation"),
    bind(Scope::Circuit, "inertial or transport delays", &[(Char('i'), circuit(Circuit::DelayModel))]).hint("inertial", 7)
        .named(&["Inertial or transport delays"], ""),
    bind(Scope::Circuit, "show or hide the critical path", &[(Char('c'), circuit(Circuit::CriticalPath))]).hint("critical path", 6)
        .named(&["Critical path: show or hide"], "depth slowest"),
    bind(Scope::Circuit, "scroll a tall schematic",
        &[(PAGE_UP, circuit(Circuit::Scroll(Back))), (PAGE_DOWN, circuit(Circuit::Scroll(Forward)))]).hint("scroll", 1)
        .named(&["Scroll the gates up", "Scroll the gates down"], ""),

    bind(Scope::Converter, "your own function as gates", &[(Char('G'), function(Function::ShowGates))]).hint("gates", 6),
    bind(Scope::Converter, "the gates inside the Gray counter's block, or the block", &[(Char('I'), circuit(Circuit::OpenBlock))]).hint("inside", 1)
        .named(&["Counter: gates or block"], "next-state logic inside"),

    bind(Scope::Gates, "the next form: AND-OR, NAND, OR-AND, NOR, or as written", &[(Char('G'), function(Function::NextGates))]).hint("next form", 1)
        .named(&["Next form of gates"], ""),
    bind(Scope::Gates, "a counter's gates for one equation, or the whole counter", &[(Char('I'), circuit(Circuit::OpenBlock))]).hint("inside", 1),
    bind(Scope::Gates, "static hazards, and the terms that remove them", &[(Char('H'), map(Map::Hazards))]).hint("hazards", 2),
    bind(Scope::Gates, "build the next or previous equally cheap answer",
        &[(Char('a'), map(Map::Answer(Forward))), (Char('A'), map(Map::Answer(Back)))]),
    bind(Scope::Gates, "build the product of sums, or the sum of products", &[(Char('P'), map(Map::Form))]),
    bind(Scope::Gates, "the next output", &[(Char('o'), map(Map::NextOutput))]),
    bind(Scope::Gates, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), Open(Dialog::Save))]).hint("save table", 6),

    bind(Scope::Hazards, "watch the move that glitches; again for the next hazard", &[(Char('W'), function(Function::WatchHazard))]).hint("watch", 0)
        .named(&["Watch a hazard's glitch"], "play"),
    bind(Scope::Hazards, "add the term that cures it, and play the move again", &[(Char('C'), function(Function::CureHazard))]).hint("cure", 0)
        .named(&["Cure a hazard"], "fix consensus redundant hazard-free glitch"),

    bind(Scope::SequenceWords, "the previous or next word",
        &[(UP, go(Move::Words(-1))), (DOWN, go(Move::Words(1)))]).or(KJ).hint("word", 1),
    bind(Scope::SequenceWords, "the previous or next jump or repeat",
        &[(LEFT, sequence(Sequence::Fault(Back))), (RIGHT, sequence(Sequence::Fault(Forward)))]).or(HL).hint("fault", 1)
        .named(&["Previous jump or repeat", "Next jump or repeat"], "fault error"),
    bind(Scope::SequenceWords, "eight words back or on", &[(PAGE_UP, go(Move::Words(-PAGE))), (PAGE_DOWN, go(Move::Words(PAGE)))]),
    bind(Scope::SequenceWords, "back to the reflected code; your sequence is kept", &[(Char('v'), panes(Panes::NextView))]).hint("view", 6),
    bind(Scope::SequenceMap, "add the cell at the end of the sequence", &[(SPACE, sequence(Sequence::Append))]).or(&[ENTER]).hint("add", 0),
    bind(Scope::Sequence, "edit the words as text", &[(Char('e'), Open(Dialog::EditSequence))]).hint("edit", 2)
        .named(&["Edit the sequence as text"], ""),
    bind(Scope::Sequence, "remove the cursor's word, or else the last", &[(BACKSPACE, sequence(Sequence::Remove))]).or(&[DELETE]).hint("remove", 4)
        .named(&["Remove a word from the sequence"], "delete"),
    bind(Scope::Sequence, "undo or redo",
        &[(Char('u'), sequence(Sequence::Undo(Back))), (Char('U'), sequence(Sequence::Undo(Forward)))]).hint("undo", 2)
        .named(&["Undo in the sequence", "Redo in the sequence"], ""),
    bind(Scope::Sequence, "start again with no words", &[(Char('N'), sequence(Sequence::Clear))]).hint("new", 3)
        .named(&["New empty sequence"], "clear"),

    bind(Scope::Explore, "focus the next pane",
        &[(TAB, panes(Panes::MoveFocus(Forward)))]).hint("pane", 2)
        .named(&["Next pane"], "focus"),
    bind(Scope::Explore, "focus the previous pane", &[(SHIFT_TAB, panes(Panes::MoveFocus(Back)))])
        .named(&["Previous pane"], "focus"),
    bind(Scope::Explore, "zoom the focused pane in or out", &[(Char('z'), panes(Panes::ToggleZoom))]).hint("zoom", 4)
        .named(&["Zoom in or out"], "enlarge maximise full screen"),
    bind(Scope::Explore, "toggle that input bit of the circuit",
        &[digit(0), digit(1), digit(2), digit(3), digit(4), digit(5), digit(6), digit(7), digit(8), digit(9)]).hint("toggle bit", 5),
    bind(Scope::Explore, "shorten the code to any even length, or restore it", &[(Char('L'), Open(Dialog::Length))])
        .named(&["Set the length of the code"], "shorten even excess-Gray truncated modulo counts"),
    bind(Scope::Explore, "type a function, such as m(1,3,5)+d(2)", &[(Char('f'), Open(Dialog::Function))]).hint("function", 7)
        .named(&["Type a function"], "new enter expression Boolean equation minterms simplify minimise minimize"),
    bind(Scope::Explore, "open a truth-table file, a workbook or a lab", &[(Char('F'), Open(Dialog::File))]).hint("open", 8)
        .named(&["Open a file"], "load import workbook lab CSV truth table Logisim PLA"),
    bind(Scope::Explore, "type or paste a sequence of words, such as 00 01 11 10", &[(Char('Y'), Open(Dialog::Sequence))])
        .named(&["Type a sequence"], "new enter list words check"),

    bind(Scope::Cursor, "next or previous word",
        &[(Char('n'), go(Move::Words(1))), (Char('p'), go(Move::Words(-1)))]).hint("word", 6)
        .named(&["Next word", "Previous word"], ""),
    bind(Scope::Cursor, "first or last step or word", &[(HOME, go(Move::First)), (END, go(Move::Last))])
        .named(&["First step or word", "Last step or word"], "start end"),
    bind(Scope::Cursor, "run or pause", &[(Char('r'), Command::Scene(Scene::RunOrPause))]).hint("run", 4)
        .named(&["Run or pause"], "play animate stop"),
    bind(Scope::Cursor, "the next speed of running", &[(Char('s'), Command::Scene(Scene::NextSpeed))]).hint("speed", 8)
        .named(&["Speed of running"], "faster slower"),
    bind(Scope::Cursor, "go to a position, m13, g1101 or b1001; on the shaft, also 90deg", &[(Char('g'), Open(Dialog::GoTo))]).hint("go to", 7)
        .named(&["Go to a word or a cell"], "jump position angle degrees"),

    bind(Scope::Screen(Screen::Shaft), "turn the shaft by an eighth of a sector",
        &[(LEFT, shaft(Shaft::Turn(Back))), (RIGHT, shaft(Shaft::Turn(Forward)))]).or(HL).hint("turn", 1),
    bind(Scope::Screen(Screen::Shaft), "choose a sensor",
        &[(UP, shaft(Shaft::Choose(Back))), (DOWN, shaft(Shaft::Choose(Forward)))]).or(KJ).hint("sensor", 1),
    bind(Scope::Screen(Screen::Shaft), "move that sensor back or forward",
        &[(Char(','), shaft(Shaft::Nudge(Back))), (Char('.'), shaft(Shaft::Nudge(Forward)))]).hint("misalign", 1)
        .named(&["Shaft: move the sensor back", "Shaft: move the sensor on"], "misalign"),
    bind(Scope::Screen(Screen::Shaft), "line the sensors up, or put one out again", &[(SPACE, shaft(Shaft::Align))]).or(&[ENTER]).hint("align", 4),
    bind(Scope::Screen(Screen::Shaft), "view discs or unrolled strips", &[(Char('v'), shaft(Shaft::Unroll))]).hint("strips", 3)
        .named(&["Shaft: discs or strips"], ""),
    bind(Scope::Screen(Screen::Shaft), "give the discs any even number of sectors", &[(Char('L'), Open(Dialog::Length))]).hint("sectors", 5),

    bind(Scope::Screen(Screen::Crossing), "the previous or next sample",
        &[(LEFT, crossing(Crossing::Step(Back))), (RIGHT, crossing(Crossing::Step(Forward)))]).or(HL).hint("sample", 1),
    bind(Scope::Screen(Screen::Crossing), "the same, next or previous",
        &[(Char('n'), crossing(Crossing::Step(Forward))), (Char('p'), crossing(Crossing::Step(Back)))]),
    bind(Scope::Screen(Screen::Crossing), "make the reader's clock faster or slower",
        &[(UP, crossing(Crossing::ReaderPeriod(Back))), (DOWN, crossing(Crossing::ReaderPeriod(Forward)))]).or(KJ).hint("rate", 1),
    bind(Scope::Screen(Screen::Crossing), "less or more skew between the wires",
        &[(Char(','), crossing(Crossing::Skew(Back))), (Char('.'), crossing(Crossing::Skew(Forward)))]).hint("skew", 1)
        .named(&["Crossing: less skew", "Crossing: more skew"], ""),
    bind(Scope::Screen(Screen::Crossing), "make the wires equal, or unequal again", &[(SPACE, crossing(Crossing::Align))]).or(&[ENTER]).hint("no skew", 5),
    bind(Scope::Screen(Screen::Crossing), "the next wrong sample in binary, or in Gray",
        &[(Char('b'), crossing(Crossing::NextWrong(Binary))), (Char('g'), crossing(Crossing::NextWrong(Gray)))]).hint("next wrong", 3)
        .named(&["Crossing: next wrong binary sample", "Crossing: next wrong Gray sample"], ""),
    bind(Scope::Screen(Screen::Crossing), "the first sample", &[(HOME, crossing(Crossing::First))])
        .named(&["Crossing: first sample"], ""),
    bind(Scope::Screen(Screen::Crossing), "run through the samples, or pause", &[(Char('r'), Command::Scene(Scene::RunOrPause))]).hint("run", 2),
    bind(Scope::Screen(Screen::Crossing), "the next speed of running", &[(Char('s'), Command::Scene(Scene::NextSpeed))]).hint("speed", 8),

    bind(Scope::Screen(Screen::Compare), "measure again, or cancel", &[(Char('r'), Command::Scene(Scene::Compare(Compare::RunOrCancel)))]).hint("measure again", 1)
        .named(&["Compare: measure again, or cancel"], ""),
    bind(Scope::Screen(Screen::Compare), "next view: memory, time, tuned methods, table", &[(Char('v'), Command::Scene(Scene::Compare(Compare::NextView)))]).hint("next chart", 1)
        .named(&["Compare: next chart"], ""),

    bind(Scope::Answering, "mark the answer", &[(ENTER, practice(Practice::Check))]).hint("check", 1),
    bind(Scope::AnswerOnMap, "the next cell, wrapping round the edges", &[
        (LEFT, board(Board::Move(Direction::Left))), (RIGHT, board(Board::Move(Direction::Right))),
        (UP, board(Board::Move(Direction::Up))), (DOWN, board(Board::Move(Direction::Down))),
    ]).hint("cell", 1),
    bind(Scope::AnswerByPair, "pick the first cell, or let it go; the cursor is the second", &[(SPACE, board(Board::PickFirst))]).hint("pick", 1),
    bind(Scope::AnswerByGroups, "pick the cell for a group, or take it out", &[(SPACE, board(Board::Draw(Grouping::Pick)))]).hint("pick", 1),
    bind(Scope::AnswerByGroups, "remove the group under the cursor", &[(BACKSPACE, board(Board::Draw(Grouping::RemoveGroup)))]).or(&[DELETE]).hint("remove", 3)
        .named(&["Remove a group from this answer"], ""),
    bind(Scope::AnswerByGroups, "undo or redo a change to the groups",
        &[(Char('u'), board(Board::Undo(Back))), (Char('U'), board(Board::Undo(Forward)))]).hint("undo", 1)
        .named(&["Undo in this answer", "Redo in this answer"], ""),
    bind(Scope::GroupBegun, "make the picked cells a group", &[(ENTER, board(Board::Draw(Grouping::MakeGroup)))]).hint("group", 1),
    bind(Scope::GroupBegun, "pick the rectangle from the last picked cell to the cursor", &[(Char('b'), board(Board::Draw(Grouping::PickBlock)))]).hint("rectangle", 2)
        .named(&["Pick a rectangle in this answer"], ""),
    bind(Scope::AnswerByToggle, "choose an input",
        &[(LEFT, board(Board::ChooseInput(Forward))), (RIGHT, board(Board::ChooseInput(Back)))]).hint("input", 1),
    bind(Scope::AnswerByToggle, "toggle it, which is your answer", &[(SPACE, practice(Practice::Toggle))]).hint("toggle", 1),
    bind(Scope::AnswerBegun, "mark it; every other character is part of it", &[(ENTER, practice(Practice::Check))]).hint("check", 1),
    bind(Scope::AnswerBegun, "back to the three panes; the answer is kept", &[(ESC, Escape)]).hint("back", 2),
    bind(Scope::Reviewing, "the next question", &[(ENTER, practice(Practice::Next))]).or(&[SPACE]).hint("next", 1),
    bind(Scope::Reviewing, "see this case in the Explore panes", &[(Char('x'), Command::Visit)]).hint("explore it", 1)
        .named(&["See this case in the three panes"], ""),
    bind(Scope::Reviewing, "scroll the working",
        &[(UP, practice(Practice::Scroll(Back))), (DOWN, practice(Practice::Scroll(Forward)))]).or(KJ).hint("scroll", 2),
    bind(Scope::Score, "a new round, with the next seed", &[(ENTER, practice(Practice::Next))]).hint("new round", 1),
    bind(Scope::Score, "retry the questions that you missed", &[(Char('r'), practice(Practice::Retry))]).hint("retry", 1)
        .named(&["Retry the questions that you missed"], ""),
    bind(Scope::Screen(Screen::Practice), "choose the topics", &[(TAB, Open(Dialog::Topics))]).hint("topics", 1)
        .named(&["Choose the topics of Practice"], ""),
    bind(Scope::Visiting, "back to the questions", &[(Char('x'), Escape)]).hint("back", 9),

    bind(Scope::Tasks, "choose a task",
        &[(UP, Command::Lesson(LessonCommand::Choose(Back))), (DOWN, Command::Lesson(LessonCommand::Choose(Forward)))]).or(KJ).hint("choose", 1),
    bind(Scope::Tasks, "open it or answer it; at the end, save the file to hand in", &[(ENTER, Command::Lesson(LessonCommand::Enter))]).hint("open", 1),
    bind(Scope::Asked, "type or choose your answer", &[(Char('y'), Open(Dialog::Task))]).hint("answer", 1)
        .named(&["Answer the task"], ""),
    bind(Scope::Hinted, "the task's hint", &[(Char('i'), Command::Lesson(LessonCommand::Hint))]).hint("hint", 1)
        .named(&["The task's hint"], "stuck"),
    bind(Scope::Lesson, "the previous stop or task", &[(Char('T'), Command::Lesson(LessonCommand::Step(Back)))]).hint("previous", 1)
        .named(&["The previous stop or task"], ""),
    bind(Scope::LessonRound, "the next task", &[(Char('t'), Command::Lesson(LessonCommand::Step(Forward)))]).hint("next task", 1),
    bind(Scope::Screens, "start the tour, or resume it or a lab; then, the next stop or task", &[(Char('t'), Command::Lesson(LessonCommand::Step(Forward)))]).hint("tour", 1)
        .named(&["Tour: start it, or go on"], "lesson tutorial introduction next task"),
    bind(Scope::Screens, "the next subject, as you left it: Code, Function, Sequence", &[(Char('V'), Command::Scene(Scene::NextSubject))]).hint("subject", 2)
        .named(&["Next subject"], "tab switch"),
    bind(Scope::Screens, "the menu of screens, chapters and labs", &[(Char('m'), Open(Dialog::Menu))])
        .named(&["Menu"], ""),

    bind(Scope::Saving, "save all your work in a workbook", &[(Char('S'), Command::SaveWorkbook)]).hint("save", 2),

    bind(Scope::Everywhere, "one bit wider or narrower; it drops a length",
        &[(Char('+'), Command::Scene(Scene::Width(Forward))), (Char('-'), Command::Scene(Scene::Width(Back)))]).or(&[Char('=')]).hint("bits", 4)
        .named(&["One more bit or variable", "One fewer bit or variable"], "width n wider narrower"),
    bind(Scope::Everywhere, "go up one level, until the three panes show the code", &[(ESC, Escape)]).hint("back", 0),
    bind(Scope::Everywhere, "find any command, screen, lesson, word or work of yours", &[(Char(':'), Open(Dialog::Palette))]),
    bind(Scope::Everywhere, "these keys, and what the words mean", &[(Char('?'), Open(Dialog::Help))]).hint("help", 0)
        .named(&["Help: keys and words"], ""),
    bind(Scope::Everywhere, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0)
        .named(&["Quit"], "exit leave"),

    bind(Scope::Menu, "choose", &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]).or(KJ).hint("choose", 1),
    bind(Scope::Menu, "the chapters and labs, or the menu again",
        &[(LEFT, Command::Overlay(Change(Back))), (RIGHT, Command::Overlay(Change(Forward)))]).or(HL).hint("menu or lessons", 1),
    bind(Scope::Menu, "go there", &[(ENTER, Accept)]).hint("open", 1),
    bind(Scope::Menu, "go straight to the entry with that letter", &MENU_LETTERS),
    bind(Scope::Menu, "start that chapter of the tour", &CHAPTER_DIGITS),
    bind(Scope::Menu, "close the menu", &[(ESC, Escape)]).or(&[Char('m')]).hint("close", 0),
    bind(Scope::Menu, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0),

    bind(Scope::Palette, "choose", &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]).hint("choose", 1),
    bind(Scope::Palette, "eight entries back or on", &[(PAGE_UP, Command::Overlay(Page(Back))), (PAGE_DOWN, Command::Overlay(Page(Forward)))]),
    bind(Scope::Palette, "do it, or go there", &[(ENTER, Accept)]).hint("do it", 0),
    bind(Scope::Palette, "close the palette", &[(ESC, Escape)]).hint("close", 0),

    bind(Scope::Topics, "choose a topic", &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]).or(KJ).hint("choose", 1),
    bind(Scope::Topics, "tick it, or clear it", &[(SPACE, Command::Overlay(Tick))]).hint("tick", 0),
    bind(Scope::Topics, "tick them all; again for none", &[(Char('a'), Command::Overlay(TickAll))]).hint("all or none", 1),
    bind(Scope::Topics, "start a round on the ticked topics", &[(ENTER, Accept)]).hint("start", 0),
    bind(Scope::Topics, "keep the round and its topics", &[(ESC, Escape)]).or(&[TAB]).hint("cancel", 0),
    bind(Scope::Topics, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 2),

    bind(Scope::Tables, "choose a row", &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]).or(KJ).hint("row", 1),
    bind(Scope::Tables, "take its previous or next option",
        &[(LEFT, Command::Overlay(Change(Back))), (RIGHT, Command::Overlay(Change(Forward)))]).or(HL).hint("change", 1),
    bind(Scope::Tables, "more codes for a converter, or an enable for a counter", &[(SPACE, Command::Overlay(Tick))]).hint("tick", 1),
    bind(Scope::Tables, "open the table as your function", &[(ENTER, Accept)]).hint("open", 0),
    bind(Scope::Tables, "cancel", &[(ESC, Escape)]).hint("cancel", 0),
    bind(Scope::Tables, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 2),

    bind(Scope::Prompt, "accept what is typed", &[(ENTER, Accept)]).hint("accept", 0),
    bind(Scope::Prompt, "choose how bare bits are read, where to cut, or an answer",
        &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]),
    bind(Scope::Prompt, "cancel", &[(ESC, Escape)]).hint("cancel", 0),

    bind(Scope::Overwrite, "choose", &[(LEFT, Command::Overlay(Change(Back))), (RIGHT, Command::Overlay(Change(Forward)))]).hint("choose", 1),
    bind(Scope::Overwrite, "do what is chosen", &[(ENTER, Accept)]).hint("accept", 1),
    bind(Scope::Overwrite, "replace the file", &[(Char('y'), Command::Replace)]).hint("replace", 0),
    bind(Scope::Overwrite, "keep the file", &[(ESC, Escape)]).or(&[Char('n')]).hint("keep it", 0),

    bind(Scope::Help, "scroll", &[(UP, Command::Overlay(Choose(Back))), (DOWN, Command::Overlay(Choose(Forward)))]).or(KJ).hint("scroll", 1),
    bind(Scope::Help, "scroll a page",
        &[(PAGE_UP, Command::Overlay(Page(Back))), (PAGE_DOWN, Command::Overlay(Page(Forward)))]).hint("page", 2),
    bind(Scope::Help, "scroll the words, or the keys again",
        &[(LEFT, Command::Overlay(Change(Back))), (RIGHT, Command::Overlay(Change(Forward)))]).or(&[SHIFT_TAB, TAB]).hint("keys or words", 1),
    bind(Scope::Help, "close the help", &[(ESC, Escape)]).or(&[Char('?')]).hint("close", 0),
    bind(Scope::Help, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0),

    bind(Scope::Always, "save all your work in a workbook", &[(Ctrl('s'), Command::SaveWorkbook)])
        .named(&["Save all your work"], "workbook homework keep hand in"),
    bind(Scope::Always, "quit", &[(Ctrl('c'), Command::Quit)]),
    bind(Scope::Always, "suspend, except on Windows; fg brings it back", &[(Ctrl('z'), Command::Suspend)]),
    bind(Scope::Always, "redraw the screen", &[(Ctrl('l'), Command::Redraw)]),
];

const fn short_cut(
    scope: Scope,
    key: Key,
    command: Command,
    [name, help, words]: [&'static str; 3],
) -> PaletteCommand {
    PaletteCommand { command, name, words, help, scope, key }
}

const fn gates(form: GateForm, texts: [&'static str; 3]) -> PaletteCommand {
    short_cut(Scope::Gates, Char('G'), function(Function::Gates(form)), texts)
}

const fn drawing(drawing: Drawing, texts: [&'static str; 3]) -> PaletteCommand {
    short_cut(Scope::Cube, Char(':'), panes(Panes::Code(Code::Present(drawing))), texts)
}

/// What the palette reaches at once, and a key only after several presses, or not at all.
#[rustfmt::skip]
pub const SHORT_CUTS: &[PaletteCommand] = &[
    gates(GateForm::Nand, ["NAND gates only", "build your function from NAND gates alone", "universal De Morgan"]),
    gates(GateForm::Nor, ["NOR gates only", "build your function from NOR gates alone", "universal De Morgan"]),
    gates(GateForm::AndOr, ["AND-OR gates", "build your function as a sum of products", "two-level"]),
    gates(GateForm::OrAnd, ["OR-AND gates", "build your function as a product of sums", "two-level"]),
    short_cut(Scope::OwnMap, Char('H'), function(Function::ShowHazards), ["Hazards", "where your function's gates can glitch", "static consensus race glitch"]),
    short_cut(Scope::Everywhere, ESC, Command::Home, ["Home", "the code in three panes, as at the start", "back start opening beginning"]),
    short_cut(Scope::Method, HOME, method(Method::Show(Stage::Table)), ["Truth table", "your function, a row for each input", ""]),
    short_cut(Scope::Method, RIGHT, method(Method::Show(Stage::Grouping)), ["Quine-McCluskey", "find your function's groups from its bits alone", "tabular tabulation method QM working"]),
    short_cut(Scope::Method, RIGHT, method(Method::Show(Stage::Primes)), ["Primes of your function", "every group that cannot grow", "prime implicants"]),
    short_cut(Scope::Method, RIGHT, method(Method::Show(Stage::Chart)), ["Chart of the groups", "which prime covers which cell", "essential implicants covering Petrick"]),
    short_cut(Scope::Map, TAB, panes(Panes::Focus(Pane::Map)), ["K-map", "go to the K-map pane", "Karnaugh Veitch map"]),
    short_cut(Scope::Algorithm, Char(':'), Open(Dialog::Cycle), ["Cyclic order from any word", "list the code once round, from a number of your choice", "start begin rotate wrap cycle circular permutation"]),
    drawing(Drawing::Tower, ["Tower of Hanoi", "each step of the code moves one disc", "puzzle discs pegs"]),
    drawing(Drawing::Signals(Scheme::Psk), ["8-PSK constellation", "the code round a circle of phases", "QPSK signal modulation"]),
    drawing(Drawing::Signals(Scheme::Qam), ["16-QAM constellation", "the code on a square of points", "signal modulation"]),
    drawing(Drawing::Signals(Scheme::Pam), ["4-PAM constellation", "the code along a line of levels", "PAM4 signal modulation"]),
    drawing(Drawing::Changes, ["Changes of each bit", "binary beside Gray, totalled over a cycle", "switching power toggles transitions activity"]),
    short_cut(Scope::Converter, Char('v'), panes(Panes::Code(Code::Load(Converter::Encoder))), ["Encoder circuit", "binary to Gray, in XOR gates", "converter"]),
    short_cut(Scope::Converter, Char('v'), panes(Panes::Code(Code::Load(Converter::Decoder))), ["Decoder circuit", "Gray to binary, in XOR gates", "converter"]),
    short_cut(Scope::Converter, Char('v'), panes(Panes::Code(Code::Load(Converter::GrayCounter))), ["Gray counter circuit", "flip-flops that count with no glitch", ""]),
];
