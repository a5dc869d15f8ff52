use workloads::generate::{Tables, load};
use workloads::{KeySet, Query, catalog};

fn main() -> anyhow::Result<()> {
    let mut sets = load(&catalog::SURVEY)?;
    sets.push(catalog::DENSE.load()?);
    let words = catalog::WORDS_768.load()?;
    let mut tables = Tables::default();
    tables.add("phf", sets.iter().chain([&words]), |set| set.phf() + &set.map_entrant("phf"));
    tables.add("quickphf", &sets, quickphf);
    tables.write()
}

fn quickphf(set: &KeySet) -> String {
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
