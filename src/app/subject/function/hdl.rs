//! The whole table's gates as Verilog or VHDL, in the form that is on show.

use std::path::Path;

use gray_core::{
    circuit::{
        GateForm, Network,
        hdl::{CounterModule, FunctionModule, Language},
    },
    logic::{Expression, Table},
    text::{counted, list, quoted},
};

use super::{FunctionView, MOST_INPUTS, design::Design, page};
use crate::{
    app::{
        base::HdlFile,
        panes::{Desk, View},
    },
    wording::{COUNTER_MODULE, FUNCTION_MODULE, TOO_MANY_VARIABLES, gate_form, strays},
};

impl FunctionView {
    /// The output on the map has the gates of the Circuit pane, and the others their cheapest,
    /// or their own expressions while the gates are as written.
    /// An error is a sentence that says what to do.
    pub fn to_hdl(&self, language: Language, path: &Path, desk: &Desk) -> Result<HdlFile, String> {
        let (page, map) = page(desk).zip(self.function_map(desk)).ok_or(TOO_MANY_VARIABLES)?;
        let table = page.table();
        if map.attempt().is_some_and(|attempt| !attempt.is_known_right()) {
            return Err("Your groups are not marked right yet. On the map, c marks them and d shows a cheapest answer.".to_owned());
        }
        let design = self.design(desk).map_err(|unbuilt| unbuilt.reason())?;
        let outputs = self.expressions(table, &design, desk)?;
        let network = Network::of_expressions(table.inputs(), &outputs, design.form)
            .map_err(|error| format!("Cannot build the gates: {error}."))?;

        // Some tools want a module to have its file's name.
        let stem = path.file_stem().and_then(|stem| stem.to_str()).unwrap_or(FUNCTION_MODULE);
        let named =
            |name| FunctionModule::new(&network, table, language, name).map(|it| (name, it));
        let (name, module) = named(stem)
            .or_else(|_| named(FUNCTION_MODULE))
            .map_err(|error| format!("Cannot name the module: {error}."))?;

        let mut report = format!(
            "Wrote {}: module {name}, {}, {}.",
            path.display(),
            counted(outputs.len(), "output"),
            gate_form(design.form)
        );
        if page.is_counter() {
            report += " It is only the logic that feeds the flip-flops: type --counter after the name for those too.";
        }
        if design.added_terms > 0 && outputs.len() > 1 {
            report += &format!(" Only {} has terms added against hazards.", design.output);
        }
        if !module.renamed().is_empty() {
            let names = list(module.renamed().iter().map(|renamed| quoted(&renamed.name)));
            report += &format!(" Its first lines give the new names of {names}.");
        }
        Ok(HdlFile { source: module.source(), report })
    }

    /// A counter's table as the whole machine, with its flip-flops.
    pub fn counter_to_hdl(
        &self,
        language: Language,
        path: &Path,
        desk: &Desk,
    ) -> Result<HdlFile, String> {
        if self.is_by_hand() {
            return Err(
                "The whole counter would show the answer. On the map, d reveals that.".to_owned()
            );
        }
        let counter = self.whole_counter(desk)?;
        let stem = path.file_stem().and_then(|stem| stem.to_str()).unwrap_or(COUNTER_MODULE);
        let named =
            |name| CounterModule::new(&counter.machine, language, name).map(|it| (name, it));
        let (name, module) = named(stem)
            .or_else(|_| named(COUNTER_MODULE))
            .map_err(|error| format!("Cannot name the module: {error}."))?;
        let path = path.display();
        let report = match strays::broken_count(&counter.machine) {
            Some(fault) => format!("Wrote {path}, but its bench will fail. {fault}"),
            None => format!(
                "Wrote {path}: module {name}, with its flip-flops and a synchronous reset, and then the bench {name}_tb."
            ),
        };
        Ok(HdlFile { source: format!("{}\n{}", module.source(), module.testbench()), report })
    }

    pub(super) fn expressions(
        &self,
        table: &Table,
        design: &Design,
        desk: &Desk,
    ) -> Result<Vec<(String, Expression)>, String> {
        if let [only] = table.outputs() {
            return Ok(vec![(only.name.clone(), design.expression())]);
        }
        if table.width() > MOST_INPUTS {
            return Err(format!(
                "Here the gates of several outputs stop at {MOST_INPUTS} inputs. Save the table as CSV, and give that to gray-tui export --file."
            ));
        }
        let mut outputs = Vec::new();
        for (index, equation) in self.equations(desk).into_iter().enumerate() {
            let written = page(desk).and_then(|page| page.written_for(index));
            let expression = match equation.cover {
                _ if equation.is_on_map => design.expression(),
                _ if let Some(written) = written.filter(|_| design.form == GateForm::AsWritten) => {
                    written.expression.clone()
                }
                Some(cover) => cover.into(),
                None => {
                    return Err(
                        "Some outputs are still being minimised. Try again in a moment.".to_owned()
                    );
                }
            };
            outputs.push((equation.name.to_owned(), expression));
        }
        Ok(outputs)
    }
}
