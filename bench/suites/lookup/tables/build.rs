use workloads::generate::{Tables, entrant, load};
use workloads::{KeySet, catalog};

fn main() -> anyhow::Result<()> {
    let full = cfg!(feature = "full");
    let sets = load(&if full { catalog::lookup() } else { catalog::TUNING.to_vec() })?;
    let mut tables = Tables::default();
    tables.add("beside", &sets, |set| set.perfect_map("") + "calls!();");
    if full {
        let survey = load(&catalog::SURVEY)?;
        let import = |set: &KeySet| format!("use crate::beside::{}::MAP;", set.workload.name);
        tables.add("other_module", &survey, |set| {
            import(set) + &entrant("get/module", "MAP.get(key).copied().unwrap_or(MISS)")
        });
        let text = survey.iter().filter(|set| set.choose(true, false));
        tables.add("lexemes", text, |set| import(set) + "lexemes!();");
    }
    tables.write()
}
