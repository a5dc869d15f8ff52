//! The figures in `firmware/figures.txt`. Ours are budgets, and the peers' spare a run building them.

use super::heat::{Figures, Heat};
use crate::target::Target;
use crate::{read_file, workspace, write_file};
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::path::PathBuf;

/// The checkout's path decides the order of functions, and so the padding between them.
const SAME_COMPILER_SLACK: f64 = 0.02;
/// The least slack of each measure: in a small image, padding is more than that share of the flash.
const LEAST_SLACK: [f64; 5] = [8.0, 0.0, 0.0, 0.0, 0.0];
/// Another compiler makes other choices; only a clear regression should fail there.
const OTHER_COMPILER_SLACK: f64 = 0.15;

const HEADING: &str = "\
# Written by `cargo xtask firmware report --bless`. The core, the image and its compiler; bytes of
# flash added; instructions for a hit, the worst hit, a near miss and another miss.
";
const MEASURES: [&str; 5] = ["flash", "a hit", "the worst hit", "a near miss", "a miss"];
const WAY_OUT: &str = "if that is intended, run the same command with `--bless`";

/// A line for each core and heat.
#[derive(Clone)]
pub struct Record(BTreeMap<String, Line>);

#[derive(Clone)]
struct Line {
    compiler: String,
    figures: [f64; 5],
}

impl Record {
    pub fn read() -> Result<Self> {
        let text = read_file(&path())?;
        let lines = text.lines().filter(|line| !line.starts_with('#')).map(|line| {
            Line::parse(line)
                .with_context(|| format!("{} has a bad line: {line}", path().display()))
        });
        lines.collect::<Result<_>>().map(Self)
    }

    pub fn write(&self) -> Result<()> {
        let lines = self.0.iter().map(|(label, Line { compiler, figures })| {
            let figures = figures.map(|figure| format!(" {figure:>7}")).concat();
            format!("{label:<40} {compiler}{figures}\n")
        });
        write_file(&path(), &(HEADING.to_owned() + &lines.collect::<String>()))
    }

    pub fn get(&self, heat: Heat, core: Target) -> Option<Figures> {
        let [flash, hit, worst, near, miss] = self.0.get(&label(heat, core))?.figures;
        Some(Figures { flash, hit, worst, near, miss })
    }

    pub fn insert(&mut self, heat: Heat, core: Target, compiler: &str, figures: Figures) {
        self.0.insert(label(heat, core), Line::new(compiler, figures));
    }

    /// A fault for each of our figures that has risen, and each of a peer's that has moved.
    pub fn departures(
        &self,
        heat: Heat,
        core: Target,
        compiler: &str,
        now: Figures,
    ) -> Vec<String> {
        let label = label(heat, core);
        let changes = match self.0.get(&label) {
            Some(line) => line.changes(&Line::new(compiler, now), heat.entrant.is_ours()),
            None => vec!["nothing is recorded".into()],
        };
        changes.iter().map(|change| format!("{label}: {change}; {WAY_OUT}")).collect()
    }
}

impl Line {
    fn new(compiler: &str, Figures { flash, hit, worst, near, miss }: Figures) -> Self {
        Self { compiler: compiler.into(), figures: [flash, hit, worst, near, miss] }
    }

    fn parse(line: &str) -> Option<(String, Self)> {
        let mut words = line.split_whitespace();
        let label = format!("{} {}", words.next()?, words.next()?);
        let compiler = words.next()?.into();
        let figures: Vec<f64> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
        Some((label, Self { compiler, figures: figures.try_into().ok()? }))
    }

    /// How `now` differs by more than the slack. A budget may be undercut. What another compiler
    /// makes of a peer says nothing about its record.
    fn changes(&self, now: &Self, is_budget: bool) -> Vec<String> {
        let share = match (self.compiler == now.compiler, is_budget) {
            (true, _) => SAME_COMPILER_SLACK,
            (false, true) => OTHER_COMPILER_SLACK,
            (false, false) => return Vec::new(),
        };
        let change = |at: usize| {
            let (old, new) = (self.figures[at], now.figures[at]);
            let distance = if is_budget { new - old } else { (new - old).abs() };
            let is_over = distance > LEAST_SLACK[at].max(old * share);
            is_over.then(|| format!("{} went from {old} to {new}", MEASURES[at]))
        };
        (0..MEASURES.len()).filter_map(change).collect()
    }
}

fn label(heat: Heat, core: Target) -> String {
    format!("{} {}", core.name, heat.name())
}

fn path() -> PathBuf {
    workspace().join("figures.txt")
}

#[cfg(test)]
mod tests {
    use super::Line;

    fn changes(now: &str, is_budget: bool) -> usize {
        let line = |text| Line::parse(&format!("Cortex-M0 words {text}")).unwrap().1;
        line("1.96.0 1000 100 200 50 40").changes(&line(now), is_budget).len()
    }

    #[test]
    fn only_another_compiler_gets_wide_slack() {
        assert_eq!(changes("1.96.0 1010 90 200 50 40", true), 0);
        assert_eq!(changes("1.96.0 1100 110 220 55 44", true), 5);
        assert_eq!(changes("1.97.0 1100 110 220 55 44", true), 0);
        assert_eq!(changes("1.97.0 1200 110 220 55 44", true), 1);
    }

    #[test]
    fn a_peer_that_got_better_is_noticed() {
        assert_eq!(changes("1.96.0 1000 90 200 50 40", false), 1);
    }

    #[test]
    fn a_short_line_is_refused() {
        assert!(Line::parse("Cortex-M0 words 1.96.0 1000 100").is_none());
    }
}
