//! Grouping a map by hand, typed answers, the marking and hints.

use super::*;

/// A course's question, whose cheapest sum is x'z + xy' + wz + w'yz'.
const COURSE: &str = "F(w,x,y,z)=m(1,2,3,4,5,6,9,11,12,13,15)";
/// Its six primes make two cheapest sums of three terms, and others of four from which none can go.
const CYCLIC: &str = "F(A,B,C)=m(0,1,2,5,6,7)";

fn hidden(spec: &str, keys: &str) -> Headless {
    explorer(4, &format!("f {spec} Enter d {keys}"))
}

/// Keys that pick these min-terms and press Enter.
fn group(cells: &[u64]) -> String {
    let picks: String = cells.iter().map(|cell| format!("g m{cell} Enter Space ")).collect();
    picks + "Enter "
}

fn groups(all: &[&[u64]]) -> String {
    all.iter().map(|cells| group(cells)).collect()
}

#[test]
fn nothing_gives_the_answer_away_until_it_is_revealed() {
    let prying = [
        "",
        "e",
        "a",
        "H",
        "H W",
        "H C",
        "c",
        "G",
        "G a",
        "G G",
        "G H W",
        "Shift-Tab Right",
        "Shift-Tab End",
        "Shift-Tab a",
        "Shift-Tab PgDn PgDn",
        "Shift-Tab r Wait Wait",
        "v v v v",
        "+ -",
    ];
    for keys in prying {
        for zoom in ["", "z"] {
            let screen = hidden("F(A,B,C)=m(1,3,6,7)", &format!("{zoom} {keys}")).text(LARGE);
            for secret in ["A'C", "0-1", "[AND]", "essential", "1a"] {
                assert!(!screen.contains(secret), "{secret} after {keys}:\n{screen}");
            }
        }
    }
    assert!(!hidden("F(A,B)=m(1,2)", "").text(LARGE).contains('⊕'));
    hidden("F(A,B,C)=m(1,3,6,7)", "d").shows("F = A'C + AB");
    hidden("m(1)", "f F(A,B,C)=m(1,3,6,7) Enter").shows("No groups yet").shows("Space picks");
}

#[test]
fn a_group_shows_its_term_and_its_gate_and_may_cross_edges_and_mirrors() {
    let mut corners =
        hidden("F(A,B,C,D)=m(0,2,5,8,10)", "Space Left Space Up Space Right Space Enter");
    corners.shows("Yours: B'D'").shows("A and C drop out");
    corners.play(&format!("{} G", group(&[5])));
    corners.shows("yours = B'D' + A'BC'D, AND-OR");
    corners.play("G Shift-Tab c Tab");
    corners.shows("F = B'D' + A'BC'D, NAND only");

    hidden("F(A,B,C,D,E)=m(1,5)", &group(&[1, 5])).shows("Yours: A'B'D'E");
    hidden("F(A,B,C,D)=m(5,7,13,15)", "Down Right Space Down Right b Enter").shows("Yours: BD");
    hidden("F(A,B,C,D)=m(4-7)", "Down Space Left b Enter").shows("Yours: A'B");
    hidden("F(A,B,C,D)=m(0-3,8-11)", "Space Left b Up Space Right b Enter").shows("Yours: B'");
    hidden(COURSE, &format!("{} G", group(&[1, 3]))).shows("yours = w'x'z");
}

#[test]
fn an_illegal_group_is_explained_and_its_cells_stay_picked() {
    hidden(COURSE, &group(&[5, 7])).shows("it holds a 0, at m7").shows("[0!]");
    hidden(COURSE, &group(&[1, 5])).shows("Yours: w'y'z");
    hidden(COURSE, &group(&[1, 3, 2])).shows("3 cells is not a power of two");
    hidden(COURSE, &group(&[1, 3, 2, 6])).shows("Not a group: x, y and z change");
    hidden(COURSE, &format!("P {}", group(&[0, 1]))).shows("it holds a 1, at m1");
    hidden(COURSE, "Enter").shows("Pick the group's cells first");
    hidden(COURSE, &format!("{} Space Enter", group(&[1, 3, 2]))).shows("Yours: w'x'z");
    hidden(COURSE, &format!("{} Esc Enter", group(&[1, 3, 2]))).shows("cells first");
}

#[test]
fn groups_are_removed_grown_undone_and_kept() {
    let mut explorer = hidden(COURSE, &groups(&[&[1, 3], &[2, 6]]));
    explorer.shows("Yours: w'x'z + w'yz'");
    explorer.play("Backspace");
    explorer.shows("Removed w'yz'").shows("1 term, 3 literals");
    explorer.play("u e Delete");
    explorer.shows("Yours: w'yz'");
    explorer.play(&format!("u {}", group(&[1, 3, 9, 11])));
    explorer.shows("Yours: x'z + w'yz'").shows("replaces the 1 group");
    for detour in
        ["u U", "d d", "P P", "+ -", "t Esc", "f m(15) Enter u", "Shift-Tab Space Tab", "u"]
    {
        explorer.play(detour);
        explorer.shows("Yours: x'z + w'yz'");
    }
    assert_eq!(explorer.unsaved_specs().len(), 2);
}

