//! What a lookup may bring into an image, checked on the programs of `firmware/probes`.

use crate::image::Image;
use crate::target::{BOARDS, M0, M3, RISCV, Target};
use crate::{all_clear, cargo, emulator};
use anyhow::Result;

/// Code that no lookup may link in, and the pieces of symbol that give it away.
const UNWANTED: [(&str, &[&str]); 3] = [
    ("an allocator", &["malloc", "__rust_alloc", "alloc::"]),
    ("panic code", &["panic", "rust_begin_unwind", "_fail"]),
    ("formatting code", &["::fmt"]),
];

/// The routines that multiply or divide 64 bits on a core with no instruction for it.
const WIDE_ARITHMETIC: (&str, &[&str]) = (
    "a 64-bit multiply or divide",
    &["_lmul", "ldivmod", "muldi3", "multi3", "divdi3", "moddi", "64_div"],
);

const FAMILIES: [&str; 3] = ["carter-wegman", "dot-product", "binary-matrix"];

/// The probes that hold only what a user gets with no options.
const DEFAULTS: [&str; 4] = ["one-map", "three-maps", "six-maps", "every-lookup"];

/// The bytes of flash that `six-maps` adds under release 0.1.0, compiled by Rust 1.96. A program
/// with several tables may take a tenth more, however much a lone table would gain.
const SIX_MAPS_FLASH: [(Target, u64); 3] = [(M0, 840), (M3, 804), (RISCV, 876)];

pub fn run() -> Result<()> {
    let probes = [&["no-map", "canary", "in-ram"][..], &DEFAULTS, &FAMILIES].concat();
    cargo::build(&BOARDS, &probes)?;
    let mut faults = Vec::new();
    for board in BOARDS {
        let baseline = cargo::image(board, "no-map");
        for name in DEFAULTS.into_iter().chain(FAMILIES) {
            let image = cargo::image(board, name);
            faults.extend(emulator::check(&image).err().map(|e| e.to_string()));
            faults.extend(excess(&image, &baseline, DEFAULTS.contains(&name))?);
        }
        faults.extend(blind_rules(&baseline)?);
        faults.extend(left_in_flash(&baseline)?);
        faults.extend(unshared_code(board)?);
        faults.extend(stray_families(board)?);
    }
    for (board, released) in SIX_MAPS_FLASH {
        faults.extend(growth(board, released)?);
    }
    all_clear(&faults)
}

/// A fault for each thing that `image` should not have. `narrow` forbids 64-bit arithmetic too.
pub fn excess(image: &Image, baseline: &Image, narrow: bool) -> Result<Vec<String>> {
    let symbols = image.symbols()?;
    let mut faults = Vec::new();
    for (what, pieces) in UNWANTED.into_iter().chain(narrow.then_some(WIDE_ARITHMETIC)) {
        let gives_away = |symbol: &&str| pieces.iter().any(|piece| symbol.contains(piece));
        if let Some(symbol) = symbols.lines().find(gives_away) {
            faults.push(format!("{image} links in {what}: {symbol}"));
        }
    }
    let ram = image.size()?.over(baseline.size()?).ram;
    if ram > 0 {
        faults.push(format!("{image} adds {ram} bytes of static RAM"));
    }
    Ok(faults)
}

/// A compiler that renames its symbols must not turn the rules into ones that always pass.
fn blind_rules(baseline: &Image) -> Result<Option<String>> {
    let canary = cargo::image(baseline.target, "canary");
    let seen = excess(&canary, baseline, true)?;
    let rules = UNWANTED.len() + ["wide arithmetic", "static RAM"].len();
    let fault = || format!("{canary} breaks {rules} rules, but only these were seen: {seen:#?}");
    Ok((seen.len() < rules).then(fault))
}

/// A fault for each part of a lookup that `in-ram` has failed to move out of flash.
fn left_in_flash(baseline: &Image) -> Result<Vec<String>> {
    let image = cargo::image(baseline.target, "in-ram");
    let mut faults = Vec::from_iter(emulator::check(&image).err().map(|e| e.to_string()));
    if let Some(line) = image.origins()?.lines().find(|line| line.contains("/runtime/src/")) {
        faults.push(format!("{image} has code of a lookup in flash: {line}"));
    }
    let constants = |image: &Image| image.size().map(|size| size.constants);
    if constants(&image)? > constants(baseline)? {
        faults.push(format!("{image} has data of a table in flash"));
    }
    Ok(faults)
}

/// Were nothing shared, each further map would add about as much code as the first. A lone
/// map has its lookup fitted to it, so sharing is measured from three maps to six.
fn unshared_code(board: Target) -> Result<Option<String>> {
    let size = |name| cargo::image(board, name).size();
    let first = size("one-map")?.over(size("no-map")?).code;
    let further = size("six-maps")?.over(size("three-maps")?).code / 3;
    let summary = format!(
        "on {} the first map adds {first} bytes of code, and each further map {further}",
        board.name
    );
    eprintln!("{summary}");
    Ok((further * 3 > first * 2).then(|| format!("maps do not share their lookup code: {summary}")))
}

/// A fault if six maps take over a tenth more flash than they did.
fn growth(board: Target, released: u64) -> Result<Option<String>> {
    let size = |name| cargo::image(board, name).size();
    let flash = size("six-maps")?.over(size("no-map")?).flash();
    let limit = released + released / 10;
    let summary = format!("on {} six maps add {flash} bytes of flash, of {limit}", board.name);
    eprintln!("{summary}");
    Ok((flash > limit).then(|| format!("a program of several tables has grown: {summary}")))
}

/// An image holds the code of its own family, which shows that the search works, and of no other.
fn stray_families(board: Target) -> Result<Vec<String>> {
    let mut faults = Vec::new();
    for name in DEFAULTS.into_iter().chain(FAMILIES) {
        let image = cargo::image(board, name);
        let origins = image.origins()?;
        for family in FAMILIES {
            let module = family.replace('-', "_");
            let is_source = |line: &str| line.contains("/runtime/") && line.contains(&module);
            match (origins.lines().any(is_source), family == name) {
                (true, false) => faults.push(format!("{image} holds code from `{module}`")),
                (false, true) => faults.push(format!("{image} shows no code from `{module}`")),
                _ => {}
            }
        }
    }
    Ok(faults)
}
