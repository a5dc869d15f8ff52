//! One entrant on one workload: its program, and its score on a core.

use super::CORES;
use super::workload::Workload;
use crate::firmware::image::Size;
use crate::firmware::target::Target;
use crate::firmware::{cargo, emulator, workspace, write_file};
use anyhow::{Result, ensure};
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub struct Heat<'a> {
    pub workload: &'a Workload,
    pub entrant: Entrant,
}

pub struct Score<'a> {
    pub heat: Heat<'a>,
    pub core: Target,
    /// What the table and its lookup add to the image.
    pub added: Size,
    /// Instructions for a hit.
    pub mean: f64,
    pub worst: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    Baseline,
    Default,
    Fast,
    Phf,
    Hashify,
    Match,
    Search,
}

impl Entrant {
    const OURS: [Self; 2] = [Self::Default, Self::Fast];
    pub const PEERS: [Self; 4] = [Self::Phf, Self::Hashify, Self::Match, Self::Search];

    pub fn is_ours(self) -> bool {
        Self::OURS.contains(&self)
    }

    /// Its macro in `firmware/race/src/entrants.rs`, and its name in the report.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Baseline => ("baseline", "no table"),
            Self::Default => ("default", "**perfect_map**"),
            Self::Fast => ("fast", "perfect_map, `layout(fast)`"),
            Self::Phf => ("phf", "phf"),
            Self::Hashify => ("hashify", "hashify"),
            Self::Match => ("match", "`match`"),
            Self::Search => ("search", "binary search"),
        }
    }
}

pub fn all(workloads: &[Workload]) -> Vec<Heat<'_>> {
    let heats = workloads.iter().flat_map(|workload| {
        let entrants = Entrant::OURS.into_iter().chain(Entrant::PEERS);
        entrants.map(move |entrant| Heat { workload, entrant })
    });
    heats.collect()
}

/// The scores of each workload in turn.
pub fn by_workload<'a>(scores: &'a [Score<'a>]) -> impl Iterator<Item = &'a [Score<'a>]> {
    scores.chunk_by(|a, b| a.heat.workload.name == b.heat.workload.name)
}

/// Writes and builds the program of each heat and of its baseline.
pub fn build(heats: &[Heat]) -> Result<()> {
    let heats = heats.iter().flat_map(|heat| [*heat, heat.baseline()]);
    let programs: BTreeMap<_, _> = heats.map(|heat| (heat.name(), heat)).collect();
    let folder = workspace().join("race/src/bin");
    std::fs::create_dir_all(&folder)?;
    for (name, heat) in &programs {
        write_file(&folder.join(format!("{name}.rs")), &heat.program())?;
    }
    cargo::build(&CORES, &programs.keys().collect::<Vec<_>>())
}

impl<'a> Heat<'a> {
    pub fn name(self) -> String {
        format!("{}-{}", self.workload.name, self.entrant.names().0)
    }

    /// The same program with no table.
    pub fn baseline(self) -> Self {
        let entrant = Entrant::Baseline;
        Self { entrant, ..self }
    }

    pub fn measure(self, core: Target) -> Result<Score<'a>> {
        let image = cargo::image(core, &self.name());
        let baseline = cargo::image(core, &self.baseline().name());
        let passes = emulator::check(&baseline).is_ok();
        ensure!(!passes, "{baseline} has no table, yet its driver passed it");

        let mut counts = emulator::count_instructions(&image)?;
        let hits = self.workload.keys.count();
        ensure!(counts.len() > hits, "the trace of {image} lacks lookups");
        counts.truncate(hits);
        Ok(Score {
            heat: self,
            core,
            added: image.size()?.over(baseline.size()?),
            mean: counts.iter().sum::<u64>() as f64 / hits as f64,
            worst: counts.into_iter().max().unwrap_or_default(),
        })
    }

    fn program(self) -> String {
        let keys = &self.workload.keys;
        let entries: String = (keys.literals().iter().enumerate())
            .map(|(value, key)| format!("    {key} => {value},\n"))
            .collect();
        format!(
            "// Written by `cargo xtask firmware report`.\n\n\
             #![no_std]\n#![no_main]\n\n\
             race::{raw}{entrant}! {{\n    {key_type};\n{entries}}}\n\n\
             harness::main! {{ {check} }}\n",
            raw = if self.entrant == Entrant::Match { "r#" } else { "" },
            entrant = self.entrant.names().0,
            key_type = keys.rust_type(),
            check = keys.check(),
        )
    }
}
