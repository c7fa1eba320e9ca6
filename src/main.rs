/// Documents are made of many small pieces, on which the system's allocator spends a quarter of
/// compito's time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    compito::cli::main()
}
