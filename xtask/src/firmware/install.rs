//! Finding the compilers and emulators, and getting them on Debian 12.

use super::output;
use super::target::BOARDS;
use crate::shell;
use anyhow::{Context, Result};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

/// AVR has no rustup target, so Debian's compiler and its sources are always needed.
const TOOLS: &str = "binutils rustc-web cargo-web rust-web-src rust-web-clippy \
    gcc-avr avr-libc simavr gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user";

/// These are unpacked into the build folder, because installing them would remove a newer
/// `qemu-utils` from a machine that has one.
const QEMU: [&str; 2] = ["qemu-system-arm", "qemu-system-misc"];

const QEMU_LIBRARIES: &str = "libaio1 libbpf1 libcapstone4 libfdt1 libfuse3-3 libglib2.0-0 \
    libgnutls30 libibverbs1 libjpeg62-turbo libnuma1 libpixman-1-0 libpmem1 libpng16-16 \
    librdmacm1 libsasl2-2 libseccomp2 libslirp0 liburing2 libvdeplug2";

pub fn run() -> Result<()> {
    let has_qemu = BOARDS.iter().all(|board| require(board.emulator).is_ok());
    let libraries = if has_qemu { "" } else { QEMU_LIBRARIES };
    let wanted = [TOOLS, libraries].into_iter().flat_map(str::split_whitespace);
    let absent: Vec<_> = wanted.filter(|package| !is_installed(package)).collect();
    if has_qemu && absent.is_empty() {
        return Ok(());
    }
    shell::run(apt_as_root()?.arg("update"))?;
    let install = ["install", "--yes", "--no-remove", "--no-install-recommends"];
    shell::run(apt_as_root()?.args(install).args(absent))?;
    if has_qemu { Ok(()) } else { unpack_qemu() }
}

/// The path of a program on `PATH` or among the unpacked emulators.
pub fn require(program: &str) -> Result<PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path)
        .chain([unpacked().join("usr/bin")])
        .map(|folder| folder.join(program))
        .find(|candidate| candidate.is_file())
        .with_context(|| missing(program))
}

pub fn missing(tool: &str) -> String {
    format!("`{tool}` is missing; on Debian 12, `cargo xtask firmware --install` gets it")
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

fn unpack_qemu() -> Result<()> {
    let downloads = output().join("downloads");
    fs::create_dir_all(&downloads)?;
    let mut apt = Command::new("apt-get");
    shell::run(apt.arg("download").args(QEMU).current_dir(&downloads))?;
    for archive in fs::read_dir(&downloads)? {
        let mut dpkg = Command::new("dpkg-deb");
        shell::run(dpkg.arg("--extract").arg(archive?.path()).arg(unpacked()))?;
    }
    Ok(fs::remove_dir_all(downloads)?)
}

fn unpacked() -> PathBuf {
    output().join("qemu")
}
