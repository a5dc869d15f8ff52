//! One entrant on one workload: its program, and its figures on a core.

use super::entrant::Entrant;
use super::keys::Keys;
use super::program;
use super::workload::{Task, Workload};
use crate::image::Image;
use crate::target::Target;
use crate::{cargo, emulator, footprint, workspace, write_file};
use anyhow::{Result, ensure};
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub struct Heat<'a> {
    pub workload: &'a Workload,
    pub entrant: Entrant,
}

#[derive(Clone, Copy)]
pub struct Figures {
    /// The bytes that the table and its lookup add to the image.
    pub flash: f64,
    /// The mean instructions of a hit.
    pub hit: f64,
    /// The most instructions of a hit.
    pub worst: f64,
    /// The mean instructions of a near miss.
    pub near: f64,
    /// The mean instructions of any other miss.
    pub miss: f64,
}

/// Writes and builds the program of each heat and of its baseline.
pub fn build(heats: &[Heat], cores: &[Target]) -> Result<()> {
    let both = heats.iter().flat_map(|heat| [*heat, heat.baseline()]);
    let programs: BTreeMap<_, _> = both.map(|heat| (heat.name(), heat)).collect();
    let folder = workspace().join("race/src/bin");
    std::fs::create_dir_all(&folder)?;
    // Cargo and clippy take every file here, so none may be left from another run.
    for file in std::fs::read_dir(&folder)? {
        let path = file?.path();
        if !programs.keys().any(|name| path.file_stem() == Some(name.as_ref())) {
            std::fs::remove_file(path)?;
        }
    }
    for (name, heat) in &programs {
        write_file(&folder.join(format!("{name}.rs")), &program::source(*heat))?;
    }
    let cores_of = |heat: &Heat| -> Vec<Target> {
        cores.iter().copied().filter(|core| heat.workload.runs_on(*core)).collect()
    };
    let mut heats: Vec<Heat> = programs.into_values().collect();
    heats.sort_by_key(|heat| cores_of(heat).len());
    for alike in heats.chunk_by(|a, b| cores_of(a) == cores_of(b)) {
        cargo::build(&cores_of(&alike[0]), &Vec::from_iter(alike.iter().map(|heat| heat.name())))?;
    }
    for heat in heats.iter().filter(|heat| heat.entrant == Entrant::Baseline) {
        for image in cores_of(heat).into_iter().map(|core| heat.image(core)) {
            ensure!(emulator::check(&image).is_err(), "{image} has no table, yet it passed");
        }
    }
    Ok(())
}

impl Heat<'_> {
    /// The name of its program. One baseline serves all the sets of a task and key type.
    pub fn name(self) -> String {
        let kind = match (&self.workload.task, &self.workload.keys) {
            _ if self.entrant != Entrant::Baseline => &self.workload.name(),
            (_, Keys::Typed(..)) => &self.workload.name(),
            (Task::Message(_), _) => "messages",
            (Task::Command, _) => "commands",
            (Task::Position, Keys::Strings(_)) => "strings",
            (Task::Position, Keys::Integers(_)) => "integers",
        };
        format!("{kind}-{}", self.entrant.name())
    }

    /// Whether its figures are kept. `fast` is not meant for firmware, so one set a class will do.
    pub fn is_recorded(self) -> bool {
        !self.workload.is_the_users()
            && (self.entrant != Entrant::Fast || self.workload.is_first_of_its_class())
    }

    pub fn image(self, core: Target) -> Image {
        cargo::image(core, &self.name())
    }

    pub fn measure(self, core: Target) -> Result<Figures> {
        let image = self.image(core);
        let calls = emulator::trace_lookups(&image)?;
        let counts: Vec<_> = calls.iter().map(|call| call.len() as f64).collect();
        let [hits, near, others] = self.workload.queries().map(Keys::count);
        ensure!(counts.len() == hits + near + others, "the trace of {image} lacks lookups");
        let (hits, misses) = counts.split_at(hits);
        let (near, others) = misses.split_at(near);
        let mean = |counts: &[f64]| counts.iter().sum::<f64>() / counts.len() as f64;
        let tenths = |figure: f64| (figure * 10.0).round() / 10.0;
        Ok(Figures {
            flash: self.flash_without_queries(core)?
                - self.baseline().flash_without_queries(core)?,
            hit: tenths(mean(hits)),
            worst: hits.iter().copied().fold(0.0, f64::max),
            near: tenths(mean(near)),
            miss: tenths(mean(others)),
        })
    }

    /// A fault for each thing that one of our lookups should not have linked in.
    pub fn excess(self, core: Target) -> Result<Vec<String>> {
        if !self.entrant.is_ours() {
            return Ok(Vec::new());
        }
        let narrow = self.entrant != Entrant::Fast;
        footprint::excess(&self.image(core), &self.baseline().image(core), narrow)
    }

    fn baseline(self) -> Self {
        Self { entrant: Entrant::Baseline, ..self }
    }

    fn flash_without_queries(self, core: Target) -> Result<f64> {
        Ok(self.image(core).size()?.flash() as f64 - program::query_bytes(self) as f64)
    }
}
