//! Unpacks the benchmark's data and tools into `bench/target/data`, without needing root.

use super::{cargo, workspace};
use crate::shell;
use anyhow::{Context, Result, ensure};
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use xtask::debian;

/// The Debian packages that building the tables needs.
const KEYS: [&str; 17] = [
    "gperf",
    "ieee-data",
    "iso-codes",
    "linux-libc-dev",
    "media-types",
    "netbase",
    "node-color-name",
    "pci.ids",
    "python3-bleak",
    "tzdata",
    "unicode-data",
    "usb.ids",
    "wamerican",
    "wamerican-insane",
    "wfrench",
    "wngerman",
    "x11proto-dev",
];

/// The Debian packages that only measuring needs.
const QUERIES: [&str; 13] = [
    "apache2-doc",
    "codespell",
    "fortunes",
    "libjs-jquery",
    "libpython3.11-minimal",
    "librust-syn-dev",
    "mariadb-server-core",
    "postgresql-15",
    "postgresql-doc-15",
    "python3-docutils",
    "time",
    "tor-geoipdb",
    "zlib1g-dev",
];

/// Each sample of real text, with the folder and the extension of the files that it joins.
const SAMPLES: [(&str, &str, &str); 11] = [
    ("apache-pages", "usr/share/doc/apache2-doc/manual", "html"),
    ("c", "usr/share/doc/zlib1g-dev/examples", "c"),
    ("docutils", "usr/lib/python3/dist-packages/docutils", "py"),
    ("english", "usr/share/games/fortunes", "u8"),
    ("javascript", "usr/share/javascript/jquery", "js"),
    ("mariadb", "usr/share/mysql", "sql"),
    ("postgresql-pages", "usr/share/doc/postgresql-doc-15/html", "html"),
    ("python", "usr/lib/python3.11", "py"),
    ("rust", "crates/sqlparser", "rs"),
    ("sql", "usr/share/postgresql/15", "sql"),
    ("syn", "usr/share/cargo/registry", "rs"),
];

/// Fetches the keys, unless they are there already.
pub fn fetch_keys() -> Result<()> {
    fetch("keys.txt", &KEYS, copy_crates)
}

/// Fetches the keys and the queries, unless they are there already.
pub fn fetch_all() -> Result<()> {
    fetch_keys()?;
    fetch("queries.txt", &QUERIES, join_samples)
}

fn fetch(receipt: &str, packages: &[&str], finish: fn(&Path) -> Result<()>) -> Result<()> {
    let data = workspace().join("target/data");
    // Written last, so that an interrupted fetch starts again.
    let (receipt, wanted) = (data.join(receipt), packages.join("\n"));
    if fs::read_to_string(&receipt).is_ok_and(|fetched| fetched == wanted) {
        return Ok(());
    }
    debian::unpack(packages, &data)?;
    finish(&data)?;
    Ok(fs::write(receipt, wanted)?)
}

/// Copies the source of the crates that serve as data.
fn copy_crates(data: &Path) -> Result<()> {
    let metadata = shell::read(cargo("metadata").args(["--format-version", "1"]))?;
    for name in ["http", "sqlparser", "typos-dict"] {
        let source = metadata
            .split('"')
            .filter_map(|text| text.strip_suffix("/Cargo.toml"))
            .find(|folder| folder.rsplit('/').next().is_some_and(|last| is_crate(last, name)))
            .map(|folder| Path::new(folder).join("src"))
            .with_context(|| format!("`cargo metadata` does not say where {name} is"))?;
        for file in files_under(&source)? {
            let copy = data.join("crates").join(name).join(file.strip_prefix(&source)?);
            fs::create_dir_all(copy.with_file_name(""))?;
            fs::copy(file, copy)?;
        }
    }
    Ok(())
}

/// Whether a folder is called `<name>-<version>`.
fn is_crate(folder: &str, name: &str) -> bool {
    folder.rsplit_once('-').is_some_and(|(start, _)| start == name)
}

fn join_samples(data: &Path) -> Result<()> {
    fs::create_dir_all(data.join("samples"))?;
    let root = data.canonicalize()?;
    for (name, folder, extension) in SAMPLES {
        let (mut text, mut seen) = (String::new(), HashSet::new());
        for file in files_under(&data.join(folder))? {
            // Minified code, and tables of character sets or of help, are no one's writing.
            let path = file.strip_prefix(data)?.to_string_lossy();
            let generated = [".min.", "/encodings/", "_sysconfigdata", "fill_help"]
                .iter()
                .any(|m| path.contains(m));
            // A link may lead to a file that is counted already, or that is not unpacked.
            let target = file.canonicalize().ok().filter(|target| target.starts_with(&root));
            let is_wanted = file.extension().is_some_and(|own| own == extension) && !generated;
            if is_wanted && target.is_some_and(|target| seen.insert(target)) {
                text += &String::from_utf8_lossy(&fs::read(&file)?);
            }
        }
        ensure!(!text.is_empty(), "{folder} holds no text for the sample `{name}`");
        fs::write(data.join("samples").join(name), text)?;
    }
    Ok(())
}

/// Every file at any depth, in order of path.
fn files_under(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path)?);
        } else {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
