//! Writes our table for each key type, and for keys of up to eight bytes, one of them packed by hand.

use anyhow::Result;
use workloads::generate::{Tables, entrant, load_chosen};
use workloads::{Field, KeySet, KeyType, Kind, catalog};

const OUR_ENTRANTS: &str = r#"pub fn entrants() -> Vec<workloads::Entrant> {
    vec![
        workloads::entrant!("perfect_map", |key| map "get" => MAP.get(key)),
        workloads::entrant!("get_or", |key| select "get_or" => MAP.get_or(key, MISS)),
    ]
}"#;

fn main() -> Result<()> {
    let (mut tables, sets) = (Tables::default(), load_chosen(&catalog::key_types())?);
    tables.add("ours", &sets, |set| {
        let header = if key_type(set).is_declared() { "<Key, u32>" } else { "" };
        set.declaration("perfect_map::Key") + &set.perfect_map(header) + OUR_ENTRANTS
    });
    tables.add("by_hand", sets.iter().filter(|set| widths(set).is_some()), by_hand);
    tables.write("tables")
}

fn key_type(set: &KeySet) -> KeyType {
    let Kind::Other(key_type) = set.workload.kind else {
        unreachable!("it is a set of `key_types`")
    };
    key_type
}

/// The bits of each field, if all fit in 64.
fn widths(set: &KeySet) -> Option<Vec<u32>> {
    let width = |field| match field {
        Field::Bits(bits) => Some(bits),
        Field::Char => Some(32),
        Field::Text => None,
    };
    let widths: Vec<u32> = key_type(set).fields().into_iter().map(width).collect::<Option<_>>()?;
    (widths.iter().sum::<u32>() <= 64).then_some(widths)
}

/// A table of integers, each with its key's first field in its lowest bits, as memory has them.
fn by_hand(set: &KeySet) -> String {
    let widths = widths(set).unwrap_or_default();
    let shifts: Vec<u32> = (0..widths.len()).map(|at| widths[..at].iter().sum()).collect();
    let integer = if widths.iter().sum::<u32>() <= 32 { "u32" } else { "u64" };
    let arm = |(word, value): (&str, u32)| {
        let fields = word.split(' ').flat_map(str::parse::<u64>).zip(&shifts);
        format!("{} => {value},\n", fields.map(|(field, shift)| field << shift).sum::<u64>())
    };
    let arms: String = set.entries().map(arm).collect();
    let field = |at: usize| match key_type(set) {
        KeyType::Bytes(_) => format!("key[{at}]"),
        KeyType::Device => format!("key.{}", ["vendor", "product"][at]),
        KeyType::Keycode => "key as u8".into(),
        _ => format!("key.{at}"),
    };
    let term = |(at, shift): (usize, &u32)| match shift {
        0 => format!("{integer}::from({})", field(at)),
        _ => format!("{integer}::from({}) << {shift}", field(at)),
    };
    let packed = shifts.iter().enumerate().map(term).collect::<Vec<_>>().join(" | ");
    set.declaration("")
        + &format!(
            "static MAP: perfect_map::Map<{integer}, u32> = perfect_map::perfect_map! {{ {arms} }};"
        )
        + &entrant("by_hand", &format!(r#"map "get" => MAP.get({packed})"#))
}
