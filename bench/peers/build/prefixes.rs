//! matchgen, which writes a `match` that finds the longest prefix.

use matchgen::{FlatMatcher, TreeMatcher};
use workloads::generate::entrant;
use workloads::{KeySet, Size, catalog};

/// Its nested `match`, and for a small set its flat one too, which its manual calls often slower.
pub fn matchgen(set: &KeySet) -> String {
    let shared = catalog::ENTITIES_EVENLY.name;
    let (functions, names) = match set.workload.size {
        Size::Small => (tree(set, "always") + &flat(set), &["tree", "flat"][..]),
        _ if set.workload.name == shared => (tree(set, "never"), &["tree"][..]),
        // The entities take long to compile, so their workloads share one function.
        _ => (format!("use super::{shared}::tree;"), &["tree"][..]),
    };
    let spelling = |name| {
        format!(
            "branch {name:?} => {{
                let (value, rest) = {name}(key.as_bytes());
                value.map(|value| workloads::prefix_answer(key.len() - rest.len(), value))
            }},"
        )
    };
    functions + &entrant("matchgen", &names.iter().map(spelling).collect::<String>())
}

fn tree(set: &KeySet, inline: &str) -> String {
    let mut matcher = TreeMatcher::new(start("tree", inline), "u32");
    for (key, value) in set.entries::<&str>() {
        matcher.add(key.as_bytes(), value.to_string());
    }
    rendered(|source| matcher.render(source))
}

fn flat(set: &KeySet) -> String {
    let mut matcher = FlatMatcher::new(start("flat", "always"), "u32");
    for (key, value) in set.entries::<&str>() {
        matcher.add(key.as_bytes(), value.to_string());
    }
    rendered(|source| matcher.render(source))
}

/// What comes before the function's parameters.
fn start(name: &str, inline: &str) -> String {
    format!("#[inline({inline})] #[allow(clippy::all)] pub fn {name}")
}

fn rendered(render: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut source = Vec::new();
    render(&mut source).expect("a vector takes any write");
    String::from_utf8(source).expect("matchgen writes text")
}
