//! The project's automation. Each task is one module with a `run` function.

mod api;
mod bench;
mod package;

use anyhow::{Result, bail};
use std::process::Command;
use xtask::{shell, wasm};

const USAGE: &str = "\
usage: cargo xtask <task> [arguments]

  api        compare the public API with tests/api/; `--bless` records it
  bench      race lookups and builds against the peers
  firmware   build and run the bare-metal images, and hold their budgets
  package    package the crates, and use them from outside the checkout
  wasm       run the tests as WebAssembly, under Node; `--install` gets the tools";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first() {
        Some((task, rest)) if task == "api" => api::run(rest),
        Some((task, [])) if task == "package" => package::run(),
        Some((task, rest)) if task == "bench" => bench::run(rest),
        Some((task, rest)) if task == "firmware" => firmware(rest),
        Some((task, rest)) if task == "wasm" => wasm::run(rest),
        Some((task, _)) if task == "--help" => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("{USAGE}"),
    }
}

fn firmware(arguments: &[String]) -> Result<()> {
    let mut cargo = Command::new("cargo");
    cargo.args(["run", "--quiet", "--package", "firmware-runner", "--"]).args(arguments);
    // The runner has said what went wrong, so only its status is passed on.
    std::process::exit(cargo.current_dir(shell::root()).status()?.code().unwrap_or(1))
}
