//! The templates and the sample configs are compiled into the binary, so a change to one must rebuild it.

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=configs");
}
