//! Draws `docs/lookup.svg`: a panel of bars for each workload.

use anyhow::Result;
use race::{Outcome, Time};
use std::fmt::Write;
use workloads::FLOOR;

// The background is the page's, so each colour has to show on both white and black.
const INK: &str = "#79828d";
const OURS: &str = "#2a7de1";

const PANEL_WIDTH: usize = 220;
const PANEL_HEIGHT: usize = 210;
const TOP: usize = 56;
const LINE: usize = 16;
const LABEL_WIDTH: f64 = 94.0;
const LONGEST_BAR: f64 = 84.0;

/// The picture of some outcomes, each under its title.
pub fn draw(outcomes: &[(String, &Outcome)]) -> Result<String> {
    let (width, height) = (outcomes.len() * PANEL_WIDTH, TOP + PANEL_HEIGHT);
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">
<title>Lookup speed of perfect_map and other libraries</title>
<text x="4" y="18" font-size="16" font-weight="bold">Nanoseconds per lookup, when half of the queries are keys</text>
<text x="4" y="37">Shorter is better, and each panel has its own scale. The blue bars are perfect_map.</text>
"#
    );
    for (at, (title, outcome)) in outcomes.iter().enumerate() {
        let (x, panel) = (at * PANEL_WIDTH, panel(title, outcome)?);
        writeln!(svg, "<g transform=\"translate({x} {TOP})\">\n{panel}</g>")?;
    }
    Ok(svg + "</svg>\n")
}

fn panel(title: &str, outcome: &Outcome) -> Result<String> {
    let is_fastest_spelling = |time: &&Time| outcome.time(time.entrant) == Some(time.nanoseconds);
    let shown = outcome.times.iter().filter(|time| time.entrant != FLOOR);
    let mut times: Vec<&Time> = shown.filter(is_fastest_spelling).collect();
    times.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
    let slowest = times.last().map_or(0.0, |time| time.nanoseconds);
    let mut svg = String::new();
    writeln!(svg, r#"<text x="4" y="14" font-size="13" font-weight="bold">{title}</text>"#)?;
    for (at, time) in times.iter().enumerate() {
        let style =
            if time.ours { format!(r#" fill="{OURS}" font-weight="bold""#) } else { String::new() };
        let length = LONGEST_BAR * time.nanoseconds / slowest;
        let (y, entrant, time) = (34 + at * LINE, time.entrant, time.nanoseconds);
        let (before, after) = (LABEL_WIDTH - 5.0, LABEL_WIDTH + length + 4.0);
        writeln!(
            svg,
            r#"<g transform="translate(0 {y})"{style}><text x="{before}" text-anchor="end">{entrant}</text><rect x="{LABEL_WIDTH}" y="-10" width="{length:.1}" height="11"/><text x="{after:.1}">{time:.1}</text></g>"#
        )?;
    }
    Ok(svg)
}
