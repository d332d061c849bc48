//! The `gray-tui` program.

fn main() -> std::process::ExitCode {
    gray_tui::run()
}
