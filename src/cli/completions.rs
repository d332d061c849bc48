//! `completions`: clap_complete's scripts, mended where they fail in the real shell.

use std::io::Write;

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use color_eyre::Result;

use super::Cli;

pub fn write(shell: Shell, out: &mut dyn Write) -> Result<()> {
    let script = match shell {
        Shell::Bash => bash(),
        Shell::Zsh => zsh(),
        Shell::Fish => fish(),
        Shell::Elvish | Shell::PowerShell | _ => generated(shell, "gray-tui"),
    };
    Ok(out.write_all(script.as_bytes())?)
}

fn generated(shell: Shell, program: &str) -> String {
    // clap_complete panics on a failed write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), program, &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// clap_complete spells a hyphen in the program's name in two ways, and so matches no subcommand.
/// It is given a name without one, and only the `complete` lines, which end in it, get the real name.
fn bash() -> String {
    generated(Shell::Bash, "gray_tui").replace(" gray_tui\n", " gray-tui\n")
}

/// `table` takes a SPEC or a subcommand, but clap_complete expects a SPEC and then a subcommand.
/// So the subcommand moves to first place, and has the rest of the line only if it is there.
fn zsh() -> String {
    const REST: &str = "*::: :->table";
    let command = Cli::command();
    let subcommands =
        command.find_subcommand("table").into_iter().flat_map(Command::get_subcommands);
    let names: Vec<_> = subcommands.map(Command::get_name).collect();
    let rest_if_named = format!("${{words[(r)({})]:+{REST}}}", names.join("|"));
    let rest_or_spec = format!("${{{rest_if_named}:-*:SPEC:_default}}");

    let script = generated(Shell::Zsh, "gray-tui");
    let mut lines: Vec<_> = script.split_inclusive('\n').collect();
    let is_table = |three: &[&str]| three[0].starts_with("'::spec") && three[2].contains(REST);
    if let Some(spec) = lines.windows(3).position(is_table) {
        lines.remove(spec);
    }
    let script = lines.concat().replacen(REST, &rest_or_spec, 1).replace("$line[2]", "$line[1]");
    // With two colons before a list of values, no flag is offered after the first of them.
    script.replace("\n'*::", "\n'*:")
}

fn fish() -> String {
    // Its search for a subcommand fails on a flag that still lacks its value, as `--theme` does
    // while that is being completed. Then there is no subcommand.
    let script = generated(Shell::Fish, "gray-tui").replacen("or return\n", "or return 0\n", 1);
    // It offers the subcommands of `help` only until it sees one, and counts `help` among them.
    let script = script.replace(" help\" -f -a", "\" -f -a");
    script + &fish_choices(&Cli::command())
}

/// clap_complete offers fish the choices of a flag, but not those of a positional argument.
fn fish_choices(command: &Command) -> String {
    let mut lines = String::new();
    for subcommand in command.get_subcommands() {
        let values = subcommand.get_positionals().flat_map(clap::Arg::get_possible_values);
        let choices: Vec<_> = values.map(|value| value.get_name().to_owned()).collect();
        if !choices.is_empty() {
            let condition = format!("__fish_seen_subcommand_from {}", subcommand.get_name());
            lines +=
                &format!("complete -c gray-tui -n '{condition}' -f -a '{}'\n", choices.join(" "));
        }
        lines += &fish_choices(subcommand);
    }
    lines
}
