//! The peers on keys that are neither text nor `u32`.

use super::maps;
use anyhow::Result;
use workloads::generate::{Tables, entrant, load};
use workloads::{FLOOR, KeySet, KeyType, Kind, catalog};

pub fn add(tables: &mut Tables) -> Result<()> {
    let sets = load(&catalog::key_types())?;
    let declared =
        |items: fn(&KeySet) -> String| move |set: &KeySet| set.declaration("") + &items(set);
    tables.add("types_hashbrown", &sets, declared(hashbrown));
    // A `match` on an enum with no fields is one load, which no table can better.
    let matched = sets.iter().filter(|set| set.workload.kind != Kind::Other(KeyType::Keycode));
    tables.add("types_match", matched, declared(maps::plain_match));
    let literal = sets.iter().filter(|set| set.declaration("").is_empty());
    tables.add("types_phf", literal, |set| {
        set.phf() + &entrant("phf", r#"map "get" => MAP.get(&key)"#)
    });
    tables.add("types_floor", &sets, declared(floor));
    Ok(())
}

fn hashbrown(set: &KeySet) -> String {
    let entry = |(key, value)| format!("({}, {value}),\n", set.literal(key));
    let entries: String = set.entries().map(entry).collect();
    format!(
        r#"static ENTRIES: &[(Key, u32)] = &[{entries}];
        pub fn entrants() -> Vec<workloads::Entrant> {{
            vec![workloads::entrant!("hashbrown",
                table: hashbrown::HashMap<Key, u32> = ENTRIES.iter().copied().collect(),
                |key| map "get" => table.get(&key))]
        }}"#
    )
}

fn floor(_: &KeySet) -> String {
    entrant(FLOOR, r#"select "read" => { std::hint::black_box(key); MISS }"#)
}
