//! Writes each peer's tables, as its own documentation would have them.

use anyhow::{Context, Result, ensure};
use std::process::Command;
use workloads::generate::{self, Tables, entrant, load};
use workloads::{KeySet, Kind, Size, catalog, data};

fn main() -> Result<()> {
    let mut sets = load(&catalog::lookup())?;
    sets.push(catalog::DENSE.load()?);
    let caseless = catalog::CASELESS.load()?;
    let sized = |size| sets.iter().filter(move |set| set.workload.size == size);
    let modest = || sized(Size::Small).chain(sized(Size::Medium));
    let modest_text = || modest().filter(|set| set.workload.kind == Kind::Text);
    modest_text().try_for_each(compile_gperf)?;

    let mut tables = Tables::default();
    tables.add("hashify", sets.iter().chain([&caseless]), KeySet::hashify_entrant);
    tables.add("fnc_map", &load(&catalog::DISPATCH)?, fnc_map);
    tables.add("frozen", modest(), frozen);
    tables.add("plain_match", sized(Size::Small), plain_match);
    tables.add("gperf", modest_text(), gperf);
    tables.write()
}

fn fnc_map(set: &KeySet) -> String {
    let lookup = format!("hashify::fnc_map!(key.as_bytes(), {} _ => MISS)", set.arms());
    entrant("fnc_map", &lookup)
}

fn plain_match(set: &KeySet) -> String {
    entrant("match", &format!("match key {{ {} _ => MISS }}", set.arms()))
}

fn frozen(set: &KeySet) -> String {
    let name = set.choose("fz_string_map", "fz_scalar_map");
    let (key, entries) = (set.choose("&'static str", "u32"), set.lines(":"));
    format!("frozen_collections::{name}!(static MAP: Frozen<{key}, u32>, {{ {entries} }});")
        + &set.map_entrant("frozen")
}

fn compile_gperf(set: &KeySet) -> Result<()> {
    let name = format!("gperf_{}", set.workload.name);
    let entries = set.lines(",").replace(",\n", "\n");
    let input = format!(
        "%{{\n#include <stddef.h>\n#include <string.h>\n%}}\n\
         struct entry {{ const char *name; unsigned value; }};\n%%\n{entries}"
    );
    let input = generate::write(&format!("{name}.gperf"), &input)?;
    let output = input.with_extension("c");
    let status = Command::new(data::path("usr/bin/gperf"))
        .args(["--struct-type", "--readonly-tables", "--compare-lengths"])
        .arg(format!("--lookup-function-name={name}"))
        .arg(format!("--output-file={}", output.display()))
        .arg(input)
        .status()
        .context("cannot start gperf; `cargo xtask bench data` fetches it")?;
    ensure!(status.success(), "gperf ended with {status}");
    let mut compiler = cc::Build::new();
    Ok(compiler.file(output).warnings(false).try_compile(&name)?)
}

/// Each lookup is a call into C, as it would be for any Rust program. With `--compare-lengths`,
/// gperf's code reads only the bytes that it is given.
fn gperf(set: &KeySet) -> String {
    let name = format!("gperf_{}", set.workload.name);
    let lookup = format!("unsafe {{ {name}(key.as_ptr(), key.len()) }}.map_or(MISS, |e| e.value)");
    format!(
        r#"unsafe extern "C" {{
            fn {name}(key: *const u8, length: usize) -> Option<&'static crate::GperfEntry>;
        }}"#
    ) + &entrant("gperf", &lookup)
}
