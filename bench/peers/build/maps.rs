//! The source of each peer's table and spellings, as its own documentation would have them.

use workloads::generate::entrant;
use workloads::{Field, KeySet, KeyType, Kind, Query, Size};

/// `map!` written at the call, and in a function that is not inlined. For a small table, only the
/// second compiles to code with no branch. Such a table also has `fnc_map!`, which makes an arm of
/// each value.
pub fn hashify(set: &KeySet) -> String {
    let function = "#[inline(never)] pub fn called(key: Key) -> Option<&'static u32> { get(key) }";
    let mut spellings = r#"map "map" => get(key), map "called" => called(key),"#.to_owned();
    if set.workload.size == Size::Small {
        let bytes = set.choose("as_bytes", "to_be_bytes");
        let dispatch = |arms| format!("hashify::fnc_map!(key.{bytes}(), {arms})");
        spellings += &set.spellings_with_arms("fnc_map", false, dispatch);
    }
    set.hashify() + function + &entrant("hashify", &spellings)
}

/// hashify has no map type, so a crate that exports its table exports a function.
pub fn hashify_called(set: &KeySet) -> String {
    let call = format!("crate::hashify::{}::called(key)", set.workload.name);
    entrant("hashify/called", &format!(r#"map "called" => {call}"#))
}

/// A `match` on text compares with one key after another. On bytes, it becomes a tree of branches.
pub fn plain_match(set: &KeySet) -> String {
    let (mut functions, mut spellings) = (String::new(), Vec::new());
    for (name, subject) in subjects(set) {
        let bytes = name == "bytes";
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

/// The name of each way to `match` on a key, with what it matches on.
fn subjects(set: &KeySet) -> Vec<(&'static str, String)> {
    let as_it_is = |name| (name, "key".to_owned());
    match set.workload.kind {
        Kind::Number => vec![as_it_is("u32")],
        Kind::Other(KeyType::Tuple(fields)) if fields.contains(&Field::Text) => {
            let bytes = |field| if field == Field::Text { ".as_bytes()" } else { "" };
            let fields = (0..).zip(fields).map(|(at, field)| format!("key.{at}{},", bytes(*field)));
            vec![as_it_is("str"), ("bytes", format!("({})", String::from_iter(fields)))]
        }
        Kind::Other(_) => vec![as_it_is("key")],
        _ => vec![as_it_is("str"), ("bytes", "key.as_bytes()".into())],
    }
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
