//! The whole table's gates as Verilog or VHDL, in the form that is on show.

use std::path::Path;

use gray_core::{
    circuit::{
        Network,
        hdl::{FunctionModule, Language},
    },
    logic::{Expression, Table},
    text::{counted, list, quoted},
};

use super::{EquationsState, MOST_INPUTS};
use crate::{
    app::kmap::{Design, KmapState},
    wording::{FUNCTION_MODULE, gate_form},
};

/// A file's text, and what to say once it is written.
#[derive(Debug)]
pub struct HdlFile {
    pub source: String,
    pub report: String,
}

impl EquationsState {
    /// The output on the map has the gates of the Circuit pane, and the others their cheapest.
    /// An error is a sentence that says what to do.
    pub(in crate::app) fn to_hdl(
        &self,
        table: &Table,
        is_counter: bool,
        kmap: &KmapState,
        language: Language,
        path: &Path,
    ) -> Result<HdlFile, String> {
        if kmap.attempt().is_some_and(|attempt| !attempt.is_known_right()) {
            return Err("Your groups are not marked right yet. On the map, c marks them and d shows a cheapest answer.".to_owned());
        }
        let design = kmap.design().map_err(|unbuilt| unbuilt.reason())?;
        let outputs = self.expressions(table, &design)?;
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
        if is_counter {
            report +=
                " It is only the logic that feeds the flip-flops: add those, and their clock.";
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

    fn expressions(
        &self,
        table: &Table,
        design: &Design,
    ) -> Result<Vec<(String, Expression)>, String> {
        if let [only] = table.outputs() {
            return Ok(vec![(only.name.clone(), design.expression())]);
        }
        if self.is_past_limit {
            return Err(format!(
                "Here the gates of several outputs stop at {MOST_INPUTS} inputs. Save the table as CSV, and give that to gray-tui export --file."
            ));
        }
        let mut outputs = Vec::new();
        for equation in self.equations() {
            let expression = match equation.cover {
                _ if equation.is_on_map => design.expression(),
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
