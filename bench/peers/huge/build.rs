use workloads::generate::{Tables, load};
use workloads::{KeySet, catalog};

fn main() -> anyhow::Result<()> {
    let mut tables = Tables::default();
    tables.add("hashify", &load(&catalog::MANY)?, KeySet::hashify_entrant);
    tables.write()
}
