//! Lists of one key a line.

use super::collector::Collector;
use super::comments::CommentFinder;
use super::footer::{FooterFinder, Outline};
use super::{Cause, Error, Reader, format, structure};

pub(super) fn read(text: &str, reader: &Reader, collector: &mut Collector) -> Result<(), Error> {
    let Reader { dialect, columns, .. } = reader;
    columns.pick(&[], 1).map_err(Cause::without_line)?;
    columns.of_conditions(&[], 1).map_err(Cause::without_line)?;
    let comments = &dialect.comments;
    let keys = || {
        let has_header = dialect.header == Some(true);
        format::filled_lines(text, comments).skip(usize::from(has_header))
    };
    let (mut finder, mut footer) = (CommentFinder::new(comments), FooterFinder::new());
    let mut line_above = None;
    for (line, key) in keys() {
        let is_apart = line_above.replace(line).is_some_and(|above| line > above + 1);
        if !collector.filter.admits(|_, _| [key]) {
            continue;
        }
        finder.see(line, key, key, key);
        footer.see(&Outline { line, is_apart, first_cell: key, width: 1, is_undivided: false });
        collector.warn_once(dialect.missing.warning(line, key));
        let key = if dialect.missing.only_looks_empty(key) { "" } else { key };
        collector.push(line, &[key], None)?;
    }
    collector.warn(finder.warning(false).or_else(|| comments.unspaced_comment(keys())));
    collector.warn(structure::unsplit_rows(keys()).filter(|_| reader.format.is_none()));
    collector.warn(footer.warning(text, dialect));
    if let Some(index) = text.lines().position(|line| line.trim_ascii().is_empty()) {
        collector.see_blank_line(index + 1);
    }
    Ok(())
}
