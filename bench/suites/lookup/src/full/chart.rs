//! Draws `docs/lookup.svg`: a panel of bars for each workload.

use anyhow::Result;
use race::{Outcome, Time, grouped};
use std::fmt::Write;
use workloads::FLOOR;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../docs/lookup.svg");

// The background is the page's, so each colour has to show on both white and black.
const INK: &str = "#79828d";
const OURS: &str = "#2a7de1";

const COLUMNS: usize = 4;
const PANEL_WIDTH: usize = 220;
const PANEL_HEIGHT: usize = 200;
const TOP: usize = 56;
const LINE: usize = 16;
const LABEL_WIDTH: f64 = 84.0;
const LONGEST_BAR: f64 = 100.0;

pub fn draw(outcomes: &[Outcome]) -> Result<()> {
    let width = COLUMNS * PANEL_WIDTH;
    let height = TOP + outcomes.len().div_ceil(COLUMNS) * PANEL_HEIGHT;
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">
<title>Lookup speed of perfect_map and its peers</title>
<text x="4" y="18" font-size="16" font-weight="bold">Million lookups a second, when half of them hit</text>
<text x="4" y="37">Longer is faster, and each panel has its own scale. The blue bars are perfect_map.</text>
"#
    );
    for (at, outcome) in outcomes.iter().enumerate() {
        let (x, y) = (at % COLUMNS * PANEL_WIDTH, TOP + at / COLUMNS * PANEL_HEIGHT);
        writeln!(svg, "<g transform=\"translate({x} {y})\">\n{}</g>", panel(outcome)?)?;
    }
    std::fs::write(PATH, svg + "</svg>\n")?;
    eprintln!("drew docs/lookup.svg");
    Ok(())
}

fn panel(outcome: &Outcome) -> Result<String> {
    let shown = |time: &&Time| time.entrant != FLOOR && !(time.ours && time.entrant.contains('/'));
    let mut times: Vec<&Time> = outcome.times.iter().filter(shown).collect();
    times.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
    let (name, keys) = (outcome.workload, grouped(outcome.keys));
    let mut svg = String::new();
    writeln!(
        svg,
        r#"<text x="4" y="14" font-size="13" font-weight="bold">{name}: {keys} keys</text>"#
    )?;
    for (at, time) in times.iter().enumerate() {
        let style =
            if time.ours { format!(r#" fill="{OURS}" font-weight="bold""#) } else { String::new() };
        let length = LONGEST_BAR * times[0].nanoseconds / time.nanoseconds;
        let (y, entrant, speed) = (34 + at * LINE, time.entrant, 1e3 / time.nanoseconds);
        let (before, after) = (LABEL_WIDTH - 5.0, LABEL_WIDTH + length + 4.0);
        writeln!(
            svg,
            r#"<g transform="translate(0 {y})"{style}><text x="{before}" text-anchor="end">{entrant}</text><rect x="{LABEL_WIDTH}" y="-10" width="{length:.1}" height="11"/><text x="{after:.1}">{speed:.0}</text></g>"#
        )?;
    }
    Ok(svg)
}
