mod panes;
mod secrecy;

use gray_core::quiz::{Mark, Question, Quiz, Topic};

use super::*;
use crate::app::{
    keys::Command,
    panes::Pane,
    screens::{Screen, practice::PracticeCommand},
};

/// Keys that open Practice and answer the first `count` questions rightly.
pub fn answers(bits: u32, seed: u64, count: usize) -> String {
    let typed = Quiz::new(Width::clamped(bits), seed)
        .take(count)
        .map(|question| format!(" {} Enter Enter", question.answer().replace(' ', " Space ")));
    format!("mp{}", typed.collect::<String>())
}

/// Practice at the first question of a seed, on one topic.
fn on_topic(bits: u32, seed: u64, topic: Topic) -> Headless {
    seeded(bits, seed, topic, "mp")
}

fn seeded(bits: u32, seed: u64, topic: Topic, keys: &str) -> Headless {
    let mut app = App::new(Position::first(Width::clamped(bits)));
    app.seed_practice(seed, &[topic]);
    let mut explorer = Headless::new(app);
    explorer.play(keys);
    explorer
}

impl Headless {
    fn question(&self) -> Question {
        self.round().question().unwrap()
    }

    fn marks(&self) -> &[Mark] {
        self.round().marks()
    }
}

/// The screen without a pane that stands beside the question.
fn text_panel(screen: &str) -> String {
    screen.lines().map(|line| line.split("││").next().unwrap()).collect::<Vec<_>>().join("\n")
}

/// Seed 1 at the first question on a topic.
fn asking(topic: &str) -> Headless {
    let before = Quiz::new(Width::clamped(4), 1)
        .position(|question| question.topic().name() == topic)
        .unwrap();
    explorer(4, &answers(4, 1, before))
}

#[test]
fn the_screen_gives_nothing_away_and_cuts_nothing_off() {
    for bits in [2, 4, 9, 64] {
        for (done, question) in Quiz::new(Width::clamped(bits), 1).take(8).enumerate() {
            let explorer = explorer(bits, &answers(bits, 1, done));
            for data in &question.text()[1..] {
                // The picture of the steps names each between its words.
                explorer.shows(data.rsplit("  ").next().unwrap());
            }
            let screen = explorer.text(STANDARD);
            assert!(flowed(&text_panel(&screen)).contains(question.answer_form()), "{screen}");
            let is_listed =
                question.answer().starts_with(['s', 'g']) || question.answer().len() == 1;
            assert!(
                !screen.lines().next().unwrap().contains("Gray")
                    && (is_listed || !screen.contains(&question.answer())),
                "{screen}"
            );
        }
    }
}

#[test]
fn a_wrong_answer_gets_its_working_and_a_visit_to_the_panes() {
    let mut explorer = asking("decoding");
    let case = explorer.round().question().unwrap().position();
    explorer.play(&format!("{} Enter", case.gray().encode()));
    explorer
        .shows(&format!("No: the answer is {}.", case.binary()))
        .shows("You encoded it.")
        .shows("b0 = b1 xor g0")
        .shows("<- you wrote");

    explorer.play("x");
    assert_eq!(
        (explorer.app().scene().screen, explorer.app().desk().layout.focus, explorer.position()),
        (Screen::Explore, Pane::Circuit, case)
    );
    explorer.shows("Gray → binary").shows("Esc to questions");
    explorer.play("+ n x");
    explorer.shows("You encoded it.").shows("n = 4");
}

#[test]
fn an_unreadable_answer_is_kept_and_not_marked() {
    let mut explorer = asking("encoding");
    let marked = explorer.round().marks().len();
    explorer.play("13 Enter");
    assert_eq!(explorer.shows("> 13").shows("0d13").round().marks().len(), marked);
}

#[test]
fn a_score_by_topic_closes_the_round() {
    let mut explorer = explorer(4, &answers(4, 1, 0));
    explorer.play("9 Space 9 Enter Enter");
    for question in Quiz::new(Width::clamped(4), 1).take(8).skip(1) {
        explorer.send(crossterm::event::Event::Paste(question.answer()));
        explorer.play("Enter Enter");
    }
    explorer
        .shows("You got 7 of 8.")
        .shows("K-map cells       0 of 1  revise")
        .shows("decoding          1 of 1");
    explorer.play("Enter");
    explorer.shows("seed 2").shows("question 1 of 8");
}

#[test]
fn a_change_of_width_loses_no_round() {
    explorer(4, &format!("{} + -", answers(4, 1, 2))).shows("question 3 of 8").shows("2 right");
}

#[test]
fn once_an_answer_is_begun_every_character_is_text() {
    let printable: String = ('!'..='~').collect();
    let explorer = explorer(4, &format!("mp 1 {printable}"));
    assert_eq!(explorer.round().input.value(), format!("1{printable}"));
    let screen = explorer.shows("n = 4").text(STANDARD);
    assert!(!screen.contains("q quit") && !screen.contains("? help"), "{screen}");
}

