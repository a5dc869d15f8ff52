//! Running an image, and counting the instructions of its lookups.

use crate::image::Image;
use crate::install::require;
use anyhow::{Context, Result, bail};
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use xtask::shell;

/// A crashed image spins for ever.
const PATIENCE: &str = "60s";
/// The status with which `timeout` reports that.
const TIMED_OUT: i32 = 124;

const SEMIHOSTING_ONLY: &str =
    "-display none -serial none -monitor none -semihosting-config enable=on,target=native";

/// The emulator of the image's target, with its machine chosen.
pub fn command(image: &Image) -> Result<Command> {
    let mut command = Command::new("timeout");
    command.args(["--foreground", PATIENCE]);
    command.arg(require(image.target.emulator)?);
    command.args(image.target.machine).stdin(Stdio::null());
    Ok(command)
}

/// QEMU, ready to run the image and to end with its exit status.
pub fn qemu(image: &Image) -> Result<Command> {
    let mut qemu = command(image)?;
    qemu.args(SEMIHOSTING_ONLY.split(' '));
    qemu.arg("-kernel").arg(&image.path);
    Ok(qemu)
}

/// Runs an image that checks its own answers.
pub fn check(image: &Image) -> Result<()> {
    verdict(image, &mut qemu(image)?)
}

/// Like [`check`], and returns the address of each instruction in each call of `lookup`.
pub fn trace_lookups(image: &Image) -> Result<Vec<Vec<u32>>> {
    let path = image.path.with_extension("trace");
    let mut qemu = qemu(image)?;
    qemu.args(one_instruction_at_a_time(image)?);
    verdict(image, qemu.args(["-d", "exec,nochain", "-D"]).arg(&path))?;
    let trace = BufReader::new(File::open(&path)?);
    let calls = split_calls(trace.lines().map_while(Result::ok));
    fs::remove_file(path)?;
    calls
}

fn verdict(image: &Image, qemu: &mut Command) -> Result<()> {
    let status = qemu.status().context("cannot start `timeout`")?;
    match status.code() {
        Some(0) => Ok(()),
        Some(TIMED_OUT) => bail!("{image} did not stop within {PATIENCE}"),
        _ => bail!("{image} gave a wrong answer or crashed ({status})"),
    }
}

/// QEMU 8.1 renamed the option.
fn one_instruction_at_a_time(image: &Image) -> Result<&'static [&'static str]> {
    let help = shell::read(command(image)?.arg("-help"))?;
    Ok(if help.contains("one-insn-per-tb") {
        &["-accel", "tcg,one-insn-per-tb=on"]
    } else {
        &["-singlestep"]
    })
}

/// A trace has a line for each instruction: `Trace 0: HOST [BASE/ADDRESS/FLAGS] SYMBOL`. A call lasts
/// from the first instruction of `lookup` until the caller's next one, so it includes every callee.
fn split_calls(trace: impl Iterator<Item = String>) -> Result<Vec<Vec<u32>>> {
    let (mut calls, mut call) = (Vec::new(), Vec::new());
    let mut caller = String::new();
    for line in trace.filter(|line| line.starts_with("Trace")) {
        let symbol = line.rsplit(' ').next().unwrap_or_default();
        if !call.is_empty() && symbol == caller {
            calls.push(std::mem::take(&mut call));
        } else if !call.is_empty() || symbol == "lookup" {
            let address = line.split('/').nth(1).and_then(|hex| u32::from_str_radix(hex, 16).ok());
            call.push(address.with_context(|| format!("QEMU traced no address in `{line}`"))?);
        } else {
            symbol.clone_into(&mut caller);
        }
    }
    Ok(calls)
}

#[cfg(test)]
mod tests {
    use super::split_calls;

    #[test]
    fn a_call_includes_its_callees_and_tail_calls() {
        let symbols = "Reset main lookup memcmp memcmp lookup main main lookup probe main exit";
        let line = |(at, symbol)| format!("Trace 0: 0x7f [0/{at:08x}/0] {symbol}");
        let calls = split_calls(symbols.split(' ').enumerate().map(line)).unwrap();
        assert_eq!(calls, [vec![2, 3, 4, 5], vec![8, 9]]);
    }
}
