//! Three-address programs, registers and code generation.
