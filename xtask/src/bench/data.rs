//! Unpacks the benchmark's data and tools into `bench/target/data`, without needing root.

use super::{cargo, workspace};
use crate::shell;
use anyhow::{Context, Result};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const PACKAGES: [&str; 9] = [
    "gperf",
    "media-types",
    "pci.ids",
    "time",
    "unicode-data",
    "wamerican",
    "wamerican-insane",
    "wfrench",
    "wngerman",
];

/// Fetches the data, unless it is there already.
pub fn fetch() -> Result<()> {
    let data = workspace().join("target/data");
    // Written last, so that an interrupted fetch starts again.
    let receipt = data.join("packages.txt");
    let wanted = PACKAGES.join("\n");
    if fs::read_to_string(&receipt).is_ok_and(|fetched| fetched == wanted) {
        return Ok(());
    }
    unpack_packages(&data)?;
    copy_sqlparser(&data.join("sqlparser"))?;
    Ok(fs::write(receipt, wanted)?)
}

fn unpack_packages(data: &Path) -> Result<()> {
    let downloads = data.join("downloads");
    fs::create_dir_all(&downloads)?;
    let mut download = Command::new("apt-get");
    download.args(["download", "-qq"]).args(PACKAGES);
    shell::run(download.current_dir(&downloads))
        .context("the data comes from Debian packages; on Debian, try `apt-get update` first")?;
    for package in files_under(&downloads)? {
        shell::run(Command::new("dpkg").arg("-x").arg(package).arg(data))?;
    }
    Ok(fs::remove_dir_all(downloads)?)
}

/// The crate's source is our sample of real Rust, and it lists the SQL keywords.
fn copy_sqlparser(copy: &Path) -> Result<()> {
    let metadata = shell::read(cargo("metadata").args(["--format-version", "1"]))?;
    let source = metadata
        .split('"')
        .filter(|text| text.contains("/sqlparser-"))
        .find_map(|path| path.strip_suffix("/Cargo.toml"))
        .map(|folder| Path::new(folder).join("src"))
        .context("`cargo metadata` does not say where sqlparser is")?;
    let texts = files_under(&source)?.into_iter().map(fs::read_to_string);
    let text: String = texts.collect::<Result<_, _>>()?;
    fs::create_dir_all(copy)?;
    fs::write(copy.join("source.rs"), text)?;
    fs::copy(source.join("keywords.rs"), copy.join("keywords.rs"))?;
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
