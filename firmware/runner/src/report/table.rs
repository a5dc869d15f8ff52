//! The figures as Markdown: a table for each core, with a row for each workload.

use super::entrant::Entrant;
use super::heat::{Figures, Heat};
use super::record::Record;
use super::workload::Workload;
use crate::target::Target;

type Row = Vec<String>;

/// The default layout's figures, and how they compare.
pub fn ours(record: &Record, workloads: &[Workload], cores: &[Target]) -> String {
    let table = |&core: &Target| {
        let mut rows = vec![heading(
            core,
            "Keys,Flash,Hit,Worst,Near,Miss,Flash ÷ data,Hit ÷ best,Near ÷ best,Miss ÷ best,Hit ÷ hashify"
                .split(','),
        )];
        for class in workloads.chunk_by(|a, b| a.class == b.class) {
            let standings = class.iter().map(|workload| Standing { record, workload, core });
            rows.extend(standings.clone().map(Standing::row));
            if class.len() > 1 {
                let ratios: Vec<_> = standings.map(Standing::ratios).collect();
                let means = (0..RATIOS).map(|at| geometric_mean(ratios.iter().map(|row| row[at])));
                let start = ["*geometric mean*", "", "", "", "", "", ""].map(String::from);
                rows.push(start.into_iter().chain(means.map(ratio)).collect());
            }
        }
        markdown(&rows)
    };
    cores.iter().map(table).collect()
}

/// The figures of the other entrants.
pub fn others(record: &Record, workloads: &[Workload], cores: &[Target]) -> String {
    let entrants = || Entrant::PEERS.into_iter().chain([Entrant::Fast]);
    let cell = |Figures { flash, hit, near, miss, .. }| {
        format!("{flash} / {hit:.0} / {near:.0} / {miss:.0}")
    };
    let table = |&core: &Target| {
        let row = |workload: &Workload| {
            let figures = entrants().map(|entrant| record.get(Heat { workload, entrant }, core));
            let cells = figures.map(|figures| figures.map(cell).unwrap_or_default());
            [workload.name()].into_iter().chain(cells).collect()
        };
        let top = heading(core, entrants().map(Entrant::title));
        markdown(&[top].into_iter().chain(workloads.iter().map(row)).collect::<Vec<_>>())
    };
    let tables: String = cores.iter().map(table).collect();
    format!("The others, as flash / hit / near / miss:\n\n{tables}")
}

const RATIOS: usize = 5;

/// How the default layout stands on one workload and core.
#[derive(Clone, Copy)]
struct Standing<'a> {
    record: &'a Record,
    workload: &'a Workload,
    core: Target,
}

impl Standing<'_> {
    fn row(self) -> Row {
        let figures = self.of(Entrant::Default).map(|ours| {
            let Figures { flash, hit, worst, near, miss } = ours;
            [flash, hit, worst, near, miss].map(|figure| format!("{figure:.0}"))
        });
        let start = [self.workload.name(), self.workload.keys.count().to_string()];
        start
            .into_iter()
            .chain(figures.unwrap_or_default())
            .chain(self.ratios().map(ratio))
            .collect()
    }

    fn ratios(self) -> [Option<f64>; RATIOS] {
        let data = self.workload.keys.raw_bytes() as f64;
        [
            self.of(Entrant::Default).map(|ours| ours.flash / data),
            self.over_best(&Entrant::PEERS, |figures| figures.hit),
            self.over_best(&Entrant::PEERS, |figures| figures.near),
            self.over_best(&Entrant::PEERS, |figures| figures.miss),
            self.over_best(&[Entrant::Hashify], |figures| figures.hit),
        ]
    }

    /// Our figure over the least of the peers', if none is missing.
    fn over_best(self, peers: &[Entrant], measure: fn(Figures) -> f64) -> Option<f64> {
        let least = |best: f64, peer: &Entrant| Some(best.min(measure(self.of(*peer)?)));
        Some(measure(self.of(Entrant::Default)?) / peers.iter().try_fold(f64::INFINITY, least)?)
    }

    fn of(self, entrant: Entrant) -> Option<Figures> {
        self.record.get(Heat { workload: self.workload, entrant }, self.core)
    }
}

fn geometric_mean(ratios: impl ExactSizeIterator<Item = Option<f64>>) -> Option<f64> {
    let count = ratios.len() as f64;
    Some(ratios.product::<Option<f64>>()?.powf(count.recip()))
}

fn ratio(ratio: Option<f64>) -> String {
    ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default()
}

fn heading<'a>(core: Target, columns: impl Iterator<Item = &'a str>) -> Row {
    [core.name].into_iter().chain(columns).map(String::from).collect()
}

/// A table whose columns line up in a terminal too. The first row is the heading.
fn markdown(rows: &[Row]) -> String {
    let width = |at: usize| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0);
    let line = |row: &Row| {
        let cells = row.iter().enumerate().map(|(at, cell)| match (at, width(at)) {
            (0, width) => format!("| {cell:<width$} "),
            (_, width) => format!("| {cell:>width$} "),
        });
        cells.collect::<String>() + "|\n"
    };
    let dashes = |at| "-".repeat(width(at) - 1) + if at == 0 { "-" } else { ":" };
    let rule = (0..rows[0].len()).map(dashes).collect();
    [&rows[0], &rule].into_iter().chain(&rows[1..]).map(line).collect::<String>() + "\n"
}

#[cfg(test)]
mod tests {
    use super::geometric_mean;

    #[test]
    fn a_mean_needs_every_figure() {
        assert_eq!(geometric_mean([Some(0.5), Some(8.0)].into_iter()), Some(2.0));
        assert_eq!(geometric_mean([Some(0.5), None].into_iter()), None);
    }
}
