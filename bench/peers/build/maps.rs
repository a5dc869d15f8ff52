//! The source of each peer's table and spellings, as its own documentation would have them.

use workloads::generate::entrant;
use workloads::{KeySet, Query, Size};

/// `map!`, and for a small set `fnc_map!` too, which compiles each value into an arm.
pub fn hashify(set: &KeySet) -> String {
    if set.workload.size != Size::Small {
        return set.hashify_entrant();
    }
    let bytes = set.choose("as_bytes", "to_be_bytes");
    let dispatch = |arms| format!("hashify::fnc_map!(key.{bytes}(), {arms})");
    let spellings = set.spellings_with_arms("fnc_map", false, dispatch);
    set.hashify() + &entrant("hashify", &format!(r#"map "map" => get(key), {spellings}"#))
}

/// hashify has no map type, so a crate that exports its table exports a function.
pub fn hashify_called(set: &KeySet) -> String {
    let name = set.workload.name;
    format!(
        "#[inline(never)]
        pub fn get(key: Key) -> Option<&'static u32> {{ crate::hashify::{name}::get(key) }}"
    ) + &entrant("hashify/called", r#"map "map" => get(key)"#)
}

/// A `match` on text compares with one key after another. On bytes, it becomes a tree of branches.
pub fn plain_match(set: &KeySet) -> String {
    let (mut functions, mut spellings) = (String::new(), Vec::new());
    for &name in set.choose(&["str", "bytes"][..], &["u32"]) {
        let bytes = name == "bytes";
        let subject = if bytes { "key.as_bytes()" } else { "key" };
        let dispatch = |arms| format!("match {subject} {{ {arms} }}");
        spellings.push(if set.workload.size == Size::Small {
            set.spellings_with_arms(name, bytes, dispatch)
        } else {
            // Thousands of arms take seconds to compile, so the loops share one copy.
            let body = dispatch(set.all_arms(bytes, true));
            functions += &format!("#[inline(never)] fn by_{name}(key: Key) -> Option<u32> {{ {body} }}");
            format!("branch {name:?} => by_{name}(key), select {name:?} => by_{name}(key).unwrap_or(MISS)")
        });
    }
    functions + &entrant("match", &spellings.join(", "))
}

pub fn frozen(set: &KeySet) -> String {
    let name = set.choose("fz_string_map", "fz_scalar_map");
    let (key, entries) = (set.choose("&'static str", "u32"), set.lines(":"));
    format!("frozen_collections::{name}!(static MAP: Frozen<{key}, u32>, {{ {entries} }});")
        + &set.map_entrant("frozen")
}

pub fn quickphf(set: &KeySet) -> String {
    fn table<K>(set: &KeySet) -> String
    where
        K: Query + Eq + std::hash::Hash + quickphf_codegen::ConstInstantiable,
    {
        let (keys, values): (Vec<K>, Vec<u32>) = set.entries::<K>().unzip();
        quickphf_codegen::build_map(&keys, &values).to_string()
    }
    let table = set.choose::<fn(&KeySet) -> String>(table::<&str>, table::<u32>)(set);
    format!("static MAP: quickphf::PhfMap<Key, u32> = {table};") + &set.map_entrant("quickphf")
}
