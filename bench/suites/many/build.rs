use workloads::catalog;
use workloads::generate::{Tables, load};

fn main() -> anyhow::Result<()> {
    let mut tables = Tables::default();
    tables.add("ours", &load(&catalog::MANY)?, |set| set.perfect_map("") + "calls!();");
    tables.write()
}
