//! What is said of someone's answer, by the explorer and by `check`.

use gray_core::{
    Word,
    logic::{Cost, Cover, Expression, Finding, Form, Function, Marking, Term, Verdict},
    text::{counted, list},
};

use super::clause;

/// A term of a deeper expression is cut short past this many characters.
const LONGEST_BLAMED: usize = 60;

/// The function that an answer is marked against, with its names.
#[derive(Clone, Copy)]
pub struct Marked<'a> {
    pub name: &'a str,
    pub inputs: &'a [String],
    pub function: &'a Function,
}

/// `3 terms, 7 literals`.
pub fn cost(cost: Cost) -> String {
    format!("{}, {}", counted(cost.terms, "term"), counted(cost.literals, "literal"))
}

pub fn form_name(form: Form) -> &'static str {
    match form {
        Form::SumOfProducts => "sum of products",
        Form::ProductOfSums => "product of sums",
    }
}

/// `m1, m3 and m5`.
pub fn cells(cells: impl IntoIterator<Item = Word>) -> String {
    list(cells.into_iter().map(|cell| format!("m{}", cell.value())))
}

/// The verdict in a few words, and then in a sentence.
pub fn verdict(verdict: Verdict, marking: &Marking) -> (&'static str, String) {
    let own = marking.cost().map(cost).unwrap_or_default();
    let form = form_name(marking.cover().map(Cover::form).unwrap_or_default());
    match verdict {
        Verdict::Wrong => {
            let count = counted(marking.wrong_cells().len(), "cell");
            ("Not right yet", format!("It differs from the function in {count}."))
        }
        Verdict::Equivalent => (
            "Right, in another form",
            "It is neither a sum of products nor a product of sums, so its cost and hazards are not marked."
                .to_owned(),
        ),
        Verdict::Improvable => ("Right, but not minimal", format!("It has {own}.")),
        Verdict::Dearer { cheapest } => (
            "Right, but dearer than need be",
            format!(
                "No group can grow or go, but another choice of groups has {}; yours has {own}.",
                cost(cheapest)
            ),
        ),
        Verdict::Unbeaten => (
            "Right, and as cheap as any found",
            format!("It has {own}. The function is too hard to prove that none is cheaper."),
        ),
        Verdict::Minimal => ("Right and minimal", format!("No {form} is cheaper: {own}.")),
    }
}

impl Marked<'_> {
    /// A cell where the answer is wrong, with both values and the term to blame.
    pub fn wrong_cell(self, cell: Word, marking: &Marking, answer: &Expression) -> String {
        let Self { name, inputs, function } = self;
        let levels = inputs.iter().zip(cell.to_string().chars().collect::<Vec<_>>());
        let levels: Vec<_> = levels.map(|(input, bit)| format!("{input}={bit}")).collect();
        let given = u8::from(answer.evaluate(cell));
        let blame = match marking.cover() {
            Some(cover) => self.blame(cell, cover, marking.findings()),
            None => answer.deciding_term(cell).map_or(String::new(), |term| {
                format!(
                    ", because its term {} is {given} there",
                    shortened(term.text(inputs), LONGEST_BLAMED)
                )
            }),
        };
        format!(
            "At m{} ({}) {name} is {} but the answer is {given}{blame}.",
            cell.value(),
            levels.join(" "),
            function.get(cell)
        )
    }

    /// A term that holds the cell, or else one that stops short of it.
    fn blame(self, cell: Word, cover: &Cover, findings: &[Finding]) -> String {
        let grouped = cover.form().grouped();
        if let Some(term) = cover.terms().iter().find(|term| term.cube.contains(cell)) {
            return format!(", because its term {} is {grouped} there", self.term(*term));
        }
        for finding in findings {
            if let Finding::CanGrow { term, grown } = *finding
                && grown.cube.contains(cell)
                && !findings.contains(&Finding::Redundant { term })
            {
                let short = self.term(cover.terms()[term]);
                return format!(
                    ": no term covers it. {short} would if it grew to {}",
                    self.term(grown)
                );
            }
        }
        ": no term covers it".to_owned()
    }

    /// One of the findings on an answer of two levels, whose terms these are.
    pub fn finding(self, finding: Finding, cover: &Cover, marking: &Marking) -> String {
        let grouped = cover.form().grouped();
        let term_at = |index: usize| self.term(cover.terms()[index]);
        match finding {
            Finding::HoldsOpposite { cell, .. } | Finding::Uncovered { cell } => {
                self.wrong_cell(cell, marking, &cover.into())
            }
            Finding::CanGrow { term, grown } => {
                let dropped = clause(self.dropped(cover.terms()[term], grown), "is", "are");
                format!(
                    "{} can grow to {}: {dropped} not needed in it.",
                    term_at(term),
                    self.term(grown)
                )
            }
            Finding::Redundant { term } => {
                format!(
                    "{} is not needed: it covers no {grouped} that the other terms miss.",
                    term_at(term)
                )
            }
            Finding::Padding => {
                "A term names a variable twice, or covers no cell, which only adds to the cost."
                    .to_owned()
            }
        }
    }

    pub fn term(self, term: Term) -> String {
        term.expression(self.inputs)
    }

    /// The variables of a term that a larger one does without.
    fn dropped(self, term: Term, grown: Term) -> Vec<String> {
        let is_kept = |place: usize| grown.literals().any(|(kept, _)| kept == place);
        let places = term.literals().map(|(place, _)| place).filter(|&place| !is_kept(place));
        places.map(|place| self.inputs[place].clone()).collect()
    }
}

/// The text, cut short past this many characters.
pub fn shortened(text: String, longest: usize) -> String {
    match text.char_indices().nth(longest) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    }
}
