//! Writes the tables that the enabled features ask for.

mod gperf;
mod key_types;
mod lexers;
mod maps;
mod prefixes;

use anyhow::Result;
use workloads::generate::{Tables, load};
use workloads::{Kind, Size, catalog};

fn main() -> Result<()> {
    let mut tables = Tables::default();
    if cfg!(feature = "tuning") {
        contenders(&mut tables)?;
    }
    if cfg!(feature = "full") {
        others(&mut tables)?;
    }
    if cfg!(feature = "huge") {
        tables.add("huge", &load(&catalog::MANY)?, maps::hashify);
    }
    if cfg!(feature = "wasm") {
        tables.add("wasm", &load(&catalog::WASM)?, maps::hashify);
    }
    if cfg!(feature = "prefixes") {
        // Its `match` nests once for each byte of a key, which long keys take past the compiler's limit.
        let sets = load(&catalog::PREFIXES)?;
        let short = sets.iter().filter(|set| set.workload.size != Size::Large);
        tables.add("matchgen", short, prefixes::matchgen);
    }
    if cfg!(feature = "key-types") {
        key_types::add(&mut tables)?;
    }
    if cfg!(feature = "lexers") {
        lexers::write()?;
    }
    tables.write("tables")
}

/// The peers that can be the fastest, each on the sets where it compiles in reasonable time.
fn contenders(tables: &mut Tables) -> Result<()> {
    let mut sets = load(&catalog::TUNING)?;
    if cfg!(feature = "full") {
        sets.extend(load(&catalog::HELD_OUT)?);
        sets.push(catalog::DENSE.load()?);
    }
    let sized = |size| sets.iter().filter(move |set| set.workload.size == size);
    let modest = || sized(Size::Small).chain(sized(Size::Medium));
    let modest_text = || modest().filter(|set| set.workload.kind == Kind::Text);
    modest_text().try_for_each(gperf::compile)?;

    tables.add("hashify", &sets, maps::hashify);
    tables.add("hashify_called", &load(&catalog::SURVEY)?, maps::hashify_called);
    tables.add("frozen", modest(), maps::frozen);
    tables.add("plain_match", sized(Size::Small), maps::plain_match);
    tables.add("gperf", modest_text(), gperf::entrant);
    Ok(())
}

/// The peers that are slow to compile and far behind the fastest, and those of the features suite.
fn others(tables: &mut Tables) -> Result<()> {
    let mut sets = load(&catalog::SURVEY)?;
    sets.push(catalog::DENSE.load()?);
    if cfg!(feature = "held-out") {
        sets.extend(load(&catalog::HELD_OUT)?);
    }
    let words = catalog::WORDS_768.load()?;
    tables.add("phf", sets.iter().chain([&words]), |set| set.phf() + &set.map_entrant("phf"));
    tables.add("quickphf", &sets, maps::quickphf);
    tables.add("long_match", [&catalog::ENTITIES.load()?], maps::plain_match);
    tables.add("ignoring_case", [&catalog::CASELESS.load()?], maps::hashify);
    Ok(())
}
