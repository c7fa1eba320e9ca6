fn main() -> std::process::ExitCode {
    compito::cli::main()
}
