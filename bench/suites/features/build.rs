use workloads::generate::{Tables, entrant, load};
use workloads::{KeySet, catalog};

fn main() -> anyhow::Result<()> {
    let mut tables = Tables::default();
    let numbers = load(&catalog::FAMILIES)?;
    tables.add("carter_wegman", &numbers, |set| family(set, "CarterWegman"));
    tables.add("dot_product", &numbers, |set| family(set, "DotProduct"));
    tables.add("binary_matrix", &numbers, |set| family(set, "BinaryMatrix"));
    tables.add("compact", &load(&catalog::COMPACT)?, |set| {
        set.perfect_map("#![layout(compact)]") + "compact!();"
    });
    tables.add("folded", [&catalog::CASELESS.load()?], |set| {
        set.perfect_map("#![ignore_ascii_case]") + "calls!();"
    });
    tables.add("range", [&catalog::DENSE.load()?], |set| set.perfect_map("") + "calls!();");
    tables.add("dispatch", &load(&catalog::DISPATCH)?, |set| {
        let lookup = format!("perfect_map::perfect_match!(key, {} _ => MISS)", set.arms());
        entrant("perfect_match", &lookup)
    });
    tables.write()
}

fn family(set: &KeySet, name: &str) -> String {
    let arms = set.arms();
    format!(
        "static MAP: perfect_map::Map<Key, u32, perfect_map::family::{name}> =
            perfect_map::perfect_map! {{ #![family({name})]\n{arms} }};"
    ) + &entrant(name, "MAP.get(key).copied().unwrap_or(MISS)")
}
