use workloads::catalog;
use workloads::generate::{Tables, load};

fn main() -> anyhow::Result<()> {
    let mut tables = Tables::default();
    tables.add("ptrhash", &load(&catalog::SURVEY)?, |set| {
        set.phf() + &set.map_entrant("phf/ptrhash")
    });
    tables.write("tables")
}
