//! Writes our table for each set, and a list of them all.

#[cfg(feature = "ranges")]
#[path = "src/sets.rs"]
mod sets;

#[cfg(not(feature = "ranges"))]
fn main() {}

#[cfg(feature = "ranges")]
fn main() -> anyhow::Result<()> {
    use perfect_map_codegen::{Builder, Collection, Key};
    use std::fmt::Write;

    println!("cargo::rerun-if-changed=src/sets.rs");
    let mut source = String::from("tables! {\n");
    for set in sets::all()? {
        let key = |number: u32| match char::from_u32(number) {
            Some(letter) if set.is_char => Key::from(letter),
            _ => Key::from(number),
        };
        let key_type = if set.is_char { "char" } else { "u32" };
        let (is_boolean, name) = (set.is_boolean(), set.name);
        let (collection, table_type) = match is_boolean {
            true => (Collection::RangeSet, format!("RangeSet<{key_type}>")),
            false => (Collection::RangeMap, format!("RangeMap<{key_type}, u8>")),
        };
        let mut builder = Builder::new(collection);
        for &(first, last, value) in &set.ranges {
            let range = Key::range(key(first), key(last));
            _ = if is_boolean {
                builder.key(range)
            } else {
                builder.entry(range, value.to_string())
            };
        }
        let (table, counts) = (builder.build()?, (set.ranges.len(), set.segments().len()));
        let (default, form) = (set.default, (table.report().stages, table.report().search_steps));
        writeln!(
            source,
            "{name:?}, {key_type}, {default}, {counts:?}, {form:?}, {table_type} = {table};"
        )?;
    }
    let file = std::path::Path::new(&std::env::var("OUT_DIR")?).join("tables.rs");
    Ok(std::fs::write(file, source + "}\n")?)
}
