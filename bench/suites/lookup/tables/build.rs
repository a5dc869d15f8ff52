use workloads::catalog;
use workloads::generate::{Tables, entrant, load};

fn main() -> anyhow::Result<()> {
    let sets = load(&catalog::LOOKUP)?;
    let mut tables = Tables::default();
    tables.add("beside", &sets, |set| {
        set.perfect_map("") + set.choose("calls!(lexeme);", "calls!();")
    });
    tables.add("other_module", &sets, |set| {
        format!("use crate::beside::{}::MAP;", set.workload.name)
            + &entrant("get/module", "MAP.get(key).copied().unwrap_or(MISS)")
    });
    tables.write()
}
