//! Which heats a run measures, and on which cores.

use super::CORES;
use super::entrant::Entrant;
use super::heat::Heat;
use super::workload::{self, Workload};
use crate::target::Target;
use anyhow::{Result, ensure};
use std::path::PathBuf;

/// The sets on which a routine run measures the peers too, to show that their record still holds.
const SPOT_CHECKS: [&str; 2] = ["strings-10-methods", "integers-10-pci"];

/// The options that narrow or widen the race. Each list is of names, between commas.
#[derive(Default)]
pub struct Selection {
    pub only: Option<String>,
    pub keys: Option<PathBuf>,
    pub entrants: Option<String>,
    pub cores: Option<String>,
}

impl Selection {
    pub fn workloads(&self) -> Result<Vec<Workload>> {
        let workloads = match &self.keys {
            Some(file) => vec![workload::from_file(file)?],
            None => workload::all()?,
        };
        choose("--only", self.only.as_deref(), workloads, Workload::name)
    }

    pub fn cores(&self) -> Result<Vec<Target>> {
        choose("--cores", self.cores.as_deref(), CORES.into(), |core| core.name.into())
    }

    pub fn heats<'a>(&self, workloads: &'a [Workload]) -> Result<Vec<Heat<'a>>> {
        let list = self.entrants.as_deref().filter(|list| *list != "all");
        let entrants = choose("--entrants", list, Entrant::ALL.into(), |e| e.name().into())?;
        let heats = workloads
            .iter()
            .flat_map(|workload| entrants.iter().map(move |&entrant| Heat { workload, entrant }));
        let enters = |heat: &Heat| heat.workload.entrants().contains(&heat.entrant);
        Ok(heats.filter(|heat| enters(heat) && self.wants(*heat)).collect())
    }

    fn wants(&self, heat: Heat) -> bool {
        match (&self.entrants, &self.keys, &self.only) {
            (Some(_), None, None) => heat.is_recorded(),
            (Some(_), ..) | (_, Some(_), _) => true,
            (.., Some(_)) => heat.entrant.is_ours() && heat.entrant != Entrant::Fast,
            _ if heat.entrant.is_ours() => heat.is_recorded(),
            _ => SPOT_CHECKS.contains(&&*heat.workload.name()),
        }
    }
}

/// The items that `list` names, or all if there is none. A name may leave out words at either end.
fn choose<T>(
    option: &str,
    list: Option<&str>,
    mut items: Vec<T>,
    name: impl Fn(&T) -> String,
) -> Result<Vec<T>> {
    let Some(list) = list else { return Ok(items) };
    let words = |name: &str| format!("-{}-", name.to_lowercase());
    let is_called = |item: &T, part: &str| words(&name(item)).contains(&words(part));
    for part in list.split(',') {
        ensure!(
            items.iter().any(|item| is_called(item, part)),
            "`{option}` knows no `{part}`; give whole words from: {}",
            items.iter().map(&name).collect::<Vec<_>>().join(", ")
        );
    }
    items.retain(|item| list.split(',').any(|part| is_called(item, part)));
    Ok(items)
}

#[cfg(test)]
mod tests {
    use super::choose;

    #[test]
    fn a_name_matches_by_whole_words() {
        let sets = ["strings-50-rust", "strings-500-sql", "integers-50-usb"];
        let chosen = |list| choose("--only", Some(list), sets.into(), |set| (*set).into()).ok();
        assert_eq!(chosen("strings-50"), Some(vec![sets[0]]));
        assert_eq!(chosen("usb,SQL"), Some(vec![sets[1], sets[2]]));
        assert_eq!(chosen("rust,us"), None);
    }
}
