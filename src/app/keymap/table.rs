//! The key table. A key added here is dispatched, offered in the footer and listed in the help.

use crossterm::event::KeyCode;
use gray_core::{
    crossing::Code::{Binary, Gray},
    kmap::Direction,
};
use strum::EnumCount;

use super::{Binding, Scope};
use crate::app::{
    Command, Key,
    Key::{Char, Ctrl, Named},
    Screen,
    Way::{Back, Forward},
    circuit::CircuitCommand as Circuit,
    compare::CompareCommand as Compare,
    crossing::CrossingCommand as Crossing,
    cursor::{CursorCommand as Cursor, Move},
    explore::ExploreCommand as Explore,
    function::FunctionCommand as Function,
    help::HelpCommand as Help,
    kmap::{GroupingCommand as Grouping, KmapCommand as Kmap},
    length::LengthCommand as Length,
    menu::{
        Destination, MenuCommand as Menu, MenuEntry,
        MenuGroup::{self, Code, Demonstrations, Learning, Own},
    },
    method::MethodCommand as Method,
    practice::{BoardCommand as Board, PracticeCommand as Practice, TopicsCommand as Topics},
    sequence::{SequenceCommand as Sequence, SequenceEdit},
    shaft::ShaftCommand as Shaft,
    tables::TablesCommand as Tables,
    tour::{CHAPTERS, TourCommand as Tour},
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
    Binding { scope, keys, aliases: &[], hint: None, help }
}

impl Binding {
    const fn or(self, aliases: &'static [Key]) -> Self {
        Self { aliases, ..self }
    }

    const fn hint(self, word: &'static str, rank: u8) -> Self {
        Self { hint: Some((word, rank)), ..self }
    }
}

const fn go(to: Move) -> Command {
    to.command()
}

const fn kmap(command: Kmap) -> Command {
    Command::Kmap(command)
}

const fn function(command: Function) -> Command {
    Command::Function(command)
}

const fn circuit(command: Circuit) -> Command {
    Command::Circuit(command)
}

const fn crossing(command: Crossing) -> Command {
    Command::Crossing(command)
}

const fn board(command: Board) -> Command {
    Command::Practice(Practice::Board(command))
}

const fn digit(bit: u8) -> (Key, Command) {
    (Char((b'0' + bit) as char), circuit(Circuit::Toggle(bit as u32)))
}

const fn entry(
    group: MenuGroup,
    letter: char,
    destination: Destination,
    name: &'static str,
    about: &'static str,
) -> MenuEntry {
    MenuEntry { group, letter, destination, name, about }
}

/// Every screen, and the short cuts, by group. A screen with no entry does not compile.
#[rustfmt::skip]
pub const MENU: [MenuEntry; Screen::COUNT + 9] = [
    entry(Code, 'e', Destination::Screen(Screen::Explore), "Explore", "method, map and circuit"),
    entry(Code, 'w', Destination::Waveforms, "Waveforms", "gates in time, and glitches"),
    entry(Code, 'v', Destination::Convert, "Convert", "a number, with every XOR"),
    entry(Code, 'u', Destination::Cube, "Cube", "the code along its edges"),
    entry(Code, 'n', Destination::Length, "Length", "any even number of words"),
    entry(Own, 'f', Destination::Function, "Function", "simplify one of your own"),
    entry(Own, 'g', Destination::Grouping, "Grouping", "group a map, and be marked"),
    entry(Own, 'r', Destination::Tables, "Ready-made", "a converter or a counter"),
    entry(Own, 'y', Destination::Sequence, "Sequence", "is your list a Gray code?"),
    entry(Demonstrations, 's', Destination::Screen(Screen::Shaft), "Shaft", "why sensors need Gray code"),
    entry(Demonstrations, 'x', Destination::Screen(Screen::Crossing), "Crossing", "a count between two clocks"),
    entry(Demonstrations, 'c', Destination::Screen(Screen::Compare), "Compare", "the paper's experiment"),
    entry(Learning, 'p', Destination::Screen(Screen::Practice), "Practice", "questions, with working"),
    entry(Learning, 't', Destination::Tour, "Tour", "start it, or carry on"),
];

