use workloads::generate::{Tables, entrant, load};
use workloads::{KeySet, catalog};

fn main() -> anyhow::Result<()> {
    let sets = load(&catalog::COUNTED)?;
    let text = || sets.iter().filter(|set| set.choose(true, false));
    let mut tables = Tables::default();
    for layout in ["fast", "compact"] {
        tables.add(layout, &sets, |set| {
            set.perfect_map(&format!("#![layout({layout})]"))
                + &entrant(layout, "MAP.get(key).copied().unwrap_or(MISS)")
        });
    }
    tables.add("phf", &sets, |set| set.phf() + &set.map_entrant("phf"));
    tables.add("floor", &sets, |_| entrant("floor", "{ let _ = key; MISS }"));

    let ours = "perfect_map::OrderedMap<Key, u32> = perfect_map::perfect_ordered_map!";
    let phf = "phf::OrderedMap<Key, u32> = phf::phf_ordered_map!";
    tables.add("index_fast", text(), |set| ordered(set, "fast", ours, "#![layout(fast)]"));
    tables.add("index_compact", text(), |set| ordered(set, "compact", ours, "#![layout(compact)]"));
    tables.add("index_phf", text(), |set| ordered(set, "phf", phf, ""));
    tables.add("index_floor", text(), |_| {
        r#"indexed!("index/floor", |at| Some(("" as Key, at as u32)));"#.into()
    });
    tables.write()
}

/// An ordered map whose entries are in the order of their values, with an entrant for `index`.
fn ordered(set: &KeySet, name: &str, start: &str, options: &str) -> String {
    let mut entries: Vec<(&str, u32)> = set.entries().collect();
    entries.sort_by_key(|&(_, value)| value);
    let arms: String =
        entries.iter().map(|(key, value)| format!("{key:?} => {value},\n")).collect();
    let key = if name == "phf" { "*key" } else { "key" };
    format!(
        r#"static MAP: {start} {{ {options} {arms} }};
        indexed!("index/{name}", |at| MAP.index(at).map(|(key, value)| ({key}, *value)));"#
    )
}
