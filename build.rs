//! The templates and the sample configs are compiled into the binary, so a change to one must rebuild it.

// Printing is how a build script speaks to cargo; .ci/engine forbids it in the library.
#![allow(clippy::disallowed_macros)]

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=configs");
}
