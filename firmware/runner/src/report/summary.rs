//! The small tables of `docs/firmware.md`, drawn from the record.

use super::CORES;
use super::entrant::Entrant::{self, *};
use super::heat::{Figures, Heat};
use super::record::Record;
use super::table::{markdown, row};
use super::workload::{TYPED_CLASS, Workload};
use crate::target::{M0, Target};
use anyhow::{Context, Result};

/// The sets that stand for the rest, with their titles.
const TYPICAL: [(&str, &str); 5] = [
    ("strings-10-methods", "9 HTTP methods"),
    ("strings-50-rust", "51 Rust keywords"),
    ("strings-500-sql", "500 SQL keywords"),
    ("integers-50-pci", "50 PCI ids"),
    ("integers-500-pci", "500 PCI ids"),
];

const MESSAGES: [(&str, &str); 2] =
    [("messages-200-mbedtls", "Error messages"), ("messages-200-vendors", "Vendors' names")];

const COMMANDS: &str = "commands-40-modem";

const PEERS: [Entrant; 4] = [Phf, Hashify, Match, Search];

type Measure = fn(Figures) -> f64;

/// Each table, with the name of its place in the docs.
pub fn tables(record: &Record, workloads: &[Workload]) -> Result<Vec<(&'static str, String)>> {
    let source = Source { record, workloads };
    Ok(vec![
        ("firmware-flash", source.typical("Bytes of flash", |figures| figures.flash)?),
        ("firmware-instructions", source.typical("Instructions a hit", |figures| figures.hit)?),
        ("firmware-ratios", source.ratios()?),
        ("firmware-key-types", of_key_types(record, workloads)?),
        ("firmware-messages", source.by_entrant(&MESSAGES.map(|(set, title)| (set, title, M0)))?),
        ("firmware-commands", source.by_entrant(&CORES.map(|core| (COMMANDS, core.name, core)))?),
    ])
}

/// Flash and the instructions of a hit for each of the other key types, and ours over the least of
/// either peer's.
pub fn of_key_types(record: &Record, workloads: &[Workload]) -> Result<String> {
    let (source, measures) =
        (Source { record, workloads }, [|f| f.flash, |f| f.hit] as [Measure; 2]);
    let (mut rows, mut ratios) = (Vec::new(), [Vec::new(), Vec::new()]);
    for set in workloads.iter().filter(|set| set.class == TYPED_CLASS) {
        let mut cells = Vec::new();
        for &entrant in set.entrants() {
            let figures = source.figures(set, entrant, M0)?;
            cells.push(measures.map(|measure| whole(measure(figures))).join(" / "));
        }
        let mut own = Vec::new();
        for (ratios, measure) in ratios.iter_mut().zip(measures) {
            let ratio = source.over_best_peer(set, M0, measure)?;
            ratios.push(ratio);
            own.push(format!("{ratio:.2}"));
        }
        cells.push(own.join(" / "));
        let name = format!("{} {}, `{}`", set.keys.count(), set.source, set.keys.type_name());
        rows.push(row(&name, cells));
    }
    let means = ratios.map(|ratios| mean_and_worst(&ratios)).join(" / ");
    rows.push(row("Mean (worst)", ["", "", "", &means]));
    let heads =
        [Default, Match, Search].map(Entrant::title).into_iter().chain(["Ours over the least"]);
    Ok(markdown(row("Bytes of flash / instructions a hit", heads), rows))
}

struct Source<'a> {
    record: &'a Record,
    workloads: &'a [Workload],
}

impl Source<'_> {
    /// One measure on Cortex-M0, with a row for each typical set.
    fn typical(&self, title: &str, measure: Measure) -> Result<String> {
        let entrants = || [Default].into_iter().chain(PEERS);
        let mut rows = Vec::new();
        for (set, title) in TYPICAL {
            let figures = entrants().map(|entrant| self.figures(self.workload(set)?, entrant, M0));
            let cells = figures.map(|figures| figures.map(|figures| whole(measure(figures))));
            rows.push(row(title, cells.collect::<Result<Vec<_>>>()?));
        }
        Ok(markdown(row(title, entrants().map(Entrant::title)), rows))
    }

    /// Our figures over the least of any peer's, with a row for each core and type of key.
    fn ratios(&self) -> Result<String> {
        let measures: [Measure; 3] = [|f| f.flash, |f| f.hit, |f| f.miss];
        let mut rows = Vec::new();
        for core in CORES {
            for (class, title) in [("strings", "text"), ("integers", "integers")] {
                let sets = || self.workloads.iter().filter(|set| set.class.starts_with(class));
                let cells = measures.map(|measure| {
                    let ratios = sets().map(|set| self.over_best_peer(set, core, measure));
                    ratios.collect::<Result<Vec<_>>>().map(|ratios| mean_and_worst(&ratios))
                });
                let name = format!("{}, {} sets of {title}", core.name, sets().count());
                rows.push(row(&name, cells.into_iter().collect::<Result<Vec<_>>>()?));
            }
        }
        let heads = ["Flash", "Instructions a hit", "Instructions a miss"];
        Ok(markdown(row("Mean (worst)", heads), rows))
    }

    fn over_best_peer(&self, set: &Workload, core: Target, measure: Measure) -> Result<f64> {
        let of = |entrant| self.figures(set, entrant, core).map(measure);
        let mut peers = PEERS.into_iter().filter(|peer| set.entrants().contains(peer));
        let best = peers.try_fold(f64::INFINITY, |best, peer| of(peer).map(|f| f.min(best)));
        Ok(of(Default)? / best?)
    }

    /// A row for each entrant, and for each set on its core, columns of flash and of instructions.
    fn by_entrant(&self, sets: &[(&str, &str, Target); 2]) -> Result<String> {
        let mut rows = Vec::new();
        for &entrant in self.workload(sets[0].0)?.entrants() {
            let mut cells = Vec::new();
            for &(set, _, core) in sets {
                let figures = self.figures(self.workload(set)?, entrant, core)?;
                cells.extend([figures.flash, figures.hit].map(whole));
            }
            rows.push(row(entrant.title(), cells));
        }
        let heads = sets.map(|(_, title, _)| [format!("{title}: bytes"), "instructions".into()]);
        Ok(markdown(row("", heads.concat()), rows))
    }

    fn workload(&self, name: &str) -> Result<&Workload> {
        self.workloads
            .iter()
            .find(|set| set.name() == name)
            .with_context(|| format!("no set is {name}"))
    }

    fn figures(&self, workload: &Workload, entrant: Entrant, core: Target) -> Result<Figures> {
        let heat = Heat { workload, entrant };
        let lacks = || format!("the docs need {}; bless with `--entrants all`", heat.name());
        self.record.get(heat, core).with_context(lacks)
    }
}

/// The geometric mean, and the largest.
fn mean_and_worst(ratios: &[f64]) -> String {
    let mean = ratios.iter().product::<f64>().powf((ratios.len() as f64).recip());
    format!("{mean:.2} ({:.2})", ratios.iter().copied().fold(0.0, f64::max))
}

/// A whole number below a million, with a comma after its thousands.
fn whole(figure: f64) -> String {
    match figure.round() as u32 {
        small @ ..1000 => small.to_string(),
        large => format!("{},{:03}", large / 1000, large % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::{mean_and_worst, whole};

    #[test]
    fn figures_read_as_in_the_docs() {
        assert_eq!(mean_and_worst(&[0.5, 8.0]), "2.00 (8.00)");
        assert_eq!([86.6, 999.5, 13_016.0].map(whole), ["87", "1,000", "13,016"]);
    }
}
