//! Turns `mime.types`, which gives each type a line with its extensions, into a table.
//!
//! The file is that of Debian's `media-types` 10.0.0, unchanged. It is in the public domain.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use perfect_map_codegen::files::{Format, OnDuplicate, Reader};
use perfect_map_codegen::{Case, Collection};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=mime.types");
    let entries = Reader::new()
        .format(Format::Columns)
        .comment('#')
        .header(false)
        .key_column(2..)
        .case(Case::IgnoreAscii)
        .on_duplicate(OnDuplicate::First)
        .read("mime.types")?;
    let table = entries.builder(Collection::Map)?.build().map_err(|error| entries.locate(error))?;

    let output = Path::new(&env::var("OUT_DIR")?).join("media_types.rs");
    Ok(fs::write(output, table.to_string())?)
}
