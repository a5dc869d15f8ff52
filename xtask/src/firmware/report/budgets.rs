//! Holds our own figures to those recorded in `firmware/budgets.txt`.

use super::heat::Score;
use crate::firmware::cargo::Toolchain;
use crate::firmware::{read_file, workspace, write_file};
use anyhow::{Context, Result};
use std::path::PathBuf;

/// The checkout's path decides the order of functions, and so the padding between them.
const SAME_COMPILER_SLACK: f64 = 0.02;
/// Another compiler makes other choices; only a clear regression should fail there.
const OTHER_COMPILER_SLACK: f64 = 0.15;

const MEASURES: [&str; 3] = ["flash", "mean", "worst"];
const WAY_OUT: &str = "if that is intended, run `cargo xtask firmware report --bless`";

pub fn bless(scores: &[Score], compiler: &str) -> Result<()> {
    let mut text = format!(
        "# Written by `cargo xtask firmware report --bless`.\n\
         # Bytes of flash added, then mean and worst instructions for a hit.\n\
         rustc {compiler}\n"
    );
    for score in ours(scores) {
        let [flash, mean, worst] = figures(score);
        text += &format!("{:<32}{flash:>7}{mean:>8.1}{worst:>6}\n", label(score));
    }
    write_file(&path(), &text)
}

/// A fault for each of our figures that is over its budget.
pub fn overruns(scores: &[Score]) -> Result<Vec<String>> {
    let text = read_file(&path())?;
    let mut faults = Vec::new();
    for score in ours(scores) {
        let slack = slack(&text, &Toolchain::of(score.core).release()?);
        faults.extend(compare(&text, &label(score), figures(score), slack)?);
    }
    Ok(faults)
}

fn slack(budgets: &str, compiler: &str) -> f64 {
    if entry(budgets, "rustc") == Some(compiler) {
        SAME_COMPILER_SLACK
    } else {
        OTHER_COMPILER_SLACK
    }
}

fn compare(budgets: &str, label: &str, figures: [f64; 3], slack: f64) -> Result<Vec<String>> {
    let mut budgets = entry(budgets, label).unwrap_or_default().split_whitespace();
    let mut faults = Vec::new();
    for (measure, figure) in MEASURES.into_iter().zip(figures) {
        let budget = budgets.next().and_then(|text| text.parse::<f64>().ok());
        let budget = budget.with_context(|| format!("{label} has no budget; {WAY_OUT}"))?;
        if figure > budget * (1.0 + slack) {
            faults.push(format!("{label}: {measure} rose from {budget} to {figure:.1}; {WAY_OUT}"));
        }
    }
    Ok(faults)
}

/// The rest of the line that begins with `label`.
fn entry<'a>(budgets: &'a str, label: &str) -> Option<&'a str> {
    let mut lines = budgets.lines();
    lines.find_map(|line| line.strip_prefix(label)?.strip_prefix(' '))
}

fn ours<'a>(scores: &'a [Score]) -> impl Iterator<Item = &'a Score<'a>> {
    scores.iter().filter(|score| score.heat.entrant.is_ours())
}

fn label(score: &Score) -> String {
    format!("{} {}", score.core.name, score.heat.name())
}

fn figures(score: &Score) -> [f64; 3] {
    [score.added.flash() as f64, score.mean, score.worst as f64]
}

fn path() -> PathBuf {
    workspace().join("budgets.txt")
}

#[cfg(test)]
mod tests {
    use super::{compare, slack};

    const BUDGETS: &str = "rustc 1.96.0\nCortex-M0 words   1000  100.0  200\n";

    fn overruns(compiler: &str, figures: [f64; 3]) -> usize {
        let slack = slack(BUDGETS, compiler);
        let faults = compare(BUDGETS, "Cortex-M0 words", figures, slack);
        faults.unwrap().len()
    }

    #[test]
    fn only_another_compiler_gets_wide_slack() {
        assert_eq!(overruns("1.96.0", [1010.0, 90.0, 200.0]), 0);
        assert_eq!(overruns("1.96.0", [1100.0, 110.0, 220.0]), 3);
        assert_eq!(overruns("1.97.0", [1100.0, 110.0, 220.0]), 0);
        assert_eq!(overruns("1.97.0", [1200.0, 110.0, 220.0]), 1);
    }

    #[test]
    fn a_missing_budget_is_an_error() {
        assert!(compare(BUDGETS, "Cortex-M0 word", [0.0; 3], 0.0).is_err());
    }
}
