//! The code of a lookup, with how often each instruction runs.

use super::heat::Heat;
use crate::emulator;
use crate::target::Target;
use anyhow::Result;
use std::collections::BTreeMap;

/// Every function that the heat's hits run. Before each instruction is its mean count for a hit.
pub fn of(heat: Heat, core: Target) -> Result<String> {
    let (image, hits) = (heat.image(core), heat.workload.keys.count());
    let mut runs = BTreeMap::new();
    for address in emulator::trace_lookups(&image)?.into_iter().take(hits).flatten() {
        *runs.entry(address).or_insert(0.0) += 1.0 / hits as f64;
    }
    let runs_of = |line: &str| {
        let address = u32::from_str_radix(line.split_once(':')?.0.trim(), 16).ok()?;
        runs.get(&address)
    };
    let mut listing = format!("{image}\n");
    for function in image.disassembly()?.split("\n\n") {
        if function.lines().any(|line| runs_of(line).is_some()) {
            for line in function.lines() {
                let count = runs_of(line).map(|runs| format!("{runs:.2}")).unwrap_or_default();
                listing += &format!("{count:>6} {line}\n");
            }
        }
    }
    Ok(listing)
}
