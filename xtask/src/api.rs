//! `cargo xtask api`: holds what users can depend on to the snapshots in `tests/api/`.

use crate::shell;
use anyhow::{Result, bail, ensure};
use std::fs;
use std::process::Command;

/// A crate only names what it re-exports, so the runtime and the emitter are here for the details.
const LIBRARIES: [&str; 5] = [
    "perfect_map",
    "perfect_map_runtime",
    "perfect_map_emitter",
    "perfect_map_codegen",
    "perfect_map_dynamic",
];
const SUBCOMMANDS: [&str; 3] = ["generate", "get", "stats"];

pub fn run(arguments: &[String]) -> Result<()> {
    let bless = match arguments {
        [] => false,
        [flag] if flag == "--bless" => true,
        _ => bail!("usage: cargo xtask api [--bless]"),
    };
    let libraries = LIBRARIES.map(|name| Ok((name, items(name)?)));
    let mut changes = Vec::new();
    for snapshot in libraries.into_iter().chain([flags().map(|flags| ("perfect-map", flags))]) {
        let (name, now) = snapshot?;
        let path = shell::root().join("tests/api").join(name).with_extension("txt");
        if bless {
            fs::write(&path, &now)?;
        }
        let before = fs::read_to_string(&path)?;
        for (sign, one, other) in [('-', &before, &now), ('+', &now, &before)] {
            let lines = one.lines().filter(|line| !other.lines().any(|same| same == *line));
            changes.extend(lines.map(|line| format!("{sign} {line}")));
        }
    }
    ensure!(
        changes.is_empty(),
        "the public API has changed:\n{}\nA removal breaks users. To record additions, pass --bless",
        changes.join("\n")
    );
    Ok(())
}

/// A line for each public item of a library.
fn items(package: &str) -> Result<String> {
    let target = shell::root().join("target/api");
    let mut rustdoc = cargo("rustdoc", package);
    rustdoc.args(["--lib", "--all-features", "--target-dir"]).arg(&target);
    // Only rustdoc's JSON is unstable, so the pinned compiler can write it.
    rustdoc.args(["--", "-Zunstable-options", "--output-format=json"]).env("RUSTC_BOOTSTRAP", "1");
    shell::run(&mut rustdoc)?;
    let json = target.join("doc").join(package).with_extension("json");
    Ok(public_api::Builder::from_rustdoc_json(json).omit_blanket_impls(true).build()?.to_string())
}

/// A line for each flag of each subcommand.
fn flags() -> Result<String> {
    let mut lines = String::new();
    for subcommand in SUBCOMMANDS {
        let help = shell::read(cargo("run", "perfect_map_cli").args(["--", subcommand, "-h"]))?;
        for line in help.lines().map(str::trim).filter(|line| line.starts_with('-')) {
            let flag = line.split("  ").next().unwrap_or(line);
            lines += &format!("perfect-map {subcommand} {flag}\n");
        }
    }
    Ok(lines)
}

fn cargo(subcommand: &str, package: &str) -> Command {
    let mut cargo = Command::new("cargo");
    cargo.args([subcommand, "--quiet", "--package", package]).current_dir(shell::root());
    cargo
}
