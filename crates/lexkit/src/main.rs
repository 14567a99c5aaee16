//! The `lexkit` command.

fn main() -> std::process::ExitCode {
    lexkit::main()
}
