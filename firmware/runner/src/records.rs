//! The flash that 100 records take on a Cortex-M0, beside two `match`es that give the same answers.

use crate::target::M0;
use crate::{all_clear, cargo, emulator, footprint};
use anyhow::Result;

/// Each probe of records, and the one of `match`es that does its job.
const PAIRS: [[&str; 2]; 2] =
    [["records-one-way", "matches-one-way"], ["records-both-ways", "matches-both-ways"]];

pub fn run() -> Result<()> {
    cargo::build(&[M0], &[&["no-map", "records-unused"], PAIRS.as_flattened()].concat())?;
    let baseline = cargo::image(M0, "no-map");
    let flash = |name| {
        let image = cargo::image(M0, name);
        emulator::check(&image)?;
        anyhow::Ok(image.size()?.over(baseline.size()?).flash())
    };
    let mut faults = Vec::new();
    for [records, matches] in PAIRS {
        let (ours, theirs) = (flash(records)?, flash(matches)?);
        let summary = format!("`{records}` adds {ours} bytes of flash, and `{matches}` {theirs}");
        eprintln!("{summary}");
        faults.extend((ours >= theirs).then(|| format!("records are not the smaller: {summary}")));
        faults.extend(footprint::excess(&cargo::image(M0, records), &baseline, true)?);
    }
    let unused = flash("records-unused")?.saturating_sub(flash("records-one-way")?);
    faults.extend((unused > 0).then(|| format!("unused fields and indexes take {unused} bytes")));
    all_clear(&faults)
}
