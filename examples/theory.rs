//! Prints what the theory of hashing predicts beside what the tables do:
//! `cargo run --release --example theory`.

use perfect_map_codegen::{Builder, Collection, Error, Family, Key, Layout, Report};
use perfect_map_dynamic::probe::{Double, Linear, Quadratic};
use perfect_map_dynamic::{ChainedMap, ProbedMap};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeSet;

const KEYS: usize = 1024;
const SEEDS: u64 = 100;

fn main() -> Result<(), Error> {
    println!("FKS on {KEYS} keys: means over {SEEDS} seeds, of the tables that were kept.\n");
    println!("{:30}{:>20}{:>12}{:>22}", "", "sum of n_j² / n", "slots / n", "draws at level");
    println!(
        "{:18}{:12}{:>10}{:>10}{:>12}{:>11}{:>11}",
        "family", "keys", "measured", "expected", "measured", "1 (≤ 2)", "2 (≤ 2)"
    );
    for family in [Family::CarterWegman, Family::DotProduct, Family::BinaryMatrix] {
        print_levels(&format!("{family:?}"), family, Layout::Textbook)?;
    }
    println!(
        "\nThe default layouts spend draws at level 2 to save slots, so no bound holds there.\n"
    );
    print_levels("Fitted, fast", Family::Fitted, Layout::Fast)?;
    print_levels("Fitted, compact", Family::Fitted, Layout::Compact)?;
    print_probes();
    Ok(())
}

fn key_sets() -> [(&'static str, Vec<Key>); 4] {
    let mut generator = ChaCha8Rng::seed_from_u64(0);
    let rows = include_str!("build-script/mime.types").lines().filter(|row| !row.starts_with('#'));
    let extensions: BTreeSet<_> = rows.flat_map(|row| row.split_whitespace().skip(1)).collect();
    [
        ("random", (0..KEYS).map(|_| generator.next_u64().into()).collect()),
        // The default layouts need no hashing for a run without gaps, so one key stands apart.
        ("sequential", (1..KEYS).chain([1 << 30]).map(Key::from).collect()),
        ("strided", (0..KEYS).map(|at| (at << 12).into()).collect()),
        ("real", extensions.into_iter().map(Key::from).take(KEYS).collect()),
    ]
}

fn print_levels(name: &str, family: Family, layout: Layout) -> Result<(), Error> {
    for (kind, keys) in key_sets() {
        let mut builder = Builder::new(Collection::Set);
        builder.family(family).layout(layout);
        for key in keys {
            builder.key(key);
        }
        let reports = (0..SEEDS).map(|seed| Ok(builder.seed(seed).build()?.report()));
        let reports: Vec<Report> = reports.collect::<Result<_, Error>>()?;
        let mean = |of: fn(&Report) -> f64| reports.iter().map(of).sum::<f64>() / SEEDS as f64;
        println!(
            "{name:18}{kind:12}{:10.2}{:10.2}{:12.2}{:11.2}{:11.2}",
            mean(|it| sum_of_squares(it) as f64 / KEYS as f64),
            mean(|it| 1.0 + (KEYS - 1) as f64 / it.buckets as f64),
            mean(|it| it.slots as f64 / KEYS as f64),
            mean(|it| it.first_level_draws as f64),
            mean(|it| it.second_level_draws as f64 / shared_buckets(it).max(1) as f64),
        );
    }
    Ok(())
}

fn sum_of_squares(report: &Report) -> usize {
    report.bucket_sizes.iter().enumerate().map(|(size, count)| size * size * count).sum()
}

/// The buckets of two keys or more, which are those that need a second-level function.
fn shared_buckets(report: &Report) -> usize {
    report.bucket_sizes.iter().skip(2).sum()
}

/// Prints the mean probes of a hit and of a miss in a type of map, beside these predictions.
macro_rules! probes {
    ($name:literal, $map:ty, $load:ident, $hit:expr, $miss:expr) => {{
        let (len, mut hits, mut misses) = (($load * KEYS as f64) as usize, 0, 0);
        for seed in 0..SEEDS {
            let mut map = <$map>::with_seed(seed);
            assert!((0..len).all(|key| map.insert(key, ()).is_ok()));
            hits += (0..len).map(|key| map.probes(&key)).sum::<usize>();
            misses += (len..2 * len).map(|key| map.probes(&key)).sum::<usize>();
        }
        let [hit, miss] =
            [hits, misses].map(|probes| probes as f64 / (SEEDS as usize * len) as f64);
        println!("{:12}{:6.1}{hit:11.2}{:11.2}{miss:11.2}{:11.2}", $name, $load, $hit, $miss);
    }};
}

fn print_probes() {
    println!(
        "\nProbes in {KEYS} slots, with sequential keys. For a chained miss the theory is a bound.\n"
    );
    println!(
        "{:12}{:>6}{:>11}{:>11}{:>11}{:>11}",
        "map", "load", "hit", "theory", "miss", "theory"
    );
    for load in [0.5, 0.6, 0.7, 0.8, 0.9] {
        let crowd: f64 = 1.0 / (1.0 - load);
        probes!("chained", ChainedMap<usize, (), KEYS>, load, 1.0 + load / 2.0, 1.0 + load);
        probes!("double", ProbedMap<usize, (), KEYS, Double>, load, crowd.ln() / load, crowd);
        let (hit, miss) = (1.0 + crowd.ln() - load / 2.0, crowd + crowd.ln() - load);
        probes!("quadratic", ProbedMap<usize, (), KEYS, Quadratic>, load, hit, miss);
        let (hit, miss) = ((1.0 + crowd) / 2.0, (1.0 + crowd * crowd) / 2.0);
        probes!("linear", ProbedMap<usize, (), KEYS, Linear>, load, hit, miss);
        println!();
    }
}
