//! Reading FILE, and saying what was guessed or dropped on the way.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use perfect_map_codegen::Case;
use perfect_map_codegen::files::{Cause, Error, MAX_FILE_LEN, Reader};

use crate::args::Table;
use crate::hints::{self, with_hint, with_hint_for_records};
use crate::progress::Progress;
use crate::reading::OnDuplicate;
use crate::source::counted;

/// A reader with the options that entries and records share.
pub fn reader(options: &Table) -> Reader {
    let mut reader = Reader::new();
    if let Some(radix) = options.key_radix {
        reader.key_radix(radix);
    }
    if let Some(radix) = options.value_radix {
        reader.value_radix(radix);
    }
    if options.ignore_ascii_case {
        reader.case(Case::IgnoreAscii);
    }
    if options.ignore_case {
        reader.case(Case::IgnoreUnicode);
    }
    options.reading.apply(&mut reader);
    reader
}

/// Loads the file, has `parse` read it, and prints the warnings.
pub fn read<T>(
    options: &Table,
    reader: &Reader,
    parse: impl FnOnce(&Reader, &Path, &[u8]) -> (Result<T, Error>, Vec<Error>),
) -> Result<(T, Progress)> {
    let (path, shown) = (&options.file, options.file.display());
    let bytes = load(path).with_context(|| shown.to_string())?;
    let progress = Progress::new(bytes.len());
    progress.show(&format!("reading {shown}"));
    let (outcome, warnings) = parse(reader, path, &bytes);
    warnings.iter().for_each(|warning| progress.say(&hints::guess(warning)));
    let hint = if options.fields.records.is_some() { with_hint_for_records } else { with_hint };
    Ok((outcome.map_err(hint)?, progress))
}

/// What may have been lost in reading.
pub struct Losses {
    pub assumed_encoding: Option<&'static str>,
    pub skipped: usize,
    pub dropped: usize,
}

impl Losses {
    pub fn tell(&self, options: &Table, progress: &Progress) {
        let shown = options.file.display();
        if let Some(encoding) = self.assumed_encoding {
            progress.say(&format!(
                "warning: {shown}: not UTF-8, so taking it as {encoding}; \
                 pass --encoding to settle it"
            ));
        }
        if self.skipped > 0 {
            let rows = counted(self.skipped, "row", "rows");
            let or = if options.reading.skip_surrogates { ", or with a surrogate" } else { "" };
            progress.say(&format!("note: {shown}: dropped {rows} with no key or no value{or}"));
        }
        // Unasked, only exact repeats are dropped, and they lose nothing.
        if self.dropped > 0 && options.reading.on_duplicate != OnDuplicate::Error {
            let entries = counted(self.dropped, "entry", "entries");
            progress.say(&match options.has_ranges() {
                true => {
                    format!("note: {shown}: dropped the keys that {entries} shared with another")
                }
                false => format!("note: {shown}: dropped {entries} with a duplicate key"),
            });
        }
    }
}

/// Refuses a file by its length, unread. A pipe states none, and one byte past the limit is enough
/// for the reader to refuse it.
fn load(path: &Path) -> Result<Vec<u8>> {
    let limit = MAX_FILE_LEN as u64;
    let (input, metadata): (Box<dyn Read>, _) = if path == Path::new("-") {
        let metadata = same_file::Handle::stdin().and_then(|stdin| stdin.as_file().metadata());
        (Box::new(io::stdin()), metadata)
    } else {
        let file = File::open(path).map_err(Cause::Io)?;
        let metadata = file.metadata();
        (Box::new(file), metadata)
    };
    ensure!(metadata.map_or(0, |metadata| metadata.len()) <= limit, Cause::FileTooLarge);
    let mut bytes = Vec::new();
    input.take(limit + 1).read_to_end(&mut bytes).map_err(Cause::Io)?;
    Ok(bytes)
}