#[test]
fn the_marking_shows_each_fault_on_the_map() {
    let mut explorer = hidden(COURSE, &groups(&[&[1, 3], &[2, 6], &[4, 5, 12, 13]]));
    assert!(!explorer.text(STANDARD).contains("grow"));
    explorer.play("c");
    explorer.shows("Not right yet (1 of 4").shows("[1?]").shows("? not covered");
    explorer.play(&format!("{} c", group(&[9, 11, 13, 15])));
    explorer.shows("w'x'z can grow to x'z").shows("reaching up, round the edge").shows("1▲");
    explorer.play(&format!("{} c", groups(&[&[1, 3, 9, 11], &[1, 5, 9, 13]])));
    explorer.shows("y'z is not needed").shows("t5: y'z  not needed");
    explorer.play("Backspace c");
    explorer.shows("Right and minimal").shows("4 terms, 9 literals");

    hidden("F(A,B,C,D,E)=m(1,5)", &format!("{} c", groups(&[&[1], &[5]])))
        .shows("its mirror image");
}

#[test]
fn a_group_that_should_go_is_not_told_to_grow_and_padding_is_shown() {
    let digits = "m(0,1,3-9)+d(10-15)";
    hidden(digits, "y B+C'+D+ABC Enter").shows("Right, but not minimal. ABC is not needed");
    hidden(digits, "y B+C'+D+AA' Enter").shows("Yours: B + C' + D + AA'").shows("variable twice");
    hidden(digits, "y A'B'C'+A'CD+A'BD'+AB'C'+BC'D Enter H").shows("H waits until");
}

#[test]
fn every_cheapest_answer_is_right_in_either_form_and_a_dearer_one_is_told_so() {
    let marked = |all: &[&[u64]]| hidden(CYCLIC, &format!("{} c", groups(all)));
    marked(&[&[0, 1], &[5, 7], &[2, 6]]).shows("Right and minimal");
    marked(&[&[0, 2], &[1, 5], &[6, 7]]).shows("Right and minimal");
    marked(&[&[0, 1], &[0, 2], &[5, 7], &[6, 7]])
        .shows("Right, but dearer than need be")
        .shows("3 terms, 6 literals");
    hidden(CYCLIC, &format!("P {} c", groups(&[&[3], &[4]])))
        .shows("No product of sums is cheaper");
}

#[test]
fn hints_go_from_a_nudge_to_the_group() {
    let mut explorer = hidden("F(A,B,C)=m(1,3,5)+d(7)", "i");
    explorer.shows("Look for a 1 that is in no group yet");
    explorer.play("i");
    explorer.shows("Start from m1").shows("[1?]");
    explorer.play("i");
    explorer.shows("has 4 cells. It takes in an X.");
    assert!(!explorer.text(STANDARD).contains('┏'));
    explorer.play("i");
    explorer.shows("m1, m3, m5 and m7").shows("Their term is C.").shows("┏");
    explorer.play(&format!("{} i", group(&[1, 3])));
    explorer.shows("One of your groups can be larger");
    explorer.play(&format!("{} i", group(&[1, 3, 5, 7])));
    explorer.shows("No group needs to change");
}

#[test]
fn a_typed_answer_gets_a_cell_both_values_and_the_term_to_blame() {
    let typed =
        |answer: &str| explorer(4, &format!("f F(A,B,C)=m(1,3,6,7) Enter y {answer} Enter"));
    typed("A'C+B")
        .shows("At m2 (A=0 B=1 C=0) F is 0 but the answer is 1, because its term B is 1 there");
    typed("A'C+ABC")
        .shows("At m6 (A=1 B=1 C=0) F is 1 but the answer is 0")
        .shows("ABC would if it grew to AB");
    typed("(A+C)B").shows("its term B is 0 there");
    typed("A'C+B(A+C')").shows("its term B(A + C') is 1 there");
    typed("AB+A'C").shows("Right and minimal").shows("1 hazard: m3-");
    typed("(A+C)(A'+B)").shows("No product of sums is cheaper");
    typed("A'C+B(A+C)").shows("Right, in another form. It is neither");
    typed("AB+Q").shows("cannot be read yet").shows("> AB+Q");
}

#[test]
fn the_hazards_of_the_students_own_answer_can_be_watched_and_cured() {
    let mut explorer = explorer(4, "f F(A,B,C)=m(1,3,6,7) Enter y AB+A'C Enter H W");
    assert!(!explorer.circuit().latest_run().glitches().is_empty());
    explorer.play("C");
    explorer.shows("F = AB + A'C + BC");
}

#[test]
fn a_verdict_that_waits_for_the_minimiser_is_told_when_it_comes() {
    let mut app = App::new(Position::first(Width::clamped(2)));
    let effects = press(&mut app, "f A + B Enter");
    press(&mut app, "y B + A Enter");
    assert!(app.notice().text.contains("waits for the minimiser"));
    let [Effect::Start(Job::Solve(problem))] = &effects[..] else { panic!("{effects:?}") };
    app.update(Action::Finished(Outcome::Solved(Box::new(problem.clone().solve(&|| false)))));
    assert!(app.notice().text.starts_with("Right and minimal"));
}
