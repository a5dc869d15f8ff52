use workloads::catalog;
use workloads::generate::{Tables, load};

fn main() -> anyhow::Result<()> {
    let mut tables = Tables::default();
    tables.add("other_crate", &load(&catalog::SURVEY)?, |set| {
        format!("use lookup_tables::beside::{}::MAP; calls!();", set.workload.name)
    });
    tables.write()
}