/// Each entry's letter. This is a `while` loop because a constant cannot use an iterator.
const MENU_LETTERS: [(Key, Command); MENU.len()] = {
    let mut keys = [(ESC, Command::CloseOverlay); MENU.len()];
    let mut index = 0;
    while index < MENU.len() {
        let entry = MENU[index];
        keys[index] = (Char(entry.letter), Command::Menu(Menu::Go(entry.destination)));
        index += 1;
    }
    keys
};

/// A digit for each chapter of the tour, from 1.
const CHAPTER_DIGITS: [(Key, Command); CHAPTERS.len()] = {
    let mut keys = [(ESC, Command::CloseOverlay); CHAPTERS.len()];
    let mut index = 0;
    while index < CHAPTERS.len() {
        let digit = (b'1' + index as u8) as char;
        keys[index] = (Char(digit), Command::Menu(Menu::Go(Destination::Chapter(index))));
        index += 1;
    }
    keys
};

#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(Scope::Algorithm, "undo a reflection, or make the next one (a row of Table 4)",
        &[(LEFT, go(Move::Iteration(Back))), (RIGHT, go(Move::Iteration(Forward)))]).or(HL).hint("reflect", 1),
    bind(Scope::Algorithm, "previous or next step or word",
        &[(UP, go(Move::Step(Back))), (DOWN, go(Move::Step(Forward)))]).or(KJ).hint("step", 1),
    bind(Scope::Algorithm, "eight words back or on; scrolls the matrix",
        &[(PAGE_UP, go(Move::Words(-8))), (PAGE_DOWN, go(Move::Words(8)))]),

    bind(Scope::Length, "jump to the word's mirror image",
        &[(LEFT, go(Move::Iteration(Back))), (RIGHT, go(Move::Iteration(Forward)))]).or(HL).hint("mirror image", 1),
    bind(Scope::Length, "the previous or next word that is kept",
        &[(UP, go(Move::Step(Back))), (DOWN, go(Move::Step(Forward)))]).or(KJ).hint("word", 1),
    bind(Scope::Length, "eight words back or on", &[(PAGE_UP, go(Move::Words(-8))), (PAGE_DOWN, go(Move::Words(8)))]),

    bind(Scope::Method, "the previous or next stage of Quine-McCluskey",
        &[(LEFT, Command::Method(Method::Stage(Back))), (RIGHT, Command::Method(Method::Stage(Forward)))]).or(HL).hint("stage", 1),
    bind(Scope::Method, "the previous or next row of the table, or step of the method",
        &[(UP, Command::Method(Method::Step(Back))), (DOWN, Command::Method(Method::Step(Forward)))]).or(KJ).hint("step", 1),
    bind(Scope::Method, "eight rows or steps back or on",
        &[(PAGE_UP, Command::Method(Method::Page(Back))), (PAGE_DOWN, Command::Method(Method::Page(Forward)))]),
    bind(Scope::Method, "change the row's value: 0, 1, X", &[(SPACE, function(Function::CycleCell))]).or(&[ENTER]).hint("edit", 1),
    bind(Scope::Method, "undo or redo", &[(Char('u'), function(Function::Undo)), (Char('U'), function(Function::Redo))]).hint("undo", 5),
    bind(Scope::Method, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), function(Function::AskSave))]).hint("save", 6),
    bind(Scope::Method, "the next output", &[(Char('o'), function(Function::NextOutput))]).hint("output", 6),
    bind(Scope::Method, "product of sums, or sum of products", &[(Char('P'), kmap(Kmap::Form))]).hint("sums", 3),
    bind(Scope::Method, "work towards the next or previous equally cheap answer",
        &[(Char('a'), kmap(Kmap::Answer(Forward))), (Char('A'), kmap(Kmap::Answer(Back)))]).hint("answer", 6),

    bind(Scope::Map, "the next cell, wrapping round the edges", &[
        (LEFT, kmap(Kmap::Move(Direction::Left))), (RIGHT, kmap(Kmap::Move(Direction::Right))),
        (UP, kmap(Kmap::Move(Direction::Up))), (DOWN, kmap(Kmap::Move(Direction::Down))),
    ]).or(&[Char('h'), Char('l'), Char('k'), Char('j')]).hint("cell", 1),
    bind(Scope::Map, "view the path, encoder, decoder or your own function", &[(Char('v'), kmap(Kmap::NextView))]).hint("view", 1),
    bind(Scope::Map, "your own function as gates", &[(Char('G'), kmap(Kmap::ShowGates))]).hint("gates", 4),
    bind(Scope::PathMap, "show cells as bits or as min-terms", &[(Char('b'), kmap(Kmap::CellLabels))]).hint("labels", 3),

    bind(Scope::Cube, "show the path along the edges of a cube", &[(Char('c'), kmap(Kmap::ToggleCube))]).hint("cube", 6),
    bind(Scope::OnCube, "along the edge that leads that way", &[
        (LEFT, kmap(Kmap::Move(Direction::Left))), (RIGHT, kmap(Kmap::Move(Direction::Right))),
        (UP, kmap(Kmap::Move(Direction::Up))), (DOWN, kmap(Kmap::Move(Direction::Down))),
    ]).or(&[Char('h'), Char('l'), Char('k'), Char('j')]).hint("edge", 1),
    bind(Scope::OnCube, "show the path on the map again", &[(Char('c'), kmap(Kmap::ToggleCube))]).hint("map", 1),
    bind(Scope::OnCube, "the map's next view", &[(Char('v'), kmap(Kmap::NextView))]).hint("view", 5),
    bind(Scope::OnCube, "your own function as gates", &[(Char('G'), kmap(Kmap::ShowGates))]),

    bind(Scope::FunctionMap, "the next output", &[(Char('o'), kmap(Kmap::NextOutput))]).hint("output", 3),
    bind(Scope::FunctionMap, "light each term in turn, or back",
        &[(Char('e'), kmap(Kmap::Term(Forward))), (Char('E'), kmap(Kmap::Term(Back)))]).hint("term", 2),
    bind(Scope::FunctionMap, "swap the variables on the rows with those on the columns", &[(Char('R'), kmap(Kmap::Transpose))]).hint("rows", 2),
    bind(Scope::FunctionMap, "the next or previous equally cheap answer",
        &[(Char('a'), kmap(Kmap::Answer(Forward))), (Char('A'), kmap(Kmap::Answer(Back)))]).hint("answer", 5),
    bind(Scope::FunctionMap, "product of sums, or sum of products", &[(Char('P'), kmap(Kmap::Form))]).hint("sums", 6),
    bind(Scope::FunctionMap, "static hazards, and the terms that remove them", &[(Char('H'), kmap(Kmap::Hazards))]).hint("hazards", 5),

    bind(Scope::OwnMap, "change the cell: 0, 1, X", &[(SPACE, function(Function::CycleCell))]).or(&[ENTER]).hint("edit", 1),
    bind(Scope::OwnMap, "undo or redo", &[(Char('u'), function(Function::Undo)), (Char('U'), function(Function::Redo))]).hint("undo", 3),
    bind(Scope::OwnMap, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), function(Function::AskSave))]).hint("save", 1),
    bind(Scope::OwnMap, "hide the answer, and draw the groups yourself", &[(Char('d'), Grouping::Hide.command())]).hint("try it", 1),
    bind(Scope::OwnMap, "type your own answer, and have it marked", &[(Char('y'), Grouping::AskAnswer.command())]).hint("your answer", 3),

    bind(Scope::Drawing, "pick the cell for a group, or take it out", &[(SPACE, Grouping::Pick.command())]).hint("pick", 0),
    bind(Scope::Drawing, "make the picked cells a group", &[(ENTER, Grouping::MakeGroup.command())]).hint("group", 0),
    bind(Scope::Drawing, "pick the rectangle from the last picked cell to the cursor", &[(Char('b'), Grouping::PickBlock.command())]).hint("block", 4),
    bind(Scope::Drawing, "remove the lit group, or the one under the cursor", &[(BACKSPACE, Grouping::RemoveGroup.command())]).or(&[DELETE]).hint("remove", 2),
    bind(Scope::Drawing, "undo or redo a change to the groups",
        &[(Char('u'), Grouping::Step(Back).command()), (Char('U'), Grouping::Step(Forward).command())]).hint("undo", 1),

    bind(Scope::Marking, "mark the groups; again for the next fault", &[(Char('c'), Grouping::Mark.command())]).hint("mark", 0),
    bind(Scope::Marking, "a hint; again for more of it", &[(Char('i'), Grouping::Hint.command())]).hint("hint", 0),
    bind(Scope::Marking, "type an answer instead, and have it marked", &[(Char('y'), Grouping::AskAnswer.command())]).hint("type", 2),
    bind(Scope::Marking, "show a cheapest answer; your groups are kept", &[(Char('d'), Grouping::Reveal.command())]).hint("reveal", 2),

    bind(Scope::Circuit, "choose an input",
        &[(LEFT, circuit(Circuit::Choose(Forward))), (RIGHT, circuit(Circuit::Choose(Back)))]).or(HL).hint("input", 1),
    bind(Scope::Circuit, "the same, as the waveforms list them",
        &[(UP, circuit(Circuit::Choose(Forward))), (DOWN, circuit(Circuit::Choose(Back)))]).or(KJ),
    bind(Scope::Circuit, "toggle the chosen input", &[(SPACE, circuit(Circuit::ToggleChosen))]).or(&[ENTER]).hint("toggle", 1),
    bind(Scope::Circuit, "the next circuit", &[(Char('v'), circuit(Circuit::NextCircuit))]).hint("circuit", 1),
    bind(Scope::Circuit, "earlier or later in time, change by change",
        &[(Char(','), circuit(Circuit::Time(Back))), (Char('.'), circuit(Circuit::Time(Forward)))]).hint("time", 2),
    bind(Scope::Circuit, "waveforms in the whole pane, or not", &[(Char('w'), circuit(Circuit::Waveforms))]).hint("waves", 3),
    bind(Scope::Circuit, "explain the last move", &[(Char('e'), circuit(Circuit::DescribeMove))]).hint("explain", 6),
    bind(Scope::Circuit, "set the delay of one gate or all", &[(Char('d'), circuit(Circuit::AskDelay))]).hint("delay", 4),
    bind(Scope::Circuit, "inertial or transport delays", &[(Char('i'), circuit(Circuit::DelayModel))]).hint("inertial", 7),
    bind(Scope::Circuit, "show or hide the critical path", &[(Char('c'), circuit(Circuit::CriticalPath))]).hint("critical path", 6),
    bind(Scope::Circuit, "scroll a tall schematic",
        &[(PAGE_UP, circuit(Circuit::Scroll(Back))), (PAGE_DOWN, circuit(Circuit::Scroll(Forward)))]),

    bind(Scope::Converter, "your own function as gates", &[(Char('G'), circuit(Circuit::NextGates))]).hint("gates", 6),

    bind(Scope::Gates, "the next form: AND-OR, NAND, OR-AND, NOR, or as written", &[(Char('G'), circuit(Circuit::NextGates))]).hint("form", 1),
    bind(Scope::Gates, "static hazards, and the terms that remove them", &[(Char('H'), kmap(Kmap::Hazards))]).hint("hazards", 4),
    bind(Scope::Gates, "build the next or previous equally cheap answer",
        &[(Char('a'), kmap(Kmap::Answer(Forward))), (Char('A'), kmap(Kmap::Answer(Back)))]),
    bind(Scope::Gates, "build the product of sums, or the sum of products", &[(Char('P'), kmap(Kmap::Form))]),
    bind(Scope::Gates, "the next output", &[(Char('o'), kmap(Kmap::NextOutput))]),
    bind(Scope::Gates, "save the table as CSV, or its gates as Verilog or VHDL", &[(Char('S'), function(Function::AskSave))]).hint("save", 6),

    bind(Scope::Hazards, "watch the move that glitches; again for the next hazard", &[(Char('W'), kmap(Kmap::WatchHazard))]).hint("watch", 0),
    bind(Scope::Hazards, "add the term that cures it, and play the move again", &[(Char('C'), kmap(Kmap::CureHazard))]).hint("cure", 0),

    bind(Scope::SequenceWords, "the previous or next word",
        &[(UP, Sequence::Move(-1).command()), (DOWN, Sequence::Move(1).command())]).or(KJ).hint("word", 1),
    bind(Scope::SequenceWords, "the previous or next jump or repeat",
        &[(LEFT, Sequence::Fault(Back).command()), (RIGHT, Sequence::Fault(Forward).command())]).or(HL).hint("fault", 1),
    bind(Scope::SequenceWords, "eight words back or on", &[(PAGE_UP, Sequence::Move(-8).command()), (PAGE_DOWN, Sequence::Move(8).command())]),
    bind(Scope::SequenceWords, "back to the reflected code; your sequence is kept", &[(Char('v'), kmap(Kmap::NextView))]).hint("view", 2),
    bind(Scope::SequenceMap, "add the cell at the end of the sequence", &[(SPACE, SequenceEdit::Append.command())]).or(&[ENTER]).hint("add", 0),
    bind(Scope::Sequence, "edit the words as text", &[(Char('e'), SequenceEdit::Retype.command())]).hint("edit", 2),
    bind(Scope::Sequence, "remove the cursor's word, or else the last", &[(BACKSPACE, Sequence::Remove.command())]).or(&[DELETE]).hint("remove", 4),
    bind(Scope::Sequence, "undo or redo",
        &[(Char('u'), SequenceEdit::Step(Back).command()), (Char('U'), SequenceEdit::Step(Forward).command())]).hint("undo", 2),
    bind(Scope::Sequence, "start again with no words", &[(Char('N'), SequenceEdit::Clear.command())]).hint("new", 3),

    bind(Scope::Explore, "focus the next pane",
        &[(TAB, Command::Explore(Explore::MoveFocus(Forward)))]).hint("pane", 2),
    bind(Scope::Explore, "focus the previous pane", &[(SHIFT_TAB, Command::Explore(Explore::MoveFocus(Back)))]),
    bind(Scope::Explore, "zoom the focused pane in or out", &[(Char('z'), Command::Explore(Explore::ToggleZoom))]).hint("zoom", 5),
    bind(Scope::Explore, "toggle that input bit of the circuit",
        &[digit(0), digit(1), digit(2), digit(3), digit(4), digit(5), digit(6), digit(7), digit(8), digit(9)]).hint("toggle", 4),
    bind(Scope::Explore, "shorten the code to any even length, or restore it", &[(Char('L'), Command::Length(Length::Ask))]),
    bind(Scope::Explore, "type a function, such as m(1,3,5)+d(2)", &[(Char('f'), function(Function::AskSpec))]).hint("function", 7),
    bind(Scope::Explore, "open a truth-table file", &[(Char('F'), function(Function::AskOpen))]).hint("file", 8),
    bind(Scope::Explore, "type or paste a sequence of words, such as 00 01 11 10", &[(Char('Y'), SequenceEdit::Ask.command())]),

    bind(Scope::Cursor, "next or previous word",
        &[(Char('n'), go(Move::Words(1))), (Char('p'), go(Move::Words(-1)))]).hint("word", 6),
    bind(Scope::Cursor, "first or last step or word", &[(HOME, go(Move::First)), (END, go(Move::Last))]),
    bind(Scope::Cursor, "run or pause", &[(Char('r'), Command::Cursor(Cursor::RunOrPause))]).hint("run", 3),
    bind(Scope::Cursor, "the next speed of running", &[(Char('s'), Command::Cursor(Cursor::NextSpeed))]).hint("speed", 8),
    bind(Scope::Cursor, "go to a position, m13, g1101 or b1001", &[(Char('g'), Command::Cursor(Cursor::AskPosition))]).hint("go to", 7),

    bind(Scope::Screen(Screen::Shaft), "turn the shaft by an eighth of a sector",
        &[(LEFT, Command::Shaft(Shaft::Turn(Back))), (RIGHT, Command::Shaft(Shaft::Turn(Forward)))]).or(HL).hint("turn", 1),
    bind(Scope::Screen(Screen::Shaft), "choose a sensor",
        &[(UP, Command::Shaft(Shaft::Choose(Back))), (DOWN, Command::Shaft(Shaft::Choose(Forward)))]).or(KJ).hint("sensor", 1),
    bind(Scope::Screen(Screen::Shaft), "move that sensor back or forward",
        &[(Char(','), Command::Shaft(Shaft::Nudge(Back))), (Char('.'), Command::Shaft(Shaft::Nudge(Forward)))]).hint("misalign", 1),
    bind(Scope::Screen(Screen::Shaft), "line the sensors up, or put one out again", &[(SPACE, Command::Shaft(Shaft::Align))]).or(&[ENTER]).hint("align", 4),
    bind(Scope::Screen(Screen::Shaft), "view discs or unrolled strips", &[(Char('v'), Command::Shaft(Shaft::Unroll))]).hint("view", 3),

    bind(Scope::Screen(Screen::Crossing), "the previous or next sample",
        &[(LEFT, crossing(Crossing::Step(Back))), (RIGHT, crossing(Crossing::Step(Forward)))]).or(HL).hint("sample", 1),
    bind(Scope::Screen(Screen::Crossing), "the same, next or previous",
        &[(Char('n'), crossing(Crossing::Step(Forward))), (Char('p'), crossing(Crossing::Step(Back)))]),
    bind(Scope::Screen(Screen::Crossing), "make the reader's clock faster or slower",
        &[(UP, crossing(Crossing::ReaderPeriod(Back))), (DOWN, crossing(Crossing::ReaderPeriod(Forward)))]).or(KJ).hint("rate", 1),
    bind(Scope::Screen(Screen::Crossing), "less or more skew between the wires",
        &[(Char(','), crossing(Crossing::Skew(Back))), (Char('.'), crossing(Crossing::Skew(Forward)))]).hint("skew", 1),
    bind(Scope::Screen(Screen::Crossing), "make the wires equal, or unequal again", &[(SPACE, crossing(Crossing::Align))]).or(&[ENTER]).hint("no skew", 5),
    bind(Scope::Screen(Screen::Crossing), "the next wrong sample in binary, or in Gray",
        &[(Char('b'), crossing(Crossing::NextWrong(Binary))), (Char('g'), crossing(Crossing::NextWrong(Gray)))]).hint("next wrong", 3),
    bind(Scope::Screen(Screen::Crossing), "the first sample", &[(HOME, crossing(Crossing::First))]),
    bind(Scope::Screen(Screen::Crossing), "run through the samples, or pause", &[(Char('r'), Command::Cursor(Cursor::RunOrPause))]).hint("run", 2),
    bind(Scope::Screen(Screen::Crossing), "the next speed of running", &[(Char('s'), Command::Cursor(Cursor::NextSpeed))]).hint("speed", 8),

    bind(Scope::Screen(Screen::Compare), "measure again, or cancel", &[(Char('r'), Command::Compare(Compare::RunOrCancel))]).hint("run/cancel", 1),
    bind(Scope::Screen(Screen::Compare), "next view: memory, time, tuned methods, table", &[(Char('v'), Command::Compare(Compare::NextView))]).hint("view", 1),

    bind(Scope::Answering, "mark the answer", &[(ENTER, Command::Practice(Practice::Check))]).hint("check", 1),
    bind(Scope::AnswerOnMap, "the next cell, wrapping round the edges", &[
        (LEFT, board(Board::Move(Direction::Left))), (RIGHT, board(Board::Move(Direction::Right))),
        (UP, board(Board::Move(Direction::Up))), (DOWN, board(Board::Move(Direction::Down))),
    ]).hint("cell", 1),
    bind(Scope::AnswerByPair, "pick the first cell, or let it go; the cursor is the second", &[(SPACE, board(Board::PickFirst))]).hint("pick", 1),
    bind(Scope::AnswerByGroups, "pick the cell for a group, or take it out", &[(SPACE, board(Board::Draw(Grouping::Pick)))]).hint("pick", 1),
    bind(Scope::AnswerByGroups, "remove the group under the cursor", &[(BACKSPACE, board(Board::Draw(Grouping::RemoveGroup)))]).or(&[DELETE]).hint("remove", 3),
    bind(Scope::AnswerByGroups, "undo or redo a change to the groups",
        &[(Char('u'), board(Board::Draw(Grouping::Step(Back)))), (Char('U'), board(Board::Draw(Grouping::Step(Forward))))]).hint("undo", 1),
    bind(Scope::GroupBegun, "make the picked cells a group", &[(ENTER, board(Board::Draw(Grouping::MakeGroup)))]).hint("group", 1),
    bind(Scope::GroupBegun, "pick the rectangle from the last picked cell to the cursor", &[(Char('b'), board(Board::Draw(Grouping::PickBlock)))]).hint("block", 2),
    bind(Scope::AnswerByToggle, "choose an input",
        &[(LEFT, board(Board::ChooseInput(Forward))), (RIGHT, board(Board::ChooseInput(Back)))]).hint("input", 1),
    bind(Scope::AnswerByToggle, "toggle it, which is your answer", &[(SPACE, board(Board::Toggle))]).hint("toggle", 1),
    bind(Scope::AnswerBegun, "mark it; every other character is part of it", &[(ENTER, Command::Practice(Practice::Check))]).hint("check", 1),
    bind(Scope::AnswerBegun, "back to the three panes; the answer is kept", &[(ESC, Command::Escape)]).hint("back", 2),
    bind(Scope::Reviewing, "the next question", &[(ENTER, Command::Practice(Practice::Next))]).or(&[SPACE]).hint("next", 1),
    bind(Scope::Reviewing, "see this case in the Explore panes", &[(Char('x'), Command::Practice(Practice::Visit))]).hint("explore it", 1),
    bind(Scope::Reviewing, "scroll the working",
        &[(UP, Command::Practice(Practice::Scroll(Back))), (DOWN, Command::Practice(Practice::Scroll(Forward)))]).or(KJ),
    bind(Scope::Score, "a new round, with the next seed", &[(ENTER, Command::Practice(Practice::Next))]).hint("new round", 1),
    bind(Scope::Score, "retry the questions that you missed", &[(Char('r'), Command::Practice(Practice::Retry))]).hint("retry", 1),
    bind(Scope::Screen(Screen::Practice), "choose the topics", &[(TAB, Command::OpenTopics)]).hint("topics", 1),
    bind(Scope::Visiting, "back to the questions", &[(Char('x'), Command::Practice(Practice::Return))]).hint("back", 0),

    bind(Scope::Tour, "the previous stop", &[(Char('T'), Command::Tour(Tour::Step(Back)))]),
    bind(Scope::Screens, "start or resume the tour; then, its next stop", &[(Char('t'), Command::Tour(Tour::Step(Forward)))]).hint("tour", 2),
    bind(Scope::Screens, "the menu of screens and chapters", &[(Char('m'), Command::OpenMenu)]).hint("menu", 2),

    bind(Scope::Everywhere, "one bit wider or narrower; it drops a length",
        &[(Char('+'), Command::Width(Forward)), (Char('-'), Command::Width(Back))]).or(&[Char('=')]).hint("bits", 4),
    bind(Scope::Everywhere, "close what is open; back to the three panes", &[(ESC, Command::Escape)]).hint("back", 2),
    bind(Scope::Everywhere, "these keys, and what the words mean", &[(Char('?'), Command::OpenHelp)]).hint("help", 0),
    bind(Scope::Everywhere, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0),

    bind(Scope::Menu, "choose", &[(UP, Command::Menu(Menu::Choose(Back))), (DOWN, Command::Menu(Menu::Choose(Forward)))]).or(KJ).hint("choose", 1),
    bind(Scope::Menu, "the tour's chapters, or the menu again",
        &[(LEFT, Command::Menu(Menu::OtherColumn)), (RIGHT, Command::Menu(Menu::OtherColumn))]).or(HL).hint("menu or chapters", 1),
    bind(Scope::Menu, "go there", &[(ENTER, Command::Menu(Menu::Accept))]).hint("open", 1),
    bind(Scope::Menu, "go straight to the entry with that letter", &MENU_LETTERS),
    bind(Scope::Menu, "start that chapter of the tour", &CHAPTER_DIGITS),
    bind(Scope::Menu, "close the menu", &[(ESC, Command::CloseOverlay)]).or(&[Char('m')]).hint("close", 0),
    bind(Scope::Menu, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0),

    bind(Scope::Topics, "choose a topic", &[(UP, Command::Topics(Topics::Choose(Back))), (DOWN, Command::Topics(Topics::Choose(Forward)))]).or(KJ).hint("choose", 1),
    bind(Scope::Topics, "tick it, or clear it", &[(SPACE, Command::Topics(Topics::Toggle))]).hint("tick", 0),
    bind(Scope::Topics, "tick them all; again for none", &[(Char('a'), Command::Topics(Topics::ToggleAll))]).hint("all or none", 1),
    bind(Scope::Topics, "start a round on the ticked topics", &[(ENTER, Command::Topics(Topics::Accept))]).hint("start", 0),
    bind(Scope::Topics, "keep the round and its topics", &[(ESC, Command::Topics(Topics::Close))]).or(&[TAB]).hint("cancel", 0),
    bind(Scope::Topics, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 2),

    bind(Scope::Tables, "choose a row", &[(UP, Command::Tables(Tables::Choose(Back))), (DOWN, Command::Tables(Tables::Choose(Forward)))]).or(KJ).hint("row", 1),
    bind(Scope::Tables, "take its previous or next option",
        &[(LEFT, Command::Tables(Tables::Change(Back))), (RIGHT, Command::Tables(Tables::Change(Forward)))]).or(HL).hint("change", 1),
    bind(Scope::Tables, "open the table as your function", &[(ENTER, Command::Tables(Tables::Accept))]).hint("open", 0),
    bind(Scope::Tables, "cancel", &[(ESC, Command::Tables(Tables::Close))]).hint("cancel", 0),
    bind(Scope::Tables, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 2),

    bind(Scope::Prompt, "accept what is typed", &[(ENTER, Command::Submit)]).hint("accept", 0),
    bind(Scope::Prompt, "choose how bare bits are read, or where to cut",
        &[(UP, Command::ChooseReading(Back)), (DOWN, Command::ChooseReading(Forward))]),
    bind(Scope::Prompt, "cancel", &[(ESC, Command::CloseOverlay)]).hint("cancel", 0),

    bind(Scope::Overwrite, "replace the file", &[(Char('y'), Command::Overwrite)]).hint("replace", 0),
    bind(Scope::Overwrite, "keep the file", &[(ESC, Command::CloseOverlay)]).or(&[Char('n')]).hint("keep it", 0),

    bind(Scope::Help, "scroll", &[(UP, Command::Help(Help::Scroll(Back))), (DOWN, Command::Help(Help::Scroll(Forward)))]).or(KJ).hint("scroll", 1),
    bind(Scope::Help, "scroll a page",
        &[(PAGE_UP, Command::Help(Help::Page(Back))), (PAGE_DOWN, Command::Help(Help::Page(Forward)))]).hint("page", 2),
    bind(Scope::Help, "scroll the words, or the keys again",
        &[(LEFT, Command::Help(Help::OtherList)), (RIGHT, Command::Help(Help::OtherList))]).or(&[SHIFT_TAB, TAB]).hint("keys or words", 1),
    bind(Scope::Help, "close the help", &[(ESC, Command::CloseOverlay)]).or(&[Char('?')]).hint("close", 0),
    bind(Scope::Help, "quit", &[(Char('q'), Command::Quit)]).hint("quit", 0),

    bind(Scope::Always, "quit", &[(Ctrl('c'), Command::Quit)]),
    bind(Scope::Always, "suspend; fg brings it back", &[(Ctrl('z'), Command::Suspend)]),
    bind(Scope::Always, "redraw the screen", &[(Ctrl('l'), Command::Redraw)]),
];
