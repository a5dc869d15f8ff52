//! Builds `FrozenMap` for an x86-64 kernel.
//!
//! That target has no vector registers. A dependency that uses them anyway crashes LLVM, but only
//! in a debug build, where its unused functions are still compiled.

use anyhow::Result;
use xtask::toolchain::{self, Toolchain};

const TRIPLE: &str = "x86_64-unknown-none";

pub fn run() -> Result<()> {
    let mut build = Toolchain::of(TRIPLE).for_library("build", "core,alloc")?;
    build.args(["--package", "perfect_map_dynamic", "--features", "alloc", "--target", TRIPLE]);
    toolchain::run(&mut build)
}
