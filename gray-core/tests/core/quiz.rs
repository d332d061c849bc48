use std::collections::BTreeSet;

use gray_core::quiz::{Mark, Pick, Question, Quiz, Topic};

use super::*;

/// The first 4-bit question of a topic whose text has this in it.
fn question(topic: Topic, text: &str) -> Question {
    Quiz::new(width(4), 0)
        .take(9000)
        .find(|question| question.topic() == topic && question.text().join(" ").contains(text))
        .unwrap()
}

fn mistake(question: Question, answer: &str) -> &'static str {
    match question.mark(answer) {
        Ok(Mark::Wrong(mistake)) => mistake.unwrap_or("no usual mistake"),
        other => panic!("{answer}: {other:?}"),
    }
}

#[test]
fn answers_agree_with_the_papers_tables_however_they_are_written() {
    for (topic, text, answers) in [
        (Topic::NextWord, "0100", &["1100", "m12", "g1100", "0xC", "[1 1 0 0]"][..]),
        (Topic::Encode, "1001", &["1101", "0d13", "4'b1101", " 11_01 "]),
        (Topic::Decode, "0110", &["0100", "100", "b = 0100"]),
        (Topic::ChangedBit, "position 7 to", &["3", "G3", "bit 3"]),
        (
            Topic::NextVi,
            "[0 1 3 2]",
            &["6 7 5 4", "Vi = [6, 7, 5, 4]", "m6 m7 m5 m4", "110 111 101 100"],
        ),
        (Topic::NextVi, "[... 6 7 5 4]", &["12 13 15 14"]),
        (Topic::MapCell, "m13 ", &["3 2", "(3,2)", "row 3, column 2", "col 2 row 3"]),
        (Topic::GateOutput, "drives b0 settle to? 1101", &["1", "b0 = 1"]),
        (Topic::BrokenStep, "step 1  0110 step 2  0101", &["2", "step 2"]),
    ] {
        for answer in answers {
            assert_eq!(question(topic, text).mark(answer), Ok(Mark::Right), "{topic:?} {answer}");
        }
    }
}

#[test]
fn usual_mistakes_are_named_and_nonsense_is_not_marked() {
    assert!(mistake(question(Topic::Decode, "0110"), "0101").starts_with("You encoded it"));
    assert!(mistake(question(Topic::Encode, "0110"), "0100").starts_with("You decoded it"));
    assert!(
        mistake(question(Topic::NextWord, "0100"), "0101").contains("as if the word were binary")
    );
    assert!(mistake(question(Topic::NextVi, "[0 1 3 2]"), "4 5 7 6").contains("did not reverse"));
    assert!(mistake(question(Topic::MapCell, "m13 "), "4 2").contains("binary order"));
    assert_eq!(mistake(question(Topic::Encode, "0110"), "1111"), "no usual mistake");
    assert!(question(Topic::Encode, "1001").mark("13").unwrap_err().to_string().contains("0d13"));
    assert!(
        question(Topic::MapCell, "m13 ")
            .mark("3")
            .unwrap_err()
            .to_string()
            .contains("the row, a space")
    );
}

#[test]
fn the_working_goes_bit_by_bit_and_points_at_the_slip() {
    let expected = [
        "b3 = g3 = 0",
        "b2 = b3 xor g2 = 0 xor 1 = 1",
        "b1 = b2 xor g1 = 1 xor 1 = 0",
        "b0 = b1 xor g0 = 0 xor 0 = 0   <- you wrote 1",
    ];
    assert_eq!(question(Topic::Decode, "0110").working("0101"), expected);
}

