use workloads::generate::{Tables, entrant, load};
use workloads::{Kind, catalog};

fn main() -> anyhow::Result<()> {
    let mut sets = load(&catalog::SURVEY)?;
    if cfg!(feature = "all-sets") {
        sets.extend(load(&catalog::HELD_OUT)?);
        sets.extend(load(&catalog::key_types())?);
    }
    let mut tables = Tables::default();
    // phf's macro takes no struct or enum.
    tables.add("ptrhash", sets.iter().filter(|set| set.declaration("").is_empty()), |set| {
        let key = if set.workload.kind == Kind::Text { "key" } else { "&key" };
        set.phf() + &entrant("phf", &format!(r#"map "ptrhash" => MAP.get({key})"#))
    });
    tables.write("tables")
}