#[test]
fn a_visit_leaves_the_panes_as_they_were() {
    let settings = "Tab b Tab v d 3 Enter c g 11 Enter";
    let visit = format!("{} 9 Space 9 Enter x", answers(4, 1, 0));
    let above_footer =
        |explorer: Headless| explorer.text(LARGE).lines().take(47).collect::<String>();
    let before = above_footer(explorer(4, &format!("{settings} me")));
    for back in ["x Esc", "Esc Esc", "me", "t Esc Esc"] {
        let after = explorer(4, &format!("{settings} {visit} + n Tab v {back} me"));
        assert_eq!(above_footer(after), before, "{back}");
    }
}

#[test]
fn the_next_vi_is_asked_in_order_and_backwards_is_named() {
    let mut explorer = asking("the next Vi");
    assert!(flowed(&explorer.text(STANDARD)).contains("Start at the mirror"));
    let answer = explorer.round().question().unwrap().answer();
    let backwards: Vec<_> = answer.trim_matches(['[', ']']).split(' ').rev().collect();
    explorer.paste(backwards.join(" "));
    explorer.play("Enter");
    explorer.shows("That is Vi backwards.");
}

#[test]
fn a_large_screen_lists_only_the_answers_already_given() {
    for done in 0..=8 {
        let screen = explorer(4, &answers(4, 1, done)).text(LARGE);
        assert_eq!(screen.matches("     answer  ").count(), done, "{screen}");
        for question in Quiz::new(Width::clamped(4), 1).take(done) {
            assert!(screen.contains(&format!("answer  {}", question.answer())), "{screen}");
        }
        assert_eq!(screen.contains("The rule"), done < 8);
    }
}

#[test]
fn the_checklist_starts_the_round_that_quiz_prints() {
    let mut explorer = explorer(4, "mp");
    explorer.shows("Tab topics").shows("There are other topics");
    explorer.play("Tab a a Enter");
    explorer.shows("No topic is ticked.");
    explorer.play("Up Space Up Space Enter");
    let topics = [Topic::FindHazard, Topic::PredictGlitch];
    let expected: Vec<_> =
        Quiz::with_topics(Width::clamped(4), 1, &topics).unwrap().take(8).collect();
    assert_eq!(explorer.round().questions(), expected);
    explorer.play("Tab a Enter");
    explorer.shows("1 of 13");
}

#[test]
fn a_round_outlasts_a_checklist_that_changes_nothing() {
    for keys in ["Tab Enter", "Tab Space Esc", "Tab Space Tab", "Tab Space Space Enter"] {
        explorer(4, &format!("{} 10 {keys}", answers(4, 1, 2))).shows("2 right").shows("> 10");
    }
}

#[test]
fn a_width_without_the_chosen_topics_says_so() {
    explorer(1, "mp Tab a a Down Down Down Down Down Space Enter")
        .shows("No ticked topic has a question at n = 1.");
    let mut explorer = on_topic(2, 1, Topic::GateOutput);
    explorer.play("-");
    explorer.shows("None of your topics").shows("question 1 of 8");
}

#[test]
fn a_retry_asks_only_what_was_missed() {
    let questions: Vec<_> = Quiz::new(Width::clamped(4), 1).take(8).collect();
    let mut explorer = explorer(4, "mp");
    for question in &questions {
        let is_missed = matches!(question.topic(), Topic::Encode | Topic::Decode);
        explorer.paste(if is_missed { "0000".to_owned() } else { question.answer() });
        explorer.play("Enter Enter");
    }
    explorer.shows("You got 6 of 8.").shows("retry the questions").shows("other topics");
    explorer.play("r");
    assert_eq!(explorer.round().questions(), &questions[2..4]);
    explorer.shows("retry 1 of 2").shows("seed 1");
    explorer.play(&format!("{} Enter Enter 0000 Enter Enter r", questions[2].answer()));
    assert_eq!(explorer.round().questions(), &questions[3..4]);
    explorer.play(&format!("{} Enter Enter r", questions[3].answer()));
    explorer.shows("You got 1 of 1 on this retry.").shows("You missed none.");
    explorer.play("Enter");
    explorer.shows("seed 2").shows("question 1 of 8");
}

#[test]
fn a_question_about_words_has_a_picture_whose_marks_become_the_answer() {
    for topic in ["the next word", "encoding", "decoding", "the next Vi"] {
        let mut explorer = asking(topic);
        let picture = |explorer: &Headless| {
            let screen = explorer.text(STANDARD);
            let below = &screen[screen.rfind("\n╭").unwrap()..];
            below[..below.rfind('╯').unwrap()].replace(' ', "")
        };
        let answer = explorer.round().question().unwrap().answer();
        assert!(picture(&explorer).contains("??"), "{topic}");
        explorer.paste(&answer);
        explorer.play("Enter");
        let filled = picture(&explorer);
        assert!(filled.contains(&answer.replace(['[', ' ', ']'], "")) && !filled.contains('?'));
    }
}
