//! What the tasks share with the firmware's runner, in `firmware/runner`.

pub mod debian;
pub mod pages;
pub mod shell;
pub mod toolchain;
pub mod wasm;
