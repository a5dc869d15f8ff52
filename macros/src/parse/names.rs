//! Choosing among names, with a hint if the user's is not one of them.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Error, Result};

/// The choice with this `name`, or an error at the tokens that were `written`.
pub(crate) fn choose<T: Copy>(
    name: Option<&Ident>,
    written: &dyn ToTokens,
    what: &str,
    choices: &[(&str, T)],
) -> Result<T> {
    let found = name.and_then(|name| choices.iter().find(|(known, _)| name == known));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let text = name.map_or_else(|| written.to_token_stream().to_string(), Ident::to_string);
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        Error::new_spanned(
            written,
            format!("unknown {what} `{text}`; {}", suggestion(&text, &names)),
        )
    })
}

/// The name that was probably meant, or else all of them.
pub(crate) fn suggestion(written: &str, names: &[&str]) -> String {
    let distances = names.iter().map(|name| (distance(written, name), name));
    match distances.min_by_key(|&(distance, _)| distance) {
        Some((distance, name)) if distance <= (name.len() / 3).max(2) => {
            format!("did you mean `{name}`?")
        }
        _ => format!("use one of `{}`", names.join("`, `")),
    }
}

/// The fewest letters to add, remove or change to get from one word to the other, case aside.
fn distance(from: &str, to: &str) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).collect();
    for (done, old) in from.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (at, new) in to.bytes().enumerate() {
            let changed = diagonal + usize::from(!old.eq_ignore_ascii_case(&new));
            diagonal = row[at + 1];
            row[at + 1] = changed.min(diagonal + 1).min(row[at] + 1);
        }
    }
    row[to.len()]
}
