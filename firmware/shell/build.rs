//! Hands the board's memory map to the linker.

use std::{env, fs, io};

pub fn main() -> io::Result<()> {
    let memory = match env::var("CARGO_CFG_TARGET_ARCH").as_deref() {
        Ok("riscv32") => include_str!("memory/riscv.x"),
        _ => include_str!("memory/cortex-m.x"),
    };
    let folder = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(format!("{folder}/memory.x"), memory)?;
    println!("cargo::rustc-link-search={folder}");
    println!("cargo::rustc-link-arg=-Tlink.x");
    Ok(())
}
