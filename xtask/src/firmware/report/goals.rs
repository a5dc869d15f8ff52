//! What the library aims for, each goal judged as met or missed. Only budgets fail the task.

use super::CORES;
use super::heat::{self, Entrant, Score};
use super::workload::Keys;
use crate::firmware::target::{M0, M3, Target};
use std::ops::RangeInclusive;

/// The sizes of a set of keywords, for which most goals are set.
const ABOUT_FIFTY: RangeInclusive<usize> = 35..=70;
/// The fewest keys of a large table.
const LARGE: usize = 500;

/// Flash, code included, as a multiple of the raw keys and values.
const FLASH_RATIO: f64 = 1.65;
/// Table data beyond the raw keys and values, in a large table.
const SPARE_BYTES_A_KEY: f64 = 3.5;

type Measure = (&'static str, fn(&Score) -> f64);

const FLASH: Measure = ("flash", |score| score.added.flash() as f64);
const MEAN: Measure = ("mean instructions", |score| score.mean);
const WORST: Measure = ("worst instructions", |score| score.worst as f64);

/// A table of the goals for which `scores` has the figures.
pub fn render(scores: &[Score]) -> String {
    let goals = heat::by_workload(scores).flat_map(|scores| Race(scores).goals());
    let rows: String = goals.flatten().collect();
    if rows.is_empty() {
        return rows;
    }
    format!("| Workload | Core | Goal | Ours | Limit | |\n|---|---|---|--:|--:|---|\n{rows}")
}

/// The scores of one workload.
struct Race<'a>(&'a [Score<'a>]);

impl Race<'_> {
    fn goals(&self) -> Vec<Option<String>> {
        let keys = &self.0[0].heat.workload.keys;
        let mut goals = Vec::new();
        if matches!(keys, Keys::Strings(_)) && ABOUT_FIFTY.contains(&keys.count()) {
            for core in CORES {
                goals.push(self.flash_ratio(core));
                goals.push(self.beats(core, FLASH, &Entrant::PEERS));
            }
            for measure in [MEAN, WORST] {
                goals.push(self.beats(M0, measure, &Entrant::PEERS));
                goals.push(self.beats(M3, measure, &[Entrant::Match]));
                goals.push(self.fast_keeps_up(measure));
            }
        }
        if keys.count() >= LARGE {
            goals.push(self.spare_bytes());
        }
        goals
    }

    fn flash_ratio(&self, core: Target) -> Option<String> {
        let score = self.score(Entrant::Default, core)?;
        let ours = score.added.flash() as f64;
        let limit = FLASH_RATIO * score.heat.workload.keys.raw_bytes() as f64;
        let goal = format!("flash at most {FLASH_RATIO}x the keys and values");
        Some(row(score, &goal, ours, limit, ours <= limit))
    }

    fn beats(&self, core: Target, (what, measure): Measure, peers: &[Entrant]) -> Option<String> {
        let score = self.score(Entrant::Default, core)?;
        let mut best = f64::INFINITY;
        for peer in peers {
            best = best.min(measure(self.score(*peer, core)?));
        }
        let goal = match peers {
            [peer] => format!("{what} below {}", peer.names().1),
            _ => format!("{what} below every peer"),
        };
        let ours = measure(score);
        Some(row(score, &goal, ours, best, ours < best))
    }

    fn fast_keeps_up(&self, (what, measure): Measure) -> Option<String> {
        let score = self.score(Entrant::Fast, M3)?;
        let limit = measure(self.score(Entrant::Hashify, M3)?);
        let goal = format!("`layout(fast)`: {what} at most hashify's");
        let ours = measure(score);
        Some(row(score, &goal, ours, limit, ours <= limit))
    }

    fn spare_bytes(&self) -> Option<String> {
        let score = self.score(Entrant::Default, M0)?;
        let keys = &score.heat.workload.keys;
        let ours = (score.added.data as f64 - keys.raw_bytes() as f64) / keys.count() as f64;
        let goal = "bytes of data a key beyond keys and values";
        let limit = SPARE_BYTES_A_KEY;
        Some(row(score, goal, ours, limit, ours <= limit))
    }

    fn score(&self, entrant: Entrant, core: Target) -> Option<&Score<'_>> {
        let mut scores = self.0.iter();
        scores.find(|score| score.heat.entrant == entrant && score.core == core)
    }
}

fn row(score: &Score, goal: &str, ours: f64, limit: f64, met: bool) -> String {
    let (workload, core) = (score.heat.workload.name, score.core.name);
    let [ours, limit] = [ours, limit].map(|figure| (figure * 10.0).round() / 10.0);
    let verdict = if met { "met" } else { "**missed**" };
    format!("| `{workload}` | {core} | {goal} | {ours} | {limit} | {verdict} |\n")
}
