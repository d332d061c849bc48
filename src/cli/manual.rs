//! `man`, made from the definitions of the arguments.

use std::io::Write;

use clap::CommandFactory;
use clap_mangen::Man;
use color_eyre::Result;

use super::Cli;

/// One page, with a section for each subcommand in place of links to pages that are not installed.
pub fn man(out: &mut dyn Write) -> Result<()> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    write_examples(&command, out)?;
    write_subcommands(&command, "GRAY-TUI", out)?;
    Ok(page.render_version_section(out)?)
}

fn write_subcommands(command: &clap::Command, title: &str, out: &mut dyn Write) -> Result<()> {
    for subcommand in command.get_subcommands() {
        let title = format!("{title} {}", subcommand.get_name().to_uppercase());
        let page = Man::new(subcommand.clone());
        let mut text = Vec::new();
        page.render_synopsis_section(&mut text)?;
        page.render_description_section(&mut text)?;
        page.render_options_section(&mut text)?;
        writeln!(out, ".SH \"{title}\"")?;
        out.write_all(String::from_utf8_lossy(&text).replace(".SH ", ".SS ").as_bytes())?;
        write_examples(subcommand, out)?;
        write_subcommands(subcommand, &title, out)?;
    }
    Ok(())
}

fn write_examples(command: &clap::Command, out: &mut dyn Write) -> std::io::Result<()> {
    let Some(examples) = command.get_after_help() else { return Ok(()) };
    // Left bare, roff would set these as a hyphen and a curly quote, which no shell reads.
    let escaped = examples.to_string().replace('-', "\\-").replace('\'', "\\(aq");
    writeln!(out, ".PP\n.nf\n{escaped}\n.fi")
}
