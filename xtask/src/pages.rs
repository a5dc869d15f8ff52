//! The tables of figures in the docs, which programs write.

use crate::shell;
use anyhow::{Context, Result};
use std::fs;

/// Puts `text` between the lines `<!-- NAME: begin -->` and `<!-- NAME: end -->`, in the README
/// and in each page under `docs/` that has them. Returns whether any page has.
pub fn fill(name: &str, text: &str) -> Result<bool> {
    let mut paths = vec![shell::root().join("README.md")];
    for entry in fs::read_dir(shell::root().join("docs"))? {
        paths.extend(Some(entry?.path()).filter(|path| path.extension() == Some("md".as_ref())));
    }
    let mut found = false;
    for path in paths {
        let page = filled(&fs::read_to_string(&path)?, name, text);
        if let Some(page) = page.with_context(|| path.display().to_string())? {
            fs::write(path, page)?;
            found = true;
        }
    }
    Ok(found)
}

fn filled(page: &str, name: &str, text: &str) -> Result<Option<String>> {
    let [begin, end] = ["begin", "end"].map(|mark| format!("<!-- {name}: {mark} -->"));
    let Some((before, rest)) = page.split_once(&begin) else { return Ok(None) };
    let (_, after) = rest.split_once(&end).with_context(|| format!("add {end} after {begin}"))?;
    // Without an empty line, Markdown would take the comment for a row of the table.
    Ok(Some(format!("{before}{begin}\n{}\n\n{end}{after}", text.trim_end())))
}

#[cfg(test)]
mod tests {
    use super::filled;

    #[test]
    fn only_the_named_place_changes() {
        let page = "a\n<!-- x: begin -->\nold\n<!-- x: end -->\nb\n<!-- y: begin -->\n";
        let new = page.replace("old", "new\n");
        assert_eq!(filled(page, "x", "new\n").unwrap(), Some(new));
        assert_eq!(filled(page, "z", "new").unwrap(), None);
        assert!(filled(page, "y", "new").is_err());
    }
}