#[test]
fn every_width_gives_whole_questions_on_every_topic() {
    for bits in 1..=64 {
        let round: Vec<_> = Quiz::new(width(bits), bits.into()).take(40).collect();
        assert_eq!(
            round[..8].iter().map(|question| question.topic()).collect::<BTreeSet<_>>().len(),
            if bits == 1 { 5 } else { 8 }
        );
        for question in round {
            assert_eq!(question.mark(&question.answer()), Ok(Mark::Right), "{question:?}");
            assert!(!question.working("").is_empty());
            let shows_answer = question.text()[1..].contains(&question.answer());
            assert!(bits == 1 || !shows_answer, "{question:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_is_marked_or_gets_a_printable_message(seed: u64, at in any_position(), text in "(m|g|b|row|col|=|\\[|,| |İ|\u{1b}|0x|[0-9]{1,21}){0,6}") {
        let question = Quiz::new(at.width(), seed).next().unwrap();
        prop_assert!(question.mark(&text).err().is_none_or(|error| !error.to_string().contains(char::is_control)));
    }
}

#[test]
fn only_the_cell_of_the_min_term_is_right() {
    for question in Quiz::with_topics(width(5), 1, &[Topic::MapCell]).unwrap().take(10) {
        for cell in positions(5).map(Position::binary) {
            let is_asked = question.text()[0].contains(&format!(" m{} ", cell.value()));
            assert_eq!(question.mark_pick(&Pick::Cell(cell)) == Some(Mark::Right), is_asked);
        }
    }
}

#[test]
fn chosen_topics_are_a_set_and_each_comes_up_in_turn() {
    let ask = |bits, topics: &[Topic]| {
        Quiz::with_topics(width(bits), 7, topics).map(|quiz| quiz.take(26).collect::<Vec<_>>())
    };
    let twice = [Topic::FindHazard, Topic::Encode, Topic::FindHazard];
    assert_eq!(ask(4, &twice), ask(4, &[Topic::Encode, Topic::FindHazard]));
    for round in ask(64, Topic::ALL).unwrap().chunks(13) {
        assert_eq!(
            round.iter().map(|question| question.topic()).collect::<BTreeSet<_>>().len(),
            13
        );
    }
    assert!(ask(4, &[]).is_err());
    assert!(ask(1, &[Topic::NextVi]).is_err());
    assert_eq!(ask(1, &[Topic::NextVi, Topic::Minimize]), ask(1, &[Topic::Minimize]));
}

/// Sheets that lecturers have handed out depend on these. A change here is a breaking change.
#[test]
fn a_seed_gives_the_same_functions_for_ever() {
    let topics = &Topic::ALL[Topic::DEFAULT.len()..13];
    // Wording may change, so only the functions, the given groups and the answers are taken.
    let substance = |question: Question| {
        let diagram = question.diagram().unwrap();
        let cells = diagram.function().cell_lists(diagram.form);
        let given = diagram.given.terms().iter().map(|term| term.cube.to_string());
        let start = diagram.start.map(|start| format!("at {start}"));
        let parts: Vec<_> = [cells].into_iter().chain(given).chain(start).collect();
        format!("{}: {}", parts.join(" "), question.answer())
    };
    let sheet = |bits, seed| Quiz::with_topics(width(bits), seed, topics).unwrap().map(substance);
    let first: Vec<_> = sheet(4, 1).take(5).collect();
    assert_eq!(
        first,
        [
            "m(1,2,4,6,10,13,14,15): 5 primes, 4 essential",
            "M(1,2,3,7,8,10,12,14) 001- 00-1 0-11 1--0: m2 and m10",
            "m(0-7,9,10,11,15) 0---: A'",
            "M(0,3,4,6,7,11) 011- 0-00 -011 at 0100: C",
            "m(0,1,2,4,8,10,13,15): A'B'C' + A'C'D' + ABD + B'D'"
        ]
    );

    // FNV-1a, of 400 more.
    let more = [(1, 0), (3, 7), (4, 2008), (64, u64::MAX)];
    let text: String =
        more.into_iter().flat_map(|(bits, seed)| sheet(bits, seed).take(100)).collect();
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    assert_eq!(text.bytes().fold(0xcbf2_9ce4_8422_2325, mix), 0xbe96_d26e_26ef_82df);
}
