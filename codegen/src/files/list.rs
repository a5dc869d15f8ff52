//! Lists of one key a line.

use super::collector::Collector;
use super::comments::CommentFinder;
use super::{Cause, Error, Reader, format, is_blank, structure};

pub(super) fn read(text: &str, reader: &Reader, collector: &mut Collector) -> Result<(), Error> {
    reader.columns.pick(&[], 1).map_err(Cause::without_line)?;
    let comments = &reader.dialect.comments;
    let keys = || {
        let has_header = reader.dialect.header == Some(true);
        format::filled_lines(text, comments).skip(usize::from(has_header))
    };
    let mut finder = CommentFinder::new(comments);
    for (line, key) in keys() {
        finder.see(line, key, key);
        let is_missing = reader.dialect.skip_missing && is_blank(key);
        collector.push(line, &[if is_missing { "" } else { key }], None)?;
    }
    collector.warn(finder.warning(false).or_else(|| comments.unspaced_comment(keys())));
    collector.warn(structure::unsplit_rows(keys()).filter(|_| reader.format.is_none()));
    Ok(())
}
