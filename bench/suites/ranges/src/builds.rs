//! What a table adds to a program, code included, and how long the macro takes to rebuild it.

use crate::entrants::{ICU, OURS, USUAL};
use crate::sets::Set;
use anyhow::Result;
use race::{LIBRARY, Options, Project, Table, grouped};

const PEERS: &str = "icu_properties = '2'\nunicode-general-category = '1'\nunicode-ident = '1'
unicode-script = '0.5'\nunicode-width = { version = '0.2', default-features = false }";
const COMPACT: &str = "compact";

pub fn measure(sets: &[Set], options: &Options) -> Result<()> {
    println!("# Programs with a range table\n");
    let project =
        Project::new("ranges", &format!("perfect_map = {{ path = '{LIBRARY}' }}\n{PEERS}"))?;
    let build = |lookup: &str| {
        let cost = project.build(&program(lookup))?;
        anyhow::Ok((project.binary()?.0, cost.cpu_seconds))
    };
    let (empty, _) = build("key as u8")?;
    let names = [OURS, COMPACT, ICU, USUAL];
    let mut table =
        Table::new(["Bytes added"].iter().chain(&names).chain(&["Seconds of CPU to rebuild ours"]));
    for set in sets.iter().filter(|set| set.is_char || set.name == "ipv4-150k") {
        let built = names.map(|name| lookup(set, name).map(|it| build(&it)).transpose());
        let built = built.into_iter().collect::<Result<Vec<_>>>()?;
        let sizes = built.iter().map(|it| it.map(|(bytes, _)| grouped(bytes - empty)));
        let rebuild = built[0].map(|(_, seconds)| format!("{seconds:.1}"));
        table.row(set.name, sizes.chain([rebuild]).map(Option::unwrap_or_default));
    }
    options.publish("ranges-builds", &table)
}

fn program(lookup: &str) -> String {
    format!(
        "use std::hint::black_box;
        fn main() {{ let key = black_box('a'); black_box({{ {lookup} }}); }}"
    )
}

/// An entrant's expression for the value of `key`, if it has that set.
fn lookup(set: &Set, entrant: &str) -> Option<String> {
    let icu = |kind, property, method| {
        format!("icu_properties::CodePoint{kind}<icu_properties::props::{property}>{method}(key)")
    };
    Some(match (entrant, set.name) {
        (OURS, _) => ours(set, "fast"),
        (COMPACT, _) => ours(set, "compact"),
        (ICU, "category") => icu("MapData::", "GeneralCategory", "::new().get"),
        (ICU, "script") => icu("MapData::", "Script", "::new().get"),
        (ICU, "east-asian-width") => icu("MapData::", "EastAsianWidth", "::new().get"),
        (ICU, "xid-start") => icu("SetData::new::", "XidStart", "().contains"),
        (USUAL, "category") => "unicode_general_category::get_general_category(key)".into(),
        (USUAL, "script") => "unicode_script::Script::from(key)".into(),
        (USUAL, "width") => "unicode_width::UnicodeWidthChar::width(key)".into(),
        (USUAL, "xid-start") => "unicode_ident::is_xid_start(key)".into(),
        _ => return None,
    })
}

fn ours(set: &Set, layout: &str) -> String {
    let key =
        |number: u32| if set.is_char { format!("'\\u{{{number:x}}}'") } else { number.to_string() };
    let (key_type, is_boolean) = (if set.is_char { "char" } else { "u32" }, set.is_boolean());
    let entries = String::from_iter(set.ranges.iter().map(|&(first, last, value)| {
        let value = if is_boolean { String::new() } else { format!(" => {value}") };
        format!("{}..={}{value},\n", key(first), key(last))
    }));
    let (table_type, name, call) = match is_boolean {
        true => (format!("RangeSet<{key_type}>"), "set", format!("contains(key as {key_type})")),
        false => {
            let call = format!("get_or(key as {key_type}, {})", set.default);
            (format!("RangeMap<{key_type}, u8>"), "map", call)
        }
    };
    format!(
        "static TABLE: perfect_map::{table_type} =
            perfect_map::perfect_range_{name}! {{ #![layout({layout})] {entries} }};
        TABLE.{call}"
    )
}
