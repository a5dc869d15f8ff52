//! Finding the compilers and emulators, and getting them on Debian 12.

use crate::output;
use crate::target::BOARDS;
use anyhow::{Context, Result};
use std::env;
use std::path::PathBuf;
use xtask::{debian, toolchain};

const TOOLS: &str =
    "binutils gcc-avr avr-libc simavr gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user";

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
    // AVR has no rustup target, so Debian's compiler and its sources are always needed.
    debian::install(wanted.chain(toolchain::DEBIAN_PACKAGES))?;
    if has_qemu { Ok(()) } else { debian::unpack(&QEMU, &unpacked()) }
}

/// The path of a program on `PATH` or among the unpacked emulators.
pub fn require(program: &str) -> Result<PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path)
        .chain([unpacked().join("usr/bin")])
        .map(|folder| folder.join(program))
        .find(|candidate| candidate.is_file())
        .with_context(|| {
            format!(
                "`{program}` is missing; on Debian 12, `cargo xtask firmware --install` gets it"
            )
        })
}

fn unpacked() -> PathBuf {
    output().join("qemu")
}
