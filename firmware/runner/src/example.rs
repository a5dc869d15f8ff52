//! Types a session into the example shell on each board, and compares what it prints.

use crate::target::BOARDS;
use crate::{cargo, emulator, read_file, workspace};
use anyhow::{Result, ensure};
use std::fs::File;
use xtask::shell;

pub fn run() -> Result<()> {
    cargo::build(&BOARDS, &["shell"])?;
    let session = workspace().join("shell/session");
    let expected = read_file(&session.with_extension("out"))?;
    for board in BOARDS {
        let image = cargo::image(board, "shell");
        let typed = File::open(session.with_extension("in"))?;
        let printed = shell::read(emulator::qemu(&image)?.stdin(typed))?;
        ensure!(
            printed == expected,
            "{image} did not print firmware/shell/session.out, but:\n{printed}"
        );
    }
    Ok(())
}
