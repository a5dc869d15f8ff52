//! Turns `media-types.csv` into a table.
//!
//! The data is from Debian's `media-types` 10.0.0, which is in the public domain. Where it gives
//! an extension several types, the first is kept.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use perfect_map_codegen::files::Reader;
use perfect_map_codegen::{Case, Collection};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=media-types.csv");
    let entries =
        Reader::new().key_column("extension").value_column("media type").read("media-types.csv")?;
    let table = entries
        .builder(Collection::Map)?
        .case(Case::IgnoreAscii)
        .build()
        .map_err(|error| entries.locate(error))?;

    let output = Path::new(&env::var("OUT_DIR")?).join("media_types.rs");
    Ok(fs::write(output, table.to_string())?)
}
