//! Getting tools from Debian 12's packages.

use crate::shell;
use anyhow::{Context, Result};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Installs those of the packages that are missing. Nothing is ever removed.
pub fn install<'a>(packages: impl IntoIterator<Item = &'a str>) -> Result<()> {
    let absent: Vec<_> = packages.into_iter().filter(|package| !is_installed(package)).collect();
    if absent.is_empty() {
        return Ok(());
    }
    shell::run(apt_as_root()?.arg("update"))?;
    let install = ["install", "--yes", "--no-remove", "--no-install-recommends"];
    shell::read(apt_as_root()?.args(install).args(absent)).map(drop)
}

/// Unpacks packages into a folder, which needs no root and changes nothing else on the machine.
pub fn unpack(packages: &[&str], folder: &Path) -> Result<()> {
    let downloads = folder.join("downloads");
    fs::create_dir_all(&downloads)?;
    let mut download = Command::new("apt-get");
    shell::run(download.args(["download", "-qq"]).args(packages).current_dir(&downloads))
        .context("this needs Debian's packages; on Debian, try `apt-get update` first")?;
    for archive in fs::read_dir(&downloads)? {
        shell::run(Command::new("dpkg-deb").arg("--extract").arg(archive?.path()).arg(folder))?;
    }
    Ok(fs::remove_dir_all(downloads)?)
}

fn is_installed(package: &str) -> bool {
    let query = ["--show", "--showformat=${db:Status-Status}\n", package];
    let output = Command::new("dpkg-query").args(query).output();
    output.is_ok_and(|output| output.stdout.starts_with(b"installed"))
}

fn apt_as_root() -> Result<Command> {
    let is_root = shell::read(Command::new("id").arg("-u"))?.trim() == "0";
    let mut apt = Command::new(if is_root { "env" } else { "sudo" });
    apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]);
    Ok(apt)
}
