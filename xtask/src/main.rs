//! The project's automation. Each task is one module with a `run` function.

mod bench;
mod firmware;
mod shell;

use anyhow::{Result, bail};

const USAGE: &str = "\
usage: cargo xtask <task> [arguments]

  bench      race lookups and builds against the peers
  firmware   build and run the bare-metal images, and hold their budgets";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first() {
        Some((task, rest)) if task == "bench" => bench::run(rest),
        Some((task, rest)) if task == "firmware" => firmware::run(rest),
        Some((task, _)) if task == "--help" => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("{USAGE}"),
    }
}
