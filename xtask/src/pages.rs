//! The tables of figures in the docs, which programs write.

use crate::shell;
use anyhow::{Context, Result, bail};
use std::fs;
use std::ops::Range;
use std::path::PathBuf;

/// The pages with such tables, beside those under `docs/`.
const PAGES: [&str; 3] = ["README.md", "bench/FIGURES.md", "firmware/README.md"];

/// Puts `text` between the lines `<!-- NAME: begin -->` and `<!-- NAME: end -->`, in each page
/// that has them. Returns whether any page has.
pub fn fill(name: &str, text: &str) -> Result<bool> {
    let mut found = false;
    for path in paths()? {
        let page = filled(&fs::read_to_string(&path)?, name, text);
        if let Some(page) = page.with_context(|| path.display().to_string())? {
            fs::write(path, page)?;
            found = true;
        }
    }
    Ok(found)
}

/// The text that [`fill`] last put in the place of this name.
pub fn read(name: &str) -> Result<String> {
    for path in paths()? {
        let page = fs::read_to_string(&path)?;
        if let Some(place) = place(&page, name).with_context(|| path.display().to_string())? {
            return Ok(page[place].trim().to_owned());
        }
    }
    bail!("no page has the line <!-- {name}: begin -->")
}

fn paths() -> Result<Vec<PathBuf>> {
    let mut paths = Vec::from(PAGES.map(|page| shell::root().join(page)));
    for entry in fs::read_dir(shell::root().join("docs"))? {
        paths.extend(Some(entry?.path()).filter(|path| path.extension() == Some("md".as_ref())));
    }
    Ok(paths)
}

fn filled(page: &str, name: &str, text: &str) -> Result<Option<String>> {
    let Some(Range { start, end }) = place(page, name)? else { return Ok(None) };
    // Without an empty line, Markdown would take the comment for a row of the table.
    Ok(Some(format!("{}\n{}\n\n{}", &page[..start], text.trim_end(), &page[end..])))
}

/// What lies between the two comments.
fn place(page: &str, name: &str) -> Result<Option<Range<usize>>> {
    let [begin, end] = ["begin", "end"].map(|mark| format!("<!-- {name}: {mark} -->"));
    let Some(start) = page.find(&begin).map(|at| at + begin.len()) else { return Ok(None) };
    let len = page[start..].find(&end).with_context(|| format!("add {end} after {begin}"))?;
    Ok(Some(start..start + len))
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
