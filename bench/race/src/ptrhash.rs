//! Loads phf's `ptrhash` layout, which cannot be linked beside its default one.

use anyhow::{Context, Result};
use libloading::{Library, library_filename};
use workloads::{Entrant, KeySet};

/// Its entrants. They are named `phf` too, so the quicker of the two layouts counts.
pub fn phf_ptrhash() -> Result<fn(&KeySet) -> Vec<Entrant>> {
    let path = std::env::current_exe()?.with_file_name(library_filename("phf_ptrhash"));
    // SAFETY: it is `peers/ptrhash`, built by the same compiler with the same `workloads`. It
    // exports a static of this type, and is never unloaded.
    unsafe {
        let library = Library::new(path).context("`cargo xtask bench` builds this library")?;
        let library = Box::leak(Box::new(library));
        Ok(**library.get::<*const fn(&KeySet) -> Vec<Entrant>>(b"PHF_PTRHASH_ENTRANTS")?)
    }
}
