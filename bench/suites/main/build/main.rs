//! Writes our tables for the suites that the enabled features ask for.

mod instructions;
mod lexers;

use anyhow::Result;
use workloads::generate::{Tables, entrant, load_chosen as load};
use workloads::{KeySet, catalog};

fn main() -> Result<()> {
    let mut tables = Tables::default();
    if cfg!(feature = "tuning") {
        lookup(&mut tables)?;
    }
    if cfg!(feature = "options") {
        options(&mut tables)?;
    }
    if cfg!(feature = "many") {
        tables.add("many", &load(&catalog::MANY)?, |set| set.perfect_map("") + "batches!();");
    }
    if cfg!(feature = "wasm") {
        let sets = load(&catalog::WASM)?;
        tables.add("wasm_fast", &sets, |set| with_option(set, "layout(fast)", "fast"));
        tables.add("wasm_compact", &sets, |set| with_option(set, "layout(compact)", "compact"));
    }
    if cfg!(feature = "prefixes") {
        let sets = load(&catalog::PREFIXES)?;
        tables.add("plain", &sets, |set| set.perfect_map("") + r#"prefixes!("plain");"#);
        tables.add("indexed", &sets, |set| {
            set.perfect_map("#![prefixes]") + r#"prefixes!("indexed");"#
        });
    }
    if cfg!(feature = "instructions") {
        instructions::add(&mut tables, &load(&catalog::COUNTED)?);
    }
    if cfg!(feature = "lexers") {
        lexers::write()?;
    }
    tables.write("tables")
}

/// A `static` with loops beside it, and for the survey's sets, every other way to reach a table.
fn lookup(tables: &mut Tables) -> Result<()> {
    let full = cfg!(feature = "lookup");
    let sets = load(&if full { catalog::lookup() } else { catalog::TUNING.to_vec() })?;
    tables.add("beside", &sets, |set| set.perfect_map("") + r#"calls!("perfect_map");"#);

    let survey = load(&catalog::SURVEY)?;
    let import = |from: &str, name: &str, set: &KeySet| {
        format!("use {from}::{}::MAP; calls!({name:?});", set.workload.name)
    };
    tables.add("other_module", &survey, |set| import("crate::beside", "module", set));
    tables.add("constants", &survey, |set| {
        set.perfect_map("").replacen("static", "const", 1) + "no_calls!();"
    });
    if full {
        let text = survey.iter().filter(|set| set.choose(true, false));
        tables.add("lexemes", text, |set| {
            format!("use crate::beside::{}::MAP; lexemes!();", set.workload.name)
        });
    }

    let mut outside = Tables::default();
    let import = |from, name, set: &KeySet| import(from, name, set) + "use tables::calls;";
    outside.add("of_const", &survey, |set| import("tables::constants", "const", set));
    outside.add("of_static", &survey, |set| import("tables::beside", "static", set));
    outside.add("by_reference", &survey, |set| {
        format!(
            r#"use tables::beside::{}::MAP; tables::by_reference!("reference");"#,
            set.workload.name
        )
    });
    outside.write("cross_crate")
}

fn options(tables: &mut Tables) -> Result<()> {
    let numbers = load(&catalog::FAMILIES)?;
    tables.add("carter_wegman", &numbers, |set| family(set, "CarterWegman"));
    tables.add("dot_product", &numbers, |set| family(set, "DotProduct"));
    tables.add("binary_matrix", &numbers, |set| family(set, "BinaryMatrix"));
    let sets = load(&catalog::COMPACT)?;
    tables.add("small", &sets, |set| with_option(set, "layout(compact)", "compact"));
    let sets = load(&[&catalog::CASELESS])?;
    tables.add("folded", &sets, |set| with_option(set, "ignore_ascii_case", "caseless"));
    let sets = load(&[&catalog::DENSE])?;
    tables.add("range", &sets, |set| set.perfect_map("") + r#"calls!("dense");"#);
    tables.add("dispatch", &load(&catalog::DISPATCH)?, |set| {
        let dispatch = |arms| format!("perfect_map::perfect_match!(key, {arms})");
        entrant("perfect_match", &set.spellings_with_arms("arms", false, dispatch))
    });
    Ok(())
}

/// A table with one option, and an entrant of this name.
fn with_option(set: &KeySet, option: &str, name: &str) -> String {
    format!("{} calls!({name:?});", set.perfect_map(&format!("#![{option}]")))
}

fn family(set: &KeySet, name: &str) -> String {
    let arms = set.arms();
    format!(
        "static MAP: perfect_map::Map<Key, u32, perfect_map::family::{name}> =
            perfect_map::perfect_map! {{ #![family({name})]\n{arms} }};
        calls!({name:?});"
    )
}
