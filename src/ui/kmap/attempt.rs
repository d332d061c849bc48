//! The facts beside a map that the student is grouping: the answer so far, and the verdict on it.

use gray_core::{
    logic::{Finding, Verdict},
    text::counted,
};
use ratatui::text::Line;

use super::{
    column::{Fact, Rank, Room},
    facts::{Facts, hazard_pairs},
};
use crate::{
    app::work::Attempt,
    wording::{expression_start, marking},
};

impl Facts<'_> {
    pub(super) fn of_attempt(&self, attempt: &Attempt, room: Room) -> Vec<Fact> {
        let theme = self.look.theme;
        let mut facts = Vec::new();
        let gap = || Fact { lines: vec![Line::default()], rank: Rank::Caption };
        facts.extend(self.question(room));
        facts.push(gap());
        let Some(answer) = self.answer_so_far(attempt, room) else {
            let text = format!("No groups yet. Group the {}s.", attempt.form().grouped());
            facts.push(Fact::new(Rank::Answer, &text, theme.strong(), room));
            return facts;
        };
        facts.push(Fact::new(Rank::Answer, &answer, theme.strong(), room));
        let cured = self.cured_cost();
        // The marking was of the answer without the added terms.
        let is_marked = attempt.is_marked() && cured.is_none();
        if let Some(cost) = cured.or(attempt.marking().cost().map(marking::cost)) {
            facts.push(Fact::new(Rank::Reassurance, &cost, theme.plain(), room));
        }
        if is_marked {
            facts.push(gap());
            facts.extend(self.verdict(attempt, room));
        }
        match self.hazards(room) {
            Some(hazards) => facts.push(hazards),
            None if is_marked => facts.extend(self.hazard_count(attempt, room)),
            None => {}
        }
        if let Some(cover) = self.map.cover() {
            facts.push(gap());
            facts.extend(self.legend(cover, room.left_for_legend(&facts)));
        }
        facts
    }

    /// The function as it was given.
    fn question(&self, room: Room) -> Option<Fact> {
        let Some(written) = self.map.written() else { return self.cell_list(room) };
        let text = format!("{} = {}", self.map.name, written.expression.text(&self.map.inputs));
        let text = self.look.charset.spelled(&text);
        Some(Fact::new(Rank::Background, &text, self.look.theme.plain(), room))
    }

    fn answer_so_far(&self, attempt: &Attempt, room: Room) -> Option<String> {
        let inputs = &self.map.inputs;
        // Padding is in no group, so only the typed text shows it.
        let is_padded = attempt.faults().last() == Some(&Finding::Padding);
        let text = match self.map.cover().filter(|_| !is_padded) {
            Some(_) if attempt.is_blank() && !attempt.is_marked() => return None,
            Some(cover) => {
                expression_start(cover, inputs, (room.rows + 1) * usize::from(room.columns))
            }
            None => self.look.charset.spelled(&attempt.expression().text(inputs)),
        };
        Some(format!("Yours: {text}"))
    }

    fn verdict(&self, attempt: &Attempt, room: Room) -> Option<Fact> {
        let theme = self.look.theme;
        let verdict = self.map.verdict()?;
        let (heading, _) = marking::verdict(verdict, attempt.marking());
        let (tick, style) = match verdict {
            Verdict::Wrong => ("", theme.problem()),
            Verdict::Equivalent | Verdict::Improvable | Verdict::Dearer { .. } => {
                ("", theme.related())
            }
            Verdict::Unbeaten | Verdict::Minimal => ("✓ ", theme.wire(true)),
        };
        Some(Fact::new(Rank::Insight, &format!("{tick}{heading}."), style, room))
    }

    /// The hazards of a right answer, without the terms that would remove them.
    fn hazard_count(&self, attempt: &Attempt, room: Room) -> Option<Fact> {
        let hazards = attempt.hazards().filter(|_| attempt.marking().is_equivalent())?;
        let text = match hazards.pairs.len() {
            0 => "No static hazard.".to_owned(),
            count => format!("{}: {}.", counted(count, "hazard"), hazard_pairs(hazards)),
        };
        Some(Fact::new(Rank::Background, &text, self.look.theme.plain(), room))
    }
}
