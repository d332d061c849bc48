//! `reach`, and whether its target can be reached from the task's set-up.

use gray_core::{
    Position,
    circuit::Circuit,
    logic::{Cover, Minimizer},
};

use super::{fields::Fields, setup::position};
use crate::lesson::{GivenFunction, Setup, Shown, Target, View};

#[derive(Clone, Copy)]
enum Named {
    Is(Target),
    /// It needs `to`.
    At(fn(Position) -> Target),
}

const TARGETS: &[(&str, Named)] = &[
    ("word", Named::At(Target::Word)),
    ("step", Named::At(Target::Step)),
    ("map", Named::Is(Target::Map)),
    ("zoom", Named::Is(Target::Zoom)),
    ("find", Named::Is(Target::Find)),
    ("misread", Named::Is(Target::Misread)),
    ("aligned", Named::Is(Target::Aligned)),
    ("group", Named::Is(Target::Group)),
    ("combining", Named::Is(Target::Combining)),
    ("essentials", Named::Is(Target::Essentials)),
    ("nand", Named::Is(Target::Nand)),
    ("glitch", Named::Is(Target::Glitch)),
    ("cure", Named::Is(Target::Cure)),
    ("earlier", Named::Is(Target::Earlier)),
];

pub fn read(fields: &mut Fields, setup: Option<&Setup>) -> Option<Target> {
    let named = fields.one_of("reach", TARGETS)?;
    let setup = setup?;
    let target = match named {
        Named::Is(target) => target,
        Named::At(target) => {
            fields.need("to", "say which word, as in to = \"g0110\"");
            target(fields.read("to", |text| position(text, &setup.shown, setup.start))?)
        }
    };
    let (is_possible, need) = need(target, setup);
    if !is_possible {
        fields.blame("reach", format!("nobody can pass, as that needs {need}"));
    }
    is_possible.then_some(target)
}

/// Whether the set-up has what the target needs, and what that is.
fn need(target: Target, setup: &Setup) -> (bool, &'static str) {
    const GROUPS: &str = "a function of up to 6 variables that has groups, with its answer on show";
    const HAZARD: &str =
        "a function of up to 6 variables that has a hazard, with its answer on show";
    let has_panes = !matches!(setup.view, View::Shaft | View::Crossing | View::Compare);
    let is_small = setup.start.width() <= Minimizer::ALWAYS_EXACT;
    let function = setup.function().filter(|_| is_small && !setup.hides_answer);
    let has_groups = || function.is_some_and(|it| !cheapest(it).terms().is_empty());
    let has_hazard = || function.is_some_and(has_hazard);
    match (target, &setup.shown) {
        (Target::Word(to) | Target::Step(to), _) => (
            to != setup.start && (has_panes || setup.view == View::Shaft),
            "the panes or the shaft, and a word other than the one that it starts at",
        ),
        (Target::Map | Target::Zoom, _) => (setup.view == View::Panes, "view = \"panes\""),
        (Target::Find, _) => (true, "nothing"),
        (Target::Misread | Target::Aligned, _) => (setup.view == View::Shaft, "view = \"shaft\""),
        (Target::Group, Shown::Code { output, .. }) => {
            (has_panes && is_small && output.is_some(), "a function, or an output of up to 6 bits")
        }
        (Target::Group | Target::Combining | Target::Essentials | Target::Nand, _) => {
            (has_groups(), GROUPS)
        }
        (Target::Glitch, Shown::Code { circuit, .. }) => (
            has_panes
                && [Circuit::Decoder, Circuit::Counter].contains(circuit)
                && setup.start.width().get() > 2,
            "a function with a hazard, or the decoder or the counter with 3 bits or more",
        ),
        (Target::Glitch | Target::Cure, _) => (has_hazard(), HAZARD),
        (Target::Earlier, shown) => (
            has_panes
                && matches!(shown, Shown::Code { from: Some(from), .. } if *from != setup.start),
            "a move to look back on, which from gives",
        ),
    }
}

fn cheapest(given: &GivenFunction) -> Cover {
    let minimizer = Minimizer::new().with_form(given.form.unwrap_or_default()).with_all(true);
    minimizer.solve(&given.output().function).best().clone()
}

/// In the gates that the task opens on, which are those of its expression unless it names others.
fn has_hazard(given: &GivenFunction) -> bool {
    let function = &given.output().function;
    let is_as_written = given.gates.is_none();
    let written = given.expressions.get(given.output).filter(|_| is_as_written);
    let cover = written.map_or_else(|| Some(cheapest(given)), |it| it.cover(function));
    cover.is_some_and(|cover| !cover.hazards(function).pairs.is_empty())
}
