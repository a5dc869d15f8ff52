//! Lists of one key a line.

use super::collector::Collector;
use super::comments::Watch;
use super::{Cause, Error, Reader, format};

pub(super) fn read(text: &str, reader: &Reader, collector: &mut Collector) -> Result<(), Error> {
    reader.columns.pick(&[], 1).map_err(Cause::in_whole)?;
    let comments = &reader.dialect.comments;
    let keys = || {
        let has_header = reader.dialect.header == Some(true);
        format::filled_lines(text, comments).skip(usize::from(has_header))
    };
    let mut watch = Watch::new(comments);
    for (line, key) in keys() {
        watch.see(line, key, key);
        collector.push(line, &[key], None)?;
    }
    collector.guess(watch.doubt(false).or_else(|| comments.odd_line(keys())))?;
    collector.guess(format::unsplit_rows(keys()).filter(|_| reader.format.is_none()))
}
