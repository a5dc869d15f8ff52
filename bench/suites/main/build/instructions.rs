//! The tables whose instructions are counted.

use workloads::KeySet;
use workloads::generate::{Tables, entrant};

pub fn add(tables: &mut Tables, sets: &[KeySet]) {
    for layout in ["fast", "compact"] {
        tables.add(layout, sets, |set| {
            set.perfect_map(&format!("#![layout({layout})]")) + &format!("counted!({layout:?});")
        });
    }
    tables.add("hashify", sets, |set| {
        set.hashify() + &entrant("hashify", r#"branch "map" => get(key)"#)
    });
    tables.add("phf", sets, |set| set.phf() + &set.map_entrant("phf"));
    tables.add("floor", sets, |_| entrant("floor", r#"branch "" => { let _ = key; Some(&MISS) }"#));

    let text = || sets.iter().filter(|set| set.choose(true, false));
    let ours = ["perfect_map::OrderedMap", "perfect_map::perfect_ordered_map"];
    let phf = ["phf::OrderedMap", "phf::phf_ordered_map"];
    tables.add("index_fast", text(), |set| ordered(set, "fast", ours, "#![layout(fast)]"));
    tables.add("index_compact", text(), |set| ordered(set, "compact", ours, "#![layout(compact)]"));
    tables.add("index_phf", text(), |set| ordered(set, "phf", phf, ""));
    tables.add("index_floor", text(), |_| {
        r#"static MAP: () = (); indexed!("floor", (), |_map, at| Some(("" as Key, at as u32)));"#.into()
    });
}

/// An ordered map whose entries are in the order of their values, with entrants for `index`.
fn ordered(set: &KeySet, name: &str, [map, builder]: [&str; 2], options: &str) -> String {
    let mut entries: Vec<(&str, u32)> = set.entries().collect();
    entries.sort_by_key(|&(_, value)| value);
    let arms: String =
        entries.iter().map(|(key, value)| format!("{key:?} => {value},\n")).collect();
    let key = if name == "phf" { "*key" } else { "key" };
    format!(
        "static MAP: {map}<Key, u32> = {builder}! {{ {options} {arms} }};
        indexed!({name:?}, {map}<Key, u32>,
            |map, at| map.index(at).map(|(key, value)| ({key}, *value)));"
    )
}
